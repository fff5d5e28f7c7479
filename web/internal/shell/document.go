package shell

import (
	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/web/internal/locale"
	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/view"
)

// Build names the files of one build of the site.
type Build struct {
	// Folder holds the files that change with the build; it ends in a slash.
	Folder string
	// WasmBytes lets the loader show progress, whatever compression the host applies.
	WasmBytes string
}

// Document renders index.html, with the first screen in it.
func Document(p *view.Painter, b Build) string {
	p.Folder = b.Folder
	body := h.El("body", "",
		h.El("noscript", "", p.Worded("p", "notice alert", "boot.no_script")),
		h.Div("", h.Attr("id", "app"), g.Raw(p.Paint(Page))),
		loader(p, b),
		translations(p))
	about := h.Attrs("lang", p.Locale.Language, "data-stage", "plain")
	return "<!doctype html>\n" + h.Render(h.El("html", "", about, head(p), body)) + "\n"
}

// Title is the document's title.
func Title(p *view.Painter) string { return p.Shop.Config.Name + " – " + p.T("tagline") }

func head(p *view.Painter) g.Node {
	link := func(rel, href string) g.Node { return h.El("link", "", h.Attrs("rel", rel, "href", href)) }
	meta := func(name, content string) g.Node { return h.El("meta", "", h.Attrs("name", name, "content", content)) }
	return h.El("head", "",
		h.El("meta", "", h.Attr("charset", "utf-8")),
		meta("viewport", "width=device-width, initial-scale=1"),
		h.Say("title", "", Title(p)),
		meta("description", p.T("tagline")),
		meta("apple-mobile-web-app-title", p.Shop.Config.Name),
		meta("theme-color", p.Shop.Config.Accent),
		link("stylesheet", p.Folder+"app.css"),
		// This holds the parser until the styles are there. In a frame, Chrome would lay the page out without them,
		// and count the change as a layout shift of the host's page.
		h.El("script", "", h.Attr("src", p.Folder+"ahead.js")),
		h.El("script", "", h.Flag("defer", true), h.Attr("src", p.Folder+"main.js")),
		link("icon", "icon.svg"),
		link("apple-touch-icon", "icon-192.png"),
		link("manifest", "manifest.webmanifest"))
}

// translations holds the first screen in the other languages, for a page whose wasm has not started.
// They are data blocks, which the browser passes over faster than templates.
func translations(p *view.Painter) g.Node {
	own := p.Locale.Language
	defer func() { p.Locale.Language = own }()
	var templates h.Nodes
	for _, language := range locale.Languages() {
		if language != own {
			p.Locale.Language = language
			about := h.Attrs("type", "text/html", "lang", language, "data-tagline", p.T("tagline"))
			templates.Add(h.El("script", "", about, g.Raw(p.Paint(Page))))
		}
	}
	return templates.All()
}

func loader(p *view.Painter, b Build) g.Node {
	return h.Div("loader",
		h.Attrs("id", "loader", "role", "status", "data-words", loaderWords(), "data-bytes", b.WasmBytes),
		p.Worded("p", "", "boot.loading"),
		h.El("progress", "", h.Attrs("value", "0", "aria-label", p.T("boot.loading"))))
}

// loaderWords gives the loader its few messages in every language, since it runs without the wasm.
func loaderWords() string {
	words := jsontree.Map()
	for _, language := range locale.Languages() {
		l, texts := locale.New(language, locale.Metric), jsontree.Map()
		for _, key := range []string{"loading", "no_wasm", "failed", "stopped", "retry"} {
			texts.SetText(key, l.T("boot."+key))
		}
		words.Set(language, texts)
	}
	return words.String()
}
