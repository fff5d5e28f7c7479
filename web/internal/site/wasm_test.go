package site

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestJoinedSegmentsGiveTheSameMemory(t *testing.T) {
	const head = "\x00asm\x01\x00\x00\x00" + "\x01\x02ab"
	joined, err := joinDataSegments([]byte(head + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01Z" + "\x00\x41\x01\x0b\x02XY"))
	require.NoError(t, err)
	assert.Equal(t, head+"\x0b\x0c\x01"+"\x00\x41\x00\x0b\x06\x00XY\x00\x00Z", string(joined))

	_, err = joinDataSegments([]byte(head + "\x0b\x04\x01\x01\x01Z"))
	assert.ErrorIs(t, err, errUnexpectedWasm, "a passive segment cannot be joined")
}
