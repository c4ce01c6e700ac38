package amd64

import (
	"go/token"
	"go/types"
	"math/bits"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

var (
	floatPredicates = map[token.Token]int{token.EQL: 0, token.LSS: 17, token.LEQ: 18, token.NEQ: 4, token.GEQ: 29, token.GTR: 30}
	intPredicates   = map[token.Token]int{token.EQL: 0, token.LSS: 1, token.LEQ: 2, token.NEQ: 4, token.GEQ: 5, token.GTR: 6}
)

func (m machine) Compare(a ir.Operand, relation token.Token, b ir.Operand, kind types.BasicKind) ir.Operand {
	if kind == types.Float32 || m.wide() {
		name, predicate := "VCMPPS", ir.Immediate(floatPredicates[relation])
		if kind != types.Float32 {
			name, predicate = map[types.BasicKind]string{types.Int32: "VPCMPD", types.Uint32: "VPCMPUD"}[kind], ir.Immediate(intPredicates[relation])
		}
		a = m.Load(a)
		name, b = m.source(name, b)
		if !m.wide() || m.Active.Reg == nil {
			return m.Define(m.MaskClass(), name, predicate, b, a)
		}
		// What the idle lanes get does not matter, and to clear them here saves a step later.
		mask := m.Define(ir.MaskClass, name, predicate, b, a, m.Active)
		mask.Reg.Within = m.Active.Reg
		return mask
	}
	// AVX2 compares integers only for equality and, signed, for greater.
	switch {
	case relation == token.LSS && kind == types.Int32 && b == m.Constant(0):
		return m.Load(a) // Only the top bit of a lane's mask counts.
	case relation == token.EQL:
		return m.binary("VPCMPEQD", a, b)
	case relation == token.NEQ:
		return m.Not(m.binary("VPCMPEQD", a, b))
	case relation == token.LSS:
		return m.Compare(b, token.GTR, a, kind)
	case relation == token.GEQ:
		return m.Compare(b, token.LEQ, a, kind)
	case relation == token.GTR && kind == types.Int32:
		return m.binary("VPCMPGTD", a, b)
	case relation == token.GTR:
		return m.Not(m.Compare(a, token.LEQ, b, kind))
	case kind == types.Int32:
		return m.Not(m.binary("VPCMPGTD", a, b))
	}
	return m.binary("VPCMPEQD", m.binary("VPMINUD", a, b), a)
}

func (m machine) MaskClass() ir.Class {
	if m.wide() {
		return ir.MaskClass
	}
	return ir.VectorClass
}

func (m machine) Not(mask ir.Operand) ir.Operand {
	if m.wide() {
		return m.Define(ir.MaskClass, "KNOTW", mask)
	}
	inverse := m.binary("VXORPS", mask, m.Constant(0xFFFFFFFF))
	m.inverses[inverse.Reg] = mask
	return inverse
}

func (m machine) Combine(op ir.Op, a, b ir.Operand) ir.Operand {
	if op == ir.And && b.Reg.Within == a.Reg {
		return b
	}
	for _, sides := range [...][2]ir.Operand{{a, b}, {b, a}} {
		if original, ok := m.inverses[sides[0].Reg]; ok && op == ir.And {
			return m.binary("VANDNPS", original, sides[1])
		}
	}
	name := map[ir.Op]string{ir.And: "AND", ir.Or: "OR", ir.Xor: "XOR"}[op]
	return m.Define(m.MaskClass(), m.pick("K"+name+"W", "V"+name+"PS"), a, b)
}

func (m machine) FullMask(on bool) ir.Operand {
	spare := ir.Operand{Name: "K0"}
	switch {
	case m.wide() && on:
		return m.Define(ir.MaskClass, "KXNORW", spare, spare)
	case m.wide():
		return m.Define(ir.MaskClass, "KXORW", spare, spare)
	case on:
		return m.Load(m.Constant(0xFFFFFFFF))
	}
	return m.Load(m.Constant(0))
}

func (m machine) Choose(mask, yes, no ir.Operand) ir.Operand {
	no = m.Load(no)
	op, yes := m.source(m.pick("VBLENDMPS", "VBLENDVPS"), yes)
	if m.wide() {
		return m.vector(op, yes, no, mask)
	}
	return m.vector(op, mask, yes, no)
}

func (m machine) JumpIfNone(mask ir.Operand, label string) {
	m.Emit(m.pick("KORTESTW", "VTESTPS"), ir.Compares, mask, mask)
	m.Emit("JEQ", ir.Branches, ir.Operand{Name: label})
}

// bits returns a mask as a scalar.
func (m machine) bits(mask ir.Operand) ir.Operand {
	return m.Once("bits", mask, func() ir.Operand { return m.Define(ir.ScalarClass, m.pick("KMOVW", "VMOVMSKPS"), mask) })
}

// marks returns the byte of an int in which a bit is the first.
func (m machine) marks(element, first ir.Operand) ir.Operand {
	if first.IsImmediate() {
		return element.Plus(first.Offset / 8)
	}
	start := ir.At(m.Address(element))
	start.Indexed = true
	return m.Element(start, m.Scalar(ir.ShiftRight, first, ir.Immediate(3)).Reg, 1)
}

func (m machine) Mark(element, first ir.Operand) {
	mask := m.Active
	if mask.Reg == nil {
		mask = m.FullMask(true)
	}
	if !m.wide() {
		mask = m.bits(mask)
	}
	m.Emit(m.pick("KMOVW", "MOVB"), ir.Stores, mask, m.marks(element, first))
}

func (m machine) Marked(element, first ir.Operand) ir.Operand {
	if m.wide() {
		return m.Define(ir.MaskClass, "KMOVW", m.marks(element, first))
	}
	toTop := m.Pool.Words(m.Lanes, func(lane int) uint32 { return uint32(31 - lane) })
	return m.binary("VPSLLVD", m.vector("VPBROADCASTB", m.marks(element, first)), toTop)
}

func (m machine) Count(mask ir.Operand) ir.Operand {
	return m.Define(ir.ScalarClass, "POPCNTL", m.bits(mask))
}

func (m machine) MinusLater(mask ir.Operand) ir.Operand {
	if !m.wide() {
		var table []byte
		for set := range uint(1 << m.Lanes) {
			for lane := range m.Lanes {
				table = append(table, byte(-bits.OnesCount(set>>(lane+1))))
			}
		}
		return m.vector("VPMOVSXBD", m.Element(ir.At(m.Address(m.Pool.Bytes(table))), m.bits(mask).Reg, m.Lanes))
	}
	// later moves each lane down by some steps, and fills the top with zeros.
	later := func(v ir.Operand, steps int) ir.Operand {
		return m.vector("VALIGND", ir.Immediate(steps), v, m.Load(m.Constant(0)))
	}
	sum := later(m.vector("VPMOVM2D", mask), 1)
	for steps := 1; steps < m.Lanes; steps *= 2 {
		sum = m.binary("VPADDD", sum, later(sum, steps))
	}
	return sum
}
