// Package ir is the middle form between a kernel's Go source and a processor's assembly.
//
// The front end reduces a kernel to the operations of a Machine, which know no processor. Each back
// end lowers them, as they come, to Instructions on as many virtual Registers as it likes. An
// Instruction's Role and operands say all that the passes in this package need to know, so the same
// code prunes, pairs and allocates for every processor.
package ir

import (
	"go/token"
	"go/types"
)

// A Target is an instruction set.
type Target struct {
	Name  string // as package lanes has it
	Arch  string // as GOARCH has it
	Lanes int

	SlotSize   int // the bytes of scratch memory that a register takes
	LongBranch int // the number of instructions that are worth a jump when no lane needs them
	ShortLoop  int // the most instructions in a Padded loop that is paired to halve its overhead

	// New returns a machine that emits into b.
	New func(b *Builder) Machine
}

// An Op is arithmetic on scalars, or on each lane of a vector.
type Op uint8

// The operations give what Go's operator, or the function of that name in vecmath or lanes, gives.
const (
	Add Op = iota + 1
	Sub
	Mul
	Div
	And
	Or
	Xor
	AndNot
	ShiftLeft
	ShiftRight
	Min
	Max
	AddBytes

	Sqrt
	Round
	Floor
	ToFloat // from int32
	ToInt   // from float32
	OddBytes
	Over255
)

// MixScale is −128 in both halves of a word. It turns a weight out of 256 into minus that weight out of
// 2¹⁵, since only the negative of a whole weight fits in 16 bits.
const MixScale = 0xFF80FF80

// Column returns 0 for Float32, 1 for Int32 and 2 for Uint32, for tables of instructions.
func Column(kind types.BasicKind) int {
	return map[types.BasicKind]int{types.Float32: 0, types.Int32: 1, types.Uint32: 2}[kind]
}

// TableSize is the length of an array that is looked up in by shuffling it.
const TableSize = 16

// A Machine lowers the operations of one kernel. Those that return an operand leave their arguments
// as they were, and only Move and Advance write to a register that exists already.
type Machine interface {
	Scalars
	Vectors
	Masks
	Memory

	// Move copies to a register from another of its class, a slot or an immediate, or to memory from a register.
	Move(from, to Operand)
	// Finish returns the text of the function.
	Finish(name string, argumentBytes int) string
}

// Scalars are 64-bit integers, in registers or immediate.
type Scalars interface {
	// Scalar takes a register for the b of Min and Max, and an immediate for a shift's. Address adds.
	Scalar(op Op, a, b Operand) Operand
	// Address returns base + index·scale + offset, which need not be a pointer.
	Address(at Operand) Operand
	// Advance adds a constant to a loop's index.
	Advance(index Operand, step int)

	Jump(label string)
	// JumpIf compares the register a with b.
	JumpIf(a Operand, relation token.Token, b Operand, label string)
	// JumpIfFlag jumps if the bool in memory has the given value.
	JumpIfFlag(at Operand, value bool, label string)
}

// Vectors hold a Float32, an Int32 or a Uint32 in each lane. One that is an argument may be in a
// register or in memory.
type Vectors interface {
	Constant(bits uint32) Operand
	// LaneNumbers returns 0, 1, 2 and so on.
	LaneNumbers() Operand
	// Spread copies the low half of a scalar register to every lane.
	Spread(scalar Operand) Operand
	// Load returns a vector in a register.
	Load(v Operand) Operand

	Unary(op Op, v Operand) Operand
	// Binary returns a op b. A shift's b may be immediate.
	Binary(op Op, kind types.BasicKind, a, b Operand) Operand
	// Mix is lanes.Mix.
	Mix(a, b, weight Operand) Operand
	// PackColor is vecmath.PackColor, if the processor has a way of its own.
	PackColor(channels [4]Operand) (packed Operand, ok bool)
}

// Masks are registers with a truth value for each lane.
type Masks interface {
	MaskClass() Class
	FullMask(on bool) Operand
	// Compare may give anything in the lanes that are not active.
	Compare(a Operand, relation token.Token, b Operand, kind types.BasicKind) Operand
	Not(m Operand) Operand
	// Combine returns a op b, where op is And, Or or Xor.
	Combine(op Op, a, b Operand) Operand
	JumpIfNone(m Operand, label string)
	// Mark is lanes.Mark for the active lanes, given an int in memory and the first lane's bit. Marked is lanes.Marked.
	Mark(element, first Operand)
	Marked(element, first Operand) Operand
}

// Memory moves data in and out. Steps are a vector register of distances, in words of 4 bytes. A
// record is some quads of words, and in registers it is a vector for each word.
type Memory interface {
	// Element returns the place of an array's element, given its number in a scalar register.
	Element(start Operand, index *Register, size int) Operand
	LoadScalar(at Operand, kind types.BasicKind) Operand
	Prefetch(at Operand)

	// Store changes only the elements of the active lanes, but may read and write the others.
	Store(v, at Operand)
	// LookUp takes steps that are less than TableSize.
	LookUp(table, steps Operand) Operand
	Gather(start, steps Operand) Operand
	GatherRecords(start, steps Operand, quads int) []Operand
}

// ManyLanes is what a Machine must have too if its vectors have more lanes than one.
type ManyLanes interface {
	// Choose returns yes in the lanes of m, and no in the others.
	Choose(m, yes, no Operand) Operand
	// Count returns the number of lanes in m, as a scalar.
	Count(m Operand) Operand
	// MinusLater returns, in each lane, minus the number of later lanes that are in m.
	MinusLater(m Operand) Operand

	// StorePacked stores the lanes of m side by side, and may spoil the rest of a vector's length.
	StorePacked(m, v, at Operand)
	// LoadPacked deals out elements that lie side by side to the lanes of m.
	LoadPacked(m, at Operand) Operand
	// LoadNearby takes steps that are less than the number of lanes.
	LoadNearby(at, steps Operand) Operand

	LoadRecords(at Operand, stride, quads int) []Operand
	StoreRecords(words []Operand, at Operand)
}

// A SquareFinder is a Machine that has a way of its own with lanes.Square, in a slice of some length. Where
// that does not serve, it emits what gather does.
type SquareFinder interface {
	Squares(start, length, steps, row Operand, gather func() []Operand) []Operand
}

// OneLane is what it must have otherwise. Its lane loops are then ordinary loops, and it jumps on its masks.
type OneLane interface {
	// Integer converts a word to a scalar.
	Integer(word Operand, kind types.BasicKind) Operand
	// MixFour is lanes.MixFour.
	MixFour(corners [4]Operand, across, up Operand) (even, odd Operand)
}
