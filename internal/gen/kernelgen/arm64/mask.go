package arm64

import (
	"go/token"
	"go/types"
	"math/bits"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// A mask is a vector whose lanes are all ones or all zeros.

const ones = 0xFFFFFFFF

func (m machine) MaskClass() ir.Class { return ir.VectorClass }

func (m machine) FullMask(on bool) ir.Operand {
	return m.Load(m.Constant(map[bool]uint32{true: ones}[on]))
}

// comparisons spells each relation for a float32, an int32 and a uint32.
var comparisons = map[token.Token][3]string{
	token.EQL: {"fcmeq", "cmeq", "cmeq"},
	token.GTR: {"fcmgt", "cmgt", "cmhi"},
	token.GEQ: {"fcmge", "cmge", "cmhs"},
}

func (m machine) Compare(a ir.Operand, relation token.Token, b ir.Operand, kind types.BasicKind) ir.Operand {
	switch {
	case relation == token.NEQ && kind != types.Float32 && m.is(b, 0):
		if both := m.madeBy(a, "and"); both != nil {
			return m.vector("cmtst", both[0], both[1])
		}
		a = m.Load(a)
		return m.vector("cmtst", a, a)
	case relation == token.NEQ:
		return m.Not(m.Compare(a, token.EQL, b, kind))
	case relation == token.LSS:
		return m.Compare(b, token.GTR, a, kind)
	case relation == token.LEQ:
		return m.Compare(b, token.GEQ, a, kind)
	}
	return m.vector(comparisons[relation][ir.Column(kind)], a, b)
}

func (m machine) Not(mask ir.Operand) ir.Operand {
	if inverse := m.madeBy(mask, "mvn"); inverse != nil {
		return inverse[0]
	}
	return m.vector("mvn", mask)
}

func (m machine) Combine(op ir.Op, a, b ir.Operand) ir.Operand {
	if m.madeBy(a, "mvn") != nil {
		a, b = b, a
	}
	if inverse := m.madeBy(b, "mvn"); inverse != nil && op != ir.Xor {
		return m.vector(map[ir.Op]string{ir.And: "bic", ir.Or: "orn"}[op], a, inverse[0])
	}
	return m.Binary(op, types.Uint32, a, b)
}

func (m machine) Choose(mask, yes, no ir.Operand) ir.Operand {
	if inverse := m.madeBy(mask, "mvn"); inverse != nil {
		mask, yes, no = inverse[0], no, yes
	}
	switch {
	case m.is(no, 0):
		return m.vector("and", yes, mask)
	case m.is(yes, 0):
		return m.vector("bic", no, mask)
	}
	return m.vector("select", mask, yes, no)
}

// JumpIfNone is left as one instruction until the loop has been paired: see testMasks.
func (m machine) JumpIfNone(mask ir.Operand, label string) {
	m.Emit("none", ir.Branches, mask, ir.Operand{Name: label})
}

// testMasks folds each mask that is jumped on into 64 bits, which a scalar can hold.
func (m machine) testMasks() {
	m.Rewrite(func(_ int, in ir.Instruction) {
		if mask := in.Args[0]; in.Op == "none" {
			in.Op, in.Args[0] = "CBZ", m.scalar("umov.d", m.vector("umaxp", mask, mask))
		}
		m.Keep(in)
	})
}

// summary adds up a weight for each lane of a mask. The low half of the sum is the offset of the
// mask's row in a table of vectors, and the high half is the number of its lanes.
func (m machine) summary(mask ir.Operand, half int) ir.Operand {
	weights := m.Pool.Words(m.Lanes, func(lane int) uint32 { return 16<<lane | 1<<16 })
	return m.scalar("umov.h", m.vector("addv", m.vector("and", mask, weights)), ir.Immediate(half))
}

// byMask returns a vector out of a table with one for every mask.
func (m machine) byMask(mask ir.Operand, word func(mask, lane int) uint32) ir.Operand {
	table := m.Pool.Words(m.Lanes<<m.Lanes, func(i int) uint32 { return word(i/m.Lanes, i%m.Lanes) })
	return m.Load(m.Element(table, m.summary(mask, 0).Reg, 1))
}

func (m machine) Mark(element, first ir.Operand) {
	marks := ir.Immediate(1<<m.Lanes - 1)
	if m.Active.Reg != nil {
		marks = m.scalar("umov.h", m.vector("addv", m.vector("and", m.Active, m.laneBits())), ir.Immediate(0))
	}
	marks = m.Scalar(ir.ShiftLeft, marks, first)
	all := m.LoadScalar(element, types.Int)
	m.Emit("ORR", ir.Updates, marks, all) // in place, so that the load is not hoisted
	m.Move(all, element)
}

func (m machine) Marked(element, first ir.Operand) ir.Operand {
	return m.vector("cmtst", m.Spread(m.Scalar(ir.ShiftRight, m.LoadScalar(element, types.Int), first)), m.laneBits())
}

func (m machine) laneBits() ir.Operand {
	return m.Load(m.Pool.Words(m.Lanes, func(lane int) uint32 { return 1 << lane }))
}

func (m machine) Count(mask ir.Operand) ir.Operand { return m.summary(mask, 1) }

func (m machine) MinusLater(mask ir.Operand) ir.Operand {
	return m.byMask(mask, func(mask, lane int) uint32 { return uint32(-bits.OnesCount(uint(mask >> (lane + 1)))) })
}
