package sketch

import (
	"strings"

	"github.com/torqfit/torqfit/catalog"
)

// material says how a shape is shown where the section cuts it.
type material uint8

const (
	// Parts that touch are hatched in opposite directions.
	rising material = iota
	falling
	// plain is for what is never hatched: shafts, screws, keys and holes.
	plain
	winding
	lining
	// sheetMetal is too thin to hatch and is filled in.
	sheetMetal
)

// shape is a face in the upper half of the section: x along the axis, y the radius.
type shape struct {
	*region
	material material
	// firstCover is the first of the figure's insets that is let into the shape.
	firstCover int
}

// figure is what a profile builds: the part in mm, and the dimensions that it asks for.
type figure struct {
	build   *catalog.Build
	options *Options
	// radius and length are the part's envelope.
	radius, length float64
	// A profile's x runs from origin, to the right if direction is 1 and to the left if it is -1.
	origin, direction float64

	shapes []*shape
	// Each shape is a body of revolution, from which the other views are
	// derived, or an inset, which is let into the shapes before it.
	bodies, insets []*region
	// details lie on the section as they are. around is the lower half of
	// what the bodies of revolution do not show all round, feet what they stand on.
	details, around, feet marks

	patterns []pattern
	keyways  []keyway
	lugs     []lug
	// endDetails lie on the end view as they are.
	endDetails marks

	sectionDimensions, endDimensions []*dimension
}

// find looks up a figure of the catalogue. A ? after its name marks a probable reading.
//
//go:noinline
func (f *figure) find(name string) *catalog.Cell {
	name = strings.TrimSuffix(name, "?")
	for i := range f.build.Cells {
		if c := &f.build.Cells[i]; c.Name == name && len(c.Entries) > 0 {
			return c
		}
	}
	return nil
}

// cell gives the zero entry if the part has no such figure.
func (f *figure) cell(name string) (entry *catalog.Entry, fit string) {
	if c := f.find(name); c != nil {
		return &c.Entries[0], c.Fit
	}
	return &noEntry, ""
}

var noEntry catalog.Entry

// value is a cell's number, or 0 if the part has none.
//
//go:noinline
func (f *figure) value(name string) float64 { return f.valueOr(name, 0) }

// valueOr falls back on a schematic size.
//
//go:noinline
func (f *figure) valueOr(name string, schematic float64) float64 {
	if e, _ := f.cell(name); e.Number > 0 {
		return e.Number
	}
	return schematic
}

// radiusOr is half a cell's diameter, or a schematic radius.
func (f *figure) radiusOr(name string, schematic float64) float64 {
	return f.valueOr(name, 2*schematic) / 2
}

// choice is the value of an order option, or "".
//
//go:noinline
func (f *figure) choice(key string) string {
	for i := range f.build.Settings {
		if s := &f.build.Settings[i]; s.Key == key {
			return s.Text
		}
	}
	return ""
}

// from moves the origin of the x that the building blocks take.
func (f *figure) from(origin, direction float64) { f.origin, f.direction = origin, direction }

func (f *figure) x(x float64) float64 { return snap(f.origin + f.direction*x) }

func (f *figure) place(xr []float64) []point {
	points := path(xr...)
	for i, p := range points {
		points[i] = point{f.x(p.x), snap(p.y)}
	}
	return points
}

// body adds a body of revolution from its x, radius pairs.
//
//go:noinline
func (f *figure) body(m material, xr ...float64) {
	f.add(&f.bodies, m, xr...)
}

func (f *figure) add(list *[]*region, m material, xr ...float64) {
	r := regionOf(f.place(xr))
	*list = append(*list, r)
	f.shapes = append(f.shapes, &shape{r, m, len(f.insets)})
}

// steps adds a body whose edges run along the axis and across it in turn. After
// its first corner it takes the next x, the next radius and so on, and closes itself.
func (f *figure) steps(m material, x, r float64, turns ...float64) {
	xr, firstX, firstR := append(make([]float64, 0, 32), x, r), x, r
	for i, to := range turns {
		switch {
		case i%2 == 0 && snap(to) != snap(x):
			x = to
		case i%2 == 1 && snap(to) != snap(r):
			r = to
		default:
			continue
		}
		// A step of no size leaves a corner in the middle of a straight edge.
		if n := len(xr); n >= 4 && (xr[n-4] == x || xr[n-3] == r) {
			xr = xr[:n-2]
		}
		xr = append(xr, x, r)
	}
	if x != firstX && r != firstR {
		xr = append(xr, firstX, r)
	}
	f.body(m, xr...)
}

//go:noinline
func (f *figure) ring(m material, x0, x1, inner, outer float64) {
	f.body(m, x0, inner, x1, inner, x1, outer, x0, outer)
}

// inset lets a rectangle into what is there.
//
//go:noinline
func (f *figure) inset(m material, x0, x1, inner, outer float64) {
	f.add(&f.insets, m, x0, inner, x1, inner, x1, outer, x0, outer)
}

//go:noinline
func (f *figure) detail(p pen, xr ...float64) { f.details.polyline(p, f.place(xr)) }

// extent encloses the section, with the parts next to it.
func (f *figure) extent() box {
	b := f.details.bounds().join(f.feet.bounds())
	for i := range f.shapes {
		b = b.join(f.shapes[i].bounds)
	}
	return b.join(box{0, -f.radius, f.length, f.radius})
}
