package view

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/session"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/storage"
)

func (p *Painter) page() g.Node {
	var screen g.Node
	switch p.Screen {
	case session.Catalogue:
		screen = p.catalogueScreen()
	case session.Compare:
		screen = p.live("compare", "panel", p.comparison)
	case session.Project:
		screen = p.projectScreen()
	case session.Datasheet, session.PartSheet:
		screen = p.live("datasheet", "", p.datasheet)
	default:
		screen = p.sizingScreen()
	}
	return group(p.header(), p.live("notices", "notices", p.notices), el("main", "", attrs("id", "main", "tabindex", "-1"), screen), p.footer())
}

func (p *Painter) header() g.Node {
	config := p.Shop.Config
	logo := el("img", "logo", attrs("src", cmp.Or(config.Logo, "icon-192.png"), "alt", ""))
	var tabs nodes
	for _, screen := range []session.Screen{session.Sizing, session.Catalogue, session.Compare, session.Project} {
		count := map[session.Screen]int{session.Compare: len(p.Compared), session.Project: len(p.Book.Current().Positions)}[screen]
		tabs.add(button("", "view", string(screen), g.If(p.Screen == screen, attr("aria-current", "page")),
			p.word("screen."+string(screen)), g.If(count > 0, say("span", "count", strconv.Itoa(count)))))
	}
	var languages []choice
	for _, language := range config.Languages {
		languages = append(languages, choice{value: language, label: locale.Name(language)})
	}
	return el("header", "top", attr("id", "top"),
		el("h1", "brand", logo, say("span", "", config.Name)),
		el("nav", "tabs", attr("aria-label", p.t("navigation")), tabs.all()),
		div("settings",
			g.If(len(languages) > 1, dropdown("lang", p.Locale.Language, languages, attr("aria-label", p.t("language")))),
			dropdown("units", p.Locale.System, p.choices("units.", locale.Metric, locale.US), attr("aria-label", p.t("units")))))
}

func (p *Painter) notice(n session.Notice, dismissible bool) g.Node {
	class, role := "notice", "status"
	if n.Alert {
		class, role = "notice alert", "alert"
	}
	body := nodes{attr("role", role), p.worded("p", "", n.Key, n.Args...)}
	for action := range strings.FieldsSeq(n.Action) {
		body.add(button("", action, "", attr("id", action), p.word("action."+action)))
	}
	if dismissible {
		body.add(button("icon", "dismiss", n.Key, attr("aria-label", p.t("action.dismiss")), text("✕")))
	}
	return div(class, body.all())
}

func (p *Painter) notices() g.Node {
	var list nodes
	for _, n := range p.Notices {
		list.add(p.notice(n, true))
	}
	standing := p.shopNotices()
	if err := p.Book.SaveError; err != nil {
		key := "notice.storage_blocked"
		if errors.Is(err, storage.ErrFull) {
			key = "notice.storage_full"
		}
		standing = append(standing, session.Notice{Key: key, Action: "export", Alert: true})
	}
	if len(p.Book.Unreadable) > 0 {
		standing = append(standing, session.Notice{Key: "notice.storage_corrupt", Action: "rescue discard", Alert: true})
	}
	if p.Offline == "offline.update" {
		standing = append(standing, session.Notice{Key: p.Offline, Action: "update"})
	}
	if at := p.Book.Current().Find(p.Editing.Position); at >= 0 {
		standing = append(standing, session.Notice{Key: "notice.editing", Args: []string{p.Book.Current().Positions[at].Name}, Action: "finish"})
	}
	for _, n := range standing {
		list.add(p.notice(n, false))
	}
	return list.all()
}

// shopNotices tells of broken files. One that is merely out of reach, with a copy at hand, is for the footer.
func (p *Painter) shopNotices() (notices []session.Notice) {
	for _, trouble := range p.Shop.Troubles {
		n := session.Notice{Key: "notice.shop_file", Args: []string{trouble.File, p.Locale.Date(trouble.CopyDate)}, Alert: true}
		if trouble.Fault != nil {
			n.Args[0] = trouble.Fault.Error()
		}
		switch {
		case trouble.CopyDate != "" && trouble.Fault == nil:
			continue
		case trouble.CopyDate != "":
			n.Key = "notice.shop_copy"
		case trouble.File == shop.ConfigFile:
			n.Key = "notice.shop_range"
		}
		notices = append(notices, n)
	}
	return notices
}

func (p *Painter) disclaimer() string {
	own := p.Shop.Config.Disclaimer
	text := cmp.Or(own[p.Locale.Language], own[""])
	for _, language := range locale.Languages() {
		text = cmp.Or(text, own[language])
	}
	return strings.TrimSpace(p.t("disclaimer") + " " + text)
}

func (p *Painter) contact() g.Node {
	c := p.Shop.Config
	if c.Address+c.Phone+c.Email+c.Website == "" {
		return nil
	}
	return el("p", "contact", say("strong", "", c.Name), say("span", "", c.Address), say("span", "", c.Phone),
		g.If(c.Email != "", el("a", "", attr("href", "mailto:"+c.Email), text(c.Email))),
		g.If(c.Website != "", externalLink(c.Website, text(c.Website))))
}

func (p *Painter) offlineStatus() g.Node {
	var status nodes
	if p.Offline != "" && p.Offline != "offline.update" {
		status.add(p.worded("span", "", p.Offline))
	}
	for _, trouble := range p.Shop.Troubles {
		if trouble.Fault == nil && trouble.CopyDate != "" {
			status.add(p.worded("span", "", "offline.copy", trouble.File, p.Locale.Date(trouble.CopyDate)))
		}
	}
	return status.all()
}

func (p *Painter) footer() g.Node {
	return el("footer", "foot", attr("id", "foot"), p.live("offline", "contact", p.offlineStatus, attr("role", "status")),
		p.contact(), say("p", "", p.disclaimer()),
		el("p", "", p.word("credit"), text(" "), externalLink("licences.txt", p.word("licences"))))
}
