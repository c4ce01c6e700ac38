package ir

import (
	"fmt"
	"maps"
	"slices"
)

// A Builder collects the instructions of one kernel.
type Builder struct {
	Target
	Pool   *Pool
	Code   []Instruction
	Frame  int     // bytes of scratch memory
	Active Operand // the mask of the lanes that stores apply to; no register means all
	Index  Operand // of the lane loop that is being translated, if any

	labels    int
	overLanes map[string]bool  // the labels that are in a lane loop, or at its top
	known     map[memo]Operand // results that were computed on every way to this point
}

type memo struct {
	what string
	from Operand
}

// NewBuilder starts a kernel, whose constants go into a pool.
func NewBuilder(t Target, pool *Pool) *Builder {
	return &Builder{Target: t, Pool: pool, overLanes: map[string]bool{}, known: map[memo]Operand{}}
}

// Emit appends an instruction.
func (b *Builder) Emit(op string, role Role, args ...Operand) {
	b.Code = append(b.Code, Instruction{Op: op, Role: role, Args: slices.Clone(args)})
}

// Define emits an instruction that writes a new register, and returns that.
func (b *Builder) Define(c Class, op string, args ...Operand) Operand {
	result := NewRegister(c)
	b.Emit(op, Defines, append(slices.Clip(args), result)...)
	return result
}

// Once returns what compute returned before for the same input, if that is still at hand.
func (b *Builder) Once(what string, from Operand, compute func() Operand) Operand {
	if _, ok := b.known[memo{what, from}]; !ok {
		result := compute()
		b.known[memo{what, from}] = result
	}
	return b.known[memo{what, from}]
}

// Aside returns the instructions that body emits, for the caller to place or discard.
func (b *Builder) Aside(body func()) []Instruction {
	outer, known := b.Code, b.known
	b.Code, b.known = nil, maps.Clone(known)
	body()
	inner := b.Code
	b.Code, b.known = outer, known
	return inner
}

// Rewrite replaces each instruction with what change emits.
func (b *Builder) Rewrite(change func(i int, in Instruction)) {
	code := b.Code
	b.Code = make([]Instruction, 0, len(code))
	for i, in := range code {
		change(i, in)
	}
}

// Keep appends an instruction as it is.
func (b *Builder) Keep(in Instruction) { b.Code = append(b.Code, in) }

// NewLabel returns a label that has no place yet.
func (b *Builder) NewLabel() string {
	b.labels++
	return fmt.Sprint("l", b.labels)
}

// Place puts a label before the next instruction.
func (b *Builder) Place(label string) {
	b.overLanes[label] = b.Index.Reg != nil
	b.Emit("", Labels, Operand{Name: label})
}

// Slot reserves scratch memory for one register.
func (b *Builder) Slot() Operand {
	b.Frame += b.SlotSize
	return Operand{Area: Scratch, Offset: b.Frame - b.SlotSize}
}
