package catalog

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/torqfit/torqfit/internal/sorted"
)

// MaxCodeLength is the longest type code, in bytes, that Lookup reads.
const MaxCodeLength = 200

const maxSuggestions = 6

// Match is what a type code leads to.
type Match struct {
	// Part is set if the code names exactly one part.
	Part *Part
	// Mention is set if the code names something that is on request.
	Mention *Mention
	// Family lists the parts whose code starts that way, if it names no single one.
	Family []*Part
	// Nearest lists the parts with the most similar codes, if nothing else matches.
	Nearest []*Part
}

// CodeKey reduces a type code to what tells it from others, so that case,
// spacing and punctuation do not matter. The x of "20 x 47" counts as punctuation.
func CodeKey(code string) string {
	key := make([]rune, 0, len(code))
	for _, r := range code {
		r = unicode.ToUpper(r)
		afterDigit := len(key) > 0 && unicode.IsDigit(key[len(key)-1])
		if (unicode.IsLetter(r) || unicode.IsDigit(r)) && (r != 'X' || !afterDigit) {
			key = append(key, r)
		}
	}
	return string(key)
}

// Words that nameplates and order texts put before the code.
var codePrefixes = []string{
	"KENDRION", "INTORQ", "LENZE", "GOIZPER", "INKOMA", "INKOFIX", "MÖNNINGHOFF", "MOENNINGHOFF", "MONNINGHOFF",
	"POLREIBUNGSKUPPLUNG", "TYPE", "TYP", "TIPO", "SERIES", "SERIE",
}

// Lookup reads a nameplate code. Order data after a whole code is ignored.
func (c *Catalog) Lookup(code string) Match {
	if len(code) > MaxCodeLength {
		return Match{}
	}
	typed := CodeKey(code)
	bare := typed
	for _, prefix := range codePrefixes {
		bare = strings.TrimPrefix(bare, prefix)
	}
	if bare == "" {
		return Match{}
	}
	parts := c.Parts()
	keys := make([]string, len(parts))
	var m Match
	for i, p := range parts {
		keys[i] = CodeKey(p.ID)
		switch {
		case keys[i] == typed || keys[i] == bare:
			return Match{Part: p}
		case strings.HasPrefix(keys[i], bare):
			m.Family = append(m.Family, p)
		case endsAtBreak(code, typed[:len(typed)-len(bare)]+keys[i]) && (m.Part == nil || len(p.ID) > len(m.Part.ID)):
			m.Part = p
		}
	}
	if mention := c.mentioned(code, bare); m.Family != nil || mention != nil {
		return Match{Family: m.Family, Mention: mention}
	}
	if m.Part == nil {
		m.Nearest = nearest(parts, keys, bare)
	}
	return m
}

// endsAtBreak reports whether code starts with key and a separator follows it.
func endsAtBreak(code, key string) bool {
	if !strings.HasPrefix(CodeKey(code), key) {
		return false
	}
	for i, r := range code {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && CodeKey(code[:i]) == key {
			return true
		}
	}
	return false
}

func (c *Catalog) mentioned(code, bare string) *Mention {
	for _, m := range c.OnRequest() {
		for _, known := range m.Codes {
			// 4.60 and 4.65 reduce to the same keys as Mönninghoff's 460 and 465.
			if strings.HasPrefix(bare, CodeKey(known)) && (strings.Contains(known, ".") || strings.Contains(code, known)) {
				return &m
			}
		}
	}
	return nil
}

func nearest(parts []*Part, keys []string, key string) []*Part {
	distance := map[*Part]int{}
	var near []*Part
	for i, p := range parts {
		if d := editDistance(key, keys[i]); d <= max(1, len(key)/3) {
			distance[p] = d
			near = append(near, p)
		}
	}
	sorted.By(near, func(a, b *Part) int { return cmp.Compare(distance[a], distance[b]) })
	return near[:min(len(near), maxSuggestions)]
}

// editDistance is Levenshtein's.
func editDistance(a, b string) int {
	previous := make([]int, len(b)+1)
	for j := range previous {
		previous[j] = j
	}
	for i := range len(a) {
		diagonal := previous[0]
		previous[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, previous[j+1] = previous[j+1], min(diagonal, previous[j]+1, previous[j+1]+1)
		}
	}
	return previous[len(b)]
}
