package engine

import "math"

// Engagement is one slip as the part's method models it. Times are in s.
type Engagement struct {
	Brake bool
	// Delay is t11 and Rise is t12; both are 0 where the maker prints none.
	Delay, Rise, SlipTime float64
	// TorqueNm is the part's torque while it slips. LoadNm opposes it, or helps if negative.
	TorqueNm, LoadNm float64
	WorkJ            float64
}

// beginHeat works out each slip at the given torque and sums the friction work.
// It returns nil where nothing is left to check: no slip, no inertia or no net torque.
func (a *assessor) beginHeat(source string, torque float64) (*Check, Quantity) {
	work := Quantity{"Q", 0, Joule}
	if !a.duty.slips() {
		return nil, work
	}
	c := a.begin("heat", source)
	if !a.duty.knowsInertia() {
		c.find(Unchecked, "heat_needs_inertia")
		return nil, work
	}
	var longest, total float64
	for i := range a.actions {
		act := &a.actions[i]
		if act.slip == 0 {
			continue
		}
		if torque <= act.against {
			c.find(Fail, "slips_forever", Quantity{"", torque, Nm}, Quantity{"", act.against, Nm})
			a.engagements = a.engagements[:0]
			return nil, work
		}
		e := a.engage(c, act, torque)
		work.Value += e.WorkJ
		longest, total = max(longest, e.SlipTime), max(total, e.Delay+e.SlipTime)
		a.engagements = append(a.engagements, e)
	}
	if len(a.engagements) > 1 {
		c.step(work, "{0} + {1}", Quantity{"Q_C", a.engagements[0].WorkJ, Joule}, Quantity{"Q_B", a.engagements[1].WorkJ, Joule})
	}
	a.value("slip_time_s", longest)
	if a.part.Switched.Delay > 0 {
		a.value("total_time_s", total)
	}
	a.value("friction_work_j", work.Value)
	if a.part.Switched.DrivenInertia == 0 {
		c.find(Unchecked, "own_inertia_unknown")
	}
	return c, work
}

func (a *assessor) engage(c *Check, act *action, torque float64) Engagement {
	inertia, slip := Quantity{"J", act.inertia + a.ownInertia(), Kgm2}, Quantity{"Δn", act.slip, RPM}
	own, rise := Quantity{"M_K", torque, Nm}, Quantity{"t_12", a.rise(act), Second}
	formula, workSymbol := "{0} − {1}", "Q"
	if act.against < 0 {
		formula = "{0} + {1}"
	}
	if len(a.actions) > 1 {
		workSymbol = a.symbol(act, "Q_C", "Q_B")
	}
	net := c.step(Quantity{a.symbol(act, "M_net", "M_netB"), torque - act.against, Nm}, formula, own, Quantity{"M_L", math.Abs(act.against), Nm})
	e := Engagement{
		Brake: act.brake, Delay: a.part.Switched.Delay, Rise: rise.Value, TorqueNm: torque, LoadNm: act.against,
		SlipTime: slipTime(inertia.Value, act.slip, net.Value, rise.Value), WorkJ: frictionWork(inertia.Value, act.slip, torque, net.Value),
	}
	c.step(Quantity{a.symbol(act, "t_3", "t_3B"), e.SlipTime, Second}, "{0} · {1} / (9.55 · {2}) + {3}/2", inertia, slip, net, rise)
	c.step(Quantity{workSymbol, e.WorkJ, Joule}, "{0} · {1}² / 182.5 · {2} / {3}", inertia, slip, own, net)
	return e
}
