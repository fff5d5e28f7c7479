package wasmfile

import (
	"encoding/binary"
	"math"
)

// reader reads the format's numbers and lists. After a fault it gives zeros, so that callers check once.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) more() bool { return len(r.rest) > 0 && !r.failed }

func (r *reader) bytes(n int) []byte {
	if r.failed || n < 0 || n > len(r.rest) {
		r.failed = true
		return nil
	}
	taken := r.rest[:n:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.bytes(1); taken != nil {
		return taken[0]
	}
	return 0
}

// count reads an unsigned LEB128.
func (r *reader) count() int {
	n, width := binary.Uvarint(r.rest)
	if width <= 0 || n > math.MaxInt32 || r.bytes(width) == nil {
		r.failed = true
		return 0
	}
	return int(n)
}

// length reads the count of a list, each of whose items takes a byte at least.
func (r *reader) length() int {
	n := r.count()
	if n > len(r.rest) {
		r.failed = true
		return 0
	}
	return n
}

// signed reads a signed LEB128.
func (r *reader) signed() (n int64) {
	for shift := 7; ; shift += 7 {
		b := r.byte()
		n |= int64(b&0x7f) << (shift - 7)
		if b < 0x80 {
			if b&0x40 != 0 {
				n |= -1 << shift
			}
			return n
		}
	}
}

func (r *reader) sized() []byte { return r.bytes(r.count()) }

func appendCount(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSigned(out []byte, n int64) []byte {
	for ; n >= 0x40 || n < -0x40; n >>= 7 { // bit 6 of the last byte is the sign
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n)&0x7f)
}

func appendSized(out, content []byte) []byte {
	return append(appendCount(out, len(content)), content...)
}
