package main

import (
	"fmt"
	"go/ast"
	"go/types"
)

// A compiler walks through a kernel's syntax, and emits code as it goes.
type compiler struct {
	emitter
	functions map[types.Object]function
	scope     function // the function that is being expanded
	variables variables

	assumed map[operand]leaf // the settings that are known here, by their place in memory

	inLanes bool
	trial   bool // the code will be discarded: see loop
}

func translate(kernel function, t target, data *pool, functions map[types.Object]function) string {
	c := &compiler{
		emitter:   emitter{target: t, data: data, known: map[memo]operand{}},
		functions: functions, scope: kernel, variables: variables{}, assumed: map[operand]leaf{},
	}
	offset := 0
	argument := func(name string) operand {
		offset += 8
		return operand{memory: true, format: name + "+%d(FP)", offset: offset - 8}
	}
	for param := range kernel.signature().Params().Variables() {
		switch param.Type().Underlying().(type) {
		case *types.Slice:
			c.variables[param] = value{{kind: sliceLeaf, at: argument(param.Name() + "_base"), length: argument(param.Name() + "_len")}}
			offset += 8
		default:
			if sizeOf(param.Type()) != 8 {
				c.fail(kernel, fmt.Sprintf("%s is not a pointer, a slice or an int", param.Name()))
			}
			c.variables[param] = c.loadUniform(argument(param.Name()), param.Type())
		}
	}
	if result := c.body(kernel); len(result) > 0 {
		c.add("MOVQ", acts, c.asRegister(result[0]), argument("ret"))
	}
	return c.finish(kernel.entry()+t.name, offset)
}

// body runs through a function, whose parameters are bound, and returns its results.
func (c *compiler) body(f function) (results value) {
	list := f.Body.List
	last, returns := list[len(list)-1].(*ast.ReturnStmt)
	if !returns {
		c.statements(list)
		return nil
	}
	c.statements(list[:len(list)-1])
	return c.expressions(last.Results)
}

func (c *compiler) info() *types.Info                 { return c.scope.pkg.TypesInfo }
func (c *compiler) typeOf(e ast.Expr) types.Type      { return c.info().TypeOf(e) }
func (c *compiler) kindOf(e ast.Expr) types.BasicKind { return basicKind(c.typeOf(e)) }
