package site

import (
	"bytes"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPackedDataGivesTheSameMemory(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil && os.Getenv("CI") == "" {
		t.Skip("node is missing")
	}
	memory := func(wasm []byte) string {
		node := exec.CommandContext(t.Context(), "node", "testdata/memory.mjs")
		node.Stdin = bytes.NewReader(wasm)
		hash, err := node.CombinedOutput()
		require.NoError(t, err, string(hash))
		require.Regexp(t, `^[0-9a-f]{64}\n$`, string(hash))
		return string(hash)
	}
	linked, err := compile("../../../wasm", wasmTarget, "-gcflags=all=-l")
	require.NoError(t, err)
	packed, err := packData(linked)
	require.NoError(t, err)
	assert.Equal(t, memory(linked), memory(packed))
	assert.Less(t, len(packed), len(linked), "with its table left in, the joined data is the larger")
}

func TestDataWithoutAFunctionTableIsOnlyJoined(t *testing.T) {
	const head = wasmHeader + "\x01\x01\x00" + "\x02\x01\x00" + "\x03\x01\x00" + "\x09\x01\x00" + "\x0a\x01\x00"
	packed, err := packData([]byte(head + "\x0b\x0f\x02" + "\x00\x41\xc4\x00\x0b\x01Z" + "\x00\x41\x3f\x0b\x02XY"))
	require.NoError(t, err)
	assert.Equal(t, head+"\x0b\x11\x02"+"\x00\x41\x00\x0b\x00"+"\x00\x41\x3f\x0b\x06XY\x00\x00\x00Z", string(packed))

	_, err = packData([]byte(head + "\x0b\x04\x01\x01\x01Z"))
	assert.ErrorIs(t, err, errUnexpectedWasm, "a passive segment cannot be joined")
}

func TestConstantsAreSigned(t *testing.T) {
	for n, want := range map[int]string{0: "\x00", 63: "\x3f", 64: "\xc0\x00", 8192: "\x80\xc0\x00", 624485: "\xe5\x8e\x26"} {
		assert.Equal(t, "\x41"+want, string(constant(n)), n)
	}
}
