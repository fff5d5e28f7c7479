package sketch

import (
	"strconv"
)

// Proportions of metric screws, as multiples of the nominal diameter.
const (
	threadCore    = 0.8
	socketHead    = 1.5
	hexagonHead   = 1.75 // across corners
	hexagonHeight = 0.65
)

// acrossFlats is a hexagon's width as a share of that across its corners.
const acrossFlats = 0.866

type holeStyle uint8

const (
	// centreOnly marks where a hole of unknown size lies.
	centreOnly holeStyle = iota
	drilled
	tapped
	socketScrew
	hexagonScrew
)

// pattern is a ring of holes or screws. The first lies at the top, in the plane of the section.
type pattern struct {
	style holeStyle
	// circle is the pitch radius and size the nominal diameter.
	circle, size float64
	count        int
	// turn is the angle of the first from the top, in degrees.
	turn float64
	// hidden is the radius within which nearer bodies cover the holes.
	hidden float64
}

func (p *pattern) angle(i int) float64 { return 90 + p.turn + 360*float64(i)/float64(p.count) }
func (p *pattern) centre(i int) point  { return polar(p.circle, p.angle(i)) }

// reach is the radius of what the end view shows of one hole or screw.
//
//go:noinline
func (p *pattern) reach() float64 {
	switch p.style {
	case socketScrew:
		return socketHead * p.size / 2
	case hexagonScrew:
		return hexagonHead * p.size / 2
	}
	return p.size / 2
}

// edge is the radius of the circle that a leader points at.
func (p *pattern) edge() float64 {
	switch p.style {
	case tapped:
		return threadCore * p.reach()
	case hexagonScrew:
		return acrossFlats * p.reach()
	}
	return p.reach()
}

func (p *pattern) draw(m *marks) {
	if p.turn == 0 {
		m.circle(centrePen, point{}, p.circle)
	}
	for i := range p.count {
		centre, angle, reach := p.centre(i), p.angle(i), p.reach()
		if angle != 90*float64(int(angle/90)) || p.style == centreOnly {
			tick := polar(1.3*reach, angle)
			m.add(thinPen, centre.minus(tick), centre.plus(tick))
		}
		switch p.style {
		case centreOnly:
			tick := polar(1.3*reach, angle+90)
			m.add(thinPen, centre.minus(tick), centre.plus(tick))
		case drilled:
			m.arcWhere(centre, reach, 16, func(q point) bool { return q.norm() >= p.hidden })
		case tapped:
			m.circle(outlinePen, centre, p.edge())
			m.arc(thinPen, centre, reach, 100, 280)
		case socketScrew:
			m.circle(outlinePen, centre, reach)
			m.hexagon(centre, 0.6*reach, angle)
		case hexagonScrew:
			m.hexagon(centre, reach, angle)
			m.circle(thinPen, centre, p.edge())
		}
	}
}

func (m *marks) hexagon(centre point, radius, angle float64) {
	corners := make([]point, 7)
	for i := range corners {
		corners[i] = centre.plus(polar(radius, angle+60*float64(i)))
	}
	m.add(outlinePen, corners...)
}

// boltCircle draws and labels a pitch circle whose holes the catalogue does not count.
func (f *figure) boltCircle(circle string) {
	if radius := f.value(circle) / 2; radius > 0 && radius < f.radius {
		f.patterns = append(f.patterns, pattern{circle: radius})
		f.labelCircle(circle, "")
	}
}

// pitchCircle marks the centres of holes whose spacing is printed, but not their size.
func (f *figure) pitchCircle(circle, pitch string) {
	if e, _ := f.cell(pitch); e.Count > 0 {
		f.patterns = append(f.patterns, pattern{circle: f.value(circle) / 2, size: 0.045 * f.radius, count: e.Count})
		f.labelCircle(circle, " "+strconv.Itoa(e.Count)+"×"+strconv.Itoa(360/e.Count)+"°")
	}
}

