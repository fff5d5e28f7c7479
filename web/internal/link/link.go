// Package link reads and writes the key=value pairs of a link's fragment.
// It does without net/url, which would bring the net/netip tables into the wasm.
package link

import (
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"
)

// MaxLength limits a fragment, in bytes.
const MaxLength = 32 << 10

// Why a fragment is not read.
var (
	ErrTooLong = errors.New("the link is longer than 32 KB")
	ErrDamaged = errors.New("the link has a broken % escape")
)

// Pair is one key with its value.
type Pair struct{ Key, Value string }

// Pairs is a fragment's content, in order.
type Pairs []Pair

// Add appends a pair unless the value is empty.
func (p *Pairs) Add(key, value string) {
	if value != "" {
		*p = append(*p, Pair{key, value})
	}
}

// Get is the first value of a key, or "".
func (p Pairs) Get(key string) string {
	for _, pair := range p {
		if pair.Key == key {
			return pair.Value
		}
	}
	return ""
}

func (p Pairs) String() string {
	written := make([]string, len(p))
	for i, pair := range p {
		written[i] = Escape(pair.Key) + "=" + Escape(pair.Value)
	}
	return strings.Join(written, "&")
}

// Escape percent-encodes all but the characters that are safe anywhere in a URL.
func Escape(text string) string {
	const hex = "0123456789ABCDEF"
	out := make([]byte, 0, len(text))
	for _, b := range []byte(text) {
		if b >= 'a' && b <= 'z' || b >= 'A' && b <= 'Z' || b >= '0' && b <= '9' || b == '-' || b == '_' || b == '.' {
			out = append(out, b)
		} else {
			out = append(out, '%', hex[b>>4], hex[b&15])
		}
	}
	return string(out)
}

// Parse reads a fragment, with or without its #.
func Parse(fragment string) (Pairs, error) {
	if len(fragment) > MaxLength {
		return nil, ErrTooLong
	}
	var pairs Pairs
	// Links copied out of HTML mail often keep their &amp;.
	for item := range strings.SplitSeq(strings.ReplaceAll(strings.TrimPrefix(fragment, "#"), "&amp;", "&"), "&") {
		key, value, _ := strings.Cut(item, "=")
		key, keyOK := unescape(key)
		value, valueOK := unescape(value)
		if !keyOK || !valueOK {
			return nil, ErrDamaged
		}
		if item != "" {
			pairs = append(pairs, Pair{key, value})
		}
	}
	return pairs, nil
}

func unescape(text string) (string, bool) {
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '+':
			out = append(out, ' ')
		case '%':
			b, err := strconv.ParseUint(text[i+1:min(i+3, len(text))], 16, 8)
			if i += 2; err != nil || i >= len(text) {
				return "", false
			}
			out = append(out, byte(b))
		default:
			out = append(out, text[i])
		}
	}
	return string(out), utf8.Valid(out)
}
