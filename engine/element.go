package engine

import (
	"slices"
	"strconv"
)

// MaxElements limits a machine.
const MaxElements = 30

// Element is one link of a machine, which is listed from the part's shaft outwards.
type Element struct {
	// Type is one of ElementTypes.
	Type string
	// Role says what the element is in the machine, such as "drum". It changes no figure.
	Role string
	// Material is a cylinder's; "" is steel.
	Material string
	// Values holds the numbers by the names of ElementFields.
	Values map[string]float64
}

// ElementTypes lists the kinds of element.
func ElementTypes() []string {
	return []string{"cylinder", "inertia", "stage", "drum-load", "screw-load", "torque"}
}

// Materials lists a cylinder's materials.
func Materials() []string {
	return []string{"steel", "stainless", "cast-iron", "aluminium", "brass", "plastic"}
}

// Densities in kg/m³, in the order of Materials. Each is at the heavy end of
// its family, which errs towards a larger part; plastic is POM.
var densities = []float64{7850, 8000, 7300, 2800, 8600, 1420}

func (e Element) density() float64 { return densities[max(slices.Index(Materials(), e.Material), 0)] }

// ElementFields lists the numbers that an element of a type takes, or nil for an unknown type.
func ElementFields(elementType string) []Field {
	size := func(name string, unit Unit) Field {
		return Field{Name: name, Unit: unit, Min: positive, Max: large, Required: true}
	}
	efficiency := Field{Name: "efficiency_percent", Unit: Percent, Min: 5, Max: 100, Required: true}
	slide := []Field{{Name: "incline_deg", Unit: Degree, Max: 90}, {Name: "friction", Max: 2}, {Name: "force_n", Unit: Newton, Max: large}}
	switch elementType {
	case "cylinder":
		return []Field{size("outer_mm", MM), {Name: "inner_mm", Unit: MM, Max: large}, size("length_mm", MM), {Name: "count", Min: 1, Max: 1000}}
	case "inertia":
		return []Field{{Name: "inertia_kgm2", Unit: Kgm2, Max: large, Required: true}}
	case "stage":
		return []Field{{Name: "ratio", Min: 1e-3, Max: 1e4, Required: true}, efficiency}
	case "drum-load":
		return append([]Field{size("mass_kg", Kg), size("diameter_mm", MM)}, slide...)
	case "screw-load":
		return append([]Field{size("mass_kg", Kg), size("lead_mm", MM), efficiency}, slide...)
	case "torque":
		return []Field{{Name: "torque_nm", Unit: Nm, Max: large, Required: true}}
	}
	return nil
}

// Linear reports whether the element is a mass that moves in a line.
func (e Element) Linear() bool { return e.Type == "drum-load" || e.Type == "screw-load" }

// ElementField names a field of the element at a 0-based index, as a FieldError does.
func ElementField(index int, name string) string {
	return "machine." + strconv.Itoa(index+1) + "." + name
}

func machineFaults(machine []Element) (faults []*FieldError) {
	if len(machine) > MaxElements {
		return []*FieldError{{Field: "machine", Cause: TooManyParts, Bound: Quantity{Value: MaxElements}}}
	}
	for i, e := range machine {
		faults = append(faults, e.faults(i)...)
	}
	if faults == nil && len(machine) > 0 {
		r := Refer(machine)
		if r.OutputTurns < SmallestNumber || max(r.OutputTurns, r.Total.DrivenInertia, r.Total.DrivenTorque) > LargestNumber {
			return []*FieldError{{Field: "machine", Cause: BeyondNumbers}}
		}
	}
	return faults
}

func (e Element) faults(index int) (faults []*FieldError) {
	known := ElementFields(e.Type)
	if known == nil {
		return []*FieldError{{Field: ElementField(index, "type"), Cause: NotAChoice, Choices: ElementTypes()}}
	}
	if e.Material != "" && !slices.Contains(Materials(), e.Material) {
		faults = append(faults, &FieldError{Field: ElementField(index, "material"), Cause: NotAChoice, Choices: Materials()})
	}
	for name := range e.Values {
		if _, ok := findField(known, name); !ok {
			faults = append(faults, &FieldError{Field: ElementField(index, name), Cause: UnknownField})
		}
	}
	for _, f := range known {
		if n, given := e.Values[f.Name]; given && f.rangeFault("", n) != nil {
			faults = append(faults, f.rangeFault(ElementField(index, f.Name), n))
		} else if !given && f.Required {
			faults = append(faults, &FieldError{Field: ElementField(index, f.Name), Cause: Missing})
		}
	}
	if outer := e.Values["outer_mm"]; outer > 0 && e.Values["inner_mm"] >= outer {
		faults = append(faults, &FieldError{Field: ElementField(index, "inner_mm"), Cause: NotBelow, Bound: Quantity{Value: outer, Unit: MM}})
	}
	return faults
}
