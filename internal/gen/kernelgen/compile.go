package main

import (
	"fmt"
	"go/ast"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// A compiler walks through a kernel's syntax, and hands operations to a machine as it goes.
type compiler struct {
	*ir.Builder
	ir.Machine
	ir.ManyLanes // one of these two is nil
	ir.OneLane

	functions map[types.Object]function
	scope     function // the function that is being expanded
	variables variables

	assumed map[ir.Operand]leaf // the settings that are known here, by their place in memory

	// To bring a scalar into a vector is slow. So what depends on a lane loop's index is worked out from
	// a vector of indices, which counts up beside it, and from the terms that were added to the index.
	indices     ir.Operand
	besideIndex map[*ir.Register][]ir.Operand

	trial  bool // the code will be discarded: see loop
	paired bool // it will be copied for a second vector, which must go the same way at each jump
}

// translate returns the text of a kernel for a target, or the first rule that it breaks.
func translate(kernel function, t ir.Target, pool *ir.Pool, functions map[types.Object]function) (text string, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case brokenRule:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	b := ir.NewBuilder(t, pool)
	c := &compiler{
		Builder: b, Machine: t.New(b),
		functions: functions, scope: kernel, variables: variables{}, assumed: map[ir.Operand]leaf{},
	}
	c.ManyLanes, _ = c.Machine.(ir.ManyLanes)
	c.OneLane, _ = c.Machine.(ir.OneLane)
	offset := 0
	argument := func(name string) ir.Operand {
		offset += 8
		return ir.Operand{Area: ir.Arguments, Name: name, Offset: offset - 8}
	}
	for param := range kernel.signature().Params().Variables() {
		switch param.Type().Underlying().(type) {
		case *types.Slice:
			c.variables[param] = value{{kind: sliceLeaf, at: argument(param.Name() + "_base"), length: argument(param.Name() + "_len")}}
			offset += 8
		default:
			if !isPointer(param.Type()) && basicKind(param.Type()) != types.Int {
				c.fail(kernel, fmt.Sprintf("%s is not a pointer, a slice or an int", param.Name()))
			}
			c.variables[param] = c.loadUniform(argument(param.Name()), param.Type())
		}
	}
	if result := c.body(kernel); len(result) > 0 {
		c.Move(c.asRegister(result[0]), argument("ret"))
	}
	return c.Finish(kernel.entry()+t.Name, offset), nil
}

// body runs through a function, whose parameters are bound, and returns its results.
func (c *compiler) body(f function) (results value) {
	list := f.Body.List
	if len(list) == 0 {
		return nil
	}
	last, returns := list[len(list)-1].(*ast.ReturnStmt)
	if !returns {
		c.statements(list)
		return nil
	}
	c.statements(list[:len(list)-1])
	if last.Results == nil && f.Type.Results != nil {
		c.fail(last, "name what is returned")
	}
	return c.expressions(last.Results)
}

func (c *compiler) inLanes() bool                     { return c.Index.Reg != nil }
func (c *compiler) info() *types.Info                 { return c.scope.pkg.TypesInfo }
func (c *compiler) typeOf(e ast.Expr) types.Type      { return c.info().TypeOf(e) }
func (c *compiler) kindOf(e ast.Expr) types.BasicKind { return basicKind(c.typeOf(e)) }
