package sketch

import (
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

const ink = "#1b232c"

// svgPens holds presentation attributes, as the page's CSP allows no styles.
var svgPens = [penCount]string{
	bodyFill:     `fill="#e8ecf0"`,
	coilFill:     `fill="#f6dfc0"`,
	liningFill:   `fill="#a9b1ba"`,
	inkFill:      `fill="` + ink + `"`,
	paperFill:    `fill="#fff"`,
	hatchPen:     `stroke="#56616d" stroke-width=".45"`,
	adjacentPen:  `stroke="#56616d" stroke-width=".7" stroke-dasharray="11 2.5 1 2.5 1 2.5"`,
	thinPen:      `stroke="` + ink + `" stroke-width=".55"`,
	centrePen:    `stroke="` + ink + `" stroke-width=".55" stroke-dasharray="14 2.5 1.5 2.5"`,
	outlinePen:   `stroke="` + ink + `" stroke-width="1.2" stroke-linecap="round"`,
	dimensionPen: `stroke="currentColor" stroke-width=".6"`,
	arrowFill:    `fill="currentColor"`,
}

// canvas writes marks in mm to an svg element in sheet units.
type canvas struct {
	*svg.SVG
	out strings.Builder
	// corner is the point in mm that lies at the top left.
	corner point
	unit   float64
	data   []byte
}

// newCanvas opens an svg element that shows a frame. It writes the tag itself,
// because svgo's own starts with an XML prologue.
func newCanvas(frame box, unit float64, title string) *canvas {
	c := &canvas{corner: point{frame.left, frame.top}, unit: unit, data: make([]byte, 0, 4096)}
	c.out.Grow(12288)
	c.SVG = svg.New(&c.out)
	c.Decimals = 1
	width, height := decimal(frame.width()/unit, 1), decimal(frame.height()/unit, 1)
	size := `width="` + width + `" height="` + height + `"`
	c.out.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" role="img" ` + size + ` viewBox="0 0 ` + width + " " + height +
		`" color="` + ink + `" fill="none" stroke-linejoin="round" font-family="Arial,Helvetica,'Liberation Sans',Roboto,sans-serif" font-size="12">`)
	c.Title(title)
	c.Path("M0 0H"+width+"V"+height+"H0z", `fill="#fff"`)
	return c
}

func (c *canvas) finish() string {
	c.End()
	return c.out.String()
}

func (c *canvas) onSheet(p point) point {
	return point{p.x - c.corner.x, c.corner.y - p.y}.times(1 / c.unit)
}

func (c *canvas) pair(command string, p point) {
	c.data = appendDecimal(append(appendDecimal(append(c.data, command...), p.x, 2), ' '), p.y, 2)
}

// marks writes one path for each pen.
func (c *canvas) marks(all marks) {
	for p := range penCount {
		c.data = c.data[:0]
		for _, m := range all {
			if m.pen == p {
				c.trace(m)
			}
		}
		if len(c.data) > 0 {
			c.Path(string(c.data), svgPens[p])
		}
	}
}

func (c *canvas) trace(m *mark) {
	if m.radius == 0 {
		for i, p := range m.points {
			command := "L"
			if i == 0 || m.broken && i%2 == 0 {
				command = "M"
			}
			c.pair(command, c.onSheet(p))
		}
		return
	}
	// Quarters, since rounding the ends of a longer arc would move its centre.
	for quarter := range 5 {
		command := "M"
		if quarter > 0 {
			c.pair("A", point{m.radius, m.radius}.times(1/c.unit))
			command = " 0 0 0 "
		}
		c.pair(command, c.onSheet(m.points[0].plus(polar(m.radius, m.start+m.sweep*float64(quarter)/4))))
	}
}

func (c *canvas) label(l *label) {
	at, attributes := c.onSheet(l.at), `fill="currentColor"`
	if !l.flushLeft {
		attributes += ` text-anchor="middle"`
	}
	if l.upright {
		attributes += ` transform="rotate(-90 ` + decimal(at.x, 1) + " " + decimal(at.y, 1) + `)"`
	}
	before, after := l.parts(" ")
	c.Textspan(at.x, at.y, before, attributes)
	if l.letter != "" {
		// A serif tells the letter l from the digit 1.
		c.Span(l.letter, `font-family="'Times New Roman','Liberation Serif',serif" font-style="italic" font-size="13"`)
	}
	c.Span(after)
	c.TextEnd()
}

func (c *canvas) view(v *view) {
	c.marks(v.marks)
	for _, d := range v.callouts {
		c.Group(`class="dim" data-dim="` + d.Cell + `"`)
		c.marks(d.marks)
		c.label(&d.label)
		c.Gend()
	}
}

// Views gives the half section and the end view as inline svg elements. They
// are equally high, so side by side they share their scale and their axis.
// Their width and height attributes give 12 px lettering.
func (d *Drawing) Views() []string {
	views, frames := make([]string, len(d.views)), [2]box{d.views[0].bounds(), d.views[1].bounds()}
	both := frames[0].join(frames[1])
	for i := range d.views {
		v := &d.views[i]
		spare := greater(0, narrowestView*v.unit-frames[i].width()) / 2
		frame := box{frames[i].left - spare, both.bottom, frames[i].right + spare, both.top}
		c := newCanvas(frame, v.unit, oneLine(d.figure.build.ID)+": "+v.title)
		c.view(v)
		views[i] = c.finish()
	}
	return views
}

// SVG gives a stand-alone file with both views and a title block.
func (d *Drawing) SVG() string {
	s := d.sheet()
	c := newCanvas(s.frame.grown(2*margin*s.unit), s.unit, s.name)
	c.marks(s.rules)
	for i := range s.notes {
		c.label(&s.notes[i])
	}
	c.view(&d.views[0])
	c.corner.x -= s.endViewAt
	c.view(&d.views[1])
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + c.finish()
}
