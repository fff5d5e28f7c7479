package sketch

import (
	"strconv"

	"github.com/torqfit/torqfit/catalog"
)

// specimen is one thing to draw.
type specimen struct {
	name    string
	build   catalog.Build
	options Options
}

func text(mm float64) string { return strconv.FormatFloat(mm, 'f', -1, 64) }

// extreme sets every bore and flange to its smallest or largest, and goes through the other options with them.
func extreme(p *catalog.Part, largest bool) catalog.Build {
	choices := map[string]string{}
	for _, o := range p.Options() {
		switch {
		case o.Bore != nil && o.Bore.Known():
			low, high := o.Bore.Span()
			if choices[o.Key] = text(low); largest {
				choices[o.Key] = text(high)
			} else if o.Bore.Pilot > 0 {
				choices[o.Key] = catalog.Pilot
			}
		case o.Bore != nil && largest:
			choices[o.Key] = "40"
		case len(o.Values) > 1 && largest:
			choices[o.Key] = o.Values[1].Text
		case o.Key == "terminal_box":
			choices[o.Key] = "top"
		}
	}
	return p.Configure(0, choices)
}

func variants(p *catalog.Part) []specimen {
	return []specimen{
		{p.ID, p.Configure(0, nil), Options{}},
		{p.ID + " smallest", extreme(p, false), Options{DecimalComma: true}},
		{p.ID + " largest in inches", extreme(p, true), Options{
			Inch: true, HubOuterMM: 1.6 * p.OuterDiameter, HubLengthMM: 1.3 * p.Length.Value, ShaftBoreMM: 0.1 * p.OuterDiameter,
		}},
	}
}

var kinds = []catalog.Kind{
	catalog.SingleDiscClutch, catalog.MultiPlateClutch, catalog.PoleFaceClutch, catalog.ToothedClutch,
	catalog.SingleDiscBrake, catalog.MultiPlateBrake, catalog.SpringBrake, catalog.HousedClutchBrake,
	catalog.OpenClutchBrake, catalog.ClampingSet, catalog.ShrinkDisc, catalog.ClampingFlange, catalog.ShaftCoupling,
}

// ownBuild stands for a part of a distributor's own series.
func ownBuild(kind catalog.Kind, diameter, length, bore, boltCircle float64) catalog.Build {
	p := &catalog.Part{
		ID: "own " + string(kind), Series: &catalog.Series{Maker: "Acme", Kind: kind, Job: kind.Job(), Own: true},
		OuterDiameter: diameter, Length: catalog.Rating{Value: length, Cautious: length}, BoltCircle: boltCircle,
		Bores: []catalog.Bore{{Key: "bore", Letter: "d", Standard: []float64{bore}}},
	}
	b := p.Configure(bore, nil)
	add := func(name string, mm float64) {
		b.Cells = append(b.Cells, catalog.Cell{Column: &catalog.Column{Name: name, Unit: "mm"}, Entries: []catalog.Entry{{Text: text(mm), Number: mm}}})
	}
	add("D", diameter)
	add("L", length)
	if boltCircle > 0 {
		add("bolt_circle", boltCircle)
	}
	switch kind {
	case catalog.ClampingSet:
		p.Clamp = &catalog.Clamp{HubBore: diameter, BearingLength: length / 2, Width: length}
		add("l1", length/2)
	case catalog.ShrinkDisc:
		p.Clamp = &catalog.Clamp{HubSeat: mix(bore, diameter, 0.25)}
		add("d_N", p.Clamp.HubSeat)
	}
	return b
}

func ownSpecimens() (all []specimen) {
	for _, kind := range kinds {
		length := 60.0
		if kind == catalog.HousedClutchBrake {
			length = 260
		}
		b := ownBuild(kind, 140, length, 35, 120)
		all = append(all, specimen{name: b.ID, build: b})
	}
	return all
}
