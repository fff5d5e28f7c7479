package view

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/report"
)

func (p *Painter) faultList() g.Node {
	var list nodes
	add := func(name, label string) {
		if fault, faulty := p.Answer.Faults[name]; faulty {
			list.add(el("li", "", button("link", "jump", inputID(name), text(label)), text(": "+p.faultText(name, fault))))
		}
	}
	for _, field := range engine.Fields() {
		add(field.Name, p.t("field."+field.Name))
	}
	add("machine", p.t("template"))
	for at, e := range p.Form.Machine {
		for _, field := range form.ElementFields(e) {
			add(engine.ElementField(at, field.Name), p.elementName(at)+", "+p.t("element.field."+field.Name))
		}
	}
	return group(p.worded("h2", "", "answer.invalid"), el("ul", "points", list.all()))
}

// advice says which limit binds, and offers the changes that were found to help.
func (p *Painter) advice() g.Node {
	advice := p.Answer.Advice
	if advice.Nearest == nil {
		return group(p.worded("h2", "", "answer.none"), p.worded("p", "", "answer.no_parts"))
	}
	nearest := p.Assess(advice.Nearest)
	var changes nodes
	for _, change := range advice.Changes {
		field, _ := engine.FieldNamed(change.Field)
		value := p.t("any")
		if n, err := strconv.ParseFloat(change.Text, 64); err == nil {
			value = report.Entered(p.Locale, n, field)
		} else if change.Text != "" {
			value = p.t("choice." + change.Field + "." + change.Text)
		}
		changes.add(el("li", "", p.worded("span", "", "advice.change", p.t("field."+change.Field), value, report.Name(change.Part)),
			p.action("", "apply", change.Field+"="+change.Text)))
	}
	if changes == nil {
		changes.add(p.worded("li", "", "advice.no_single_change"))
	}
	return div("advice", p.worded("h2", "", "answer.none"),
		el("p", "", partAttributes(advice.Nearest, engine.No), p.word("advice.nearest"), text(" "), button("link", "pick", advice.Nearest.ID, text(report.Name(advice.Nearest)))),
		bullets(report.Points(p.Locale, nearest, engine.Fail)),
		p.worded("h3", "", "advice.help"), el("ul", "changes", changes.all()))
}
