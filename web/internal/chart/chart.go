// Package chart draws line charts as inline SVG. The stylesheet gives them their colours.
package chart

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// The sheet and the plot inside it, in px at the size for which the lettering is chosen.
const (
	width, height            = 360, 266
	left, right, top, bottom = 52, 346, 24, 210
)

// Point is a pair of values.
type Point struct{ X, Y float64 }

// Curve is a line through points.
type Curve struct {
	Points []Point
	// Label goes into the legend.
	Label string
	// Class is main or other.
	Class string
}

// Chart is a set of curves with an optional operating point.
type Chart struct {
	Title, XTitle, YTitle string
	// Logarithmic applies to both axes; all values must then be positive.
	Logarithmic bool
	Curves      []Curve
	Marker      *Point
	MarkerLabel string
	Format      func(float64) string
}

type axis struct {
	low, high, from, to float64
	logarithmic         bool
	ticks               []float64
}

func newAxis(low, high, from, to float64, logarithmic bool) axis {
	a := axis{from: from, to: to, logarithmic: logarithmic}
	if logarithmic {
		a.low = math.Floor(math.Log10(low))
		a.high = max(math.Ceil(math.Log10(high)), a.low+1)
		for power := a.low; power <= a.high; power += math.Ceil((a.high - a.low) / 6) {
			a.ticks = append(a.ticks, math.Pow(10, power))
		}
		return a
	}
	low = min(low, 0)
	span := max(high-low, 1e-12)
	step := math.Pow(10, math.Floor(math.Log10(span/5)))
	for _, factor := range []float64{2, 2.5, 2} {
		if span/step > 6 {
			step *= factor
		}
	}
	first, last := math.Floor(low/step), math.Floor(high/step)+1
	a.low, a.high = first*step, last*step
	for n := first; n <= last; n++ {
		a.ticks = append(a.ticks, n*step)
	}
	return a
}

func (a axis) place(value float64) float64 {
	if a.logarithmic {
		value = math.Log10(value)
	}
	return a.from + (value-a.low)/(a.high-a.low)*(a.to-a.from)
}

func px(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }

func label(class, anchor string, x, y float64, text string) g.Node {
	return g.El("text", g.Attr("class", class), g.Attr("text-anchor", anchor), g.Attr("x", px(x)), g.Attr("y", px(y)), g.Text(text))
}

func path(class, d string) g.Node { return g.El("path", g.Attr("class", class), g.Attr("d", d)) }

func (c Chart) axes() (x, y axis) {
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	include := func(p Point) {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	for _, curve := range c.Curves {
		for _, p := range curve.Points {
			include(p)
		}
	}
	if c.Marker != nil {
		include(*c.Marker)
	}
	return newAxis(low.X, high.X, left, right, c.Logarithmic), newAxis(low.Y, high.Y, bottom, top, c.Logarithmic)
}

// SVG draws the chart.
func (c Chart) SVG() g.Node {
	x, y := c.axes()
	var grid strings.Builder
	parts := g.Group{label("title", "start", 2, 12, c.YTitle), label("title", "end", right, bottom+31, c.XTitle)}
	for _, tick := range x.ticks {
		grid.WriteString("M" + px(x.place(tick)) + " " + px(top) + "V" + px(bottom))
		parts = append(parts, label("tick", "middle", min(x.place(tick), right-6), bottom+15, c.Format(tick)))
	}
	for _, tick := range y.ticks {
		grid.WriteString("M" + px(left) + " " + px(y.place(tick)) + "H" + px(right))
		parts = append(parts, label("tick", "end", left-5, y.place(tick)+4, c.Format(tick)))
	}
	parts = append(parts, path("grid", grid.String()))
	for _, curve := range c.Curves {
		places := make([]string, len(curve.Points))
		for i, p := range curve.Points {
			places[i] = px(x.place(p.X)) + " " + px(y.place(p.Y))
		}
		parts = append(parts, path(curve.Class, "M"+strings.Join(places, "L")))
	}
	parts = append(parts, c.legend())
	if m := c.Marker; m != nil {
		parts = append(parts, dot(x.place(m.X), y.place(m.Y)))
	}
	return g.El("svg", g.Attr("class", "chart"), g.Attr("viewBox", "0 0 "+px(width)+" "+px(height)), g.Attr("role", "img"), g.Attr("aria-label", c.Title), parts)
}

func dot(x, y float64) g.Node {
	return g.El("circle", g.Attr("cx", px(x)), g.Attr("cy", px(y)), g.Attr("r", "4.5"))
}

// legend names the marker and the curves below the plot, where no name can cover a line.
func (c Chart) legend() g.Node {
	const letterWidth, line = 6.2, height - 5
	var entries g.Group
	x := 2.0
	add := func(sample g.Node, name string) {
		entries = append(entries, sample, label("name", "start", x+20, line, name))
		x += 28 + letterWidth*float64(len([]rune(name)))
	}
	if c.Marker != nil {
		add(dot(x+10, line-4), c.MarkerLabel)
	}
	for _, curve := range c.Curves {
		if curve.Label != "" {
			add(path(curve.Class, "M"+px(x)+" "+px(line-4)+"h16"), curve.Label)
		}
	}
	return entries
}