// holes drills a ring of holes from x0 to x1, if the catalogue counts them.
func (f *figure) holes(circle, size string, x0, x1 float64) {
	e, _ := f.cell(size)
	f.countedHoles(circle, size, e.Count, x0, x1)
}

// countedHoles is for a count that has a cell of its own.
func (f *figure) countedHoles(circle, size string, count int, x0, x1 float64) {
	e, _ := f.cell(size)
	if count == 0 || e.Number == 0 {
		f.boltCircle(circle)
		return
	}
	p := pattern{style: drilled, circle: f.value(circle) / 2, size: e.Number, count: count}
	half := p.size / 2
	if e.Thread {
		p.style = tapped
		f.thread(x0, x1, p.circle, half)
		half *= threadCore
	}
	if hidden := f.hiddenRadius(greater(f.x(x0), f.x(x1))); hidden < p.circle {
		p.hidden = hidden
	}
	f.inset(plain, x0, x1, p.circle-half, p.circle+half)
	f.axisOf(x0, x1, p.circle, p.size)
	f.addPattern(&p, size, count)
	f.labelCircle(circle, "")
}

// addPattern labels a pattern with a cell and with its count, if that is printed.
func (f *figure) addPattern(p *pattern, cell string, count int) {
	e, _ := f.cell(cell)
	f.patterns = append(f.patterns, *p)
	text := "Ø" + f.options.number(e.Number)
	if e.Thread {
		text = "M" + decimal(e.Number, 1)
	}
	if count > 0 {
		text = strconv.Itoa(count) + "× " + text
	}
	if e.Number > 0 {
		d := newDimension(cell, text)
		d.holes = p
		f.endDimensions = append(f.endDimensions, d)
	}
}

// thread draws the two thin lines of a thread.
func (f *figure) thread(x0, x1, circle, half float64) {
	f.detail(thinPen, x0, circle-half, x1, circle-half)
	f.detail(thinPen, x0, circle+half, x1, circle+half)
}

// axisOf draws the centre line of a hole or screw.
func (f *figure) axisOf(x0, x1, circle, size float64) {
	past := lesser(0.4*size, 0.025*f.radius)
	f.detail(centrePen, x0-past, circle, x1+past, circle)
}

// screws draws a ring of screws whose heads reach from seat to top. Where the
// catalogue gives no count, the one that the section cuts stands for all.
func (f *figure) screws(cell string, p *pattern, tip, seat, top float64) {
	e, _ := f.cell(cell)
	p.count = max(e.Count, 1)
	half, head := p.size/2, p.reach()
	f.inset(plain, tip, seat, p.circle-half, p.circle+half)
	f.inset(plain, seat, top, p.circle-head, p.circle+head)
	threadEnd := mix(tip, seat, 0.55)
	f.thread(tip, threadEnd, p.circle, threadCore*half)
	f.detail(outlinePen, threadEnd, p.circle-half, threadEnd, p.circle+half)
	f.axisOf(tip, top, p.circle, p.size)
	if p.style == hexagonScrew {
		f.thread(seat, top, p.circle, head/2)
	}
	f.addPattern(p, cell, e.Count)
	if f.hiddenRadius(seat) < p.circle {
		f.headsFromOutside(p, seat, top)
	}
}

// headsFromOutside shows the screw heads below the axis; each hides those behind it.
func (f *figure) headsFromOutside(p *pattern, seat, top float64) {
	head, ceiling := p.reach(), 0.0
	for i := range p.count {
		centre := p.centre(i)
		if p.count == 1 {
			centre = point{0, -p.circle}
		}
		low, high := centre.y-head, centre.y+head
		if centre.x > tolerance || centre.y > tolerance || low >= ceiling {
			continue
		}
		f.around.line(outlinePen, seat, low, top, low, top, lesser(high, ceiling))
		if high < ceiling {
			f.around.line(outlinePen, seat, high, top, high)
		}
		for y := low + head/2; p.style == hexagonScrew && y < lesser(high, ceiling); y += head {
			f.around.line(thinPen, seat, y, top, y)
		}
		ceiling = low
	}
}
