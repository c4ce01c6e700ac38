package main

import (
	"cmp"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// variables holds what each variable stands for at a point in the code. An assignment emits
// nothing: it only changes this. Where two ways through the code meet, a leaf that differs between
// them is given a register of its own, its home, which both write to.
type variables map[types.Object]value

// A cell names one leaf of a variable.
type cell struct {
	variable types.Object
	leaf     int
}

// Pos and End make a cell a place to report: its variable's declaration.
func (c cell) Pos() token.Pos { return c.variable.Pos() }
func (c cell) End() token.Pos { return c.variable.Pos() }

func (v variables) get(c cell) leaf { return v[c.variable][c.leaf] }

func (v variables) set(c cell, l leaf) {
	v[c.variable] = slices.Clone(v[c.variable])
	v[c.variable][c.leaf] = l
}

// changed returns the cells of v that differ in any of the others, in source order.
func (v variables) changed(others ...variables) (cells []cell) {
	for _, variable := range slices.SortedFunc(maps.Keys(v), func(a, b types.Object) int { return cmp.Compare(a.Pos(), b.Pos()) }) {
		for i, l := range v[variable] {
			if slices.ContainsFunc(others, func(o variables) bool { return o[variable][i] != l }) {
				cells = append(cells, cell{variable, i})
			}
		}
	}
	return cells
}

// try returns the code that body emits and the variables that it leaves, and keeps neither.
func (c *compiler) try(body func()) ([]ir.Instruction, variables) {
	before := c.variables
	c.variables = maps.Clone(before)
	code, after := c.Aside(body), c.variables
	c.variables = before
	return code, after
}

func (c *compiler) newHome(like leaf) leaf {
	home := leaf{kind: like.kind, counter: like.counter, perLane: like.perLane, at: ir.NewRegister(ir.ScalarClass)}
	switch like.kind {
	case wordLeaf:
		home.at.Reg.Class = ir.VectorClass
	case maskLeaf, flagLeaf, truthLeaf:
		home.kind, home.at.Reg.Class = maskLeaf, c.MaskClass()
	case pointerLeaf, sliceLeaf:
		c.fail(c.scope, "a pointer or a slice cannot change in a branch or a loop")
	}
	return home
}

// inRegister returns the register that holds a leaf, loading it if need be.
func (c *compiler) inRegister(l leaf) ir.Operand {
	switch l.kind {
	case wordLeaf:
		return c.Load(l.at)
	case scalarLeaf:
		return c.asRegister(l)
	}
	return c.asMask(l)
}

// rehouse moves cells to new homes.
func (c *compiler) rehouse(cells []cell) {
	for _, at := range cells {
		home := c.newHome(c.variables.get(at))
		c.Move(c.inRegister(c.variables.get(at)), home.at)
		c.variables.set(at, home)
	}
}

// goHome emits code, and then moves the values that it left into the cells' homes.
func (c *compiler) goHome(code []ir.Instruction, left variables, cells []cell) {
	c.Code = append(c.Code, code...)
	for _, at := range cells {
		if home := c.variables.get(at); left.get(at) != home {
			if l := left.get(at); !c.trial && !l.counter && (l.perLane != home.perLane || l.extra.Reg != nil) {
				c.fail(at, at.variable.Name()+" must differ from lane to lane in the same way after a branch or a loop as before it")
			}
			c.Move(c.inRegister(left.get(at)), home.at)
		}
	}
}

func (c *compiler) branch(condition leaf, then, otherwise func()) {
	if m := condition.at; condition.kind == maskLeaf && c.Lanes == 1 {
		condition = flag(func(_ bool, label string) { c.JumpIfNone(m, label) })[0]
	}
	switch {
	case condition.kind == maskLeaf:
		c.maskedBranch(condition.at, condition.seldom, then, otherwise)
	case condition.kind == flagLeaf:
		thenCode, thenLeft := c.try(then)
		elseCode, elseLeft := c.try(otherwise)
		cells := c.variables.changed(thenLeft, elseLeft)
		c.fork(cells, func(label string) { (*condition.test)(false, label) }, thenCode, thenLeft, elseCode, elseLeft)
	case condition.holds:
		then()
	default:
		otherwise()
	}
}

// fork emits two ways through the code. skip jumps to the second.
func (c *compiler) fork(cells []cell, skip func(label string), thenCode []ir.Instruction, thenLeft variables, elseCode []ir.Instruction, elseLeft variables) {
	for _, at := range cells {
		c.variables.set(at, c.newHome(c.variables.get(at)))
	}
	second, done := c.NewLabel(), c.NewLabel()
	if len(elseCode) == 0 {
		c.goHome(nil, elseLeft, cells) // moves cost less than a second jump
		skip(done)
		c.goHome(thenCode, thenLeft, cells)
	} else {
		skip(second)
		c.goHome(thenCode, thenLeft, cells)
		c.Jump(done)
		c.Place(second)
		c.goHome(elseCode, elseLeft, cells)
	}
	c.Place(done)
}

// maskedBranch runs both ways, and picks each lane's results from the way that it took.
func (c *compiler) maskedBranch(taken ir.Operand, seldom bool, then, otherwise func()) {
	outer := c.Active
	within := func(m ir.Operand) ir.Operand {
		if outer.Reg == nil {
			return m
		}
		return c.Combine(ir.And, outer, m)
	}
	thenMask, elseMask := within(taken), within(c.Not(taken))
	c.Active = elseMask
	elseCode, elseLeft := c.try(otherwise)
	c.Code = append(c.Code, elseCode...)

	var cells []cell
	before := c.variables
	c.Active = thenMask
	thenCode, merged := c.try(func() {
		then()
		cells = before.changed(c.variables, elseLeft)
		for _, at := range cells {
			c.variables.set(at, c.pickLeaf(taken, at, before, elseLeft))
		}
	})
	c.Active = outer

	if seldom || len(thenCode) > c.LongBranch && !slices.ContainsFunc(thenCode, storesOutput) {
		c.fork(cells, func(label string) { c.JumpIfNone(thenMask, label) }, thenCode, merged, nil, elseLeft)
		return
	}
	c.Code = append(c.Code, thenCode...)
	for _, at := range cells {
		c.variables.set(at, merged.get(at))
	}
}

// storesOutput reports whether an instruction writes a kernel's output. A branch that does is there to
// sort lanes, and whether it takes any is too hard to predict for a jump to pay.
func storesOutput(in ir.Instruction) bool {
	return in.Role == ir.Stores && in.Last().Area == ir.Pointed
}

// pickLeaf returns what a cell holds now in the lanes of m, and what it held otherwise in the rest.
func (c *compiler) pickLeaf(m ir.Operand, at cell, before, otherwise variables) leaf {
	yes, no := c.variables.get(at), otherwise.get(at)
	switch yes.kind {
	case wordLeaf:
		return word(c.Choose(m, yes.at, no.at))[0]
	case scalarLeaf, pointerLeaf, sliceLeaf:
		// A counter has counted only the active lanes, and is right for all.
		if yes == before.get(at) {
			yes, no = no, yes
		}
		if !c.trial && (!yes.counter || no != before.get(at)) {
			c.fail(at, "lanes that go different ways cannot give "+at.variable.Name()+" different values, unless just one way counts it")
		}
		return yes
	}
	return mask(c.Combine(ir.Or, c.Combine(ir.And, m, c.asMask(yes)), c.Combine(ir.And, c.Not(m), c.asMask(no))))[0]
}

func (c *compiler) activeMask() ir.Operand {
	if c.Active.Reg == nil {
		return c.FullMask(true)
	}
	return c.Active
}
