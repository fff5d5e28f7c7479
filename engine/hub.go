package engine

import (
	"math"

	"github.com/torqfit/torqfit/catalog"
)

// longHubFactor is INKOMA's C for a hub twice as long as the set, and our floor for l1/L_x.
const longHubFactor = 0.6

// checkHub sizes the hub around a set that sits inside it.
func (a *assessor) checkHub() {
	d, set := a.duty, a.part.Clamp
	c, bore := a.begin("hub", "inkoma_hub"), Quantity{"D", set.HubBore, MM}
	outer := Quantity{"d_N", or(d.HubOuterMM, 0), MM}
	if d.HubLengthMM != nil && *d.HubLengthMM < set.BearingLength {
		c.find(Fail, "hub_short", Quantity{"", *d.HubLengthMM, MM}, Quantity{"", set.BearingLength, MM})
	}
	if d.HubOuterMM != nil && outer.Value <= bore.Value {
		c.find(Fail, "hub_within_bore", outer, bore)
	}
	switch {
	case set.HubPressure.Value == 0:
		c.find(Unchecked, "hub_pressure_unknown")
		return
	case d.HubYieldMPa == nil:
		c.find(Unchecked, "hub_needs_yield", Quantity{"", set.HubPressure.Value, MPa})
		return
	}
	pressure, yield := Quantity{"p_N", set.HubPressure.Value, MPa}, Quantity{"σ_0.2", *d.HubYieldMPa, MPa}
	r := c.step(Quantity{"r", a.hubLoad(pressure.Value), ""}, "{0} · {1} / {2}", pressure, Quantity{"C", a.hubWidthFactor(), ""}, yield)
	if r.Value >= 1 {
		c.find(Fail, "hub_too_soft", yield, pressure)
		return
	}
	least := c.step(Quantity{"d_Nmin", bore.Value * hoopRatio(r.Value), MM}, "{0} · √((1 + {1}) / (1 − {1}))", bore, r)
	a.value("hub_min_mm", least.Value)
	recommended, cautious := a.recommendedHub(c, pressure), a.recommendedHub(&Check{}, Quantity{"", set.HubPressure.Cautious, MPa})
	a.value("hub_recommended_mm", recommended.Value)
	if !math.IsInf(recommended.Value, 1) {
		a.hubDiameter = recommended.Value
	}
	if d.HubOuterMM != nil && !c.compare(least, outer) {
		return
	}
	switch {
	case math.IsInf(recommended.Value, 1):
		c.find(Caution, "hub_yields", least)
	case d.HubOuterMM != nil && outer.Value < recommended.Value:
		c.find(Caution, "hub_marginal", recommended)
	case math.IsInf(cautious.Value, 1) || d.HubOuterMM != nil && outer.Value < cautious.Value:
		c.find(Caution, "doubtful_rating", Quantity{"", set.HubPressure.Cautious, MPa})
	case d.HubOuterMM == nil:
		c.find(Pass, "hub_needs", least, recommended)
		if set.HubPressure.Doubtful() {
			c.find(Pass, "hub_for_doubt", Quantity{"", set.HubPressure.Cautious, MPa}, cautious)
		}
	}
}

// hubWidthFactor is C: 1 for a hub as long as the set or of unknown length, falling to 0.6 at twice that.
func (a *assessor) hubWidthFactor() float64 {
	width := a.part.Clamp.Width
	excess := min(max(or(a.duty.HubLengthMM, width)/width-1, 0), 1)
	return 1 - (1-longHubFactor)*excess
}

func (a *assessor) hubLoad(pressure float64) float64 {
	return pressure * a.hubWidthFactor() / *a.duty.HubYieldMPa
}

// recommendedHub keeps the von Mises stress below yield and, for ISC, meets the
// maker's hub stress formula with S_o = 0. It is infinite where no diameter does.
func (a *assessor) recommendedHub(c *Check, pressure Quantity) Quantity {
	set := a.part.Clamp
	bore, r := Quantity{"D", set.HubBore, MM}, Quantity{"r", a.hubLoad(pressure.Value), ""}
	none := Quantity{"d_Nrec", math.Inf(1), MM}
	if 3*r.Value*r.Value >= 1 {
		return none
	}
	recommended := c.step(Quantity{"d_Nrec", bore.Value * vonMisesRatio(r.Value), MM}, "{0} · √((1 − {1}²) / (1 − {1} · √(4 − 3 · {1}²)))", bore, r)
	if a.part.Series.Method != catalog.MethodInkomaISC {
		return recommended
	}
	yield := Quantity{"σ_0.2", *a.duty.HubYieldMPa, MPa}
	bearing := Quantity{"l_1/L_x", max(set.BearingLength/or(a.duty.HubLengthMM, set.BearingLength), longHubFactor), ""}
	room := 1 - 1.35*pressure.Value*bearing.Value/(0.8*yield.Value)
	if room <= 0 {
		return none
	}
	return c.step(Quantity{"d_Nrec", max(recommended.Value, bore.Value/room), MM}, "max({0}; {1} / (1 − 1.35 · {2} · {3} / (0.8 · {4})))",
		recommended, bore, pressure, bearing, yield)
}

// checkHubSeat is for a disc that sits outside the hub, where the hub formulas do not apply.
func (a *assessor) checkHubSeat() {
	c, seat := a.begin("hub", "table"), Quantity{"d_N", a.part.Clamp.HubSeat, MM}
	switch outer := a.duty.HubOuterMM; {
	case outer == nil:
		c.find(Unchecked, "seat_needed", seat)
	case catalog.SameDiameter(*outer, seat.Value):
		c.find(Pass, "seat_ok", seat)
	default:
		c.find(Fail, "seat_wrong", seat, Quantity{"", *outer, MM})
	}
}
