package web

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/torqfit/torqfit/internal/jsontree"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/project"
	"github.com/torqfit/torqfit/web/internal/session"
)

// act carries out a button's action.
func (a *App) act(name, value string) {
	s := a.state
	switch name {
	case "view":
		a.show(session.Screen(value))
	case "jump":
		a.effect("focus", value)
	case "zoom":
		s.Open["zoom"] = !s.Open["zoom"]
	case "dismiss":
		s.Notices = slices.DeleteFunc(s.Notices, func(n session.Notice) bool { return n.Key == value })
	case "copied", "copy_failed":
		s.Flash = session.Notice{Key: "flash." + name, Args: []string{value}}
	case "print", "update":
		a.effect(name)
	case "quote", "copy-quote":
		a.quote(value, name == "copy-quote")
	case "uncompare":
		s.Compared = toggled(s.Compared, value, false)
	case "pick", "choose", "check":
		a.pick(name, value)
	case "unpin":
		s.Unpin()
		a.effect("focus", "answer")
	default:
		_ = a.actOnForm(name, value) || a.actOnProject(name, value) || a.actOnPart(name)
	}
}

func (a *App) show(screen session.Screen) {
	if screen == session.Project || screen == session.Catalogue && a.state.Screen != session.PartSheet {
		a.state.Editing = session.Editing{}
	}
	a.state.Screen = screen
	a.effect("focus", "main")
}

// pick selects a part. "check" takes it to the sizing screen, "choose" to whichever screen can show it.
func (a *App) pick(how, id string) {
	s, part := a.state, a.state.Shop.Catalog.Part(id)
	s.Pin(part)
	switch {
	case how == "check":
		if s.Screen = session.Sizing; part.Series.Job != s.Form.Job() || s.Form.Task == form.ChooseTask {
			s.Form.SetJob(part.Series.Job)
			s.Form.Task = ""
		}
		a.effect("focus", "main")
		return
	case how == "choose" && part.Series.Job == s.Form.Job():
		s.Screen = session.Sizing
	case how == "choose":
		s.Screen = session.Catalogue
	}
	a.effect("focus", "answer")
}

func (a *App) actOnForm(name, value string) bool {
	f := a.state.Form
	at, _ := strconv.Atoi(value)
	switch name {
	case "mode":
		if value == "expert" {
			f.Task = ""
		} else if f.Task == "" {
			f.Guide()
		}
	case "tasks":
		f.Task = form.ChooseTask
		a.effect("focus", "duty")
	case "task":
		a.startTask(value)
	case "describe":
		f.Describe(value == "machine")
	case "add-element":
		f.AddElement(value)
		a.state.Open[name] = false
		a.effect("focus", "in-machine."+strconv.Itoa(len(f.Machine))+"."+form.ElementFields(f.Machine[len(f.Machine)-1])[0].Name)
	case "remove-element":
		f.RemoveElement(at)
	case "raise-element":
		f.RaiseElement(at)
	case "apply":
		field, text, _ := strings.Cut(value, "=")
		f.Set(field, text)
		a.state.Unpin()
		a.effect("focus", "answer")
	default:
		return false
	}
	return true
}

func (a *App) startTask(id string) {
	s := a.state
	task, _ := form.TaskNamed(id)
	// A range without clutch-brakes can still start or stop a load.
	if jobs := s.Jobs(); !slices.Contains(jobs, task.Job) && len(jobs) > 0 && !jobs[0].Clamps() && !task.Job.Clamps() {
		task.Job = jobs[0]
	}
	s.Form.Start(task)
	s.Unpin()
	a.effect("focus", "duty")
}

func (a *App) actOnPart(name string) bool {
	s, selection := a.state, a.state.Answer.Selection
	switch name {
	case "copy-order":
		a.effect("copy", selection.OrderText(s.Locale))
	case "copy-link":
		a.effect("copy", s.LinkTo(s.Sizing()))
	case "svg":
		a.download(selection.ID, ".svg", "image/svg+xml", selection.Drawing(s.Locale).SVG())
	case "dxf":
		a.download(selection.ID, ".dxf", "application/dxf", selection.Drawing(s.Locale).DXF())
	default:
		return false
	}
	return true
}

func (a *App) download(title, extension, mediaType, content string) {
	name := strings.Join(strings.FieldsFunc(title, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '.' }), "-")
	if name = strings.Trim(name, "."); name == "" {
		name = "project"
	}
	a.effect("download", name+extension, mediaType, content)
}

// quote raises the request for the selected part or the project at the host page, or copies it.
func (a *App) quote(scope string, toClipboard bool) {
	s := a.state
	var bill project.Bill
	var text string
	if scope == "project" {
		bill = s.Bill()
		text = bill.Quote(s.Locale)
	} else {
		bill = project.NewBill(&project.Project{Positions: []project.Position{{Quantity: 1, Sizing: s.Sizing()}}}, s.Shop, s.LinkTo)
		text = s.Answer.Selection.Quote(s.Locale, bill.Items[0].Link)
	}
	if toClipboard {
		a.effect("copy", text)
		return
	}
	request := jsontree.Map()
	request.SetText("project", bill.Name)
	request.SetText("text", text)
	request.Set("items", bill.JSON(s.Locale))
	a.effect("quote", request.String())
	s.Flash = session.Notice{Key: "flash.quoted"}
}
