package web

import (
	"slices"

	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/internal/sorted"
)

const (
	preferencesKey     = "preferences"
	preferencesVersion = 1
)

// chooseLocale takes the user's stored choice, or else the browser's language and the site's units.
func (a *App) chooseLocale() {
	s, config := a.state, a.state.Shop.Config
	if !a.opened {
		a.loadPreferences()
	}
	if !s.LanguageChosen || !slices.Contains(config.Languages, s.Locale.Language) {
		s.Locale.Language = config.Languages[0]
		_ = slices.ContainsFunc(a.env.Languages, s.SetLanguage)
		s.LanguageChosen = false
	}
	if !s.SystemChosen && s.Locale.System != config.Units {
		// Only the default changes: a field that was given its own unit keeps it.
		s.Locale.System = config.Units
		a.respell()
	}
}

func (a *App) loadPreferences() {
	text, _ := a.env.Store.Get(preferencesKey)
	stored, _ := jsontree.Parse(text)
	if stored.Get("version").Number != preferencesVersion {
		return
	}
	a.state.SetLanguage(stored.Get("language").Text)
	a.state.SetSystem(stored.Get("units").Text)
	fields := stored.Get("fields")
	for i, name := range fields.Keys {
		a.state.Locale.SetFieldUnit(name, a.unitOf(name), fields.Items[i].Text)
	}
}

func (a *App) savePreferences() {
	s, stored, fields := a.state, jsontree.Map(), jsontree.Map()
	stored.Set("version", jsontree.Num(preferencesVersion))
	if s.LanguageChosen {
		stored.SetText("language", s.Locale.Language)
	}
	if s.SystemChosen {
		stored.SetText("units", s.Locale.System)
	}
	for _, name := range sorted.Keys(s.Locale.FieldUnits) {
		fields.SetText(name, s.Locale.FieldUnits[name])
	}
	stored.Set("fields", fields)
	_ = a.env.Store.Set(preferencesKey, stored.String()) // the link still carries language and units
}

// respell has every number written anew, in the language and the units now in use.
func (a *App) respell() {
	a.state.Form.Respell()
	for name, e := range a.state.Drafts {
		if a.unitOf(name) != "" {
			e.Typed = ""
			a.state.Drafts[name] = e
		}
	}
}
