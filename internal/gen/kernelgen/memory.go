package main

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// A layout says how the lanes' elements lie in memory.
type layout uint8

const (
	uniform    layout = iota // one element serves them all
	contiguous               // side by side
	packed                   // side by side, with none for the inactive lanes
	nearby                   // within one vector's length of the start
	tabled                   // in an array of ir.TableSize words
	scattered                // each a number of 4-byte steps from the start
)

// A location is where an expression's value is kept.
type location struct {
	at     ir.Operand
	layout layout
	stride int        // in bytes, if contiguous
	steps  ir.Operand // if nearby, tabled or scattered
}

func isPointer(t types.Type) bool {
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}

// inMemory reports whether e is reached through a pointer or a slice. The rest live in registers.
func (c *compiler) inMemory(e ast.Expr) bool {
	var whole ast.Expr
	switch e := ast.Unparen(e).(type) {
	case *ast.StarExpr:
		return true
	case *ast.SelectorExpr:
		if c.info().Selections[e] == nil {
			return false
		}
		whole = e.X
	case *ast.IndexExpr:
		whole = e.X
	default:
		return false
	}
	_, isSlice := c.typeOf(whole).Underlying().(*types.Slice)
	return isSlice || isPointer(c.typeOf(whole)) || c.inMemory(whole)
}

// locate returns where e is.
func (c *compiler) locate(e ast.Expr) location {
	switch e := ast.Unparen(e).(type) {
	case *ast.StarExpr:
		return c.container(e.X)
	case *ast.IndexExpr:
		return c.element(e)
	}
	whole, p := c.partOf(ast.Unparen(e))
	l := c.container(whole)
	l.at.Offset += p.offset
	return l
}

// container returns where a struct or an array is, given it or a pointer to it.
func (c *compiler) container(e ast.Expr) location {
	if isPointer(c.typeOf(e)) {
		return location{at: c.expression(e)[0].at}
	}
	return c.locate(e)
}

func (c *compiler) address(e ast.Expr) value {
	if c.inMemory(e) {
		if l := c.locate(e); l.layout == uniform {
			return value{{kind: pointerLeaf, at: l.at}}
		}
	}
	c.fail(e, "only memory that all lanes share has an address")
	return nil
}

// elements returns the start and the length of a slice or an array.
func (c *compiler) elements(e ast.Expr) (start ir.Operand, length leaf) {
	t := c.typeOf(e).Underlying()
	if pointer, ok := t.(*types.Pointer); ok {
		t = pointer.Elem().Underlying()
	}
	if array, ok := t.(*types.Array); ok {
		l := c.container(e)
		if l.layout != uniform {
			c.fail(e, "load the whole element before indexing into it")
		}
		return l.at, scalar(ir.Immediate(int(array.Len())))[0]
	}
	s := c.expression(e)[0]
	return ir.At(c.LoadScalar(s.at, types.Int)), scalar(c.LoadScalar(s.length, types.Int))[0]
}

// confine keeps a gather of n elements inside its slice, whatever the idle lanes hold.
func (c *compiler) confine(indices ir.Operand, length leaf, n int) ir.Operand {
	length.at.Offset -= n
	return c.Binary(ir.Min, types.Uint32, indices, c.asWord(length))
}

// prefetch takes a pointer, or the address of each lane's element.
func (c *compiler) prefetch(pointer ast.Expr) {
	const line = 64
	if e, ok := pointer.(*ast.UnaryExpr); ok && c.inMemory(e.X) {
		if l := c.locate(e.X); l.layout == contiguous {
			for offset := 0; offset < c.Lanes*l.stride; offset += line {
				c.Prefetch(l.at.Plus(offset))
			}
			return
		}
	}
	c.Prefetch(c.expression(pointer)[0].at)
}

// square translates lanes.Square.
func (c *compiler) square(slice ast.Expr, steps, row ir.Operand) value {
	start, length := c.elements(slice)
	start.Indexed = true
	gather := func() []ir.Operand {
		lower := c.GatherRecords(start, c.confine(steps, length, 4), 1)
		upper := c.GatherRecords(start, c.confine(c.Binary(ir.Add, types.Int32, steps, row), length, 4), 1)
		return []ir.Operand{lower[0], lower[1], upper[0], upper[1]}
	}
	if finder, ok := c.Machine.(ir.SquareFinder); ok && !c.paired {
		return words(finder.Squares(start, c.asRegister(length), steps, row, gather))
	}
	return words(gather())
}

