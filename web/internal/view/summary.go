package view

import (
	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/report"
)

// partCard shows the selected part. Each region is there even when empty, so that typing never reshapes the page.
func (p *Painter) partCard() g.Node {
	ofPart := func(draw func(*report.Selection) g.Node) func() g.Node {
		return func() g.Node {
			if p.Answer.Selection == nil || p.choosingTask() {
				return nil
			}
			return draw(p.Answer.Selection)
		}
	}
	return div("panel card", attr("id", "card"),
		p.live("summary", "", p.summary),
		p.live("sketch", "block", ofPart(p.sketchBlock)),
		p.live("options", "block", ofPart(p.options)),
		p.live("order", "block", ofPart(p.order)),
		p.live("details", "folds", ofPart(p.details)))
}

func (p *Painter) choosingTask() bool { return p.Form.Task == form.ChooseTask && !p.WithoutDuty() }

func (p *Painter) summary() g.Node {
	a := &p.Answer
	switch {
	case a.Broken:
		return el("p", "notice alert", attr("role", "alert"), p.word("answer.broken"))
	case !p.Shop.Ready:
		return p.worded("p", "empty", "answer.waiting")
	case p.WithoutDuty() && a.Selection == nil:
		return p.worded("p", "empty", "catalogue.pick")
	case p.choosingTask():
		return p.worded("p", "empty", "answer.choose_task")
	case !p.WithoutDuty() && len(a.Faults) > 0:
		return p.faultList()
	case a.Selection == nil:
		return p.advice()
	}
	return group(p.partSummary(a.Selection), g.Iff(a.Advice != nil, p.advice))
}

func partAttributes(part *catalog.Part, verdict engine.Verdict) g.Node {
	return group(attr("data-part", part.ID), g.If(verdict != "", attr("data-verdict", string(verdict))))
}

func (p *Painter) makerLine(part *catalog.Part) string {
	if part.Series.Own {
		return p.t("own_series", part.Series.Maker)
	}
	return part.Series.Maker
}

func (p *Painter) partSummary(s *report.Selection) g.Node {
	verdict, eyebrow := s.Verdict(), "answer.best"
	switch {
	case s.Candidate == nil:
		eyebrow = "answer.from_catalogue"
	case p.Pinned == s.ID:
		eyebrow = "answer.picked"
	}
	body := nodes{partAttributes(s.Part, verdict),
		div("part-head",
			div("", el("p", "eyebrow", p.word(eyebrow), g.If(p.Form.Example && s.Candidate != nil, text(" · "+p.t("answer.example")))),
				el("h2", "", say("span", "maker", p.makerLine(s.Part)), text(" "), say("span", "code", s.ID)),
				say("p", "muted", report.Description(p.Locale, s.Part))),
			div("part-side", p.verdictBadge(verdict), p.listing(s.Listing))),
		p.worded("p", "verdict-line", "verdict."+string(verdict)+".long"),
	}
	var buttons nodes
	if s.Candidate == nil {
		body.add(p.keyFigures(s))
		buttons.add(p.action("primary", "check", s.ID))
	} else {
		body.add(p.checks(s.Candidate))
		if p.Pinned == s.ID && p.Answer.Advice == nil {
			buttons.add(p.action("", "unpin", ""))
		}
		if others := p.acceptedSeries() - 1; others > 0 {
			buttons.add(button("", "jump", "series", text(counted(p.t("action.other_series"), others))))
		}
	}
	buttons.add(button("", "jump", "options", p.word("action.configure")))
	return el("article", "", body.all(), div("buttons", buttons.all()))
}

func (p *Painter) keyFigures(s *report.Selection) g.Node {
	var list nodes
	for _, f := range partFigures(s.Build) {
		list.add(g.If(f.Value > 0, div("", p.worded("dt", "", f.Symbol), say("dd", "", p.Locale.Quantity(f)))))
	}
	return el("dl", "figures", div("", p.worded("dt", "", "series"), say("dd", "", s.Series.ID)), div("", p.worded("dt", "", "size"), say("dd", "", s.Size)), list.all())
}

// partFigures gives the figures by which parts are compared, with wording keys as symbols.
func partFigures(b catalog.Build) []engine.Quantity {
	var smallest, largest float64
	if len(b.Bores) > 0 {
		smallest, largest = b.Bores[0].Span()
	}
	figure := func(key string, value float64, unit engine.Unit) engine.Quantity {
		return engine.Quantity{Symbol: key, Value: value, Unit: unit}
	}
	return []engine.Quantity{
		figure("cell.torque", b.Torque.Value, engine.Nm), figure("cell.max_speed", b.MaxSpeed, engine.RPM),
		figure("figure.bore_min", smallest, engine.MM), figure("figure.bore_max", largest, engine.MM),
		figure("figure.diameter", b.OuterDiameter, engine.MM), figure("figure.length", b.Length.Value, engine.MM),
		figure("cell.bolt_circle", b.BoltCircle, engine.MM), figure("cell.mass", b.Mass, engine.Kg),
	}
}

func (p *Painter) known(q engine.Quantity) string {
	if q.Value == 0 {
		return "–"
	}
	return p.Locale.Quantity(q)
}

// checks gives a bar for each check with figures. Words appear where they add to the bar.
func (p *Painter) checks(c *engine.Candidate) g.Node {
	var list nodes
	for i := range c.Checks {
		check := &c.Checks[i]
		row := nodes{attrs("data-check", check.Name, "data-status", string(check.Status)), p.worded("strong", "", "check."+check.Name)}
		if check.Limit.Value > 0 {
			row.add(div("load", bar(string(check.Status), check.Load()), say("span", "", p.loadText(check))))
		}
		if check.Limit.Value == 0 || check.Status != engine.Pass || len(check.Findings) > 1 {
			row.add(say("p", "", report.Message(p.Locale, check)))
		}
		list.add(el("li", "", row.all(), p.statusBadge(check.Status)))
	}
	return el("ul", "checks", list.all())
}

func (p *Painter) loadText(c *engine.Check) string {
	unit := p.Locale.FigureUnit(c.Limit.Unit)
	return p.t("load_of", p.Locale.Number(c.Demand.Value/unit.Factor), p.Locale.Quantity(c.Limit))
}

// dock keeps the verdict in sight on a phone, where the answer is below the form, and reads it out.
func (p *Painter) dock() g.Node {
	var content g.Node
	switch s := p.Answer.Selection; {
	case !p.Shop.Ready || p.choosingTask() || p.Answer.Broken:
		return nil
	case len(p.Answer.Faults) > 0:
		content = p.worded("strong", "", "answer.invalid")
	case s == nil:
		content = p.worded("strong", "", "answer.none")
	default:
		content = group(p.verdictBadge(s.Verdict()), say("strong", "", s.ID))
	}
	return group(div("dock-text", content), button("primary", "jump", "answer", p.word("action.show_answer")))
}
