package ir

import "slices"

// A Class is a kind of register.
type Class uint8

// A target with no mask registers keeps its masks in vectors.
const (
	ScalarClass Class = iota
	VectorClass
	MaskClass
)

// A Register is virtual until Allocate gives it a number.
type Register struct {
	Class    Class
	Number   int
	Within   *Register // a mask that this one has no lane outside of
	Consumed bool      // the instruction that reads it also destroys it
	Pointer  bool      // it is a Go pointer: if any of what it points to can be read, all can

	temporary bool // it carries a spilled value to or from one instruction
	lingers   bool // it carries one to a few
}

// An Area is what an operand's offset counts from.
type Area uint8

// An operand in any area but the first is in memory.
const (
	Nowhere   Area = iota
	Pointed        // from Base + Index·Scale
	Arguments      // from the start of the function's arguments
	Constants      // from the start of the pool
	Scratch        // from the start of the function's frame
)

// An Operand is a register, a place in memory, an immediate number or a label.
type Operand struct {
	Reg  *Register
	View string // the part of the register that is meant, as the target spells it

	Area        Area
	Base, Index *Register
	Scale       int
	Offset      int  // or the value of an immediate
	Broadcast   bool // one element, which stands for a whole vector
	Indexed     bool // part of an element, which is all that a kernel can store to

	Name string // of an argument or a label
}

// NewRegister returns a register that nothing else uses.
func NewRegister(c Class) Operand { return Operand{Reg: &Register{Class: c}} }

// Immediate returns a number as an operand.
func Immediate(n int) Operand { return Operand{Offset: n} }

// At returns the memory that a scalar register points to.
func At(pointer Operand) Operand { return Operand{Area: Pointed, Base: pointer.Reg} }

// InMemory reports whether the operand is a place in memory.
func (o Operand) InMemory() bool { return o.Area != Nowhere }

// IsImmediate reports whether the operand is just the number in Offset.
func (o Operand) IsImmediate() bool { return o == Immediate(o.Offset) }

// Plus returns the operand with more added to its offset.
func (o Operand) Plus(offset int) Operand {
	o.Offset += offset
	return o
}

// A Role says what an instruction does with its last operand.
type Role uint8

// Only the first three write a register.
const (
	Defines  Role = iota // writes that register
	Moves                // writes the first operand to it
	Updates              // reads and writes it
	Stores               // writes that memory
	Acts                 // has an effect that no other instruction sees, as a prefetch has
	Compares             // sets the condition of the branch that follows
	Branches             // may go to that label
	Jumps                // goes to that label
	Labels               // is no instruction, but that label's place
)

// An Instruction is one of the target's, or a few that must stay together.
type Instruction struct {
	Op   string
	Role Role
	Args []Operand // in the order of Go's assembler, with the destination last

	// List is how many operands are lists of up to ListSize registers with consecutive numbers: the
	// first operands of a store, and otherwise the last, which are all written.
	List int
}

// ListSize is the most registers in a list.
const ListSize = 4

// Listed returns the operands that are in lists.
func (in Instruction) Listed() []Operand {
	if in.Role == Stores {
		return in.Args[:in.List]
	}
	return in.Args[len(in.Args)-in.List:]
}

// Results returns the operands that the instruction writes.
func (in Instruction) Results() []Operand {
	if in.Role > Updates {
		return nil
	}
	return in.Args[len(in.Args)-max(in.List, 1):]
}

// Sources returns the operands that it reads.
func (in Instruction) Sources() []Operand {
	if in.Role == Updates {
		return in.Args
	}
	return in.Args[:len(in.Args)-len(in.Results())]
}

// Writes reports whether r is one of the results.
func (in Instruction) Writes(r *Register) bool {
	return slices.ContainsFunc(in.Results(), func(a Operand) bool { return a.Reg == r })
}

// Read returns the registers that the instruction reads.
func (in Instruction) Read() []*Register { return registersIn(in.Sources()) }

func registersIn(operands []Operand) (list []*Register) {
	for _, a := range operands {
		for _, r := range [...]*Register{a.Reg, a.Base, a.Index} {
			if r != nil {
				list = append(list, r)
			}
		}
	}
	return list
}

// Memory returns the operand that is in memory, if there is one.
func (in Instruction) Memory() *Operand {
	if i := slices.IndexFunc(in.Args, Operand.InMemory); i >= 0 {
		return &in.Args[i]
	}
	return nil
}

// Last returns the destination.
func (in Instruction) Last() Operand { return in.Args[len(in.Args)-1] }

// Copies reports whether the instruction only moves one register to another.
func (in Instruction) Copies() bool { return in.Role == Moves && in.Args[0].Reg != nil }

// target returns the label that the instruction may go to, if any.
func (in Instruction) target() string {
	if in.Role == Branches || in.Role == Jumps {
		return in.Last().Name
	}
	return ""
}

// replace changes the instruction in place.
func (in Instruction) replace(old, with *Register) {
	for i := range in.Args {
		for _, field := range [...]**Register{&in.Args[i].Reg, &in.Args[i].Base, &in.Args[i].Index} {
			if *field == old {
				*field = with
			}
		}
	}
}
