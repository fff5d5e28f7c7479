package wayin

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/guide"
	"github.com/torqfit/torqfit/web/internal/locale"
	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/view"
	"github.com/torqfit/torqfit/web/internal/widget/dutyform"
)

// inputWording is a quantity's label, or with the ending ".help" its help.
func inputWording(p *view.Painter, quantity, ending string) string {
	machineKey := "input." + p.Form.Guide.Machine().ID + "." + quantity
	return guide.Wording(p.Locale, machineKey+ending, "input."+quantity+ending, "field."+quantity+ending)
}

// input asks one quantity.
func input(p *view.Painter, quantity, class string, badge g.Node) g.Node {
	field, _ := guide.Quantity(quantity)
	name, label := figureInput.Of(quantity), inputWording(p, quantity, "")
	described := h.Attr("aria-describedby", "unit-"+name+" note-"+name+" help-"+name)
	var control g.Node
	if field.Measured() {
		control = measured(p, quantity, label, described)
	} else {
		choices := p.Choices("choice."+quantity+".", field.Choices...)
		control = h.Dropdown(name, cmp.Or(p.Form.Guide.Raw(quantity), field.Choices[0]), choices)
	}
	return h.Div("field "+class, h.Attr("id", "field-"+name),
		h.El("label", "", h.Attr("for", h.InputID(name)), badge, h.Say("span", "", label)),
		control,
		p.Live("note-"+name, "note", func(p *view.Painter) g.Node { return note(p, quantity) },
			h.Attr("aria-live", "polite")),
		h.El("p", "help", h.Attr("id", "help-"+name), h.Text(inputWording(p, quantity, ".help"))))
}

func measured(p *view.Painter, quantity, label string, described g.Node) g.Node {
	name, base := figureInput.Of(quantity), unitOf(quantity)
	unit := p.Locale.FieldUnit(name, base)
	beside := h.El("span", "unit", h.Attr("id", "unit-"+name), h.Text(unit.Name))
	if offered := locale.Offered(base); len(offered) > 1 {
		var units []h.Choice
		for _, u := range offered {
			units = append(units, h.Choice{Value: u.Name, Label: u.Name})
		}
		list := h.Dropdown(unitInput.Of(quantity), unit.Name, units, h.Attr("aria-label", p.T("unit_of", label)))
		beside = h.Div("unit", h.Attr("id", "unit-"+name), list)
	}
	// A phone's decimal pad has no slash, and inches and horsepower come in fractions.
	mode := "decimal"
	if unit.Name == "in" || unit.Name == "hp" {
		mode = "text"
	}
	return h.WithUnit(h.TextInput(name, entry(p.State, quantity).Shown(p.Locale, unit), mode, described), beside)
}

// note gives an input's fault, what it stands for while it is empty, or how its text was read.
func note(p *view.Painter, quantity string) g.Node {
	gd, name, e := &p.Form.Guide, figureInput.Of(quantity), entry(p.State, quantity)
	fault, empty := gd.Fault(quantity), gd.IfEmpty(quantity)
	switch {
	case fault.Key != "" && *refused.Of(p.State) == p.Form.Asking:
		fault.Key = cmp.Or(e.Unreadable, fault.Key)
		if fault.Key == engine.Missing.Key {
			return p.Worded("p", "fault", "guide.needed")
		}
		return h.Say("p", "fault", dutyform.FaultText(p, name, fault))
	case e.Raw != "":
		return h.Group(p.Reading(name, e, unitOf(quantity)), ratioInWords(p, quantity))
	case empty.Standing == guide.Needed && p.Form.Asking == guide.AskSize:
		return p.Worded("p", "wanted", "guide.if_empty.needed")
	case empty.Standing == guide.Open:
		return p.Worded("p", "if-empty", "guide.if_empty.open")
	case quantity == "drum_width" || quantity == "pinion_width":
		return p.Worded("p", "if-empty", "guide.if_empty.diameter")
	case empty.Standing == guide.Estimated && quantity != "material":
		estimate := inItsUnit(p, quantity, empty.Value, p.Locale.Number)
		return p.Worded("p", "if-empty", "guide.if_empty.estimated", estimate)
	}
	return nil
}

func ratioInWords(p *view.Painter, quantity string) g.Node {
	ratio, _ := entry(p.State, quantity).Number()
	if quantity != "ratio" || ratio <= 0 || ratio >= 1 {
		return nil
	}
	return p.Worded("p", "reading", "guide.steps_up", p.Locale.Number(1/ratio))
}

// inItsUnit writes a value in the unit in which its quantity is typed.
func inItsUnit(p *view.Painter, quantity string, value float64, write func(float64) string) string {
	unit := p.Locale.FieldUnit(figureInput.Of(quantity), unitOf(quantity))
	return locale.WithUnit(write(value/unit.Factor), unit.Name)
}
