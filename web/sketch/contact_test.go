package sketch

import (
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/torqfit/torqfit/catalog"
)

// TestContactSheet writes the smallest and largest size of each series and
// form to a page, for judging by eye what no assertion covers.
func TestContactSheet(t *testing.T) {
	folder := os.Getenv("SKETCH_CONTACT_SHEET")
	if folder == "" {
		t.Skip("set SKETCH_CONTACT_SHEET to a folder")
	}
	shown := ownSpecimens()
	for _, series := range catalog.Builtin().Series() {
		var forms []string
		sizes := map[string][]*catalog.Part{}
		for _, p := range series.Parts() {
			if sizes[p.Form] == nil {
				forms = append(forms, p.Form)
			}
			sizes[p.Form] = append(sizes[p.Form], p)
		}
		for _, form := range forms {
			parts := sizes[form]
			shown = append(shown, variants(parts[0])[0], variants(parts[len(parts)-1])[2])
		}
	}
	var page strings.Builder
	page.WriteString("<!doctype html><meta charset=utf-8>\n")
	for _, s := range shown {
		views := strings.ReplaceAll(strings.Join(Draw(s.build, s.options).Views(), ""), "\n", "")
		page.WriteString(`<figure style="display:inline-block;margin:4px"><figcaption>` + html.EscapeString(s.name) + "</figcaption>" + views + "</figure>\n")
	}
	require.NoError(t, os.WriteFile(filepath.Join(folder, "sketches.html"), []byte(page.String()), 0o600))
}
