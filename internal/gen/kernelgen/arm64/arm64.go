// Package arm64 lowers kernels to NEON.
//
// An instruction whose name is in capitals is left to Go's assembler. That lacks most of NEON, so
// those in small letters are encoded here, and written as a WORD with Arm's syntax beside it.
package arm64

import "github.com/limn/limn/internal/gen/kernelgen/ir"

// NEON is the instruction set.
var NEON = ir.Target{Name: "NEON", Arch: "arm64", Lanes: 4, SlotSize: 16, LongBranch: 30, ShortLoop: 60, New: newMachine}

type machine struct {
	*ir.Builder
	constants map[ir.Operand]uint32           // by their place in the pool
	origins   map[*ir.Register]ir.Instruction // of the registers that are written once
	quiet     map[*ir.Register]bool           // the vectors that hold no signalling NaN
	clamps    map[*ir.Register]clamp
}

func newMachine(b *ir.Builder) ir.Machine {
	return machine{b, map[ir.Operand]uint32{}, map[*ir.Register]ir.Instruction{}, map[*ir.Register]bool{}, map[*ir.Register]clamp{}}
}

func (m machine) define(c ir.Class, op string, args ...ir.Operand) ir.Operand {
	result := m.Define(c, op, args...)
	m.origins[result.Reg] = m.Code[len(m.Code)-1]
	return result
}

// madeBy returns the sources of the instruction that wrote v, if that is an op.
func (m machine) madeBy(v ir.Operand, op string) []ir.Operand {
	if in := m.origins[v.Reg]; in.Op == op {
		return in.Sources()
	}
	return nil
}

func (m machine) Move(from, to ir.Operand) {
	op, role, register := "MOVD", ir.Moves, to.Reg
	if to.InMemory() {
		role, register = ir.Stores, from.Reg
	}
	if register.Class == ir.VectorClass {
		if op = "mov"; from.InMemory() || to.InMemory() {
			op = "FMOVQ"
		}
	}
	m.Emit(op, role, from, to)
}

func (m machine) Finish(name string, argumentBytes int) string {
	m.testMasks()
	m.Prune()
	m.Reuse()
	m.Hoist()
	m.mergeBroadcasts()
	m.fuse()
	m.formAddresses()
	m.Reuse()
	m.Hoist()
	m.Prune()
	m.shortenGathers()
	m.tie()

	file := ir.RegisterFile{Linger: 6, Reload: func(ir.Operand) bool { return true }, BranchOdds: 0.5}
	file.Size[ir.ScalarClass], file.Size[ir.VectorClass] = len(scalarRegisters), 32
	m.Allocate(m, file)
	return m.text(name, argumentBytes)
}
