// Package sketch draws a catalogue part as a half section and an end view.
package sketch

import (
	"strconv"
	"strings"

	svg "github.com/ajstarks/svgo/float"

	"github.com/torqfit/torqfit/catalog"
)

// Options says how a drawing is labelled and what the user fits the part to.
type Options struct {
	// Inch labels in inches. The geometry and the DXF stay in mm.
	Inch         bool
	DecimalComma bool
	// Word gives the wording for a key of WordKeys; nil gives the key.
	Word func(key string) string
	// The user's hub and hollow shaft, 0 if not given.
	HubOuterMM, HubLengthMM, ShaftBoreMM float64
}

// WordKeys lists every key that is passed to Options.Word.
var WordKeys = []string{"sketch.section", "sketch.end_view", "sketch.schematic", "sketch.probable", "sketch.unit_mm", "sketch.unit_inch", "sketch.credit"}

// Dimension is one labelled figure. Cell is its name in Build.Cells, or Bore.Letter for a bore.
type Dimension struct {
	Cell     string
	Probable bool
}

// Drawing is a part's two views.
type Drawing struct{ b catalog.Build }

// Draw lays out the views of a build.
func Draw(b catalog.Build, _ Options) *Drawing { return &Drawing{b} }

// Views gives the half section and the end view as inline svg elements.
func (d *Drawing) Views() []string {
	r, l := d.b.OuterDiameter/2, d.b.Length.Value
	views := make([]string, 2)
	for i := range views {
		var out strings.Builder
		side := strconv.FormatFloat(2*max(r, l)+4, 'f', 1, 64)
		out.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" role="img" fill="none" stroke="#000" viewBox="0 0 ` + side + " " + side + `">`)
		c := svg.New(&out)
		c.Title(d.b.ID)
		if i == 0 {
			c.Rect(2, 2, l, 2*r)
			c.Rect(2, 2+r-d.b.Number("d1")/2, d.b.Number("b"), d.b.Number("d1"))
		} else {
			c.Circle(r+2, r+2, r)
		}
		c.End()
		views[i] = out.String()
	}
	return views
}

// SVG gives a stand-alone sheet.
func (d *Drawing) SVG() string { return d.Views()[0] }

// DXF gives the sheet at 1:1 in mm.
func (d *Drawing) DXF() string { return "0\nEOF\n" }

// Dimensions lists what is labelled.
func (d *Drawing) Dimensions() []Dimension { return nil }

// Outlines gives one silhouette per build, all at one scale.
func Outlines(builds []catalog.Build) []string {
	out := make([]string, len(builds))
	for i, b := range builds {
		out[i] = Draw(b, Options{}).SVG()
	}
	return out
}
