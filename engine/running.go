package engine

import (
	"math"

	"github.com/torqfit/torqfit/catalog"
)

// Goizper's limits for a wet slip ring's rim speed, in m/s.
const (
	twoBrushSpeed = 10
	brushLimit    = 20
)

func (a *assessor) wet() bool { return a.duty.Lubrication == catalog.Wet }

func (d *Duty) topSpeed() float64 {
	if d.Job == catalog.Brake {
		return or(d.SpeedRPM, 0)
	}
	return max(or(d.SpeedRPM, 0), math.Abs(or(d.OutputSpeedRPM, 0)))
}

// rimSpeed takes the slip ring to be as large as the part, in m/s.
func rimSpeed(p *catalog.Part, speedRPM float64) float64 {
	return math.Pi * p.OuterDiameter * speedRPM / 60000
}

func (a *assessor) checkSpeed() {
	c := a.begin("speed", "table")
	speed := Quantity{"n", a.duty.topSpeed(), RPM}
	if a.part.MaxSpeed == 0 {
		c.find(Unchecked, "speed_unknown", speed)
		return
	}
	c.compare(speed, Quantity{"n_max", a.part.MaxSpeed, RPM})
	if !a.part.Series.SlipRing || !a.wet() {
		return
	}
	rim := c.step(Quantity{"v", rimSpeed(a.part, speed.Value), MPerS}, "π · {0} · {1} / 60000", Quantity{"D", a.part.OuterDiameter, MM}, speed)
	switch {
	case rim.Value > brushLimit:
		c.find(Caution, "brush_over", rim, Quantity{"", brushLimit, MPerS})
	case rim.Value > twoBrushSpeed:
		c.find(Pass, "two_brushes", rim)
	}
}

// checkSurroundings checks oil and loss of power.
func (a *assessor) checkSurroundings() {
	c := a.begin("lubrication", "description")
	switch allowed := a.part.Series.Lubrication; {
	case a.wet() && allowed == catalog.Dry:
		c.find(Fail, "dry_only")
	case a.wet() && allowed == catalog.Unstated:
		c.find(Unchecked, "oil_unstated")
	case a.wet():
		c.find(Pass, "runs_wet")
	case allowed == catalog.Wet:
		c.find(Fail, "wet_only")
	default:
		c.find(Pass, "runs_dry")
	}

	mustHold := a.hangs()
	if a.duty.HoldOnPowerLoss != nil {
		mustHold = *a.duty.HoldOnPowerLoss
	}
	if !a.duty.stops() || !mustHold && !a.hangs() {
		return
	}
	c = a.begin("power_loss", "description")
	switch {
	case a.part.Series.Kind == catalog.SpringBrake:
		c.find(Pass, "holds")
	case mustHold:
		c.find(Fail, "lets_go")
	default:
		c.find(Caution, "lets_go_accepted")
	}
}
