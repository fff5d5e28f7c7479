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
	region
	material material
	// An inset is let into the shapes before it and hides them. Any other
	// shape is a body of revolution, from which the other views are derived.
	inset bool
}

// figure is what a profile builds: the part in mm, and the dimensions that it asks for.
type figure struct {
	build   *catalog.Build
	options *Options
	// radius and length are the part's envelope.
	radius, length float64
	// A profile's x runs from origin, to the right if direction is 1 and to the left if it is -1.
	origin, direction float64

	shapes []shape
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

// cell finds a figure of the catalogue. A ? after its name marks a probable reading.
func (f *figure) cell(name string) (entry catalog.Entry, fit string) {
	name = strings.TrimSuffix(name, "?")
	for i := range f.build.Cells {
		if c := &f.build.Cells[i]; c.Name == name && len(c.Entries) > 0 {
			return c.Entries[0], c.Fit
		}
	}
	return entry, ""
}

// value is a cell's number, or 0 if the part has none.
func (f *figure) value(name string) float64 { return f.valueOr(name, 0) }

// valueOr falls back on a schematic size.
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
func (f *figure) choice(key string) string {
	s, _ := f.build.Setting(key)
	return s.Text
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
func (f *figure) body(m material, xr ...float64) {
	f.shapes = append(f.shapes, shape{region: regionOf(f.place(xr)), material: m})
}

// steps adds a body whose edges run along the axis and across it in turn. After
// its first corner it takes the next x, the next radius and so on, and closes itself.
func (f *figure) steps(m material, x, r float64, turns ...float64) {
	xr, firstX, firstR := []float64{x, r}, x, r
	for i, to := range turns {
		if i%2 == 0 && snap(to) != snap(x) {
			x = to
		} else if i%2 == 1 && snap(to) != snap(r) {
			r = to
		} else {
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

func (f *figure) ring(m material, x0, x1, inner, outer float64) {
	f.body(m, x0, inner, x1, inner, x1, outer, x0, outer)
}

// inset lets a rectangle into what is there.
func (f *figure) inset(m material, x0, x1, inner, outer float64) {
	f.ring(m, x0, x1, inner, outer)
	f.markInset()
}

func (f *figure) markInset() { f.shapes[len(f.shapes)-1].inset = true }

func (f *figure) detail(p pen, xr ...float64) { f.details.add(p, f.place(xr)...) }

// bodies lists the bodies of revolution.
func (f *figure) bodies() []*region { return regions(f.shapes, false) }

func regions(shapes []shape, inset bool) []*region {
	var found []*region
	for i := range shapes {
		if shapes[i].inset == inset {
			found = append(found, &shapes[i].region)
		}
	}
	return found
}

// extent encloses the section, with the parts next to it.
func (f *figure) extent() box {
	b := f.details.bounds().join(f.feet.bounds())
	for i := range f.shapes {
		b = b.join(f.shapes[i].bounds)
	}
	return b.join(box{0, -f.radius, f.length, f.radius})
}
