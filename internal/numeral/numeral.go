// Package numeral reads numbers as people type them and spreadsheets save them.
package numeral

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// MaxLength is the longest text, in bytes, that is read as a number.
const MaxLength = 64

// Style is the decimal separator that settles a number like 1.450.
type Style byte

// With Unknown such a number is ErrAmbiguous.
const (
	Unknown Style = 0
	Point   Style = '.'
	Comma   Style = ','
)

// Why a text is not read.
var (
	ErrNotANumber = errors.New("is not a number")
	ErrAmbiguous  = errors.New("could be thousands or decimals; " +
		"write it without a thousands separator, or with two or four decimals")
)

var plainForms = strings.NewReplacer(
	"−", "-", "–", "-", "‑", "-", "⁄", "/", "’", " ", "'", " ", "×10^", "e", "x10^", "e", "，", ",", "．", ".",
	"¼", " 1/4", "½", " 1/2", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8",
)

func normalise(text string) string {
	// A large file has some ten thousand numbers, and nearly all are plain already.
	if strings.Trim(text, "0123456789.,") == "" {
		return text
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case r >= '０' && r <= '９':
			return r - '０' + '0'
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.Fields(plainForms.Replace(text)), " ")
}

// Parse reads 0,15 and 0.15, 1 450 and 1.450,5, 1e-3, and fractions such as 1 1/4.
func Parse(text string, style Style) (float64, error) {
	if len(text) > MaxLength {
		return 0, ErrNotANumber
	}
	text, negative := strings.CutPrefix(normalise(text), "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	read := decimal
	if strings.Contains(text, "/") {
		read = fraction
	}
	n, err := read(strings.TrimSpace(text), style)
	if negative && n != 0 {
		n = -n
	}
	return n, err
}

// Plain writes a number exactly, with a point and without an exponent.
func Plain(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }

func digits(text string) bool { return strings.Trim(text, "0123456789") == "" }

func fraction(text string, _ Style) (float64, error) {
	whole, mixed := "0", false
	at := strings.IndexAny(text, " -")
	if at >= 0 {
		whole, text, mixed = text[:at], text[at+1:], true
	}
	above, below, _ := strings.Cut(text, "/")
	var parts [3]float64
	for i, part := range []string{whole, above, below} {
		if part == "" || !digits(part) {
			return 0, ErrNotANumber
		}
		parts[i], _ = strconv.ParseFloat(part, 64)
	}
	if parts[2] == 0 || mixed && parts[1] >= parts[2] {
		return 0, ErrNotANumber
	}
	return parts[0] + parts[1]/parts[2], nil
}

func decimal(text string, style Style) (float64, error) {
	mantissa, exponent, scaled := strings.Cut(strings.ToLower(text), "e")
	separator, ambiguous := decimalSeparator(mantissa)
	if ambiguous && !scaled {
		if style == Unknown {
			return 0, ErrAmbiguous
		}
		separator = byte(style)
	}
	whole, part, _ := strings.Cut(mantissa, string(rune(separator)))
	whole, ok := ungroup(whole)
	if !ok || !digits(part) || whole+part == "" {
		return 0, ErrNotANumber
	}
	plain := whole + "." + part
	if scaled {
		plain += "e" + exponent
	}
	n, err := strconv.ParseFloat(plain, 64)
	if err != nil || math.IsInf(n, 0) || strings.Contains(exponent, "_") {
		return 0, ErrNotANumber
	}
	return n, nil
}

// decimalSeparator finds the one that the text itself shows. It is ambiguous if
// it is the only separator and could as well mark thousands.
func decimalSeparator(text string) (separator byte, ambiguous bool) {
	last := strings.LastIndexAny(text, ".,")
	if last < 0 {
		return '.', false
	}
	if strings.IndexByte(text, text[last]) < last {
		return '.' + ',' - text[last], false
	}
	before, after := text[:last], text[last+1:]
	startsGroups := len(before) >= 1 && len(before) <= 3 && before[0] != '0' && digits(before)
	return text[last], startsGroups && len(after) == 3 && digits(after)
}

// ungroup removes thousands separators, which must stand at every third digit.
func ungroup(text string) (string, bool) {
	at := strings.IndexAny(text, "., ")
	if at < 0 {
		return text, digits(text)
	}
	groups := strings.Split(text, text[at:at+1])
	for i, group := range groups {
		if !digits(group) || i > 0 && len(group) != 3 || i == 0 && (group == "" || len(group) > 3 || group[0] == '0') {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}

// StyleOf is the style that the texts agree on, or Unknown if they show none or both.
func StyleOf(texts []string) Style {
	style := Unknown
	for _, text := range texts {
		if !strings.ContainsAny(text, ".,") {
			continue
		}
		if _, err := Parse(text, Unknown); err != nil {
			continue
		}
		separator, _ := decimalSeparator(normalise(text))
		if style != Unknown && style != Style(separator) {
			return Unknown
		}
		style = Style(separator)
	}
	return style
}

// Unmistakable is Plain with a fourth decimal where three could pass for thousands.
func Unmistakable(n float64) string {
	text := Plain(n)
	_, ambiguous := decimalSeparator(strings.TrimPrefix(text, "-"))
	if ambiguous {
		return text + "0"
	}
	return text
}