func (c *compiler) element(e *ast.IndexExpr) location {
	start, length := c.elements(e.X)
	start.Indexed = true
	index, size := c.expression(e.Index)[0], sizeOf(c.typeOf(e))
	if n, ok := c.integer(e.Index); ok {
		return location{at: start.Plus(n * size)}
	}
	if start.Index != nil {
		start = ir.At(c.Address(start))
		start.Indexed = true
	}
	if index.kind == wordLeaf && size == 4 && length.at == ir.Immediate(ir.TableSize) {
		return location{at: start, layout: tabled, steps: c.Load(index.at)}
	}
	if index.kind == wordLeaf {
		return location{at: start, layout: scattered, steps: c.times(c.confine(index.at, length, 1), size/4)}
	}

	l := location{at: start.Plus(index.at.Offset * size), stride: size}
	if index.at.Reg != nil {
		l.at = c.Element(l.at, index.at.Reg, size)
	}
	switch {
	case index.counter && index.varies():
		c.fail(e, "use a counter as an index before adding to it")
	case index.perLane:
		l.layout = contiguous
	case index.varies():
		l.layout, l.steps = nearby, index.extra
	case index.counter:
		l.layout = packed
	}
	return l
}

func (c *compiler) loadUniform(at ir.Operand, t types.Type) (v value) {
	switch t.Underlying().(type) {
	case *types.Pointer:
		pointer := c.LoadScalar(at, types.Int)
		pointer.Reg.Pointer = true
		return value{{kind: pointerLeaf, at: ir.At(pointer)}}
	case *types.Slice:
		return value{{kind: sliceLeaf, at: at, length: at.Plus(8)}}
	}
	if known, ok := c.assumed[at]; ok && len(parts(t)) == 0 {
		return value{known}
	}
	switch k := basicKind(t); {
	case isWord(k):
		if at.Broadcast = true; at.Indexed && c.inLanes() && c.Lanes == 1 {
			at = c.Load(at) // before this turn stores there
		}
		return word(at)
	case k == types.Bool:
		return flag(func(outcome bool, label string) { c.JumpIfFlag(at, outcome, label) })
	case k == types.Int || k == types.Uint8 || k == types.Uint16:
		return scalar(c.LoadScalar(at, k))
	case k != types.Invalid:
		c.fail(c.scope, "a kernel cannot hold a "+t.String())
	}
	for _, p := range parts(t) {
		v = append(v, c.loadUniform(at.Plus(p.offset), p.typ)...)
	}
	return v
}

func (c *compiler) load(e ast.Expr, l location) value {
	size := sizeOf(c.typeOf(e))
	switch records := size%16 == 0; {
	case l.layout == uniform:
		return c.loadUniform(l.at, c.typeOf(e))
	case countLeaves(c.typeOf(e)) != size/4:
	case l.layout == contiguous && l.stride == 4:
		return word(c.Load(l.at))
	case l.layout == contiguous && records:
		return words(c.LoadRecords(l.at, l.stride, size/16))
	case l.layout == packed && l.stride == 4:
		return word(c.LoadPacked(c.activeMask(), l.at))
	case l.layout == nearby && l.stride == 4:
		return word(c.LoadNearby(l.at, l.steps))
	case l.layout == tabled:
		return word(c.LookUp(l.at, l.steps))
	case l.layout == scattered && size == 4:
		return word(c.Gather(l.at, l.steps))
	case l.layout == scattered && records:
		return words(c.GatherRecords(l.at, l.steps, size/16))
	}
	c.fail(e, "an element must be one word of 4 bytes, or a multiple of four such words")
	return nil
}

func (c *compiler) store(e ast.Expr, l location, v value) {
	switch {
	case c.kindOf(e) == types.Int && l.at.Indexed && !c.inLanes():
		c.Move(c.asRegister(v[0]), l.at)
	case slices.ContainsFunc(v, func(l leaf) bool { return l.kind != wordLeaf }):
		c.fail(e, "a kernel stores only float32, int32 and uint32, and outside lane loops elements that are ints")
	case c.Lanes == 1:
		for i := range v {
			c.Store(v[i].at, l.at.Plus(4*i))
		}
	case l.layout == contiguous && l.stride == 4:
		c.Store(v[0].at, l.at)
	case l.layout == contiguous && l.stride == 4*len(v) && len(v)%4 == 0 && c.Active.Reg == nil:
		list := make([]ir.Operand, len(v))
		for i := range v {
			list[i] = v[i].at
		}
		c.StoreRecords(list, l.at)
	case l.layout == packed && l.stride == 4:
		c.StorePacked(c.activeMask(), v[0].at, l.at)
	case !c.trial:
		c.fail(e, "a kernel stores 4-byte elements side by side, or whole records in every lane")
	}
}
