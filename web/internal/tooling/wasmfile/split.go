package wasmfile

import (
	"slices"
	"strconv"
)

// The kinds of import and export.
const (
	tableKind = 1 + iota
	memoryKind
	globalKind
)

// firstPart is the module name under which the second part imports the exports of the first.
const firstPart = "first"

// Split moves the functions that later picks by name into a second module, which shares the memory, table and globals
// of the first. Both keep every function's index, and reach the other's functions through the table.
// Until the second is instantiated, calling one of its functions traps.
func (m *Module) Split(later func(name string) bool) (first, second *Module, err error) {
	slots, ok := m.tableSlots()
	if !ok {
		return nil, nil, ErrUnexpected
	}
	moved := make([]bool, len(m.functions))
	stays := make([]bool, len(m.functions))
	for i, f := range m.functions {
		moved[i] = later(f.name)
		stays[i] = !moved[i]
	}
	first, second = m.keeping(stays, slots), m.keeping(moved, slots)
	exports, imports := m.shared()
	first.sections[exportSection] = extended(m.sections[exportSection], exports)
	second.sections[importSection] = extended(m.sections[importSection], imports)
	for _, id := range []int{tableSection, memorySection, globalSection, exportSection, dataSection} {
		second.sections[id] = nil
	}
	return first, second, nil
}

// tableSlots gives each function's place in the table, which has to hold them all in one segment, in order.
func (m *Module) tableSlots() (firstSlot int, ok bool) {
	in := &reader{rest: m.sections[elementSection]}
	ok = in.count() == 1
	firstSlot = readSegmentStart(in)
	ok = ok && in.count() == len(m.functions)
	for i := range m.functions {
		ok = ok && in.count() == m.imported+i
	}
	return firstSlot, ok && !in.failed
}

// keeping is the module with the code and the table slots of the marked functions only.
func (m *Module) keeping(kept []bool, firstSlot int) *Module {
	part := &Module{sections: m.sections, imported: m.imported, functions: slices.Clone(m.functions)}
	called := map[int]bool{}
	for i, f := range m.functions {
		for _, call := range f.code {
			if kept[i] && call.op == opCall {
				called[int(call.first)-m.imported] = true
			}
		}
	}
	var segments [][]byte
	for i := range part.functions {
		f := &part.functions[i]
		switch {
		case !kept[i] && called[i]:
			f.locals, f.code = nil, f.throughTable(firstSlot+i)
		case !kept[i]:
			f.locals, f.code = nil, []instruction{{op: opUnreachable}, {op: opEnd}}
		case i == 0 || !kept[i-1]:
			segments = append(segments, m.tableSegment(i, kept, firstSlot))
		}
	}
	part.sections[elementSection] = extended([]byte{0}, segments)
	return part
}

// tableSegment fills the slots of the run of kept functions that starts at one.
func (m *Module) tableSegment(from int, kept []bool, firstSlot int) []byte {
	var indices [][]byte
	for i := from; i < len(kept) && kept[i]; i++ {
		indices = append(indices, appendCount(nil, m.imported+i))
	}
	return append(appendSegmentStart(nil, firstSlot+from), extended([]byte{0}, indices)...)
}

// throughTable is code that passes the call on to a slot.
func (f function) throughTable(slot int) (code []instruction) {
	for parameter := range f.parameters {
		code = append(code, instruction{op: opLocalGet, first: int64(parameter)})
	}
	return append(code,
		instruction{op: opConst32, first: int64(slot)},
		instruction{op: opCallIndirect, first: int64(f.typeIndex)},
		instruction{op: opEnd})
}

// shared gives the exports of the table, the memory and the globals, and the imports that match them.
func (m *Module) shared() (exports, imports [][]byte) {
	share := func(name string, kind byte, index int, description []byte) {
		named := append(appendSized(nil, []byte(name)), kind)
		exports = append(exports, appendCount(slices.Clone(named), index))
		imports = append(imports, slices.Concat(appendSized(nil, []byte(firstPart)), named, description))
	}
	// Each of the two sections is a list of one, and a definition reads like an import's description.
	share("table", tableKind, 0, m.sections[tableSection][1:])
	share("memory", memoryKind, 0, m.sections[memorySection][1:])
	globals := &reader{rest: m.sections[globalSection]}
	for index := range globals.length() {
		share("global"+strconv.Itoa(index), globalKind, index, globals.bytes(2))
		readInstruction(globals) // its first value
		readInstruction(globals)
	}
	return exports, imports
}
