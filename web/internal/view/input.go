package view

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/locale"
)

type choice struct {
	value, label string
	disabled     bool
}

// choices words values by a key prefix.
func (p *Painter) choices(prefix string, values ...string) (list []choice) {
	for _, value := range values {
		list = append(list, choice{value: value, label: p.t(prefix + value)})
	}
	return list
}

// dropdown shows a value that is not among the choices too, as a link may carry one.
func dropdown(name, value string, choices []choice, attributes ...g.Node) g.Node {
	if value != "" && !slices.ContainsFunc(choices, func(c choice) bool { return c.value == value }) {
		choices = append(choices, choice{value: value, label: value})
	}
	var options nodes
	for _, c := range choices {
		options.add(el("option", "", attr("value", c.value), flag("selected", c.value == value), flag("disabled", c.disabled), text(c.label)))
	}
	return el("select", "", attrs("id", inputID(name), "name", name, "autocomplete", "off"), group(attributes...), options.all())
}

func inputID(name string) string { return "in-" + name }

func textInput(name, value, mode string, attributes ...g.Node) g.Node {
	return el("input", "", attrs("id", inputID(name), "name", name, "type", "text", "inputmode", mode, "autocomplete", "off",
		"spellcheck", "false", "value", value), group(attributes...))
}

func labelled(class, name, label string, children ...g.Node) g.Node {
	return div("field "+class, attr("id", "field-"+name), el("label", "", attr("for", inputID(name)), text(label)), group(children...))
}

func checkbox(name, value string, checked, disabled bool, label ...g.Node) g.Node {
	return el("label", "tick", el("input", "", attrs("id", idOf(inputID(name)+"-"+value), "type", "checkbox", "name", name, "value", value),
		flag("checked", checked), flag("disabled", disabled)), el("span", "", label...))
}

// segments is a row of buttons of which one is pressed.
func (p *Painter) segments(action, prefix, current string, values ...string) g.Node {
	var buttons nodes
	for _, value := range values {
		pressed := "false"
		if value == current {
			pressed = "true"
		}
		buttons.add(button("", action, value, attr("aria-pressed", pressed), p.word(prefix+value)))
	}
	return div("segments", attrs("id", "segments-"+action, "role", "group", "aria-label", p.t(prefix+"label")), buttons.all())
}

// measured is a number's input with its unit, which is a dropdown where there is a choice.
func (p *Painter) measured(name, label string, e form.Entry, base engine.Unit, attributes ...g.Node) g.Node {
	unit := p.Locale.FieldUnit(name, base)
	beside := el("span", "unit", attr("id", "unit-"+name), text(unit.Name))
	if offered := locale.Offered(base); len(offered) > 1 {
		var units []choice
		for _, u := range offered {
			units = append(units, choice{value: u.Name, label: u.Name})
		}
		beside = div("unit", attr("id", "unit-"+name), dropdown("unit."+name, unit.Name, units, attr("aria-label", p.t("unit_of", label))))
	}
	// A tablet's decimal pad has neither a minus nor a slash.
	mode := "decimal"
	if name == "output_speed_rpm" || unit.Name == "in" {
		mode = "text"
	}
	return div("control", textInput(name, e.Shown(p.Locale, unit), mode, attr("aria-describedby", "unit-"+name+" note-"+name+" help-"+name), group(attributes...)), beside)
}

// reading says how typed text was understood, where it could have been meant another way.
func (p *Painter) reading(name string, e form.Entry, base engine.Unit) g.Node {
	n, valid := e.Number()
	_, err := numeral.Parse(e.Typed, numeral.Unknown)
	if !valid || strings.Trim(e.Typed, " 0123456789.,-") == "" && (err == nil || e.Typed == "") {
		return nil
	}
	unit := p.Locale.FieldUnit(name, base)
	return p.worded("p", "reading", "read_as", locale.WithUnit(p.Locale.Editable(n/unit.Factor), unit.Name))
}

func (p *Painter) faultText(name string, fault form.Fault) string {
	unit := p.Locale.FieldUnit(name, fault.Bound.Unit)
	return p.t("fault."+fault.Key, locale.WithUnit(p.Locale.Number(fault.Bound.Value/unit.Factor), unit.Name))
}

// fieldKeys gives the wording keys of a duty's or an element's field.
func fieldKeys(name string, field engine.Field) (label, help string) {
	if name != field.Name {
		return "element.field." + field.Name, "element.help." + field.Name
	}
	return "field." + name, "help." + name
}

// field is one input of the duty, with its help and a live place for its fault.
func (p *Painter) field(name string) g.Node {
	field, _ := p.Form.Field(name)
	labelKey, helpKey := fieldKeys(name, field)
	class, label, e := "", p.t(labelKey), p.Form.Entry(name)
	var control g.Node
	if choices, standard := p.fieldChoices(field, e.Raw); choices == nil {
		control = p.measured(name, label, e, field.Unit)
	} else {
		control = dropdown(name, cmp.Or(e.Raw, standard), choices, attr("aria-describedby", "note-"+name+" help-"+name))
		if name == field.Name {
			class = "wide"
		}
	}
	note := p.live("note-"+name, "note", func() g.Node {
		if fault, faulty := p.Answer.Faults[name]; faulty {
			return say("p", "fault", p.faultText(name, fault))
		}
		return p.reading(name, p.Form.Entry(name), field.Unit)
	}, attr("aria-live", "polite"))
	help := p.word(helpKey)
	if name == "hub_yield_mpa" {
		help = p.word(helpKey, p.Locale.Figure(235, engine.MPa), p.Locale.Figure(355, engine.MPa))
	}
	return labelled(class, name, label, control, note, el("p", "help", attr("id", "help-"+name), help))
}

// fieldChoices gives a dropdown's choices and the one that an empty field means, or nil for a number.
func (p *Painter) fieldChoices(field engine.Field, current string) (choices []choice, standard string) {
	prefix := "choice." + field.Name + "."
	switch field.Name {
	case "job":
		jobs := []choice{}
		for _, job := range field.Choices {
			offered := slices.Contains(p.Jobs(), catalog.Job(job)) && (p.Form.Task == "" || !catalog.Job(job).Clamps())
			if offered || job == current {
				jobs = append(jobs, p.choices(prefix, job)...)
			}
		}
		return jobs, ""
	case "maker":
		return p.makerChoices(), ""
	case "service_factor":
		if p.Form.Task == "" {
			return nil, ""
		}
		return p.choices(prefix, "1", "1.5", "2"), "1.5"
	case "machine_class":
		return p.choices(prefix, "1", "2", "3", "4", "5"), "3"
	case "load":
		if p.Form.Described {
			prefix = "choice.direction."
		}
	}
	if field.Measured() {
		return nil, ""
	}
	return p.choices(prefix, field.Choices...), field.Choices[0]
}

func (p *Painter) makerChoices() []choice {
	makers := p.choices("", "any")
	makers[0].value = ""
	for _, maker := range p.Shop.Catalog.Makers() {
		makers = append(makers, choice{value: maker, label: maker})
	}
	return makers
}
