package sketch

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/torqfit/torqfit/catalog"
)

const exact = 1e-3

func TestEveryPart(t *testing.T) {
	parts := catalog.Builtin().Parts()
	require.Len(t, parts, 746)
	for _, p := range parts {
		for _, s := range variants(p) {
			assert.Empty(t, faults(s), s.name)
		}
	}
}

func TestOwnSeriesOfEveryKind(t *testing.T) {
	for _, s := range ownSpecimens() {
		assert.Empty(t, faults(s), s.name)
	}
	rapid.Check(t, func(t *rapid.T) {
		diameter := float64(rapid.IntRange(20, 1200).Draw(t, "diameter"))
		share := func(name string, low, high int) float64 {
			return diameter * float64(rapid.IntRange(low, high).Draw(t, name)) / 100
		}
		b := ownBuild(rapid.SampledFrom(kinds).Draw(t, "kind"), diameter, share("length", 8, 400), share("bore", 5, 75), share("circle", 0, 97))
		assert.Empty(t, faults(specimen{build: b, options: Options{Inch: rapid.Bool().Draw(t, "inch")}}))
	})
}

// faults lists all that is wrong with a specimen's drawing.
func faults(s specimen) []string {
	c := &inspection{specimen: s, drawing: Draw(s.build, s.options)}
	c.envelope()
	c.bores()
	c.bodiesApart()
	c.holeCounts()
	for i, wanted := range [][]*dimension{c.drawing.figure.sectionDimensions, c.drawing.figure.endDimensions} {
		v := &c.drawing.views[i]
		c.expect(len(v.callouts) == len(wanted), "view %d shows %d of %d dimensions", i, len(v.callouts), len(wanted))
		for n := range v.callouts {
			c.labelIsTrue(v, v.callouts[n])
		}
		c.labelsAreClear(v)
	}
	return c.faults
}

type inspection struct {
	specimen
	drawing *Drawing
	faults  []string
}

func (c *inspection) expect(holds bool, format string, values ...any) {
	if !holds {
		c.faults = append(c.faults, fmt.Sprintf(format, values...))
	}
}

func (c *inspection) same(got, want float64, what string) {
	c.expect(math.Abs(got-want) < exact, "%s is %g, not %g", what, got, want)
}

func (c *inspection) envelope() {
	f, all, round := c.drawing.figure, noBox, noBox
	for _, s := range f.shapes {
		if all = all.join(s.bounds); slices.Contains(f.bodies, s.region) {
			round = round.join(s.bounds)
		}
	}
	c.same(2*round.top, c.build.OuterDiameter, "outer diameter")
	c.same(all.left, 0, "left face")
	c.same(all.right, c.build.Length.Value, "length")
	c.expect(round.bottom >= 0, "a body crosses the axis")
	c.expect(slices.ContainsFunc(c.drawing.views[1].marks, func(m *mark) bool {
		return m.pen == outlinePen && math.Abs(2*m.radius-c.build.OuterDiameter) < exact
	}), "the end view lacks the outer diameter")
}

// bores wants every bore of the catalogue labelled, with nothing in the shaft's way.
func (c *inspection) bores() {
	for _, s := range c.build.Settings {
		if s.Bore == nil || s.Bore.Letter == "" {
			continue
		}
		found := slices.ContainsFunc(c.drawing.views[0].callouts, func(d *callout) bool {
			return letterOf(d.Cell) == s.Bore.Letter && math.Abs(d.to-d.from-s.Number) < exact
		})
		c.expect(found, "bore %s of %g is not dimensioned", s.Bore.Letter, s.Number)
	}
	// A housed unit has shafts of its own, and a hub on bearings sits on a step of the user's.
	stepped := c.build.Switched != nil && (c.build.Feature("armature") == "bearing-hub" || strings.HasSuffix(c.build.Form, "A"))
	if stepped || c.build.Series.Kind == catalog.HousedClutchBrake || len(c.build.Bores) != 1 || c.build.Bores[0].Letter == "" {
		return
	}
	for _, s := range c.drawing.figure.shapes {
		c.expect(2*s.bounds.bottom > c.build.Settings[0].Number-exact, "the bore cuts a shape at %v", s.bounds)
	}
}

// bodiesApart probes just inside every edge, which finds overlaps and outlines that cross themselves.
func (c *inspection) bodiesApart() {
	f := c.drawing.figure
	bodies := f.bodies
	for n, body := range bodies {
		var area float64
		for i := range body.corners {
			a, b := body.edge(i)
			area += a.across(b)
		}
		c.expect(math.Abs(area) > exact, "body %d has no area", n)
		for i := range body.corners {
			a, b := body.edge(i)
			if a == b {
				continue
			}
			inwards := point{a.y - b.y, b.x - a.x}
			inwards = inwards.times(math.Copysign(exact/inwards.norm(), area))
			for _, share := range []float64{0.03, 0.5, 0.97} {
				probe := a.towards(b, share).plus(inwards)
				c.expect(body.contains(probe), "body %d is twisted at %v", n, probe)
				c.expect(!anyContains(bodies[:n], probe) && !anyContains(bodies[n+1:], probe), "body %d overlaps another at %v", n, probe)
			}
		}
	}
	insets := f.insets
	for i := range f.shapes {
		if coil := f.shapes[i]; coil.material == winding {
			room := coil.bounds.grown(-exact)
			c.expect(slices.ContainsFunc(bodies, func(magnet *region) bool {
				return magnet.contains(point{room.left, room.bottom}) && magnet.contains(point{room.right, room.top})
			}), "the coil at %v is not in a magnet", room)
			c.expect(!slices.ContainsFunc(insets, func(r *region) bool { return r != coil.region && r.bounds.meets(room) }), "something cuts the coil at %v", room)
		}
	}
}

