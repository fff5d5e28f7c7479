package view

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/web/internal/project"
)

func (p *Painter) projectName(pr *project.Project) string {
	return cmp.Or(pr.Name, p.t("project.unnamed"))
}

func (p *Painter) projectScreen() g.Node {
	current := p.Book.Current()
	var positions nodes
	for at, item := range p.Bill().Items {
		positions.add(p.position(at, item))
	}
	list := el("ol", "positions", attr("id", "positions"), positions.all())
	if positions == nil {
		list = p.worded("p", "empty", "project.empty")
	}
	importer := el("label", "button", p.word("action.import"),
		el("input", "hidden", attrs("id", "in-import", "type", "file", "name", "import", "accept", ".json,application/json", "data-limit", strconv.Itoa(project.MaxBytes))))
	return div("panel project", attr("id", "project"), p.worded("h2", "", "project.bill"),
		div("fields", labelled("", "project.name", p.t("project.name"), textInput("project.name", current.Name, "text", attr("maxlength", "200"))),
			p.live("projects", "", p.projectChoice)),
		list, p.live("totals", "", p.totals),
		div("buttons no-print", attr("id", "project-tools"), p.action("", "new-project", ""), importer, g.If(current.ID != "", p.action("", "delete-project", ""))))
}

func (p *Painter) projectChoice() g.Node {
	if len(p.Book.Projects) < 2 {
		return nil
	}
	var choices []choice
	for _, pr := range p.Book.Projects {
		choices = append(choices, choice{value: pr.ID, label: counted(p.projectName(pr), len(pr.Positions))})
	}
	return labelled("no-print", "project", p.t("project.switch"), dropdown("project", p.Book.Current().ID, choices))
}

func (p *Painter) position(at int, item project.Item) g.Node {
	name := func(field string) string { return "position." + field + "." + item.ID }
	quantity := name("quantity")
	part := group(say("strong", "", item.Part), p.worded("p", "fault", "notice.unknown_part", item.Part))
	if s := item.Selection; s != nil {
		part = div("", partAttributes(s.Part, s.Verdict()), p.verdictBadge(s.Verdict()), say("pre", "order", s.OrderText(p.Locale)),
			g.If(s.Candidate != nil, bullets(s.OpenPoints(p.Locale))), say("p", "muted", p.availability(s.Listing)))
	}
	amount := p.live("note-"+quantity, "note", func() g.Node {
		if p.Drafts[quantity].Unreadable != "" {
			return p.worded("p", "fault", "fault.quantity")
		}
		if positions := p.Book.Current().Positions; at < len(positions) && item.Listing().Price > 0 {
			item.Quantity = positions[at].Quantity
			return say("p", "price", "× "+p.price(item.Listing())+" = "+p.Locale.Money(item.Amount(), item.Listing().Currency))
		}
		return nil
	})
	typed := strconv.Itoa(item.Quantity)
	if draft, drafted := p.Drafts[quantity]; drafted {
		typed = draft.Typed
	}
	return el("li", "", attr("id", "position-"+item.ID),
		div("fields", labelled("", name("name"), strconv.Itoa(at+1)+". "+p.t("name"), textInput(name("name"), item.Name, "text", attr("maxlength", "200"))),
			labelled("", quantity, p.t("quantity"), textInput(quantity, typed, "numeric", attr("aria-describedby", "note-"+quantity)), amount),
			// A parser drops a textarea's first line break, so one is added for it to drop.
			labelled("wide", name("note"), p.t("note"), el("textarea", "", attrs("id", inputID(name("note")), "name", name("note"), "rows", "2", "maxlength", "2000"), text("\n"+item.Note)))),
		div("", part, div("buttons no-print", g.If(item.Selection != nil, p.action("", "edit", item.ID)), p.action("", "delete", item.ID))))
}

func (p *Painter) totals() g.Node {
	bill := p.Bill()
	if bill.Items == nil {
		return nil
	}
	var sums nodes
	for _, total := range bill.Totals {
		sums.add(say("p", "price", p.t("total")+": "+p.Locale.Money(total.Amount, total.Currency)))
	}
	if sums != nil {
		sums.add(p.worded("p", "muted", "project.no_accessories"), g.If(bill.Unpriced > 0, p.worded("p", "muted", "project.unpriced", strconv.Itoa(bill.Unpriced))))
	}
	return group(div("totals", sums.all()), div("no-print", p.quoteButtons("project", p.projectName(p.Book.Current()), bill.Quote(p.Locale)),
		div("buttons", p.action("", "csv", ""), p.action("", "export", ""), p.action("", "print", "")), p.flash()))
}
