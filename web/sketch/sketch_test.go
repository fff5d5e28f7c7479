package sketch

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/torqfit/torqfit/catalog"
)

func build(id string, shaft float64, choices map[string]string) catalog.Build {
	return catalog.Builtin().Part(id).Configure(shaft, choices)
}

func labels(d *Drawing) (all []string) {
	for _, v := range d.views {
		for _, c := range v.callouts {
			before, after := c.label.parts(" ")
			all = append(all, before+c.label.letter+after)
		}
	}
	return all
}

func TestLabelsAreThoseOfTheCatalogue(t *testing.T) {
	for id, want := range map[string]string{
		"14.105.10.1.1": "b 30|l 25|k 60.9|(c 3)|sLN 0.2|d11 Ø25 H7|d Ø25 H7|d3 Ø52 H8|d2 Ø125 h9|(d8 Ø42.5)|d1 Ø100 h8|d10 Ø107|s 4× Ø6.6|d5 Ø112",
		"4.40.11":       "L 40|(S 0.4)|A Ø25|D Ø95|(C Ø50 H7)|B Ø65|3× M6|2× Ø6",
		"ISR 30.60":     "d Ø25|dN Ø30|D Ø60|l 20|(l1 17)|l2 24|6× M6",
		"ISH 25.50":     "d Ø25|D Ø50|l 20|l1 17|l2 26|M6",
	} {
		assert.ElementsMatch(t, strings.Split(want, "|"), labels(Draw(build(id, 25, nil), Options{})), id)
	}
}

func TestLabelsFollowTheOptions(t *testing.T) {
	housed := build("14.800.06.13.1", 14, map[string]string{"drive_shaft": "11", "output_flange": "160", "axis_height": "71"})
	assert.Subset(t, labels(Draw(housed, Options{})), []string{"d1 Ø11 k6", "d1 Ø14 k6", "l1 23", "l1 30", "k1 190", "a2 Ø160", "e2 Ø130", "h 71", "i 48.5"})
	assert.Contains(t, labels(Draw(build("ISK 25.60", 23.8125, nil), Options{Inch: true})), `d Ø0.9375"`)
	assert.Contains(t, labels(Draw(build("450.25.1", 0, nil), Options{DecimalComma: true})), "l4 0,4 +0,2")
}

// These letters are printed, but what they measure was shown only in the catalogues' figures.
func TestUnexplainedLettersAreNotDrawn(t *testing.T) {
	unexplained := map[string]string{
		"intorq-clutch": "e f f1 m n p l3 l4 d7 d9 d14 s1 s3", "intorq-brake": "e f m n d7 s1 s3",
		"intorq-housed": "feet.b3 in.c2 out.c2 c3 c4 out.c5 out.c6 f1 f5", "intorq-open": "e f l l2 m m1 d7",
		"pole-face": "d11 d12 d13 D2 l l1 l2 l3 l5 l6", "multi-plate": "B C G H I J M N P Q T",
		"toothed": "E K P U a b c", "goizper-disc": "B K Z c f g q", "spring-brake": "A1 D2 D4 E F G H K M N P Q V Z",
	}
	for _, p := range catalog.Builtin().Parts() {
		b := p.Configure(0, nil)
		for _, d := range Draw(b, Options{}).Dimensions() {
			assert.NotContains(t, strings.Fields(unexplained[p.Profile]), d.Cell, p.ID)
			_, isCell := b.Cell(d.Cell)
			assert.True(t, isCell || slices.ContainsFunc(p.Bores, func(b catalog.Bore) bool { return b.Letter == d.Cell }), "%s: %s", p.ID, d.Cell)
		}
	}
}

func TestKeyways(t *testing.T) {
	keyways := func(id string, shaft float64, choices map[string]string) []keyway {
		return Draw(build(id, shaft, choices), Options{}).figure.keyways
	}
	// DIN 6885/1: the key's width and the hub keyway's depth, at the ends of their ranges.
	for shaft, want := range map[float64][2]float64{17: {5, 2.3}, 19: {6, 2.8}, 22: {6, 2.8}, 24: {8, 3.3}, 30: {8, 3.3}} {
		k := keyways("14.105.10.1.3", shaft, nil)[0]
		assert.InDelta(t, want[0], k.key.width, exact)
		assert.InDelta(t, shaft/2+want[1], k.reach, exact)
	}
	assert.Equal(t, 4, keyways("4.40.18", 60, nil)[0].keyways)
	assert.Empty(t, keyways("4.25.05", 20, nil), "the catalogue names no keyway")

	pilot := Draw(build("14.105.10.1.3", 0, map[string]string{"rotor_bore": catalog.Pilot}), Options{})
	assert.Empty(t, pilot.figure.keyways)
	assert.Contains(t, labels(pilot), "d11 Ø14 J7")
}

