package wayin

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/guide"
	h "github.com/torqfit/torqfit/web/internal/markup"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/internal/view"
	"github.com/torqfit/torqfit/web/internal/widget/dutyform"
	"github.com/torqfit/torqfit/web/internal/widget/searchbox"
)

// firstScreen is also index.html's content, so its ways on are real links.
func firstScreen(p *view.Painter) g.Node {
	series, title := p.Shop.Catalog.Series(), p.Word("task.question")
	part := p.Shop.Catalog.Part(p.Pinned)
	forPart := part != nil && !p.Form.Guide.Task.Valid()
	if forPart {
		series, title = []*catalog.Series{part.Series}, p.Word("task.question.part", report.Name(part))
	}
	var tiles h.Nodes
	for _, task := range guide.Tasks {
		if !slices.ContainsFunc(series, task.ServedBy) {
			continue
		}
		id := string(task)
		link := h.Attrs("id", "task-"+id, "href", "#"+form.TaskKey+"="+id)
		tiles.Add(h.El("a", "pick", link, view.Raises(startTask, id), servingSeries(p, task),
			sprite(p, "tasks", smallBox, id),
			h.El("strong", "", p.Word("task."+id)), h.El("span", "", p.Word("task."+id+".example"))))
	}
	allFields := h.El("a", "button", h.Attrs("id", "all-fields", "href", "#"+form.AskKey+"="+form.AskAll),
		view.Raises(dutyform.Mode, dutyform.Expert), p.Word("start.all_fields"))
	return h.El("section", "start", h.Attrs("id", "start", "aria-labelledby", "question"),
		h.El("h2", "", h.Attr("id", "question"), title),
		g.If(forPart, h.Div("kept", h.Attr("id", "any-part"), p.Action("link", anyPart, ""))),
		g.If(p.Form.Guide.Pairs() != nil || !p.Form.Blank(),
			h.Div("kept", h.Attr("id", "kept"), p.Worded("p", "", "start.kept"), p.Action("link", afresh, ""))),
		h.Div("picks", h.Attr("id", "tasks"), tiles.All()),
		h.Div("other-ways", h.Attr("id", "other-ways"),
			h.Div("panel", h.El("p", "lead-in", p.Word("start.search")), searchbox.Box(p, "start")),
			h.Div("panel", h.El("p", "lead-in", p.Word("start.expert")), allFields)))
}

// servingSeries lets static/first-screen.js leave out, in index.html, a task that the distributor's range cannot do.
func servingSeries(p *view.Painter, task guide.Task) g.Node {
	if p.Shop.Ready {
		return nil
	}
	var names []string
	for _, series := range p.Shop.Catalog.Series() {
		if task.ServedBy(series) {
			names = append(names, series.Maker+":"+series.ID)
		}
	}
	return h.Attr("data-series", strings.Join(names, " "))
}

// The sizes of the pictures in static/pictures.
const (
	smallBox   = "0 0 120 72"
	machineBox = "0 0 360 200"
	tileBox    = "30 5 300 190"
)

// sprite shows a picture from one of the files that hold several. Unlike an img, it takes the page's accent.
func sprite(p *view.Painter, file, box, id string, more ...g.Node) g.Node {
	return h.El("svg", "art", h.Attrs("viewBox", box, "aria-hidden", "true"), use(p, "", file, id), h.Group(more...))
}

func use(p *view.Painter, class, file, id string) g.Node {
	link := "href"
	if !p.Shop.Ready {
		link = "data-href" // static/first-screen.js loads index.html's pictures behind its first paint
	}
	return h.El("use", class, h.Attr(link, p.Folder+"pictures/"+file+".svg#"+id))
}

func notCovered(p *view.Painter) g.Node {
	return page(p, "not-covered", p.T("slip.title"),
		sprite(p, "tasks", smallBox, string(guide.Slip)),
		p.Worded("p", "", "slip.why"),
		p.Worded("p", "", "slip.instead"),
		h.Div("buttons", view.Button("primary", chooseTask, "", p.Word("slip.other_task"))))
}
