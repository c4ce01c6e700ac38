package main

import "slices"

// twins holds, for each register and scratch slot that depends on the lanes, the one that does the
// same for the second vector of a pair.
type twins struct {
	registers map[*register]*register
	slots     map[int]int // by offset in the frame
}

// pair makes one turn of a lane loop work on two vectors, instruction by instruction. The processor
// then has the second to get on with while the first waits for a root or a quotient.
func (e *emitter) pair(turn []instruction, index operand) []instruction {
	second := &register{}
	t := twins{map[*register]*register{index.reg: second}, map[int]int{}}
	for count := 0; count != len(t.registers)+len(t.slots); {
		count = len(t.registers) + len(t.slots)
		for _, in := range turn {
			if t.needed(in) {
				t.addResults(e, in)
			}
		}
	}

	return e.aside(func() {
		e.add("LEAQ", defines, operand{memory: true, base: index.reg, offset: e.lanes}, operand{reg: second})
		for _, in := range turn {
			switch {
			case !t.needed(in):
				e.code = append(e.code, in)
			case in.op == "KORTESTW" || in.op == "VTESTPS":
				either := e.or(in.args[0], t.of(in.args[0]))
				e.add(in.op, acts, either, either)
			default:
				args := make([]operand, len(in.args))
				for i, a := range in.args {
					args[i] = t.of(a)
				}
				e.code = append(e.code, in, instruction{in.op, in.role, args})
			}
		}
	})
}

// needed reports whether the second vector needs an instruction of its own.
func (t twins) needed(in instruction) bool {
	return slices.ContainsFunc(in.args, func(a operand) bool { return t.of(a) != a })
}

// addResults gives twins to what an instruction writes.
func (t twins) addResults(e *emitter, in instruction) {
	results := []*register{in.written()}
	if in.op == "VPGATHERDD" {
		results = append(results, in.args[0].reg, in.args[1].reg) // it also clears its mask
	}
	for _, r := range results {
		if r != nil && t.registers[r] == nil {
			t.registers[r] = &register{class: r.class}
		}
	}
	if to := in.args[len(in.args)-1]; to.format == slotFormat && t.of(to) == to {
		t.slots[to.offset] = e.slot().offset
	}
}

// of returns an operand as the second vector has it.
func (t twins) of(o operand) operand {
	for _, r := range []**register{&o.reg, &o.base, &o.index} {
		if twin := t.registers[*r]; twin != nil {
			*r = twin
		}
	}
	for first, twin := range t.slots {
		if o.format == slotFormat && first <= o.offset && o.offset < first+slotSize {
			return o.plus(twin - first)
		}
	}
	return o
}
