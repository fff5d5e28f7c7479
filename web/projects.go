package web

import (
	"slices"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/sorted"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/project"
	"github.com/torqfit/torqfit/web/internal/session"
)

func (a *App) actOnProject(name, value string) bool {
	s, current := a.state, a.state.Book.Current()
	switch name {
	case "add":
		a.addPosition()
	case "edit":
		a.openPosition(value)
	case "finish":
		a.show(session.Project)
	case "delete":
		a.deletePosition(value)
	case "new-project":
		s.Book.Add(&project.Project{})
		a.effect("focus", "in-project.name")
	case "delete-project":
		deleted := s.Book.Delete()
		a.offerUndo(deleted.Name, func() { s.Book.Add(deleted) })
	case "undo":
		a.undo()
		a.act("dismiss", "notice.deleted")
	case "export":
		a.download(current.Name, ".torqfit.json", "application/json", current.JSON().Indented())
	case "csv":
		a.download(current.Name, ".csv", "text/csv", s.Bill().CSV(s.Locale))
	case "rescue":
		var texts []string
		for _, key := range sorted.Keys(s.Book.Unreadable) {
			texts = append(texts, s.Book.Unreadable[key])
		}
		a.download("unreadable-projects", ".txt", "text/plain", strings.Join(texts, "\n"))
	case "discard":
		kept := s.Book.Unreadable
		s.Book.Discard()
		a.offerUndo("", func() { s.Book.Restore(kept) })
	default:
		return false
	}
	return true
}

func (a *App) offerUndo(name string, undo func()) {
	a.undo = undo
	a.state.Notify(session.Notice{Key: "notice.deleted", Args: []string{name}, Action: "undo"})
	a.effect("focus", "undo")
}

func (a *App) addPosition() {
	s := a.state
	s.Book.Change(func(p *project.Project) {
		if len(p.Positions) >= project.MaxPositions {
			s.Flash = session.Notice{Key: "flash.project_full"}
			return
		}
		number := strconv.Itoa(len(p.Positions) + 1)
		p.Positions = append(p.Positions, project.Position{ID: project.NewID(), Name: s.Locale.T("position") + " " + number, Quantity: 1, Sizing: s.Sizing()})
		s.Flash = session.Notice{Key: "flash.added", Args: []string{number}}
	})
}

func (a *App) openPosition(id string) {
	s, p := a.state, a.state.Book.Current()
	position, compared := p.Positions[p.Find(id)], s.Compared
	s.OpenLink(session.SizingPairs(position.Sizing).String())
	s.Compared, s.Editing = compared, session.Editing{Position: id, Fingerprint: position.Fingerprint()}
	a.effect("focus", "main")
}

// savePosition keeps the position being edited up to date. If another tab has
// changed or deleted it meanwhile, this tab's work becomes a new position.
func (a *App) savePosition() {
	s := a.state
	if s.Editing.Position == "" || s.Answer.Selection == nil {
		return
	}
	sizing := s.Sizing()
	if sizing.Fingerprint() == s.Editing.Fingerprint {
		return
	}
	s.Book.Change(func(p *project.Project) {
		at := p.Find(s.Editing.Position)
		if at < 0 || p.Positions[at].Fingerprint() != s.Editing.Fingerprint {
			if len(p.Positions) >= project.MaxPositions {
				s.Alert("flash.project_full")
				return
			}
			twin := project.Position{Name: sizing.Part, Quantity: 1}
			if at >= 0 {
				twin = p.Positions[at]
			}
			twin.ID = project.NewID()
			at, p.Positions = len(p.Positions), append(p.Positions, twin)
			s.Alert("notice.position_forked")
		}
		p.Positions[at].Sizing = sizing
		s.Editing = session.Editing{Position: p.Positions[at].ID, Fingerprint: sizing.Fingerprint()}
	})
}

func (a *App) deletePosition(id string) {
	book := a.state.Book
	book.Change(func(p *project.Project) {
		at := p.Find(id)
		if at < 0 {
			return
		}
		deleted, projectID := p.Positions[at], p.ID
		p.Positions = slices.Delete(p.Positions, at, at+1)
		a.offerUndo(deleted.Name, func() {
			book.Switch(projectID)
			book.Change(func(p *project.Project) { p.Positions = slices.Insert(p.Positions, min(at, len(p.Positions)), deleted) })
		})
	})
}

func (a *App) renameProject(name string) {
	a.state.Book.Change(func(p *project.Project) { p.Name = name })
}

// editPosition takes an input named like position.note.ID.
func (a *App) editPosition(name, text string) {
	s := a.state
	field, id, _ := strings.Cut(strings.TrimPrefix(name, "position."), ".")
	quantity, err := numeral.Parse(text, s.Locale.Style())
	if field == "quantity" {
		if s.Drafts[name] = (form.Entry{Typed: text}); err != nil || !project.ValidQuantity(quantity) {
			s.Drafts[name] = form.Entry{Typed: text, Unreadable: "quantity"}
			return
		}
	}
	s.Book.Change(func(p *project.Project) {
		switch at := p.Find(id); {
		case at < 0:
		case field == "name":
			p.Positions[at].Name = text
		case field == "note":
			p.Positions[at].Note = text
		default:
			p.Positions[at].Quantity = int(quantity)
		}
	})
}

// importProject adds the file as a project of its own, so that it can replace nothing.
func (a *App) importProject(data []byte) {
	s := a.state
	s.Notices = nil
	p, refusal := project.Read(data)
	if refusal != nil {
		s.Alert("import."+refusal.Key, refusal.Detail)
		return
	}
	s.Book.Add(p)
	s.Notify(session.Notice{Key: "import.done", Args: []string{strconv.Itoa(len(p.Positions))}})
}
