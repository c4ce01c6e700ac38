package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

func (c *compiler) statements(list []ast.Stmt) {
	for i, s := range list {
		if condition := c.usualCase(s); condition != nil {
			c.specialize(condition, func() { c.statements(list[i+1:]) })
			return
		}
		c.statement(s)
	}
}

func (c *compiler) statement(s ast.Stmt) {
	switch s := s.(type) {
	case nil:
	case *ast.BlockStmt:
		c.statements(s.List)
	case *ast.ExprStmt:
		c.expression(s.X)
	case *ast.DeclStmt:
		c.declare(s.Decl.(*ast.GenDecl))
	case *ast.AssignStmt:
		c.assignment(s)
	case *ast.IncDecStmt:
		c.increment(s)
	case *ast.IfStmt:
		c.statement(s.Init)
		c.branch(c.expression(s.Cond)[0], func() { c.statement(s.Body) }, func() { c.statement(s.Else) })
	case *ast.SwitchStmt:
		c.statement(s.Init)
		c.cases(s.Tag, s.Body.List)
	case *ast.RangeStmt:
		c.loop(s)
	default:
		c.fail(s, "a kernel cannot hold this statement")
	}
}

func (c *compiler) declare(decl *ast.GenDecl) {
	if decl.Tok != token.VAR {
		return
	}
	for _, spec := range decl.Specs {
		spec := spec.(*ast.ValueSpec)
		if len(spec.Values) > 0 {
			c.fail(spec, "use := to give a variable its first value")
		}
		for _, name := range spec.Names {
			c.assign(name, c.zero(c.typeOf(name)))
		}
	}
}

func (c *compiler) assignment(s *ast.AssignStmt) {
	for _, left := range s.Lhs {
		if name, ok := left.(*ast.Ident); ok && c.info().Defs[name] == nil && slices.ContainsFunc(c.variables[c.info().ObjectOf(name)], leaf.counts) {
			c.fail(left, name.Name+" passes from one lane to the next, so only "+name.Name+"++ may change it")
		}
	}
	if s.Tok != token.ASSIGN && s.Tok != token.DEFINE {
		op := s.Tok - token.ADD_ASSIGN + token.ADD
		c.assign(s.Lhs[0], c.operation(op, s.Lhs[0], s.Rhs[0]))
		return
	}
	values := c.expressions(s.Rhs)
	for i, left := range s.Lhs {
		var t types.Type
		if tuple, ok := c.typeOf(s.Rhs[0]).(*types.Tuple); ok {
			t = tuple.At(i).Type()
		} else {
			t = c.typeOf(s.Rhs[i])
		}
		n := countLeaves(t)
		c.assign(left, values[:n:n])
		values = values[n:]
	}
}

func (c *compiler) assign(left ast.Expr, v value) {
	if name, ok := left.(*ast.Ident); ok {
		if name.Name != "_" {
			c.variables[c.info().ObjectOf(name)] = v
		}
		return
	}
	if c.inMemory(left) {
		c.store(left, c.locate(left), v)
		return
	}
	whole, p := c.partOf(left)
	updated := slices.Clone(c.expression(whole))
	copy(updated[p.leaf:], v)
	c.assign(whole, updated)
}

// increment adds one for each lane that reaches the statement.
func (c *compiler) increment(s *ast.IncDecStmt) {
	old := c.expression(s.X)[0]
	if old.kind == wordLeaf && c.kindOf(s.X) != types.Float32 {
		c.assign(s.X, word(c.Binary(map[token.Token]ir.Op{token.INC: ir.Add, token.DEC: ir.Sub}[s.Tok], types.Int32, old.at, c.Constant(1))))
		return
	}
	if s.Tok != token.INC || old.kind != scalarLeaf {
		c.fail(s, "only integers can be counted, and an int only upwards")
	}
	step := scalar(ir.Immediate(1))
	if c.inLanes() && c.Lanes > 1 {
		if !c.trial && !old.uncounted() {
			c.fail(s, "in a lane loop, ++ is for an int from outside it, and once in each turn")
		}
		step = scalar(c.Count(c.activeMask()))
		step[0].extra = c.MinusLater(c.activeMask()) // a lane has not yet seen the later ones count
	}
	sum := c.scalarOperation(s, token.ADD, leaf{kind: scalarLeaf, at: old.at}, step[0])
	sum[0].counter = old.counter
	c.assign(s.X, sum)
}

// cases treats a switch as a chain of ifs.
func (c *compiler) cases(tag ast.Expr, clauses []ast.Stmt) {
	if len(clauses) == 0 {
		return
	}
	clause := clauses[0].(*ast.CaseClause)
	if clause.List == nil {
		if len(clauses) > 1 {
			c.fail(clause, "the default must come last")
		}
		c.statements(clause.Body)
		return
	}
	var match value
	for _, e := range clause.List {
		next := c.expression(e)
		if tag != nil {
			next = c.operation(token.EQL, tag, e)
		}
		if match != nil {
			next = c.logical(token.LOR, match[0], next[0])
		}
		match = next
	}
	c.branch(match[0], func() { c.statements(clause.Body) }, func() { c.cases(tag, clauses[1:]) })
}
