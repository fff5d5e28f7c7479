package wasmfile

import "encoding/binary"

const (
	longestPeriod  = 64
	shortestRepeat = 128
	// runHeader is a run's three numbers: how many bytes it holds, how many more repeat, and with what period.
	runHeader = 12
)

// PackData leaves out of the data each long stretch that repeats the bytes before it, and adds a start function that
// restores the memory. gzip hides such stretches on the wire, but a browser copies the whole file several times.
// It comes after Shrink and Split.
func (m *Module) PackData() error {
	in := &reader{rest: m.sections[dataSection]}
	single := in.count() == 1
	address, image := readSegmentStart(in), in.sized()
	if !single || in.failed || m.sections[startSection] != nil {
		return ErrUnexpected
	}
	runs := packRuns(image)
	const passive = 1
	m.sections[dataSection] = appendSized([]byte{1, passive}, runs)
	m.sections[dataCountSection] = []byte{1}
	m.sections[startSection] = appendCount(nil, m.imported+len(m.functions))

	procedure := (&reader{rest: m.sections[typeSection]}).count()
	m.sections[typeSection] = extended(m.sections[typeSection], [][]byte{{0x60, 0, 0}})
	m.sections[functionSection] = extended(m.sections[functionSection], [][]byte{appendCount(nil, procedure)})
	m.functions = append(m.functions, unpacker(address, len(runs)))
	return nil
}

// packRuns pads what follows the last repeat with zeros, so that every run covers the header that unpacker lays there.
func packRuns(image []byte) (runs []byte) {
	for len(image) > 0 {
		held, repeated, period := nextRepeat(image)
		if repeated == 0 {
			return appendRun(runs, append(image[:held:held], make([]byte, runHeader)...), 0, 0)
		}
		runs, image = appendRun(runs, image[:held], repeated, period), image[held+repeated:]
	}
	return runs
}

func appendRun(runs, held []byte, repeated, period int) []byte {
	for _, n := range []int{len(held), repeated, period} {
		runs = binary.LittleEndian.AppendUint32(runs, uint32(n))
	}
	return append(runs, held...)
}

// nextRepeat finds the first stretch that is worth leaving out. With none, it starts at the end.
func nextRepeat(data []byte) (start, length, period int) {
	for start = range data {
		for period = 1; period <= min(start, longestPeriod); period++ {
			for length = 0; start+length < len(data) && data[start+length] == data[start+length-period]; {
				length++
			}
			if length >= shortestRepeat {
				return start, length, period
			}
		}
	}
	return len(data), 0, 0
}

// unpacker is a function that writes size bytes of runs, from the first data segment, to the memory at address.
func unpacker(address, size int) function {
	const to, from, held, end, pattern, step = 0, 1, 2, 3, 4, 5
	op := func(op opcode) instruction { return instruction{op: op} }
	number := func(n int) instruction { return instruction{op: opConst32, first: int64(n)} }
	get := func(local int64) instruction { return instruction{op: opLocalGet, first: local} }
	set := func(local int64) instruction { return instruction{op: opLocalSet, first: local} }
	load := func(offset int64) instruction { return instruction{op: opFirstLoad, second: offset} }
	loop, again := instruction{op: opLoop, first: noResult}, instruction{op: opBranchIf}
	copyFromSegment := instruction{op: opPrefix, raw: []byte{8, 0, 0}}
	dropSegment := instruction{op: opPrefix, raw: []byte{9, 0}}
	copyInMemory := instruction{op: opPrefix, raw: []byte{10, 0, 0}}
	return function{locals: []localGroup{{6, type32}}, code: []instruction{
		number(address), set(to),
		loop,
		// A segment cannot be read in place, so the header is laid where its run is about to go.
		get(to), get(from), number(runHeader), copyFromSegment,
		get(to), load(0), set(held),
		get(to), load(4), get(held), op(opAdd32), get(to), op(opAdd32), set(end),
		get(to), get(held), op(opAdd32), get(to), load(8), op(opSubtract32), set(pattern),

		get(from), number(runHeader), op(opAdd32), set(from),
		get(to), get(from), get(held), copyFromSegment,
		get(from), get(held), op(opAdd32), set(from),
		get(to), get(held), op(opAdd32), set(to),

		// Each turn doubles the repeat, up to its end. The last run has none, and copies nothing.
		loop,
		get(to), get(pattern), op(opSubtract32), set(step),
		get(step), get(end), get(to), op(opSubtract32),
		get(to), get(step), op(opAdd32), get(end), op(opBelow32), op(opSelect), set(step),
		get(to), get(pattern), get(step), copyInMemory,
		get(to), get(step), op(opAdd32), set(to),
		get(to), get(end), op(opBelow32), again,
		op(opEnd),

		get(from), number(size), op(opBelow32), again,
		op(opEnd),
		dropSegment,
		op(opEnd),
	}}
}
