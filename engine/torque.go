package engine

import "math"

// safetyFactor is the duty's K, raised to the maker's floor.
func (a *assessor) safetyFactor(c *Check, floor float64) Quantity {
	asked := Quantity{"K", a.duty.safetyFactor(), ""}
	k := Quantity{"K", max(asked.Value, floor), ""}
	if k != asked {
		c.find(Pass, "factor_raised", asked, k)
	}
	a.value("safety_factor", k.Value)
	return k
}

func (a *assessor) rise(act *action) float64 {
	if act.brake {
		return or(a.duty.RiseTimeS, a.part.Switched.BrakeRise)
	}
	return or(a.duty.RiseTimeS, a.part.Switched.ClutchRise)
}

// ownInertia is the part's driven half, unless the duty's inertia includes it.
func (a *assessor) ownInertia() float64 {
	if includes := a.duty.InertiaIncludesUnit; includes != nil && *includes {
		return 0
	}
	return a.part.Switched.DrivenInertia
}

func (a *assessor) accelerates(act *action) bool { return act.slip > 0 && a.duty.knowsInertia() }

// symbol marks the brake's figures in a clutch-brake, whose working has both.
func (a *assessor) symbol(act *action, plain, braking string) string {
	if act.brake && len(a.actions) > 1 {
		return braking
	}
	return plain
}

// allowedTime is the duty's time, or what its stop angle or distance leaves.
// A load runs on at full speed until the brake's torque is there.
func (a *assessor) allowedTime(c *Check, act *action, rise Quantity) Quantity {
	if act.coast == 0 {
		return Quantity{"t", *a.duty.TimeS, Second}
	}
	coast := Quantity{"t_0", act.coast, Second}
	if !act.brake {
		return c.step(Quantity{"t", 2 * act.coast, Second}, "2 · {0}", coast)
	}
	delay := Quantity{"t_11", a.part.Switched.Delay, Second}
	if delay.Value == 0 {
		c.find(Unchecked, "travel_without_times")
	}
	if act.against > 0 {
		c.find(Caution, "travel_downhill")
	}
	return c.step(Quantity{a.symbol(act, "t", "t_B"), 2*act.coast - 2*delay.Value - rise.Value/2, Second}, "2 · {0} − 2 · {1} − {2}/2", coast, delay, rise)
}

// acceleration works out M_a within at most the longest time. It fails the
// check if the torque cannot even rise in the time allowed.
func (a *assessor) acceleration(c *Check, act *action, longest float64) (torque Quantity, possible bool) {
	torque = Quantity{a.symbol(act, "M_a", "M_aB"), 0, Nm}
	if !a.accelerates(act) {
		return torque, true
	}
	rise := Quantity{"t_12", a.rise(act), Second}
	time := a.allowedTime(c, act, rise)
	if time.Value > longest {
		time.Value = longest
		c.find(Pass, "time_capped", time)
	}
	if time.Value <= rise.Value/2 {
		c.find(Fail, "time_too_short", Quantity{"", max(time.Value, 0), Second}, Quantity{"", rise.Value / 2, Second})
		return torque, false
	}
	inertia := Quantity{a.symbol(act, "J", "J_B"), act.inertia + a.ownInertia(), Kgm2}
	if a.ownInertia() > 0 {
		c.step(inertia, "{0} + {1}", Quantity{"J_L", act.inertia, Kgm2}, Quantity{"J_A", a.ownInertia(), Kgm2})
	}
	torque.Value = accelerationTorque(inertia.Value, act.slip, time.Value, rise.Value)
	return c.step(torque, "{0} · {1} / (9.55 · ({2} − {3}/2))", inertia, Quantity{"Δn", act.slip, RPM}, time, rise), true
}

// need is K·max(M_a ± M_L, what gravity takes to hold).
func (act *action) need(k, acceleration float64) float64 {
	return k * max(acceleration+act.against, act.hold)
}

func (a *assessor) showNeed(c *Check, act *action, k, acceleration Quantity) float64 {
	formula := "{0} · ({1} + {2})"
	switch {
	case act.against < 0:
		formula = "{0} · max({1} − {2}; {3})"
	case act.hold > act.against:
		formula = "{0} · max({1} + {2}; {3})"
	}
	need := Quantity{a.symbol(act, "M_req", "M_reqB"), act.need(k.Value, acceleration.Value), Nm}
	return c.step(need, formula, k, acceleration, Quantity{"M_L", math.Abs(act.against), Nm}, Quantity{"M_G", act.hold, Nm}).Value
}

// powerNeed is K·9550·P/n, or 0 with no power given.
func (a *assessor) powerNeed(c *Check, k Quantity) float64 {
	if a.duty.PowerKW == nil {
		return 0
	}
	power, speed := *a.duty.PowerKW, *a.duty.SpeedRPM
	return c.step(Quantity{"M_P", k.Value * powerTorque(power, speed), Nm}, "{0} · 9550 · {1} / {2}",
		k, Quantity{"P", power, KW}, Quantity{"n", speed, RPM}).Value
}

// checkTorque is the rule that INTORQ and Goizper share.
func (a *assessor) checkTorque(source string, floor float64) *Check {
	c := a.begin("torque", source)
	rated := Quantity{"M_K", a.part.Torque.Value, Nm}
	a.rate(rated.Value)
	k := a.safetyFactor(c, floor)
	var required, unaided float64
	possible := true
	for i := range a.actions {
		act := &a.actions[i]
		acceleration, ok := a.acceleration(c, act, math.Inf(1))
		possible = possible && ok
		if ok && (a.accelerates(act) || act.against != 0) {
			required = max(required, a.showNeed(c, act, k, acceleration))
		}
		// The makers' form multiplies the load's help by K as well.
		if act.against < 0 {
			unaided = max(unaided, k.Value*acceleration.Value+act.against)
		}
	}
	required = max(required, a.powerNeed(c, k))
	if !possible {
		return c
	}
	a.value("required_torque_nm", required)
	if !c.compare(Quantity{"M_req", required, Nm}, rated) {
		return c
	}
	if unaided > rated.Value {
		c.find(Caution, "leans_on_load", Quantity{"", unaided, Nm}, rated)
	}
	a.doubtTorque(c, max(required, unaided), a.part.Torque.Cautious)
	return c
}

func (a *assessor) doubtTorque(c *Check, required, cautious float64) {
	if a.part.Torque.Doubtful() && required > cautious {
		c.find(Caution, "doubtful_rating", Quantity{"", cautious, Nm})
	}
}

// noteMissingRise says so where the maker prints no t12 and the duty gives none.
func (a *assessor) noteMissingRise(c *Check) {
	for i := range a.actions {
		if act := &a.actions[i]; a.accelerates(act) && a.rise(act) == 0 && a.duty.RiseTimeS == nil {
			// Only a maker whose own method has no t12 can be said to pass without it.
			if a.part.Series.Own {
				c.find(Unchecked, "no_rise_time")
			} else {
				c.find(Pass, "no_rise_time")
			}
			return
		}
	}
}
