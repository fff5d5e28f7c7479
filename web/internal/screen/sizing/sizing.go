package sizing

import (
	g "maragu.dev/gomponents"

	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/view"
	"github.com/torqfit/torqfit/web/internal/widget/card"
	"github.com/torqfit/torqfit/web/internal/widget/wayin"
)

func sizingScreen(p *view.Painter) g.Node {
	if !p.Form.Answering() {
		return wayin.Screen(p)
	}
	return h.Div("columns", h.Attr("id", "sizing"),
		duty(p),
		h.El("section", "answer", h.Attrs("id", "answer", "tabindex", "-1", "aria-label", p.T("result")),
			card.Card(p),
			h.Div("panel lists", p.Later("series", "folds", seriesList), p.Later("rejected", "folds", otherParts))),
		p.Live("dock", "dock", dock, h.Attr("role", "status")))
}

// duty keeps only its place in the first paint, since nothing can be typed until the whole program is there.
func duty(p *view.Painter) g.Node {
	if p.Hurried {
		return h.Div("panel duty awaited", h.Attr("id", "duty"), p.Worded("p", "muted", "boot.form"))
	}
	return wayin.Panel(p)
}

// dock keeps the verdict in sight on a phone, where the form is below the answer, and reads it out.
func dock(p *view.Painter) g.Node {
	var content g.Node
	s := p.Answer.Selection
	switch {
	case !p.Shop.Ready || p.Answer.Broken || p.Form.Blank():
		return nil
	case len(p.Answer.Faults) > 0:
		content = p.Worded("strong", "", "answer.invalid")
	case s == nil:
		content = p.Worded("strong", "", "answer.none")
	default:
		content = h.Group(p.VerdictBadge(s.Verdict()), h.Say("strong", "", s.ID))
	}
	return h.Group(
		h.Div("dock-text", content),
		view.Button("", view.Jump, "duty", p.Word("answer.to_duty")),
		view.Button("primary", view.Jump, "answer", p.Word("action.show_answer")))
}