func TestUsersHubAndShaftAreDrawnToSize(t *testing.T) {
	adjacent := func(o Options) (section, end marks) {
		d := Draw(build("ISH 40.65", 40, nil), o)
		other := func(m *mark) bool { return m.pen != adjacentPen }
		return slices.DeleteFunc(d.views[0].marks, other), slices.DeleteFunc(d.views[1].marks, other)
	}
	section, end := adjacent(Options{HubOuterMM: 100, HubLengthMM: 50, ShaftBoreMM: 16})
	assert.InDelta(t, 50, section[0].points[1].x-section[0].points[0].x, exact)
	require.Len(t, end, 2)
	assert.Equal(t, []float64{50, 8}, []float64{end[0].radius, end[1].radius})

	_, end = adjacent(Options{HubOuterMM: 5000, HubLengthMM: 1e9, ShaftBoreMM: 40})
	assert.Empty(t, end, "a hub that would dwarf the set is broken off, and a bore must leave a shaft")
}

func TestSenselessInputStillDraws(t *testing.T) {
	builds := []catalog.Build{build("450.25.4", 900, nil), build("4.05.02", 94, nil), build("ISB 50.80", 0, nil)}
	for _, kind := range kinds {
		builds = append(builds, ownBuild(kind, 1e9, 1e9, 10, 0), ownBuild(kind, 0.01, 0.001, 0.001, 0.005),
			ownBuild(kind, 50, 20, 49.9, 49.95), ownBuild(kind, 5000, 1, 1, 1), ownBuild(kind, 1, 5000, 0.5, 0))
	}
	builds = append(builds, ownBuild(catalog.ToothedClutch, 80, 40, 0, 0))
	for _, b := range builds {
		d := Draw(b, Options{HubOuterMM: math.Inf(1), HubLengthMM: math.NaN(), ShaftBoreMM: -1})
		for i := range d.views {
			frame := d.views[i].bounds()
			assert.Less(t, (frame.width()+frame.height())/d.views[i].unit, 2000.0, b.ID)
		}
		parseSVG(t, d.SVG())
		assert.Less(t, len(d.DXF()), 1<<20, b.ID)
	}
	assert.Empty(t, Outlines(nil))
}

// element is a start tag and the text up to the next one.
type element struct {
	name, text string
	attributes map[string]string
}

func parseSVG(t *testing.T, markup string) (elements []element) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(markup)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements
		}
		require.NoError(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			e := element{name: token.Name.Local, attributes: map[string]string{}}
			for _, a := range token.Attr {
				e.attributes[a.Name.Local] = a.Value
			}
			require.Contains(t, []string{"svg", "title", "g", "path", "text", "tspan"}, e.name)
			require.Empty(t, e.attributes["style"]+e.attributes["id"])
			elements = append(elements, e)
		case xml.CharData:
			if elements != nil {
				elements[len(elements)-1].text += string(token)
			}
		}
	}
}

// samples has one size of every form, and a part of every own kind.
func samples() []specimen {
	all := ownSpecimens()
	for _, series := range catalog.Builtin().Series() {
		for _, p := range series.Parts()[0].Versions() {
			all = append(all, variants(p)[len(all)%3])
		}
	}
	return all
}

func TestSVGKeepsItsContractWithThePage(t *testing.T) {
	for _, s := range samples() {
		d := Draw(s.build, s.options)
		var want, inViews, onSheet []string
		for _, dim := range d.Dimensions() {
			want = append(want, dim.Cell)
		}
		for _, view := range d.Views() {
			require.True(t, strings.HasPrefix(view, "<svg "), s.name)
			inViews = append(inViews, checkSVG(t, s.name, parseSVG(t, view))...)
		}
		onSheet = checkSVG(t, s.name, parseSVG(t, d.SVG()))
		assert.Equal(t, inViews, onSheet, s.name)
		slices.Sort(inViews)
		assert.ElementsMatch(t, want, slices.Compact(inViews), s.name)
	}
}

