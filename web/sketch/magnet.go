package sketch

// band is a stretch of radius. Schematic sizes are shares of it, so they stay
// in order whatever the bore leaves of the part.
type band struct{ inner, outer float64 }

func (b band) at(share float64) float64 { return mix(b.inner, b.outer, share) }

// play is the running clearance, wide enough to be seen.
func (b band) play() float64 { return 0.045 * (b.outer - b.inner) }

// around gives the band outside a hub that is at least a share of the outer radius.
func around(s *seat, share, outer float64) band {
	return band{greater(share*outer, mix(s.reach, outer, 0.16)), outer}
}

// bearing draws a ball bearing.
func (f *figure) bearing(x0, x1, inner, outer float64) {
	f.ring(plain, x0, x1, inner, outer)
	x, r := (x0+x1)/2, (inner+outer)/2
	ball := lesser(0.3*(outer-inner), 0.38*(x1-x0))
	f.details.circle(outlinePen, point{f.x(x), r}, ball)
	f.thread(x0, x-0.8*ball, r, 0.6*ball)
	f.thread(x+0.8*ball, x1, r, 0.6*ball)
}

// disc is the radial build of a single-disc clutch or brake. Its band is that of the friction face.
type disc struct {
	band
	// rim is the rotor's outer radius. The magnet's flange reaches to flange and is thickness thick.
	rim, flange, thickness float64
	// poleFace parts run steel on steel, with slots between their poles.
	poleFace bool
}

func (d *disc) hubRadius() float64 { return d.inner - d.play() }

// magnetRadius is that of a clutch's magnet, which runs inside the rotor's rim.
func (d *disc) magnetRadius() float64 { return d.rimInside() - d.play() }
func (d *disc) rimInside() float64    { return d.rim - 3.4*d.play() }

// brakeMagnet has the friction lining in its own face.
func (f *figure) brakeMagnet(d *disc, face float64) {
	f.steps(rising, 0, d.inner, face, d.outer, d.thickness, d.flange)
	f.inset(winding, 0.28*face, 0.8*face, d.at(0.2), d.at(0.8))
	f.inset(lining, 0.8*face, face, d.at(0.2), d.at(0.8))
}

// flangeMagnet stands still on its flange, inside a rotor that is keyed to the shaft.
func (f *figure) flangeMagnet(d *disc, s *seat, hubStart, face float64) {
	web := 0.8 * face
	end := web - lesser(d.play(), 0.05*face)
	f.steps(rising, 0, d.inner, end, d.magnetRadius(), d.thickness, d.flange)
	f.coil(0.22*face, end, band{d.inner, d.magnetRadius()})
	f.rotor(d, s, hubStart, 0.4*face, web, face)
}

// bearingMagnet rides on the rotor's hub. It gives the x at which its neck ends.
func (f *figure) bearingMagnet(d *disc, s *seat, face float64) (neck float64) {
	neck, web := 0.36*face, 0.87*face
	end, race := web-lesser(d.play(), 0.03*face), d.at(0.4)
	f.steps(rising, 0, race, 0.3*face, d.inner, end, d.magnetRadius(), neck, d.at(0.58))
	f.bearing(0.03*face, 0.3*face, d.hubRadius(), race)
	f.coil(0.48*face, end, band{d.inner, d.magnetRadius()})
	f.rotor(d, s, 0, 0.58*face, web, face)
	return neck
}

// coil winds a magnet that fills a band.
func (f *figure) coil(x0, x1 float64, b band) { f.inset(winding, x0, x1, b.at(0.2), b.at(0.8)) }

func (f *figure) rotor(d *disc, s *seat, hubStart, rimStart, web, face float64) {
	f.steps(falling, hubStart, s.radius, face, d.rim, rimStart, d.rimInside(), web, d.hubRadius())
	if d.poleFace {
		f.poleSlots(d, web, face, 0.2)
	} else {
		f.inset(lining, mix(web, face, 0.45), face, d.at(0.25), d.at(0.75))
	}
	f.bore(s, hubStart, face, left)
}

// poleSlots are the non-magnetic rings that make the flux cross the friction face again and again.
func (f *figure) poleSlots(d *disc, x0, x1, first float64) {
	for share := first; share < 0.8; share += 0.26 {
		f.inset(lining, x0, x1, d.at(share), d.at(share+0.06))
	}
}

// armature draws the plate from its friction face to the back of its flat spring.
func (f *figure) armature(d *disc, face, back float64) {
	spring := mix(face, back, 0.84)
	f.ring(rising, face, spring, d.inner, d.outer)
	f.ring(sheetMetal, spring, back, d.at(0.18), d.at(0.8))
}

// pair draws a clutch and a brake, face to face, with one hub between their
// armatures. It runs from x = 0 to length.
func (f *figure) pair(d *disc, rotor, hub *seat, clutchFace, brakeLength, gap, length float64) {
	f.flangeMagnet(d, rotor, 0.08*clutchFace, clutchFace)
	first, last := clutchFace+gap, length-brakeLength-gap
	start, end, hubEnd := mix(first, last, 0.32), mix(first, last, 0.68), length-0.25*brakeLength
	f.armature(d, first, start)
	f.steps(falling, start, hub.radius, hubEnd, d.hubRadius(), end, d.at(0.8))
	f.bore(hub, start, hubEnd, right)
	origin := f.origin
	f.from(origin+length, -1)
	f.armature(d, brakeLength+gap, length-end)
	f.brakeMagnet(d, brakeLength)
	f.from(origin, 1)
}

// slipRing feeds a coil that turns. It lies in a step of the magnet, on its insulation.
func (f *figure) slipRing(x0, x1, step, outer float64) {
	insulation := mix(step, outer, 0.3)
	f.ring(sheetMetal, x0, x1, step, insulation)
	f.ring(falling, x0, x1, insulation, outer)
}
