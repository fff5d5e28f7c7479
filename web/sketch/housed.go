package sketch

// housedEnd is one end of a housed clutch-brake. Its x runs from the end inwards.
type housedEnd struct {
	seat *seat
	// face is the x of the housing's face, shoulder that of a free shaft's shoulder.
	face, shoulder float64
	// The cells of the flange, of its spigot and the spigot's height, and of the bolt circle.
	flange, spigot, height, circle string
	// The cells of a free shaft's length and of a hollow shaft's depth.
	shaftLength, bore string
}

// housing is the shell of a housed unit, whose band is its wall, and the shafts in it.
type housing struct {
	band
	disc  disc
	shaft float64
}

func (f *figure) intorqHoused() {
	radius := f.value("g1") / 2
	in := f.intorqEnd("in.", f.build.Feature("drive"), f.seat("drive_shaft", 1, radius))
	out := f.intorqEnd("out.", f.build.Feature("output"), f.seat("output_shaft", 1, radius))
	f.housed(radius, in, out)
	at := right
	if in.flange == "" {
		at = left
	}
	f.diameters("g1?", at)
	if out.flange == "" {
		f.labelCircle(out.spigot, "")
	}
	for _, overall := range [...]string{"k1", "k3", "k4"} {
		f.along(overall, 0, below)
	}
	f.terminalBox(radius, (in.face+f.length-out.face)/2, f.value("g2"))
	if f.value("h") > 0 {
		f.footing(radius)
	}
}

// intorqEnd reads the cells of one end, which is "in." or "out.".
func (f *figure) intorqEnd(end, style string, s *seat) *housedEnd {
	s.letter = end + s.letter
	var e housedEnd
	switch style {
	case "shaft":
		e.spigot, e.circle = "b1?", "e1?"
	case "shaft-flange":
		e.flange, e.spigot, e.height, e.circle = end+"a2", end+"b2", end+"f2", end+"e2"
	case "hollow":
		e = housedEnd{spigot: "b5?", circle: "e5?", bore: "out.l5", face: f.value("i5")}
	case "hollow-flange":
		e = housedEnd{flange: "out.a5", spigot: "out.b6", height: "out.f6", circle: "out.e6", bore: "out.l5", face: f.value("i5")}
	case "hollow-b5":
		e = housedEnd{flange: "a3", spigot: "b3", height: "f3", bore: "in.l3", face: 0.16 * f.value("g1")}
	case "hollow-b14":
		e = housedEnd{flange: "a4", spigot: "b4", height: "f4", bore: "in.l4", face: 0.11 * f.value("g1")}
	}
	if e.seat = s; e.bore == "" {
		e.shaftLength = end + "l1"
		e.face, e.shoulder = f.value(end+"i1"), f.value(e.shaftLength)
	}
	return &e
}

func (f *figure) ownHoused() {
	s := f.seat("", 0, f.room())
	end := housedEnd{seat: plainSeat(s.radius), shoulder: 0.14 * f.length, face: 0.19 * f.length}
	out := end
	out.seat, out.circle = s, ownBoltCircle
	f.housed(f.radius, &end, &out)
	f.diameters(ownDiameter, left)
	f.along(ownLength, 0, below)
}

// housed draws the drive at the left and the output at the right.
func (f *figure) housed(radius float64, in, out *housedEnd) {
	h := &housing{band: band{outer: radius}}
	h.shaft = greater(0.26*radius, mix(greater(in.seat.reach, out.seat.reach), radius, 0.05))
	h.inner = mix(h.shaft, radius, 0.86)
	inner := mix(h.shaft, radius, 0.15)
	h.disc = disc{band: band{inner, mix(inner, radius, 0.6)}, rim: mix(inner, radius, 0.7), flange: h.inner}
	body := f.length - in.face - out.face
	start, length := in.face+0.24*body, 0.52*body
	clutch, brake := 0.46*length, 0.3*length
	h.disc.thickness = 0.1 * clutch

	f.from(start, 1)
	f.pair(&h.disc, plainSeat(h.shaft), plainSeat(h.shaft), clutch, brake, 0.006*length, length)
	f.ring(falling, 0, length, h.inner, h.outer)
	f.from(0, 1)
	f.shield(h, in, start, start+clutch)
	f.from(f.length, -1)
	f.shield(h, out, f.length-start-length, f.length-start-clutch-0.08*length)
	f.from(0, 1)
	f.boltCircle(out.circle)
}

