package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/textfile"
)

// Limits of an own series' file.
const (
	MaxSeriesBytes = 1 << 20
	MaxSeriesRows  = 10000
	maxNameLength  = 60
)

// ownColumns maps the headings of an own series to the columns of the makers' tables.
var ownColumns = []struct {
	heading, name, unit string
	required            bool
}{
	{"torque_nm", "torque", "Nm", true}, {"outer_diameter_mm", "D", "mm", true}, {"length_mm", "L", "mm", true},
	{"mass_kg", "mass", "kg", false}, {"bolt_circle_mm", "bolt_circle", "mm", false},
	{"bore_mm", "d", "mm", false}, {"bore_min_mm", "d_min", "mm", false}, {"bore_max_mm", "d_max", "mm", false},
	{"max_speed_rpm", "max_speed", "rpm", false}, {"inertia_kgm2", "J", "kgm2", false},
	{"voltage_v", "voltage", "V", false}, {"coil_power_w", "coil_power", "W", false},
	{"t11_ms", "t11", "ms", false}, {"t12_ms", "t12", "ms", false}, {"brake_t12_ms", "brake_t12", "ms", false},
	{"q_e_j", "Q_E", "J", false}, {"s_hue_per_hour", "S_hue", "1/h", false}, {"q_na_kwh", "Q_NA", "kWh", false},
	{"axial_kn", "axial", "kN", false}, {"shaft_pressure_mpa", "p_W", "MPa", false}, {"hub_pressure_mpa", "p_N", "MPa", false},
	{"bearing_length_mm", "l1", "mm", false}, {"hub_seat_mm", "d_N", "mm", false},
}

// ReadSeries reads a distributor's series from a CSV with one row per size.
// Any fault refuses the whole file, since a misread rating would be sized.
func ReadSeries(file string, data []byte, maker string) (*Series, []*CellError) {
	columns := []textfile.Column{{Name: "series", Required: true}, {Name: "kind", Required: true}, {Name: "size", Required: true}, {Name: "lubrication"}}
	for _, c := range ownColumns {
		columns = append(columns, textfile.Column{Name: c.heading, Required: c.required})
	}
	table, fault := textfile.ReadTable(file, data, MaxSeriesBytes, columns)
	if fault != nil {
		return nil, []*CellError{fault}
	}
	if len(table.Rows) == 0 || len(table.Rows) > MaxSeriesRows {
		return nil, []*CellError{{File: file, Cause: "needs between 1 and 10000 rows below its header"}}
	}
	r := ownReader{seen: map[string]bool{}, series: ownSeries(table.Rows[0], maker)}
	for _, heading := range table.Unknown() {
		if known := resembledColumn(heading); known != "" {
			r.faults = append(r.faults, &CellError{File: file, Row: table.HeaderRow, Column: textfile.Quote(heading), Cause: "is not a known column; the nearest is " + known})
		} else {
			r.series.UnusedColumns = append(r.series.UnusedColumns, heading)
		}
	}
	var numbers []string
	for _, c := range ownColumns {
		r.columns = append(r.columns, &Column{Name: c.name, Unit: c.unit, Source: file})
		for _, line := range table.Rows {
			numbers = append(numbers, line.Get(c.heading))
		}
	}
	r.style = numeral.StyleOf(numbers)
	var parts []*Part
	for _, line := range table.Rows {
		parts = append(parts, r.part(line))
	}
	if r.faults != nil {
		return nil, r.faults
	}
	r.series.loadOnFirstUse(func() ([]*Part, error) { return parts, nil })
	return r.series, nil
}

// resembledColumn finds the column that a heading is but for its unit, as mass_lb is mass_kg.
func resembledColumn(heading string) string {
	for _, c := range ownColumns {
		if quantity := c.heading[:strings.LastIndexByte(c.heading, '_')]; strings.HasPrefix(textfile.HeadingKey(heading), textfile.HeadingKey(quantity)) {
			return c.heading
		}
	}
	return ""
}

func keyword(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(strings.ToLower(text), "_", " ")), "-")
}

func ownSeries(first textfile.Row, maker string) *Series {
	s := &Series{ID: first.Get("series"), Maker: maker, Kind: Kind(keyword(first.Get("kind"))), Method: MethodIntorq, Own: true}
	s.Job, s.Lubrication = s.Kind.Job(), Lubrication(keyword(first.Get("lubrication")))
	if s.Kind == ToothedClutch {
		s.Method = MethodToothed
	} else if s.Job.Clamps() {
		s.Method = MethodInkoma
	}
	return s
}

