package main

import (
	"go/ast"
	"go/token"
	"maps"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// usualCase returns the condition of a statement that calls lanes.Usually, and nil for any other.
func (c *compiler) usualCase(s ast.Stmt) ast.Expr {
	if statement, ok := s.(*ast.ExprStmt); ok && c.lanesName(statement.X) == "Usually" {
		return statement.X.(*ast.CallExpr).Args[0]
	}
	return nil
}

// specialize translates the rest of a block twice: for when the condition holds, with no test left
// of the settings that it names, and for when it does not.
func (c *compiler) specialize(condition ast.Expr, rest func()) {
	given := func(outcome bool) func() {
		return func() {
			outer := c.assumed
			c.assumed = maps.Clone(outer)
			if _, several := ast.Unparen(condition).(*ast.BinaryExpr); outcome || !several {
				c.assume(condition, outcome)
			}
			rest()
			c.assumed = outer
		}
	}
	c.branch(c.expression(condition)[0], given(true), given(false))
}

// assume notes what a condition's outcome says of the settings in it.
func (c *compiler) assume(condition ast.Expr, outcome bool) {
	switch e := ast.Unparen(condition).(type) {
	case *ast.UnaryExpr:
		c.assume(e.X, !outcome)
	case *ast.BinaryExpr:
		switch n, constant := c.integer(e.Y); {
		case outcome && e.Op == token.LAND:
			c.assume(e.X, true)
			c.assume(e.Y, true)
		case outcome && e.Op == token.EQL && constant && !isWord(c.kindOf(e.X)):
			c.assumed[c.address(e.X)[0].at] = scalar(ir.Immediate(n))[0]
		default:
			c.fail(e, "the usual case is made of setting, !setting and setting == constant, joined by &&")
		}
	default:
		c.assumed[c.address(e)[0].at] = truth(outcome)[0]
	}
}
