package ir

import "slices"

// Prune drops the instructions whose results nothing needs, and then the jumps over nothing.
func (b *Builder) Prune() {
	for count := -1; count != len(b.Code); {
		count = len(b.Code)
		b.Code = withoutIdleJumps(withoutDeadResults(b.Code))
	}
}

func withoutDeadResults(code []Instruction) []Instruction {
	needed := map[*Register]bool{}
	dead := func(in Instruction) bool {
		return in.Results() != nil && !slices.ContainsFunc(in.Results(), func(a Operand) bool { return needed[a.Reg] })
	}
	for count := -1; count != len(needed); {
		count = len(needed)
		for _, in := range slices.Backward(code) {
			if !dead(in) {
				for _, r := range in.Read() {
					needed[r] = true
				}
			}
		}
	}
	return slices.DeleteFunc(code, dead)
}

func withoutIdleJumps(code []Instruction) (kept []Instruction) {
	for _, in := range code {
		for in.Role == Labels && len(kept) > 0 && kept[len(kept)-1].target() == in.Last().Name {
			kept = kept[:len(kept)-1]
			if n := len(kept); n > 0 && kept[n-1].Role == Compares {
				kept = kept[:n-1]
			}
		}
		kept = append(kept, in)
	}
	used := map[string]bool{}
	for _, in := range kept {
		used[in.target()] = true
	}
	return slices.DeleteFunc(kept, func(in Instruction) bool { return in.Role == Labels && !used[in.Last().Name] })
}
