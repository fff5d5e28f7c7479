package view

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/link"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/session"
)

// longestMailLink is what Windows passes to a mail program without cutting it.
const longestMailLink = 2000

func (p *Painter) options(s *report.Selection) g.Node {
	var fields nodes
	for _, feature := range s.Features {
		fields.add(p.feature(s, feature))
	}
	for _, setting := range s.Settings {
		fields.add(p.option(setting))
	}
	return group(p.worded("h3", "", "configure"), div("fields", fields.all()))
}

// feature offers the versions that differ in one feature; one that is not built cannot be picked.
func (p *Painter) feature(s *report.Selection, feature catalog.Feature) g.Node {
	var choices []choice
	for _, a := range s.Alternatives(feature.Key) {
		c := choice{value: a.Value, label: p.t("feature." + feature.Key + "." + a.Value), disabled: a.Part == nil}
		if a.Part == nil {
			c.label += " – " + p.t("feature.not_built")
		}
		choices = append(choices, c)
	}
	if len(choices) == 1 {
		return nil
	}
	name := "feature." + feature.Key
	return labelled("", name, p.t(name), dropdown(name, feature.Value, choices))
}

func (p *Painter) option(s catalog.Setting) g.Node {
	name, label := session.OptionPrefix+s.Key, p.t("option."+s.Key)
	var note, help, control g.Node
	if s.Refused != "" {
		note = p.worded("p", "fault", "option.refused", s.Refused)
	}
	switch {
	case s.Fixed:
		control = dropdown(name, s.Text, []choice{{value: s.Text, label: p.optionLabel(s.Option, s.Entry)}}, flag("disabled", true))
		help = p.word("option.from_duty")
	case s.Values != nil:
		var choices []choice
		for _, e := range s.Values {
			choices = append(choices, choice{value: e.Text, label: p.optionLabel(s.Option, e)})
		}
		control = dropdown(name, cmp.Or(s.Refused, s.Text), choices)
	default:
		e, typed := p.Drafts[name]
		if !typed {
			e = form.Entry{Raw: cmp.Or(s.Refused, s.Text)}
		}
		control, help = p.measured(name, label, e, engine.MM), p.word("option.ask_maker")
		if smallest, largest := s.Bore.Span(); largest > 0 {
			help = p.word("option.range", p.Locale.Figure(smallest, engine.MM), p.Locale.Figure(largest, engine.MM))
		}
		if note == nil {
			note = p.reading(name, e, engine.MM)
		}
	}
	if s.Assumed {
		help = group(help, text(" "+p.t("option.match_shaft")))
	}
	return labelled("", name, label, control, div("note", attr("id", "note-"+name), note), el("p", "help", attr("id", "help-"+name), help))
}

func (p *Painter) optionLabel(o catalog.Option, e catalog.Entry) string {
	label := report.OptionValue(p.Locale, o, e)
	if o.Unit == "mm" && p.Locale.InInches() {
		label += " · " + p.Locale.Figure(e.Number, engine.MM)
	}
	return label
}

func (p *Painter) flash() g.Node {
	if p.Flash.Key == "" {
		return el("p", "flash", attr("role", "status"))
	}
	return el("p", "flash", attr("role", "status"), p.word(p.Flash.Key, p.Flash.Args...))
}

func (p *Painter) order(s *report.Selection) g.Node {
	title := p.worded("h3", "", "order_text")
	if !s.Orderable() {
		return group(title, p.worded("p", "fault", "order.refused"))
	}
	sheet := session.Datasheet
	if s.Duty == nil {
		sheet = session.PartSheet
	}
	compared := slices.Contains(p.Compared, s.ID)
	return group(title, g.If(s.Verdict() == engine.No, p.worded("p", "fault", "verdict.no.long")),
		el("pre", "order", attr("id", "order-text"), text(s.OrderText(p.Locale))),
		div("buttons", p.action("", "copy-order", ""), p.action("", "copy-link", ""), button("", "view", string(sheet), p.word("screen.datasheet")),
			g.If(p.Editing.Position == "", p.action("", "add", "")),
			checkbox("compare.selected", s.ID, compared, !compared && len(p.Compared) >= session.MaxCompared, p.word("screen.compare"))),
		p.quoteButtons("part", s.ID, s.Quote(p.Locale, p.LinkTo(p.Sizing()))), p.flash())
}

// quoteButtons asks for a quote by mail, by copy and, in a frame, through the host page.
func (p *Painter) quoteButtons(scope, subject, body string) g.Node {
	mail := "mailto:" + p.Shop.Config.Email + "?subject=" + link.Escape(p.t("quote.subject", strings.Join(strings.Fields(subject), " "))) + "&body="
	whole, copying := mail+link.Escape(strings.ReplaceAll(body, "\n", "\r\n")), g.Node(nil)
	// A request that is cut short would lose its cautions, so a long one goes by the clipboard.
	if len(whole) > longestMailLink {
		whole, copying = mail+link.Escape(p.t("quote.paste")), attrs("data-action", "copy-quote", "data-value", scope)
	}
	class := "button primary"
	if p.Embedded {
		class = "button"
	}
	return div("buttons", g.If(p.Embedded, p.action("primary", "quote", scope)),
		el("a", class, attrs("href", whole, "target", "_blank"), copying, p.word("action.mail")), p.action("", "copy-quote", scope))
}

func (p *Painter) accessories(s *report.Selection) g.Node {
	var offered nodes
	var refused []string
	for _, o := range s.Offers {
		name, message := report.OfferName(p.Locale, o), report.Message(p.Locale, &o.Check)
		if o.Check.Status == engine.Fail {
			refused = append(refused, name+": "+message)
			continue
		}
		if o.Quantity > 1 {
			name = strconv.Itoa(o.Quantity) + " × " + name
		}
		key := report.OfferKey(o)
		offered.add(el("li", "", checkbox("accessory", key, slices.Contains(p.Extras, key), false, say("strong", "", name),
			say("span", "muted", p.t("accessory."+o.ID+".use")+" "+message)), g.If(o.Check.Findings != nil, p.statusBadge(o.Check.Status))))
	}
	return group(el("ul", "offers", offered.all()), g.If(refused != nil, p.worded("h4", "", "accessories.refused")), bullets(refused))
}
