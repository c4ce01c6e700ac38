package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// widest is lanes.Width, the padding that a loop can count on.
const widest = 16

// loop translates a range over an int.
func (c *compiler) loop(s *ast.RangeStmt) {
	bound, spread := s.X, c.lanesName(s.X)
	if spread != "" {
		bound = bound.(*ast.CallExpr).Args[0]
	}
	if c.kindOf(bound) != types.Int || spread != "" && c.inLanes() {
		c.fail(s, "a loop must range over an int, and lane loops do not nest")
	}
	count := c.shared(bound, c.expression(bound)[0], "comparing it, and loop as often in every lane")
	limit, index := c.asArgument(count), c.asRegister(scalar(ir.Immediate(0))[0])
	step := 1
	if spread != "" && c.Lanes == 1 {
		spread, c.Index = "", index
		defer func() { c.Index = ir.Operand{} }()
	}
	if spread != "" {
		step, c.Index, c.indices = c.Lanes, index, ir.NewRegister(ir.VectorClass)
		c.besideIndex = map[*ir.Register][]ir.Operand{index.Reg: nil}
		c.Move(c.Load(c.LaneNumbers()), c.indices)
		defer func() { c.Index, c.besideIndex = ir.Operand{}, nil }()
	}
	if spread == "Paired" {
		c.paired = true
		defer func() { c.paired = false }()
	}
	once := spread == "Padded" && limit.Reg == nil && limit.Offset > 0 && limit.Offset <= step // it is no loop
	turn := func() {
		outer := c.Active
		i := leaf{kind: scalarLeaf, at: index, perLane: spread != ""}
		if once {
			i.at = ir.Immediate(0)
		}
		if spread == "Each" {
			c.Active = c.Compare(c.asWord(count), token.GTR, c.indices, types.Int32)
		}
		if s.Key != nil {
			c.assign(s.Key, value{i})
		}
		c.statement(s.Body)
		c.Active = outer
	}

	cells := c.carried(turn, spread != "")
	top, done := c.NewLabel(), c.NewLabel()
	if !once {
		c.JumpIf(index, token.GEQ, limit, done)
		c.Place(top)
	}
	code, left := c.try(func() {
		homes := maps.Clone(c.variables)
		turn()
		// One cell's new value may be another's old one, which must be saved before it is lost.
		c.rehouse(slices.DeleteFunc(slices.Clone(cells), func(at cell) bool {
			return !slices.ContainsFunc(cells, func(o cell) bool { return o != at && homes.get(o).at.Reg == c.variables.get(at).at.Reg })
		}))
	})
	if spread == "Paired" {
		if len(cells) > 0 {
			c.fail(s, "a paired loop cannot count")
		}
		code, step = c.Pair(c.Machine, code, index, c.indices, step), 2*step
	}
	for spread == "Padded" && limit.Reg != nil && len(cells) == 0 && step < widest && len(code)*step <= c.ShortLoop*c.Lanes {
		code, step = c.Pair(c.Machine, code, index, c.indices, step), 2*step
	}
	c.goHome(code, left, cells)
	if !once {
		if spread != "" {
			c.Move(c.Binary(ir.Add, types.Int32, c.indices, c.Constant(uint32(step))), c.indices)
		}
		c.Advance(index, step)
		c.JumpIf(index, token.LSS, limit, top)
		c.Place(done)
	}
	if spread != "" {
		for _, at := range cells {
			total := c.variables.get(at)
			total.counter = false
			c.variables.set(at, total)
		}
	}
}

// carried gives homes to the cells that one turn of a loop hands to the next. It finds them by
// translating the turn on trial.
func (c *compiler) carried(turn func(), overLanes bool) (cells []cell) {
	outerTrial, frame := c.trial, c.Frame
	c.trial = true
	for {
		_, left := c.try(turn)
		fresh := slices.DeleteFunc(c.variables.changed(left), func(at cell) bool { return slices.Contains(cells, at) })
		if len(fresh) == 0 {
			break
		}
		for _, at := range fresh {
			if l := c.variables.get(at); overLanes {
				if l.kind != scalarLeaf {
					c.fail(at, at.variable.Name()+" would pass from one lane to the next")
				}
				l.counter = true
				c.variables.set(at, l)
			}
		}
		c.rehouse(fresh)
		cells = append(cells, fresh...)
	}
	c.trial, c.Frame = outerTrial, frame
	return cells
}
