// Package view turns the state into HTML. It makes no browser call.
//
// Markup asks for events through attributes: an input's name, data-action with
// data-value on a button, and data-section on a details element.
package view

import (
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/web/internal/session"
)

// Patch is the new content of the element with an id.
type Patch struct{ ID, HTML string }

// Painter renders a state, and remembers which regions typing can change.
type Painter struct {
	*session.State
	regions []*region
	drawn   drawn
}

type region struct {
	id, html string
	draw     func() g.Node
}

// New makes a painter for a state.
func New(s *session.State) *Painter { return &Painter{State: s} }

// Page renders the whole app.
func (p *Painter) Page() string {
	p.regions = nil
	return render(p.page())
}

// Patches renders the live regions of the last Page, and returns those that changed.
func (p *Painter) Patches() (patches []Patch) {
	for _, r := range p.regions {
		if html := p.guarded(r.draw); html != r.html {
			r.html = html
			patches = append(patches, Patch{r.id, html})
		}
	}
	return patches
}

// Verdict renders only the head of the answer and a phone's dock, for the page as index.html has it.
func (p *Painter) Verdict() []Patch {
	if p.Screen != session.Sizing {
		return nil
	}
	return []Patch{{"summary", p.guarded(p.summary)}, {"dock", p.guarded(p.dock)}}
}

// live is an element whose content follows typing. Live regions do not nest.
func (p *Painter) live(id, class string, draw func() g.Node, attributes ...g.Node) g.Node {
	r := &region{id: id, draw: draw, html: p.guarded(draw)}
	p.regions = append(p.regions, r)
	return div(class, attr("id", id), group(attributes...), g.Raw(r.html))
}

// guarded keeps a fault in one region, such as a sketch, from taking the others with it.
func (p *Painter) guarded(draw func() g.Node) (html string) {
	defer func() {
		if recover() != nil {
			html = render(el("p", "notice alert", attr("role", "alert"), p.word("notice.region_failed")))
		}
	}()
	return render(draw())
}

func render(n g.Node) string {
	var out strings.Builder
	if n != nil {
		_ = n.Render(&out) // a Builder cannot fail
	}
	return out.String()
}
