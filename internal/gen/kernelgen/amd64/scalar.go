package amd64

import (
	"go/token"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

var (
	scalarOps = map[ir.Op]string{
		ir.Sub: "SUBQ", ir.Mul: "IMULQ", ir.And: "ANDQ", ir.Or: "ORQ", ir.ShiftLeft: "SHLQ", ir.ShiftRight: "SARQ",
		ir.Min: "CMOVQGT", ir.Max: "CMOVQLT",
	}
	scalarLoads = map[types.BasicKind]string{
		types.Int: "MOVQ", types.Int32: "MOVLQSX", types.Uint32: "MOVL", types.Uint16: "MOVWQZX", types.Uint8: "MOVBQZX",
	}
	jumps = map[token.Token]string{
		token.EQL: "JEQ", token.NEQ: "JNE", token.LSS: "JLT", token.GEQ: "JGE", token.GTR: "JGT", token.LEQ: "JLE",
	}
)

func (m machine) Scalar(op ir.Op, a, b ir.Operand) ir.Operand {
	result := ir.NewRegister(ir.ScalarClass)
	m.Move(a, result)
	if op == ir.Min || op == ir.Max {
		m.Emit("CMPQ", ir.Compares, result, b)
	}
	m.Emit(scalarOps[op], ir.Updates, b, result)
	return result
}

func (m machine) Address(at ir.Operand) ir.Operand { return m.Define(ir.ScalarClass, "LEAQ", at) }

func (m machine) Advance(index ir.Operand, step int) {
	m.Emit("ADDQ", ir.Updates, ir.Immediate(step), index)
}

func (m machine) Jump(label string) { m.Emit("JMP", ir.Jumps, ir.Operand{Name: label}) }

func (m machine) JumpIf(a ir.Operand, relation token.Token, b ir.Operand, label string) {
	m.Emit("CMPQ", ir.Compares, a, b)
	m.Emit(jumps[relation], ir.Branches, ir.Operand{Name: label})
}

func (m machine) JumpIfFlag(at ir.Operand, value bool, label string) {
	m.Emit("CMPB", ir.Compares, at, ir.Immediate(0))
	m.Emit(map[bool]string{true: "JNE", false: "JEQ"}[value], ir.Branches, ir.Operand{Name: label})
}

func (m machine) Element(start ir.Operand, index *ir.Register, size int) ir.Operand {
	start.Index, start.Scale = index, size
	if size > 8 || size&(size-1) != 0 {
		start.Index, start.Scale = m.Define(ir.ScalarClass, "IMUL3Q", ir.Immediate(size), ir.Operand{Reg: index}).Reg, 1
	}
	return start
}

func (m machine) LoadScalar(at ir.Operand, kind types.BasicKind) ir.Operand {
	return m.Define(ir.ScalarClass, scalarLoads[kind], at)
}

func (m machine) Prefetch(at ir.Operand) { m.Emit("PREFETCHT0", ir.Acts, at) }
