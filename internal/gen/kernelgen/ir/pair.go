package ir

import (
	"go/types"
	"slices"
)

// twins holds, for each register and scratch slot that depends on the lanes, the one that does the
// same for the second vector of a pair.
type twins struct {
	*Builder
	registers map[*Register]*Register
	slots     map[int]int // by offset in the frame
}

// Pair makes one turn of a lane loop also do the next, step elements on, instruction by instruction.
// The processor then has the second to get on with while the first waits for a root or a quotient.
func (b *Builder) Pair(m Machine, turn []Instruction, index, indices Operand, step int) []Instruction {
	return b.Aside(func() {
		second := m.Address(At(index).Plus(step))
		seconds := m.Binary(Add, types.Int32, indices, m.Constant(uint32(step)))
		t := twins{b, map[*Register]*Register{index.Reg: second.Reg, indices.Reg: seconds.Reg}, map[int]int{}}
		for count := 0; count != len(t.registers)+len(t.slots); {
			count = len(t.registers) + len(t.slots)
			for _, in := range turn {
				if t.needed(in) {
					t.addResults(in)
				}
			}
		}

		for _, in := range turn {
			twin := in
			twin.Args = slices.Clone(in.Args)
			switch {
			case !t.needed(in):
			case in.Role == Compares || in.Role == Branches: // on a mask: both vectors go the same way
				in.replace(in.Args[0].Reg, m.Combine(Or, in.Args[0], t.of(in.Args[0])).Reg)
			default:
				for i, a := range in.Args {
					twin.Args[i] = t.of(a)
				}
				b.Code = append(b.Code, in)
				in = twin
			}
			b.Code = append(b.Code, in)
		}
	})
}

// needed reports whether the second vector needs an instruction of its own.
func (t twins) needed(in Instruction) bool {
	return slices.ContainsFunc(in.Args, func(a Operand) bool { return t.of(a) != a })
}

// addResults gives twins to what an instruction writes.
func (t twins) addResults(in Instruction) {
	for _, a := range in.Args {
		if r := a.Reg; r != nil && t.registers[r] == nil && (r.Consumed || in.Writes(r)) {
			t.registers[r] = &Register{Class: r.Class, Consumed: r.Consumed}
		}
	}
	if to := in.Last(); to.Area == Scratch && t.of(to) == to {
		t.slots[to.Offset] = t.Slot().Offset
	}
}

// of returns an operand as the second vector has it.
func (t twins) of(o Operand) Operand {
	for _, r := range [...]**Register{&o.Reg, &o.Base, &o.Index} {
		if twin := t.registers[*r]; twin != nil {
			*r = twin
		}
	}
	first := o.Offset - o.Offset%t.SlotSize
	if twin, ok := t.slots[first]; ok && o.Area == Scratch {
		return o.Plus(twin - first)
	}
	return o
}
