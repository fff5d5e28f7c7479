package sketch

// discLetters names a maker's cells for a single-disc clutch or brake.
type discLetters struct {
	disc, rotor, flange, thickness, spigot, circle, holes string
	// face is the length to the friction face, bearingFace the same for a magnet on a bearing.
	face, brakeFace, bearingFace, rotorLength, gap string
	hubLength, hubDiameter, screwCircle, screws    string
	// The seat and the bore of a hub on bearings.
	seat, seatBore string
	// The torque arm: how far it and its slot are from the axis, and their widths.
	arm, slotStart, armWidth, slotWidth string
	rotorBore, hubBore                  string
	keyways                             int
}

var (
	intorqDiscs = discLetters{
		disc: "d1", rotor: "d10", flange: "d2", thickness: "c?", spigot: "d3", circle: "d5", holes: "s",
		face: "b", brakeFace: "b", bearingFace: "l2?", rotorLength: "l1", gap: "s_LN",
		hubLength: "l", hubDiameter: "d8?", screwCircle: "d6?", screws: "s2", seat: "d13?", seatBore: "d12?",
		arm: "v?", slotStart: "u?", armWidth: "x?", slotWidth: "y?",
		rotorBore: "rotor_bore", hubBore: "hub_bore", keyways: 1,
	}
	goizperDiscs = discLetters{
		disc: "T", rotor: "U", flange: "F", spigot: "C", circle: "E", holes: "R",
		face: "H", brakeFace: "V", bearingFace: "E?", gap: "S",
		hubLength: "b", screwCircle: "P", screws: "M", seat: "Y?", seatBore: "X?", arm: "Q?", slotWidth: "R?",
		rotorBore: "rotor_bore", hubBore: "hub_bore",
	}
	ownDisc = discLetters{flange: ownDiameter, circle: ownBoltCircle}
)

type (
	fieldStyle    uint8
	armatureStyle uint8
)

const (
	flangeField fieldStyle = iota
	bearingField
	brakeField
)

const (
	bareArmature armatureStyle = iota
	outerHub
	innerHub
	bearingHub
)

// discForm is one way to combine magnet and armature.
type discForm struct {
	field    fieldStyle
	armature armatureStyle
	// overall is the cell for the whole length; plate is the armature's, for a form that has none.
	overall, plate string
}

func (f *figure) intorqDisc() {
	form := discForm{overall: "h"}
	switch f.build.Feature("armature") {
	case "hub":
		form = discForm{armature: outerHub, overall: "k"}
	case "inner-hub":
		form = discForm{armature: innerHub, overall: "i?"}
	case "bearing-hub":
		form = discForm{armature: bearingHub, overall: "k1"}
	}
	switch f.build.Feature("mounting") {
	case "bearing":
		form.field, form.overall = bearingField, [...]string{bareArmature: "h1", outerHub: "k2", bearingHub: "k3"}[form.armature]
	case "":
		form.field = brakeField
	}
	f.singleDisc(&intorqDiscs, &form)
}

var goizperDiscForms = [...]struct {
	name string
	discForm
}{
	{"4.60", discForm{flangeField, bareArmature, "a", ""}},
	{"4.61", discForm{flangeField, outerHub, "i", ""}},
	{"4.61A", discForm{flangeField, bearingHub, "L?", ""}},
	{"4.62", discForm{brakeField, bareArmature, "L1", ""}},
	{"4.63", discForm{brakeField, outerHub, "l1?", ""}},
	{"4.64", discForm{brakeField, innerHub, "n?", ""}},
	{"4.67", discForm{bearingField, bareArmature, "", "J?"}},
	{"4.68", discForm{bearingField, outerHub, "", "J?"}},
	{"4.68A", discForm{bearingField, bearingHub, "L?", ""}},
}

func (f *figure) goizperDisc() {
	for i := range goizperDiscForms {
		if form := &goizperDiscForms[i]; form.name == f.build.Form {
			f.singleDisc(&goizperDiscs, &form.discForm)
			return
		}
	}
	f.openPair(&goizperPair)
}

// flangedDisc sizes the disc of a magnet whose flange is the largest diameter.
// Where the catalogue gives no disc, it stays inside the bolt circle.
func (f *figure) flangedDisc(l *discLetters, widest *seat) *disc {
	rim := 0.86 * f.radius
	if circle := f.value(l.circle) / 2; circle > 0.75*f.radius && circle < f.radius {
		rim = 0.92 * circle
	}
	rim = greater(rim, mix(widest.reach, f.radius, 0.6))
	outer := f.radiusOr(l.disc, greater(rim/1.07, mix(widest.reach, rim, 0.88)))
	inner := f.radiusOr(l.spigot, around(widest, 0.52, outer).at(0.1))
	return &disc{band: band{inner, outer}, rim: f.radiusOr(l.rotor, rim), flange: f.radius}
}

// discSeats reads the bores of rotor and hub. An own series has one for both.
func (f *figure) discSeats(l *discLetters) (rotor, hub *seat) {
	return f.seat(l.rotorBore, l.keyways, f.room()), f.seat(l.hubBore, l.keyways, f.room())
}

