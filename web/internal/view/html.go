package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/engine"
)

// el and group copy their children, which lets hundreds of callers keep theirs on the stack, in far less wasm.
func el(tag, class string, children ...g.Node) g.Node {
	all := make([]g.Node, 0, len(children)+1)
	if class != "" {
		all = append(all, g.Attr("class", class))
	}
	return g.El(tag, append(all, children...)...)
}

func div(class string, children ...g.Node) g.Node { return el("div", class, children...) }

func attr(name, value string) g.Node { return g.Attr(name, value) }

// attrs takes names and values in turn.
func attrs(pairs ...string) g.Node {
	group := make(g.Group, 0, len(pairs)/2)
	for i := 0; i < len(pairs); i += 2 {
		group = append(group, g.Attr(pairs[i], pairs[i+1]))
	}
	return group
}

func flag(name string, set bool) g.Node { return g.If(set, g.Attr(name)) }

func text(s string) g.Node { return g.Text(s) }

// say is an element with text, or nothing if there is no text.
func say(tag, class, s string) g.Node {
	if s == "" {
		return nil
	}
	return el(tag, class, g.Text(s))
}

func (p *Painter) t(key string, args ...string) string { return p.Locale.T(key, args...) }

func (p *Painter) word(key string, args ...string) g.Node { return g.Text(p.Locale.T(key, args...)) }

// worded is an element whose text is a key's wording.
func (p *Painter) worded(tag, class, key string, args ...string) g.Node {
	return el(tag, class, p.word(key, args...))
}

// button raises an action.
func button(class, action, value string, children ...g.Node) g.Node {
	return el("button", class, attrs("type", "button", "data-action", action, "data-value", value), group(children...))
}

func (p *Painter) action(class, action, value string) g.Node {
	return button(class, action, value, p.word("action."+action))
}

// nodes collects children.
type nodes []g.Node

func (n *nodes) add(children ...g.Node) { *n = append(*n, children...) }

func (n nodes) all() g.Node { return g.Group(n) }

func group(children ...g.Node) g.Node { return append(g.Group(nil), children...) }

// section folds content away, and renders it only while it is open.
func (p *Painter) section(name, title string, content func() g.Node) g.Node {
	return p.sectionOpening(false, name, title, content)
}

// sectionOpening is a section that starts open if asked to.
func (p *Painter) sectionOpening(atFirst bool, name, title string, content func() g.Node) g.Node {
	open := p.isOpen(name, atFirst)
	return fold(name, title, open, g.Iff(open, func() g.Node { return div("fold-body", content()) }))
}

func (p *Painter) isOpen(name string, atFirst bool) bool {
	open, toggled := p.Open[name]
	return open || atFirst && !toggled
}

func fold(name, title string, open bool, body g.Node) g.Node {
	return el("details", "fold", attrs("id", idOf("fold-"+name), "data-section", name), flag("open", open), say("summary", "", title), body)
}

func idOf(name string) string { return strings.ReplaceAll(name, " ", "_") }

func counted(title string, n int) string { return title + " (" + strconv.Itoa(n) + ")" }

func bullets(items []string) g.Node {
	if len(items) == 0 {
		return nil
	}
	var list nodes
	for _, item := range items {
		list.add(say("li", "", item))
	}
	return el("ul", "points", list.all())
}

// table scrolls sideways where it is too wide, and so can take the keyboard's focus.
func table(class, label string, headings []string, rows nodes) g.Node {
	var head nodes
	for _, heading := range headings {
		head.add(el("th", "", attr("scope", "col"), text(heading)))
	}
	return div("scroll", attrs("tabindex", "0", "role", "group", "aria-label", label),
		el("table", class, g.If(head != nil, el("thead", "", el("tr", "", head.all()))), el("tbody", "", rows.all())))
}

func cell(s string) g.Node { return el("td", "", text(s)) }

func rowHeading(children ...g.Node) g.Node {
	return el("th", "", attr("scope", "row"), group(children...))
}

func coordinate(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }

// bar repeats figures that stand beside it, so it is hidden from screen readers.
// It is SVG because a strict CSP allows no inline style for its width.
func bar(class string, share float64) g.Node {
	return el("svg", "bar "+class, attr("aria-hidden", "true"),
		el("rect", "", attrs("width", coordinate(100*min(max(share, 0.01), 1))+"%", "height", "100%")))
}

var marks = map[string]string{"fits": "✓", "pass": "✓", "confirm": "!", "caution": "!", "unchecked": "?", "no": "✕", "fail": "✕", "": "–"}

// badge gives a verdict or a status as a sign and in words, never by colour alone.
func badge(state, words string) g.Node {
	return el("span", "badge "+state, el("span", "mark", attr("aria-hidden", "true"), text(marks[state])), text(words))
}

func (p *Painter) verdictBadge(v engine.Verdict) g.Node {
	return badge(string(v), p.t("verdict."+string(v)))
}

func (p *Painter) statusBadge(s engine.Status) g.Node {
	return badge(string(s), p.t("status."+string(s)))
}

func externalLink(url string, children ...g.Node) g.Node {
	return el("a", "", attrs("href", url, "target", "_blank", "rel", "noopener noreferrer"), group(children...))
}
