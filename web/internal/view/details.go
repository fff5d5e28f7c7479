package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/report"
)

// details holds what is one tap away from the answer.
func (p *Painter) details(s *report.Selection) g.Node {
	var sections nodes
	add := func(name string, present bool, content func(*report.Selection) g.Node) {
		if present {
			sections.add(p.section(name, p.t("details."+name), func() g.Node { return content(s) }))
		}
	}
	add("working", s.Candidate != nil, p.working)
	add("charts", s.Candidate != nil, p.chartBlock)
	add("accessories", s.Offers != nil, p.accessories)
	add("fitting", s.Notes != nil, p.fitting)
	add("data", true, p.catalogueData)
	add("replacements", true, p.replacements)
	return sections.all()
}

func (p *Painter) fitting(s *report.Selection) g.Node {
	return bullets(report.FittingNotes(p.Locale, s.Build))
}

func (p *Painter) working(s *report.Selection) g.Node {
	var checks, values nodes
	for i := range s.Candidate.Checks {
		c := &s.Candidate.Checks[i]
		var steps nodes
		for _, step := range c.Steps {
			steps.add(p.step(step))
		}
		checks.add(div("worked", el("h4", "", p.word("check."+c.Name), text(" "), p.statusBadge(c.Status)),
			g.If(steps != nil, el("ol", "steps", steps.all())), say("p", "", report.Message(p.Locale, c)),
			p.worded("p", "muted source", "source", report.CheckSource(p.Locale, s.Part, c))))
	}
	for _, q := range engine.ValueNames() {
		if n, computed := s.Candidate.Values[q.Symbol]; computed {
			values.add(div("", p.worded("dt", "", "value."+q.Symbol), say("dd", "", p.Locale.Figure(n, q.Unit))))
		}
	}
	return group(el("dl", "figures", values.all()), p.worded("p", "muted", "working.units"), div("workings", checks.all()))
}

// step shows a formula in symbols and again with its numbers, which stay in the units that its constants need.
func (p *Painter) step(s engine.Step) g.Node {
	symbols, numbers := make([]string, len(s.Inputs)), make([]string, len(s.Inputs))
	for i, q := range s.Inputs {
		symbols[i], numbers[i] = render(symbol(p.Locale.Decimals(q.Symbol))), p.Locale.Number(q.Value)
	}
	formula := p.Locale.Decimals(s.Formula)
	result := locale.WithUnit(p.Locale.Number(s.Result.Value), string(s.Result.Unit))
	if p.Locale.FigureUnit(s.Result.Unit).Factor != 1 {
		result += " (" + p.Locale.Quantity(s.Result) + ")"
	}
	name, braking := s.Result.Symbol, ""
	if plain, ok := strings.CutSuffix(name, "B"); ok {
		name, braking = strings.TrimSuffix(plain, "_"), " ("+p.t("chart.brake")+")"
	}
	return el("li", "", say("span", "muted", p.t("step."+name)+braking),
		el("span", "formula", symbol(s.Result.Symbol), g.Raw(" = "+locale.Fill(formula, symbols)), text(" = "+locale.Fill(formula, numbers)+" = "), say("strong", "", result)))
}

func (p *Painter) catalogueData(s *report.Selection) g.Node {
	var figures nodes
	var sources []string
	for _, c := range s.Cells {
		if !isDimension(c) || slices.ContainsFunc(s.Bores, func(b catalog.Bore) bool { return b.Letter == c.Name }) {
			figures.add(div("", el("dt", "", symbol(report.CellLabel(p.Locale, c.Name))), say("dd", "", report.CellText(p.Locale, c))))
		}
		if !slices.Contains(sources, c.Source) && !s.Series.Own {
			sources = append(sources, c.Source)
		}
	}
	if sources == nil {
		sources = []string{report.Source(p.Locale, s.Part)}
	}
	return group(el("dl", "figures", figures.all()), p.corrections(s.Build), p.worded("p", "muted", "source", strings.Join(sources, "; ")))
}

func (p *Painter) corrections(b catalog.Build) g.Node {
	var items nodes
	for _, c := range b.Cells {
		if c.Correction != nil {
			items.add(el("li", "", el("strong", "", symbol(report.CellLabel(p.Locale, c.Name))), text(": "+report.Correction(p.Locale, c))))
		}
	}
	if items == nil {
		return nil
	}
	return group(p.worded("h4", "", "corrections"), el("ul", "points", items.all()), p.worded("p", "muted", "corrections.standing"))
}

func (p *Painter) replacements(s *report.Selection) g.Node {
	parts := engine.Replacements(p.Shop.Catalog, s.Part)
	if parts == nil {
		return p.worded("p", "", "replacements.none")
	}
	old := partFigures(s.Configure(0, nil))
	var rows nodes
	for _, part := range parts {
		var figures nodes
		for i, f := range partFigures(part.Configure(0, nil)) {
			if f.Value != 0 || old[i].Value != 0 {
				figures.add(el("span", "", p.worded("span", "muted", f.Symbol), text(" "+p.known(f)+" "), say("strong", "", p.difference(f, old[i]))))
			}
		}
		var verdict engine.Verdict
		if c := p.Assess(part); c != nil && s.Duty != nil {
			verdict = c.Verdict
		}
		rows.add(p.partRow("replace", part, verdict, say("span", "muted", report.Description(p.Locale, part)), el("span", "differences", figures.all())))
	}
	return group(g.If(parts[0].Series.Maker == s.Series.Maker, p.worded("p", "", "replacements.same_maker")),
		p.worded("p", "muted", "replacements.caveat"), el("ul", "rows", rows.all()))
}

func (p *Painter) difference(q, from engine.Quantity) string {
	switch change := q.Value - from.Value; {
	case q.Value == 0 || from.Value == 0:
		return ""
	case change > 1e-9:
		return "(+" + p.Locale.Figure(change, q.Unit) + ")"
	case change < -1e-9:
		return "(" + p.Locale.Figure(change, q.Unit) + ")"
	}
	return "(=)"
}
