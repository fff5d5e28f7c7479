package wasmfile

import "bytes"

// joinData makes one segment of the data, which gives the same memory. The linker cuts the data at every run of
// zeros, into some 80 000 segments whose offsets compress far worse than the zeros do.
func (m *Module) joinData() error {
	in := &reader{rest: m.sections[dataSection]}
	var image []byte
	for range in.length() {
		offset, data := readSegmentStart(in), in.sized()
		image = append(image, make([]byte, max(offset+len(data)-len(image), 0))...)
		copy(image[offset:], data)
	}
	if in.failed {
		return ErrUnexpected
	}
	data := bytes.TrimLeft(image, "\x00")
	m.sections[dataSection] = appendSized(appendSegmentStart([]byte{1}, len(image)-len(data)), data)
	return nil
}

// readSegmentStart gives the offset of a segment that fills the memory or the table when the module is instantiated.
func readSegmentStart(in *reader) int {
	active := in.byte() == 0
	offset, end := readInstruction(in), readInstruction(in)
	if !active || offset.op != opConst32 || offset.first < 0 || end.op != opEnd {
		in.failed = true
		return 0
	}
	return int(offset.first)
}

func appendSegmentStart(out []byte, offset int) []byte {
	out = instruction{op: opConst32, first: int64(offset)}.appendTo(append(out, 0))
	return append(out, byte(opEnd))
}
