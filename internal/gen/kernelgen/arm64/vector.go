package arm64

import (
	"go/token"
	"go/types"
	"math"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

func (m machine) Constant(bits uint32) ir.Operand {
	at := m.Pool.Words(m.Lanes, func(int) uint32 { return bits })
	m.constants[at] = bits
	return at
}

// constant returns the bits of a vector that is known to have the same in every lane.
func (m machine) constant(v ir.Operand) (uint32, bool) {
	if at := m.madeBy(v, "FMOVQ"); at != nil {
		v = at[0]
	}
	bits, ok := m.constants[v]
	return bits, ok
}

func (m machine) is(v ir.Operand, bits uint32) bool {
	known, ok := m.constant(v)
	return ok && known == bits
}

func (m machine) LaneNumbers() ir.Operand {
	return m.Pool.Words(m.Lanes, func(i int) uint32 { return uint32(i) })
}

// vector emits an instruction that takes no operand from memory.
func (m machine) vector(op string, args ...ir.Operand) ir.Operand {
	for i, a := range args {
		args[i] = m.Load(a)
	}
	return m.define(ir.VectorClass, op, args...)
}

func (m machine) Load(v ir.Operand) ir.Operand {
	switch {
	case v.Broadcast: // LD1R does this in one step, but takes no offset
		return m.vector("dup", m.define(ir.VectorClass, "FMOVS", v), ir.Immediate(0))
	case v.InMemory():
		return m.define(ir.VectorClass, "FMOVQ", v)
	}
	return v
}

func (m machine) Spread(scalar ir.Operand) ir.Operand { return m.vector("dup.w", scalar) }

var unaryOps = map[ir.Op]string{ir.Sqrt: "fsqrt", ir.Round: "frintn", ir.Floor: "frintm", ir.ToFloat: "scvtf"}

func (m machine) Unary(op ir.Op, v ir.Operand) ir.Operand {
	switch op {
	case ir.OddBytes:
		return m.vector("ushr.8h", v, ir.Immediate(8))
	case ir.Over255:
		return m.vector("urshr.8h", m.vector("ursra.8h", v, v, ir.Immediate(8)), ir.Immediate(8))
	case ir.ToInt:
		return m.toInt(v)
	}
	return m.quieted(m.vector(unaryOps[op], v))
}

// binaryOps spells each operation for a float32, an int32 and a uint32.
var binaryOps = map[ir.Op][3]string{
	ir.Add:        {"fadd", "add", "add"},
	ir.Sub:        {"fsub", "sub", "sub"},
	ir.Mul:        {"fmul", "mul", "mul"},
	ir.Div:        {"fdiv"},
	ir.And:        {"", "and", "and"},
	ir.Xor:        {"", "eor", "eor"},
	ir.AndNot:     {"", "bic", "bic"},
	ir.ShiftLeft:  {"", "shl", "shl"},
	ir.ShiftRight: {"", "sshr", "ushr"},
	ir.Min:        {"fminnm", "smin", "umin"},
	ir.AddBytes:   {"", "", "uqadd"},
	ir.Max:        {"fmaxnm", "smax", "umax"},
}

func (m machine) Binary(op ir.Op, kind types.BasicKind, a, b ir.Operand) ir.Operand {
	name := binaryOps[op][ir.Column(kind)]
	switch {
	case kind == types.Float32:
		result := m.float(name, a, b)
		m.followClamp(op, a, b, result)
		return result
	case op == ir.Or:
		return m.or(a, b)
	case op == ir.ShiftLeft || op == ir.ShiftRight:
		return m.shift(name, a, b)
	}
	return m.vector(name, a, b)
}

func (m machine) float(op string, a, b ir.Operand) ir.Operand {
	if op == "fminnm" || op == "fmaxnm" {
		return m.limit(op, a, b)
	}
	return m.quieted(m.vector(op, a, b))
}

// quieted notes that v is the result of arithmetic, which is never a signalling NaN.
func (m machine) quieted(v ir.Operand) ir.Operand {
	m.quiet[v.Reg] = true
	return v
}

// limit returns vecmath's Min or Max, which give b when either is NaN and when both are zero. NEON's
// own agree only if b is a number, a does not signal, and b is the zero that they prefer.
func (m machine) limit(op string, a, b ir.Operand) ir.Operand {
	relation, wrongZero := token.GTR, uint32(1<<31)
	if op == "fminnm" {
		relation, wrongZero = token.LSS, 0
	}
	bits, known := m.constant(b)
	number := known && !math.IsNaN(float64(math.Float32frombits(bits)))
	if number && m.quiet[a.Reg] && bits != wrongZero {
		return m.quieted(m.vector(op, a, b))
	}
	a = m.Load(a)
	result := m.Choose(m.Compare(a, relation, b, types.Float32), a, b)
	m.quiet[result.Reg] = number || m.quiet[b.Reg]
	return result
}

// shift follows Go, in which a count of 32 or more shifts everything out.
func (m machine) shift(op string, v, count ir.Operand) ir.Operand {
	switch {
	case count == ir.Immediate(0):
		return m.Load(v)
	case count.IsImmediate() && count.Offset >= 32 && op == "shl":
		return m.Load(m.Constant(0))
	case count.IsImmediate():
		return m.vector(op, v, ir.Immediate(min(count.Offset, 32)))
	}
	// The instruction reads only a count's low byte, and goes right if that is negative.
	count = m.vector("umin", count, m.Constant(32))
	if op != "shl" {
		count = m.vector("neg", count)
	}
	return m.vector(map[string]string{"shl": "ushl", "ushr": "ushl", "sshr": "sshl"}[op], v, count)
}

func (m machine) Mix(a, b, weight ir.Operand) ir.Operand {
	factors := m.vector("mul.8h", m.vector("trn1.8h", weight, weight), m.Constant(ir.MixScale))
	return m.vector("add.8h", a, m.vector("sqrdmulh.8h", m.vector("sub.8h", a, b), factors))
}

// PackColor finds nothing shorter than what its Go source becomes: see toInt.
func (m machine) PackColor([4]ir.Operand) (ir.Operand, bool) { return ir.Operand{}, false }
