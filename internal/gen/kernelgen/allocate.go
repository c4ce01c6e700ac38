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

// allocate names the registers by colouring their graph, after Chaitin and Briggs. Where the names
// run out, it moves values to memory and starts again.
func (e *emitter) allocate() {
	e.coalesce()
	for {
		victims := e.color(newGraph(e.code))
		if len(victims) == 0 {
			return
		}
		for _, r := range victims {
			e.spill(r)
		}
	}
}

// coalesce drops each copy whose two registers can be one.
func (e *emitter) coalesce() {
	g := newGraph(e.code)
	for _, in := range slices.Backward(e.code) {
		if !in.copies() {
			continue
		}
		if from, to := in.args[0].reg, in.args[1].reg; from != to && !g.conflicts[from][to] {
			g.merge(from, to)
			for _, other := range e.code {
				other.replace(to, from)
			}
		}
	}
	e.code = slices.DeleteFunc(e.code, func(in instruction) bool { return in.copies() && in.args[0].reg == in.args[1].reg })
}

// color names as many registers as it can, and returns the rest.
func (e *emitter) color(g *graph) (victims []*register) {
	names := [...][]string{e.registerNames(scalarClass), e.registerNames(vectorClass), e.registerNames(maskClass)}
	degree := map[*register]int{}
	for _, r := range g.registers {
		degree[r], r.name = len(g.conflicts[r]), ""
	}
	// A register with fewer neighbours than there are names will get one, whatever they get. So set
	// those aside, and when there is none, the one that would be cheapest to keep in memory.
	var aside []*register
	for left := slices.Clone(g.registers); len(left) > 0; {
		next := slices.IndexFunc(left, func(r *register) bool { return degree[r] < len(names[r.class]) })
		if next < 0 {
			next = cheapest(left, func(r *register) float64 { return g.cost[r] / float64(len(g.conflicts[r])) })
		}
		for neighbour := range g.conflicts[left[next]] {
			degree[neighbour]--
		}
		aside = append(aside, left[next])
		left = slices.Delete(left, next, next+1)
	}
	for _, r := range slices.Backward(aside) {
		taken := map[string]bool{}
		for neighbour := range g.conflicts[r] {
			taken[neighbour.name] = true
		}
		if free := slices.IndexFunc(names[r.class], func(name string) bool { return !taken[name] }); free >= 0 {
			r.name = names[r.class][free]
		} else {
			victims = append(victims, r)
		}
	}
	return victims
}

func cheapest(list []*register, cost func(*register) float64) int {
	best := -1
	for i, r := range list {
		if !r.temporary && (best < 0 || cost(r) < cost(list[best])) {
			best = i
		}
	}
	if best < 0 {
		log.Fatal("one instruction needs more registers than there are")
	}
	return best
}

// spill keeps a value in memory, with a load before each use and a store after each change.
func (e *emitter) spill(r *register) {
	slot, move := e.slot(), moves[r.class]
	var code []instruction
	for _, in := range e.code {
		reads, writes := slices.Contains(in.read(), r), in.written() == r
		if writes && in.copies() {
			code = append(code, instruction{move, acts, []operand{in.args[0], slot}})
			continue
		}
		if reads && in.readFromMemory(r, slot) {
			reads = slices.Contains(in.read(), r)
		}
		carrier := operand{reg: &register{class: r.class, temporary: true}}
		in.replace(r, carrier.reg)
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

// readFromMemory makes an instruction read r from its slot, if it can.
func (in instruction) readFromMemory(r *register, slot operand) bool {
	threeVectors := len(in.args) == 3 && in.role == defines && in.op[0] == 'V' && !strings.Contains(in.op, ".") &&
		!slices.ContainsFunc(in.args, func(a operand) bool { return a.reg == nil || a.reg.class != vectorClass || a.view != "" })
	if threeVectors && commutative[in.op] && in.args[1].reg == r {
		in.args[0], in.args[1] = in.args[1], in.args[0]
	}
	if (threeVectors || in.copies()) && in.args[0].reg == r {
		in.args[0] = slot
		return true
	}
	return false
}
