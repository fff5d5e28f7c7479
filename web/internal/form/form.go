// Package form holds a duty while it is being typed: the text of each field,
// valid or not, and the task and machine around it.
package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/web/internal/locale"
)

// Entries holds entries by field name.
type Entries map[string]Entry

// Form is a duty in the making.
type Form struct {
	entries Entries
	// Machine holds each element's entries, its type, role and material among them.
	Machine []Entries
	// Described is set while the machine stands in for inertia and load torque.
	Described bool
	// StopBy is the one of StopFields that is in use.
	StopBy string
	// Task is the guided task's id, ChooseTask, or "" for the expert form.
	Task string
	// Example is set until the user changes a value.
	Example bool

	ownMachine bool
	// parked is the form of the other family of jobs, which shares only field names with this one.
	parked *Form
}

// StopFields lists the ways to give a stop.
var StopFields = []string{"time_s", "stop_angle_deg", "stop_distance_mm"}

// Job is the form's job, which is always valid.
func (f *Form) Job() catalog.Job { return catalog.Job(f.entries["job"].Raw) }

// locate finds where a field such as speed_rpm or machine.2.ratio is kept.
func (f *Form) locate(name string) (entries Entries, field engine.Field, found bool) {
	rest, inMachine := strings.CutPrefix(name, "machine.")
	if !inMachine {
		field, found = engine.FieldNamed(name)
		return f.entries, field, found
	}
	number, key, _ := strings.Cut(rest, ".")
	at, _ := strconv.Atoi(number)
	if at < 1 || at > len(f.Machine) {
		return nil, field, false
	}
	for _, field := range ElementFields(f.Machine[at-1]) {
		if field.Name == key {
			return f.Machine[at-1], field, true
		}
	}
	return nil, field, false
}

// ElementFields lists an element's inputs.
func ElementFields(element Entries) []engine.Field {
	fields := engine.ElementFields(element["type"].Raw)
	if element["type"].Raw == "cylinder" {
		fields = append(fields, engine.Field{Name: "material", Choices: engine.Materials()})
	}
	return fields
}

// Field describes the field of that name.
func (f *Form) Field(name string) (engine.Field, bool) {
	_, field, found := f.locate(name)
	return field, found
}

// Entry is a field's content.
func (f *Form) Entry(name string) Entry {
	entries, field, _ := f.locate(name)
	return entries[field.Name]
}

// Type enters text into a field, or picks one of its choices.
func (f *Form) Type(name, text string, l *locale.Locale) {
	if field, found := f.Field(name); found && field.Measured() {
		f.put(name, ReadEntry(text, l, field.Unit, l.FieldUnit(name, field.Unit)))
	} else {
		f.Set(name, text)
	}
}

// Set gives a field a value as a link carries it.
func (f *Form) Set(name, raw string) {
	if name == "job" {
		f.SetJob(catalog.Job(raw))
		return
	}
	field, _ := f.Field(name)
	f.put(name, rawEntry(field, raw))
}

func rawEntry(field engine.Field, raw string) Entry {
	e := Entry{Raw: raw, own: true}
	if !field.Measured() || raw == "" {
		return e
	}
	// A link's point is always a decimal point. A comma is a slip by hand, read only if it is clear.
	style := numeral.Point
	if strings.Contains(raw, ",") {
		style = numeral.Unknown
	}
	n, err := numeral.Parse(raw, style)
	if err != nil {
		e.Unreadable = "not_a_number"
	} else {
		e.Raw = rawNumber(n)
	}
	return e
}

func (f *Form) put(name string, e Entry) {
	entries, field, found := f.locate(name)
	if !found {
		return
	}
	entries[field.Name], f.Example = e, false
	f.ownMachine = f.ownMachine || name != field.Name
	if f.Task == standstill && name == "speed_rpm" {
		f.entries["output_speed_rpm"] = Entry{Raw: e.Raw, Unreadable: e.Unreadable}
	}
}

// Respell drops the user's spellings, for a change of units or language.
func (f *Form) Respell() {
	for _, entries := range append([]Entries{f.entries}, f.Machine...) {
		for name, e := range entries {
			e.Typed = ""
			entries[name] = e
		}
	}
	if f.parked != nil {
		f.parked.Respell()
	}
}

// SetJob changes the job. Between clutches and clamping sets it swaps the whole form, and keeps the other.
func (f *Form) SetJob(job catalog.Job) {
	if !slices.Contains(engine.Jobs(), job) {
		return
	}
	if job.Clamps() != f.Job().Clamps() {
		leaving, next := *f, f.parked
		if next == nil {
			next = Example(job)
		}
		leaving.parked = nil
		*f = *next
		f.parked, f.Task = &leaving, leaving.Task
	}
	f.entries["job"] = Entry{Raw: string(job)}
}

// Active reports whether a field counts towards the duty as the form stands.
func (f *Form) Active(field engine.Field) bool {
	switch {
	case !field.AppliesTo(f.Job()):
		return false
	case field.Name == "inertia_kgm2" || field.Name == "load_torque_nm":
		return !f.Described
	case slices.Contains(StopFields, field.Name):
		return field.Name == f.Stop()
	}
	return true
}

// Stop is the field that gives the time; a clutch alone always has time_s.
func (f *Form) Stop() string {
	if f.Job() == catalog.Clutch {
		return StopFields[0]
	}
	return f.StopBy
}

// Fault says why a field is invalid: a wording key, and the bound that it quotes.
type Fault struct {
	Key   string
	Bound engine.Quantity
}

// Duty builds the duty. It can be sized if there are no faults.
func (f *Form) Duty() (engine.Duty, map[string]Fault) {
	var d engine.Duty
	faults := map[string]Fault{}
	for _, field := range engine.Fields() {
		switch e := f.entries[field.Name]; {
		case !f.Active(field):
		case e.Unreadable != "":
			faults[field.Name] = Fault{Key: e.Unreadable}
		case !d.SetText(field.Name, e.Raw):
			faults[field.Name] = Fault{Key: engine.NotAChoice.Key}
		}
	}
	if f.Described {
		d.Machine = f.elements(faults)
	}
	for _, fault := range d.Faults() {
		name := fault.Field
		if name == "time_s" {
			name = f.Stop()
		}
		if _, known := faults[name]; !known {
			faults[name] = Fault{fault.Cause.Key, fault.Bound}
		}
	}
	return d, faults
}
