package view

import (
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/locale"
	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/session"
)

// unitInput has a member for each measured control.
var unitInput = session.NewInput(session.Input{Name: "unit", Take: func(s *session.State, e session.Edit) {
	s.Locale.SetFieldUnit(e.Member, s.UnitOf(e.Member), e.Value)
	s.LocaleChanged()
}})

// Choices words values by a key prefix.
func (p *Painter) Choices(prefix string, values ...string) (list []h.Choice) {
	for _, value := range values {
		list = append(list, h.Choice{Value: value, Label: p.T(prefix + value)})
	}
	return list
}

// Measured is a number's input with its unit, which is a dropdown where there is a choice.
func (p *Painter) Measured(name, label string, e form.Entry, base engine.Unit, attributes ...g.Node) g.Node {
	unit := p.Locale.FieldUnit(name, base)
	beside := h.El("span", "unit", h.Attr("id", "unit-"+name), h.Text(unit.Name))
	if offered := locale.Offered(base); len(offered) > 1 {
		var units []h.Choice
		for _, u := range offered {
			units = append(units, h.Choice{Value: u.Name, Label: u.Name})
		}
		beside = h.Div(
			"unit",
			h.Attr("id", "unit-"+name),
			h.Dropdown(unitInput.Of(name), unit.Name, units, h.Attr("aria-label", p.T("unit_of", label))),
		)
	}
	// A tablet's decimal pad has neither a minus nor a slash.
	mode := "decimal"
	if name == "output_speed_rpm" || unit.Name == "in" {
		mode = "text"
	}
	described := h.Attr("aria-describedby", "unit-"+name+" note-"+name+" help-"+name)
	return h.WithUnit(h.TextInput(name, e.Shown(p.Locale, unit), mode, described, h.Group(attributes...)), beside)
}

// Reading says how typed text was understood, where it could have been meant another way.
func (p *Painter) Reading(name string, e form.Entry, base engine.Unit) g.Node {
	n, valid := e.Number()
	_, err := numeral.Parse(e.Typed, numeral.Unknown)
	if !valid || strings.Trim(e.Typed, " 0123456789.,-") == "" && (err == nil || e.Typed == "") {
		return nil
	}
	unit := p.Locale.FieldUnit(name, base)
	return p.Worded("p", "reading", "read_as", locale.WithUnit(p.Locale.Editable(n/unit.Factor), unit.Name))
}

// MakerChoices lists the makers on offer, after "any".
func (p *Painter) MakerChoices() []h.Choice {
	makers := p.Choices("", "any")
	makers[0].Value = ""
	for _, maker := range p.Shop.Catalog.Makers() {
		makers = append(makers, h.Choice{Value: maker, Label: maker})
	}
	return makers
}