type ownReader struct {
	series  *Series
	columns []*Column
	style   numeral.Style
	seen    map[string]bool
	faults  []*CellError
}

func (r *ownReader) part(line textfile.Row) *Part {
	s, before := r.series, len(r.faults)
	refuse := func(wrong bool, column, cause string) {
		if wrong {
			r.faults = append(r.faults, line.Fault(column, cause))
		}
	}
	p := &Part{ID: s.ID + " " + line.Get("size"), Series: s, Size: line.Get("size"), ownCells: r.cells(line)}
	refuse(line.Overlong, "", "has more cells than the header; a decimal comma in a comma-separated file needs quotes")
	for _, column := range []string{"series", "size"} {
		name := line.Get(column)
		refuse(CodeKey(name) == "" || len(name) > maxNameLength || strings.Contains(name, "\n"), column, "needs a name of up to 60 characters on one line")
	}
	refuse(!strings.EqualFold(line.Get("series"), s.ID), "series", "differs from the first row; a file holds one series")
	refuse(s.Job == "", "kind", textfile.Quote(line.Get("kind"))+" is not a known kind, such as single-disc-clutch")
	refuse(Kind(keyword(line.Get("kind"))) != s.Kind, "kind", "differs from the first row")
	refuse(s.Job != "" && !s.Job.Clamps() && !slices.Contains([]Lubrication{Dry, Wet, DryOrWet}, s.Lubrication), "lubrication", "must be dry, wet or both")
	refuse(Lubrication(keyword(line.Get("lubrication"))) != s.Lubrication, "lubrication", "differs from the first row")
	refuse(r.seen[CodeKey(p.ID)], "size", textfile.Quote(p.Size)+" is there twice")
	r.seen[CodeKey(p.ID)] = true
	if len(r.faults) > before {
		return nil
	}

	has := func(name string) bool { return p.si(name) > 0 }
	p.OuterDiameter, p.Length, p.BoltCircle = p.si("D"), p.rating("L"), p.si("bolt_circle")
	refuse(has("d_min") != has("d_max") || p.si("d_min") > p.si("d_max"), "bore_min_mm", "needs a bore_max_mm that is no smaller, and the other way round")
	refuse(has("d") && has("d_max"), "bore_mm", "give one bore or a range, not both")
	refuse(max(p.si("d"), p.si("d_max"), p.si("d_N"), p.BoltCircle) >= p.OuterDiameter, "outer_diameter_mm", "must be larger than the bore, hub seat and bolt circle")
	refuse(has("Q_E") != has("S_hue"), "q_e_j", "goes with s_hue_per_hour: give both or neither")
	refuse(s.Job.Clamps() && !has("d"), "bore_mm", "is missing: a clamping set is rated for one shaft")
	refuse(s.Kind == ShrinkDisc && p.si("d_N") <= p.si("d"), "hub_seat_mm", "must be given, and larger than the bore")
	refuse(p.si("l1") > p.Length.Value, "bearing_length_mm", "must not exceed the length")
	if len(r.faults) == before {
		p.rateOwn()
	}
	return p
}

func (r *ownReader) cells(line textfile.Row) (cells []Cell) {
	for i, c := range ownColumns {
		text := line.Get(c.heading)
		if !c.required && (strings.Trim(text, "-–—") == "" || strings.EqualFold(text, "n/a")) {
			continue
		}
		n, err := numeral.Parse(text, r.style)
		switch {
		case err != nil:
			r.faults = append(r.faults, line.Fault(c.heading, textfile.Quote(text)+" "+err.Error()))
		case n < 1e-9 || n > 1e9:
			r.faults = append(r.faults, line.Fault(c.heading, "must be more than 0 and at most 1e9; leave an unknown figure empty"))
		}
		plain := numeral.Plain(n)
		cells = append(cells, Cell{Column: r.columns[i], Printed: plain, Entries: []Entry{{Text: plain, Number: n}}})
	}
	return cells
}

func (p *Part) rateOwn() {
	p.Bores = []Bore{p.bore("bore", "d")}
	if p.Series.Job.Clamps() {
		p.Bores[0].Key = "shaft"
	}
	p.rate(p.si("J"))
	if voltage, ok := p.Cell("voltage"); ok {
		p.options = []Option{listOption("voltage", "V", voltage.Entries)}
	}
	if p.Series.Kind == ClampingSet {
		p.Clamp.Width, p.Clamp.BearingLength = p.Length.Value, cmp.Or(p.Clamp.BearingLength, p.Length.Value)
	}
}
