package engine

import (
	"math"

	"github.com/torqfit/torqfit/catalog"
)

// maxChecks is more than any part has, so that a *Check stays valid while others are added.
const maxChecks = 9

// assessor applies one duty to parts. Without explain it runs the same rules
// but keeps no working, and reuses its memory from part to part.
type assessor struct {
	duty    *Duty
	actions []action
	explain bool

	part        *catalog.Part
	checks      []Check
	engagements []Engagement
	values      map[string]float64
	ratedTorque float64
	// hubDiameter is the recommended one, if the hub check gave it.
	hubDiameter float64
}

func newAssessor(d *Duty, explain bool) *assessor {
	a := &assessor{duty: d, explain: explain, checks: make([]Check, 0, maxChecks)}
	if explain {
		a.values = map[string]float64{}
	}
	if !d.Job.Clamps() {
		a.actions = d.actions()
	}
	return a
}

// assess runs the part's method. With no build, the part has its standard options.
func (a *assessor) assess(p *catalog.Part, b *catalog.Build) Verdict {
	a.part, a.checks, a.engagements, a.ratedTorque = p, a.checks[:0], a.engagements[:0], p.Torque.Value
	a.hubDiameter = 0
	switch p.Series.Method {
	case catalog.MethodIntorq:
		a.intorq()
	case catalog.MethodGoizper:
		a.goizper()
	case catalog.MethodToothed:
		a.toothed()
	case catalog.MethodMoenninghoff:
		a.moenninghoff()
	default:
		a.inkoma()
	}
	a.checkBore()
	a.checkSpace(b)
	verdict := Fits
	for i := range a.checks {
		switch a.checks[i].Status {
		case Fail:
			return No
		case Caution, Unchecked:
			verdict = Confirm
		}
	}
	return verdict
}

// candidate hands over the assessor's memory, so it is its last use.
func (a *assessor) candidate(p *catalog.Part, b *catalog.Build) Candidate {
	verdict := a.assess(p, b)
	return Candidate{Part: p, Verdict: verdict, Values: a.values, Checks: a.checks, Engagements: a.engagements}
}

func (a *assessor) begin(name, source string) *Check {
	a.checks = append(a.checks, Check{Name: name, Status: Pass, Source: source, explain: a.explain})
	return &a.checks[len(a.checks)-1]
}

func (a *assessor) value(name string, n float64) {
	if a.explain && !math.IsInf(n, 0) && !math.IsNaN(n) {
		a.values[name] = n
	}
}

func (a *assessor) rate(torque float64) {
	a.ratedTorque = torque
	a.value("rated_torque_nm", torque)
}
