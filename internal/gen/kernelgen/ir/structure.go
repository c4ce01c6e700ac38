package ir

import "slices"

// A kernel has no break, continue or goto, so its shape can be read off its jumps. Most registers
// are written once, before all their uses. The others carry values round a loop or out of a branch.

// A Loop runs from the label at Top to the branch at End. It is entered only from above, and then
// runs at least once.
type Loop struct {
	Top, End int
	Written  map[*Register]bool
	stores   bool
}

// Loops returns the loops of some code, each before those that are inside it.
func Loops(code []Instruction) (loops []Loop) {
	labelled := labelPlaces(code)
	for end, in := range code {
		if top, jumps := labelled[in.target()]; jumps && top < end {
			l := Loop{Top: top, End: end, Written: map[*Register]bool{}}
			for _, in := range code[top:end] {
				l.stores = l.stores || in.Role == Stores
				for _, a := range in.Results() {
					l.Written[a.Reg] = true
				}
			}
			loops = append(loops, l)
		}
	}
	slices.SortFunc(loops, func(a, b Loop) int { return a.Top - b.Top })
	return loops
}

// Innermost returns the smallest loop around instruction i, or the zero Loop.
func Innermost(loops []Loop, i int) (inner Loop) {
	for _, l := range loops {
		if l.Top < i && i <= l.End {
			inner = l
		}
	}
	return inner
}

func labelPlaces(code []Instruction) map[string]int {
	places := map[string]int{}
	for i, in := range code {
		if in.Role == Labels {
			places[in.Last().Name] = i
		}
	}
	return places
}

// scopes returns, for each instruction, the first one after it that can be reached without it.
func scopes(code []Instruction) []int {
	ends, labelled, pending := make([]int, len(code)), labelPlaces(code), []int{len(code)}
	for i, in := range code {
		pending = slices.DeleteFunc(pending, func(label int) bool { return label <= i })
		ends[i] = slices.Min(pending)
		if to, jumps := labelled[in.target()]; jumps {
			pending = append(pending, to)
		}
	}
	return ends
}

// Definitions returns the place of the instruction that writes each register, if only one does.
func Definitions(code []Instruction) map[*Register]int {
	places, seen := map[*Register]int{}, map[*Register]bool{}
	for i, in := range code {
		for _, a := range in.Results() {
			if places[a.Reg] = i; seen[a.Reg] {
				delete(places, a.Reg)
			}
			seen[a.Reg] = true
		}
	}
	return places
}

// Uses returns how many times each register is read.
func Uses(code []Instruction) map[*Register]int {
	uses := map[*Register]int{}
	for _, in := range code {
		for _, r := range in.Read() {
			uses[r]++
		}
	}
	return uses
}
