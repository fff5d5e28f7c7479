package sketch

// springLetters names the cells of a spring-applied brake.
type springLetters struct{ diameter, overall, circle, screws, hubLength, gap string }

var (
	goizperSpring = springLetters{"C", "L1?", "D?", "R?", "B?", "S?"}
	ownSpring     = springLetters{diameter: ownDiameter, overall: ownLength, circle: ownBoltCircle}
)

// springBrake draws the brake applied: springs press the armature and the
// lined rotor against the flange, and the air gap is open.
func (f *figure) springBrake(l *springLetters) {
	length := f.length
	s := f.seat("", 0, f.room())
	b := around(s, 0.26, f.radius)
	circle, screw := f.value(l.circle)/2, f.value(l.screws)
	usable := band{b.inner, b.at(0.8)}
	if screw > 0 {
		usable.outer = circle - 1.1*screw
	}
	flange, plate, back := 0.12*length, 0.3*length, 0.43*length
	face, inside := back+f.valueOr(l.gap, 0.006*length), usable.at(0.1)
	hubStart := 0.04 * length

	f.ring(rising, 0, flange, inside, b.outer)
	f.ring(rising, hubStart, hubStart+f.valueOr(l.hubLength, 0.38*length), s.radius, b.inner)
	worn := 0.25 * (plate - flange)
	f.ring(falling, flange+worn, plate-worn, b.inner, usable.outer)
	f.ring(lining, flange, flange+worn, usable.at(0.5), usable.outer)
	f.ring(lining, plate-worn, plate, usable.at(0.5), usable.outer)
	f.ring(rising, plate, back, inside, b.outer)
	f.ring(falling, face, length, inside, b.outer)
	f.inset(winding, face, 0.85*length, usable.at(0.52), usable.at(0.94))
	f.spring(back, face, 0.82*length, usable.at(0.2), usable.at(0.42))

	if screw > 0 {
		f.inset(plain, flange, plate, circle-0.8*screw, circle+0.8*screw)
		f.screws(l.screws, &pattern{style: socketScrew, circle: circle, size: screw}, 0.2*flange, length-screw, length)
		f.labelCircle(l.circle, "")
	} else {
		f.boltCircle(l.circle)
	}
	f.dimensionSeat(s, left)
	f.diameters(l.diameter, right)
	f.along(l.hubLength, hubStart, below)
	f.along(l.gap, back, above)
	f.along(l.overall, 0, below)
}

// spring draws a compression spring from x0 to the floor of a pocket that opens at mouth.
func (f *figure) spring(x0, mouth, floor, inner, outer float64) {
	const halfTurns = 9
	f.inset(plain, mouth, floor, inner, outer)
	var xr []float64
	for i := range halfTurns + 1 {
		xr = append(xr, mix(x0, floor, float64(i)/halfTurns), mix(inner, outer, 0.12+0.76*float64(i%2)))
	}
	f.detail(outlinePen, xr...)
}
