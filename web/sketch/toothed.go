package sketch

// toothForm names the cells of a toothed clutch that differ between series.
type toothForm struct{ overall, circle string }

func goizperTeeth(form string) *toothForm {
	switch form {
	case "4.41":
		return &toothForm{"T", "B"}
	case "4.42":
		return &toothForm{"M", "B"}
	}
	return &toothForm{"L", "B"}
}

// toothed draws the clutch released, with the tips of its teeth a gap apart.
func (f *figure) toothed(form *toothForm) {
	length := f.length
	keyways, _ := f.cell("keyways")
	s := f.seat("", keyways.Count, f.room())
	b := around(s, 0.4, f.radius)
	face, gap := 0.58*length, f.valueOr("S", 0.008*length)
	if f.build.Series.SlipRing {
		f.turningMagnet(s, b, "", 0.16*length, face)
	} else {
		f.standingMagnet(s, b, face)
	}
	f.bore(s, 0, face, left)

	depth, crown := lesser(0.06*length, 0.06*b.outer), b.at(0.86)
	tips, root := face+depth, face+2*depth+gap
	f.ring(plain, face, root, crown, b.outer)
	f.inset(plain, tips, tips+gap, crown, b.outer)
	f.teeth(face, tips, 0)
	f.teeth(root, tips+gap, 1)

	spigot, back := f.radiusOr("C", b.at(0.15)), 0.8*length
	f.steps(falling, face+depth+2*gap, mix(spigot, crown, 0.12), back, b.outer, root, crown-b.play())
	f.ring(rising, back, length, spigot, b.at(0.86))
	f.holes(form.circle, "screws", back, length)
	if pins, _ := f.cell("pins"); pins.Count > 0 {
		f.addPattern(&pattern{style: drilled, circle: f.value(form.circle) / 2, size: pins.Number, count: pins.Count, turn: 30}, "pins", pins.Count)
	}
	f.along("S?", tips, above)
	f.along(form.overall, 0, below)
	f.diameters("D", left)
	f.diameters("C?", right)
}

// teeth shows a crown from outside, its pitch foreshortened towards the rim.
// A phase of 1 puts its teeth opposite the other crown's spaces.
func (f *figure) teeth(root, tip float64, phase int) {
	const flanks = 16
	flat := 0.22
	if f.choice("tooth_form") == "triangular" {
		flat = 0
	}
	var line []point
	for i := range flanks + 1 {
		x := [2]float64{root, tip}[(i+phase)%2]
		for _, at := range [2]float64{greater(float64(i)-flat, 0), lesser(float64(i)+flat, flanks)} {
			line = append(line, point{x, -polar(f.radius, 90*at/flanks).y})
		}
	}
	f.around.add(outlinePen, line...)
}
