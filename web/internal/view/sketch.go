package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/report"
	"github.com/torqfit/torqfit/web/sketch"
)

// drawn keeps the last sketch, which most keystrokes leave as it is.
type drawn struct {
	key  string
	part *catalog.Part
	html string
}

func (p *Painter) sketchBlock(s *report.Selection) g.Node {
	key := []string{p.Locale.Language, p.Locale.FigureUnit(engine.MM).Name}
	for _, setting := range s.Settings {
		key = append(key, setting.Text)
	}
	if s.Duty != nil {
		key = append(key, s.Duty.Text("hub_outer_mm"), s.Duty.Text("hub_length_mm"), s.Duty.Text("shaft_bore_mm"))
	}
	if joined := strings.Join(key, "|"); joined != p.drawn.key || s.Part != p.drawn.part {
		drawing := s.Drawing(p.Locale)
		p.drawn = drawn{joined, s.Part, render(group(p.views(drawing), p.dimensionTable(s.Build, drawing, true)))}
	}
	class, zoom := "drawing", "false"
	if p.Open["zoom"] {
		class, zoom = "drawing zoomed", "true"
	}
	return group(div("panel-head", p.worded("h3", "", "sketch"),
		div("buttons", button("", "zoom", "", attr("aria-pressed", zoom), p.word("action.zoom")), p.action("", "svg", ""), p.action("", "dxf", ""))),
		div(class, g.Raw(p.drawn.html)))
}

func (p *Painter) views(drawing *sketch.Drawing) g.Node {
	var views nodes
	for _, view := range drawing.Views() {
		views.add(g.Raw(view))
	}
	legend := p.t("sketch.schematic")
	if slices.ContainsFunc(drawing.Dimensions(), func(d sketch.Dimension) bool { return d.Probable }) {
		legend += " ( ) " + p.t("sketch.probable") + "."
	}
	return group(div("views", attrs("tabindex", "0", "role", "group", "aria-label", p.t("sketch")), views.all()), say("p", "help", legend))
}

// isDimension tells lengths and hole patterns from ratings.
func isDimension(c catalog.Cell) bool {
	return c.Unit == "mm" || c.Unit == "holes" || c.Unit == "pitch" || c.Unit == "text" && strings.Contains(c.Name, "x")
}

// dimensionTable lists every letter. The row of one that is drawn highlights it.
func (p *Painter) dimensionTable(b catalog.Build, drawing *sketch.Drawing, interactive bool) g.Node {
	dimensions := drawing.Dimensions()
	var drawnRows, otherRows nodes
	add := func(name, value string) {
		label := symbol(report.CellLabel(p.Locale, name))
		at := slices.IndexFunc(dimensions, func(d sketch.Dimension) bool { return d.Cell == name })
		if at < 0 {
			otherRows.add(el("tr", "", rowHeading(label), cell(value)))
			return
		}
		if interactive {
			label = el("button", "", attr("type", "button"), label)
		}
		drawnRows.add(el("tr", "drawn", attr("data-dim", name), rowHeading(label), cell(value)))
	}
	var bores []string
	for _, s := range b.Settings {
		// A housed unit's cells already hold the chosen shafts.
		if s.Bore != nil && s.Bore.Letter != "" && s.Number > 0 && b.Profile != "intorq-housed" {
			bores = append(bores, s.Bore.Letter)
			add(s.Bore.Letter, strings.TrimSpace(p.Locale.Number(s.Number/p.Locale.FigureUnit(engine.MM).Factor)+" "+boreFit(s)))
		}
	}
	for _, c := range b.Cells {
		if isDimension(c) && !slices.Contains(bores, c.Name) {
			value := report.CellText(p.Locale, c)
			if c.Fit != "" && (!p.Locale.InInches() || c.Fit[0] != '+') {
				value += " " + p.Locale.Decimals(c.Fit)
			}
			add(c.Name, value)
		}
	}
	return div("letters", el("table", "", p.worded("caption", "", "sketch.table", p.Locale.FigureUnit(engine.MM).Name), el("tbody", "", drawnRows.all(), otherRows.all())))
}

func boreFit(s catalog.Setting) string {
	if s.Text == catalog.Pilot {
		return ""
	}
	return s.Bore.Fit
}

// symbol sets what follows an underscore, up to the next slash or space, as a subscript.
func symbol(name string) g.Node {
	base, rest, found := strings.Cut(name, "_")
	if !found {
		return text(name)
	}
	end := strings.IndexAny(rest+" ", " /")
	return group(text(base), say("sub", "", rest[:end]), symbol(rest[end:]))
}
