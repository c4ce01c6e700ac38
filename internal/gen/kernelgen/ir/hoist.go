package ir

import "slices"

// Without these two passes, much of each turn would go on loading the same constants and settings.

// movable reports whether an instruction does nothing but give a register its only value.
func movable(in Instruction, definitions map[*Register]int) bool {
	_, once := definitions[in.Last().Reg]
	if at := in.Memory(); at != nil && at.Area == Scratch {
		return false
	}
	return once && in.Role <= Moves && in.List == 0 && !in.Last().Reg.Consumed
}

// Reuse drops the instructions that compute what an earlier one has left in a register.
func (b *Builder) Reuse() {
	type computation struct {
		op      string
		sources [4]Operand
		changes int // so far, to its sources
	}
	definitions, ends, loops, code := Definitions(b.Code), scopes(b.Code), Loops(b.Code), b.Code
	known, same := map[computation]int{}, map[*Register]*Register{}
	changes, stores := map[*Register]int{}, 0
	b.Rewrite(func(i int, in Instruction) {
		for _, r := range in.Read() {
			if earlier := same[r]; earlier != nil {
				in.replace(r, earlier)
			}
		}
		if movable(in, definitions) {
			c := computation{op: in.Op + in.Last().View}
			copy(c.sources[:], in.Sources())
			for _, r := range in.Read() {
				c.changes += changes[r]
			}
			if at := in.Memory(); at != nil && at.Indexed {
				c.changes += stores
			}
			if earlier, ok := known[c]; ok && i < ends[earlier] {
				same[in.Last().Reg] = code[earlier].Last().Reg
				return
			}
			known[c] = i
		}
		b.Keep(in)

		for _, a := range in.Results() {
			changes[a.Reg]++
		}
		if in.Role == Stores {
			stores++
		}
		if l := Innermost(loops, i+1); l.Top == i && l.End > 0 { // what the last turn did comes next
			stores++
			for r := range l.Written {
				changes[r]++
			}
		}
	})
}

// Hoist moves in front of each loop what is the same in every turn. An outermost loop gives up
// even what it does only in some branch, since that is then done just once.
func (b *Builder) Hoist() {
	for n := range len(Loops(b.Code)) {
		loops := Loops(b.Code)
		l, outermost := loops[n], Innermost(loops, loops[n].Top).End == 0
		definitions, ends := Definitions(b.Code), scopes(b.Code)
		overLanes := b.overLanes[b.Code[l.Top].Last().Name]

		// A wide vector seldom takes a second turn at a loop that has another inside it.
		if overLanes && !outermost && b.Lanes > 4 && n+1 < len(loops) && loops[n+1].Top < l.End {
			continue
		}

		followed := map[*Register]bool{} // the pointers that are sure to be, if the loop runs
		for i, in := range b.Code[:l.End] {
			if at := in.Memory(); at != nil && at.Base != nil && at.Base.Pointer && in.Role != Acts && ends[i] > l.End {
				followed[at.Base] = true
			}
		}
		readable := func(at *Operand) bool {
			return at == nil || at.Area != Pointed || at.Index == nil && followed[at.Base]
		}
		// What all lanes share cannot be what one of them stores: that would pass between turns.
		steady := func(in Instruction) bool {
			at := in.Memory()
			return at == nil || !at.Indexed || !l.stores || overLanes && (at.Broadcast || in.Last().Reg.Class == ScalarClass)
		}

		var before, inside []Instruction
		for i := l.Top; i < l.End; i++ {
			in := b.Code[i]
			if movable(in, definitions) && steady(in) && (ends[i] > l.End || outermost && readable(in.Memory())) &&
				!slices.ContainsFunc(in.Read(), func(r *Register) bool { return l.Written[r] }) {
				before = append(before, in)
				delete(l.Written, in.Last().Reg)
			} else {
				inside = append(inside, in)
			}
		}
		copy(b.Code[l.Top:], append(before, inside...))
	}
	b.Reuse()
}
