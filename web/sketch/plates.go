package sketch

import "github.com/torqfit/torqfit/catalog"

// plateForm names the cells of a multi-plate clutch or brake.
type plateForm struct {
	overall, circle, holes, spigot, slipRing string
	// A form with a gap has its armature at the magnet, so the flux does not cross the plates.
	gap string
}

func goizperPlates(form string) *plateForm {
	p := &plateForm{overall: "L"}
	if form[len(form)-1] == 'B' {
		form, p.overall = form[:len(form)-1], "L1?"
	}
	switch form {
	case "4.03":
		p.circle, p.holes = "F?", "R?"
	case "4.05":
		p.circle, p.holes, p.slipRing = "E?", "R?", "K?"
	case "4.50":
		p.slipRing, p.gap = "K?", "S"
	case "4.53":
		p.circle, p.spigot, p.gap = "E?", "F?", "S"
	}
	return p
}

// multiPlate puts the magnet at the right, so that the end view shows its mounting face.
func (f *figure) multiPlate(form *plateForm) {
	length := f.length
	f.from(length, -1)
	room := f.room()
	if form.slipRing != "" && form.holes != "" {
		room = f.value(form.circle)/2 - f.value(form.holes)
	}
	s := f.seat("", 0, room)
	b := around(s, 0.3, f.radius)
	brake, face := f.build.Series.Kind == catalog.MultiPlateBrake, 0.44*length
	hubStart := face
	switch {
	case brake:
		hubStart = 0.2 * length
		f.ring(rising, 0, face, f.radiusOr(form.spigot, b.at(0.1)), b.outer)
		f.coil(0.2*length, face, band{b.at(0.1), b.at(0.9)})
	case f.build.Series.SlipRing:
		f.turningMagnet(s, b, form.slipRing, 0.2*length, face)
	default:
		f.standingMagnet(s, b, face)
	}
	f.platePack(form, s, b, brake, hubStart, face)
	f.holes(form.circle, form.holes, 0, 0.15*length)
	f.dimensionSeat(s, right)
	f.diameters(form.spigot+" D", left)
	f.along(form.overall, 0, below)
}

// turningMagnet is keyed to the shaft and fed through a slip ring.
func (f *figure) turningMagnet(s *seat, b band, slipRing string, coilStart, face float64) {
	width, step := f.valueOr(slipRing, 0.4*face), b.at(0.88)
	f.steps(rising, 0, s.radius, face, b.outer, width+0.12*face, step)
	f.slipRing(0, width, step, b.outer)
	f.inset(winding, coilStart, face, b.at(0.3), b.at(0.74))
	f.along(slipRing, 0, above)
}

// standingMagnet rides on a bearing, inside a rotor that carries the flux to its face.
func (f *figure) standingMagnet(s *seat, b band, face float64) {
	web, race, rim := 0.82*face, b.at(0.3), b.at(0.88)
	end, inside := web-lesser(b.play(), 0.05*face), rim-b.play()
	f.steps(falling, 0, race, 0.45*face, b.at(0.06), end, inside, 0.3*face, b.outer)
	f.bearing(0.04*face, 0.45*face, b.inner, race)
	f.inset(winding, 0.25*face, end, b.at(0.42), b.at(0.72))
	f.steps(rising, 0, s.radius, face, b.outer, 0.38*face, rim, web, b.inner)
}

// platePack draws the hub, the plates that it and the outer carrier hold in turn, and the armature.
func (f *figure) platePack(form *plateForm, s *seat, b band, brake bool, hubStart, face float64) {
	const plates = 7
	length, carrier := f.length, b.at(0.88)
	first, last, end := face, mix(face, length, 0.58), mix(face, length, 0.8)
	if gap := f.value(form.gap); gap > 0 {
		first, last = mix(face, length, 0.2), mix(face, length, 0.68)
		f.ring(falling, face+gap, first, b.at(0.06), b.at(0.82))
		f.along(form.gap, face, above)
	}
	f.ring(falling, hubStart, mix(end, length, 0.4), s.radius, b.inner)
	for i := range plates {
		x0, x1 := mix(first, last, float64(i)/plates), mix(first, last, float64(i+1)/plates)
		if i%2 == 0 {
			f.ring(lining, x0, x1, b.at(0.12), carrier)
		} else {
			f.ring(falling, x0, x1, b.inner, b.at(0.76))
		}
	}
	f.ring(rising, last, end, b.inner, b.at(0.8))
	if brake {
		f.ring(falling, face, length, carrier, b.outer)
		return
	}
	f.steps(falling, mix(face, first, 0.5)+0.025*length, carrier, mix(end, length, 0.25), b.at(0.12), length, b.outer)
}
