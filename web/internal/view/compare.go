package view

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/sketch"
)

func (p *Painter) comparison() g.Node {
	var builds []catalog.Build
	var candidates []*engine.Candidate
	var checks []string
	for _, id := range p.Compared {
		part := p.Shop.Catalog.Part(id)
		if part == nil {
			continue
		}
		c := p.Assess(part)
		builds, candidates = append(builds, part.Configure(p.Answer.Duty.Shaft(), nil)), append(candidates, c)
		for i := 0; c != nil && i < len(c.Checks); i++ {
			if !slices.Contains(checks, c.Checks[i].Name) {
				checks = append(checks, c.Checks[i].Name)
			}
		}
	}
	title := p.worded("h2", "", "screen.compare")
	if builds == nil {
		return group(title, p.worded("p", "empty", "compare.empty"))
	}
	headings, outlines := []string{p.t("part")}, sketch.Outlines(builds)
	for _, b := range builds {
		headings = append(headings, report.Name(b.Part))
	}
	var rows nodes
	row := func(key string, content func(i int) g.Node) {
		cells := nodes{rowHeading(p.word(key))}
		for i := range builds {
			cells.add(el("td", "", content(i)))
		}
		rows.add(el("tr", "", cells.all()))
	}
	row("compare.outline", func(i int) g.Node { return div("outline", g.Raw(outlines[i])) })
	row("compare.kind", func(i int) g.Node { return text(report.Description(p.Locale, builds[i].Part)) })
	row("result", func(i int) g.Node {
		var verdict engine.Verdict
		if candidates[i] != nil {
			verdict = candidates[i].Verdict
		}
		return div("", partAttributes(builds[i].Part, verdict), p.verdictBadge(verdict))
	})
	for _, name := range checks {
		row("check."+name, func(i int) g.Node { return p.comparedCheck(candidates[i], name) })
	}
	for n, f := range partFigures(builds[0]) {
		row(f.Symbol, func(i int) g.Node { return text(p.known(partFigures(builds[i])[n])) })
	}
	if len(p.Shop.Listings) > 0 {
		row("unit_price", func(i int) g.Node { return p.listing(p.Shop.Listings[builds[i].ID]) })
	}
	row("compare.next", func(i int) g.Node {
		return div("buttons", p.action("", "choose", builds[i].ID), p.action("", "uncompare", builds[i].ID))
	})
	return group(title, table("compare", p.t("screen.compare"), headings, rows))
}

func (p *Painter) comparedCheck(candidate *engine.Candidate, name string) g.Node {
	if candidate == nil || candidate.Check(name) == nil {
		return text("–")
	}
	c := candidate.Check(name)
	return group(p.statusBadge(c.Status), g.If(c.Limit.Value > 0, div("load", bar(string(c.Status), c.Load()), say("span", "", p.loadText(c)))),
		g.If(c.Status != engine.Pass, say("p", "muted", report.Message(p.Locale, c))))
}
