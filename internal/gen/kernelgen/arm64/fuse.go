package arm64

import (
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// mergeBroadcasts loads neighbouring settings, such as a matrix's column, into the lanes of one
// register. It reads nothing before the first that is needed, or after the last.
func (m machine) mergeBroadcasts() {
	type load struct {
		block int // the number of labels and jumps before it
		at    ir.Operand
	}
	loads, wanted, block := make([]load, len(m.Code)), map[load]bool{}, 0
	var rising []load
	for i, in := range m.Code {
		if in.Role >= ir.Branches {
			block++
		}
		if in.Op == "FMOVS" && in.Args[0].Area == ir.Pointed {
			loads[i] = load{block, in.Args[0]}
			wanted[loads[i]], rising = true, append(rising, loads[i])
		}
	}
	slices.SortStableFunc(rising, func(a, b load) int { return a.at.Offset - b.at.Offset })

	type vector struct {
		first    ir.Operand
		op       string
		register ir.Operand
	}
	within := map[load]*vector{}
	for _, first := range rising {
		lane := func(n int) load { return load{first.block, first.at.Plus(4 * n)} }
		if within[first] != nil {
			continue
		}
		v, n := &vector{first: first.at, op: "FMOVS"}, 1
		if wanted[lane(3)] {
			v.op, n = "FMOVQ", 4
		} else if wanted[lane(1)] {
			v.op, n = "FMOVD", 2
		}
		for i := range n {
			within[lane(i)] = v
		}
	}

	moved := map[*ir.Register][]ir.Operand{} // to a register and a lane
	m.Rewrite(func(i int, in ir.Instruction) {
		if v := within[loads[i]]; v != nil {
			if v.register.Reg == nil {
				v.register = m.Define(ir.VectorClass, v.op, v.first)
			}
			moved[in.Last().Reg] = []ir.Operand{v.register, ir.Immediate((in.Args[0].Offset - v.first.Offset) / 4)}
			return
		}
		if in.Op == "dup" {
			copy(in.Args, moved[in.Args[0].Reg])
		}
		m.Keep(in)
	})
}

// accumulators holds the instructions that add their result to a register. All are for integers:
// FMLA would not round the product.
var accumulators = map[[2]string]string{
	{"add", "mul"}: "mla", {"sub", "mul"}: "mls", {"add", "ushr"}: "usra", {"add", "sshr"}: "ssra",
}

// fuse makes one instruction of two where NEON has one that gives the same bits.
func (m machine) fuse() {
	code, definitions, uses, loops := m.Code, ir.Definitions(m.Code), ir.Uses(m.Code), ir.Loops(m.Code)
	products := ir.Uses(slices.DeleteFunc(slices.Clone(code), func(in ir.Instruction) bool { return in.Op != "fmul" }))
	m.Rewrite(func(i int, in ir.Instruction) {
		for second := 1; second >= 0 && len(in.Args) == 3; second-- {
			a, b := in.Args[1-second], in.Args[second]
			d, once := definitions[b.Reg]
			if !once || second == 0 && in.Op == "sub" {
				continue
			}
			op := accumulators[[2]string{in.Op, code[d].Op}]
			if uses[b.Reg] > 1 || ir.Innermost(loops, d).Top != ir.Innermost(loops, i).Top {
				op = ""
			}
			if in.Op == "fmul" && code[d].Op == "dup" && products[b.Reg] == uses[b.Reg] {
				op = "fmul.lane"
			}
			if op != "" {
				in.Op, in.Args = op, []ir.Operand{a, code[d].Args[0], code[d].Args[1], in.Last()}
			}
		}
		m.Keep(in)
	})
}

// tie copies an operand to a register of its own wherever the instruction overwrites it or needs
// it in a list. The allocator drops most of the copies again.
func (m machine) tie() {
	live := ir.Liveness(m.Code)
	m.Rewrite(func(i int, in ir.Instruction) {
		switch a := in.Args; in.Op {
		case "select": // it has a form that overwrites each operand
			mask, yes, no := a[0], a[1], a[2]
			switch {
			case live(i, no.Reg) && !live(i, yes.Reg):
				m.overwrite("bif", yes, no, mask, a[3])
			case live(i, no.Reg) && !live(i, mask.Reg):
				m.overwrite("bsl", mask, yes, no, a[3])
			default:
				m.overwrite("bit", no, yes, mask, a[3])
			}
		case "mla", "mls", "usra", "ssra", "sli", "ursra.8h":
			m.overwrite(in.Op, a[0], a[1], a[2], a[3])
		case "st4", "scatter":
			for j, word := range in.Listed() {
				a[j] = ir.NewRegister(ir.VectorClass)
				m.Move(word, a[j])
			}
			fallthrough
		default:
			m.Keep(in)
		}
	})
}

func (m machine) overwrite(op string, old, a, b, result ir.Operand) {
	m.Move(old, result)
	m.Emit(op, ir.Updates, a, b, result)
}
