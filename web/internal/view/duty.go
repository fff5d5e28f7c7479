package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
)

// The expert form: what always shows, and what is folded away. "machine" and "stop" are groups of fields.
var (
	mainFields = strings.Fields(`job speed_rpm output_speed_rpm machine stop switches_per_hour power_kw shaft_mm machine_class
		torque_nm axial_force_kn service_factor hub_yield_mpa hub_outer_mm hub_length_mm`)
	moreFields = strings.Fields(`driver lubrication hold_on_power_loss safety_factor rise_time_s inertia_includes_unit radial_force_n
		bearing_life_h slip_torque_nm shock_factor friction_area_cm2 shaft_yield_mpa shaft_bore_mm`)
	limitFields = strings.Fields("max_diameter_mm max_length_mm maker")
)

func (p *Painter) sizingScreen() g.Node {
	return div("columns", attr("id", "sizing"), p.dutyPanel(),
		el("section", "answer", attrs("id", "answer", "tabindex", "-1", "aria-label", p.t("result")),
			p.partCard(), p.live("series", "panel", p.seriesList), p.live("rejected", "panel folds", p.otherParts)),
		p.live("dock", "dock", p.dock, attr("role", "status")))
}

func (p *Painter) dutyPanel() g.Node {
	mode, body := "guided", nodes{}
	task, guided := form.TaskNamed(p.Form.Task)
	switch {
	case guided:
		unasked := slices.DeleteFunc(p.Form.Unasked(task, p.Answer.Faults), func(name string) bool { return slices.Contains(limitFields, name) })
		body.add(div("task-head", attr("id", "task"), picture(task.ID), p.worded("h3", "", "task."+task.ID), p.action("", "tasks", "")),
			p.fields("asked", append(slices.Clone(task.Asks), unasked...)), p.foldedFields("limits", limitFields))
	case p.Form.Task == form.ChooseTask:
		body.add(p.taskTiles())
	default:
		mode = "expert"
		body.add(p.fields("asked", mainFields), p.foldedFields("more", moreFields), p.foldedFields("limits", limitFields))
	}
	content := group(div("panel-head", el("h2", "", attr("id", "duty-title"), p.word("duty")), p.segments("mode", "mode.", mode, "guided", "expert")), body.all())
	if !p.Shop.Ready { // from the device, the user's own duty comes too soon for the example to be of use
		content = duringDownload(content)
	}
	return el("form", "panel duty", attrs("id", "duty", "tabindex", "-1", "aria-labelledby", "duty-title"), flag("novalidate", true), content)
}

func (p *Painter) taskTiles() g.Node {
	var tiles nodes
	series := p.Shop.Catalog.Series()
	for _, task := range form.Tasks {
		if slices.ContainsFunc(series, task.ServedBy) {
			tiles.add(button("tile", "task", task.ID, picture(task.ID), p.worded("strong", "", "task."+task.ID), p.worded("span", "", "task."+task.ID+".example")))
		}
	}
	return div("", attr("id", "tasks"), p.worded("h3", "", "task.question"), div("tiles", tiles.all()))
}

func (p *Painter) active(name string) bool {
	field, _ := engine.FieldNamed(name)
	return p.Form.Active(field)
}

func (p *Painter) fields(id string, names []string) g.Node {
	var list nodes
	for _, name := range names {
		switch {
		case p.Form.Job().Clamps() && (name == "machine" || name == "stop"):
		case name == "machine":
			list.add(p.load())
		case name == "stop":
			list.add(p.stop())
		case p.active(name):
			list.add(p.field(name))
		}
	}
	return div("fields", attr("id", id), list.all())
}

// foldedFields is always in the page, so that a link's values and faults are never out of reach.
func (p *Painter) foldedFields(name string, names []string) g.Node {
	inUse := slices.ContainsFunc(names, func(field string) bool {
		_, faulty := p.Answer.Faults[field]
		return p.active(field) && (faulty || p.Form.Entry(field).Raw != "")
	})
	return fold(name, p.t("fields."+name), p.isOpen(name, inUse), p.fields(name+"-fields", names))
}

func (p *Painter) load() g.Node {
	current := "figures"
	body := nodes{}
	if p.Form.Described {
		current = "machine"
		body.add(p.machine())
	} else {
		body.add(p.field("inertia_kgm2"), p.field("load_torque_nm"))
	}
	if p.Form.Task != "hold" || p.Form.Entry("load").Raw != string(engine.Lowering) {
		body.add(p.field("load"))
	}
	return group(div("wide", attr("id", "load-by"), p.segments("describe", "describe.", current, "figures", "machine")), body.all())
}

func (p *Painter) stop() g.Node {
	if p.Form.Job() == catalog.Clutch {
		return p.field("time_s")
	}
	return group(labelled("", "stop_by", p.t("stop_by"), dropdown("stop_by", p.Form.Stop(), p.choices("stop_by.", form.StopFields...))), p.field(p.Form.Stop()))
}
