// Package engine sizes parts: a duty goes in, checked candidates come out.
// It holds no wording; a check gives keys and figures for a caller to phrase.
package engine

import (
	"math"
	"strconv"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/internal/numeral"
)

// Load says how the load torque acts.
type Load string

// Friction always resists. Gravity resists Lifting and drives Lowering.
const (
	Friction Load = "friction"
	Lifting  Load = "lifting"
	Lowering Load = "lowering"
)

// Duty is what a part has to do. Nil and "" mean "not given"; Fields gives
// each field's JSON name, unit and range.
type Duty struct {
	Job catalog.Job

	SpeedRPM, OutputSpeedRPM *float64
	InertiaKgm2, TimeS       *float64
	SwitchesPerHour, PowerKW *float64
	LoadTorqueNm             *float64
	Load                     Load
	// Machine stands in for InertiaKgm2 and LoadTorqueNm.
	Machine []Element
	// StopAngleDeg or StopDistanceMM stands in for TimeS.
	StopAngleDeg, StopDistanceMM *float64

	Driver                     string
	MachineClass, SafetyFactor *float64
	Lubrication                catalog.Lubrication
	HoldOnPowerLoss            *bool
	InertiaIncludesUnit        *bool
	RiseTimeS                  *float64
	RadialForceN, BearingLifeH *float64
	SlipTorqueNm, ShockFactor  *float64
	FrictionAreaCm2            *float64

	TorqueNm, AxialForceKN, ServiceFactor *float64
	HubYieldMPa, HubOuterMM, HubLengthMM  *float64
	ShaftYieldMPa, ShaftBoreMM            *float64

	ShaftMM, MaxDiameterMM, MaxLengthMM *float64
	Maker                               string
}

// slot points at the struct field behind a JSON name.
func (d *Duty) slot(name string) any {
	switch name {
	case "job":
		return (*string)(&d.Job)
	case "speed_rpm":
		return &d.SpeedRPM
	case "output_speed_rpm":
		return &d.OutputSpeedRPM
	case "inertia_kgm2":
		return &d.InertiaKgm2
	case "time_s":
		return &d.TimeS
	case "switches_per_hour":
		return &d.SwitchesPerHour
	case "power_kw":
		return &d.PowerKW
	case "load_torque_nm":
		return &d.LoadTorqueNm
	case "load":
		return (*string)(&d.Load)
	case "stop_angle_deg":
		return &d.StopAngleDeg
	case "stop_distance_mm":
		return &d.StopDistanceMM
	case "driver":
		return &d.Driver
	case "machine_class":
		return &d.MachineClass
	case "safety_factor":
		return &d.SafetyFactor
	case "lubrication":
		return (*string)(&d.Lubrication)
	case "hold_on_power_loss":
		return &d.HoldOnPowerLoss
	case "inertia_includes_unit":
		return &d.InertiaIncludesUnit
	case "rise_time_s":
		return &d.RiseTimeS
	case "radial_force_n":
		return &d.RadialForceN
	case "bearing_life_h":
		return &d.BearingLifeH
	case "slip_torque_nm":
		return &d.SlipTorqueNm
	case "shock_factor":
		return &d.ShockFactor
	case "friction_area_cm2":
		return &d.FrictionAreaCm2
	case "torque_nm":
		return &d.TorqueNm
	case "axial_force_kn":
		return &d.AxialForceKN
	case "service_factor":
		return &d.ServiceFactor
	case "hub_yield_mpa":
		return &d.HubYieldMPa
	case "hub_outer_mm":
		return &d.HubOuterMM
	case "hub_length_mm":
		return &d.HubLengthMM
	case "shaft_yield_mpa":
		return &d.ShaftYieldMPa
	case "shaft_bore_mm":
		return &d.ShaftBoreMM
	case "shaft_mm":
		return &d.ShaftMM
	case "max_diameter_mm":
		return &d.MaxDiameterMM
	case "max_length_mm":
		return &d.MaxLengthMM
	case "maker":
		return &d.Maker
	}
	return nil
}

// Number reads a numeric field by its JSON name.
func (d *Duty) Number(name string) (value float64, given bool) {
	if slot, ok := d.slot(name).(**float64); ok && *slot != nil {
		return **slot, true
	}
	return 0, false
}

// SetNumber sets a numeric field by its JSON name.
func (d *Duty) SetNumber(name string, value float64) {
	if slot, ok := d.slot(name).(**float64); ok {
		*slot = &value
	}
}

// Text writes a field as a link carries it, or "" if it is not given.
func (d *Duty) Text(name string) string {
	switch slot := d.slot(name).(type) {
	case *string:
		return *slot
	case **bool:
		if *slot != nil {
			return strconv.FormatBool(**slot)
		}
	case **float64:
		if *slot != nil {
			return numeral.Plain(**slot)
		}
	}
	return ""
}

// SetText is the inverse of Text. It reports whether the text has the field's type.
func (d *Duty) SetText(name, text string) bool {
	switch slot := d.slot(name).(type) {
	case *string:
		*slot = text
		return true
	case **bool:
		if *slot = nil; text == "true" || text == "false" {
			*slot = new(text == "true")
		}
		return *slot != nil || text == ""
	case **float64:
		*slot = nil
		if n, err := strconv.ParseFloat(text, 64); err == nil {
			*slot = &n
		}
		return *slot != nil || text == ""
	}
	return false
}

func or(given *float64, fallback float64) float64 {
	if given == nil {
		return fallback
	}
	return *given
}

// clutchSlip is Δn of a clutch; a negative output speed is a reversal.
func (d *Duty) clutchSlip() float64 { return math.Abs(or(d.SpeedRPM, 0) - or(d.OutputSpeedRPM, 0)) }

// slips reports whether the job engages anything at a difference in speed.
func (d *Duty) slips() bool {
	return d.Job != catalog.Brake && d.clutchSlip() > 0 || d.Job != catalog.Clutch && or(d.SpeedRPM, 0) > 0
}

func (d *Duty) knowsInertia() bool { return d.InertiaKgm2 != nil || len(d.Machine) > 0 }

// Shaft is the shaft diameter in mm, or 0 if it is not given.
func (d *Duty) Shaft() float64 { return or(d.ShaftMM, 0) }
