package wasmfile

type opcode byte

// The instructions that are read or written by name.
const (
	opUnreachable  opcode = 0x00
	opBlock        opcode = 0x02
	opLoop         opcode = 0x03
	opIf           opcode = 0x04
	opEnd          opcode = 0x0b
	opBranch       opcode = 0x0c
	opBranchIf     opcode = 0x0d
	opBranchTable  opcode = 0x0e
	opReturn       opcode = 0x0f
	opCall         opcode = 0x10
	opCallIndirect opcode = 0x11
	opDrop         opcode = 0x1a
	opSelect       opcode = 0x1b
	opLocalGet     opcode = 0x20
	opLocalSet     opcode = 0x21
	opLocalTee     opcode = 0x22
	opGlobalGet    opcode = 0x23
	opGlobalSet    opcode = 0x24
	opFirstLoad    opcode = 0x28
	opFirstStore   opcode = 0x36
	opMemorySize   opcode = 0x3f
	opMemoryGrow   opcode = 0x40
	opConst32      opcode = 0x41
	opConst64      opcode = 0x42
	opConstFloat32 opcode = 0x43
	opConstFloat64 opcode = 0x44
	opBelow32      opcode = 0x49
	opAdd32        opcode = 0x6a
	opSubtract32   opcode = 0x6b
	opAdd64        opcode = 0x7c
	opWrap         opcode = 0xa7
	opExtend       opcode = 0xad
	opLastNumeric  opcode = 0xc4
	opPrefix       opcode = 0xfc
)

const (
	noResult = 0x40
	type32   = 0x7f
	type64   = 0x7e
)

// instruction has up to two numbers, or a list, or bytes that no rewrite looks into.
type instruction struct {
	op opcode
	// first is the index, depth, constant, block type or alignment; second is an offset or a table.
	first, second int64
	depths        []int
	raw           []byte
}

func (op opcode) opens() bool  { return op >= opBlock && op <= opIf }
func (op opcode) loads() bool  { return op >= opFirstLoad && op < opFirstStore }
func (op opcode) stores() bool { return op >= opFirstStore && op < opMemorySize }

// numbers is how many unsigned numbers follow the opcode.
func (op opcode) numbers() int {
	switch {
	case op == opCallIndirect, op.loads(), op.stores():
		return 2
	case op.opens(), op == opBranch, op == opBranchIf, op == opCall, op == opMemorySize, op == opMemoryGrow:
		return 1
	case op >= opLocalGet && op <= opGlobalSet:
		return 1
	}
	return 0
}

// afterPrefix gives the length of each prefixed instruction: the saturating conversions, memory.copy and memory.fill.
var afterPrefix = map[byte]int{0: 1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 7: 1, 10: 3, 11: 2}

func readInstruction(in *reader) instruction {
	i := instruction{op: opcode(in.byte())}
	switch op := i.op; {
	case op.numbers() > 0:
		i.first = int64(in.count())
		if op.numbers() > 1 {
			i.second = int64(in.count())
		}
	case op == opConst32, op == opConst64:
		i.first = in.signed()
	case op == opConstFloat32:
		i.raw = in.bytes(4)
	case op == opConstFloat64:
		i.raw = in.bytes(8)
	case op == opBranchTable:
		for range in.length() + 1 {
			i.depths = append(i.depths, in.count())
		}
	case op == opPrefix && in.more() && afterPrefix[in.rest[0]] > 0:
		i.raw = in.bytes(afterPrefix[in.rest[0]])
	case op > opConstFloat64 && op <= opLastNumeric:
	case op <= 0x05, op == opEnd, op == opReturn, op == opDrop, op == opSelect: // with nop and else
	default:
		in.failed = true
	}
	return i
}

func (i instruction) appendTo(out []byte) []byte {
	out = append(out, byte(i.op))
	switch {
	case i.op.numbers() == 1:
		return appendCount(out, int(i.first))
	case i.op.numbers() == 2:
		return appendCount(appendCount(out, int(i.first)), int(i.second))
	case i.op == opConst32, i.op == opConst64:
		return appendSigned(out, i.first)
	case i.op == opBranchTable:
		out = appendCount(out, len(i.depths)-1)
		for _, depth := range i.depths {
			out = appendCount(out, depth)
		}
	}
	return append(out, i.raw...)
}

// startsWith reports whether code opens with these instructions, whatever their numbers.
func startsWith(code []instruction, ops ...opcode) bool {
	if len(code) < len(ops) {
		return false
	}
	for i, op := range ops {
		if code[i].op != op {
			return false
		}
	}
	return true
}

func endsWith(code []instruction, ops ...opcode) bool {
	return startsWith(code[max(len(code)-len(ops), 0):], ops...)
}
