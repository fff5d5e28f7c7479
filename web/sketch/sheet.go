package sketch

import "strings"

// Spacing of the sheet, in sheet units.
const (
	sheetPadding = 18.0
	noteHeight   = 20.0
	noteIndent   = 8.0
)

// sheet arranges both views over a title block. The section keeps its own
// coordinates, so that a CAD file has its origin on the axis at the part's left face.
type sheet struct {
	name  string
	unit  float64
	frame box
	// endViewAt is the x of the end view's centre.
	endViewAt float64
	rules     marks
	notes     []label
}

func (d *Drawing) sheet() *sheet {
	b := d.figure.build
	s := &sheet{name: oneLine(strings.TrimSpace(b.Series.Maker + " " + b.ID)), unit: d.views[0].unit}
	u, rows := s.unit, d.titleBlock(s.name)
	var views [2]box
	for i := range views {
		v := &d.views[i]
		half := textWidth(v.title) * u / 2
		views[i] = v.bounds().join(box{d.captionX(i) - half, 0, d.captionX(i) + half, 0})
	}
	s.endViewAt = float64(int64(views[0].right+2*sheetPadding*u-views[1].left) + 1)
	views[1].left, views[1].right = views[1].left+s.endViewAt, views[1].right+s.endViewAt
	s.frame = views[0].join(views[1]).grown(sheetPadding * u)
	for i := range views {
		s.notes = append(s.notes, label{text: d.views[i].title, at: point{d.captionX(i) + float64(i)*s.endViewAt, s.frame.bottom}})
	}
	for _, row := range rows {
		spare := greater(0, (textWidth(row)+2*noteIndent)*u-s.frame.width()) / 2
		s.frame.left, s.frame.right = s.frame.left-spare, s.frame.right+spare
	}
	y := s.frame.bottom - sheetPadding*u
	for i, row := range rows {
		if i < 2 {
			s.rules.line(thinPen, s.frame.left, y, s.frame.right, y)
		}
		y -= noteHeight * u
		s.notes = append(s.notes, label{text: row, flushLeft: true, at: point{s.frame.left + noteIndent*u, y + (noteHeight-capHeight)/2*u}})
	}
	f := &s.frame
	f.bottom = y
	s.rules.line(outlinePen, f.left, f.bottom, f.right, f.bottom, f.right, f.top, f.left, f.top, f.left, f.bottom)
	return s
}

func (d *Drawing) captionX(view int) float64 { return float64(1-view) * d.figure.length / 2 }

func (d *Drawing) titleBlock(name string) []string {
	o, unit := d.figure.options, wordMM
	if o.Inch {
		unit = wordInch
	}
	rows := []string{name, o.word(unit), o.word(wordSchematic)}
	dimensions := d.Dimensions()
	for _, dim := range dimensions {
		if dim.Probable {
			rows = append(rows, "( ) "+o.word(wordProbable))
			break
		}
	}
	source := d.figure.build.Series.Maker
	if n := len(dimensions); n > 0 {
		if c := d.figure.find(dimensions[n-1].Cell); c != nil && c.Source != "" {
			source = c.Source
		}
	}
	return append(rows, o.word(wordCredit)+" "+oneLine(source))
}
