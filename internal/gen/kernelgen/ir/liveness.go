package ir

import (
	"iter"
	"math/bits"
	"slices"
)

// A set has a bit for each register of a graph.
type set []uint64

func (s set) has(n int) bool { return s[n/64]>>(n%64)&1 != 0 }
func (s set) add(n int)      { s[n/64] |= 1 << (n % 64) }
func (s set) remove(n int)   { s[n/64] &^= 1 << (n % 64) }

func (s set) addAll(other set) {
	for i, word := range other {
		s[i] |= word
	}
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// A graph says which registers hold values at the same time, and so cannot share a number.
type graph struct {
	registers []*Register // in order of appearance, which keeps the output the same from run to run
	place     map[*Register]int
	cost      []float64 // of each register: its uses, weighted by the depth of loops
	conflicts []set     // of each register
	live      []set     // after each instruction: the registers that may yet be read
	lists     [][]int   // the registers that need consecutive numbers
}

func newGraph(code []Instruction, odds float64) *graph {
	g := &graph{place: map[*Register]int{}}
	reads, writes := make([][]int, len(code)), make([][]int, len(code))
	for i, weight := range weights(code, odds) {
		reads[i], writes[i] = g.note(weight, code[i].Read()), g.note(weight, registersIn(code[i].Results()))
	}
	g.findLive(code, reads, writes)
	g.conflicts = g.newSets(len(g.registers))
	for i, in := range code {
		for _, written := range writes[i] {
			for other := range g.live[i].all() {
				if !in.Copies() || other != reads[i][0] {
					g.separate(written, other)
				}
			}
			if in.List > 0 { // it stands for several, and writes before it has read all
				for _, other := range slices.Concat(reads[i], writes[i]) {
					g.separate(written, other)
				}
			}
		}
		g.lists = slices.AppendSeq(g.lists, slices.Chunk(g.note(0, registersIn(in.Listed())), ListSize))
	}
	return g
}

// Liveness returns a function that says whether a register may be read after instruction i.
func Liveness(code []Instruction) func(i int, r *Register) bool {
	g := newGraph(code, 0)
	return func(i int, r *Register) bool { return g.live[i].has(g.place[r]) }
}

// note counts a use of some registers, and returns their places.
func (g *graph) note(weight float64, registers []*Register) (places []int) {
	for _, r := range registers {
		n, seen := g.place[r]
		if !seen {
			n = len(g.registers)
			g.place[r], g.registers, g.cost = n, append(g.registers, r), append(g.cost, 0)
		}
		g.cost[n] += weight
		places = append(places, n)
	}
	return places
}

func (g *graph) newSets(n int) []set {
	size := len(g.registers)/64 + 1
	return slices.Collect(slices.Chunk(make(set, n*size), size))
}

// separate keeps two registers from having the same number.
func (g *graph) separate(a, b int) {
	if a != b && g.registers[a].Class == g.registers[b].Class {
		g.conflicts[a].add(b)
		g.conflicts[b].add(a)
	}
}

func (g *graph) findLive(code []Instruction, reads, writes [][]int) {
	before, labelled, live := g.newSets(len(code)+1), labelPlaces(code), g.newSets(1)[0]
	g.live = g.newSets(len(code))
	for changed := true; changed; {
		changed = false
		for i, in := range slices.Backward(code) {
			if in.Role != Jumps {
				g.live[i].addAll(before[i+1])
			}
			if to, jumps := labelled[in.target()]; jumps {
				g.live[i].addAll(before[to])
			}
			copy(live, g.live[i])
			for _, n := range writes[i] {
				live.remove(n)
			}
			for _, n := range reads[i] {
				live.add(n)
			}
			changed = changed || !slices.Equal(live, before[i])
			copy(before[i], live)
		}
	}
}

// weights guesses how often each instruction runs.
func weights(code []Instruction, odds float64) []float64 {
	list := slices.Repeat([]float64{1}, len(code))
	for _, l := range Loops(code) {
		for i := l.Top; i <= l.End; i++ {
			list[i] *= 4
		}
	}
	labelled := labelPlaces(code)
	for i, in := range code {
		// The test that skips an empty loop lands just after the loop's own branch.
		if to := labelled[in.target()]; odds != 0 && to > i && code[to-1].Role != Branches {
			for j := i + 1; j < to; j++ {
				list[j] *= odds
			}
		}
	}
	return list
}
