package golang

import (
	"go/types"
	"math"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// Go compiles each of vecmath.Min and Max to a jump. Most numbers that are clamped are in range already,
// and one test of an integer can show that.

// A clamp is how a register was made: by limiting a number to constants. high is 0 if there is no upper limit yet.
type clamp struct {
	number    ir.Operand
	low, high float32
}

func constantOf(o ir.Operand) (x float32, ok bool) {
	return math.Float32frombits(uint32(o.Offset)), o.Name == constant
}

func (m machine) number(x float32) ir.Operand { return m.Constant(math.Float32bits(x)) }

// unless returns what slow does if a condition fails, and otherwise fast.
func (m machine) unless(condition string, tested, fast ir.Operand, slow func() ir.Operand) ir.Operand {
	result, done := ir.NewRegister(ir.VectorClass), m.NewLabel()
	m.Move(fast, result)
	m.jumpIf(condition, done, tested)
	m.Move(slow(), result)
	m.Place(done)
	return result
}

func (m machine) max(a, b ir.Operand) ir.Operand {
	result := m.word("f:vecmath.Max($f, $f)", a, b)
	if low, ok := constantOf(b); ok && low <= 0 {
		m.clamps[result.Reg] = clamp{number: m.Load(a), low: low}
	}
	return result
}

func (m machine) min(a, b ir.Operand) ir.Operand {
	c, limited := m.clamps[a.Reg]
	high, ok := constantOf(b)
	if !limited || c.high != 0 || !ok || !(high > 0) {
		return m.word("f:vecmath.Min($f, $f)", a, b)
	}
	c.high = high
	// Positive numbers are in the order of their bits, and all others come after them.
	result := m.unless("$u <= "+literal(uint32(b.Offset), unsigned), c.number, c.number, func() ir.Operand { return m.slowly(c) })
	m.clamps[result.Reg] = c
	return result
}

func (m machine) slowly(c clamp) ir.Operand {
	return m.word("f:vecmath.Min(vecmath.Max($f, $f), $f)", c.number, m.number(c.low), m.number(c.high))
}

// toInt converts a clamped number first, to 64 bits. Processors differ on what an overflow or a NaN gives
// there, but it is always 0 or one of the ends of the range.
func (m machine) toInt(v ir.Operand) ir.Operand {
	c := m.clamps[v.Reg]
	if c.high < 1 || c.high > 1<<30 {
		return m.word("i:int32($f)", v)
	}
	whole := m.scalar("n:int($f)", c.number)
	return m.unless("uint($n-1) < "+literal(uint32(c.high-1), unsigned), whole, m.Spread(whole), func() ir.Operand {
		return m.word("i:int32($f)", m.slowly(c))
	})
}

// PackColor does the same, with one test for all four channels. Of a NaN, 0 is what it wants.
func (m machine) PackColor(channels [4]ir.Operand) (ir.Operand, bool) {
	pack := func(limit func(ir.Operand) ir.Operand) (packed, all ir.Operand) {
		packed, all = ir.Immediate(0), ir.Immediate(0)
		for i, c := range channels {
			scaled := m.Binary(ir.Add, types.Float32, m.Binary(ir.Mul, types.Float32, limit(c), m.number(255)), m.number(0.5))
			whole := m.scalar("n:int($f)", scaled)
			packed, all = m.scalar("n:($n|$n<<$n)", packed, whole, ir.Immediate(8*i)), m.Scalar(ir.Or, all, whole)
		}
		return m.Spread(packed), all
	}
	packed, all := pack(m.Load)
	return m.unless("uint($n) < 256", all, packed, func() ir.Operand {
		packed, _ := pack(func(c ir.Operand) ir.Operand { return m.slowly(clamp{c, 0, 1}) })
		return packed
	}), true
}
