package engine

import "github.com/torqfit/torqfit/catalog"

const (
	intorqFloor = 2
	// borrowedShare is how much of the borrowed heat limit the maker's 14.800 example proves.
	borrowedShare = 0.53
	// shaftInertiaShare allows for the 14.800's output shaft, whose inertia is not printed.
	shaftInertiaShare = 0.25
)

// intorq applies INTORQ's method: 14.105, 14.115, 14.800 and 14.137.
func (a *assessor) intorq() {
	torque := a.checkTorque("intorq_sizing", intorqFloor)
	a.noteMissingRise(torque)
	housed := a.part.Series.Kind == catalog.HousedClutchBrake
	if housed && torque.Status != Fail {
		a.allowForOutputShaft(torque)
	}
	a.checkSpeed()
	a.intorqHeat()
	if housed {
		a.checkRadial()
	}
	a.checkSurroundings()
}

func (a *assessor) allowForOutputShaft(c *Check) {
	k := max(a.duty.safetyFactor(), intorqFloor)
	for i := range a.actions {
		act := a.actions[i]
		act.inertia += shaftInertiaShare * a.ownInertia()
		unrecorded := Check{Status: Pass}
		acceleration, _ := a.acceleration(&unrecorded, &act, LargestNumber)
		if need := act.need(k, acceleration.Value); need > a.part.Torque.Value {
			c.find(Caution, "output_shaft_inertia", Quantity{"", need, Nm})
			return
		}
	}
}

func (a *assessor) intorqHeat() {
	s := a.part.Switched
	source := "intorq_heat"
	if s.BorrowedHeat {
		source = "intorq_heat_borrowed"
	}
	c, work := a.beginHeat(source, a.part.Torque.Value)
	if c == nil {
		return
	}
	a.wear(c, work)
	single := Quantity{"Q_E", s.SingleWork.Value, Joule}
	c.Demand, c.Limit = work, single
	switch {
	case single.Value == 0:
		c.find(Unchecked, "heat_limit_unknown", work)
		return
	case work.Value >= single.Value:
		c.find(Fail, "single_work_over", work, single)
		return
	case work.Value == 0:
		c.find(Pass, "no_work")
		return
	}
	limit := c.step(Quantity{"S_hmax", permissibleRate(work.Value, single.Value, s.TransitionRate), PerHour},
		"−{0} / ln(1 − {1} / {2})", Quantity{"S_hue", s.TransitionRate, PerHour}, work, single)
	a.value("max_switches_per_hour", limit.Value)
	if a.duty.SwitchesPerHour == nil {
		c.find(Unchecked, "heat_needs_rate", limit)
		return
	}
	rate := *a.duty.SwitchesPerHour
	if !c.compare(Quantity{"S_h", rate, PerHour}, limit) {
		return
	}
	share := 1.0
	if s.BorrowedHeat {
		share = borrowedShare
		status := Pass
		if rate > share*limit.Value {
			status = Caution
		}
		c.find(status, "heat_borrowed", Quantity{"", share * limit.Value, PerHour})
	}
	cautious := s.SingleWork.Cautious
	if s.SingleWork.Doubtful() && (work.Value >= cautious || rate > share*permissibleRate(work.Value, cautious, s.TransitionRate)) {
		c.find(Caution, "doubtful_rating", Quantity{"", cautious, Joule})
	}
}

// wear gives the switches, and the hours, until the air gap needs readjusting.
func (a *assessor) wear(c *Check, work Quantity) {
	budget := a.part.Switched.WearWork
	if budget == 0 || work.Value == 0 {
		return
	}
	switches := c.step(Quantity{"S_NA", budget / work.Value, ""}, "{0} / {1}", Quantity{"Q_NA", budget, Joule}, work)
	a.value("switches_to_readjust", switches.Value)
	if rate := or(a.duty.SwitchesPerHour, 0); rate > 0 {
		a.value("hours_to_readjust", switches.Value/rate)
	}
}

func (a *assessor) checkRadial() {
	if a.duty.RadialForceN == nil {
		return
	}
	c, s := a.begin("radial", "intorq_radial"), a.part.Switched
	force := Quantity{"F_R", *a.duty.RadialForceN, Newton}
	if s.RadialMax == 0 {
		c.find(Unchecked, "radial_unknown", force)
		return
	}
	limit := Quantity{"F_max", s.RadialMax, Newton}
	if speed, life := a.duty.topSpeed(), or(a.duty.BearingLifeH, 10000); speed > 0 {
		limit.Value = min(s.RadialMax, s.RadialRated*bearingFactor(speed, life))
		c.step(limit, "min({0}; 0.99 · {1} · ∛(1500 / {2} · 10000 / {3}))", Quantity{"F_Rmax", s.RadialMax, Newton},
			Quantity{"F_N", s.RadialRated, Newton}, Quantity{"n", speed, RPM}, Quantity{"L_h", life, Hour})
	}
	a.value("radial_force_limit_n", limit.Value)
	// The table is for the middle of a free shaft end.
	if c.compare(force, limit) && s.HollowOutput && force.Value > 0 {
		c.find(Unchecked, "radial_hollow")
	}
}
