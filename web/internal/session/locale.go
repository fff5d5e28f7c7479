package session

import (
	"slices"
	"strings"

	"github.com/torqfit/torqfit/web/internal/locale"
)

// SetLanguage takes a code such as de or de-AT, if the site offers the language.
func (s *State) SetLanguage(code string) bool {
	code, _, _ = strings.Cut(strings.ToLower(code), "-")
	if !slices.Contains(s.Shop.Config.Languages, code) {
		return false
	}
	s.Locale.Language, s.LanguageChosen = code, true
	return true
}

// SetSystem switches the units, if the system is known.
func (s *State) SetSystem(system string) bool {
	if system != locale.Metric && system != locale.US {
		return false
	}
	if s.SystemChosen = true; system != s.Locale.System {
		s.Locale.SetSystem(system)
	}
	return true
}
