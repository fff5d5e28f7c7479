package sketch

// clampScrews sizes the screws of a clamping part at a share of a band. The
// catalogue gives no screw circle, and an own series no screw either.
func (f *figure) clampScrews(style holeStyle, b band, share float64) *pattern {
	size := f.valueOr("screws", lesser(0.38*(b.outer-b.inner), 0.25*f.length))
	return &pattern{style: style, circle: b.at(share), size: size}
}

// core is the radius up to which a cone can rise below the screws.
func (p *pattern) core(b band) float64 { return mix(b.inner, p.circle-p.size/2, 0.85) }

// singleCone is a set whose screws draw an outer ring up the cone of a flanged inner ring.
func (f *figure) singleCone(overall, rings string) {
	outer := lesser(f.radiusOr("D", f.radius), f.radius)
	s := f.seat("", 0, 0.98*outer)
	b := band{s.radius, outer}
	p := f.clampScrews(socketScrew, b, 0.57)
	bearing := f.value("l1")
	if bearing == 0 || bearing > 0.95*f.length {
		bearing = 0.5 * f.length
	}
	width := f.valueOr(rings, greater(f.length-p.size, mix(bearing, f.length, 0.6)))
	step, flange := f.valueOr("l2", mix(bearing, width, 0.4)), f.radiusOr("D1", outer)
	thin, thick := mix(b.inner, p.core(b), 0.3), p.core(b)
	f.body(rising, 0, b.inner, width, b.inner, width, flange, step, flange, step, thick, bearing, thick, 0, thin)
	f.body(falling, 0, thin, bearing, thick, bearing, outer, 0, outer)
	f.screws("screws", p, 0.12*bearing, width, f.length)

	hubEnd := bearing/2 + f.hubLength(1.5*bearing)/2
	if flange > outer {
		hubEnd = step
	}
	f.hubAround(outer, hubEnd-f.hubLength(1.5*bearing), hubEnd)
	f.shaft(s, -far, far)
	f.diameters("D", left)
	f.diameters("D1", right)
	f.along("l1", 0, above)
	f.along("l2?", 0, above)
	f.along(rings, 0, below)
	f.along(overall, 0, below)
}

// doubleCone is a set whose screws draw two thrust rings between an inner and an outer ring.
func (f *figure) doubleCone() {
	s := f.seat("", 0, f.radius)
	b, width := band{s.radius, f.radius}, f.value("l")
	p := f.clampScrews(socketScrew, b, 0.5)
	start := (width - f.value("l1")) / 2
	end, middle, thick := width-start, width/2, p.core(b)-b.inner
	thin, toe := 0.3*thick, 0.4*width
	atToe := mix(thin, thick, (toe-start)/(middle-start))
	f.body(rising, start, b.inner, end, b.inner, end, b.inner+thin, middle, b.inner+thick, start, b.inner+thin)
	f.body(rising, start, b.outer, end, b.outer, end, b.outer-thin, middle, b.outer-thick, start, b.outer-thin)
	for i := range 2 {
		f.from(float64(1-i)*width, float64(2*i-1))
		f.body(falling, 0, b.inner+thin, start, b.inner+thin, toe, b.inner+atToe, toe, b.outer-atToe, start, b.outer-thin, 0, b.outer-thin)
	}
	f.screws("screws", p, 0.06*width, width, f.length)

	hub := f.hubLength(1.25 * width)
	f.hubAround(b.outer, middle-hub/2, middle+hub/2)
	f.shaft(s, -far, far)
	f.diameters("D", left)
	f.along("l1", start, above)
	f.along("l", 0, below)
	f.along("l2", 0, below)
}

