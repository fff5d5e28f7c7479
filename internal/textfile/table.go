package textfile

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const (
	// maxTitleRows is how far down the header may stand.
	maxTitleRows = 50
	maxCells     = 1000
)

// Fault is something wrong in a file. Row counts as a spreadsheet does; 0 means the whole file.
type Fault struct {
	File   string
	Row    int
	Column string
	Cause  string
}

func (f *Fault) Error() string {
	where := f.File
	if f.Row > 0 {
		where += ", row " + strconv.Itoa(f.Row)
	}
	if f.Column != "" {
		where += ", " + f.Column
	}
	return where + ": " + f.Cause
}

// Quote shows a user's value in a message, on one line and cut short.
func Quote(value string) string {
	if runes := []rune(value[:min(len(value), 256)]); len(runes) > 60 {
		value = string(runes[:60]) + "…"
	}
	return strconv.Quote(value)
}

// Column is a column to look for.
type Column struct {
	Name string
	// Aliases holds other headings, separated by spaces, as HeadingKey gives them.
	Aliases  string
	Required bool
}

// Row is a row below the header that is not empty.
type Row struct {
	Number int
	// Overlong marks more cells than headings, as an unquoted decimal comma leaves.
	Overlong bool

	table *Table
	cells []string
}

// Get is the row's trimmed cell in a column, or "".
func (r Row) Get(column string) string {
	if at := slices.Index(r.table.names, column); at >= 0 && at < len(r.cells) {
		return r.cells[at]
	}
	return ""
}

// Fault blames one of the row's cells.
func (r Row) Fault(column, cause string) *Fault { return &Fault{r.table.file, r.Number, column, cause} }

// Table is a file's rows under a recognised header.
type Table struct {
	Rows []Row
	// HeaderRow is where the header stands; Headings are its cells.
	HeaderRow int
	Headings  []string

	file  string
	names []string
}

// Unknown lists the headings that match no column.
func (t *Table) Unknown() (headings []string) {
	for i, heading := range t.Headings {
		if t.names[i] == "" && heading != "" {
			headings = append(headings, heading)
		}
	}
	return headings
}

// Heading is a column's heading as the file spells it, or "".
func (t *Table) Heading(column string) string {
	if at := slices.Index(t.names, column); at >= 0 {
		return t.Headings[at]
	}
	return ""
}

// HeadingKey keeps a heading's letters and digits, in lower case.
func HeadingKey(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '²':
			return '2'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// ColumnOf names the column that a heading stands for, or gives "".
func ColumnOf(heading string, columns []Column) string {
	key := HeadingKey(heading)
	for _, c := range columns {
		if key != "" && (key == HeadingKey(c.Name) || strings.Contains(" "+c.Aliases+" ", " "+key+" ")) {
			return c.Name
		}
	}
	return ""
}

// ReadTable finds the separator and the header by the required columns, and reads the rows below.
func ReadTable(file string, data []byte, maxBytes int, columns []Column) (*Table, *Fault) {
	text, err := Decode(data, maxBytes)
	if err != nil {
		return nil, &Fault{File: file, Cause: err.Error()}
	}
	var missing []string
	for _, separator := range []byte(",;\t|") {
		s := scanner{text: text, separator: separator}
		for s.row < maxTitleRows && s.text != "" {
			t := &Table{file: file, Headings: s.next(), HeaderRow: s.row}
			lacks := t.match(columns)
			if lacks == nil {
				return t, t.read(&s)
			}
			if missing == nil || len(lacks) < len(missing) {
				missing = lacks
			}
		}
	}
	if strings.TrimSpace(text) == "" {
		return nil, &Fault{File: file, Cause: "is empty"}
	}
	return nil, &Fault{File: file, Cause: "has no header row with the column " + strings.Join(missing, " and ")}
}

func (t *Table) match(columns []Column) (lacks []string) {
	for _, heading := range t.Headings {
		t.names = append(t.names, ColumnOf(heading, columns))
	}
	for _, c := range columns {
		if c.Required && !slices.Contains(t.names, c.Name) {
			lacks = append(lacks, c.Name)
		}
	}
	return lacks
}

func (t *Table) read(s *scanner) *Fault {
	for i, name := range t.names {
		if first := slices.Index(t.names, name); name != "" && first < i {
			return &Fault{t.file, t.HeaderRow, name, "both " + Quote(t.Headings[first]) + " and " + Quote(t.Headings[i]) + " mean this column"}
		}
	}
	for s.text != "" {
		cells := s.next()
		if s.fault != "" {
			return &Fault{File: t.file, Row: s.row, Cause: s.fault}
		}
		// Paged exports repeat the header.
		if len(cells) > 0 && !slices.Equal(cells, t.Headings) {
			t.Rows = append(t.Rows, Row{Number: s.row, Overlong: len(cells) > len(t.Headings), table: t, cells: cells})
		}
	}
	return nil
}

// scanner splits CSV. Unlike encoding/csv it takes an inch mark inside a cell
// as text and still refuses a quote that is never closed.
type scanner struct {
	text      string
	separator byte
	row       int
	// width is the last row's, and so most likely the next one's.
	width int
	fault string
}

// next reads a row, without its trailing empty cells.
func (s *scanner) next() (cells []string) {
	s.row++
	s.fault = ""
	cells = make([]string, 0, s.width)
	for blanks, more := 0, true; more; {
		var cell string
		if cell, more = s.cell(); cell == "" {
			blanks++
		} else if len(cells)+blanks >= maxCells {
			s.fault = "has more than 1000 cells"
		} else {
			cells, blanks = append(append(cells, make([]string, blanks)...), cell), 0
		}
	}
	s.width = len(cells)
	return cells
}

func (s *scanner) cell() (cell string, more bool) {
	quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(s.text, " "), `"`)
	if isQuoted {
		end := closingQuote(quoted)
		if end < 0 {
			s.fault = "a quote is opened and never closed"
		} else {
			cell, s.text = strings.ReplaceAll(quoted[:end], `""`, `"`), quoted[end+1:]
		}
	}
	end := 0
	for end < len(s.text) && s.text[end] != s.separator && s.text[end] != '\n' {
		end++
	}
	rest := s.text[:end]
	if strings.Contains(cell, "\n") && strings.TrimSpace(rest) != "" {
		s.fault = "a quote is opened and not closed in its cell"
	}
	more = end < len(s.text) && s.text[end] == s.separator
	s.text = s.text[min(end+1, len(s.text)):]
	cell = strings.TrimFunc(cell+rest, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' })
	// Exports write ="007" to keep a spreadsheet from reading a number.
	if len(cell) > 2 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
		cell = cell[2 : len(cell)-1]
	}
	return cell, more
}

func closingQuote(text string) int {
	for at := 0; at < len(text); at++ {
		if text[at] == '"' {
			if at++; at == len(text) || text[at] != '"' {
				return at - 1
			}
		}
	}
	return -1
}
