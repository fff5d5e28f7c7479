package engine

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
)

// action is one thing that the part does to the load: start it or stop it.
type action struct {
	brake   bool
	slip    float64 // Δn in rpm
	inertia float64 // of the load, in kgm²
	// against is the load torque that opposes the action; it is negative where the load helps.
	against float64
	// hold is the torque of gravity, which the part must carry whatever helps it.
	hold float64
	// coast is the time in s in which the allowed stop angle or distance passes at full speed.
	coast float64
}

func (d *Duty) stops() bool { return d.Job == catalog.Brake || d.Job == catalog.ClutchBrake }

func (d *Duty) actions() []action {
	torque, inertia := or(d.LoadTorqueNm, 0), or(d.InertiaKgm2, 0)
	load := Share{Inertia: inertia, DrivenInertia: inertia, DrivenTorque: torque, Friction: torque, downhill: torque}
	if d.Load == Lifting || d.Load == Lowering {
		load.Friction, load.Gravity, load.downhill = 0, torque, -torque
	}
	referral := Refer(d.Machine)
	if len(d.Machine) > 0 {
		load = referral.Total
	}
	speed := or(d.SpeedRPM, 0)
	start := action{slip: d.clutchSlip(), inertia: load.DrivenInertia, against: load.DrivenTorque, hold: load.Gravity}
	stop := action{brake: true, slip: speed, inertia: load.Inertia, against: -load.Friction - load.Gravity, hold: load.Gravity}
	if d.Load == Lowering {
		start.against = load.downhill
	}
	// A machine with gravity and no stated direction starts uphill and stops downhill.
	if load.Gravity > 0 && d.Load != Lifting {
		stop.against = load.Gravity
	}
	switch {
	case !d.stops():
		return []action{start}
	case d.StopAngleDeg != nil:
		stop.coast = *d.StopAngleDeg / (6 * speed * referral.OutputTurns)
	case d.StopDistanceMM != nil:
		stop.coast = *d.StopDistanceMM / (referral.TravelMM * speed / 60)
	}
	if start.coast = stop.coast; d.Job == catalog.Brake {
		return []action{stop}
	}
	return []action{start, stop}
}

// hangs reports whether gravity can move the load.
func (a *assessor) hangs() bool {
	return a.duty.Load == Lifting || a.duty.Load == Lowering || a.actions[0].hold > 0
}

var drivers = []string{"electric-motor", "engine-4-6", "engine-2-3", "engine-1"}

// safetyFactors is Goizper's table of K, by machine class and driver.
var safetyFactors = [5][4]float64{
	{1.5, 1.8, 2, 2.5},
	{1.7, 2, 2.2, 2.8},
	{2, 2.3, 2.5, 3.2},
	{2.5, 2.7, 3, 3.5},
	{3, 3.2, 3.5, 4},
}

// safetyFactor is the duty's K before any maker's floor.
func (d *Duty) safetyFactor() float64 {
	return or(d.SafetyFactor, safetyFactors[int(or(d.MachineClass, 3))-1][max(slices.Index(drivers, d.Driver), 0)])
}
