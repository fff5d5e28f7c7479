package engine

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/sorted"
)

// Result lists every part of the job: by verdict, then rated torque, mass and id.
type Result struct{ Candidates []Candidate }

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
	candidates := make([]Candidate, len(ranking))
	for i, r := range ranking {
		candidates[i] = newAssessor(&d, true).candidate(r.Part, nil)
	}
	return Result{candidates}, nil
}

// Rank gives the verdicts and the order of Size at a fraction of its cost.
func Rank(c *catalog.Catalog, d Duty) ([]Ranked, error) {
	parts, err := partsFor(c, &d)
	if err != nil {
		return nil, err
	}
	a := newAssessor(&d, false)
	standings := make([]standing, len(parts))
	// The versions of a housed unit differ in nothing that is checked but their size.
	shared := map[*catalog.Switched]standing{}
	limited := d.MaxDiameterMM != nil || d.MaxLengthMM != nil
	for i, p := range parts {
		s, known := shared[p.Switched]
		if !known {
			s.verdict = a.assess(p, nil)
			s.verdictRank, s.torque = s.verdict.Rank(), a.ratedTorque
			if p.Series.Kind == catalog.HousedClutchBrake && !limited {
				shared[p.Switched] = s
			}
		}
		s.mass, s.id = p.Mass, p.ID
		standings[i] = s
	}
	ranking := make([]Ranked, len(parts))
	for to, from := range sorted.Order(len(parts), func(i, j int) bool { return standings[i].before(&standings[j]) }) {
		ranking[to] = Ranked{parts[from], standings[from].verdict}
	}
	return ranking, nil
}

// standing holds all that decides a part's place, so that sorting a large range need not visit the parts.
type standing struct {
	verdict      Verdict
	verdictRank  int
	torque, mass float64
	id           string
}

func (a *standing) before(b *standing) bool {
	switch {
	case a.verdictRank != b.verdictRank:
		return a.verdictRank < b.verdictRank
	case a.torque != b.torque:
		return a.torque < b.torque
	case a.mass != b.mass:
		return a.mass < b.mass
	}
	return a.id < b.id
}

// Assess checks one part with its options settled. The duty must be for the part's job.
func Assess(b catalog.Build, d Duty) (Candidate, error) {
	if err := d.Validate(); err != nil {
		return Candidate{}, err
	}
	if d.Job != b.Series.Job {
		return Candidate{}, &FieldError{Field: "job", Cause: NotAChoice, Choices: []string{string(b.Series.Job)}}
	}
	return newAssessor(&d, true).candidate(b.Part, &b), nil
}

func partsFor(c *catalog.Catalog, d *Duty) ([]*catalog.Part, error) {
	if err := d.Validate(); err != nil {
		return nil, err
	}
	if d.Maker != "" && !slices.Contains(c.Makers(), d.Maker) {
		return nil, &FieldError{Field: "maker", Cause: NotAChoice, Choices: c.Makers()}
	}
	return c.Only(func(s *catalog.Series) bool { return s.Job == d.Job && (d.Maker == "" || s.Maker == d.Maker) }).Parts(), nil
}
