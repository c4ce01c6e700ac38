package ir

import "slices"

// spill keeps a value in memory, with a load before each use and a store after each change.
func (b *Builder) spill(m Machine, file RegisterFile, r *Register) {
	load, again := b.reloadable(r)
	slot := load.Args[0]
	if again = again && file.Reload != nil && file.Reload(slot); !again {
		slot = b.Slot()
	}
	fetch := func(to Operand) {
		if again {
			b.Emit(load.Op, Defines, load.Args[0], to)
		} else {
			m.Move(slot, to)
		}
	}

	var carrier Operand
	until := -1 // the last instruction that may find the value in the carrier
	b.Rewrite(func(i int, in Instruction) {
		switch {
		case !slices.ContainsFunc(in.Args, func(a Operand) bool { return a.Reg == r || a.Base == r || a.Index == r }):
			if in.Role >= Branches {
				until = -1
			}
			b.Keep(in)
		case again && in.Writes(r):
		case in.Copies() && in.Writes(r):
			m.Move(in.Args[0], slot)
			until = -1
		case in.Copies():
			fetch(in.Args[1])
		default:
			if file.Fold != nil {
				file.Fold(&in, r, slot)
			}
			reads, writes := slices.Contains(in.Read(), r), in.Writes(r)
			if reads && i <= until && in.List == 0 {
				carrier.Reg.temporary, carrier.Reg.lingers = false, true
			} else if carrier = (Operand{Reg: &Register{Class: r.Class, temporary: true}}); reads {
				fetch(carrier)
			}
			in.replace(r, carrier.Reg)
			b.Keep(in)
			if writes {
				m.Move(carrier, slot)
			}
			if until = i + file.Linger; r.lingers || in.List > 0 || in.Role >= Branches {
				until = -1
			}
		}
	})
}

// reloadable returns the one instruction that writes r, if it loads something that never changes.
func (b *Builder) reloadable(r *Register) (load Instruction, ok bool) {
	for _, in := range b.Code {
		if in.Writes(r) {
			if load.Args != nil {
				return load, false
			}
			load = in
		}
	}
	at := load.Args[0]
	based := at.Base != nil && !at.Base.temporary && !at.Base.lingers && at.Index == nil && !at.Indexed
	return load, r.Class == VectorClass && load.Role == Defines && len(load.Args) == 2 && load.Last().View == "" &&
		(based || at.Area == Constants)
}
