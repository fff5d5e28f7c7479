// Package wasmfile makes a linked WebAssembly program smaller, and splits it in two.
//
// Every rewrite follows from the WebAssembly format alone and keeps the program's behaviour.
// None reads or edits the tables of Go's runtime.
package wasmfile

import (
	"bytes"
	"errors"
	"slices"
)

// ErrUnexpected is a file that uses more of the format than this package knows.
var ErrUnexpected = errors.New("the linker's wasm output has a layout that this build does not know")

const header = "\x00asm\x01\x00\x00\x00"

// The ids of the sections.
const (
	customSection = iota
	typeSection
	importSection
	functionSection
	tableSection
	memorySection
	globalSection
	exportSection
	startSection
	elementSection
	codeSection
	dataSection
	dataCountSection
)

// fileOrder is that of the ids, but for the count of the data segments.
var fileOrder = []int{
	typeSection, importSection, functionSection, tableSection, memorySection, globalSection, exportSection,
	startSection, elementSection, dataCountSection, codeSection, dataSection,
}

// Module is a wasm file.
type Module struct {
	// sections holds the content by id, but for the code and the custom sections.
	sections [dataCountSection + 1][]byte
	// imported is the number of functions that come before the first of functions.
	imported  int
	functions []function
}

// function is one that the module defines.
type function struct {
	// name is "" in a file that was linked without names.
	name       string
	typeIndex  int
	parameters int
	locals     []localGroup
	code       []instruction
}

type localGroup struct {
	count     int
	valueType byte
}

// Read takes a linked file apart.
func Read(file []byte) (*Module, error) {
	rest, isWasm := bytes.CutPrefix(file, []byte(header))
	in := &reader{rest: rest, failed: !isWasm}
	m := &Module{}
	var names []byte
	for in.more() {
		id, content := in.byte(), in.sized()
		if id > dataSection {
			return nil, ErrUnexpected
		}
		if id != customSection {
			m.sections[id] = content
		} else if list, isNames := bytes.CutPrefix(content, []byte("\x04name")); isNames {
			names = list
		}
	}
	if in.failed || !m.readFunctions() {
		return nil, ErrUnexpected
	}
	m.readNames(names)
	return m, nil
}

// readFunctions takes every import to be a function, as the linker has no others.
func (m *Module) readFunctions() (ok bool) {
	m.imported = (&reader{rest: m.sections[importSection]}).count()
	types := &reader{rest: m.sections[typeSection]}
	parameters := make([]int, types.length())
	for i := range parameters {
		types.byte()
		parameters[i] = len(types.sized())
		types.sized()
	}
	declared, bodies := &reader{rest: m.sections[functionSection]}, &reader{rest: m.sections[codeSection]}
	m.functions = make([]function, declared.length())
	ok = bodies.count() == len(m.functions) && !types.failed
	for i := 0; ok && i < len(m.functions); i++ {
		f, body := &m.functions[i], &reader{rest: bodies.sized()}
		f.typeIndex = declared.count()
		for range body.length() {
			f.locals = append(f.locals, localGroup{body.count(), body.byte()})
		}
		for body.more() {
			f.code = append(f.code, readInstruction(body))
		}
		if body.failed || f.typeIndex >= len(parameters) {
			return false
		}
		f.parameters = parameters[f.typeIndex]
	}
	return ok && !bodies.failed
}

func (m *Module) readNames(section []byte) {
	const functionNames = 1
	in := &reader{rest: section}
	if in.byte() != functionNames {
		return
	}
	in = &reader{rest: in.sized()}
	for range in.length() {
		at, name := in.count()-m.imported, in.sized()
		if at >= 0 && at < len(m.functions) {
			m.functions[at].name = string(name)
		}
	}
}

// Bytes writes the file, without names.
func (m *Module) Bytes() []byte {
	sections := m.sections
	sections[codeSection] = appendCount(nil, len(m.functions))
	for _, f := range m.functions {
		sections[codeSection] = appendSized(sections[codeSection], f.body())
	}
	out := []byte(header)
	for _, id := range fileOrder {
		if content := sections[id]; content != nil {
			out = appendSized(append(out, byte(id)), content)
		}
	}
	return out
}

func (f function) body() []byte {
	out := appendCount(nil, len(f.locals))
	for _, group := range f.locals {
		out = append(appendCount(out, group.count), group.valueType)
	}
	for _, i := range f.code {
		out = i.appendTo(out)
	}
	return out
}

// addLocal gives the index of a new local variable. It comes first, so that like functions have it in the same place.
func (f *function) addLocal(valueType byte) int64 {
	index := int64(f.parameters)
	for at := range f.code {
		i := &f.code[at]
		if i.op >= opLocalGet && i.op <= opLocalTee && i.first >= index {
			i.first++
		}
	}
	f.locals = slices.Insert(f.locals, 0, localGroup{1, valueType})
	return index
}

// extended is a section's list with more items.
func extended(list []byte, items [][]byte) []byte {
	in := &reader{rest: list}
	count := in.count() + len(items)
	return slices.Concat(appendCount(nil, count), in.rest, slices.Concat(items...))
}
