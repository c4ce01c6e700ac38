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
		return word(c.constant(math.Float32bits(f)))
	}
	n, _ := constant.Int64Val(constant.ToInt(v))
	if isWord(k) {
		return word(c.constant(uint32(n)))
	}
	return scalar(operand{offset: int(n)})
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
	case x.kind == truthLeaf:
		return truth(!x.holds)
	case x.kind == flagLeaf:
		return flag(func(outcome bool, label string) { (*x.test)(!outcome, label) })
	case x.kind == maskLeaf:
		return mask(c.not(x.at))
	case x.kind == wordLeaf && e.Op == token.XOR:
		return word(c.binary("VXORPS", x.at, c.constant(0xFFFFFFFF)))
	case x.kind == wordLeaf && c.kindOf(e) == types.Float32:
		return word(c.binary("VXORPS", x.at, c.constant(1<<31)))
	case x.kind == wordLeaf:
		return word(c.binary("VPSUBD", c.constant(0), x.at))
	}
	return c.scalarOperation(e, token.SUB, scalar(operand{})[0], x)
}

// operation returns x op y.
func (c *compiler) operation(op token.Token, x, y ast.Expr) value {
	a, b, k := c.expression(x)[0], c.expression(y)[0], c.kindOf(x)
	_, comparison := intPredicates[op]
	n, constantY := c.integer(y)
	switch {
	case k == types.Bool:
		return c.logical(op, a, b)
	case a.kind == scalarLeaf:
		return c.scalarOperation(x, op, a, b)
	case comparison:
		return mask(c.compare(op, k, a.at, b.at))
	case k == types.Float32:
		return word(c.binary(floatOps[op], a.at, b.at))
	case (op == token.SHL || op == token.SHR) && constantY:
		return word(c.vector(shiftOp(op, k)+"D", immediate(n), c.loaded(a.at)))
	case (op == token.SHL || op == token.SHR) && b.kind == wordLeaf:
		return word(c.binary(shiftOp(op, k)+"VD", a.at, b.at))
	case op == token.MUL && constantY:
		return word(c.times(a.at, n))
	case op == token.AND_NOT:
		return word(c.binary("VANDNPS", b.at, a.at))
	case intOps[op] == "":
		c.fail(x, "vectors have no "+op.String())
	}
	return word(c.binary(intOps[op], a.at, b.at))
}

func (c *compiler) times(v operand, n int) operand {
	switch {
	case n == 1:
		return c.loaded(v)
	case n > 0 && n&(n-1) == 0:
		return c.vector("VPSLLD", immediate(bits.TrailingZeros(uint(n))), c.loaded(v))
	}
	return c.binary("VPMULLD", v, c.constant(uint32(n)))
}

// logical returns a && b, a || b, a == b or a != b.
func (c *compiler) logical(op token.Token, a, b leaf) value {
	if op == token.EQL || op == token.NEQ {
		differ := c.define(c.maskClass(), c.pick("KXORW", "VXORPS"), c.asMask(a), c.asMask(b))
		if op == token.EQL {
			differ = c.not(differ)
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
				settled = c.newLabel()
				defer c.place(settled)
			}
			(*a.test)(decisive, settled)
			(*b.test)(outcome, label)
		})
	case decisive:
		return mask(c.or(c.asMask(a), c.asMask(b)))
	}
	return mask(c.and(c.asMask(a), c.asMask(b)))
}

var (
	scalarOps = map[token.Token]string{
		token.SUB: "SUBQ", token.MUL: "IMULQ", token.AND: "ANDQ", token.OR: "ORQ", token.SHL: "SHLQ", token.SHR: "SARQ",
	}
	scalarJumps = map[token.Token]map[bool]string{
		token.EQL: {true: "JEQ", false: "JNE"}, token.NEQ: {true: "JNE", false: "JEQ"},
		token.LSS: {true: "JLT", false: "JGE"}, token.GEQ: {true: "JGE", false: "JLT"},
		token.GTR: {true: "JGT", false: "JLE"}, token.LEQ: {true: "JLE", false: "JGT"},
	}
)

func (c *compiler) scalarOperation(at ast.Node, op token.Token, a, b leaf) value {
	if op == token.SUB && b.at.reg == nil {
		op, b.at.offset = token.ADD, -b.at.offset
	}
	if op == token.ADD && (!a.varies() || !b.varies()) {
		sum := operand{reg: a.at.reg}
		if sum.reg == nil {
			sum.reg = b.at.reg
		} else if b.at.reg != nil {
			pair := operand{memory: true, base: a.at.reg, index: b.at.reg, scale: 1}
			sum = c.once("sum", pair, func() operand { return c.define(scalarClass, "LEAQ", pair) })
		}
		return value{{kind: scalarLeaf, at: sum.plus(a.at.offset + b.at.offset), perLane: a.perLane || b.perLane, extra: cmp.Or(a.extra, b.extra)}}
	}
	if a.varies() || b.varies() || scalarOps[op] == "" && scalarJumps[op] == nil {
		c.fail(at, "convert to int32 before this "+op.String())
	}
	if jumps := scalarJumps[op]; jumps != nil {
		if a.at.reg == nil && b.at.reg == nil {
			return truth(constant.Compare(constant.MakeInt64(int64(a.at.offset)), op, constant.MakeInt64(int64(b.at.offset))))
		}
		return flag(func(outcome bool, label string) {
			c.add("CMPQ", acts, c.asRegister(a), c.asArgument(b))
			c.jump(jumps[outcome], label)
		})
	}
	if op == token.AND && a.at.reg == nil && b.at.reg == nil {
		return scalar(operand{offset: a.at.offset & b.at.offset})
	}
	right := c.asArgument(b)
	result := c.define(scalarClass, "MOVQ", c.asArgument(a))
	c.add(scalarOps[op], updates, right, result)
	return scalar(result)
}