// checkSVG gives the cells that are dimensioned.
func checkSVG(t *testing.T, name string, elements []element) (cells []string) {
	t.Helper()
	number := func(e element, attribute string) float64 {
		n, err := strconv.ParseFloat(e.attributes[attribute], 64)
		require.NoError(t, err, name)
		return n
	}
	root := elements[0]
	assert.Equal(t, "img", root.attributes["role"])
	assert.Equal(t, "title", elements[1].name)
	sheet := box{0, 0, number(root, "width"), number(root, "height")}
	for i, e := range elements {
		if e.attributes["class"] == "dim" {
			cells = append(cells, e.attributes["data-dim"])
			assert.Equal(t, "currentColor", elements[i+1].attributes["stroke"])
			assert.Equal(t, "currentColor", elements[i+2].attributes["fill"])
			assert.Equal(t, "currentColor", elements[i+3].attributes["fill"])
		}
		if e.name != "text" {
			continue
		}
		l := label{text: e.text, upright: e.attributes["transform"] != "", flushLeft: e.attributes["text-anchor"] == ""}
		for _, span := range elements[i+1:] {
			if span.name == "tspan" {
				l.text += span.text
			}
			break
		}
		l.text, l.at = strings.TrimSpace(l.text), point{number(e, "x"), sheet.top - number(e, "y")}
		assert.Equal(t, sheet, sheet.join(l.bounds(1)), "%s: %s leaves the sheet", name, l.text)
	}
	return cells
}

const hostileID = "A</text><script>&\"'\n0\nEOF\r%%c \\U+0041 \\P ^J {x} Größe 離"

func hostileBuild() catalog.Build {
	b := ownBuild(catalog.SpringBrake, 140, 60, 30, 120)
	b.ID, b.Series.Maker = hostileID, "<b>|~"
	return b
}

// hostileName is what a reader should see of hostileBuild: the same text, on one line.
var hostileName = "<b>|~ " + strings.NewReplacer("\n", " ", "\r", " ").Replace(hostileID)

func TestUsersTextStaysText(t *testing.T) {
	b := hostileBuild()
	d := Draw(b, Options{})
	assert.True(t, slices.ContainsFunc(parseSVG(t, d.SVG()), func(e element) bool {
		return e.name == "text" && strings.TrimSpace(e.text) == hostileName
	}))
	for _, markup := range append(d.Views(), Outlines([]catalog.Build{b})...) {
		assert.Contains(t, parseSVG(t, markup)[1].text, "<script>")
	}
}

func TestWordKeysAreComplete(t *testing.T) {
	var asked []string
	word := func(key string) string {
		asked = append(asked, key)
		return key
	}
	for _, inch := range []bool{false, true} {
		Draw(build("14.105.10.1.1", 0, nil), Options{Inch: inch, Word: word}).SVG()
	}
	slices.Sort(asked)
	assert.ElementsMatch(t, WordKeys, slices.Compact(asked))
}

func TestOutlinesShareOneScale(t *testing.T) {
	var builds []catalog.Build
	for _, s := range samples() {
		builds = append(builds, s.build)
	}
	outlines := Outlines(builds)
	require.Len(t, outlines, len(builds))
	frame, perMM := parseSVG(t, outlines[0])[0].attributes["viewBox"], 0.0
	for i, markup := range outlines {
		elements := parseSVG(t, markup)
		assert.Equal(t, frame, elements[0].attributes["viewBox"])
		tint := slices.IndexFunc(elements, func(e element) bool { return `fill="`+e.attributes["fill"]+`"` == svgPens[bodyFill] })
		var xy []float64
		for field := range strings.FieldsFuncSeq(elements[tint].attributes["d"], func(c rune) bool { return strings.ContainsRune("ML ", c) }) {
			n, _ := strconv.ParseFloat(field, 64)
			xy = append(xy, n)
		}
		height := boxOf(path(xy...)...).height()
		if i == 0 {
			perMM = height / builds[0].OuterDiameter
		}
		assert.InDelta(t, perMM*builds[i].OuterDiameter, height, 0.1, builds[i].ID)
	}
}

func BenchmarkDrawAndViews(b *testing.B) {
	for _, id := range []string{"14.105.10.1.1", "14.800.10.13.2", "450.31.1", "ISR 260.440"} {
		part := build(id, 0, nil)
		b.Run(id, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Draw(part, Options{}).Views()
			}
		})
	}
}
