package ir

import "slices"

// A RegisterFile is what Allocate needs to know of a target.
type RegisterFile struct {
	Size [MaskClass + 1]int // registers are numbered from 0 in each class

	// Fold, if there is one, makes an instruction read r straight from its slot where it can.
	Fold func(in *Instruction, r *Register, slot Operand)
	// Linger is for how many more instructions a spilled value is kept at hand, once it is.
	Linger int
	// Reload says whether a value that never changes in memory is read from there again, not spilled.
	Reload func(from Operand) bool
	// BranchOdds, if it is not 0, is the guess at how often the code in a branch runs.
	BranchOdds float64
}

// Allocate numbers the registers by colouring their graph, after Chaitin and Briggs. Where the
// numbers run out, it moves values to scratch memory and starts again.
func (b *Builder) Allocate(m Machine, file RegisterFile) {
	b.coalesce()
	for {
		victims := newGraph(b.Code, file.BranchOdds).color(file)
		if len(victims) == 0 {
			break
		}
		for _, r := range victims {
			b.spill(m, file, r)
		}
	}
	b.Code = slices.DeleteFunc(b.Code, func(in Instruction) bool {
		return in.Copies() && in.Args[0].Reg.Number == in.Args[1].Reg.Number
	})
}

// coalesce drops each copy whose two registers can be one.
func (b *Builder) coalesce() {
	g := newGraph(b.Code, 0)
	listed := g.newSets(1)[0]
	for _, n := range slices.Concat(g.lists...) {
		listed.add(n)
	}
	for _, in := range slices.Backward(b.Code) {
		if !in.Copies() {
			continue
		}
		from, to := g.place[in.Args[0].Reg], g.place[in.Args[1].Reg]
		if from == to || g.conflicts[from].has(to) || listed.has(from) && listed.has(to) {
			continue
		}
		if listed.has(to) {
			listed.add(from)
		}
		for other := range g.conflicts[to].all() {
			g.separate(from, other)
		}
		for _, other := range b.Code {
			other.replace(g.registers[to], g.registers[from])
		}
	}
	b.Code = slices.DeleteFunc(b.Code, func(in Instruction) bool { return in.Copies() && in.Args[0] == in.Args[1] })
}

const unnumbered = -1

// color numbers as many registers as it can, and returns the rest.
func (g *graph) color(file RegisterFile) (victims []*Register) {
	for _, r := range g.registers {
		r.Number = unnumbered
	}
	if victims = g.colorLists(file); len(victims) > 0 {
		return victims
	}
	for _, n := range slices.Backward(g.setAside(file)) {
		r := g.registers[n]
		if r.Number = slices.Index(g.taken(n, file), false); r.Number == unnumbered {
			victims = append(victims, r)
		}
	}
	return victims
}

// colorLists numbers the lists from the top down, and leaves a few numbers that none can have. It
// starts with those that spilling cannot help.
func (g *graph) colorLists(file RegisterFile) (victims []*Register) {
	for _, temporary := range []bool{true, false} {
		for _, list := range g.lists {
			var lasting []*Register
			for _, n := range list {
				if r := g.registers[n]; !r.temporary {
					lasting = append(lasting, r)
				}
			}
			if temporary == (lasting == nil) && !g.colorList(list, file) {
				victims = append(victims, lasting...)
			}
		}
	}
	return victims
}

func (g *graph) colorList(list []int, file RegisterFile) bool {
	blocked := make([]bool, file.Size[VectorClass]-len(list)+1) // by the first number
	for i, n := range list {
		for first, taken := range g.taken(n, file)[i:][:len(blocked)] {
			blocked[first] = blocked[first] || taken
		}
	}
	for first := len(blocked) - 1; first >= ListSize; first-- {
		if !blocked[first] {
			for i, n := range list {
				g.registers[n].Number = first + i
			}
			return true
		}
	}
	return false
}

// taken says, for each number, whether a neighbour of register n has it.
func (g *graph) taken(n int, file RegisterFile) []bool {
	taken := make([]bool, file.Size[g.registers[n].Class])
	for neighbour := range g.conflicts[n].all() {
		if number := g.registers[neighbour].Number; number != unnumbered {
			taken[number] = true
		}
	}
	return taken
}

// setAside puts the registers in the reverse of the order in which to number them. One with fewer
// neighbours than there are numbers will get one, whatever they get. So those come first, and when
// there is none, the one that would be cheapest to keep in memory.
func (g *graph) setAside(file RegisterFile) (aside []int) {
	var left []int
	degree, cost := make([]int, len(g.registers)), slices.Clone(g.cost)
	for n, r := range g.registers {
		for range g.conflicts[n].all() {
			degree[n]++
		}
		cost[n] /= float64(degree[n])
		if r.lingers { // it would only go to another slot
			cost[n] *= 1e6
		}
		if r.Number == unnumbered {
			left = append(left, n)
		}
	}
	for len(left) > 0 {
		next := slices.IndexFunc(left, func(n int) bool { return degree[n] < file.Size[g.registers[n].Class] })
		if next < 0 {
			next = g.cheapest(left, cost)
		}
		for neighbour := range g.conflicts[left[next]].all() {
			degree[neighbour]--
		}
		aside = append(aside, left[next])
		left = slices.Delete(left, next, next+1)
	}
	return aside
}

func (g *graph) cheapest(list []int, cost []float64) int {
	best := -1
	for i, n := range list {
		if !g.registers[n].temporary && (best < 0 || cost[n] < cost[list[best]]) {
			best = i
		}
	}
	if best < 0 {
		panic("one instruction needs more registers than there are")
	}
	return best
}
