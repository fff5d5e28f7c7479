package engine

import (
	"math"
	"slices"

	"github.com/torqfit/torqfit/catalog"
)

// Unit is the unit of a figure; "" is a plain number.
type Unit string

// The engine's units.
const (
	Nm      Unit = "Nm"
	RPM     Unit = "rpm"
	Kgm2    Unit = "kgm²"
	Second  Unit = "s"
	Hour    Unit = "h"
	PerHour Unit = "1/h"
	KW      Unit = "kW"
	Watt    Unit = "W"
	Volt    Unit = "V"
	MM      Unit = "mm"
	Cm2     Unit = "cm²"
	Newton  Unit = "N"
	KN      Unit = "kN"
	MPa     Unit = "MPa"
	Joule   Unit = "J"
	Kg      Unit = "kg"
	MPerS   Unit = "m/s"
	Degree  Unit = "°"
	Percent Unit = "%"

	plain Unit = ""
)

// Every number is 0 or between these sizes, which keeps all results finite.
const (
	SmallestNumber = 1e-9
	LargestNumber  = 1e9
)

const positive, large = SmallestNumber, LargestNumber

type jobSet uint8

// In the order of Jobs.
const (
	clutches jobSet = 1 << iota
	brakes
	clutchBrakes
	hubs
	couplings
	starting  = clutches | clutchBrakes
	stopping  = brakes | clutchBrakes
	switching = starting | stopping
	clamping  = hubs | couplings
	allJobs   = switching | clamping
)

// Jobs lists the five jobs.
func Jobs() []catalog.Job {
	return []catalog.Job{catalog.Clutch, catalog.Brake, catalog.ClutchBrake, catalog.ShaftHub, catalog.ShaftShaft}
}

// Place is where the full form shows a field.
type Place uint8

// The places. Within one, the fields keep the order of Fields.
const (
	PlaceMain Place = iota
	PlaceMore
	PlaceLimits
	// PlaceNone is for the marks that a duty carries, which are no inputs.
	PlaceNone
)

// Group joins fields that a form shows as one choice.
type Group uint8

// The groups.
const (
	NoGroup Group = iota
	// GroupLoad goes with the choice between a machine and its figures.
	GroupLoad
	// GroupStop holds the ways to give a stop, of which a duty takes one.
	GroupStop
)

// Field describes one input of a duty or of a machine element.
type Field struct {
	Name string
	Unit Unit
	// Choices lists the allowed values, the default first. It is nil for a measured number and for the maker.
	Choices []string
	// Min and Max bound a number; a Min of SmallestNumber means "above 0".
	Min, Max float64
	// Required marks an element's field that has no default.
	Required bool
	Place    Place
	Group    Group
	// Default is what stands in where the field is left out, as Duty.Text would write it.
	// It is "" where nothing does, or nothing that a user has to know about.
	Default string

	jobs jobSet
	// slot points at the duty's struct field. An element's field has none.
	slot func(*Duty) any
	// bears tells whether the rest of a duty leaves the field any bearing; nil means always.
	bears func(*Duty) bool
	// eases is the factor by which advice may move the field at most; 0 means that it is not for trading.
	eases float64
}

// fields holds the declarations of fields.go, in their order.
var fields []*Field

func declare(f Field) *Field {
	fields = append(fields, &f)
	return &f
}

func copies(handles []*Field) (list []Field) {
	list = slices.Grow(list, len(handles))
	for _, f := range handles {
		list = append(list, *f)
	}
	return list
}

// Fields lists the duty's fields, but for the machine.
func Fields() []Field { return copies(fields) }

// FieldsAt lists the fields of one place in the full form, in order.
func FieldsAt(place Place) []Field {
	return slices.DeleteFunc(Fields(), func(f Field) bool { return f.Place != place })
}

// FieldNamed finds a duty's field by its JSON name.
func FieldNamed(name string) (Field, bool) {
	f := findField(fields, name)
	if f == nil {
		return Field{}, false
	}
	return *f, true
}

func findField(among []*Field, name string) *Field {
	for _, f := range among {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// AppliesTo reports whether the field has a bearing on the job.
func (f Field) AppliesTo(job catalog.Job) bool {
	at := slices.Index(Jobs(), job)
	return at >= 0 && f.jobs&(1<<at) != 0
}

// BearsOn reports whether the field has a bearing on the job, given the rest of the duty.
func (f Field) BearsOn(d *Duty) bool { return f.AppliesTo(d.Job) && (f.bears == nil || f.bears(d)) }

// Measured reports whether the field takes any number in its range.
func (f Field) Measured() bool { return f.Max > 0 }

// Of reads a duty's numeric field.
func (f Field) Of(d *Duty) (value float64, given bool) { return d.Number(f.Name) }

// In reads an element's field.
func (f Field) In(e Element) (value float64, given bool) {
	value, given = e.Values[f.Name]
	return value, given
}

// LabelKey is the wording key of the field's name.
func (f Field) LabelKey() string { return f.wordingKey("field.") }

// HelpKey is the wording key of the field's explanation.
func (f Field) HelpKey() string { return f.wordingKey("help.") }

// ChoiceKey is the wording key of one of the field's choices.
func (f Field) ChoiceKey(choice string) string { return "choice." + f.Name + "." + choice }

func (f Field) wordingKey(kind string) string {
	if f.slot == nil {
		return "element." + kind + f.Name
	}
	return kind + f.Name
}

// rangeFault says why a number is outside the field's range, or is nil.
func (f Field) rangeFault(path string, n float64) *FieldError {
	fault := func(cause Cause, bound float64) *FieldError {
		return &FieldError{Field: path, Cause: cause, Bound: Quantity{Value: bound, Unit: f.Unit}}
	}
	switch {
	case !finite(n):
		return fault(NotFinite, 0)
	case n < 0 && f.Min >= 0:
		return fault(Negative, 0)
	case n == 0 && f.Min == positive:
		return fault(NotPositive, 0)
	case n > f.Max:
		return fault(TooLarge, f.Max)
	case n < f.Min:
		return fault(TooSmall, f.Min)
	case n != 0 && math.Abs(n) < SmallestNumber:
		return fault(TooSmall, SmallestNumber)
	}
	return nil
}

func finite(n float64) bool { return !math.IsNaN(n) && !math.IsInf(n, 0) }
