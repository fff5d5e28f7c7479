package engine

const (
	goizperFloor     = 1.5
	joulesPerCalorie = 4.1868
	// slowEngagement is our reading, in rpm, of "at low revolutions".
	slowEngagement = 20
)

// goizper applies Goizper's method to its friction clutches and brakes.
func (a *assessor) goizper() {
	a.noteMissingRise(a.checkTorque("goizper_sizing", goizperFloor))
	a.checkSpeed()
	a.goizperHeat()
	a.checkSurroundings()
}

// plateLimits gives the low end of Goizper's ranges: cal/cm² per switch and kcal/cm² per hour.
// Oil is taken as splash lubrication.
func plateLimits(plates string, wet bool) (perSwitch, perHour float64) {
	switch {
	case plates == "lining":
		return 50, 1
	case plates == "sintered" && wet:
		return 25, 1
	case plates == "sintered":
		return 25, 0.4
	}
	return 6, 0.4
}

func (a *assessor) goizperHeat() {
	c, work := a.beginHeat("goizper_heat", a.part.Torque.Value)
	if c == nil {
		return
	}
	perSwitch, perHour := plateLimits(a.part.Series.Plates, a.wet())
	calories, rate := work.Value/joulesPerCalorie, or(a.duty.SwitchesPerHour, 0)
	area := c.step(Quantity{"A_req", max(calories/perSwitch, calories/1000*rate/perHour), Cm2},
		"max({0} / (4.1868 · {1}); {0} · {2} / (4186.8 · {3}))",
		work, Quantity{"q_1", perSwitch, ""}, Quantity{"S_h", rate, PerHour}, Quantity{"q_h", perHour, ""})
	a.value("friction_area_needed_cm2", area.Value)
	if given := a.duty.FrictionAreaCm2; given == nil {
		c.find(Unchecked, "area_unknown", area)
	} else if c.Demand, c.Limit = area, (Quantity{"A", *given, Cm2}); area.Value > *given {
		c.find(Fail, "area_over", area, c.Limit)
	} else {
		c.find(Pass, "area_ok", area, c.Limit)
	}
	if a.duty.SwitchesPerHour == nil {
		c.find(Unchecked, "area_needs_rate")
	}
}

// toothed applies Goizper's rule for toothed clutches, which must not slip.
func (a *assessor) toothed() {
	a.checkTorque("goizper_sizing", goizperFloor).find(Pass, "teeth_peak")
	a.checkSpeed()
	c := a.begin("engagement", "goizper_teeth")
	c.Demand, c.Limit = Quantity{"Δn", a.actions[0].slip, RPM}, Quantity{"Δn_max", slowEngagement, RPM}
	switch slip := c.Demand.Value; {
	case slip == 0:
		c.find(Pass, "engagement_ok")
	case slip <= slowEngagement:
		c.find(Caution, "engagement_slow", c.Demand, c.Limit)
	default:
		c.find(Fail, "engagement_over", c.Demand)
	}
	a.checkSurroundings()
}
