package markup

import (
	"slices"

	g "maragu.dev/gomponents"
)

// Choice is one line of a dropdown.
type Choice struct {
	Value, Label string
	Disabled     bool
}

// Dropdown shows a value that is not among the choices too, as a link may carry one.
func Dropdown(name, value string, choices []Choice, attributes ...g.Node) g.Node {
	if value != "" && !slices.ContainsFunc(choices, func(c Choice) bool { return c.Value == value }) {
		choices = append(choices, Choice{Value: value, Label: value})
	}
	var options Nodes
	for _, c := range choices {
		options.Add(
			El(
				"option",
				"",
				Attr("value", c.Value),
				Flag("selected", c.Value == value),
				Flag("disabled", c.Disabled),
				Text(c.Label),
			),
		)
	}
	return El(
		"select",
		"",
		Attrs("id", InputID(name), "name", name, "autocomplete", "off"),
		Group(attributes...),
		options.All(),
	)
}

// InputID is the id of the control with a name.
func InputID(name string) string { return "in-" + name }

// TextInput is a text field. The mode picks a tablet's keyboard.
func TextInput(name, value, mode string, attributes ...g.Node) g.Node {
	return El(
		"input",
		"",
		Attrs("id", InputID(name), "name", name, "type", "text", "inputmode", mode, "autocomplete", "off",
			"spellcheck", "false", "value", value),
		Group(attributes...),
	)
}

// WithUnit puts a unit beside an input. The input has a box of its own, since a keystroke in a flex item lays out
// the whole page.
func WithUnit(input, unit g.Node) g.Node { return Div("control", Div("entry", input), unit) }

// Labelled is a control with its label.
func Labelled(class, name, label string, children ...g.Node) g.Node {
	return Div(
		"field "+class,
		Attr("id", "field-"+name),
		El("label", "", Attr("for", InputID(name)), Text(label)),
		Group(children...),
	)
}

// Checkbox is a box with its label beside it.
func Checkbox(name, value string, checked, disabled bool, label ...g.Node) g.Node {
	return El(
		"label",
		"tick",
		El("input", "", Attrs("id", ID(InputID(name)+"-"+value), "type", "checkbox", "name", name, "value", value),
			Flag("checked", checked), Flag("disabled", disabled)),
		El("span", "", label...),
	)
}
