package shell

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"

	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/session"
	"github.com/torqfit/torqfit/web/internal/view"
	"github.com/torqfit/torqfit/web/internal/widget/candidates"
	"github.com/torqfit/torqfit/web/internal/widget/partlink"
	"github.com/torqfit/torqfit/web/internal/widget/searchbox"
)

var tabs = []session.Screen{session.Sizing, session.Catalogue, session.Compare, session.Project}

func header(p *view.Painter) g.Node {
	config := p.Shop.Config
	logo := h.El("img", "logo", h.Attrs("src", cmp.Or(config.Logo, "icon-192.png"), "alt", "", "loading", "lazy"))
	var buttons h.Nodes
	for _, screen := range tabs {
		buttons.Add(tab(p, screen))
	}
	return h.El("header", "top", h.Attr("id", "top"),
		h.El("h1", "brand", logo, h.Say("span", "", config.Name)),
		h.El("nav", "tabs", h.Attr("aria-label", p.T("navigation")), buttons.All()),
		searchbox.Box(p, ""),
		settings(p))
}

// section is the tab that a screen belongs under.
func section(screen session.Screen) session.Screen {
	if screen == partlink.Page || screen == candidates.Screen {
		return session.Catalogue
	}
	return screen
}

func tab(p *view.Painter, screen session.Screen) g.Node {
	count := 0
	switch screen {
	case session.Compare:
		count = len(p.Compared)
	case session.Project:
		count = len(p.Book.Current().Positions)
	}
	return view.Button("", view.Show, string(screen),
		g.If(section(p.Screen) == screen, h.Attr("aria-current", "page")),
		p.Word("screen."+string(screen)),
		g.If(count > 0, h.Say("span", "count", strconv.Itoa(count))))
}
