// Package sketch draws a catalogue part as a dimensioned half section and end
// view, and writes them as SVG and DXF.
//
// A profile describes the upper half of the section in mm and names the cells
// to dimension. The outside, the end view and the place of every label are
// derived from that.
//
// Helpers with many callers are marked go:noinline, because their copies would
// make the WebAssembly build much larger.
package sketch

import "github.com/torqfit/torqfit/catalog"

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
var WordKeys = []string{wordSection, wordEndView, wordSchematic, wordProbable, wordMM, wordInch, wordCredit}

const (
	wordSection   = "sketch.section"
	wordEndView   = "sketch.end_view"
	wordSchematic = "sketch.schematic"
	wordProbable  = "sketch.probable"
	wordMM        = "sketch.unit_mm"
	wordInch      = "sketch.unit_inch"
	wordCredit    = "sketch.credit"
)

func (o *Options) word(key string) string {
	if o.Word == nil {
		return key
	}
	return oneLine(o.Word(key))
}

// Dimension is one labelled figure. Cell is its name in Build.Cells, or Bore.Letter for a bore.
type Dimension struct {
	Cell     string
	Probable bool
}

// Drawing is a part's half section and its view from the right, at one scale.
type Drawing struct {
	figure *figure
	views  [2]view
}

// Draw lays out the views of a build.
func Draw(b catalog.Build, o Options) *Drawing {
	f := newFigure(&b, &o)
	d := &Drawing{figure: f}
	section, end := f.halfSection(), f.endView()
	extent, endExtent := section.bounds(), end.bounds()
	beside := 2*(margin+overshoot) + 2*rowSpacing
	for _, dim := range f.sectionDimensions {
		if dim.side >= left {
			beside += rowSpacing
		}
	}
	unit := greater(greater(extent.height(), endExtent.height()), endExtent.width()) / tallestPart
	unit = greater(unit, extent.width()/(widestView-beside))
	// How much room the labels take is known only once they are placed.
	for range 8 {
		d.views = [2]view{{title: o.word(wordSection), marks: section, unit: unit}, {title: o.word(wordEndView), marks: end, unit: unit}}
		d.views[0].marks.line(centrePen, extent.left-overshoot*unit, 0, extent.right+overshoot*unit, 0)
		d.views[1].marks.centreCross(unit)
		d.views[0].dimension(f.sectionDimensions, f)
		d.views[1].dimension(f.endDimensions, f)
		fitting := greater(d.views[0].fittingUnit(extent.width()), d.views[1].fittingUnit(endExtent.width()))
		if fitting <= unit {
			break
		}
		unit = 1.02 * fitting
	}
	d.views[0].marks.pieces(hatchPen, f.hatching(d.views[0].unit))
	return d
}

// Dimensions lists what is labelled. Each cell is listed once.
func (d *Drawing) Dimensions() []Dimension {
	var listed []Dimension
	for i := range d.views {
	callouts:
		for _, c := range d.views[i].callouts {
			for _, earlier := range listed {
				if earlier.Cell == c.Cell {
					continue callouts
				}
			}
			listed = append(listed, c.Dimension)
		}
	}
	return listed
}
