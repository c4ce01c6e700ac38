package amd64

import (
	"go/types"
	"math"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

func (m machine) Constant(bits uint32) ir.Operand {
	if m.wide() {
		o := m.Pool.Words(1, func(int) uint32 { return bits })
		o.Broadcast = true
		return o
	}
	return m.Pool.Words(m.Lanes, func(int) uint32 { return bits })
}

func (m machine) LaneNumbers() ir.Operand {
	return m.Pool.Words(m.Lanes, func(i int) uint32 { return uint32(i) })
}

func (m machine) vector(op string, args ...ir.Operand) ir.Operand {
	return m.Define(ir.VectorClass, op, args...)
}

// low returns the first 16 bytes of a vector register.
func low(v ir.Operand) ir.Operand { return ir.Operand{Reg: v.Reg, View: "X"} }

func (m machine) Load(v ir.Operand) ir.Operand {
	switch {
	case v.Broadcast:
		return m.vector("VBROADCASTSS", v)
	case v.InMemory():
		return m.vector("VMOVUPS", v)
	}
	return v
}

// source prepares the one operand of an instruction that may be in memory.
func (m machine) source(op string, v ir.Operand) (string, ir.Operand) {
	switch {
	case v.Broadcast && m.wide():
		return op + ".BCST", v
	case v.Broadcast:
		return op, m.Load(v)
	}
	return op, v
}

func (m machine) Spread(scalar ir.Operand) ir.Operand {
	if m.wide() {
		return m.vector("VPBROADCASTD", scalar)
	}
	first := low(ir.NewRegister(ir.VectorClass))
	m.Emit("VMOVD", ir.Defines, scalar, first)
	return m.vector("VPBROADCASTD", first)
}

func (m machine) Unary(op ir.Op, v ir.Operand) ir.Operand {
	const nearest, down = 8, 9 // both with no exception for an inexact result
	v = m.Load(v)
	switch op {
	case ir.Round:
		return m.vector(m.pick("VRNDSCALEPS", "VROUNDPS"), ir.Immediate(nearest), v)
	case ir.Floor:
		return m.vector(m.pick("VRNDSCALEPS", "VROUNDPS"), ir.Immediate(down), v)
	case ir.OddBytes:
		return m.vector("VPSRLW", ir.Immediate(8), v)
	case ir.Over255: // (x + 128)·257 / 2¹⁶
		return m.binary("VPMULHUW", m.binary("VPADDD", v, m.Constant(0x00800080)), m.Load(m.Constant(0x01010101)))
	}
	return m.vector(map[ir.Op]string{ir.Sqrt: "VSQRTPS", ir.ToFloat: "VCVTDQ2PS", ir.ToInt: "VCVTTPS2DQ"}[op], v)
}

// binaryOps spells each operation for a float32, an int32 and a uint32. A shift lacks its last
// letters: D for a constant count, and VD for a vector of counts.
var binaryOps = map[ir.Op][3]string{
	ir.Add:        {"VADDPS", "VPADDD", "VPADDD"},
	ir.Sub:        {"VSUBPS", "VPSUBD", "VPSUBD"},
	ir.Mul:        {"VMULPS", "VPMULLD", "VPMULLD"},
	ir.Div:        {"VDIVPS"},
	ir.And:        {"VANDPS", "VANDPS", "VANDPS"},
	ir.Or:         {"VORPS", "VORPS", "VORPS"},
	ir.Xor:        {"VXORPS", "VXORPS", "VXORPS"},
	ir.AndNot:     {"VANDNPS", "VANDNPS", "VANDNPS"},
	ir.ShiftLeft:  {"", "VPSLL", "VPSLL"},
	ir.ShiftRight: {"", "VPSRA", "VPSRL"},
	ir.Min:        {"VMINPS", "VPMINSD", "VPMINUD"},
	ir.AddBytes:   {"", "", "VPADDUSB"},
	ir.Max:        {"VMAXPS", "VPMAXSD", "VPMAXUD"},
}

func (m machine) Binary(op ir.Op, kind types.BasicKind, a, b ir.Operand) ir.Operand {
	name := binaryOps[op][ir.Column(kind)]
	switch {
	case b == m.Constant(0) && kind != types.Float32 && (op == ir.Add || op == ir.Sub):
		return m.Load(a)
	case b.IsImmediate():
		return m.vector(name+"D", b, m.Load(a))
	case op == ir.ShiftLeft || op == ir.ShiftRight:
		name += "VD"
	case op == ir.AddBytes: // which takes no broadcast
		b = m.Load(b)
	case op == ir.AndNot: // the instruction inverts its first argument
		a, b = b, a
	}
	return m.binary(name, a, b)
}

var commutative = map[string]bool{
	"VADDPS": true, "VMULPS": true, "VPADDD": true, "VPMULLD": true, "VANDPS": true, "VORPS": true, "VXORPS": true,
	"VPMINSD": true, "VPMAXSD": true, "VPMINUD": true, "VPMAXUD": true, "VPCMPEQD": true,
}

// binary returns a op b.
func (m machine) binary(op string, a, b ir.Operand) ir.Operand {
	if a.InMemory() && !b.InMemory() && commutative[op] {
		a, b = b, a
	}
	a = m.Load(a)
	op, b = m.source(op, b)
	return m.vector(op, b, a)
}

func (m machine) Mix(a, b, weight ir.Operand) ir.Operand {
	a = m.Load(a)
	twice := m.binary("VPSHUFB", weight, m.Pool.Words(m.Lanes, func(i int) uint32 { return 0x01000100 + 0x04040404*uint32(i%4) }))
	factors := m.binary("VPMULLW", twice, m.Load(m.Constant(ir.MixScale)))
	return m.binary("VPADDW", a, m.binary("VPMULHRSW", m.binary("VPSUBW", a, b), factors))
}

// PackColor needs no lower limit: the packing makes 0 of what is negative, as a converted NaN is.
func (m machine) PackColor(channels [4]ir.Operand) (ir.Operand, bool) {
	constant := func(x float32) ir.Operand { return m.Constant(math.Float32bits(x)) }
	for i, c := range channels {
		limited := m.binary("VMINPS", constant(1), c)
		channels[i] = m.Unary(ir.ToInt, m.binary("VADDPS", m.binary("VMULPS", limited, constant(255)), constant(0.5)))
	}
	bytes := m.binary("VPACKUSWB", m.binary("VPACKSSDW", channels[0], channels[1]), m.binary("VPACKSSDW", channels[2], channels[3]))
	return m.binary("VPSHUFB", bytes, m.Pool.Words(m.Lanes, func(i int) uint32 { return 0x0C080400 + 0x01010101*uint32(i%4) })), true
}