// shield draws one end: the bearing shield up to x = inside, its flange, and the shaft up to shaftEnd.
func (f *figure) shield(h *housing, e *housedEnd, inside, shaftEnd float64) {
	race, seal := mix(h.shaft, h.outer, 0.3), mix(h.shaft, h.outer, 0.04)
	wall, width := mix(e.face, inside, 0.2), 0.34*(inside-e.face)
	spigot, flange, height := f.radiusOr(e.spigot, mix(h.shaft, h.outer, 0.45)), f.value(e.flange)/2, f.value(e.height)
	f.steps(rising, e.face, seal, wall, race, inside, mix(race, h.inner, 0.3), mix(wall, inside, 0.15), h.inner, inside, h.outer)
	f.bearing(wall, wall+width, h.shaft, race)
	f.bearing(inside-width, inside, h.shaft, race)

	plate, neck, start := mix(e.shoulder, e.face, 0.65), lesser(0.85*h.outer, flange), 0.0
	switch {
	case flange == 0:
		f.ring(falling, mix(e.shoulder, e.face, 0.2), e.face, seal, spigot)
	case e.shoulder > 0:
		f.steps(falling, e.shoulder, seal, e.face, neck, plate, flange, e.shoulder, spigot, e.shoulder-height, 0.85*spigot, e.shoulder)
	default:
		f.steps(falling, height, seal, e.face, greater(neck, lesser(1.1*spigot, h.outer)), plate, flange, 0, spigot, height)
		if f.direction > 0 {
			start = height
		}
	}

	s := e.seat
	if e.shoulder > 0 {
		chamfer := lesser(0.15*s.radius, 0.1*e.shoulder)
		f.body(plain, 0, 0, shaftEnd, 0, shaftEnd, h.shaft, e.shoulder, h.shaft, e.shoulder, s.radius, chamfer, s.radius, 0, s.radius-chamfer)
		f.shaftKey(s, e.shoulder)
		f.dimensionSeat(s, left)
		f.along(e.shaftLength, 0, above)
	} else {
		depth := f.value(e.bore)
		f.steps(rising, start, s.radius, depth, 0, shaftEnd, h.shaft)
		f.bore(s, start, 0.92*depth, left)
	}
	if flange > 0 {
		f.diameters(e.spigot+" "+e.flange, left)
	}
}

// terminalBox takes left and right as seen from the drive, so the end view has them the other way round.
func (f *figure) terminalBox(radius, x, reach float64) {
	half, lid := 0.32*radius, mix(radius, reach, 0.75)
	at, cell := f.choice("terminal_box"), "g2?"
	if reach <= f.hiddenRadius(x+half) {
		cell = ""
	}
	way := point{1, 0}
	switch at {
	case "top":
		way = point{0, 1}
		f.inset(plain, x-half, x+half, radius, lid)
		f.inset(plain, x-half, x+half, lid, reach)
		f.inEndView(cell, 0, right)
	case "right":
		way = point{-1, 0}
		f.around.line(outlinePen, x-half, 0, x-half, -half, x+half, -half, x+half, 0)
		f.inEndView(cell, -reach, above)
	default:
		f.inEndView(cell, 0, above)
	}
	aside := point{-way.y, way.x}.times(half)
	for _, part := range [2]band{{0, lid}, {lid, reach}} {
		base, top := way.times(part.inner), way.times(part.outer)
		f.lugs = append(f.lugs, lug{regionOf([]point{base.plus(aside), top.plus(aside), top.minus(aside), base.minus(aside)}), x + half})
	}
}

// footing draws the feet. The catalogue gives the pitch of their holes but no
// count, so only the centre lines are shown.
func (f *figure) footing(radius float64) {
	floor, pitch := -f.value("h"), f.value("feet.a")
	sole := floor + f.value("feet.c")
	last := f.length - f.valueOr("out.feet.i", f.value("feet.i6"))
	first, beyond := last-pitch, (f.value("feet.e")-pitch)/2
	x0, x1, past := first-beyond, last+beyond, 0.06*radius
	f.feet.line(outlinePen, x0, floor, x1, floor, x1, sole, x0, sole, x0, floor)
	across, half, web := f.value("feet.b")/2, f.value("feet.f")/2, 0.14*pitch
	hidden := f.hiddenRadius(last - web)
	for i, x := range [2]float64{first, last} {
		sign := float64(1 - 2*i)
		f.feet.line(outlinePen, x+sign*web, sole, x+sign*web, -radius)
		f.feet.line(centrePen, x, sole+past, x, floor-past)
		if (point{across, floor}).norm() > hidden {
			f.endDetails.line(centrePen, sign*across, sole+past, sign*across, floor-past)
		}
	}
	leg := 0.72 * across
	f.lug(last-web, -half, floor, half, floor, half, sole, leg, sole, leg, -0.5*radius, -leg, -0.5*radius, -leg, sole, -half, sole)
	f.along("feet.a", first, below)
	f.along("out.feet.i", last, below)
	if (point{across, floor}).norm() > hidden {
		f.inEndView("feet.b?", -across, below)
	}
	if (point{half, floor}).norm() > hidden {
		f.inEndView("feet.f?", -half, below)
	} else {
		// A large output flange hides the feet, so h goes to the base that they stand on.
		f.endDetails.line(adjacentPen, -hidden, floor, hidden, floor)
	}
	at := left
	if f.choice("terminal_box") == "right" {
		at = right
	}
	f.inEndView("h", floor, at)
}
