package main

import (
	"go/ast"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
	"golang.org/x/tools/go/types/typeutil"
)

func (c *compiler) callee(call *ast.CallExpr) *types.Func {
	return typeutil.StaticCallee(c.info(), call)
}

// lanesName returns the name of the function of package lanes that e calls, if it calls one.
func (c *compiler) lanesName(e ast.Expr) string {
	if call, ok := e.(*ast.CallExpr); ok && c.callee(call) != nil && c.callee(call).Pkg().Name() == "lanes" {
		return c.callee(call).Name()
	}
	return ""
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
	argument := func(i int) ir.Operand { return c.expression(args[i])[0].at }
	switch name {
	case "math.Float32bits", "math.Float32frombits":
		return word(argument(0))
	case "vecmath.Min":
		return word(c.Binary(ir.Min, types.Float32, argument(0), argument(1)))
	case "vecmath.Max":
		return word(c.Binary(ir.Max, types.Float32, argument(0), argument(1)))
	case "vecmath.Sqrt":
		return word(c.Unary(ir.Sqrt, argument(0)))
	case "vecmath.Round":
		return word(c.Unary(ir.Round, argument(0)))
	case "vecmath.Floor":
		return word(c.Unary(ir.Floor, argument(0)))
	case "lanes.OddBytes":
		return word(c.Unary(ir.OddBytes, argument(0)))
	case "lanes.Over255":
		return word(c.Unary(ir.Over255, argument(0)))
	case "lanes.AddBytes":
		return word(c.Binary(ir.AddBytes, types.Uint32, argument(0), argument(1)))
	case "lanes.Mix":
		return word(c.Mix(argument(0), argument(1), argument(2)))
	case "lanes.MixFour":
		v := c.expressions(args)
		if c.Lanes == 1 {
			even, odd := c.MixFour([4]ir.Operand{v[0].at, v[1].at, v[2].at, v[3].at}, v[4].at, v[5].at)
			return words([]ir.Operand{even, odd})
		}
		mixed := func(bytes func(leaf) ir.Operand) ir.Operand {
			return c.Mix(c.Mix(bytes(v[0]), bytes(v[1]), v[4].at), c.Mix(bytes(v[2]), bytes(v[3]), v[4].at), v[5].at)
		}
		even := mixed(func(l leaf) ir.Operand { return c.Binary(ir.And, types.Uint32, l.at, c.Constant(0x00FF00FF)) })
		return words([]ir.Operand{even, mixed(func(l leaf) ir.Operand { return c.Unary(ir.OddBytes, l.at) })})
	case "vecmath.PackColor":
		color := c.expression(args[0])
		if packed, ok := c.PackColor([4]ir.Operand{color[0].at, color[1].at, color[2].at, color[3].at}); ok {
			return word(packed)
		}
	case "lanes.Near":
		if c.Lanes == 1 {
			return scalar(c.Integer(argument(0), types.Uint32))
		}
		l := c.locate(args[0])
		first := l.at
		first.Broadcast = true
		return value{{kind: scalarLeaf, at: c.LoadScalar(l.at, types.Uint8), extra: c.Binary(ir.Sub, types.Uint32, argument(0), first)}}
	case "lanes.Vectors":
		return truth(c.Lanes > 1)
	case "lanes.Tuned":
		return c.expression(args[map[int]int{1: 0, 4: 1, 8: 1, 16: 2}[c.Lanes]])
	case "lanes.Mark":
		c.Mark(argument(0), c.firstBit(args[1]))
		return value{}
	case "lanes.Marked":
		return mask(c.Marked(argument(0), c.firstBit(args[1])))
	case "lanes.Seldom":
		condition := c.expression(args[0])[0]
		condition.seldom = true
		return value{condition}
	case "lanes.Prefetch":
		c.prefetch(args[0])
		return value{}
	case "lanes.Square":
		return c.square(args[0], argument(1), argument(2))
	case "lanes.Four":
		base, length := c.elements(args[0])
		base.Indexed = true
		return words(c.GatherRecords(base, c.confine(argument(1), length, 4), 1))
	}
	return nil
}

// firstBit returns the number of the first lane's bit, for lanes.Mark and Marked.
func (c *compiler) firstBit(e ast.Expr) ir.Operand {
	bit := c.expression(e)[0]
	if c.paired || !bit.perLane && c.Lanes > 1 {
		c.fail(e, "a bit's number must count up with the index of a lane loop that is not paired")
	}
	return c.asArgument(bit)
}

func (c *compiler) builtin(call *ast.CallExpr) value {
	name := call.Fun.(*ast.Ident).Name
	if name == "len" {
		_, length := c.elements(call.Args[0])
		return value{length}
	}
	op, kind := map[string]ir.Op{"min": ir.Min, "max": ir.Max}[name], c.kindOf(call)
	if op == 0 || kind != types.Int && kind != types.Int32 && kind != types.Uint32 {
		c.fail(call, "the built-in functions are len, and min and max of integers")
	}
	arguments := c.expressions(call.Args)
	result := arguments[:1]
	for _, next := range arguments[1:] {
		if next.kind == wordLeaf {
			result = word(c.Binary(op, kind, result[0].at, next.at))
			continue
		}
		other := c.asRegister(c.shared(call, next, name))
		result = scalar(c.Scalar(op, c.asArgument(c.shared(call, result[0], name)), other))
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
		return word(c.Unary(ir.ToFloat, x.at))
	case from == types.Float32 && to == types.Int32:
		return word(c.Unary(ir.ToInt, x.at))
	case x.kind == scalarLeaf && to == types.Int:
		return v
	case x.kind == scalarLeaf && (to == types.Int32 || to == types.Uint32):
		return word(c.asWord(c.read(e, x)))
	case to == types.Int && from != types.Float32 && c.Lanes == 1:
		return scalar(c.Integer(x.at, from))
	case to == types.Int && from != types.Float32 && x.at.Broadcast:
		x.at.Broadcast = false
		return scalar(c.LoadScalar(x.at, from))
	}
	c.fail(e, "this conversion has no vector form; go by way of int32, and take an int straight from memory")
	return nil
}
