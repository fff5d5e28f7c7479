package engine

import "math"

const gravity = 9.80665 // m/s²

// Share is what an element puts on the part's shaft, in kgm² and Nm.
// Losses count only where they make the duty harder.
type Share struct {
	// Turns is the element's turns per turn of the part.
	Turns float64
	// Inertia, Gravity and Friction are referred without losses.
	Inertia, Gravity, Friction float64
	// DrivenInertia and DrivenTorque are what a clutch has to drive, through the losses, uphill.
	DrivenInertia, DrivenTorque float64
	// downhill is the torque against a clutch that lowers the load; gravity makes it negative.
	downhill float64
}

// Referral is a machine as the part's shaft feels it.
type Referral struct {
	Shares []Share
	Total  Share
	// OutputTurns is the last shaft's turns per turn of the part.
	OutputTurns float64
	// TravelMM is the way of the first linear mass per turn of the part, or 0.
	TravelMM float64
}

// Refer refers a valid machine to the part's shaft: inertia by the square of
// the speed ratio, torque by the ratio. A stage's ratio is the turns on the
// part's side per turn on the load's side.
func Refer(machine []Element) Referral {
	r := Referral{OutputTurns: 1}
	efficiency := 1.0
	for _, e := range machine {
		v := e.Values
		var inertia, weight, friction, process float64
		own := efficiency
		switch e.Type {
		case "stage":
			r.OutputTurns /= v["ratio"]
			efficiency *= v["efficiency_percent"] / 100
		case "cylinder":
			inertia = max(v["count"], 1) * cylinderInertia(e.density(), v["outer_mm"]/1e3, v["inner_mm"]/1e3, v["length_mm"]/1e3)
		case "inertia":
			inertia = v["inertia_kgm2"]
		case "torque":
			friction = v["torque_nm"]
		default:
			radius := v["diameter_mm"] / 2e3
			if e.Type == "screw-load" {
				radius, own = v["lead_mm"]/1e3/(2*math.Pi), own*v["efficiency_percent"]/100
			}
			sin, cos := math.Sincos(v["incline_deg"] * math.Pi / 180)
			inertia, weight = v["mass_kg"]*radius*radius, v["mass_kg"]*gravity*sin*radius
			friction, process = v["friction"]*v["mass_kg"]*gravity*cos*radius, v["force_n"]*radius
			if r.TravelMM == 0 {
				r.TravelMM = 2e3 * math.Pi * radius * r.OutputTurns
			}
		}
		turns := r.OutputTurns
		// A process force may vanish at any time, so it never helps a brake.
		s := Share{Turns: turns, Inertia: inertia * turns * turns, Gravity: weight * turns, Friction: friction * turns}
		resisting := (s.Friction + process*turns) / own
		s.DrivenInertia, s.DrivenTorque, s.downhill = s.Inertia/own, resisting+s.Gravity/own, resisting-s.Gravity*own
		r.Shares = append(r.Shares, s)
		r.Total.add(s)
	}
	return r
}

func (s *Share) add(o Share) {
	s.Inertia += o.Inertia
	s.Gravity += o.Gravity
	s.Friction += o.Friction
	s.DrivenInertia += o.DrivenInertia
	s.DrivenTorque += o.DrivenTorque
	s.downhill += o.downhill
}

// cylinderInertia is J = π·ρ·l·(D⁴ − d⁴)/32 about the axis, in SI units.
func cylinderInertia(density, outer, inner, length float64) float64 {
	return math.Pi * density * length * (outer*outer*outer*outer - inner*inner*inner*inner) / 32
}
