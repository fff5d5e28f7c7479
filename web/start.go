package web

import (
	"slices"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/shop"
)

// takeFiles rebuilds the shop with what has arrived, and asks for what it still lacks.
func (a *App) takeFiles(files map[string][]byte) {
	s := a.state
	for name, data := range files {
		a.files[name] = data
	}
	s.Shop = shop.Open(a.files, a.env.Store, a.env.Today)
	a.effect("fetch", s.Shop.Awaited...)
	// An own series that a changed config adds is no reason to stop a running app.
	if s.Shop.Ready = s.Shop.Ready || a.opened; !s.Shop.Ready {
		return
	}
	unknown := a.narrowRange()
	a.chooseLocale()
	if a.opened {
		s.CheckPinned()
		return
	}
	a.opened = true
	a.effect("rest")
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
	if field, ok := engine.FieldNamed(e.Name); ok && e.Type == "input" && a.state.Locale.FieldUnit(e.Name, field.Unit).Factor != 1 {
		a.state.Locale.FieldUnits[e.Name] = string(field.Unit)
	}
	// A button may act on the answer; a keystroke in the duty does not need one.
	if e.Type != "input" {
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
		if at := slices.IndexFunc(offered, func(s *catalog.Series) bool { return catalog.CodeKey(s.ID) == catalog.CodeKey(name) }); at >= 0 {
			wanted = append(wanted, offered[at])
		} else {
			unknown = append(unknown, name)
		}
	}
	a.state.Shop.Catalog = a.state.Shop.Catalog.Only(func(s *catalog.Series) bool { return slices.Contains(wanted, s) })
	return unknown
}
