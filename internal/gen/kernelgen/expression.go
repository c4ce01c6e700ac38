package main

import (
	"cmp"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"math/bits"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

func (c *compiler) expressions(list []ast.Expr) (v value) {
	for _, e := range list {
		v = append(v, c.expression(e)...)
	}
	return v
}

func (c *compiler) expression(e ast.Expr) value {
	e = ast.Unparen(e)
	if known := c.info().Types[e].Value; known != nil {
		return c.constantValue(known, c.kindOf(e))
	}
	if c.inMemory(e) {
		return c.load(e, c.locate(e))
	}
	switch e := e.(type) {
	case *ast.Ident:
		if v, ok := c.variables[c.info().ObjectOf(e)]; ok {
			return v
		}
	case *ast.SelectorExpr, *ast.IndexExpr:
		whole, p := c.partOf(e)
		return slices.Clip(c.expression(whole)[p.leaf:][:countLeaves(p.typ)])
	case *ast.CompositeLit:
		return c.composite(e)
	case *ast.UnaryExpr:
		return c.unary(e)
	case *ast.BinaryExpr:
		return c.operation(e.Op, e.X, e.Y)
	case *ast.CallExpr:
		return c.call(e)
	}
	c.fail(e, "a kernel cannot hold this expression")
	return nil
}

func (c *compiler) constantValue(v constant.Value, k types.BasicKind) value {
	switch k {
	case types.Bool:
		return truth(constant.BoolVal(v))
	case types.Float32:
		f, _ := constant.Float32Val(v)
		return word(c.Constant(math.Float32bits(f)))
	}
	n, _ := constant.Int64Val(constant.ToInt(v))
	if isWord(k) {
		return word(c.Constant(uint32(n)))
	}
	return scalar(ir.Immediate(int(n)))
}

// integer returns the value of a constant expression.
func (c *compiler) integer(e ast.Expr) (int, bool) {
	if v := c.info().Types[e].Value; v != nil {
		n, exact := constant.Int64Val(constant.ToInt(v))
		return int(n), exact
	}
	return 0, false
}

// partOf splits x.field or x[constant] into x and the part that is meant.
func (c *compiler) partOf(e ast.Expr) (ast.Expr, part) {
	switch e := e.(type) {
	case *ast.SelectorExpr:
		if selection := c.info().Selections[e]; selection != nil {
			p := part{typ: c.typeOf(e.X)}
			if pointer, ok := p.typ.Underlying().(*types.Pointer); ok {
				p.typ = pointer.Elem()
			}
			for _, i := range selection.Index() {
				field := parts(p.typ)[i]
				p = part{field.typ, p.offset + field.offset, p.leaf + field.leaf}
			}
			return e.X, p
		}
	case *ast.IndexExpr:
		if i, ok := c.integer(e.Index); ok {
			return e.X, parts(c.typeOf(e.X))[i]
		}
	}
	c.fail(e, "expected a field, or an element at a constant index")
	return nil, part{}
}

func (c *compiler) composite(e *ast.CompositeLit) value {
	v, list := c.zero(c.typeOf(e)), parts(c.typeOf(e))
	for i, element := range e.Elts {
		if keyed, ok := element.(*ast.KeyValueExpr); ok {
			fields := slices.Collect(c.typeOf(e).Underlying().(*types.Struct).Fields())
			i = slices.IndexFunc(fields, func(f *types.Var) bool { return f.Name() == keyed.Key.(*ast.Ident).Name })
			element = keyed.Value
		}
		copy(v[list[i].leaf:], c.expression(element))
	}
	return v
}

func (c *compiler) unary(e *ast.UnaryExpr) value {
	if e.Op == token.AND {
		return c.address(e.X)
	}
	x := c.expression(e.X)[0]
	switch {
	case e.Op == token.ADD:
		return value{x}
	case x.kind == truthLeaf:
		return truth(!x.holds)
	case x.kind == flagLeaf:
		return flag(func(outcome bool, label string) { (*x.test)(!outcome, label) })
	case x.kind == maskLeaf:
		return mask(c.Not(x.at))
	case x.kind == wordLeaf && e.Op == token.XOR:
		return word(c.Binary(ir.Xor, types.Uint32, x.at, c.Constant(0xFFFFFFFF)))
	case x.kind == wordLeaf && c.kindOf(e) == types.Float32:
		return word(c.Binary(ir.Xor, types.Uint32, x.at, c.Constant(1<<31)))
	case x.kind == wordLeaf:
		return word(c.Binary(ir.Sub, types.Int32, c.Constant(0), x.at))
	case e.Op == token.XOR:
		c.fail(e, "convert to int32 before this ^")
	}
	return c.scalarOperation(e, token.SUB, scalar(ir.Operand{})[0], x)
}

var (
	operators = map[token.Token]ir.Op{
		token.ADD: ir.Add, token.SUB: ir.Sub, token.MUL: ir.Mul, token.QUO: ir.Div, token.SHL: ir.ShiftLeft, token.SHR: ir.ShiftRight,
		token.AND: ir.And, token.OR: ir.Or, token.XOR: ir.Xor, token.AND_NOT: ir.AndNot,
	}
	// opposites holds every comparison, with the one that holds of two integers when it does not.
	opposites = map[token.Token]token.Token{
		token.EQL: token.NEQ, token.NEQ: token.EQL, token.LSS: token.GEQ, token.GEQ: token.LSS, token.GTR: token.LEQ, token.LEQ: token.GTR,
	}
)

// operation returns x op y.
func (c *compiler) operation(op token.Token, x, y ast.Expr) value {
	a, k, outer := c.expression(x)[0], c.kindOf(x), c.Active
	if op == token.LAND && a.kind == maskLeaf && c.MaskClass() == ir.MaskClass && c.Lanes > 1 {
		c.Active = a.at // A comparison can then do the && too.
		if outer.Reg != nil {
			c.Active = c.Combine(ir.And, outer, a.at)
		}
	}
	b := c.expression(y)[0]
	c.Active = outer
	_, comparison := opposites[op]
	n, constantY := c.integer(y)
	switch {
	case k == types.Bool:
		return c.logical(op, a, b)
	case a.kind == scalarLeaf:
		return c.scalarOperation(x, op, a, b)
	case comparison:
		return mask(c.Compare(a.at, op, b.at, k))
	case k == types.Float32:
	case (op == token.SHL || op == token.SHR) && constantY:
		b.at = ir.Immediate(n)
	case op == token.MUL && constantY:
		return word(c.times(a.at, n))
	case op == token.QUO || op == token.REM || b.kind != wordLeaf:
		c.fail(x, "vectors have no "+op.String())
	}
	return word(c.Binary(operators[op], k, a.at, b.at))
}

func (c *compiler) times(v ir.Operand, n int) ir.Operand {
	switch {
	case n == 1:
		return c.Load(v)
	case n > 0 && n&(n-1) == 0:
		return c.Binary(ir.ShiftLeft, types.Uint32, v, ir.Immediate(bits.TrailingZeros(uint(n))))
	}
	return c.Binary(ir.Mul, types.Uint32, v, c.Constant(uint32(n)))
}

// logical returns a && b, a || b, a == b or a != b.
func (c *compiler) logical(op token.Token, a, b leaf) value {
	if op == token.EQL || op == token.NEQ {
		differ := c.Combine(ir.Xor, c.asMask(a), c.asMask(b))
		if op == token.EQL {
			differ = c.Not(differ)
		}
		return mask(differ)
	}
	decisive := op == token.LOR // the outcome of a that settles the whole
	if b.kind == truthLeaf {
		a, b = b, a
	}
	switch {
	case a.kind == truthLeaf && a.holds == decisive:
		return value{a}
	case a.kind == truthLeaf:
		return value{b}
	case a.kind == flagLeaf && b.kind == flagLeaf:
		return flag(func(outcome bool, label string) {
			settled := label
			if outcome != decisive {
				settled = c.NewLabel()
				defer c.Place(settled)
			}
			(*a.test)(decisive, settled)
			(*b.test)(outcome, label)
		})
	case decisive:
		return mask(c.Combine(ir.Or, c.asMask(a), c.asMask(b)))
	}
	return mask(c.Combine(ir.And, c.asMask(a), c.asMask(b)))
}

var scalarOperators = []token.Token{token.SUB, token.MUL, token.AND, token.OR, token.SHL, token.SHR}

func (c *compiler) scalarOperation(at ast.Node, op token.Token, a, b leaf) value {
	if op == token.SUB && b.at.Reg == nil {
		op, b.at.Offset = token.ADD, -b.at.Offset
	}
	if op == token.ADD && (!a.varies() && !a.counter || !b.varies() && !b.counter) {
		sum := ir.Operand{Reg: a.at.Reg}
		if sum.Reg == nil {
			sum.Reg = b.at.Reg
		} else if b.at.Reg != nil {
			pair := ir.Operand{Area: ir.Pointed, Base: a.at.Reg, Index: b.at.Reg, Scale: 1}
			sum = c.Once("sum", pair, func() ir.Operand { return c.Address(pair) })
			for _, sides := range [...][2]leaf{{a, b}, {b, a}} {
				if terms, ok := c.besideIndex[sides[0].at.Reg]; ok && sides[0].perLane {
					c.besideIndex[sum.Reg] = append(slices.Clip(terms), ir.Operand{Reg: sides[1].at.Reg})
				}
			}
		}
		return value{{
			kind: scalarLeaf, at: sum.Plus(a.at.Offset + b.at.Offset),
			perLane: a.perLane || b.perLane, counter: a.counter || b.counter, extra: cmp.Or(a.extra, b.extra),
		}}
	}
	opposite, comparison := opposites[op]
	a, b = c.shared(at, a, "this "+op.String()), c.shared(at, b, "this "+op.String())
	if !comparison && !slices.Contains(scalarOperators, op) || (op == token.SHL || op == token.SHR) && b.at.Reg != nil {
		c.fail(at, "convert to int32 before this "+op.String())
	}
	if comparison {
		if a.at.Reg == nil && b.at.Reg == nil {
			return truth(constant.Compare(constant.MakeInt64(int64(a.at.Offset)), op, constant.MakeInt64(int64(b.at.Offset))))
		}
		return flag(func(outcome bool, label string) {
			c.JumpIf(c.asRegister(a), map[bool]token.Token{true: op, false: opposite}[outcome], c.asArgument(b), label)
		})
	}
	if (op == token.AND || op == token.MUL) && a.at.Reg == nil && b.at.Reg == nil {
		return scalar(ir.Immediate(map[token.Token]int{token.AND: a.at.Offset & b.at.Offset, token.MUL: a.at.Offset * b.at.Offset}[op]))
	}
	right := c.asArgument(b)
	return scalar(c.Scalar(operators[op], c.asArgument(a), right))
}
