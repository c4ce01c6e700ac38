package arm64

import (
	"fmt"
	"go/token"
	"go/types"
	"math/bits"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

var (
	scalarOps = map[ir.Op]string{
		ir.Sub: "SUB", ir.Mul: "MUL", ir.And: "AND", ir.Or: "ORR", ir.ShiftLeft: "LSL", ir.ShiftRight: "ASR",
		ir.Min: "MIN", ir.Max: "MAX",
	}
	scalarLoads = map[types.BasicKind]string{
		types.Int: "MOVD", types.Int32: "MOVW", types.Uint32: "MOVWU", types.Uint16: "MOVHU", types.Uint8: "MOVBU",
	}
	branches = map[token.Token]string{
		token.EQL: "BEQ", token.NEQ: "BNE", token.LSS: "BLT", token.GEQ: "BGE", token.GTR: "BGT", token.LEQ: "BLE",
	}
)

func (m machine) scalar(op string, args ...ir.Operand) ir.Operand {
	return m.define(ir.ScalarClass, op, args...)
}

// inRegister loads a scalar that is immediate.
func (m machine) inRegister(s ir.Operand) ir.Operand {
	if s.IsImmediate() {
		return m.scalar("MOVD", s)
	}
	return s
}

// log2 returns the power of two that n is, if it is one.
func log2(n int) (int, bool) { return bits.TrailingZeros(uint(n)), n > 0 && n&(n-1) == 0 }

func (m machine) Scalar(op ir.Op, a, b ir.Operand) ir.Operand {
	if shift, ok := log2(b.Offset); ok && op == ir.Mul {
		op, b = ir.ShiftLeft, ir.Immediate(shift)
	}
	if op == ir.Mul {
		b = m.inRegister(b)
	}
	return m.scalar(scalarOps[op], b, m.inRegister(a))
}

func (m machine) Address(at ir.Operand) ir.Operand {
	sum := ir.Operand{Reg: at.Base}
	if at.Index != nil {
		sum = m.plusScaled(sum, ir.Operand{Reg: at.Index}, at.Scale)
	}
	return m.plus(sum, at.Offset)
}

func (m machine) plus(s ir.Operand, n int) ir.Operand {
	if n == 0 {
		return s
	}
	return m.scalar("ADD", ir.Immediate(n), s)
}

// plusScaled returns s + index·scale.
func (m machine) plusScaled(s, index ir.Operand, scale int) ir.Operand {
	shift, ok := log2(scale)
	if !ok {
		return m.scalar("MADD", m.inRegister(ir.Immediate(scale)), s, index)
	}
	if shift > 0 {
		index.View = fmt.Sprint("<<", shift)
	}
	return m.scalar("ADD", index, s)
}

func (m machine) Advance(index ir.Operand, step int) {
	m.Emit("ADD", ir.Updates, ir.Immediate(step), index)
}

func (m machine) Jump(label string) { m.Emit("B", ir.Jumps, ir.Operand{Name: label}) }

func (m machine) JumpIf(a ir.Operand, relation token.Token, b ir.Operand, label string) {
	if op := map[token.Token]string{token.EQL: "CBZ", token.NEQ: "CBNZ"}[relation]; op != "" && b == ir.Immediate(0) {
		m.Emit(op, ir.Branches, a, ir.Operand{Name: label})
		return
	}
	m.Emit("CMP", ir.Compares, b, a)
	m.Emit(branches[relation], ir.Branches, ir.Operand{Name: label})
}

func (m machine) JumpIfFlag(at ir.Operand, value bool, label string) {
	m.JumpIf(m.LoadScalar(at, types.Uint8), map[bool]token.Token{true: token.NEQ, false: token.EQL}[value], ir.Immediate(0), label)
}

// Element takes any size. formAddresses later makes of it what an instruction can hold.
func (m machine) Element(start ir.Operand, index *ir.Register, size int) ir.Operand {
	start.Index, start.Scale = index, size
	return start
}

func (m machine) LoadScalar(at ir.Operand, kind types.BasicKind) ir.Operand {
	return m.scalar(scalarLoads[kind], at)
}

func (m machine) Prefetch(at ir.Operand) { m.Emit("PRFM", ir.Acts, at, ir.Operand{Name: "PLDL1KEEP"}) }
