package catalog

import (
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/torqfit/torqfit/internal/textfile"
)

// CellError locates a fault in a table by file, row and column.
type CellError = textfile.Fault

// sheet is a CSV file as text.
type sheet struct {
	file, source string
	heading      record
	records      []record
}

type record struct {
	sheet  *sheet
	line   int
	fields []string
}

func (r record) get(column string) string {
	if at := slices.Index(r.sheet.heading.fields, column); at >= 0 {
		return r.fields[at]
	}
	return ""
}

func (r record) list(column string) []string {
	return strings.FieldsFunc(r.get(column), func(c rune) bool { return c == ';' })
}

func (r record) fault(column, cause string) error {
	return &CellError{File: r.sheet.file, Row: r.line, Column: column, Cause: cause}
}

func readSheet(files fs.FS, name string) (*sheet, error) {
	s := &sheet{file: name + ".csv"}
	data, err := fs.ReadFile(files, s.file)
	if err != nil {
		return nil, err
	}
	line := 0
	for text := range strings.Lines(string(data)) {
		// The tables quote nothing, and use semicolons for lists.
		line, text = line+1, strings.TrimSpace(text)
		r := record{s, line, strings.Split(text, ",")}
		source, isSource := strings.CutPrefix(text, "# source: ")
		switch {
		case isSource:
			s.source = source
		case text == "" || text[0] == '#':
		case s.heading.fields == nil:
			s.heading = r
		case len(r.fields) != len(s.heading.fields):
			return nil, r.fault("", "has "+strconv.Itoa(len(r.fields))+" cells under "+strconv.Itoa(len(s.heading.fields))+" headings")
		default:
			s.records = append(s.records, r)
		}
	}
	return s, nil
}

// row holds the cells of one size.
type row []Cell

// table is a maker's table, typed and corrected.
type table struct {
	*sheet
	rows []row
}

func (t *table) size(size string) (row, bool) {
	at := slices.IndexFunc(t.records, func(r record) bool { return r.fields[0] == size })
	if at < 0 {
		return nil, false
	}
	return t.rows[at], true
}

// library reads each file once, on first use.
type library struct {
	files       fs.FS
	corrections func() (*sheet, error)
	accessories func() ([]Accessory, error)
	mentions    func() ([]Mention, error)
	mu          sync.Mutex
	tables      map[string]*table
}

func newLibrary(files fs.FS) *library {
	return &library{
		files:       files,
		corrections: sync.OnceValues(func() (*sheet, error) { return readSheet(files, "corrections") }),
		accessories: readOnce(files, "accessories", readAccessories),
		mentions:    readOnce(files, "on-request", readMentions),
		tables:      map[string]*table{},
	}
}

func readOnce[T any](files fs.FS, name string, read func(*sheet) ([]T, error)) func() ([]T, error) {
	return sync.OnceValues(func() ([]T, error) {
		s, err := readSheet(files, name)
		if err != nil {
			return nil, err
		}
		return read(s)
	})
}

func (l *library) table(name string) (*table, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if t := l.tables[name]; t != nil {
		return t, nil
	}
	s, err := readSheet(l.files, name)
	if err != nil {
		return nil, err
	}
	t, err := typeSheet(s)
	if err != nil {
		return nil, err
	}
	corrections, err := l.corrections()
	if err != nil {
		return nil, err
	}
	for _, r := range corrections.records {
		if r.fields[0] == name {
			if err := t.correct(r); err != nil {
				return nil, err
			}
		}
	}
	l.tables[name] = t
	return t, nil
}

// rows joins the named tables at one size.
func (l *library) rows(names []string, size string) ([]row, error) {
	rows := make([]row, len(names))
	for i, name := range names {
		t, err := l.table(name)
		if err != nil {
			return nil, err
		}
		r, ok := t.size(size)
		if !ok {
			return nil, t.heading.fault("size", "size "+size+" is missing")
		}
		rows[i] = r
	}
	return rows, nil
}

func typeSheet(s *sheet) (*table, error) {
	if s.source == "" || len(s.records) == 0 {
		return nil, &CellError{File: s.file, Row: 1, Column: "size", Cause: `a table needs a "# source: " line, a heading and a row`}
	}
	headings := s.heading.fields[1:]
	columns := make([]*Column, len(headings))
	for i, heading := range headings {
		var err error
		if columns[i], err = parseColumn(heading, s.source); err != nil {
			return nil, s.heading.fault(heading, err.Error())
		}
	}
	t, store := &table{sheet: s}, make([]Entry, 0, len(s.records)*len(columns)*5/4)
	for n, r := range s.records {
		if slices.ContainsFunc(s.records[:n], func(o record) bool { return o.fields[0] == r.fields[0] }) {
			return nil, r.fault("size", "size "+r.fields[0]+" is there twice")
		}
		cells := make(row, len(columns))
		for i, column := range columns {
			entries, err := column.parse(r.fields[i+1], &store)
			if err != nil {
				return nil, r.fault(column.Name, err.Error())
			}
			cells[i] = Cell{Column: column, Printed: r.fields[i+1], Entries: entries}
		}
		t.rows = append(t.rows, cells)
	}
	return t, nil
}

func (t *table) correct(r record) error {
	cells, ok := t.size(r.get("size"))
	if !ok {
		return r.fault("size", t.file+" has no size "+r.get("size"))
	}
	at := slices.IndexFunc(t.heading.fields[1:], func(h string) bool { return strings.HasPrefix(h, r.get("column")+" ") })
	if at < 0 {
		return r.fault("column", t.file+" has no column "+r.get("column"))
	}
	cell := &cells[at]
	if cell.Printed != r.get("printed") {
		return r.fault("printed", t.file+" prints "+strconv.Quote(cell.Printed))
	}
	c := &Correction{Kind: CorrectionKind(r.get("kind")), Value: r.get("value"), Reason: r.get("reason")}
	entries, err := cell.parse(c.Value, new([]Entry))
	switch {
	case c.Kind != Slip && c.Kind != Doubt && c.Kind != Note:
		return r.fault("kind", "must be slip, doubt or note")
	case err != nil:
		return r.fault("value", err.Error())
	case entries == nil && c.Kind != Note:
		return r.fault("value", "is missing")
	case c.Kind == Slip:
		cell.Entries = entries
	}
	cell.Correction = c
	return nil
}
