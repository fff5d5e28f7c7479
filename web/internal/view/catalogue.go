package view

import (
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/session"
)

// mostFound keeps a short code such as "14" from listing hundreds of rows.
const mostFound = 60

func (p *Painter) catalogueScreen() g.Node {
	jobs := p.choices("", "any")
	jobs[0].value = ""
	for _, job := range p.Jobs() {
		jobs = append(jobs, p.choices("choice.job.", string(job))...)
	}
	filters := nodes{
		labelled("", "filter.job", p.t("field.job"), dropdown("filter.job", p.Drafts["filter.job"].Raw, jobs)),
		labelled("", "filter.maker", p.t("field.maker"), dropdown("filter.maker", p.Drafts["filter.maker"].Raw, p.makerChoices())),
	}
	for _, filter := range session.Filters {
		name, label := filter.Name, p.t(filter.Name)
		filters.add(labelled("", name, label, p.measured(name, label, p.Drafts[name], filter.Unit), p.live("note-"+name, "note", func() g.Node {
			if why := p.Drafts[name].Unreadable; why != "" {
				return p.worded("p", "fault", "fault."+why)
			}
			return p.reading(name, p.Drafts[name], filter.Unit)
		}), el("span", "", attr("id", "help-"+name))))
	}
	return div("columns", attr("id", "catalogue"),
		el("form", "panel duty", attrs("id", "browse", "role", "search"), p.worded("h2", "", "screen.catalogue"),
			labelled("", "code", p.t("catalogue.code"), textInput("code", p.Drafts["code"].Typed, "search", attrs("maxlength", "200", "aria-describedby", "help-code")),
				el("p", "help", attr("id", "help-code"), p.word("catalogue.code.help"))),
			p.live("found", "", p.found, attr("aria-live", "polite")),
			div("fields", filters.all()), p.live("shelves", "", p.shelves)),
		el("section", "answer", attrs("id", "answer", "tabindex", "-1", "aria-label", p.t("part")), p.partCard()))
}

func (p *Painter) catalogueRows(list string, parts []*catalog.Part) g.Node {
	var rows nodes
	for _, part := range parts {
		facts := []string{p.Locale.Figure(part.Torque.Value, engine.Nm), p.outline(part)}
		if list == "found" {
			facts = append(facts, report.Description(p.Locale, part))
		}
		rows.add(p.partRow(list, part, "", say("span", "muted", strings.Join(facts, " · "))))
	}
	return el("ul", "rows", rows.all())
}

func (p *Painter) found() g.Node {
	code := p.Drafts["code"].Typed
	if strings.TrimSpace(code) == "" {
		return nil
	}
	var body nodes
	list := func(key string, parts []*catalog.Part) {
		body.add(p.worded("h3", "", key), p.catalogueRows("found", parts[:min(len(parts), mostFound)]),
			g.If(len(parts) > mostFound, p.worded("p", "muted", "catalogue.more")))
	}
	m := p.Shop.Catalog.Lookup(code)
	if m.Mention != nil {
		body.add(p.worded("h3", "", "results.on_request"), p.worded("p", "", "mention."+m.Mention.ID))
	}
	switch {
	case m.Part != nil:
		list("catalogue.found", []*catalog.Part{m.Part})
	case m.Family != nil:
		list("catalogue.family", m.Family)
	case m.Nearest != nil:
		list("catalogue.nearest", m.Nearest)
	case m.Mention == nil:
		body.add(p.worded("p", "", "catalogue.nothing"))
	}
	return body.all()
}

// shelves lists each series with one row per size that passes the filters.
func (p *Painter) shelves() g.Node {
	var shelves nodes
	for _, series := range p.Shop.Catalog.Series() {
		var sizes []*catalog.Part
		seen := map[string]bool{}
		for _, part := range p.Filtered(series) {
			if !seen[part.Size] {
				sizes, seen[part.Size] = append(sizes, part), true
			}
		}
		if sizes != nil {
			shelves.add(p.section("shelf:"+series.ID, counted(p.seriesTitle(series), len(sizes)), func() g.Node { return p.catalogueRows("shelf", sizes) }))
		}
	}
	if shelves == nil {
		shelves.add(p.worded("p", "empty", "catalogue.filtered_out"))
	}
	return group(shelves.all(), p.onRequest(catalog.Job(p.Drafts["filter.job"].Raw)))
}
