package view

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/session"
)

func (p *Painter) chartBlock(s *report.Selection) g.Node { return p.charts(s, 99) }

func (p *Painter) charts(s *report.Selection, most int) g.Node {
	var figures nodes
	for _, c := range s.Charts(p.Locale) {
		if len(figures) < most {
			figures.add(el("figure", "", c.SVG(), say("figcaption", "", c.Title)))
		}
	}
	if figures == nil {
		return p.worded("p", "muted", "chart.none")
	}
	return div("charts", figures.all())
}

func (p *Painter) datasheet() g.Node {
	back := session.Sizing
	if p.WithoutDuty() {
		back = session.Catalogue
	}
	backButton := button("", "view", string(back), p.word("action.back"))
	s := p.Answer.Selection
	if s == nil {
		return div("panel", p.worded("p", "empty", "datasheet.no_part"), backButton)
	}
	block := func(class, key string, content ...g.Node) g.Node {
		return el("section", class, p.worded("h3", "", key), group(content...))
	}
	drawing, link := s.Drawing(p.Locale), p.LinkTo(p.Sizing())
	body := nodes{p.sheetHead(s),
		div("sheet-pair",
			div("", block("", "order_text", say("pre", "order", s.OrderText(p.Locale))),
				block("", "open_points", cmp.Or(bullets(s.OpenPoints(p.Locale)), p.worded("p", "", "datasheet.no_open_points")))),
			g.Iff(s.Duty != nil, func() g.Node { return block("", "duty", p.dutyTable(s.Duty)) })),
		block("keep", "sketch", div("drawing", p.views(drawing), p.dimensionTable(s.Build, drawing, false))),
	}
	if s.Candidate != nil {
		body.add(block("", "details.working", p.working(s)), block("keep", "details.charts", p.charts(s, 3)))
	} else {
		body.add(block("", "details.data", p.catalogueData(s)))
	}
	body.add(div("sheet-pair", g.If(s.Notes != nil, block("", "details.fitting", p.fitting(s))),
		div("", g.If(s.Offers != nil, block("", "details.accessories", p.accessoryNames(s))), g.If(s.Candidate != nil, p.corrections(s.Build)))),
		div("sheet-foot", p.worded("p", "", "source", report.Source(p.Locale, s.Part)), say("p", "", p.disclaimer()), p.contact(),
			el("p", "reopen", p.word("datasheet.reopen"), text(" "), externalLink(link, text(link)))))
	return group(div("buttons no-print", backButton, p.action("primary", "print", "")), el("article", "sheet", partAttributes(s.Part, s.Verdict()), body.all()))
}

func (p *Painter) sheetHead(s *report.Selection) g.Node {
	project := p.Book.Current()
	origin := p.Shop.Config.Name + " · " + p.t("screen.datasheet") + " · " + p.Locale.Date(p.Today)
	if project.Name != "" {
		origin += " · " + p.t("project") + ": " + project.Name
	}
	if at := project.Find(p.Editing.Position); at >= 0 {
		origin += " · " + p.t("position") + " " + strconv.Itoa(at+1) + ": " + project.Positions[at].Name
	}
	return div("part-head", div("", say("p", "eyebrow", origin), say("h2", "", p.makerLine(s.Part)+" "+s.ID), p.worded("p", "", "verdict."+string(s.Verdict())+".long")),
		div("part-side", p.verdictBadge(s.Verdict()), say("p", "price", p.price(s.Listing))))
}

func (p *Painter) dutyTable(d *engine.Duty) g.Node {
	var rows nodes
	for _, line := range report.DutyLines(p.Locale, d) {
		rows.add(el("tr", "", rowHeading(text(line.Label)), cell(line.Value)))
	}
	return el("table", "", el("tbody", "", rows.all()))
}

func (p *Painter) accessoryNames(s *report.Selection) g.Node {
	var names []string
	for _, o := range s.Offers {
		if name := report.OfferName(p.Locale, o); o.Check.Status == engine.Pass {
			names = append(names, name)
		} else if o.Check.Status != engine.Fail {
			names = append(names, name+" ("+p.t("status."+string(o.Check.Status))+")")
		}
	}
	return bullets(names)
}
