// Package jsontree reads and writes JSON as an ordered tree. It stands in for
// encoding/json, whose reflection does not fit the wasm's size budget,
// and it refuses a repeated key, which encoding/json would silently overwrite.
package jsontree

import (
	"math"
	"slices"
	"strconv"
	"unicode/utf8"
)

// Kind is a JSON type.
type Kind int

// The JSON types. The zero Value is null.
const (
	Null Kind = iota
	Bool
	Number
	String
	Array
	Object
)

// Value is a JSON value. An object's Keys and Items run in parallel.
type Value struct {
	Kind   Kind
	Bool   bool
	Number float64
	Text   string
	Keys   []string
	Items  []Value
}

// Str makes a string.
func Str(s string) Value { return Value{Kind: String, Text: s} }

// Num makes a number.
func Num(n float64) Value { return Value{Kind: Number, Number: n} }

// Flag makes a boolean.
func Flag(b bool) Value { return Value{Kind: Bool, Bool: b} }

// Known makes a number, or null for the 0 that stands for "not printed".
func Known(n float64) Value {
	if n == 0 {
		return Value{}
	}
	return Num(n)
}

// List makes an array.
func List(items ...Value) Value { return Value{Kind: Array, Items: items} }

// Strings makes an array of strings.
func Strings(texts []string) Value {
	list := List()
	for _, text := range texts {
		list.Add(Str(text))
	}
	return list
}

// Map makes an empty object.
func Map() Value { return Value{Kind: Object} }

// Add appends to an array.
func (v *Value) Add(item Value) { v.Items = append(v.Items, item) }

// Set appends a member to an object.
func (v *Value) Set(key string, item Value) {
	v.Keys, v.Items = append(v.Keys, key), append(v.Items, item)
}

// SetText appends a string member.
func (v *Value) SetText(key, text string) { v.Set(key, Str(text)) }

// Get is an object's member, or null.
func (v Value) Get(key string) Value {
	if at := slices.Index(v.Keys, key); at >= 0 {
		return v.Items[at]
	}
	return Value{}
}

// UnknownKey gives the first key that is not among the known ones.
func (v Value) UnknownKey(known ...string) (key string, found bool) {
	for _, key := range v.Keys {
		if !slices.Contains(known, key) {
			return key, true
		}
	}
	return "", false
}

// String writes the value on one line.
func (v Value) String() string { return string(v.append(nil, "", "")) }

// Indented writes the value for people to read.
func (v Value) Indented() string { return string(v.append(nil, "\n", "  ")) + "\n" }

func (v Value) append(out []byte, lineStart, indent string) []byte {
	switch v.Kind {
	case Bool:
		return strconv.AppendBool(out, v.Bool)
	case Number:
		return appendNumber(out, v.Number)
	case String:
		return appendString(out, v.Text)
	case Null:
		return append(out, "null"...)
	}
	brackets := "[]"
	if v.Kind == Object {
		brackets = "{}"
	}
	out = append(out, brackets[0])
	inner := lineStart + indent
	for i, item := range v.Items {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, inner...)
		if v.Kind == Object {
			out = append(append(appendString(out, v.Keys[i]), ':'), indent[:len(indent)/2]...)
		}
		out = item.append(out, inner, indent)
	}
	if len(v.Items) > 0 {
		out = append(out, lineStart...)
	}
	return append(out, brackets[1])
}

func appendNumber(out []byte, n float64) []byte {
	switch size := math.Abs(n); {
	case math.IsInf(n, 0):
		// An overflow that Parse read stays one; as null it would pass for "not given".
		return append(strconv.AppendFloat(out, math.Copysign(1, n), 'f', -1, 64), "e999"...)
	case math.IsNaN(n):
		return append(out, "null"...)
	case size != 0 && (size < 1e-6 || size >= 1e21):
		return strconv.AppendFloat(out, n, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, n, 'f', -1, 64)
}

func appendString(out []byte, s string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r == '\n':
			out = append(out, `\n`...)
		case r < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}
