// Package golang lowers kernels to Go again, for builds that have no assembly.
//
// Go's compiler inlines little, keeps large structs in memory, and knows nothing of lanes.Usually. What is
// written here has no calls or structs left. Like the assembly, it finds fields by their offsets, so it is
// only for processors with 64-bit pointers.
package golang

import (
	"go/token"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// Scalar is the target. Its vectors have one lane.
var Scalar = ir.Target{Name: "Scalar", Lanes: 1, New: newMachine}

// An instruction's Op is a Go expression or statement, in which $ and a letter stand for each operand in
// turn, seen as a type. An expression starts with the letter of its own type, and a colon.
const (
	float    = 'f'
	unsigned = 'u'
	signed   = 'i' // is kept as unsigned
	integer  = 'n'
	boolean  = 'b'
	pointer  = 'p'
	same     = 's' // as the result
	open     = '?' // whatever suits: see settleTypes
)

var letters = map[types.BasicKind]string{types.Float32: "f", types.Int32: "i", types.Uint32: "u"}

type machine struct {
	*ir.Builder
	clamps map[*ir.Register]clamp
}

func newMachine(b *ir.Builder) ir.Machine { return machine{b, map[*ir.Register]clamp{}} }

func (m machine) word(op string, args ...ir.Operand) ir.Operand {
	return m.Define(ir.VectorClass, op, m.loaded(args...)...)
}

// loaded gives each load an instruction of its own. It also avoids an expression of constants, for which
// Go has other rules.
func (m machine) loaded(args ...ir.Operand) []ir.Operand {
	for i, a := range args {
		if a.InMemory() || i == 0 && args[len(args)-1].Reg == nil {
			args[i] = m.Load(a)
		}
	}
	return args
}

func (m machine) scalar(op string, args ...ir.Operand) ir.Operand {
	return m.Define(ir.ScalarClass, op, args...)
}

func (m machine) Move(from, to ir.Operand) {
	if to.InMemory() {
		m.Emit("$? = $?", ir.Stores, from, to)
	} else {
		m.Emit("?:$s", ir.Moves, from, to)
	}
}

var operators = map[ir.Op]string{
	ir.Add: "+", ir.Sub: "-", ir.Mul: "*", ir.Div: "/", ir.And: "&", ir.Or: "|", ir.Xor: "^", ir.AndNot: "&^",
	ir.ShiftLeft: "<<", ir.ShiftRight: ">>",
}

// expression returns that of an operation on two operands of a type.
func expression(op ir.Op, letter string) string {
	x := "$" + letter
	if name, ok := map[ir.Op]string{ir.Min: "min", ir.Max: "max"}[op]; ok {
		return letter + ":" + name + "(" + x + ", " + x + ")"
	}
	return letter + ":(" + x + operators[op] + x + ")"
}

func (m machine) Scalar(op ir.Op, a, b ir.Operand) ir.Operand {
	return m.scalar(expression(op, "n"), a, b)
}

func (m machine) Address(at ir.Operand) ir.Operand { return m.scalar(address, at) }

func (m machine) Advance(index ir.Operand, step int) {
	m.Emit("n:($n+$n)", ir.Updates, ir.Immediate(step), index)
}

func (m machine) Jump(label string) { m.Emit("goto $?", ir.Jumps, ir.Operand{Name: label}) }

func (m machine) jumpIf(condition, label string, args ...ir.Operand) {
	m.Emit("if "+condition+" {", ir.Compares, args...)
	m.Emit("goto $?\n}", ir.Branches, ir.Operand{Name: label})
}

func (m machine) JumpIf(a ir.Operand, relation token.Token, b ir.Operand, label string) {
	m.jumpIf("$n"+relation.String()+"$n", label, a, b)
}

func (m machine) JumpIfFlag(at ir.Operand, value bool, label string) {
	m.jumpIf(map[bool]string{true: "$b", false: "!$b"}[value], label, at)
}

// constant is the Name of an operand whose Offset holds the bits of a word.
const constant = "constant"

func (m machine) Constant(bits uint32) ir.Operand {
	return ir.Operand{Name: constant, Offset: int(bits)}
}

func (m machine) LaneNumbers() ir.Operand             { return m.Constant(0) }
func (m machine) Spread(scalar ir.Operand) ir.Operand { return m.word("u:uint32($n)", scalar) }

func (m machine) Integer(word ir.Operand, kind types.BasicKind) ir.Operand {
	return m.scalar("n:int($"+letters[kind]+")", word)
}

func (m machine) Load(v ir.Operand) ir.Operand {
	if v.Reg != nil {
		return v
	}
	return m.Define(ir.VectorClass, "?:$s", v)
}

var unary = map[ir.Op]string{
	ir.Sqrt: "f:vecmath.Sqrt($f)", ir.Round: "f:vecmath.Round($f)", ir.Floor: "f:vecmath.Floor($f)",
	ir.ToFloat: "f:float32($i)", ir.OddBytes: "u:($u>>8&0x00FF00FF)",
}

func (m machine) Unary(op ir.Op, v ir.Operand) ir.Operand {
	switch op {
	case ir.ToInt:
		return m.toInt(v)
	case ir.Over255:
		v = m.word("u:($u+0x00800080)", v)
		return m.Unary(ir.OddBytes, m.Binary(ir.Add, types.Uint32, v, m.Unary(ir.OddBytes, v)))
	}
	return m.word(unary[op], v)
}

func (m machine) Binary(op ir.Op, kind types.BasicKind, a, b ir.Operand) ir.Operand {
	switch {
	case op == ir.AddBytes:
		return m.word("u:lanes.AddBytes($u, $u)", a, b)
	case op == ir.ShiftLeft || op == ir.ShiftRight:
		return m.word(letters[kind]+":($"+letters[kind]+operators[op]+"$u)", a, b)
	case kind != types.Float32:
		return m.word(expression(op, letters[kind]), a, b)
	case op == ir.Min:
		return m.min(a, b)
	case op == ir.Max:
		return m.max(a, b)
	}
	return m.word("f:float32($f"+operators[op]+"$f)", a, b) // The conversion keeps Go from fusing.
}

func (m machine) Mix(a, b, weight ir.Operand) ir.Operand {
	return m.Unary(ir.OddBytes, m.word("u:($u<<8+($u-$u)*$u+0x00800080)", m.Load(a), b, a, weight))
}

// MixFour gives each byte a quarter of an int, and mixes all four at once.
func (m machine) MixFour(corners [4]ir.Operand, across, up ir.Operand) (even, odd ir.Operand) {
	const bytes = "&0x00FF00FF00FF00FF)"
	for i, c := range corners {
		whole := m.Integer(c, types.Uint32)
		corners[i] = m.scalar("n:(($n|$n<<24)"+bytes, whole, whole)
	}
	mix := func(a, b, weight ir.Operand) ir.Operand {
		return m.scalar("n:(($n<<8+($n-$n)*$n+0x0080008000800080)>>8"+bytes, a, b, a, m.Integer(weight, types.Uint32))
	}
	all := mix(mix(corners[0], corners[1], across), mix(corners[2], corners[3], across), up)
	return m.Spread(all), m.Spread(m.Scalar(ir.ShiftRight, all, ir.Immediate(32)))
}

func (m machine) MaskClass() ir.Class { return ir.MaskClass }

func (m machine) FullMask(on bool) ir.Operand {
	return m.Define(ir.MaskClass, map[bool]string{true: "b:true", false: "b:false"}[on])
}

func (m machine) Compare(a ir.Operand, relation token.Token, b ir.Operand, kind types.BasicKind) ir.Operand {
	x := "$" + letters[kind]
	return m.Define(ir.MaskClass, "b:("+x+" "+relation.String()+" "+x+")", m.loaded(a, b)...)
}

func (m machine) Not(mask ir.Operand) ir.Operand { return m.Define(ir.MaskClass, "b:(!$b)", mask) }

func (m machine) Combine(op ir.Op, a, b ir.Operand) ir.Operand {
	return m.Define(ir.MaskClass, "b:($b"+map[ir.Op]string{ir.And: "&&", ir.Or: "||", ir.Xor: "!="}[op]+"$b)", a, b)
}

func (m machine) JumpIfNone(mask ir.Operand, label string) { m.jumpIf("!$b", label, mask) }

func (m machine) Mark(element, first ir.Operand) {
	m.Move(m.scalar("n:($n|1<<($n&63))", m.LoadScalar(element, types.Int), first), element)
}

func (m machine) Marked(element, first ir.Operand) ir.Operand {
	return m.Define(ir.MaskClass, "b:($n>>($n&63)&1 != 0)", m.LoadScalar(element, types.Int), first)
}

func (m machine) Element(start ir.Operand, index *ir.Register, size int) ir.Operand {
	start.Index, start.Scale = index, size
	return start
}

func (m machine) LoadScalar(at ir.Operand, kind types.BasicKind) ir.Operand {
	if kind == types.Int {
		return m.scalar("?:$s", at)
	}
	return m.scalar("n:int(*(*"+types.Typ[kind].Name()+")($&))", at)
}

func (m machine) Prefetch(ir.Operand)    {}
func (m machine) Store(v, at ir.Operand) { m.Move(m.Load(v), at) }

func (m machine) at(start, steps ir.Operand) ir.Operand {
	return m.Element(start, m.Integer(steps, types.Uint32).Reg, 4)
}

func (m machine) Gather(start, steps ir.Operand) ir.Operand { return m.Load(m.at(start, steps)) }

func (m machine) LookUp(table, steps ir.Operand) ir.Operand {
	return m.Gather(table, m.Binary(ir.And, types.Uint32, steps, m.Constant(ir.TableSize-1)))
}

func (m machine) GatherRecords(start, steps ir.Operand, quads int) (words []ir.Operand) {
	at := m.at(start, steps)
	for i := range 4 * quads {
		words = append(words, m.Load(at.Plus(4*i)))
	}
	return words
}
