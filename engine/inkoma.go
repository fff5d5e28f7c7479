package engine

import (
	"math"

	"github.com/torqfit/torqfit/catalog"
)

const defaultServiceFactor = 1.5

// inkoma applies INKOMA's method for clamping sets.
func (a *assessor) inkoma() {
	d, set := a.duty, a.part.Clamp
	c := a.begin("torque", "inkoma_torque")
	factor := Quantity{"f_B", or(d.ServiceFactor, defaultServiceFactor), ""}
	torque, force := Quantity{"T_a", or(d.TorqueNm, 0), Nm}, Quantity{"F_a", or(d.AxialForceKN, 0), KN}
	shaft := Quantity{"d", *d.ShaftMM, MM}
	// One friction force carries both loads. kN times mm is Nm.
	required := c.step(Quantity{"T_req", factor.Value * math.Hypot(torque.Value, force.Value*shaft.Value/2), Nm},
		"{0} · √({1}² + ({2} · {3} / 2)²)", factor, torque, force, shaft)
	a.value("required_torque_nm", required.Value)
	a.value("service_factor", factor.Value)

	covered, _ := a.part.Bores[0].Takes(shaft.Value)
	if covered || set.ShaftMin == set.ShaftMax {
		a.checkGrip(c, required, shaft)
	} else {
		c.find(Unchecked, "no_rating_for_shaft", shaft)
	}
	switch a.part.Series.Kind {
	case catalog.ClampingSet:
		a.checkHub()
	case catalog.ShrinkDisc:
		a.checkHubSeat()
	}
	a.checkShaft(factor.Value * torque.Value)
}

// interpolate reads a rating inside the row's shaft range.
func interpolate(c *Check, set *catalog.Clamp, shaft Quantity, symbol string, low, high Quantity) Quantity {
	if set.ShaftMin == set.ShaftMax {
		return Quantity{symbol, high.Value, high.Unit}
	}
	share := min(max((shaft.Value-set.ShaftMin)/(set.ShaftMax-set.ShaftMin), 0), 1)
	return c.step(Quantity{symbol, low.Value + (high.Value-low.Value)*share, high.Unit}, "{0} + ({1} − {0}) · ({2} − {3}) / ({4} − {3})",
		low, high, shaft, Quantity{"d_1", set.ShaftMin, MM}, Quantity{"d_2", set.ShaftMax, MM})
}

func (a *assessor) checkGrip(c *Check, required, shaft Quantity) {
	set := a.part.Clamp
	rated := interpolate(c, set, shaft, "T", Quantity{"T_1", set.TorqueMin, Nm}, Quantity{"T_2", a.part.Torque.Value, Nm})
	axial := interpolate(c, set, shaft, "F", Quantity{"F_1", set.AxialMin, KN}, Quantity{"F_2", set.AxialMax, KN})
	a.rate(rated.Value)
	if c.compare(required, rated) {
		// Many rows print a torque that their axial force does not bear out.
		seat := min(max(shaft.Value, set.ShaftMin), set.ShaftMax)
		if fromForce := axial.Value * seat / 2; axial.Value > 0 && required.Value > fromForce {
			c.find(Caution, "torque_above_force", c.step(Quantity{"T_F", fromForce, Nm}, "{0} · {1} / 2", axial, Quantity{"d", seat, MM}))
		}
		a.doubtTorque(c, required.Value, a.part.Torque.Cautious)
	}
	if axial.Value > 0 {
		a.value("rated_axial_kn", axial.Value)
	}
	force := Quantity{"F_a", or(a.duty.AxialForceKN, 0), KN}
	if force.Value == 0 {
		return
	}
	c = a.begin("axial", "inkoma_torque")
	factor := Quantity{"f_B", or(a.duty.ServiceFactor, defaultServiceFactor), ""}
	needed := c.step(Quantity{"F_req", factor.Value * force.Value, KN}, "{0} · {1}", factor, force)
	if axial.Value == 0 {
		c.find(Unchecked, "axial_unknown", needed)
		return
	}
	c.compare(needed, axial)
}

// checkShaft holds torsion, and a hollow shaft's hoop stress, against the yield strength.
func (a *assessor) checkShaft(torque float64) {
	d, pressure := a.duty, a.part.Clamp.ShaftPressure
	outer, inner := Quantity{"d", *d.ShaftMM, MM}, Quantity{"d_i", or(d.ShaftBoreMM, 0), MM}
	if d.ShaftYieldMPa == nil {
		if inner.Value > 0 {
			a.begin("shaft", "inkoma_shaft").find(Unchecked, "hollow_needs_yield")
		}
		return
	}
	c, yield := a.begin("shaft", "inkoma_shaft"), Quantity{"σ_0.2", *d.ShaftYieldMPa, MPa}
	hollowness := inner.Value / outer.Value * inner.Value / outer.Value
	section := math.Pi * outer.Value * outer.Value * outer.Value * (1 - hollowness*hollowness) / 16
	torsion := c.step(Quantity{"σ_τ", math.Sqrt(3) * 1000 * torque / section, MPa}, "√3 · 16000 · {0} / (π · {1}³ · (1 − ({2} / {1})⁴))",
		Quantity{"T_B", torque, Nm}, outer, inner)
	hoop := Quantity{"σ_t", 0, MPa}
	if inner.Value > 0 && pressure.Value > 0 {
		hoop.Value = 2 * pressure.Value / (1 - hollowness)
		c.step(hoop, "2 · {0} / (1 − ({1} / {2})²)", Quantity{"p_W", pressure.Value, MPa}, inner, outer)
	}
	if !c.compare(Quantity{"σ", max(torsion.Value, hoop.Value), MPa}, yield) || inner.Value == 0 {
		return
	}
	if pressure.Value == 0 {
		c.find(Unchecked, "shaft_pressure_unknown")
	} else if together := math.Hypot(torsion.Value, hoop.Value*pressure.Cautious/pressure.Value); together > yield.Value {
		c.find(Caution, "shaft_combined", Quantity{"", together, MPa}, yield)
	}
}
