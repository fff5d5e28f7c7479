package dutyform

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/session"
	"github.com/torqfit/torqfit/web/internal/view"
)

// Panel is the full form.
func Panel(p *view.Painter) g.Node {
	return Frame(p, p.Live("form-tools", "form-tools", tools),
		fields(p, "asked", engine.PlaceMain), foldedFields(p, "more", engine.PlaceMore), Limits(p))
}

// Frame is the panel beside the answer, with the switch between the guide and the full form.
func Frame(p *view.Painter, body ...g.Node) g.Node {
	mode := Expert
	if p.Form.Stage == form.Guided {
		mode = Guided
	}
	head := h.Div("panel-head", h.El("h2", "", h.Attr("id", "duty-title"), p.Word("duty")),
		p.Segments(Mode, mode, Guided, Expert))
	return h.Div("panel duty", h.Attrs("id", "duty", "role", "form", "tabindex", "-1", "aria-labelledby", "duty-title"),
		head, h.Group(body...))
}

// Limits is the fold with the limits of size and maker.
func Limits(p *view.Painter) g.Node { return foldedFields(p, "limits", engine.PlaceLimits) }

// tools offers the example to an empty form, and says how many of its figures are left.
func tools(p *view.Painter) g.Node {
	left := len(p.Form.Marked(form.FromExample))
	switch {
	case left > 0:
		return h.Group(p.Worded("p", "marked", "example.left", strconv.Itoa(left)), p.Action("link", dropExample, ""))
	case p.Form.Blank():
		return p.Action("link", loadExample, "")
	}
	return p.Action("link", emptyForm, "")
}

// fields draws the fields of a place. The first of a group stands for it.
// Each place is a form of its own, since Chrome's autofill reads a whole form at each keystroke in it.
func fields(p *view.Painter, id string, place engine.Place) g.Node {
	var list h.Nodes
	for _, field := range engine.FieldsAt(place) {
		switch {
		case !field.AppliesTo(p.Form.Job()):
		case field.Name == engine.FieldSpeed.Name:
			list.Add(speed(p))
		case field.Name == engine.FieldInertia.Name:
			list.Add(load(p))
		case field.Name == engine.FieldTime.Name:
			list.Add(stop(p))
		case standsAlone(field):
			list.Add(fieldInput(p, field.Name))
		}
	}
	return h.El("form", "fields", h.Attr("id", id), list.All())
}

func standsAlone(field engine.Field) bool {
	return field.Group == engine.NoGroup && !slices.Contains(form.SpeedFields, field.Name)
}

// foldedFields is always in the page, so that a link's values and faults are never out of reach.
func foldedFields(p *view.Painter, name string, place engine.Place) g.Node {
	inUse := slices.ContainsFunc(engine.FieldsAt(place), func(field engine.Field) bool {
		_, faulty := p.Answer.Faults[field.Name]
		e := p.Form.Entry(field.Name)
		return p.Form.Active(field) && standsAlone(field) && (faulty || e.Raw != "" || e.Mark != "")
	})
	return h.Fold(name, p.T("fields."+name), p.IsOpen(name, inUse), fields(p, name+"-fields", place))
}

func load(p *view.Painter) g.Node {
	current, body := "figures", h.Nodes{}
	if p.Form.Described {
		current = "machine"
		body.Add(machine(p))
	} else {
		body.Add(fieldInput(p, engine.FieldInertia.Name), fieldInput(p, engine.FieldLoadTorque.Name))
	}
	switcher := h.Div("wide", h.Attr("id", "load-by"), p.Segments(describe, current, "figures", "machine"))
	return h.Group(switcher, body.All(), fieldInput(p, "load"))
}

func speed(p *view.Painter) g.Node {
	if !p.Form.Described {
		return fieldInput(p, p.Form.Speed())
	}
	return oneOf(p, speedInput, p.Form.Speed(), form.SpeedFields)
}

func stop(p *view.Painter) g.Node {
	if p.Form.Job() == catalog.Clutch {
		return fieldInput(p, p.Form.Stop())
	}
	return oneOf(p, stopInput, p.Form.Stop(), form.StopFields)
}

// oneOf is a choice between fields that stand in for each other, and the input of the one in use.
func oneOf(p *view.Painter, choice *session.Input, current string, names []string) g.Node {
	list := h.Dropdown(choice.Name, current, p.Choices(choice.Name+".", names...))
	return h.Group(h.Labelled("", choice.Name, p.T(choice.Name), list), fieldInput(p, current))
}
