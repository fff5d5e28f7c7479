// Package web is the app without the browser: events in, markup and effects out.
// It serves the wasm and the native tool; programs should use engine and catalog.
package web

import (
	"maps"
	"strings"

	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/session"
	"github.com/torqfit/torqfit/web/internal/shop"
	"github.com/torqfit/torqfit/web/internal/storage"
	"github.com/torqfit/torqfit/web/internal/view"
)

// Store is the device's key-value storage.
type Store = storage.Store

// The errors that a Store's Set may return.
var (
	ErrStorageFull    = storage.ErrFull
	ErrStorageBlocked = storage.ErrBlocked
)

// Environment is what the app needs to know of its surroundings.
type Environment struct {
	// Address is the app's URL without query and fragment; Today is like 2026-01-31.
	Address, Fragment, Today string
	// Languages lists the browser's, the preferred first.
	Languages []string
	Embedded  bool
	// Series narrows the range to these series, separated by commas, unless it is "".
	Series string
	Store  Store
}

// Event is something that happened in the browser.
type Event struct {
	// Type is start, rest, input, commit, change, action, toggle, link, storage, file, import or offline.
	Type, Name, Value string
	// On is a checkbox's or a section's state.
	On bool
	// Files holds fetched or picked files by name; nil marks a failed fetch.
	Files map[string][]byte
}

// Update is what the browser has to do after an event.
type Update struct {
	// Page is the whole app, or "" if Patches are enough.
	Page    string
	Patches []view.Patch
	// Effects maps the name of an effect, such as copy or download, to its arguments.
	Effects map[string][]string
}

// App is one running configurator.
type App struct {
	env     Environment
	state   *session.State
	painter *view.Painter
	update  Update

	files shop.Files
	// opened is set once the shop is ready and the link has been read against it.
	opened bool
	// early holds the events from before that.
	early []Event
	// fragment is what the address bar stands for; typing names the field whose edits share one history entry.
	fragment, typing string
	announced        string
	undo             func()
}

// NewApp makes an app that waits for its start event.
func NewApp(env Environment) *App {
	s := session.New(env.Store)
	s.Address, s.Today, s.Embedded = env.Address, env.Today, env.Embedded
	return &App{env: env, state: s, painter: view.New(s), files: shop.Files{}}
}

func (a *App) effect(name string, args ...string) { a.update.Effects[name] = args }

// Handle applies an event. A panic leaves no stale answer and no dead app, only a notice.
func (a *App) Handle(e Event) (update Update) {
	a.update = Update{Effects: map[string][]string{}}
	defer func() {
		if recover() != nil {
			a.state.Answer = session.Answer{Broken: true}
			a.update.Page, a.update.Patches = a.painter.Page(), nil
			a.writeAddress(e)
			a.announce()
			update = a.update
		}
	}()
	if e.Type == "rest" {
		a.paintPage()
		a.effect("ready")
		return a.update
	}
	first := !a.opened
	if e.Type == "start" || e.Type == "file" {
		if a.takeFiles(e.Files); !a.opened {
			return a.update
		}
	} else if !a.opened {
		a.early = append(a.early, e)
		return a.update
	}
	wasBroken := a.state.Answer.Broken
	if !a.apply(e) {
		return a.update
	}
	a.state.Solve()
	a.savePosition()
	switch {
	case first: // the page follows on the rest event, once this has been painted
		a.update.Patches = a.painter.Verdict()
	case (e.Type == "input" || e.Type == "offline") && !wasBroken:
		a.update.Patches = a.painter.Patches()
	default:
		a.paintPage()
	}
	a.writeAddress(e)
	a.announce()
	return a.update
}

// apply changes the state, and reports whether there is anything to redraw.
func (a *App) apply(e Event) bool {
	s := a.state
	if e.Type == "input" || e.Type == "change" || e.Type == "action" {
		s.Flash = session.Notice{}
	}
	switch e.Type {
	case "input":
		a.typed(e.Name, e.Value)
	case "commit":
		a.typing = ""
		return false
	case "change":
		a.changed(e)
	case "action":
		a.act(e.Name, e.Value)
	case "toggle":
		if s.Open[e.Name] == e.On {
			return false
		}
		s.Open[e.Name] = e.On
	case "link":
		s.Notices = nil
		a.openLink(e.Value)
	case "storage":
		s.Book.Refresh()
		// What another tab stored replaces a quantity that was typed here before.
		maps.DeleteFunc(s.Drafts, func(name string, e form.Entry) bool {
			return strings.HasPrefix(name, "position.") && e.Unreadable == ""
		})
	case "import":
		a.importProject(e.Files[e.Name])
	case "offline":
		s.Offline = "offline." + e.Name
	}
	return true
}

func (a *App) paintPage() {
	config := a.state.Shop.Config
	a.update.Page = a.painter.Page()
	a.effect("brand", a.state.Locale.Language, a.painter.Title(), config.ReadableAccent(), config.Name, config.Logo)
}

func (a *App) openLink(fragment string) {
	a.state.OpenLink(fragment)
	a.respell()
	a.fragment, a.typing = a.state.Fragment(), ""
}

// writeAddress makes each change one step of the history, and a run of keystrokes in one field too.
func (a *App) writeAddress(e Event) {
	fragment := a.state.Fragment()
	if fragment == a.fragment {
		return
	}
	mode := "push"
	if e.Type == "input" && e.Name == a.typing || a.env.Embedded {
		mode = "replace"
	}
	if a.fragment, a.typing = fragment, ""; e.Type == "input" {
		a.typing = e.Name
	}
	a.effect("address", fragment, mode)
}

// announce tells a host page of the selection whenever it changes, and when there no longer is one.
func (a *App) announce() {
	s := a.state
	if !a.env.Embedded {
		return
	}
	data := `{"part":null}`
	if selection := s.Answer.Selection; selection != nil && selection.Orderable() {
		data = selection.JSON(s.Locale, s.LinkTo(s.Sizing())).String()
	}
	if data != a.announced {
		a.announced = data
		a.effect("select", data)
	}
}

// Size answers a duty's JSON, or a list of duties, as the command line does, for the range on offer.
func (a *App) Size(dutyJSON string) (string, error) {
	duties, list, err := report.ReadDuties(a.state.Shop.Catalog, []byte(dutyJSON))
	if err != nil {
		return "", err
	}
	var results strings.Builder
	report.WriteResults(a.state.Shop.Catalog, duties, list, func(text string) { results.WriteString(text) })
	return results.String(), nil
}
