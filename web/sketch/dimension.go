package sketch

import "strings"

// side is where a dimension line lies.
type side uint8

const (
	above side = iota
	below
	left
	right
)

// at gives the point at a position along a side and a distance out from the origin.
//
//go:noinline
func (s side) at(along, out float64) point {
	if s == below || s == left {
		out = -out
	}
	if s >= left {
		return point{out, along}
	}
	return point{along, out}
}

// split is the inverse of at.
func (s side) split(p point) (along, out float64) {
	if along, out = p.x, p.y; s >= left {
		along, out = out, along
	}
	if s == below || s == left {
		out = -out
	}
	return along, out
}

// dimension is a catalogue figure that a profile wants shown. It is linear
// unless it has holes or a circle, at which a leader points.
type dimension struct {
	Dimension
	text string

	side     side
	from, to float64
	diameter bool

	holes  *pattern
	circle float64
}

//go:noinline
func newDimension(name, text string) *dimension {
	cell, probable := strings.CutSuffix(name, "?")
	return &dimension{Dimension: Dimension{cell, probable}, text: text}
}

func (d *dimension) linear() bool { return d.holes == nil && d.circle == 0 }

func (d *dimension) label() label {
	l := label{letter: letterOf(d.Cell), text: d.text, probable: d.Probable}
	if d.holes != nil && len(l.letter) > 3 {
		l.letter = "" // a heading such as "screws", which has no place in another language
	}
	return l
}

// measure asks for a cell to be shown from a position on, if the part has the cell.
func (f *figure) measure(list *[]*dimension, name string, from, direction float64, at side) {
	if e, fit := f.cell(name); e.Number > 0 {
		d := newDimension(name, f.options.toleranced(e.Number, fit))
		to := from + direction*e.Number
		d.side, d.from, d.to = at, lesser(from, to), greater(from, to)
		*list = append(*list, d)
	}
}

// along dimensions a length that starts at x.
func (f *figure) along(name string, x float64, at side) {
	f.measure(&f.sectionDimensions, name, f.x(x), f.direction, at)
}

// inEndView dimensions a distance that starts at a position along the side.
//
//go:noinline
func (f *figure) inEndView(name string, from float64, at side) {
	f.measure(&f.endDimensions, name, from, 1, at)
}

// diameters dimensions cells, whose names are separated by spaces, at one end of the section.
func (f *figure) diameters(names string, at side) {
	for name := range strings.SplitSeq(names, " ") {
		e, fit := f.cell(name)
		f.dimensionSeat(&seat{radius: e.Number / 2, letter: name, fit: fit}, at)
	}
}

func (f *figure) dimensionSeat(s *seat, at side) {
	if s.letter == "" || s.radius == 0 {
		return
	}
	if f.direction < 0 {
		at = left + right - at
	}
	d := newDimension(s.letter, "Ø"+f.options.toleranced(2*s.radius, s.fit))
	d.side, d.from, d.to, d.diameter = at, -s.radius, s.radius, true
	f.sectionDimensions = append(f.sectionDimensions, d)
}

func (f *figure) labelCircle(name, suffix string) {
	e, fit := f.cell(name)
	d := newDimension(name, "Ø"+f.options.toleranced(e.Number, fit)+suffix)
	d.circle = e.Number / 2
	f.endDimensions = append(f.endDimensions, d)
}
