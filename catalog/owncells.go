package catalog

import (
	"strings"

	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/internal/textfile"
)

// The range of a distributor's figures.
const (
	leastFigure   = 1e-9
	largestFigure = 1e9
)

// figureColumn maps a heading in a distributor's file to a column of the makers' tables.
type figureColumn struct{ heading, name, unit string }

var ownColumns = []figureColumn{
	{"torque_nm", "torque", "Nm"},
	{"outer_diameter_mm", "D", "mm"},
	{"length_mm", "L", "mm"},
	{"mass_kg", "mass", "kg"},
	{"bolt_circle_mm", "bolt_circle", "mm"},
	{"bore_mm", "d", "mm"},
	{"bore_min_mm", "d_min", "mm"},
	{"bore_max_mm", "d_max", "mm"},
	{"max_speed_rpm", "max_speed", "rpm"},
	{"inertia_kgm2", "J", "kgm2"},
	{"voltage_v", "voltage", "V"},
	{"coil_power_w", "coil_power", "W"},
	{"t11_ms", "t11", "ms"},
	{"t12_ms", "t12", "ms"},
	{"brake_t12_ms", "brake_t12", "ms"},
	{"q_e_j", "Q_E", "J"},
	{"s_hue_per_hour", "S_hue", "1/h"},
	{"q_na_kwh", "Q_NA", "kWh"},
	{"axial_kn", "axial", "kN"},
	{"shaft_pressure_mpa", "p_W", "MPa"},
	{"hub_pressure_mpa", "p_N", "MPa"},
	{"bearing_length_mm", "l1", "mm"},
	{"hub_seat_mm", "d_N", "mm"},
}

// figureReader reads the figures of a distributor's table, and gathers its faults.
type figureReader struct {
	table   *textfile.Table
	figures []figureColumn
	columns []*Column
	style   numeral.Style
	// unused lists the headings that name no known column.
	unused []string
	faults []*CellError
}

// newFigureReader takes the columns besides the figures, and the headings that the table must have.
func newFigureReader(file string, data []byte, figures []figureColumn, names, required string) *figureReader {
	var columns []textfile.Column
	for _, c := range figures {
		names += " " + c.heading
	}
	for name := range strings.FieldsSeq(names) {
		columns = append(columns, textfile.Column{Name: name, Required: textfile.Among(name, required)})
	}
	table, fault := textfile.ReadTable(file, data, MaxSeriesBytes, columns)
	if fault == nil && len(table.Rows) > MaxSeriesRows {
		fault = &CellError{File: file, Cause: "has more than 10000 rows"}
	}
	if fault != nil {
		return &figureReader{faults: []*CellError{fault}}
	}
	r := &figureReader{table: table, figures: figures}
	for _, heading := range table.Unknown() {
		nearest := r.resembledColumn(heading)
		if nearest == "" {
			r.unused = append(r.unused, heading)
			continue
		}
		cause := "is not a known column; the nearest is " + nearest
		fault := &CellError{File: file, Row: table.HeaderRow, Column: textfile.Quote(heading), Cause: cause}
		r.faults = append(r.faults, fault)
	}
	var numbers []string
	for _, c := range figures {
		r.columns = append(r.columns, &Column{Name: c.name, Unit: c.unit, Source: file})
		for _, line := range table.Rows {
			if number := line.Get(c.heading); number != "" {
				numbers = append(numbers, number)
			}
		}
	}
	r.style = numeral.StyleOf(numbers)
	return r
}

// resembledColumn finds the column that a heading is but for its unit, as mass_lb is mass_kg.
func (r *figureReader) resembledColumn(heading string) string {
	for _, c := range r.figures {
		quantity := c.heading[:strings.LastIndexByte(c.heading, '_')]
		if strings.HasPrefix(textfile.HeadingKey(heading), textfile.HeadingKey(quantity)) {
			return c.heading
		}
	}
	return ""
}

func (r *figureReader) refuse(line textfile.Row, column, cause string) {
	r.faults = append(r.faults, line.Fault(column, cause))
}

func (r *figureReader) refuseIf(wrong bool, line textfile.Row, column, cause string) {
	if wrong {
		r.refuse(line, column, cause)
	}
}

// cells reads the figures that a row gives.
func (r *figureReader) cells(line textfile.Row) (cells []Cell) {
	r.refuseIf(line.Overlong(), line, "", textfile.Overlong)
	for i, c := range r.figures {
		text := line.Get(c.heading)
		if strings.Trim(text, "-–—") == "" || strings.EqualFold(text, "n/a") {
			continue
		}
		n, err := numeral.Parse(text, r.style)
		if err != nil {
			r.refuse(line, c.heading, textfile.Quote(text)+" "+err.Error())
		} else {
			r.refuseIf(n < leastFigure || n > largestFigure, line, c.heading,
				"must be more than 0 and at most 1e9; leave an unknown figure empty")
		}
		plain := numeral.Plain(n)
		cells = append(cells, Cell{Column: r.columns[i], Printed: plain, Entries: []Entry{{Text: plain, Number: n}}})
	}
	return cells
}

// checkBores takes a part that has the row's cells and no others.
func (r *figureReader) checkBores(line textfile.Row, p *Part, outerDiameter float64) {
	smallest, largest, only := p.si("d_min"), p.si("d_max"), p.si("d")
	r.refuseIf((smallest > 0) != (largest > 0) || smallest > largest, line, "bore_min_mm",
		"needs a bore_max_mm that is no smaller, and the other way round")
	r.refuseIf(only > 0 && largest > 0, line, "bore_mm", "give one bore or a range, not both")
	r.refuseIf(max(only, largest, p.si("d_N"), p.si("bolt_circle")) >= outerDiameter, line, "outer_diameter_mm",
		"must be larger than the bore, hub seat and bolt circle")
}

const heatPairCause = "goes with s_hue_per_hour: give both or neither"
