package engine

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/sorted"
)

// Advice is the answer to a duty that rejects every part.
type Advice struct {
	// Nearest is the part that misses by least; its failed checks are the limits that bind.
	Nearest *catalog.Part
	Changes []Change
}

// Change is a value for one field with which Part is no longer rejected.
type Change struct {
	Field string
	// Text is the value as Duty.SetText takes it; "" clears the field.
	Text string
	Part *catalog.Part
}

// levers gives each field that can ease a duty the factor by which it may move at most.
// Safety factors and holding on power loss are not for trading.
var levers = []struct {
	field string
	reach float64
}{
	{"time_s", 50}, {"stop_angle_deg", 50}, {"stop_distance_mm", 50}, {"switches_per_hour", 1e-3}, {"speed_rpm", 0.05},
	{"inertia_kgm2", 0.01}, {"load_torque_nm", 0.05}, {"power_kw", 0.05}, {"radial_force_n", 0.05},
	{"torque_nm", 0.05}, {"axial_force_kn", 0.05}, {"hub_outer_mm", 5}, {"hub_length_mm", 10}, {"hub_yield_mpa", 5},
	{"shaft_yield_mpa", 5}, {"max_diameter_mm", 10}, {"max_length_mm", 10},
}

// Advise finds the nearest miss, and the least change of each field that alone would help.
func Advise(c *catalog.Catalog, d Duty) (Advice, error) {
	parts, err := partsFor(c, &d)
	if err != nil || len(parts) == 0 {
		return Advice{}, err
	}
	advice := Advice{Nearest: nearestMiss(parts, &d)}
	offer := func(field, text string, among []*catalog.Part) bool {
		accepted := acceptedWith(among, d, field, text)
		if len(accepted) > 0 {
			advice.Changes = append(advice.Changes, Change{field, text, accepted[0]})
		}
		return len(accepted) > 0
	}
	for _, lever := range levers {
		f, _ := FieldNamed(lever.field)
		if now, given := d.Number(lever.field); given && now > 0 && f.AppliesTo(d.Job) {
			if value, among := leastChange(parts, d, lever.field, now, now*lever.reach); among != nil {
				offer(lever.field, value, among)
			}
		}
	}
	for _, shaft := range nearbyShafts(parts, d) {
		if offer("shaft_mm", numeral.Plain(shaft), parts) {
			break
		}
	}
	if d.Lubrication == catalog.Wet {
		offer("lubrication", "dry", parts)
	} else if !d.Job.Clamps() {
		offer("lubrication", "wet", parts)
	}
	if d.Maker != "" {
		offer("maker", "", c.Only(func(s *catalog.Series) bool { return s.Job == d.Job }).Parts())
	}
	return advice, nil
}

func nearestMiss(parts []*catalog.Part, d *Duty) (nearest *catalog.Part) {
	a, least := newAssessor(d, false), math.Inf(1)
	for _, p := range parts {
		a.assess(p, nil)
		miss := 0.0
		for i := range a.checks {
			switch c := &a.checks[i]; {
			case c.Status != Fail:
			case c.Name == "lubrication" || c.Name == "power_loss" || c.Name == "engagement":
				miss += 100 // the wrong kind of part is no near miss
			case c.Name == "bore":
				smallest, largest := p.Bores[0].Span()
				miss += 3 + 10*math.Log(max(smallest/d.Shaft(), d.Shaft()/largest, 1))
			case c.Load() > 1:
				miss += 1 + math.Log(c.Load())
			default:
				miss += 3
			}
		}
		if miss < least {
			nearest, least = p, miss
		}
	}
	return nearest
}

// acceptedWith lists the parts that the duty no longer rejects with one field changed.
func acceptedWith(parts []*catalog.Part, d Duty, field, text string) (accepted []*catalog.Part) {
	if d.SetText(field, text); d.Validate() != nil {
		return nil
	}
	a := newAssessor(&d, false)
	for _, p := range parts {
		if a.assess(p, nil) != No {
			accepted = append(accepted, p)
		}
	}
	return accepted
}

// leastChange bisects between a value that rejects all and the farthest one,
// and rounds to two digits on the side that helps.
func leastChange(parts []*catalog.Part, d Duty, field string, rejects, helps float64) (string, []*catalog.Part) {
	if parts = acceptedWith(parts, d, field, numeral.Plain(helps)); parts == nil {
		return "", nil
	}
	round := math.Floor
	if helps > rejects {
		round = math.Ceil
	}
	for range 12 {
		middle := math.Sqrt(rejects * helps)
		if accepted := acceptedWith(parts, d, field, numeral.Plain(middle)); accepted != nil {
			helps, parts = middle, accepted
		} else {
			rejects = middle
		}
	}
	exponent := int(math.Floor(math.Log10(helps))) - 1
	rounded, _ := strconv.ParseFloat(numeral.Plain(round(helps/math.Pow10(exponent)))+"e"+strconv.Itoa(exponent), 64)
	return numeral.Plain(rounded), parts
}

// nearbyShafts lists the bores from half to twice the shaft, the closest first.
func nearbyShafts(parts []*catalog.Part, d Duty) (shafts []float64) {
	shaft := d.Shaft()
	for _, p := range parts {
		if len(p.Bores) == 0 || shaft == 0 {
			continue
		}
		smallest, largest := p.Bores[0].Span()
		for _, bore := range append([]float64{smallest, largest}, p.Bores[0].Standard...) {
			if bore > shaft/2 && bore < 2*shaft && !slices.Contains(shafts, bore) {
				shafts = append(shafts, bore)
			}
		}
	}
	sorted.By(shafts, func(a, b float64) int { return cmp.Compare(math.Abs(a-shaft), math.Abs(b-shaft)) })
	return shafts
}
