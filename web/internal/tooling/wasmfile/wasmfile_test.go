package wasmfile

import (
	"cmp"
	"encoding/hex"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// code reads instructions written in hexadecimal.
func code(t *testing.T, text string) (list []instruction) {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	require.NoError(t, err)
	in := &reader{rest: data}
	for in.more() {
		list = append(list, readInstruction(in))
	}
	require.False(t, in.failed)
	return list
}

func TestRewrites(t *testing.T) {
	const dispatch = "0240 0340 0240 0240 0240 2000 0e02000102 0b "
	for name, c := range map[string]struct {
		rewrite       func([]instruction) []instruction
		before, after string
	}{
		"a load takes the offset":      {foldOffsets, "2001 ad 4210 7c a7 290308", "2001 290318"},
		"a store takes the offset":     {foldOffsets, "2001 ad 4210 7c a7 2002 a7 290300 370300", "2001 2002 a7 290300 370310"},
		"a stored value is no address": {foldOffsets, "2001 2001 ad 4210 7c a7 360200", ""},
		"a negative offset stays":      {foldOffsets, "2001 ad 4278 7c a7 290300", ""},
		"a jump ahead goes straight":   {threadJumps, dispatch + "4102 2100 0c02 0b 0b 0b 0b 0b", dispatch + "0c01 0b 0b 0b 0b 0b"},
		"a jump back stays":            {threadJumps, dispatch + "4100 2100 0c02 0b 0b 0b 0b 0b", ""},
		"a variable in use stays set":  {threadJumps, dispatch + "4102 2100 0c02 0b 0b 2000 1a 0b 0b 0b", ""},
		"a branch under a condition":   {joinConditionalBranches, "0440 0c03 0b", "0d02"},
		"a branch out of its own if":   {joinConditionalBranches, "0440 0c00 0b", ""},
		"a branch to the result":       {returnInPlace, "0240 0240 0d01 0d00 0b 0b 4101 0b", "0240 0240 0440 4101 0f 0b 0d00 0b 0b 4101 0b"},
		"a branch to a second block":   {returnInPlace, "0240 0d00 0b 0240 0b 4101 0b", ""},
	} {
		assert.Equal(t, code(t, cmp.Or(c.after, c.before)), c.rewrite(code(t, c.before)), name)
	}
}

func TestSegmentsAreJoined(t *testing.T) {
	const (
		zAt68  = "\x00\x41\xc4\x00\x0b\x01Z"
		xyAt63 = "\x00\x41\x3f\x0b\x02XY"
	)
	var m Module
	m.sections[dataSection] = []byte("\x02" + zAt68 + xyAt63)
	require.NoError(t, m.joinData())
	assert.Equal(t, "\x01\x00\x41\x3f\x0b\x06XY\x00\x00\x00Z", string(m.sections[dataSection]))

	m.sections[dataSection] = []byte("\x01\x01\x01Z")
	assert.ErrorIs(t, m.joinData(), ErrUnexpected, "a passive segment cannot be joined")
}

func TestSignedNumbers(t *testing.T) {
	for n, encoded := range map[int64]string{
		0: "\x00", 63: "\x3f", 64: "\xc0\x00", -1: "\x7f", -65: "\xbf\x7f", 624485: "\xe5\x8e\x26", -123456: "\xc0\xbb\x78",
		math.MinInt64: strings.Repeat("\x80", 9) + "\x7f",
	} {
		assert.Equal(t, encoded, string(appendSigned(nil, n)), n)
		assert.Equal(t, n, (&reader{rest: []byte(encoded)}).signed())
	}
}

func TestWhatIsNotKnownIsRefused(t *testing.T) {
	const oneFunction = header + "\x01\x04\x01\x60\x00\x00\x03\x02\x01\x00"
	_, err := Read([]byte(oneFunction + "\x0a\x04\x01\x02\x00\x0b"))
	require.NoError(t, err)
	for name, file := range map[string]string{
		"a page": "<html>", "cut off": oneFunction + "\x0a\x04\x01", "SIMD": oneFunction + "\x0a\x05\x01\x03\x00\xfd\x0b",
	} {
		_, err := Read([]byte(file))
		assert.ErrorIs(t, err, ErrUnexpected, name)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(header + "\x01\x04\x01\x60\x00\x00\x03\x02\x01\x00\x0a\x07\x01\x05\x00\x41\x01\x1a\x0b"))
	f.Fuzz(func(t *testing.T, file []byte) {
		module, err := Read(file)
		if err != nil {
			return
		}
		again, err := Read(module.Bytes())
		require.NoError(t, err)
		assert.Equal(t, module.Bytes(), again.Bytes())
	})
}

func TestBehindFollowsCallsAndLiterals(t *testing.T) {
	calling := func(name string, callees ...int64) function {
		f := function{name: name}
		for _, callee := range callees {
			f.code = append(f.code, instruction{op: opCall, first: callee})
		}
		return f
	}
	m := Module{functions: []function{
		calling("main", 1, 3), calling("draw", 2, 3, 5), calling("hatch"), calling("format"), calling("draw.func1"),
		calling("hash"), calling("draw.func1_range1"), calling("web.list_range1"), calling("web.list"),
	}}
	is := func(wanted string) func(string) bool { return func(name string) bool { return name == wanted } }
	assert.Equal(t, map[string]bool{
		"main": false, "draw": true, "hatch": true, "format": false, "draw.func1": true, "hash": false,
		"draw.func1_range1": true, "web.list": false, "web.list_range1": false,
	}, m.Behind(is("draw"), is("hash")))
	assert.True(t, m.Behind(is("web.list"), is("hash"))["web.list_range1"], "a loop's body goes with its function")
}
