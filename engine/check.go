package engine

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
)

// Status is the outcome of a check.
type Status string

// The statuses, from best to worst.
const (
	// Pass: the maker's rule holds, and so does any stricter reading of ours.
	Pass Status = "pass"
	// Caution: the maker's rule holds, but a stricter reading or an assumption does not.
	Caution Status = "caution"
	// Unchecked: the catalogue or the duty lacks what the check needs.
	Unchecked Status = "unchecked"
	// Fail: the maker's rule does not hold.
	Fail Status = "fail"
)

// Verdict sums up a part's checks.
type Verdict string

// The verdicts, from best to worst.
const (
	Fits    Verdict = "fits"
	Confirm Verdict = "confirm"
	No      Verdict = "no"
)

func (s Status) rank() int {
	switch s {
	case Pass:
		return 0
	case Caution:
		return 1
	case Unchecked:
		return 2
	}
	return 3
}

// Rank orders verdicts from 0 for Fits.
func (v Verdict) Rank() int {
	switch v {
	case Fits:
		return 0
	case Confirm:
		return 1
	}
	return 2
}

// Quantity is a figure with its symbol and unit.
type Quantity struct {
	Symbol string
	Value  float64
	Unit   Unit
}

// Step is one line of working. In Formula, {0} stands for the first input.
type Step struct {
	Result  Quantity
	Formula string
	Inputs  []Quantity
}

// Finding is one statement of a check: a wording key and the figures that it quotes.
type Finding struct {
	Status  Status
	Reason  string
	Figures []Quantity
}

// Check is one rule applied to one part.
type Check struct {
	Name string
	// Status is the worst of the findings.
	Status   Status
	Findings []Finding
	// Demand and Limit are what a load bar compares. A Limit of 0 means that there is no bar.
	Demand, Limit Quantity
	Steps         []Step
	// Source is the wording key of the catalogue passage behind the rule.
	Source string

	explain bool
}

// Load is the demand as a share of the limit, or 0 if the check has no figures.
func (c *Check) Load() float64 {
	if c.Limit.Value <= 0 {
		return 0
	}
	return c.Demand.Value / c.Limit.Value
}

func (c *Check) find(status Status, reason string, figures ...Quantity) {
	if status.rank() > c.Status.rank() {
		c.Status = status
	}
	if c.explain {
		c.Findings = append(c.Findings, Finding{status, reason, slices.Clone(figures)})
	}
}

// step records a line of working and returns its result.
func (c *Check) step(result Quantity, formula string, inputs ...Quantity) Quantity {
	if c.explain {
		c.Steps = append(c.Steps, Step{result, formula, slices.Clone(inputs)})
	}
	return result
}

// compare holds the demand against the limit, with the reasons name_ok and name_over.
func (c *Check) compare(demand, limit Quantity) (holds bool) {
	c.Demand, c.Limit = demand, limit
	status, suffix := Pass, "_ok"
	if demand.Value > limit.Value {
		status, suffix = Fail, "_over"
	}
	reason := ""
	if c.explain {
		reason = c.Name + suffix
	}
	c.find(status, reason, demand, limit)
	return status == Pass
}

// Candidate is a part with its checks.
type Candidate struct {
	Part    *catalog.Part
	Verdict Verdict
	// Values holds the figures of ValueNames that could be computed.
	Values map[string]float64
	Checks []Check
	// Engagements describes each slip: a clutch-brake has two.
	Engagements []Engagement
}

// Check finds a check by name, or returns nil if it does not apply.
func (c *Candidate) Check(name string) *Check {
	for i := range c.Checks {
		if c.Checks[i].Name == name {
			return &c.Checks[i]
		}
	}
	return nil
}

// ValueNames lists the names of a candidate's values as symbols, with their units.
func ValueNames() []Quantity {
	return []Quantity{
		{"required_torque_nm", 0, Nm}, {"rated_torque_nm", 0, Nm}, {"safety_factor", 0, ""}, {"service_factor", 0, ""},
		{"slip_time_s", 0, Second}, {"total_time_s", 0, Second}, {"friction_work_j", 0, Joule},
		{"max_switches_per_hour", 0, PerHour}, {"switches_to_readjust", 0, ""}, {"hours_to_readjust", 0, Hour},
		{"friction_area_needed_cm2", 0, Cm2}, {"radial_force_limit_n", 0, Newton},
		{"rated_axial_kn", 0, KN}, {"hub_min_mm", 0, MM}, {"hub_recommended_mm", 0, MM},
	}
}
