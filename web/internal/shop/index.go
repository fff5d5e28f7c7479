package shop

import (
	"strings"
	"unicode"

	"github.com/torqfit/torqfit/catalog"
)

// A shop's running numbers have fewer digits than this, and so can spell a short type code by chance.
const distinctiveDigits = 8

// index finds the part id or the accessory key that a code stands for.
type index struct {
	// known is nil for a stored copy. Its ids are exact, so an offline start need not parse every table.
	known *catalog.Catalog
	ids   map[string]string
}

// loosely ignores case and punctuation. It gives "" for an unknown code.
func (x *index) loosely(code string) string {
	if x.known == nil || code == "" {
		return code
	}
	if x.ids == nil {
		x.fill()
	}
	if len(code) > catalog.MaxCodeLength {
		return ""
	}
	return x.ids[catalog.CodeKey(code)]
}

// strictly is for a shop's own numbers: 40302 is not the part 4.03.02, though 4-03-02 is.
func (x *index) strictly(code string) string {
	id := x.loosely(code)
	if id == "" || strings.ContainsFunc(code, unicode.IsLetter) || len(catalog.CodeKey(code)) >= distinctiveDigits {
		return id
	}
	if digitGroups(code) != digitGroups(id) {
		return ""
	}
	return id
}

func digitGroups(code string) string {
	return strings.Join(strings.FieldsFunc(code, func(r rune) bool { return !unicode.IsDigit(r) }), " ")
}

func (x *index) fill() {
	parts := x.known.Parts()
	x.ids = make(map[string]string, 2*len(parts))
	for _, a := range x.known.Accessories() {
		id := AccessoryKey(a)
		spellings := []string{a.ID, a.Code, a.ID + a.Code}
		number, name, _ := strings.Cut(a.Code, " ")
		if strings.Contains(number, ".") {
			spellings = append(spellings, number, name, a.Maker+a.Code, a.Maker+number)
		}
		for _, spelling := range spellings {
			key := catalog.CodeKey(spelling)
			other, taken := x.ids[key]
			x.ids[key] = id
			if key == "" || taken && other != id {
				x.ids[key] = "" // it names several
			}
		}
	}
	for _, p := range parts {
		x.ids[catalog.CodeKey(p.ID)] = p.ID
		x.ids[catalog.CodeKey(p.Series.Maker+p.ID)] = p.ID
	}
}

// Finder gives the function by which a shop's own number is found to be a part id or an accessory key, or "".
func Finder(known *catalog.Catalog) func(code string) string { return (&index{known: known}).strictly }
