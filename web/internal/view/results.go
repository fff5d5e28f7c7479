package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/session"
)

func (p *Painter) acceptedSeries() (n int) {
	for _, series := range p.Answer.Series {
		if series.Sizes[0].Verdict != engine.No {
			n++
		}
	}
	return n
}

func (p *Painter) seriesList() g.Node {
	if p.acceptedSeries() == 0 || p.choosingTask() {
		return nil
	}
	var rows nodes
	for _, series := range p.Answer.Series[:p.acceptedSeries()] {
		rows.add(p.resultRow(series.Sizes[0]))
	}
	orders := session.SortOrders
	if len(p.Shop.Listings) == 0 {
		orders = slices.DeleteFunc(slices.Clone(orders), func(o string) bool { return o == "price" || o == "lead_time" })
	}
	return group(div("panel-head", p.worded("h2", "", "results.best"), dropdown("sort", p.SortBy, p.choices("sort.", orders...), attr("aria-label", p.t("sort")))),
		el("ul", "rows", rows.all()))
}

func (p *Painter) outline(part *catalog.Part) string {
	unit := p.Locale.FigureUnit(engine.MM)
	return "Ø\u00a0" + p.Locale.Number(part.OuterDiameter/unit.Factor) + " × " + p.Locale.Figure(part.LengthOn(p.Answer.Duty.Shaft()).Value, engine.MM)
}

// partRow is a part in the named list, which a tap selects.
func (p *Painter) partRow(list string, part *catalog.Part, verdict engine.Verdict, content ...g.Node) g.Node {
	selected := p.Answer.Selection != nil && p.Answer.Selection.Part == part
	compared := slices.Contains(p.Compared, part.ID)
	listing := p.Shop.Listings[part.ID]
	return el("li", "", partAttributes(part, verdict),
		button("row", "pick", part.ID, g.If(selected, attr("aria-current", "true")),
			el("span", "row-head", say("strong", "", report.Name(part)), g.If(verdict != "", p.verdictBadge(verdict)), say("span", "price", p.price(listing))),
			group(content...), say("span", "muted", p.availability(listing))),
		checkbox("compare."+list, part.ID, compared, !compared && len(p.Compared) >= session.MaxCompared, p.word("screen.compare"), say("span", "hidden", " "+part.ID)))
}

func (p *Painter) resultRow(size session.SizeResult) g.Node {
	part, c := size.Part, p.Assess(size.Part)
	facts := []string{report.Description(p.Locale, part), p.outline(part)}
	if size.Versions > 1 {
		facts = append(facts, p.t("results.versions", strconv.Itoa(size.Versions)))
	}
	content := nodes{say("span", "muted", strings.Join(facts, " · "))}
	if size.Verdict == engine.No {
		for _, point := range report.Points(p.Locale, c, engine.Fail) {
			content.add(say("span", "", point))
		}
		return p.partRow("result", part, size.Verdict, content.all())
	}
	var open []string
	for _, check := range c.Checks {
		if check.Status != engine.Pass {
			open = append(open, p.t("check."+check.Name))
		}
	}
	torque := c.Check("torque")
	content.add(el("span", "load", bar(string(torque.Status), torque.Load()), say("span", "", p.loadText(torque))))
	if open != nil {
		content.add(p.worded("span", "", "results.to_confirm", strings.Join(open, ", ")))
	}
	return p.partRow("result", part, size.Verdict, content.all())
}

// otherParts holds the larger sizes, the rejected ones and what is on request.
func (p *Painter) otherParts() g.Node {
	if p.Answer.Series == nil || p.choosingTask() {
		return nil
	}
	var larger, rejected []*session.SizeResult
	for _, series := range p.Answer.Series {
		for i := range series.Sizes {
			size := &series.Sizes[i]
			if size.Verdict == engine.No {
				rejected = append(rejected, size)
			} else if i > 0 {
				larger = append(larger, size)
			}
			for _, version := range size.Worse {
				if version.Verdict == engine.No {
					rejected = append(rejected, &session.SizeResult{Ranked: version})
				}
			}
		}
	}
	return group(p.resultSection("larger", larger), p.resultSection("rejected", rejected), p.onRequest(p.Answer.Duty.Job))
}

// resultSection opens its first series at once and the others on a tap, as all reasons together are hundreds.
func (p *Painter) resultSection(name string, sizes []*session.SizeResult) g.Node {
	if sizes == nil {
		return nil
	}
	return p.section(name, counted(p.t("results."+name), len(sizes)), func() g.Node {
		var sections nodes
		for len(sizes) > 0 {
			series, end := sizes[0].Part.Series, 0
			for end < len(sizes) && sizes[end].Part.Series == series {
				end++
			}
			own := sizes[:end]
			sections.add(p.sectionOpening(sections == nil, name+":"+series.ID, counted(p.seriesTitle(series), end), func() g.Node {
				var rows nodes
				for _, size := range own {
					rows.add(p.resultRow(*size))
				}
				return el("ul", "rows", rows.all())
			}))
			sizes = sizes[end:]
		}
		return sections.all()
	})
}

func (p *Painter) seriesTitle(s *catalog.Series) string {
	return s.Maker + " " + s.ID + " · " + p.t("kind."+string(s.Kind))
}

// onRequest lists what the makers mention without data, for one job or for "" all.
func (p *Painter) onRequest(job catalog.Job) g.Node {
	var items []string
	for _, m := range p.Shop.Catalog.OnRequest() {
		if job == "" || slices.Contains(m.Jobs, job) {
			items = append(items, p.t("mention."+m.ID))
		}
	}
	if items == nil {
		return nil
	}
	return p.section("on-request", counted(p.t("results.on_request"), len(items)), func() g.Node { return bullets(items) })
}
