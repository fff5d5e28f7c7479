package site

import (
	"slices"

	"github.com/torqfit/torqfit/web/internal/tooling/wasmfile"
)

var wasmTarget = []string{"GOOS=js", "GOARCH=wasm"}

// Go's wasm code is so bulky that inlined copies cost more to download than the calls to run.
// The standard library is the exception: a browser would compile its many tiny functions one by one
// at each start.
var inlining = []string{"-gcflags=all=-l", "-gcflags=std="}

// appProgram builds the visitors' program in its two parts, with no wording but the English.
func appProgram() (first, second []byte, err error) {
	program, err := shrunk("./wasm", "-tags=fetchedwording")
	if err != nil {
		return nil, nil, err
	}
	firstPart, secondPart, err := program.Split(laterFunctions(program))
	if err != nil {
		return nil, nil, err
	}
	if err := firstPart.PackData(); err != nil {
		return nil, nil, err
	}
	return firstPart.Bytes(), secondPart.Bytes(), nil
}

// shrunk builds a program for the browser, as small as it goes without losing a check.
func shrunk(pkg string, flags ...string) (*wasmfile.Module, error) {
	linked, err := compile(pkg, wasmTarget, slices.Concat(flags, inlining)...)
	if err != nil {
		return nil, err
	}
	program, err := wasmfile.Read(linked)
	if err != nil {
		return nil, err
	}
	return program, program.Shrink()
}
