package engine

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/sorted"
)

// checkBore holds the shaft against the part's first seat, and warns if a second seat does not take it.
func (a *assessor) checkBore() {
	if a.duty.ShaftMM == nil {
		return
	}
	c, shaft := a.begin("bore", "table"), Quantity{"d", *a.duty.ShaftMM, MM}
	if len(a.part.Bores) == 0 {
		c.find(Unchecked, "no_hub", shaft)
		return
	}
	bore := &a.part.Bores[0]
	offered, onRequest := bore.Takes(shaft.Value)
	switch {
	case !bore.Known():
		c.find(Unchecked, "bore_unknown", shaft)
	case !offered:
		a.findBores(c, Fail, "bore_not_listed", "bore_out_of_range", shaft, bore)
		return
	case onRequest:
		c.find(Caution, "bore_on_request", shaft)
	default:
		c.find(Pass, "bore_ok", shaft)
	}
	for i := range a.part.Bores {
		seat := &a.part.Bores[i]
		offered, onRequest := seat.Takes(shaft.Value)
		switch {
		case offered && seat.Min.Doubtful() && shaft.Value < seat.Min.Cautious:
			c.find(Caution, "doubtful_rating", Quantity{"", seat.Min.Cautious, MM})
		case i > 0 && !offered:
			a.findBores(c, Caution, "hub_bore_not_listed", "hub_bore_out_of_range", shaft, seat)
		case i > 0 && onRequest && c.Status == Pass:
			c.find(Caution, "bore_on_request", shaft)
		}
	}
}

// findBores states a finding with the bores that the seat does take.
func (a *assessor) findBores(c *Check, status Status, listed, ranged string, shaft Quantity, bore *catalog.Bore) {
	if !a.explain {
		c.find(status, "")
		return
	}
	smallest, largest := bore.Span()
	reason, diameters := ranged, []float64{smallest, largest}
	if bore.Max == 0 {
		reason, diameters = listed, sorted.Copy(slices.Concat(bore.Standard, bore.OnRequest))
	} else if smallest == largest {
		reason, diameters = listed, diameters[:1]
	}
	figures := []Quantity{shaft}
	for _, d := range diameters {
		figures = append(figures, Quantity{"", d, MM})
	}
	c.find(status, reason, figures...)
}

// checkSpace holds the part's outline against the duty's limits.
func (a *assessor) checkSpace(b *catalog.Build) {
	diameter, length := a.part.OuterDiameter, a.part.Length
	if b != nil {
		diameter, length = b.OuterDiameter, b.Length
	} else if a.duty.MaxLengthMM != nil {
		length = a.part.LengthOn(a.duty.Shaft())
	}
	if limit := a.duty.MaxDiameterMM; limit != nil {
		c := a.begin("diameter", "table")
		if c.compare(Quantity{"D", diameter, MM}, Quantity{"D_max", *limit, MM}) && a.part.Reach > *limit {
			c.find(Caution, "sticks_out", Quantity{"", a.part.Reach, MM})
		}
		if hub := max(a.hubDiameter, or(a.duty.HubOuterMM, 0)); a.part.Series.Kind == catalog.ClampingSet && hub > *limit {
			c.find(Caution, "hub_sticks_out", Quantity{"", hub, MM})
		}
	}
	if limit := a.duty.MaxLengthMM; limit != nil {
		c := a.begin("length", "table")
		switch {
		case !c.compare(Quantity{"L", length.Value, MM}, Quantity{"L_max", *limit, MM}):
		case length.Cautious > *limit:
			c.find(Caution, "doubtful_length", Quantity{"", length.Cautious, MM})
		case a.part.ProbableLength:
			c.find(Caution, "probable_length")
		}
	}
}
