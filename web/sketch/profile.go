package sketch

import "github.com/torqfit/torqfit/catalog"

// The cells of a distributor's own series.
const (
	ownDiameter   = "D"
	ownLength     = "L"
	ownBoltCircle = "bolt_circle"
)

// newFigure runs the part's profile. A part without one is drawn by its kind.
func newFigure(b *catalog.Build, o *Options) *figure {
	f := &figure{build: b, options: o, radius: b.OuterDiameter / 2, length: b.Length.Value, direction: 1}
	// A label needs its edge, so a stand-in for a senseless size is never labelled.
	if !(f.radius > 0.1 && f.radius < 1e5) {
		f.radius = 50
	}
	if !(f.length > 0.1 && f.length < 1e5) {
		f.length = f.radius
	}
	switch b.Profile {
	case "intorq-clutch", "intorq-brake":
		f.intorqDisc()
	case "goizper-disc":
		f.goizperDisc()
	case "intorq-open":
		f.openPair(&intorqPair)
	case "intorq-housed":
		f.intorqHoused()
	case "pole-face":
		f.poleFace()
	case "multi-plate":
		f.multiPlate(goizperPlates(b.Form))
	case "toothed":
		f.toothed(goizperTeeth(b.Form))
	case "spring-brake":
		f.springBrake(&goizperSpring)
	case "isc":
		f.singleCone("l", "l3")
	case "isb", "ish":
		f.doubleCone()
	case "isr":
		f.shrinkDisc("l2", "l")
	case "iss":
		f.twoPartShrinkDisc()
	case "isp":
		f.clampingFlange("H2?", "C?")
	case "isk":
		f.coupling("l2", "l")
	default:
		f.byKind()
	}
	return f
}

func (f *figure) byKind() {
	switch f.build.Series.Kind {
	case catalog.SingleDiscBrake:
		f.singleDisc(&ownDisc, &discForm{field: brakeField, armature: outerHub, overall: ownLength})
	case catalog.MultiPlateClutch, catalog.MultiPlateBrake:
		f.multiPlate(&plateForm{overall: ownLength, circle: ownBoltCircle})
	case catalog.PoleFaceClutch:
		f.ownPoleFace()
	case catalog.ToothedClutch:
		f.toothed(&toothForm{overall: ownLength, circle: ownBoltCircle})
	case catalog.SpringBrake:
		f.springBrake(&ownSpring)
	case catalog.HousedClutchBrake:
		f.ownHoused()
	case catalog.OpenClutchBrake:
		f.openPair(&ownPair)
	case catalog.ClampingSet:
		f.singleCone(ownLength, "")
	case catalog.ShrinkDisc:
		f.shrinkDisc(ownLength, "")
	case catalog.ClampingFlange:
		f.clampingFlange(ownLength, ownBoltCircle)
	case catalog.ShaftCoupling:
		f.coupling(ownLength, "")
	default:
		f.singleDisc(&ownDisc, &discForm{field: flangeField, armature: outerHub, overall: ownLength})
	}
}
