package form

import (
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/link"
)

// Pairs writes the fields that count, invalid text included, so that a reload loses nothing.
func (f *Form) Pairs() (pairs link.Pairs) {
	for _, field := range engine.Fields() {
		if f.Active(field) {
			pairs.Add(field.Name, f.entries[field.Name].Raw)
		}
	}
	if !f.Described {
		return pairs
	}
	for i, element := range f.Machine {
		for _, field := range append([]engine.Field{{Name: "type"}, {Name: "role"}}, ElementFields(element)...) {
			pairs.Add(engine.ElementField(i, field.Name), element[field.Name].Raw)
		}
	}
	return pairs
}

// DutyPairs writes a duty as a link carries it.
func DutyPairs(d engine.Duty) (pairs link.Pairs) {
	for _, field := range engine.Fields() {
		pairs.Add(field.Name, d.Text(field.Name))
	}
	for i, e := range d.Machine {
		pairs.Add(engine.ElementField(i, "type"), e.Type)
		pairs.Add(engine.ElementField(i, "role"), e.Role)
		if e.Type == "cylinder" {
			pairs.Add(engine.ElementField(i, "material"), e.Material)
		}
		for _, field := range engine.ElementFields(e.Type) {
			if n, given := e.Values[field.Name]; given {
				pairs.Add(engine.ElementField(i, field.Name), rawNumber(n))
			}
		}
	}
	return pairs
}

// FromPairs builds the form of a link, and lists the keys that it cannot use.
// With no value but the job, it is the job's example.
func FromPairs(job catalog.Job, pairs link.Pairs) (f *Form, ignored []string) {
	f = empty(job)
	for !job.Clamps() && len(f.Machine) < engine.MaxElements {
		elementType := pairs.Get(engine.ElementField(len(f.Machine), "type"))
		if engine.ElementFields(elementType) == nil {
			break
		}
		role := pairs.Get(engine.ElementField(len(f.Machine), "role"))
		f.Machine, f.Described = append(f.Machine, Entries{"type": {Raw: elementType}, "role": {Raw: role}}), true
	}
	for _, name := range slices.Backward(StopFields) {
		if pairs.Get(name) != "" {
			f.StopBy = name
		}
	}
	var taken []string
	for _, pair := range pairs {
		field, known := f.Field(pair.Key)
		switch {
		case pair.Key == "job" && pair.Value == string(job) || f.namesElement(pair.Key):
		case !known || pair.Key == "job" || slices.Contains(taken, pair.Key) || field.Name == pair.Key && !f.Active(field):
			ignored = append(ignored, pair.Key)
		default:
			f.Set(pair.Key, pair.Value)
			taken = append(taken, pair.Key)
		}
	}
	if taken == nil && !f.Described {
		f = Example(job)
	}
	return f, ignored
}

func (f *Form) namesElement(key string) bool {
	for i := range f.Machine {
		if name, ok := strings.CutPrefix(key, engine.ElementField(i, "")); ok {
			return name == "type" || name == "role"
		}
	}
	return false
}