func (f *figure) singleDisc(l *discLetters, form *discForm) {
	rotor, hub := f.discSeats(l)
	faceCell := [...]string{l.face, l.bearingFace, l.brakeFace}[form.field]
	face := f.valueOr(faceCell, 0.52*f.length)
	var d *disc
	if form.field == bearingField {
		d = &disc{band: around(rotor, 0.46, f.value(l.disc)/2), rim: f.radius}
		d.inner += d.play()
		f.torqueArm(l, d, f.bearingMagnet(d, rotor, face))
		f.diameters(l.rotor, left)
	} else {
		d = f.flangedDisc(l, rotor)
		d.thickness = f.valueOr(l.thickness, 0.1*face)
		if form.field == brakeField {
			f.brakeMagnet(d, face)
		} else {
			f.flangeMagnet(d, rotor, face-f.valueOr(l.rotorLength, 0.92*face), face)
			f.diameters(l.rotor, right)
		}
		f.along(l.thickness, 0, above)
		f.diameters(l.spigot+" "+l.flange, left)
	}
	front := face + f.valueOr(l.gap, 0.008*f.length)
	f.armatureAndHub(l, form.armature, d, hub, front)
	if form.field != bearingField {
		f.holes(l.circle, l.holes, 0, d.thickness)
	}
	f.diameters(l.disc, right)
	f.along(l.gap, face, above)
	f.along(faceCell, 0, below)
	f.along(form.plate, front, below)
	f.along(form.overall, 0, below)
}

func (f *figure) armatureAndHub(l *discLetters, style armatureStyle, d *disc, s *seat, front float64) {
	plate := lesser(0.11*d.outer, 0.45*(f.length-front))
	back, hubLength := front+plate, f.value(l.hubLength)
	switch {
	case style == bareArmature:
		back = f.length
	case style == outerHub && hubLength > 0:
		back = f.length - hubLength
	}
	f.armature(d, front, back)
	flange, shoulder := d.at(0.8), back+lesser(plate, 0.4*(f.length-back))
	hub := f.radiusOr(l.hubDiameter, lesser(around(s, 0.42, d.outer).inner, d.hubRadius()))
	switch style {
	case bareArmature:
		f.holes(l.screwCircle, l.screws, front, back)
	case outerHub:
		f.steps(falling, back, s.radius, f.length, hub, shoulder, flange)
		f.bore(s, back, f.length, right)
		f.diameters(l.hubDiameter, right)
		f.along(l.hubLength, back, below)
	case innerHub:
		start := f.length - hubLength
		f.steps(falling, start, s.radius, f.length, flange, back, hub)
		f.bore(s, start, f.length, right)
		f.along(l.hubLength, start, above)
	case bearingHub:
		b := band{f.value(l.seatBore) / 2, f.value(l.seat) / 2}
		race, width := b.at(0.62), 0.36*(f.length-back)
		f.steps(falling, back, race, f.length, b.outer, shoulder, flange)
		f.bearing(back, back+width, b.inner, race)
		f.bearing(f.length-width, f.length, b.inner, race)
		f.diameters(l.seatBore+" "+l.seat, right)
	}
}

// torqueArm is the slotted tab that keeps a magnet on a bearing from turning.
func (f *figure) torqueArm(l *discLetters, d *disc, x float64) {
	tip, slot := f.value(l.arm), f.value(l.slotWidth)/2
	root, half := f.valueOr(l.slotStart, mix(d.rim, tip, 0.25)), f.radiusOr(l.armWidth, 2.4*slot)
	back := x - 0.045*d.outer
	f.inset(rising, back, x, d.at(0.58), root)
	f.inset(plain, back, x, root, tip)
	f.lug(x, -half, 0, -half, tip, -slot, tip, -slot, root, slot, root, slot, tip, half, tip, half, 0)
	f.inEndView(l.slotWidth, -slot, above)
	f.inEndView(l.armWidth, -half, above)
	f.inEndView(l.slotStart, 0, right)
	f.inEndView(l.arm, 0, left)
}

// pairLetters names the cells of a clutch and brake without a housing.
type pairLetters struct {
	discLetters
	overall string
}

var (
	intorqPair = pairLetters{discLetters{
		flange: "d2", spigot: "d3", circle: "d4", face: "b", brakeFace: "b1", gap: "s_LN", rotorBore: "rotor_bore", hubBore: "hub_bore",
	}, "k1?"}
	goizperPair = pairLetters{discLetters{
		flange: "F", spigot: "C", circle: "E", holes: "R", face: "H", brakeFace: "V?", gap: "S", rotorBore: "rotor_bore", hubBore: "hub_bore",
	}, "N?"}
	ownPair = pairLetters{discLetters{flange: ownDiameter, circle: ownBoltCircle}, ownLength}
)

func (f *figure) openPair(l *pairLetters) {
	rotor, hub := f.discSeats(&l.discLetters)
	if l == &intorqPair {
		// The catalogue does not say which of its two bores is the rotor's.
		rotor.letter, hub.letter = rotor.letter+"?", hub.letter+"?"
	}
	d := f.flangedDisc(&l.discLetters, rotor)
	clutch, brake := f.valueOr(l.face, 0.43*f.length), f.valueOr(l.brakeFace, 0.32*f.length)
	d.thickness = 0.1 * clutch
	f.pair(d, rotor, hub, clutch, brake, f.valueOr(l.gap, 0.005*f.length), f.length)
	f.holes(l.circle, l.holes, f.length-d.thickness, f.length)
	f.diameters(l.spigot, right)
	f.diameters(l.flange, left)
	f.along(l.gap, clutch, above)
	f.along(l.face, 0, below)
	f.along(l.brakeFace, f.length-brake, below)
	f.along(l.overall, 0, below)
}
