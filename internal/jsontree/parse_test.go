package jsontree

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestFaultsAreLocated(t *testing.T) {
	for text, want := range map[string]string{
		"":                       "line 1, column 1: the JSON ends too early",
		"{\"a\": 1,\n \"a\": 2}": `line 2, column 2: "a" is given twice`,
		"[1,]":                   "line 1, column 4: a comma stands before ]",
		"{\n// why\n}":           "line 2, column 1: JSON allows no comments",
		`{"a": 1 "b": 2}`:        "line 1, column 9: a comma or } is missing",
		`{"a": NaN}`:             `is expected, after "a"`,
		`{“a”: 1}`:               "straight double quotes",
		`"C:\logo"`:              "a backslash",
		strings.Repeat("[", 99):  "nested too deeply",
	} {
		_, err := Parse(text)
		assert.ErrorContains(t, err, want, text)
	}
}

// The standard library is the reference for what JSON is and means.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{`{"a":[1,-2.5e3,true,null],"b":"\u00e4\ud83d\ude00\n\ud800\u0041"}`, "01", "1.", "[]", " {} ", "1e-7"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		v, err := Parse(text)
		if err != nil {
			stricter := strings.Contains(err.Error(), "twice") || strings.Contains(err.Error(), "deeply")
			assert.True(t, stricter || !json.Valid([]byte(text)), err)
			return
		}
		require.True(t, json.Valid([]byte(text)))
		var want, got any
		if json.Unmarshal([]byte(text), &want) == nil && utf8.ValidString(text) {
			for _, written := range []string{v.String(), v.Indented()} {
				require.NoError(t, json.Unmarshal([]byte(written), &got))
				assert.Equal(t, want, got)
			}
		}
	})
}
