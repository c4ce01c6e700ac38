package arm64

import (
	"math"
	"math/bits"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// What is known of a value's range saves instructions where colours and depths become integers.

// A clamp says that a float is a rising function of Max(x, 0).
type clamp struct {
	free      ir.Operand // the same function of x itself, with no Min either
	low, high float32
}

// followClamp notes what is known of result, which is a op b.
func (m machine) followClamp(op ir.Op, a, b, result ir.Operand) {
	word, known := m.constant(b)
	by := math.Float32frombits(word)
	c, clamped := m.clamps[a.Reg]
	switch {
	case known && op == ir.Max && word == 0:
		c = clamp{a, 0, float32(math.Inf(1))}
	case !known || !clamped || !(0 < by && by <= math.MaxFloat32):
		return
	case op == ir.Min && by >= c.low:
		c.high = min(c.high, by)
	case op == ir.Mul:
		c = clamp{m.vector("fmul", c.free, b), c.low * by, c.high * by}
	case op == ir.Add:
		c = clamp{m.vector("fadd", c.free, b), c.low + by, c.high + by}
	default:
		return
	}
	m.clamps[result.Reg] = c
}

// toInt leaves out a clamp from zero, since the unsigned conversion turns NaN and all that is
// negative into 0 anyway.
func (m machine) toInt(v ir.Operand) ir.Operand {
	if c, ok := m.clamps[v.Reg]; ok && c.low < 1 && c.high < 1<<31 {
		return m.vector("umin", m.vector("fcvtzu", c.free), m.Constant(uint32(c.high)))
	}
	return m.vector("fcvtzs", v)
}

// width returns how many of an integer's low bits may be set.
func (m machine) width(v ir.Operand) int {
	if word, ok := m.constant(v); ok {
		return bits.Len32(word)
	}
	switch in := m.origins[v.Reg]; in.Op {
	case "and", "umin":
		return min(m.width(in.Args[0]), m.width(in.Args[1]))
	case "ushr":
		return 32 - in.Args[1].Offset
	case "sli":
		return min(m.width(in.Args[1])+in.Args[2].Offset, 32)
	}
	return 32
}

// or shifts and inserts in one step, if a lies wholly below what is shifted.
func (m machine) or(a, b ir.Operand) ir.Operand {
	if shifted := m.madeBy(b, "shl"); shifted != nil && m.width(a) <= shifted[1].Offset {
		return m.vector("sli", a, shifted[0], shifted[1])
	}
	return m.vector("orr", a, b)
}
