package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/sorted"
)

// Result lists every part of the job: by verdict, then rated torque, mass and id.
type Result struct{ Candidates []Candidate }

// Ranked is a part's place in a Result, without the working.
type Ranked struct {
	Part    *catalog.Part
	Verdict Verdict

	ratedTorque float64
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
	ranking := make([]Ranked, len(parts))
	// The versions of a housed unit differ in nothing that is checked but their size.
	shared := map[*catalog.Switched]Ranked{}
	limited := d.MaxDiameterMM != nil || d.MaxLengthMM != nil
	for i, p := range parts {
		r, known := shared[p.Switched]
		if !known {
			r = Ranked{Verdict: a.assess(p, nil), ratedTorque: a.ratedTorque}
			if p.Series.Kind == catalog.HousedClutchBrake && !limited {
				shared[p.Switched] = r
			}
		}
		r.Part = p
		ranking[i] = r
	}
	sorted.By(ranking, compareRanked)
	return ranking, nil
}

func compareRanked(a, b Ranked) int {
	switch {
	case a.Verdict != b.Verdict:
		return a.Verdict.Rank() - b.Verdict.Rank()
	case a.ratedTorque != b.ratedTorque:
		return cmp.Compare(a.ratedTorque, b.ratedTorque)
	case a.Part.Mass != b.Part.Mass:
		return cmp.Compare(a.Part.Mass, b.Part.Mass)
	}
	return strings.Compare(a.Part.ID, b.Part.ID)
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
