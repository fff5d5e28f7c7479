package engine

import "github.com/torqfit/torqfit/catalog"

// Offer is an accessory checked against a part's coils. Its status is Fail if it must not be used.
type Offer struct {
	catalog.Accessory
	Quantity int
	Check    Check
}

// Accessories checks the maker's accessories that go with the part against
// its voltage, coil power and the duty's switching rate. The duty may be empty.
func Accessories(c *catalog.Catalog, b catalog.Build, d Duty) []Offer {
	if b.Switched == nil || b.Series.Own {
		return nil
	}
	voltage, _ := b.Setting("voltage")
	var offers []Offer
	for _, accessory := range c.Accessories() {
		o := Offer{Accessory: accessory, Quantity: 1, Check: Check{Name: "accessory", Status: Pass, explain: true}}
		if accessory.Maker != b.Series.Maker || !o.goesWith(b.Part, &d) {
			continue
		}
		o.checkVoltage(voltage.Number)
		o.checkPower(b.Switched.CoilPower, d.SwitchesPerHour)
		// Protections come in a range for every coil; the others of the range are noise.
		if o.Role != "protection" || o.Check.Status != Fail {
			offers = append(offers, o)
		}
	}
	return offers
}

func (o *Offer) goesWith(p *catalog.Part, d *Duty) bool {
	coils := len(p.Switched.CoilPower)
	switch o.For {
	case "one-coil":
		return coils == 1
	case "two-coils":
		return coils == 2
	case "spring-brake":
		return p.Series.Kind == catalog.SpringBrake
	case "slip-ring":
		wet := d.Lubrication == catalog.Wet || p.Series.Lubrication == catalog.Wet
		if wet && rimSpeed(p, d.topSpeed()) > twoBrushSpeed {
			o.Quantity = 2
		}
		return p.Series.SlipRing && wet == (o.Lubrication == catalog.Wet)
	}
	o.Quantity = coils
	return true
}

func (o *Offer) checkVoltage(volts float64) {
	switch {
	case o.VoltageMin == 0 && o.VoltageMax == 0:
	case volts == 0:
		o.Check.find(Unchecked, "voltage_open")
	case volts < o.VoltageMin || o.VoltageMax > 0 && volts > o.VoltageMax:
		o.Check.find(Fail, "voltage_wrong", Quantity{"", volts, Volt})
	}
}

func (o *Offer) checkPower(coils []catalog.Rating, switchesPerHour *float64) {
	var largest, total float64
	for _, coil := range coils {
		largest, total = max(largest, coil.Cautious), total+coil.Cautious
	}
	power := Quantity{"", largest, Watt}
	switch {
	case o.PowerMax > 0 && largest > o.PowerMax:
		o.Check.find(Fail, "coil_over", power, Quantity{"", o.PowerMax, Watt})
	case o.TotalPowerMax > 0 && total > o.TotalPowerMax:
		o.Check.find(Fail, "coil_over", Quantity{"", total, Watt}, Quantity{"", o.TotalPowerMax, Watt})
	case largest <= o.PowerAbove:
		o.Check.find(Fail, "coil_under", power)
	case o.PowerMax > 0:
		o.Check.find(Pass, "coil_ok", power, Quantity{"", o.PowerMax, Watt})
	case o.Role == "supply":
		o.Check.find(Unchecked, "supply_unknown", power)
	}
	if o.Role == "supply" && o.PowerMax > 0 && o.Check.Status != Fail {
		o.checkRate(largest, switchesPerHour)
	}
}

func (o *Offer) checkRate(power float64, switchesPerHour *float64) {
	for _, limit := range o.Rates {
		if power > limit.Power {
			continue
		}
		most := Quantity{"", 3600 * limit.PerSecond, PerHour}
		switch {
		case switchesPerHour == nil:
			o.Check.find(Unchecked, "supply_rate", most)
		case *switchesPerHour > most.Value:
			o.Check.find(Fail, "supply_rate", most)
		default:
			o.Check.find(Pass, "supply_rate", most)
		}
		return
	}
	o.Check.find(Unchecked, "supply_rate_unknown")
}
