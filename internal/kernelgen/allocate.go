package main

import (
	"fmt"
	"log"
	"slices"
	"strings"
)

// frameRegister points to the kernel's scratch memory, which is aligned to a cache line.
const frameRegister = "R14"

func (t target) registerNames(c class) (names []string) {
	switch c {
	case scalarClass:
		return strings.Fields("AX BX CX DX SI DI R8 R9 R10 R11 R12 R13")
	case maskClass:
		return strings.Fields("K1 K2 K3 K4 K5 K6 K7")
	}
	for i := range t.registers {
		names = append(names, fmt.Sprint(t.prefix, i))
	}
	return names
}

// A lifetime is the stretch of code over which a register holds a value.
type lifetime struct {
	reg         *register
	first, last int
	uses        float64 // weighted by the depth of loops
}

// lifetimes returns them in order of their start.
func lifetimes(code []instruction) []*lifetime {
	type loop struct{ top, bottom int }
	var loops []loop
	labelled := map[string]int{}
	for i, in := range code {
		if in.role == labels {
			labelled[in.op] = i
		} else if top, backward := labelled[in.target()]; backward {
			loops = append(loops, loop{top, i})
		}
	}

	var list []*lifetime
	byRegister := map[*register]*lifetime{}
	for i, in := range code {
		weight := 1.0
		for _, l := range loops {
			if l.top <= i && i <= l.bottom {
				weight *= 3
			}
		}
		for _, r := range append(in.read(), in.written()) {
			if r == nil {
				continue
			}
			if byRegister[r] == nil {
				byRegister[r] = &lifetime{reg: r, first: i}
				list = append(list, byRegister[r])
			}
			byRegister[r].last = i
			byRegister[r].uses += weight
		}
	}
	// A value from before a loop is needed again in the next turn.
	for _, life := range list {
		for _, l := range loops {
			if life.first < l.top && life.last > l.top {
				life.last = max(life.last, l.bottom)
			}
		}
	}
	return list
}

// allocate names the registers by a linear scan. Where they run out, it moves the least used value
// to memory and starts again.
func (e *emitter) allocate() {
	for {
		victim := e.scan()
		if victim == nil {
			return
		}
		e.spill(victim)
	}
}

func (e *emitter) scan() (victim *register) {
	var active []*lifetime
	for _, life := range lifetimes(e.code) {
		active = slices.DeleteFunc(active, func(a *lifetime) bool { return a.last <= life.first })
		free := slices.DeleteFunc(e.registerNames(life.reg.class), func(name string) bool {
			return slices.ContainsFunc(active, func(a *lifetime) bool { return a.reg.name == name })
		})
		active = append(active, life)
		if len(free) == 0 {
			return cheapest(active, life.reg.class)
		}
		life.reg.name = free[0]
		if in := e.code[life.first]; in.copies() && slices.Contains(free, in.args[0].reg.name) {
			life.reg.name = in.args[0].reg.name
		}
	}
	return nil
}

func cheapest(active []*lifetime, c class) *register {
	density := func(l *lifetime) float64 { return l.uses / float64(l.last-l.first+1) }
	var best *lifetime
	for _, l := range active {
		if l.reg.class == c && !l.reg.temporary && (best == nil || density(l) < density(best)) {
			best = l
		}
	}
	if best == nil {
		log.Fatal("one instruction needs more registers than there are")
	}
	return best.reg
}

// spill keeps a value in memory, with a load before each use and a store after each change.
func (e *emitter) spill(r *register) {
	slot, move := e.slot(), moves[r.class]
	var code []instruction
	for _, in := range e.code {
		reads, writes := slices.Contains(in.read(), r), in.written() == r
		in.args = slices.Clone(in.args)
		if at := in.memoryArgument(); reads && !writes && at >= 0 && in.args[at].reg == r {
			in.args[at] = slot
			reads = slices.Contains(in.read(), r)
		}
		if writes && in.copies() {
			code = append(code, instruction{move, acts, []operand{in.args[0], slot}})
			continue
		}
		carrier := operand{reg: &register{class: r.class, temporary: true}}
		for i := range in.args {
			for _, field := range []**register{&in.args[i].reg, &in.args[i].base, &in.args[i].index} {
				if *field == r {
					*field = carrier.reg
				}
			}
		}
		if reads {
			code = append(code, instruction{move, defines, []operand{slot, carrier}})
		}
		code = append(code, in)
		if writes {
			code = append(code, instruction{move, acts, []operand{carrier, slot}})
		}
	}
	e.code = code
}

// memoryArgument returns which argument could as well be read from memory, or −1.
func (in instruction) memoryArgument() int {
	threeVectors := len(in.args) == 3 && in.role == defines && in.op[0] == 'V' && !strings.Contains(in.op, ".") &&
		!slices.ContainsFunc(in.args, func(a operand) bool { return a.reg == nil || a.reg.class != vectorClass || a.view != "" })
	if threeVectors || in.copies() {
		return 0
	}
	return -1
}
