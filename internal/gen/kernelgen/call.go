package main

import (
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/types/typeutil"
)

func (c *compiler) callee(call *ast.CallExpr) *types.Func {
	return typeutil.StaticCallee(c.info(), call)
}

func (c *compiler) call(call *ast.CallExpr) value {
	switch fun := c.info().Types[call.Fun]; {
	case fun.IsType():
		return c.convert(call.Args[0], basicKind(fun.Type))
	case fun.IsBuiltin():
		return c.builtin(call)
	}
	callee := c.callee(call)
	if callee == nil {
		c.fail(call, "a kernel cannot call through an interface or a variable")
	}
	if callee.Signature().Recv() == nil {
		if result := c.intrinsic(callee.Pkg().Name()+"."+callee.Name(), call.Args); result != nil {
			return result
		}
	}
	f, ok := c.functions[callee]
	if !ok {
		c.fail(call, callee.FullName()+" has no vector form")
	}

	inner := variables{}
	if receiver := f.signature().Recv(); receiver != nil {
		inner[receiver] = c.receiver(call.Fun.(*ast.SelectorExpr).X, receiver.Type())
	}
	arguments := c.expressions(call.Args)
	for param := range f.signature().Params().Variables() {
		n := countLeaves(param.Type())
		inner[param], arguments = arguments[:n:n], arguments[n:]
	}
	outerScope, outer := c.scope, c.variables
	c.scope, c.variables = f, inner
	results := c.body(f)
	c.scope, c.variables = outerScope, outer
	return results
}

// receiver takes x's address, or follows it, as the method asks.
func (c *compiler) receiver(x ast.Expr, want types.Type) value {
	switch has := isPointer(c.typeOf(x)); {
	case has == isPointer(want):
		return c.expression(x)
	case has:
		return c.loadUniform(c.expression(x)[0].at, want)
	}
	return c.address(x)
}

// intrinsic translates the functions that are single instructions, and returns nil for others.
func (c *compiler) intrinsic(name string, args []ast.Expr) value {
	argument := func(i int) operand { return c.expression(args[i])[0].at }
	switch name {
	case "math.Float32bits", "math.Float32frombits":
		return word(argument(0))
	case "vecmath.Min":
		return word(c.binary("VMINPS", argument(0), argument(1)))
	case "vecmath.Max":
		return word(c.binary("VMAXPS", argument(0), argument(1)))
	case "vecmath.Sqrt":
		return word(c.vector("VSQRTPS", c.loaded(argument(0))))
	case "vecmath.Round":
		return word(c.vector(c.pick("VRNDSCALEPS", "VROUNDPS"), immediate(8), c.loaded(argument(0))))
	case "vecmath.Floor":
		return word(c.vector(c.pick("VRNDSCALEPS", "VROUNDPS"), immediate(9), c.loaded(argument(0))))
	case "lanes.OddBytes":
		return word(c.vector("VPSRLW", immediate(8), c.loaded(argument(0))))
	case "lanes.Near":
		l := c.locate(args[0])
		first := l.at
		first.broadcast = true
		return value{{kind: scalarLeaf, at: c.define(scalarClass, "MOVBQZX", l.at), extra: c.binary("VPSUBD", argument(0), first)}}
	case "lanes.Prefetch":
		c.add("PREFETCHT0", acts, argument(0))
		return value{}
	case "lanes.Four":
		base, length := c.elements(args[0])
		return words(c.gatherRecords(base, c.confine(argument(1), length, 4), 1))
	}
	return nil
}

func (c *compiler) builtin(call *ast.CallExpr) value {
	name := call.Fun.(*ast.Ident).Name
	if name == "len" {
		_, length := c.elements(call.Args[0])
		return value{length}
	}
	ops := map[string]map[types.BasicKind]string{
		"min": {types.Int: "CMOVQGT", types.Int32: "VPMINSD", types.Uint32: "VPMINUD"},
		"max": {types.Int: "CMOVQLT", types.Int32: "VPMAXSD", types.Uint32: "VPMAXUD"},
	}
	op := ops[name][c.kindOf(call)]
	if op == "" {
		c.fail(call, "the built-in functions are len, and min and max of integers")
	}
	arguments := c.expressions(call.Args)
	result := arguments[:1]
	for _, next := range arguments[1:] {
		if next.kind == wordLeaf {
			result = word(c.binary(op, result[0].at, next.at))
			continue
		}
		other := c.asRegister(next)
		best := c.define(scalarClass, "MOVQ", c.asArgument(result[0]))
		c.add("CMPQ", acts, best, other)
		c.add(op, updates, other, best)
		result = scalar(best)
	}
	return result
}

func (c *compiler) convert(e ast.Expr, to types.BasicKind) value {
	v, from := c.expression(e), c.kindOf(e)
	x := v[0]
	switch {
	case from == to, isWord(from) && isWord(to) && from != types.Float32 && to != types.Float32:
		return v
	case from == types.Int32 && to == types.Float32:
		return word(c.vector("VCVTDQ2PS", c.loaded(x.at)))
	case from == types.Float32 && to == types.Int32:
		return word(c.vector("VCVTTPS2DQ", c.loaded(x.at)))
	case x.kind == scalarLeaf && (to == types.Int32 || to == types.Uint32):
		return word(c.asWord(x))
	case to == types.Int && from != types.Float32 && x.at.broadcast:
		x.at.broadcast = false
		return scalar(c.define(scalarClass, map[types.BasicKind]string{types.Int32: "MOVLQSX", types.Uint32: "MOVL"}[from], x.at))
	}
	c.fail(e, "this conversion has no vector form; go by way of int32, and take an int straight from memory")
	return nil
}