// holeCounts allows only counts that the row prints, and keeps the holes apart.
func (c *inspection) holeCounts() {
	printed := []int{0, int(c.build.Number("hole_count"))}
	for _, cell := range c.build.Cells {
		for _, e := range cell.Entries {
			printed = append(printed, e.Count)
		}
	}
	var centres []point
	var radii []float64
	for _, p := range c.drawing.figure.patterns {
		cutScrew := p.count == 1 && p.style >= socketScrew
		c.expect(cutScrew || slices.Contains(printed, p.count), "%d holes are drawn", p.count)
		for i := 0; i < p.count && p.style != centreOnly; i++ {
			for n, other := range centres {
				c.expect(p.centre(i).minus(other).norm() > p.reach()+radii[n], "holes meet at %v", other)
			}
			c.expect(p.circle+p.reach() < c.build.OuterDiameter/2, "a hole leaves the part")
			centres, radii = append(centres, p.centre(i)), append(radii, p.reach())
		}
	}
}

// labelIsTrue parses the label and holds it against the
// catalogue and against what its arrowheads touch.
func (c *inspection) labelIsTrue(v *view, d *callout) {
	var tips []point
	for _, m := range d.marks {
		if m.pen == arrowFill {
			tips = append(tips, m.points[0])
		}
	}
	words := strings.Fields(d.label.text)
	cell, _ := c.build.Cell(d.Cell)
	if d.holes != nil && len(words) > 1 {
		c.expect(words[0] == strconv.Itoa(d.holes.count)+"×", "%s miscounts its holes", d.label.text)
		words = words[1:]
	}
	figure, inches := strings.CutSuffix(strings.TrimLeft(words[0], "ØM"), `"`)
	c.expect(inches == (c.options.Inch && words[0][0] != 'M'), "%s has the wrong unit", d.label.text)
	c.expect(!c.options.DecimalComma || !strings.Contains(d.label.text, "."), "%s has a decimal point", d.label.text)
	read, _ := strconv.ParseFloat(strings.ReplaceAll(figure, ",", "."), 64)
	precision := exact
	if inches {
		read, precision = read*25.4, 0.00051*25.4
	}
	printed := cell.Number()
	for _, s := range c.build.Settings {
		if s.Bore != nil && s.Bore.Letter == d.Cell {
			printed = s.Number
		}
	}
	var spanned float64
	switch {
	case d.holes != nil:
		spanned = d.holes.size
	case d.circle > 0:
		spanned = 2 * tips[0].norm()
	case len(tips) == 1:
		spanned = 2 * tips[0].y
	default:
		spanned = tips[0].minus(tips[1]).norm()
	}
	c.expect(math.Abs(read-printed) < precision, "%s reads %g, and the catalogue has %g", d.Cell, read, printed)
	c.same(spanned, printed, "the span of "+d.Cell)
	if d.circle > 0 {
		c.expect(slices.ContainsFunc(v.marks, func(m *mark) bool { return math.Abs(2*m.radius-printed) < exact }), "%s points at no circle", d.Cell)
	}
}

// labelsAreClear holds each label against the other labels and every line.
func (c *inspection) labelsAreClear(v *view) {
	c.expect(fontSize*358/(v.bounds().width()/v.unit) >= 10, "the lettering is too small for a phone")
	lines := slices.Clone(v.marks)
	for _, d := range v.callouts {
		lines = append(lines, d.marks...)
	}
	for i := range v.callouts {
		d := v.callouts[i]
		room := d.label.bounds(v.unit)
		for _, other := range v.callouts[:i] {
			c.expect(!room.grown(v.unit).meets(other.label.bounds(v.unit)), "%s touches %s", d.Cell, other.Cell)
		}
		c.expect(!slices.ContainsFunc(lines, func(m *mark) bool { return enters(m, room) }), "a line crosses %s", d.Cell)
	}
}

func enters(m *mark, room box) bool {
	if m.radius > 0 {
		centre := m.points[0]
		return box{room.left - centre.x, room.bottom - centre.y, room.right - centre.x, room.top - centre.y}.distance() < m.radius
	}
	for i, p := range m.points[1:] {
		if (!m.broken || i%2 == 0) && room.meetsLine(m.points[i], p) {
			return true
		}
	}
	return false
}
