package main

import (
	"cmp"
	"go/types"
	"maps"
	"slices"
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
func (c *compiler) try(body func()) ([]instruction, variables) {
	before := c.variables
	c.variables = maps.Clone(before)
	code, after := c.aside(body), c.variables
	c.variables = before
	return code, after
}

func (c *compiler) newHome(like leaf) leaf {
	home := leaf{kind: like.kind, counter: like.counter, perLane: like.perLane, at: operand{reg: &register{}}}
	switch like.kind {
	case wordLeaf:
		home.at.reg.class = vectorClass
	case maskLeaf, flagLeaf, truthLeaf:
		home.kind, home.at.reg.class = maskLeaf, c.maskClass()
	case pointerLeaf, sliceLeaf:
		c.fail(c.scope, "a pointer or a slice cannot change in a branch or a loop")
	}
	return home
}

// inRegister returns the register that holds a leaf, loading it if need be.
func (c *compiler) inRegister(l leaf) operand {
	switch l.kind {
	case wordLeaf:
		return c.loaded(l.at)
	case scalarLeaf:
		return c.asRegister(l)
	}
	return c.asMask(l)
}

func (c *compiler) moveTo(home leaf, from operand) {
	c.add(moves[home.at.reg.class], defines, from, home.at)
}

// rehouse moves cells to new homes.
func (c *compiler) rehouse(cells []cell) {
	for _, at := range cells {
		home := c.newHome(c.variables.get(at))
		c.moveTo(home, c.inRegister(c.variables.get(at)))
		c.variables.set(at, home)
	}
}

// goHome emits code, and then moves the values that it left into the cells' homes.
func (c *compiler) goHome(code []instruction, left variables, cells []cell) {
	c.code = append(c.code, code...)
	for _, at := range cells {
		if home := c.variables.get(at); left.get(at) != home {
			c.moveTo(home, c.inRegister(left.get(at)))
		}
	}
}

func (c *compiler) branch(condition leaf, then, otherwise func()) {
	switch {
	case condition.kind == maskLeaf:
		c.maskedBranch(condition.at, then, otherwise)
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
func (c *compiler) fork(cells []cell, skip func(label string), thenCode []instruction, thenLeft variables, elseCode []instruction, elseLeft variables) {
	for _, at := range cells {
		c.variables.set(at, c.newHome(c.variables.get(at)))
	}
	second, done := c.newLabel(), c.newLabel()
	if len(elseCode) == 0 {
		c.goHome(nil, elseLeft, cells) // moves cost less than a second jump
		skip(done)
		c.goHome(thenCode, thenLeft, cells)
	} else {
		skip(second)
		c.goHome(thenCode, thenLeft, cells)
		c.jump("JMP", done)
		c.place(second)
		c.goHome(elseCode, elseLeft, cells)
	}
	c.place(done)
}

// longBranch is the number of instructions that are worth a jump when no lane needs them.
const longBranch = 30

// maskedBranch runs both ways, and picks each lane's results from the way that it took.
func (c *compiler) maskedBranch(taken operand, then, otherwise func()) {
	outer := c.active
	within := func(m operand) operand {
		if outer.reg == nil {
			return m
		}
		return c.and(outer, m)
	}
	thenMask, elseMask := within(taken), within(c.not(taken))
	c.active = elseMask
	elseCode, elseLeft := c.try(otherwise)
	c.code = append(c.code, elseCode...)

	var cells []cell
	before := c.variables
	c.active = thenMask
	thenCode, merged := c.try(func() {
		then()
		cells = before.changed(c.variables, elseLeft)
		for _, at := range cells {
			c.variables.set(at, c.pickLeaf(taken, c.variables.get(at), elseLeft.get(at)))
		}
	})
	c.active = outer

	if len(thenCode) > longBranch && !slices.ContainsFunc(thenCode, instruction.stores) {
		c.fork(cells, func(label string) { c.jumpIfNone(thenMask, label) }, thenCode, merged, nil, elseLeft)
		return
	}
	c.code = append(c.code, thenCode...)
	for _, at := range cells {
		c.variables.set(at, merged.get(at))
	}
}

// stores reports whether the instruction writes a kernel's output. A branch that does is there to
// sort lanes, and whether it takes any is too hard to predict for a jump to pay.
func (in instruction) stores() bool {
	return in.role == acts && in.op[0] == 'V' && in.args[len(in.args)-1].base != nil
}

func (c *compiler) pickLeaf(m operand, yes, no leaf) leaf {
	switch yes.kind {
	case wordLeaf:
		return word(c.choose(m, yes.at, no.at))[0]
	case scalarLeaf:
		return yes // a counter, which has counted only the active lanes
	}
	return mask(c.or(c.and(m, c.asMask(yes)), c.and(c.not(m), c.asMask(no))))[0]
}

func (c *compiler) activeMask() operand {
	if c.active.reg == nil {
		return c.fullMask(true)
	}
	return c.active
}
