package form

import (
	"errors"
	"strconv"
	"strings"

	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/internal/numeral"
	"github.com/torqfit/torqfit/web/internal/locale"
)

// Entry is the content of one field.
type Entry struct {
	// Raw is the value in the engine's unit as a link carries it, or the text that could not be read.
	// Switching units leaves it alone, so no switch can change a value.
	Raw string
	// Typed is the user's own spelling, until the units or the language change.
	Typed string
	// Unreadable is the wording key of why Raw is no number.
	Unreadable string
	// own tells the user's entries from an example's.
	own bool
}

// Number is the entry's value, if it has one.
func (e Entry) Number() (float64, bool) {
	n, err := strconv.ParseFloat(e.Raw, 64)
	return n, err == nil && e.Unreadable == ""
}

// Shown is the text of the entry's input.
func (e Entry) Shown(l *locale.Locale, unit locale.Unit) string {
	if e.Typed != "" {
		return e.Typed
	}
	if n, ok := e.Number(); ok {
		return l.Editable(n / unit.Factor)
	}
	return e.Raw
}

// ReadEntry reads typed text in the language's style and the field's unit.
func ReadEntry(text string, l *locale.Locale, base engine.Unit, unit locale.Unit) Entry {
	e := Entry{Typed: text, own: true}
	if strings.TrimSpace(text) == "" {
		return e
	}
	n, err := locale.Read(text, l.Style(), base, unit)
	if err == nil {
		e.Raw = rawNumber(n)
		return e
	}
	e.Raw, e.Unreadable = text, "not_a_number"
	if len(text) > numeral.MaxLength { // keeps a pasted page out of the link
		e.Raw = strings.ToValidUTF8(text[:numeral.MaxLength], "") + "…"
	}
	if errors.Is(err, locale.ErrWrongUnit) {
		e.Unreadable = "wrong_unit"
	}
	return e
}

func rawNumber(n float64) string {
	if plain := numeral.Plain(n); len(plain) <= numeral.MaxLength {
		return plain
	}
	return strings.Replace(strconv.FormatFloat(n, 'g', -1, 64), "+", "", 1)
}
