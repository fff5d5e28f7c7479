package sketch

// poleFace draws Mönninghoff's type 450. The flange form has no hub of its
// own: its rotor is centred on d10 and screwed to the user's.
func (f *figure) poleFace() {
	body, spigot := f.value("D")/2, f.value("d1")/2
	d := &disc{band: band{spigot, body}, rim: body, flange: f.radius, poleFace: true}
	gap := f.value("l4")
	face := f.length - 0.2*body
	if f.build.Feature("mounting") == "bearing" {
		f.bearingMagnet(d, f.seat("", 1, 0.9*f.value("d8")/2), face)
		f.along("L", 0, below)
	} else {
		d.thickness = 0.1 * face
		f.flangeMagnet(d, plainSeat(f.value("d10")/2), 0.6*face, face)
		pitch, _ := f.cell("d14_pitch")
		f.countedHoles("d14?", "d15?", pitch.Count, 0, d.thickness)
		f.diameters("d10? D1?", left)
		f.along("L1", 0, below)
	}
	f.poleArmature(d, face+gap)
	f.along("l4", face, above)
	f.diameters("d1? D", right)
	for _, circle := range [...]string{"d6", "d2", "d5", "d8"} {
		f.pitchCircle(circle+"?", circle+"_pitch")
	}
}

func (f *figure) ownPoleFace() {
	s := f.seat("", 0, f.room())
	d, face := f.flangedDisc(&ownDisc, s), 0.74*f.length
	d.poleFace, d.outer, d.thickness = true, d.rim, 0.1*face
	f.flangeMagnet(d, s, 0.08*face, face)
	f.poleArmature(d, 1.01*face)
	f.diameters(ownDiameter, left)
	f.along(ownLength, 0, below)
	f.boltCircle(ownBoltCircle)
}

// poleArmature has its slots between the rotor's, and a ring behind its spring that takes the user's part.
func (f *figure) poleArmature(d *disc, front float64) {
	back, spring := mix(front, f.length, 0.48), mix(front, f.length, 0.55)
	f.ring(rising, front, back, d.inner, d.outer)
	f.poleSlots(d, front, back, 0.33)
	f.ring(sheetMetal, back, spring, d.at(0.1), d.at(0.9))
	f.ring(falling, spring, f.length, d.inner, d.outer)
}
