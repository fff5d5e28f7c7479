package sketch

// The user's shaft and hub are drawn as ISO 128 draws adjacent parts: thin,
// with a long dash and two dots, and hiding nothing. What runs on past the
// view ends in a break line.

// largestHub bounds the user's hub, as a multiple of the part's diameter, so that the part stays legible.
const largestHub = 2.2

// bothHalves draws an adjacent part's outline above and below the axis.
func (f *figure) bothHalves(xr ...float64) {
	f.detail(adjacentPen, xr...)
	f.details.mirror(f.details[len(f.details)-1:])
}

// breakLine is a thin line with one zigzag.
func breakLine(m *marks, from, to point, size float64) {
	middle, way := from.towards(to, 0.5), to.minus(from)
	way = way.times(lesser(size/way.norm(), 0.15))
	aside := point{-way.y, way.x}
	m.add(thinPen, from, middle.minus(way), middle.minus(way.times(0.5)).plus(aside), middle.plus(way.times(0.5)).minus(aside), middle.plus(way), to)
}

func (f *figure) breakAcross(x0, r0, x1, r1 float64) {
	breakLine(&f.details, point{x0, r0}, point{x1, r1}, 0.035*f.radius)
	f.details.mirror(f.details[len(f.details)-1:])
}

// shaft draws the user's shaft from x0 to x1, of which an end that is far away is broken off.
func (f *figure) shaft(s *seat, x0, x1 float64) {
	b, bore := f.extent(), f.options.ShaftBoreMM/2
	ends := [2]float64{greater(x0, lesser(b.left, 0)-0.14*f.radius), lesser(x1, greater(b.right, f.length)+0.14*f.radius)}
	f.bothHalves(ends[0], s.radius, ends[1], s.radius)
	if bore > 0 && bore < s.radius {
		f.detail(adjacentPen, ends[0], bore, ends[1], bore)
		if x1 == far {
			f.endDetails.circle(adjacentPen, point{}, bore)
		}
	}
	for _, x := range ends {
		if x == x0 || x == x1 {
			f.detail(adjacentPen, x, s.radius, x, -s.radius)
		} else {
			f.breakAcross(x, 0, x, s.radius)
		}
	}
	f.dimensionSeat(s, left)
}

func (f *figure) hubLength(schematic float64) float64 {
	if given := f.options.HubLengthMM; given > 0 {
		return lesser(given, 2*largestHub*greater(f.radius, f.length))
	}
	return schematic
}

// hubAround draws the hub that a set sits in. One of unknown or excessive size is broken off.
func (f *figure) hubAround(bore, x0, x1 float64) {
	outer := f.options.HubOuterMM / 2
	if outer > bore && outer <= largestHub*f.radius {
		f.bothHalves(x0, bore, x1, bore, x1, outer, x0, outer, x0, bore)
		f.endDetails.circle(adjacentPen, point{}, outer)
		return
	}
	outer = 1.2 * f.radius
	f.bothHalves(x0, outer, x0, bore, x1, bore, x1, outer)
	f.breakAcross(x0, outer, x1, outer)
}

// hubWithin draws the hub that a shrink disc of some width presses onto the shaft.
func (f *figure) hubWithin(s *seat, outer, width float64) {
	x0 := -0.2 * f.radius
	f.bothHalves(x0, outer, width, outer, width, s.radius)
	f.breakAcross(x0, s.radius, x0, outer)
	f.endDetails.circle(adjacentPen, point{}, s.radius)
	f.shaft(s, -far, far)
	f.diameters("d_N", left)
}
