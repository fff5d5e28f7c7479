package site

import (
	"bytes"
	"encoding/binary"
	"errors"
)

var wasmTarget = []string{"GOOS=js", "GOARCH=wasm"}

// CompileWasm builds a program for the browser, as small as it goes without losing a check.
// Inlining is off: Go's wasm code is so bulky that the copies cost more to download than the calls to run.
func CompileWasm(pkg string) ([]byte, error) {
	module, err := compile(pkg, wasmTarget, "-gcflags=all=-l")
	if err != nil {
		return nil, err
	}
	return joinDataSegments(module)
}

const (
	wasmHeaderSize = 8
	dataSection    = 11
	i32Const, end  = 0x41, 0x0b
)

var errUnexpectedWasm = errors.New("the Go linker's wasm output has a layout that this build does not know")

// joinDataSegments rewrites the data section as one segment with the same
// memory image. The linker cuts the data at every run of zeros, into some
// 80 000 segments whose offsets compress far worse than the zeros do.
func joinDataSegments(module []byte) ([]byte, error) {
	if len(module) < wasmHeaderSize {
		return nil, errUnexpectedWasm
	}
	out, in := bytes.Clone(module[:wasmHeaderSize]), bytes.NewBuffer(module[wasmHeaderSize:])
	for in.Len() > 0 {
		id, _ := in.ReadByte()
		content, err := sized(in)
		if err == nil && id == dataSection {
			content, err = oneSegment(bytes.NewBuffer(content))
		}
		if err != nil {
			return nil, err
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(content))), content...)
	}
	return out, nil
}

func sized(in *bytes.Buffer) ([]byte, error) {
	size, err := binary.ReadUvarint(in)
	if err != nil || size > uint64(in.Len()) {
		return nil, errUnexpectedWasm
	}
	return in.Next(int(size)), nil
}

func oneSegment(in *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(in)
	if err != nil {
		return nil, errUnexpectedWasm
	}
	var image []byte
	for range count {
		active := bytes.Equal(in.Next(2), []byte{0, i32Const})
		offset, err := binary.ReadUvarint(in) // signed, but never negative
		if !active || err != nil || !bytes.Equal(in.Next(1), []byte{end}) {
			return nil, errUnexpectedWasm
		}
		data, err := sized(in)
		if err != nil {
			return nil, err
		}
		image = append(image, make([]byte, max(int(offset)+len(data)-len(image), 0))...)
		copy(image[offset:], data)
	}
	return append(binary.AppendUvarint([]byte{1, 0, i32Const, 0, end}, uint64(len(image))), image...), nil
}