// conedDiscs draws two discs that screws pull up the cones of a sleeve. It gives their width.
func (f *figure) conedDiscs(inner float64, overall, rings string) float64 {
	b := band{inner, f.radius}
	p := f.clampScrews(hexagonScrew, b, 0.52)
	width := f.valueOr(rings, f.length-hexagonHeight*p.size)
	sleeve, gap := 0.9*width, f.valueOr("l3", 0.1*width)
	if rings != "" {
		sleeve = f.value("l1")
	}
	start, toe := (width-sleeve)/2, (width-gap)/2
	thick := lesser(p.core(b), b.inner+0.2*width)
	thin := mix(b.inner, thick, 0.35)
	f.body(rising, start, b.inner, width-start, b.inner, width-start, thin, width-toe, thick, toe, thick, start, thin)
	for i := range 2 {
		f.from(float64(1-i)*width, float64(2*i-1))
		f.body(falling, 0, thin, start, thin, toe, thick, toe, b.outer, 0, b.outer)
	}
	f.screws("screws", p, 0.06*width, width, f.length)
	f.diameters("D", right)
	if rings != "" {
		f.along("l1?", start, above)
	}
	f.along("l3?", toe, above)
	f.along(rings, 0, below)
	f.along(overall, 0, below)
	return width
}

// hubSeat gives the shaft of a shrink disc and the radius of the hub between them.
func (f *figure) hubSeat() (*seat, float64) {
	hub := f.value("d_N") / 2
	if hub > 0 && hub < 0.98*f.radius {
		return f.seat("", 0, hub), hub
	}
	s := f.seat("", 0, 0.9*f.radius)
	return s, mix(s.radius, f.radius, 0.2)
}

func (f *figure) shrinkDisc(overall, rings string) {
	s, hub := f.hubSeat()
	f.hubWithin(s, hub, f.conedDiscs(hub, overall, rings))
}

func (f *figure) coupling(overall, rings string) {
	s := f.seat("", 0, 0.95*f.radius)
	width := f.conedDiscs(s.radius, overall, rings)
	f.shaft(plainSeat(s.radius), 0.51*width, far)
	f.shaft(s, -far, 0.49*width)
}

// flangedCone draws an inner ring from x = 0 to face, whose flange, from
// x = step and up to the radius flange, is screwed to the ring around it.
// It gives the cone's radii at x = 0 and at the step.
func (f *figure) flangedCone(b band, p *pattern, step, face, flange float64) (thin, thick float64) {
	thick = lesser(p.core(b), b.inner+0.35*step)
	thin = mix(b.inner, thick, 0.35)
	f.body(rising, 0, b.inner, face, b.inner, face, flange, step, flange, step, thick, 0, thin)
	return thin, thick
}

// twoPartShrinkDisc has the faces of its rings flush, as they are once tightened.
func (f *figure) twoPartShrinkDisc() {
	s, hub := f.hubSeat()
	b, width := band{hub, f.radius}, f.value("l1")
	p := f.clampScrews(hexagonScrew, b, 0.47)
	step, flange := 0.7*width, lesser(p.circle+1.15*p.reach(), b.at(0.92))
	thin, thick := f.flangedCone(b, p, step, width, flange)
	f.body(falling, 0, thin, step, thick, step, flange, width, flange, width, b.outer, 0, b.outer)
	f.screws("screws", p, 0.1*width, width, f.length)
	f.hubWithin(s, hub, width)
	f.diameters("D", right)
	f.along("l1?", 0, above)
	f.along("l", 0, below)
}

// clampingFlange is a disc with a spigot, clamped to the shaft by a cone whose screws are sunk in it.
func (f *figure) clampingFlange(overall, circle string) {
	length := f.length
	s := f.seat("", 0, 0.9*f.radius)
	b := band{s.radius, mix(s.radius, f.radius, 0.55)}
	if screw := f.value("screws"); screw > 0 {
		b.outer = lesser(f.value(circle)/2-0.7*f.value("M"), s.radius+3.4*screw)
	}
	p := f.clampScrews(hexagonScrew, b, 0.52)
	shoulder, spigot := length-f.valueOr("H1", 0.9*length), f.radiusOr("F", b.at(0.8))
	face := length - hexagonHeight*p.size
	step := face - lesser(0.25*face, p.size)
	thin, thick := f.flangedCone(b, p, step, face, b.outer)
	f.body(falling, 0, thin, step, thick, step, b.outer, length, b.outer, length, f.radius, shoulder, f.radius, shoulder, spigot, 0, spigot)
	f.screws("screws", p, greater(shoulder+0.08*length, face-3.2*p.size), face, length)
	f.countedHoles(circle, "M?", int(f.value("hole_count")), shoulder, length)
	f.shaft(s, -far, far)
	f.diameters("F?", left)
	f.diameters("D", right)
	f.along("H1", shoulder, below)
	f.along(overall, 0, below)
}
