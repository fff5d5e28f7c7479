package site

import (
	"path"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/tooling/server"
)

// Budget limits what visitors download, in gzipped bytes.
type Budget struct {
	Name        string
	Bytes, Most int
}

// untilFirstAnswer matches the files that a link with a duty waits for or shows, but for its language's wording.
var untilFirstAnswer = []string{
	"index.html", "icon.svg", "icon-192.png", "manifest.webmanifest", shop.ConfigFile, shop.PricesFile,
	folderPrefix + "*/*.js", folderPrefix + "*/app.css", folderPrefix + "*/" + wasmFile,
}

// Budgets measures a site, each file gzipped on its own. The first answer is counted in the longest language.
func (f Files) Budgets() []Budget {
	var first, wording, all int
	for name, data := range f {
		if strings.HasPrefix(name, SetupFolder) {
			continue
		}
		size := len(server.Gzip(data))
		all += size
		matches := func(pattern string) bool {
			matched, _ := path.Match(pattern, name)
			return matched
		}
		if slices.ContainsFunc(untilFirstAnswer, matches) {
			first += size
		} else if matches(folderPrefix + "*/words/*") {
			wording = max(wording, size)
		}
	}
	return []Budget{
		{Name: "until the first answer", Bytes: first + wording, Most: 1600_000},
		{Name: "all that the installed app holds", Bytes: all, Most: 2200_000},
	}
}
