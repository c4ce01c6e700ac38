package main

import (
	"maps"
	"math/big"
	"slices"
)

// A graph says which registers hold values at the same time, and so cannot share a name.
type graph struct {
	registers []*register // in order of appearance, which keeps the output the same from run to run
	conflicts map[*register]map[*register]bool
	cost      map[*register]float64 // its uses, weighted by the depth of loops
}

func newGraph(code []instruction) *graph {
	g := &graph{conflicts: map[*register]map[*register]bool{}, cost: map[*register]float64{}}
	number := map[*register]int{}
	for i, weight := range weights(code) {
		for _, r := range append(code[i].read(), code[i].written()) {
			if r == nil {
				continue
			}
			if g.conflicts[r] == nil {
				number[r], g.registers, g.conflicts[r] = len(g.registers), append(g.registers, r), map[*register]bool{}
			}
			g.cost[r] += weight
		}
	}
	for i, live := range liveAfter(code, number) {
		written := code[i].written()
		for n := 0; written != nil && n < live.BitLen(); n++ {
			r := g.registers[n]
			if live.Bit(n) != 0 && r != written && r.class == written.class && (!code[i].copies() || r != code[i].args[0].reg) {
				g.conflicts[r][written], g.conflicts[written][r] = true, true
			}
		}
	}
	return g
}

// weights guesses how often each instruction runs.
func weights(code []instruction) []float64 {
	list, labelled := slices.Repeat([]float64{1}, len(code)), labelPlaces(code)
	for i, in := range code {
		if top, jumps := labelled[in.target()]; jumps && top < i {
			for j := top; j <= i; j++ {
				list[j] *= 4
			}
		}
	}
	return list
}

func labelPlaces(code []instruction) map[string]int {
	places := map[string]int{}
	for i, in := range code {
		if in.role == labels {
			places[in.op] = i
		}
	}
	return places
}

// liveAfter returns, for each instruction, the set of registers that may yet be read.
func liveAfter(code []instruction, number map[*register]int) []*big.Int {
	before, after, labelled := make([]big.Int, len(code)+1), make([]*big.Int, len(code)), labelPlaces(code)
	for changed := true; changed; {
		changed = false
		for i, in := range slices.Backward(code) {
			after[i] = new(big.Int)
			if in.op != "JMP" {
				after[i].Set(&before[i+1])
			}
			if to, jumps := labelled[in.target()]; jumps {
				after[i].Or(after[i], &before[to])
			}
			live := new(big.Int).Set(after[i])
			if r := in.written(); r != nil {
				live.SetBit(live, number[r], 0)
			}
			for _, r := range in.read() {
				live.SetBit(live, number[r], 1)
			}
			changed = changed || live.Cmp(&before[i]) != 0
			before[i].Set(live)
		}
	}
	return after
}

// merge makes one register of two that do not conflict.
func (g *graph) merge(kept, dropped *register) {
	maps.Copy(g.conflicts[kept], g.conflicts[dropped])
	for r := range g.conflicts[dropped] {
		g.conflicts[r][kept] = true
	}
}
