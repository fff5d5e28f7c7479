// Package session holds everything that the screen shows, and the answer that follows from it.
package session

import (
	"slices"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/locale"
	"github.com/torqfit/torqfit/web/internal/project"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/storage"
)

// Screen is a view of the app.
type Screen string

// The screens. PartSheet is the datasheet of a part without a duty.
const (
	Sizing    Screen = ""
	Catalogue Screen = "catalogue"
	Compare   Screen = "compare"
	Project   Screen = "project"
	Datasheet Screen = "datasheet"
	PartSheet Screen = "part-sheet"
)

// Valid reports whether the screen exists.
func (s Screen) Valid() bool {
	return slices.Contains([]Screen{Sizing, Catalogue, Compare, Project, Datasheet, PartSheet}, s)
}

// MaxCompared is how many parts stand side by side.
const MaxCompared = 4

// Notice is a message to the user: a wording key and its arguments.
type Notice struct {
	Key  string
	Args []string
	// Action is the event of the notice's button, if it has one.
	Action string
	Alert  bool
}

// Editing ties the sizing screen to a position of the current project.
type Editing struct {
	Position string
	// Fingerprint is the position's sizing when this tab last read or wrote it.
	Fingerprint string
}

// State is the app's state.
type State struct {
	// Address is the app's URL without query and fragment; Today is like 2026-01-31.
	Address, Today string
	Embedded       bool
	// Offline is the wording key of the service worker's state.
	Offline string

	Locale *locale.Locale
	// LanguageChosen and SystemChosen are set once the user or a link has a say over the site's default.
	LanguageChosen, SystemChosen bool
	Shop                         *shop.Shop

	Screen Screen
	Form   *form.Form
	// Pinned is the part that the user picked; without one the best is shown.
	Pinned  string
	Choices map[string]string
	Extras  []string
	// Drafts holds the text of inputs outside the duty, by input name.
	Drafts   form.Entries
	Compared []string
	SortBy   string
	// Open holds the sections that are unfolded.
	Open map[string]bool

	Book    *project.Book
	Editing Editing

	Notices []Notice
	// Flash confirms the last action, beside its button.
	Flash Notice

	Answer Answer
}

// New is the state before any link or shop file is read: the worked example, with no answer yet.
func New(store storage.Store) *State {
	return &State{
		Locale: locale.New("en", locale.Metric), Form: form.Example(catalog.Clutch), Book: project.OpenBook(store),
		Shop:    &shop.Shop{Config: shop.DefaultConfig(), Catalog: catalog.Builtin()},
		Choices: map[string]string{}, Drafts: form.Entries{}, Open: map[string]bool{},
	}
}

// Notify adds a notice, once.
func (s *State) Notify(n Notice) {
	s.Notices = append(slices.DeleteFunc(s.Notices, func(old Notice) bool { return old.Key == n.Key }), n)
}

// Alert adds a notice of something that went wrong.
func (s *State) Alert(key string, args ...string) {
	s.Notify(Notice{Key: key, Args: args, Alert: true})
}

// Jobs lists the jobs for which the range has parts.
func (s *State) Jobs() []catalog.Job {
	series := s.Shop.Catalog.Series()
	return slices.DeleteFunc(engine.Jobs(), func(job catalog.Job) bool {
		return !slices.ContainsFunc(series, func(s *catalog.Series) bool { return s.Job == job })
	})
}

// Pin selects a part and keeps the choices that it offers too.
func (s *State) Pin(p *catalog.Part) {
	kept := map[string]string{}
	for _, o := range p.Options() {
		if _, ok := o.Accepts(s.Choices[o.Key]); ok {
			kept[o.Key] = s.Choices[o.Key]
		}
		delete(s.Drafts, OptionPrefix+o.Key)
	}
	s.Pinned, s.Choices = p.ID, kept
}

// Unpin goes back to the best part, with its standard options.
func (s *State) Unpin() {
	for key := range s.Choices {
		delete(s.Drafts, OptionPrefix+key)
	}
	s.Pinned, s.Choices, s.Extras = "", map[string]string{}, nil
}

// WithoutDuty reports whether the screen shows a part on its own.
func (s *State) WithoutDuty() bool { return s.Screen == Catalogue || s.Screen == PartSheet }

// Bill is the current project's bill of materials.
func (s *State) Bill() project.Bill { return project.NewBill(s.Book.Current(), s.Shop, s.LinkTo) }
