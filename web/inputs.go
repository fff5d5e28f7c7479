package web

import (
	"slices"
	"strings"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/session"
)

// unitOf is the engine's unit behind an input, or "".
func (a *App) unitOf(name string) engine.Unit {
	if strings.HasPrefix(name, session.OptionPrefix) {
		return engine.MM
	}
	for _, filter := range session.Filters {
		if filter.Name == name {
			return filter.Unit
		}
	}
	field, _ := a.state.Form.Field(name)
	return field.Unit
}

// typed takes the text of an input.
func (a *App) typed(name, text string) {
	s := a.state
	switch kind, rest, _ := strings.Cut(name, "."); kind {
	case "code":
		s.Drafts[name] = form.Entry{Typed: text}
		if part := s.Shop.Catalog.Lookup(text).Part; part != nil {
			s.Pin(part)
		}
	case "filter", "option":
		base := a.unitOf(name)
		e := form.ReadEntry(text, s.Locale, base, s.Locale.FieldUnit(name, base))
		if kind == "option" {
			a.choose(rest, e.Raw)
		}
		s.Drafts[name] = e
	case "project":
		a.renameProject(text)
	case "position":
		a.editPosition(name, text)
	default:
		s.Form.Type(name, text, s.Locale)
	}
}

// choose sets an order option, which also pins the part that it is for.
func (a *App) choose(option, value string) {
	if selection := a.state.Answer.Selection; selection != nil {
		a.state.Pinned, a.state.Choices[option] = selection.ID, value
	}
}

func toggled(list []string, item string, on bool) []string {
	if list = slices.DeleteFunc(list, func(other string) bool { return other == item }); on {
		list = append(list, item)
	}
	return list
}

// changed takes the value of a dropdown or a checkbox.
func (a *App) changed(e Event) {
	s, selection := a.state, a.state.Answer.Selection
	switch kind, rest, _ := strings.Cut(e.Name, "."); kind {
	case "lang", "units", "unit":
		a.changeLocale(kind, rest, e.Value)
	case "sort":
		s.SortBy = e.Value
	case "filter":
		s.Drafts[e.Name] = form.Entry{Raw: e.Value}
	case "compare":
		s.Compared = toggled(s.Compared, e.Value, e.On && len(s.Compared) < session.MaxCompared)
	case "option":
		a.choose(rest, e.Value)
	case "accessory":
		if selection != nil {
			s.Pinned, s.Extras = selection.ID, toggled(s.Extras, e.Value, e.On)
		}
	case "feature":
		for _, alternative := range selection.Alternatives(rest) {
			if alternative.Value == e.Value && alternative.Part != nil {
				s.Pin(alternative.Part)
			}
		}
	case "project":
		s.Book.Switch(e.Value)
		s.Editing = session.Editing{}
	case "template":
		s.Form.UseTemplate(e.Value)
	case "stop_by":
		s.Form.StopBy = e.Value
	case "job":
		s.Unpin()
		s.Form.Set(e.Name, e.Value)
	default:
		s.Form.Set(e.Name, e.Value)
	}
}

func (a *App) changeLocale(what, field, value string) {
	switch s := a.state; what {
	case "lang":
		s.SetLanguage(value)
	case "units":
		s.SetSystem(value)
	default:
		s.Locale.SetFieldUnit(field, a.unitOf(field), value)
	}
	a.respell()
	a.savePreferences()
}
