// Package shortlist picks, from a ranking, the few parts that really differ from the one that is shown.
package shortlist

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/shop"
)

// Reason says what an alternative has over the shown part.
type Reason string

// The reasons, in the order in which they are offered.
const (
	Cheaper   Reason = "cheaper"
	Smaller   Reason = "smaller"
	Reserve   Reason = "reserve"
	Principle Reason = "principle"
)

// Most is how many alternatives are offered.
const Most = 3

// A difference counts from these shares of the shown part's price, size and rating.
const (
	cheaperShare = 0.95
	smallerShare = 0.92
	reserveShare = 1.4
)

// oversizeShare is the rating, in times of the shown part's, above which a part is no alternative.
const oversizeShare = 6

// mostTries bounds the parts that are assessed for one reason, as an own series may have thousands.
const mostTries = 8

// Alternative is a part with its reason.
type Alternative struct {
	engine.Ranked
	Reason Reason
}

// Field is the parts that were ranked for a valid duty, with their prices.
type Field struct {
	Ranking  []engine.Ranked
	Duty     *engine.Duty
	Listings map[string]shop.Listing
}

// measure says whether a reason holds for a part. Among such parts the lowest cost wins.
type measure func(p *catalog.Part) (cost float64, holds bool)

// Alternatives never offers a rejected or a marginal part, or a size twice.
// Only another principle may have a worse verdict than the shown part.
func (f Field) Alternatives(shown engine.Ranked) (list []Alternative) {
	taken := []*catalog.Part{shown.Part}
	offer := func(reason Reason, worst engine.Verdict, by measure) bool {
		if len(list) == Most {
			return false
		}
		best, found := f.best(worst, by, taken)
		if found {
			list = append(list, Alternative{best, reason})
			taken = append(taken, best.Part)
		}
		return found
	}
	offer(Cheaper, shown.Verdict, f.cheaperThan(shown.Part))
	offer(Smaller, shown.Verdict, f.smallerThan(shown.Part))
	offer(Reserve, shown.Verdict, f.strongerThan(shown.Part))
	// Each further principle differs from all that are on the list by then.
	for found := true; found; {
		found = offer(Principle, engine.Confirm, f.unlike(shown.Part, taken))
	}
	return list
}

func (f Field) best(worst engine.Verdict, by measure, taken []*catalog.Part) (best engine.Ranked, found bool) {
	for range mostTries {
		best, found = f.lowest(worst, by, taken)
		if !found || best.Verdict == engine.Fits || !f.marginal(best.Part) {
			return best, found
		}
		taken = append(slices.Clip(taken), best.Part)
	}
	return best, false
}

// lowest relies on the ranking's order by verdict. Of equal versions it takes the standard one.
func (f Field) lowest(worst engine.Verdict, by measure, taken []*catalog.Part) (best engine.Ranked, found bool) {
	var least float64
	for _, r := range f.Ranking {
		if r.Verdict == engine.No || r.Verdict.Rank() > worst.Rank() || found && r.Verdict != best.Verdict {
			break
		}
		if slices.ContainsFunc(taken, func(p *catalog.Part) bool { return sameSize(p, r.Part) }) {
			continue
		}
		cost, holds := by(r.Part)
		standard := found && cost == least && sameSize(r.Part, best.Part) && r.Part.Position < best.Part.Position
		if holds && (!found || cost < least || standard) {
			best, least, found = r, cost, true
		}
	}
	return best, found
}

func sameSize(a, b *catalog.Part) bool { return a.Size == b.Size && a.Series.ID == b.Series.ID }

func (f Field) assess(p *catalog.Part) *engine.Candidate {
	candidate, _ := engine.Assess(p.Configure(f.Duty.Shaft(), nil), *f.Duty) // the duty has been ranked, so it is valid
	return &candidate
}

func (f Field) marginal(p *catalog.Part) bool {
	for _, check := range f.assess(p).Checks {
		for _, finding := range check.Findings {
			if finding.Settler == engine.ByNobody {
				return true
			}
		}
	}
	return false
}
