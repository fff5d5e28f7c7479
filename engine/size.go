package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
)

// Result lists every part of the job: by verdict, then rated torque, mass and id.
type Result struct {
	Candidates []Candidate
	// Ignored lists the duty's fields that had no bearing.
	Ignored []string
}

// Ranked is a part's place in a Result, without the working.
type Ranked struct {
	Part    *catalog.Part
	Verdict Verdict
}

// Size checks every part of the duty's job. A bad duty gives a *FieldError.
func Size(c *catalog.Catalog, d Duty) (Result, error) {
	ranking, err := Rank(c, d)
	if err != nil {
		return Result{}, err
	}
	m := newDemand(&d)
	candidates := make([]Candidate, len(ranking))
	for i, r := range ranking {
		candidates[i] = m.candidate(r.Part, nil)
	}
	return Result{candidates, d.Ignored()}, nil
}

// Rank gives the verdicts and the order of Size at a fraction of its cost.
func Rank(c *catalog.Catalog, d Duty) ([]Ranked, error) {
	parts, err := partsFor(c, &d)
	if err != nil {
		return nil, err
	}
	standings := newDemand(&d).standings(parts)
	order := make([]*standing, len(parts))
	for i := range standings {
		order[i] = &standings[i]
	}
	slices.SortFunc(order, (*standing).compare)
	ranking := make([]Ranked, len(parts))
	for i, s := range order {
		ranking[i] = s.Ranked
	}
	return ranking, nil
}

// standing holds what decides a part's place, so that sorting need not visit the parts.
type standing struct {
	Ranked
	verdictRank  int
	torque, mass float64
	id           string
}

func (m *demand) standings(parts []*catalog.Part) []standing {
	standings := make([]standing, len(parts))
	// The versions of a housed unit differ in nothing that is checked but their size.
	shared := map[*catalog.Switched]int{}
	limited := m.duty.MaxDiameterMM != nil || m.duty.MaxLengthMM != nil
	t := new(trial)
	for i, p := range parts {
		s := &standings[i]
		twin, known := shared[p.Switched]
		if known {
			*s = standings[twin]
		} else {
			*t = m.try(p, nil, false)
			s.Verdict, _ = t.judge()
			s.verdictRank, s.torque = s.Verdict.Rank(), t.ratedTorque()
		}
		if !known && !limited && p.Series.Kind == catalog.HousedClutchBrake && p.Supplied == 0 {
			shared[p.Switched] = i
		}
		s.Part, s.mass, s.id = p, p.Mass, p.ID
	}
	return standings
}

func (a *standing) compare(b *standing) int {
	switch {
	case a.verdictRank != b.verdictRank:
		return a.verdictRank - b.verdictRank
	case a.torque != b.torque:
		return cmp.Compare(a.torque, b.torque)
	case a.mass != b.mass:
		return cmp.Compare(a.mass, b.mass)
	}
	return strings.Compare(a.id, b.id)
}

// Assess checks one part with its options settled. The duty must be for the part's job.
func Assess(b catalog.Build, d Duty) (Candidate, error) {
	if err := d.Validate(); err != nil {
		return Candidate{}, err
	}
	if d.Job != b.Series.Job {
		return Candidate{}, &FieldError{Field: FieldJob.Name, Cause: NotAChoice, Choices: []string{string(b.Series.Job)}}
	}
	return newDemand(&d).candidate(b.Part, &b), nil
}

func partsFor(c *catalog.Catalog, d *Duty) ([]*catalog.Part, error) {
	if err := d.Validate(); err != nil {
		return nil, err
	}
	if d.Maker != "" && !slices.Contains(c.Makers(), d.Maker) {
		return nil, &FieldError{Field: FieldMaker.Name, Cause: NotAChoice, Choices: c.Makers()}
	}
	wanted := func(s *catalog.Series) bool { return s.Job == d.Job && (d.Maker == "" || s.Maker == d.Maker) }
	return c.Only(wanted).Parts(), nil
}
