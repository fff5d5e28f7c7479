package engine

import "math"

const (
	longestSlip = 1 // s
	wetShare    = 0.25
	leastShock  = 1.2
)

// moenninghoff applies Mönninghoff's method for type 450. Its curves of slip
// torque M_S and of permissible heat are not available.
func (a *assessor) moenninghoff() {
	share := 1.0
	if a.wet() {
		share = wetShare
	}
	rated := Quantity{"M_K", share * a.part.Torque.Value, Nm}
	// M_S never exceeds M_K, so M_K is the best case where the user has no figure.
	slipping := Quantity{"M_S", min(rated.Value, share*or(a.duty.SlipTorqueNm, math.Inf(1))), Nm}
	a.rate(rated.Value)
	a.moenninghoffTorque(rated, slipping, share)
	a.checkSpeed()
	if c, work := a.beginHeat("moenninghoff_heat", slipping.Value); c != nil {
		if rate := a.duty.SwitchesPerHour; rate == nil {
			c.find(Unchecked, "heat_limit_unknown", work)
		} else {
			c.find(Unchecked, "heat_curve_lost", work, Quantity{"", work.Value * *rate, Joule})
		}
	}
	a.checkSurroundings()
}

func (a *assessor) moenninghoffTorque(rated, slipping Quantity, share float64) {
	c, act := a.begin("torque", "moenninghoff_sizing"), &a.actions[0]
	if share < 1 {
		c.find(Pass, "quarter_in_oil")
	}
	k := a.safetyFactor(c, 1)
	acceleration, possible := a.acceleration(c, act, longestSlip)
	if !possible {
		return
	}
	a.noteMissingRise(c)
	load := Quantity{"M_L", max(act.against, act.hold), Nm}
	need := a.showNeed(c, act, Quantity{"1", 1, ""}, acceleration)
	required := Quantity{"M_req", max(need, a.powerNeed(c, k)), Nm}
	a.value("required_torque_nm", required.Value)
	holds := c.compare(required, rated)

	shock := Quantity{"c_s", or(a.duty.ShockFactor, max(k.Value, leastShock)), ""}
	peak := c.step(Quantity{"M_peak", shock.Value * load.Value, Nm}, "{0} · {1}", shock, load)
	if static := (Quantity{"M_Ü", share * a.part.Switched.StaticTorque, Nm}); peak.Value > static.Value {
		c.find(Fail, "shock_over", peak, static)
	}
	if !holds {
		return
	}
	if k.Value*need > rated.Value {
		c.find(Caution, "no_reserve", k, Quantity{"", k.Value * need, Nm})
	}
	if act.slip > 0 && need > 0 {
		a.checkSlipTorque(c, Quantity{"M_req", need, Nm}, load, rated, slipping)
	}
}

// checkSlipTorque holds M_a + M_L ≤ (M_K + M_S)/2 and M_L < M_S.
func (a *assessor) checkSlipTorque(c *Check, need, load, rated, slipping Quantity) {
	least := c.step(Quantity{"M_Smin", max(2*need.Value-rated.Value, load.Value), Nm}, "max(2 · {0} − {1}; {2})", need, rated, load)
	switch {
	case slipping.Value < least.Value || slipping.Value <= load.Value:
		c.find(Fail, "slip_torque_low", least, slipping)
	case a.duty.SlipTorqueNm == nil:
		c.find(Unchecked, "slip_torque_unknown", least, Quantity{"", a.actions[0].slip, RPM})
	default:
		c.find(Pass, "slip_torque_ok", least, slipping)
	}
}
