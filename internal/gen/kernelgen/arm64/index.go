package arm64

import (
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// To bring a scalar into a vector is slow. So all that depends on a lane loop's index is worked out
// from one vector of indices, which counts up beside it.

// indices returns the lane loop's index in each lane.
func (m machine) indices() ir.Operand { return m.vector("indices", m.Index) }

// rising returns v plus the lanes' numbers.
func (m machine) rising(v ir.Operand) ir.Operand {
	if scalar := m.madeBy(v, "dup.w"); scalar != nil {
		if terms, ok := m.besideIndex(scalar[0]); ok {
			sum := m.indices()
			for _, term := range terms {
				sum = m.vector("add", sum, m.Spread(m.inRegister(term)))
			}
			return sum
		}
	}
	return m.vector("add", v, m.LaneNumbers())
}

// besideIndex returns what has been added to the index to make a scalar, if that is how it was made.
func (m machine) besideIndex(s ir.Operand) (terms []ir.Operand, ok bool) {
	sum := m.madeBy(s, "ADD")
	for i, term := range sum {
		if terms, ok := m.besideIndex(term); ok {
			return append(terms, sum[1-i]), true
		}
	}
	return nil, s == m.Index
}

// inRange returns the mask of the lanes whose number is less than left, or no register unless that
// is a count less the index.
func (m machine) inRange(left ir.Operand) ir.Operand {
	if scalar := m.madeBy(left, "dup.w"); scalar != nil {
		if difference := m.madeBy(scalar[0], "SUB"); difference != nil && difference[0] == m.Index {
			return m.vector("cmgt", m.Spread(difference[1]), m.indices())
		}
	}
	return ir.Operand{}
}

// countLanes gives each loop that needs it a vector of indices.
func (m machine) countLanes() {
	code, loops := m.Code, ir.Loops(m.Code)
	vectors := map[*ir.Register]ir.Operand{} // by the scalar index
	for _, in := range code {
		if in.Op == "indices" {
			vectors[in.Args[0].Reg] = ir.NewRegister(ir.VectorClass)
		}
	}
	advanced := func(l ir.Loop) ir.Instruction { // the last thing that a turn does
		for _, in := range slices.Backward(code[:l.End]) {
			if in.Role == ir.Updates {
				return in
			}
		}
		panic("a loop has no index")
	}
	counted := map[*ir.Register]bool{}
	m.Rewrite(func(i int, in ir.Instruction) {
		if l := ir.Innermost(loops, i+1); l.Top == i && l.End > 0 {
			if index := advanced(l).Last().Reg; vectors[index].Reg != nil {
				m.Move(m.Load(m.LaneNumbers()), vectors[index])
				counted[index] = true
			}
		}
		switch {
		case in.Op == "indices" && counted[in.Args[0].Reg]:
			m.Move(vectors[in.Args[0].Reg], in.Last())
		case in.Op == "indices": // of the second vector of a pair
			m.Move(m.vector("add", m.Spread(in.Args[0]), m.LaneNumbers()), in.Last())
		case in.Role == ir.Updates && counted[in.Last().Reg]:
			v := vectors[in.Last().Reg]
			m.Move(m.vector("add", v, m.Constant(uint32(in.Args[0].Offset))), v)
			fallthrough
		default:
			m.Keep(in)
		}
	})
}
