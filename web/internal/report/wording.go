// Package report puts the engine's results into words and JSON. The screen,
// the datasheet, a quote and the command line all take their wording from it.
package report

import (
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/locale"
)

// Message phrases a check: what decides its status first, then its remarks.
// Where it fails, lesser findings would only distract.
func Message(l *locale.Locale, c *engine.Check) string {
	var decisive, remarks []string
	for _, f := range c.Findings {
		figures := make([]string, len(f.Figures))
		for i, q := range f.Figures {
			figures[i] = l.Quantity(q)
		}
		text := l.T("finding."+f.Reason, figures...)
		if f.Status == c.Status {
			decisive = append(decisive, text)
		} else if c.Status != engine.Fail || f.Reason == "factor_raised" {
			remarks = append(remarks, text)
		}
	}
	return strings.Join(append(decisive, remarks...), " ")
}

// Points phrases each check that has one of the statuses, as "Heat: ...".
func Points(l *locale.Locale, c *engine.Candidate, statuses ...engine.Status) (points []string) {
	for _, status := range statuses {
		for i := range c.Checks {
			if check := &c.Checks[i]; check.Status == status {
				points = append(points, l.T("check."+check.Name)+" ("+l.T("status."+string(status))+"): "+Message(l, check))
			}
		}
	}
	return points
}

// OpenPoints phrases every check that does not pass.
func OpenPoints(l *locale.Locale, c *engine.Candidate) []string {
	return Points(l, c, engine.Fail, engine.Unchecked, engine.Caution)
}

// Name is a part's id with its maker.
func Name(p *catalog.Part) string { return p.Series.Maker + " " + p.ID }

// Description says in words what a part is.
func Description(l *locale.Locale, p *catalog.Part) string {
	words := []string{l.T("kind." + string(p.Series.Kind))}
	for _, f := range p.Features {
		words = append(words, l.T("feature."+f.Key+"."+f.Value))
	}
	return strings.Join(words, ", ")
}

// Source credits the catalogue that a part's data comes from.
func Source(l *locale.Locale, p *catalog.Part) string {
	if p.Series.Own {
		return l.T("source.own", p.Series.Maker)
	}
	c, _ := p.Cell("torque")
	return c.Source
}

// CheckSource names the passage that a check rests on.
func CheckSource(l *locale.Locale, p *catalog.Part, c *engine.Check) string {
	if c.Source == "table" || c.Source == "description" {
		return l.T("source."+c.Source, p.Series.Maker+" "+p.Series.ID)
	}
	return l.T("source." + c.Source)
}

// Line is a label with its value.
type Line struct{ Label, Value string }

// DutyLines lists what a duty gives, its machine included.
func DutyLines(l *locale.Locale, d *engine.Duty) (lines []Line) {
	for _, field := range engine.Fields() {
		value := d.Text(field.Name)
		if n, given := d.Number(field.Name); given && field.Measured() {
			value = Entered(l, n, field)
		} else if value != "" && field.Choices != nil {
			value = l.T("choice." + field.Name + "." + value)
		}
		if value != "" {
			lines = append(lines, Line{l.T("field." + field.Name), value})
		}
	}
	for i, e := range d.Machine {
		var values []string
		if e.Type == "cylinder" {
			material := e.Material
			if material == "" {
				material = engine.Materials()[0]
			}
			values = append(values, l.T("choice.material."+material))
		}
		for _, field := range engine.ElementFields(e.Type) {
			if n, given := e.Values[field.Name]; given {
				values = append(values, l.T("element.field."+field.Name)+" "+Entered(l, n, field))
			}
		}
		lines = append(lines, Line{strconv.Itoa(i+1) + ". " + ElementName(l, e.Type, e.Role), strings.Join(values, "; ")})
	}
	return lines
}

// Entered writes a duty's number in its field's unit.
func Entered(l *locale.Locale, n float64, field engine.Field) string {
	unit := l.FieldUnit(field.Name, field.Unit)
	return locale.WithUnit(l.Editable(n/unit.Factor), unit.Name)
}

// ElementName is an element's role, or else its type.
func ElementName(l *locale.Locale, elementType, role string) string {
	if l.Has("role." + role) {
		return l.T("role." + role)
	}
	return l.T("element." + elementType)
}
