package view

import (
	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/web/internal/locale"
)

// Build names the files of one build of the site.
type Build struct {
	// Folder holds the files that change with the build; it ends in a slash.
	Folder string
	// WasmBytes lets the loader show progress, whatever compression the host applies.
	WasmBytes string
}

// loaderWords gives the loader its few messages in every language, since it runs without the wasm.
func loaderWords() string {
	words := jsontree.Map()
	for _, language := range locale.Languages() {
		l, texts := locale.New(language, locale.Metric), jsontree.Map()
		for _, key := range []string{"loading", "type_now", "no_wasm", "failed", "stopped", "retry"} {
			texts.SetText(key, l.T("boot."+key))
		}
		words.Set(language, texts)
	}
	return words.String()
}

// duringDownload marks what only helps while the wasm comes over the network. The service worker leaves it out.
func duringDownload(n g.Node) g.Node {
	return group(g.Raw("<!--download-->"), n, g.Raw("<!--/download-->"))
}

// Document renders index.html, with the form in it.
func (p *Painter) Document(b Build) string {
	link := func(rel, href string, more ...string) g.Node {
		return el("link", "", attrs("rel", rel, "href", href), attrs(more...))
	}
	meta := func(name, content string) g.Node { return el("meta", "", attrs("name", name, "content", content)) }
	head := nodes{
		el("meta", "", attr("charset", "utf-8")), meta("viewport", "width=device-width, initial-scale=1"),
		say("title", "", p.Title()), meta("description", p.t("tagline")), meta("apple-mobile-web-app-title", p.Shop.Config.Name), meta("theme-color", p.Shop.Config.Accent),
		// A preload that came after the script's own request would download the wasm a second time.
		duringDownload(link("preload", b.Folder+"torqfit.wasm", "as", "fetch", "crossorigin", "")),
		el("script", "", flag("async", true), attr("src", b.Folder+"main.js")), link("stylesheet", b.Folder+"app.css"),
		link("icon", "icon.svg"), link("apple-touch-icon", "icon-192.png"), link("manifest", "manifest.webmanifest"),
	}
	loader := div("loader", attrs("id", "loader", "role", "status", "data-words", loaderWords(), "data-bytes", b.WasmBytes),
		el("p", "", p.word("boot.loading"), duringDownload(text(" "+p.t("boot.type_now")))),
		el("progress", "", attrs("value", "0", "aria-label", p.t("boot.loading"))))
	return "<!doctype html>\n" + render(el("html", "", attr("lang", p.Locale.Language), el("head", "", head.all()),
		el("body", "", el("noscript", "", p.worded("p", "notice alert", "boot.no_script")), div("", attr("id", "app"), g.Raw(p.Page())), loader))) + "\n"
}

// Title is the document's title.
func (p *Painter) Title() string { return p.Shop.Config.Name + " – " + p.t("tagline") }
