package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/internal/sorted"
)

// Cause is why a field is refused. Its text is that of the command line and
// the JS API; the app phrases it from Key.
type Cause struct{ Key, text string }

// The causes. One that ends in a space is followed by the error's bound or choices.
var (
	Missing       = Cause{"missing", "is missing"}
	UnknownField  = Cause{"unknown_field", "is not a known field"}
	NotANumber    = Cause{"not_a_number", "must be a number, without quotes"}
	WrongType     = Cause{"wrong_type", "must be "}
	NotAChoice    = Cause{"not_a_choice", "must be one of "}
	NotFinite     = Cause{"not_finite", "must be a finite number"}
	Negative      = Cause{"negative", "must not be negative"}
	NotPositive   = Cause{"not_positive", "must be more than 0"}
	TooSmall      = Cause{"too_small", "must be at least "}
	TooLarge      = Cause{"too_large", "must be at most "}
	NotBelow      = Cause{"not_below", "must be less than the outer diameter of "}
	NeedsDemand   = Cause{"needs_demand", "is missing: give it with time_s, or give power_kw"}
	NeedsLoad     = Cause{"needs_load", "is missing: give it, or power_kw"}
	NeedsTime     = Cause{"needs_time", "is missing: an inertia needs the time in which it starts or stops"}
	NeedsSpeed    = Cause{"needs_speed", "must be more than 0 to work with a power, an angle or a distance"}
	NeedsLinear   = Cause{"needs_linear", "needs a machine with a mass that moves in a line"}
	OneStopOnly   = Cause{"one_stop_only", "give only one of time_s, stop_angle_deg and stop_distance_mm"}
	SetByMachine  = Cause{"set_by_machine", "follows from the machine: give one or the other"}
	TooManyParts  = Cause{"too_many_elements", "has too many elements; the limit is "}
	BeyondNumbers = Cause{"beyond_numbers", "gives a ratio, an inertia or a torque too extreme to work with"}
)

// FieldError says what is wrong with one field. An element's field is named
// like machine.2.ratio, counting from 1.
type FieldError struct {
	Field   string
	Cause   Cause
	Bound   Quantity
	Choices []string
}

func (e *FieldError) Error() string {
	name, detail := e.Field, ""
	if e.Cause == UnknownField {
		name = strconv.Quote(name[:min(len(name), 80)])
	}
	switch {
	case e.Choices != nil:
		detail = strings.Join(slices.DeleteFunc(slices.Clone(e.Choices), func(c string) bool { return c == "" }), ", ")
	case strings.HasSuffix(e.Cause.text, " "):
		detail = strings.TrimSpace(strconv.FormatFloat(e.Bound.Value, 'g', -1, 64) + " " + string(e.Bound.Unit))
	}
	return name + ": " + e.Cause.text + detail
}

// Validate returns the first of the duty's faults, as a *FieldError.
func (d *Duty) Validate() error {
	if faults := d.Faults(); len(faults) > 0 {
		return faults[0]
	}
	return nil
}

// Faults lists everything that keeps the duty from being sized.
func (d *Duty) Faults() []*FieldError {
	var faults []*FieldError
	for _, f := range fields {
		if n, given := d.Number(f.Name); given && f.Measured() {
			if fault := f.rangeFault(f.Name, n); fault != nil {
				faults = append(faults, fault)
			}
		} else if f.Choices != nil {
			if text := d.Text(f.Name); (text != "" || f.Name == "job") && !slices.Contains(f.Choices, text) {
				faults = append(faults, &FieldError{Field: f.Name, Cause: NotAChoice, Choices: sorted.Copy(f.Choices)})
			}
		}
	}
	faults = append(faults, machineFaults(d.Machine)...)
	if d.Job.Clamps() {
		return append(faults, d.clampingFaults()...)
	}
	return append(faults, d.switchingFaults()...)
}

func (d *Duty) clampingFaults() (faults []*FieldError) {
	if d.ShaftMM == nil {
		faults = append(faults, &FieldError{Field: "shaft_mm", Cause: Missing})
	} else if d.ShaftBoreMM != nil && *d.ShaftBoreMM >= *d.ShaftMM {
		faults = append(faults, &FieldError{Field: "shaft_bore_mm", Cause: NotBelow, Bound: Quantity{Value: *d.ShaftMM, Unit: MM}})
	}
	if d.TorqueNm == nil && d.AxialForceKN == nil {
		faults = append(faults, &FieldError{Field: "torque_nm", Cause: Missing})
	}
	return faults
}

func (d *Duty) switchingFaults() (faults []*FieldError) {
	refuse := func(wrong bool, field string, cause Cause) {
		if wrong {
			faults = append(faults, &FieldError{Field: field, Cause: cause})
		}
	}
	byAngle, byDistance := d.StopAngleDeg != nil && d.stops(), d.StopDistanceMM != nil && d.stops()
	byTravel, described := byAngle || byDistance, len(d.Machine) > 0
	slips := d.slips() || d.SpeedRPM == nil
	refuse(d.SpeedRPM == nil, "speed_rpm", Missing)
	refuse(or(d.SpeedRPM, 1) == 0 && (d.PowerKW != nil || byTravel), "speed_rpm", NeedsSpeed)
	refuse(described && d.InertiaKgm2 != nil, "inertia_kgm2", SetByMachine)
	refuse(described && d.LoadTorqueNm != nil, "load_torque_nm", SetByMachine)
	refuse(!d.knowsInertia() && d.PowerKW == nil && slips, "inertia_kgm2", NeedsDemand)
	refuse(!described && d.LoadTorqueNm == nil && d.PowerKW == nil && d.InertiaKgm2 == nil && !slips, "load_torque_nm", NeedsLoad)
	refuse(d.knowsInertia() && slips && d.TimeS == nil && !byTravel, "time_s", NeedsTime)
	refuse(byAngle && d.TimeS != nil, "stop_angle_deg", OneStopOnly)
	refuse(byDistance && (d.TimeS != nil || byAngle), "stop_distance_mm", OneStopOnly)
	refuse(byDistance && !slices.ContainsFunc(d.Machine, Element.Linear), "stop_distance_mm", NeedsLinear)
	return faults
}
