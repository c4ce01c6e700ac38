package main

import (
	"fmt"
	"go/ast"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// A value is what a Go expression stands for: a leaf for each number, pointer or slice in it.
type value []leaf

type kind uint8

const (
	wordLeaf    kind = iota // at is a vector register, or memory to read it from
	maskLeaf                // at is a mask register
	flagLeaf                // test jumps on it
	truthLeaf               // holds is its value, which is known beforehand
	scalarLeaf              // at.Reg, if any, plus at.Offset
	pointerLeaf             // at is the memory pointed to
	sliceLeaf               // at is the slice's pointer, and length its length
)

type leaf struct {
	kind       kind
	at, length ir.Operand
	test       *test
	holds      bool
	seldom     bool // a mask that is worth a jump

	perLane bool       // a scalar that is one higher in each lane
	counter bool       // a scalar that each active lane increments
	extra   ir.Operand // a vector, if any, of what each lane adds to a scalar
}

// varies reports whether a scalar differs from lane to lane.
func (l leaf) varies() bool { return l.perLane || l.extra.Reg != nil }

func (l leaf) counts() bool { return l.counter }

// uncounted reports whether a scalar is a counter before its n++. Each lane's own value is then
// unknown, since it depends on which of the earlier lanes will count.
func (l leaf) uncounted() bool { return l.counter && !l.varies() }

// A test emits a jump that is taken if a condition has the given outcome.
type test func(outcome bool, label string)

func word(at ir.Operand) value   { return value{{kind: wordLeaf, at: at}} }
func mask(at ir.Operand) value   { return value{{kind: maskLeaf, at: at}} }
func scalar(at ir.Operand) value { return value{{kind: scalarLeaf, at: at}} }
func truth(holds bool) value     { return value{{kind: truthLeaf, holds: holds}} }
func flag(t test) value          { return value{{kind: flagLeaf, test: &t}} }

func words(list []ir.Operand) (v value) {
	for _, at := range list {
		v = append(v, word(at)...)
	}
	return v
}

var sizes = types.SizesFor("gc", "amd64")

func sizeOf(t types.Type) int { return int(sizes.Sizeof(t)) }

// A part is a field or an element, and where it lies in its struct or array.
type part struct {
	typ          types.Type
	offset, leaf int
}

// parts returns the fields of a struct or the elements of an array, and nil for any other type.
func parts(t types.Type) (list []part) {
	leaves := 0
	add := func(t types.Type, offset int) {
		list = append(list, part{t, offset, leaves})
		leaves += countLeaves(t)
	}
	switch t := t.Underlying().(type) {
	case *types.Struct:
		var fields []*types.Var
		for field := range t.Fields() {
			fields = append(fields, field)
		}
		for i, offset := range sizes.Offsetsof(fields) {
			add(fields[i].Type(), int(offset))
		}
	case *types.Array:
		for i := range int(t.Len()) {
			add(t.Elem(), i*sizeOf(t.Elem()))
		}
	}
	return list
}

func countLeaves(t types.Type) (n int) {
	switch t := t.Underlying().(type) {
	case *types.Array:
		return int(t.Len()) * countLeaves(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			n += countLeaves(field.Type())
		}
		return n
	}
	return 1
}

func basicKind(t types.Type) types.BasicKind {
	if basic, ok := types.Default(t).Underlying().(*types.Basic); ok {
		return basic.Kind()
	}
	return types.Invalid
}

func isWord(k types.BasicKind) bool {
	return k == types.Float32 || k == types.Int32 || k == types.Uint32
}

func (c *compiler) zero(t types.Type) (v value) {
	switch k := basicKind(t); {
	case isWord(k):
		return word(c.Constant(0))
	case k == types.Bool:
		return truth(false)
	case k != types.Invalid:
		return scalar(ir.Operand{})
	}
	for _, p := range parts(t) {
		v = append(v, c.zero(p.typ)...)
	}
	return v
}

// asMask turns a flag into a mask that is the same in every lane.
func (c *compiler) asMask(l leaf) ir.Operand {
	switch l.kind {
	case maskLeaf:
		return l.at
	case truthLeaf:
		return c.FullMask(l.holds)
	}
	m, done := c.FullMask(false), c.NewLabel()
	(*l.test)(false, done)
	c.Move(c.FullMask(true), m)
	c.Place(done)
	return m
}

// asRegister returns a scalar with its constant part added in.
func (c *compiler) asRegister(l leaf) ir.Operand {
	switch {
	case l.at.Reg == nil:
		r := ir.NewRegister(ir.ScalarClass)
		c.Move(l.at, r)
		return r
	case l.at.Offset != 0:
		return c.Address(ir.At(l.at).Plus(l.at.Offset))
	}
	return l.at
}

// asArgument returns a scalar as a register or an immediate.
func (c *compiler) asArgument(l leaf) ir.Operand {
	if l.at.Reg == nil {
		return ir.Immediate(l.at.Offset)
	}
	return c.asRegister(l)
}

// asWord returns a scalar as a vector.
func (c *compiler) asWord(l leaf) ir.Operand {
	v := c.Constant(uint32(l.at.Offset))
	if terms, ok := c.besideIndex[l.at.Reg]; ok && l.perLane {
		if l.at.Offset == 0 && len(terms) == 0 {
			return c.indices
		}
		for i, term := range terms {
			if term = c.Spread(term); i > 0 || l.at.Offset != 0 {
				term = c.Binary(ir.Add, types.Int32, term, v)
			}
			v = term
		}
		return c.Binary(ir.Add, types.Int32, c.indices, v)
	}
	if l.at.Reg != nil {
		v = c.Once("spread", l.at, func() ir.Operand { return c.Spread(c.asRegister(l)) })
	}
	switch {
	case l.perLane:
		return c.Binary(ir.Add, types.Int32, v, c.LaneNumbers())
	case l.extra.Reg != nil:
		return c.Binary(ir.Add, types.Int32, v, l.extra)
	}
	return v
}

// read checks that each lane's value of a scalar is known.
func (c *compiler) read(at ast.Node, l leaf) leaf {
	if l.uncounted() {
		c.fail(at, "before its n++, a counter is good only as an index")
	}
	return l
}

// shared checks that a scalar is the same in every lane.
func (c *compiler) shared(at ast.Node, l leaf, use string) leaf {
	if c.read(at, l).varies() {
		c.fail(at, "this int differs from lane to lane: convert to int32 before "+use)
	}
	return l
}

// A brokenRule is what the compiler panics with when a kernel is at fault.
type brokenRule struct{ error }

func (c *compiler) fail(at ast.Node, why string) {
	panic(brokenRule{fmt.Errorf("%s: %s", c.scope.pkg.Fset.Position(at.Pos()), why)})
}
