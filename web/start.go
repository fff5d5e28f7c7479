package web

import (
	"maps"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/effect"
)

// takeFiles rebuilds the shop with what has arrived, and asks for what it still lacks.
func (a *App) takeFiles(files map[string][]byte) {
	s := a.state
	maps.Copy(a.files, files)
	s.Shop = a.loader.Open(a.files, s.Today)
	s.Do(effect.Fetch(s.Shop.Awaited...))
	// An own series that a changed config adds is no reason to stop a running app.
	s.Shop.Ready = s.Shop.Ready || a.opened
	if !s.Shop.Ready {
		return
	}
	unknown := a.narrowRange()
	if !a.opened {
		s.LoadPreferences()
	}
	s.DefaultLocale(a.env.Languages)
	if a.opened {
		s.CheckPinned()
		return
	}
	a.opened = true
	// What the user has done meanwhile may send the focus anywhere on the page.
	a.painter.Hurried = !slices.ContainsFunc(a.early, func(e Event) bool { return eventKinds[e.Type].byUser })
	s.Do(effect.Rest())
	a.openLink(a.env.Fragment)
	if unknown != nil {
		s.Alert("notice.unknown_series", strings.Join(unknown, ", "))
	}
	for _, e := range a.early {
		a.replay(e)
	}
}

// replay applies an event from before the first answer, when the page still showed metric units.
func (a *App) replay(e Event) {
	field, isField := engine.FieldNamed(e.Name)
	if isField && e.Type == inputEvent && a.state.Locale.FieldUnit(e.Name, field.Unit).Factor != 1 {
		a.state.Locale.FieldUnits[e.Name] = string(field.Unit)
	}
	// A button may act on the answer; a keystroke in the duty does not need one.
	if e.Type != inputEvent {
		a.state.Solve()
	}
	a.apply(e)
}

// narrowRange applies the embedding page's choice of series, and returns the names that are not on offer.
func (a *App) narrowRange() (unknown []string) {
	if a.env.Series == "" {
		return nil
	}
	offered := a.state.Shop.Catalog.Series()
	var wanted []*catalog.Series
	for name := range strings.SplitSeq(a.env.Series, ",") {
		key := catalog.CodeKey(name)
		at := slices.IndexFunc(offered, func(s *catalog.Series) bool { return catalog.CodeKey(s.ID) == key })
		if at >= 0 {
			wanted = append(wanted, offered[at])
		} else {
			unknown = append(unknown, name)
		}
	}
	a.state.Shop.Catalog = a.state.Shop.Catalog.Only(func(s *catalog.Series) bool { return slices.Contains(wanted, s) })
	return unknown
}
