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
)

// Every number is 0 or between these sizes, which keeps all results finite.
const (
	SmallestNumber = 1e-9
	LargestNumber  = 1e9
)

type jobSet uint8

const (
	clutches jobSet = 1 << iota
	brakes
	clutchBrakes
	hubs
	couplings
	switching = clutches | brakes | clutchBrakes
	clamping  = hubs | couplings
)

// Jobs lists the five jobs.
func Jobs() []catalog.Job {
	return []catalog.Job{catalog.Clutch, catalog.Brake, catalog.ClutchBrake, catalog.ShaftHub, catalog.ShaftShaft}
}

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
	jobs     jobSet
}

// AppliesTo reports whether the field has a bearing on the job.
func (f Field) AppliesTo(job catalog.Job) bool {
	at := slices.Index(Jobs(), job)
	return at >= 0 && f.jobs&(1<<at) != 0
}

const positive, large = SmallestNumber, LargestNumber

var fields = []Field{
	{Name: "job", Choices: []string{"clutch", "brake", "clutch-brake", "shaft-hub", "shaft-shaft"}, jobs: switching | clamping},
	{Name: "speed_rpm", Unit: RPM, Max: large, jobs: switching},
	{Name: "output_speed_rpm", Unit: RPM, Min: -large, Max: large, jobs: clutches | clutchBrakes},
	{Name: "inertia_kgm2", Unit: Kgm2, Max: large, jobs: switching},
	{Name: "load_torque_nm", Unit: Nm, Max: large, jobs: switching},
	{Name: "load", Choices: []string{"friction", "lifting", "lowering"}, jobs: switching},
	{Name: "time_s", Unit: Second, Min: positive, Max: large, jobs: switching},
	{Name: "stop_angle_deg", Unit: Degree, Min: positive, Max: large, jobs: brakes | clutchBrakes},
	{Name: "stop_distance_mm", Unit: MM, Min: positive, Max: large, jobs: brakes | clutchBrakes},
	{Name: "switches_per_hour", Unit: PerHour, Max: large, jobs: switching},
	{Name: "power_kw", Unit: KW, Max: large, jobs: switching},
	{Name: "torque_nm", Unit: Nm, Max: large, jobs: clamping},
	{Name: "axial_force_kn", Unit: KN, Max: large, jobs: clamping},
	{Name: "service_factor", Min: 1, Max: large, jobs: clamping},
	{Name: "shaft_mm", Unit: MM, Min: positive, Max: large, jobs: switching | clamping},
	{Name: "driver", Choices: drivers, jobs: switching},
	{Name: "machine_class", Choices: []string{"3", "1", "2", "4", "5"}, jobs: switching},
	{Name: "safety_factor", Min: positive, Max: large, jobs: switching},
	{Name: "lubrication", Choices: []string{"dry", "wet"}, jobs: switching},
	{Name: "hold_on_power_loss", Choices: []string{"", "true", "false"}, jobs: brakes | clutchBrakes},
	{Name: "inertia_includes_unit", Choices: []string{"false", "true"}, jobs: switching},
	{Name: "rise_time_s", Unit: Second, Max: large, jobs: switching},
	{Name: "radial_force_n", Unit: Newton, Max: large, jobs: clutchBrakes},
	{Name: "bearing_life_h", Unit: Hour, Min: positive, Max: large, jobs: clutchBrakes},
	{Name: "slip_torque_nm", Unit: Nm, Min: positive, Max: large, jobs: clutches},
	{Name: "shock_factor", Min: 1.2, Max: 4, jobs: clutches},
	{Name: "friction_area_cm2", Unit: Cm2, Min: positive, Max: large, jobs: switching},
	{Name: "hub_yield_mpa", Unit: MPa, Min: positive, Max: large, jobs: hubs},
	{Name: "hub_outer_mm", Unit: MM, Min: positive, Max: large, jobs: hubs},
	{Name: "hub_length_mm", Unit: MM, Min: positive, Max: large, jobs: hubs},
	{Name: "shaft_yield_mpa", Unit: MPa, Min: positive, Max: large, jobs: clamping},
	{Name: "shaft_bore_mm", Unit: MM, Max: large, jobs: clamping},
	{Name: "max_diameter_mm", Unit: MM, Min: positive, Max: large, jobs: switching | clamping},
	{Name: "max_length_mm", Unit: MM, Min: positive, Max: large, jobs: switching | clamping},
	{Name: "maker", jobs: switching | clamping},
}

// Fields lists the duty's fields, but for the machine.
func Fields() []Field { return slices.Clone(fields) }

// FieldNamed finds a duty's field by its JSON name.
func FieldNamed(name string) (Field, bool) { return findField(fields, name) }

func findField(among []Field, name string) (Field, bool) {
	for _, f := range among {
		if f.Name == name {
			return f, true
		}
	}
	return Field{}, false
}

// Measured reports whether the field takes any number in its range.
func (f Field) Measured() bool { return f.Max > 0 }

// rangeFault says why a number is outside the field's range, or is nil.
func (f Field) rangeFault(path string, n float64) *FieldError {
	fault := func(cause Cause, bound float64) *FieldError {
		return &FieldError{Field: path, Cause: cause, Bound: Quantity{Value: bound, Unit: f.Unit}}
	}
	switch {
	case math.IsNaN(n) || math.IsInf(n, 0):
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
