package amd64

import (
	"maps"
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// AVX-512 computes any logical function of three registers in one instruction, given its table of truth.

var logicalOps = map[string]func(a, b int) int{
	"VANDPS": func(a, b int) int { return a & b },
	"VORPS":  func(a, b int) int { return a | b },
	"VXORPS": func(a, b int) int { return a ^ b },
}

// joinLogic merges an operation with those whose results only it uses, if together they read three registers.
func (m machine) joinLogic() {
	definitions, uses := ir.Definitions(m.Code), ir.Uses(m.Code)
	recent := map[*ir.Register]ir.Instruction{} // the operations whose sources are sure to be unchanged
	m.Rewrite(func(_ int, in ir.Instruction) {
		_, once := definitions[in.Last().Reg]
		if in.Role == ir.Labels || in.Results() != nil && !once {
			clear(recent)
		}
		if logicalOps[in.Op] == nil || in.Memory() != nil || !once {
			m.Keep(in)
			return
		}
		inputs, columns := []*ir.Register{}, []int{0xF0, 0xCC, 0xAA, 0}
		var table func(in ir.Instruction) int
		column := func(r *ir.Register) int {
			if from, ok := recent[r]; ok && uses[r] == 1 {
				return table(from)
			}
			if !slices.Contains(inputs, r) {
				inputs = append(inputs, r)
			}
			return columns[min(slices.Index(inputs, r), 3)]
		}
		table = func(in ir.Instruction) int { return logicalOps[in.Op](column(in.Args[0].Reg), column(in.Args[1].Reg)) }
		if truth := table(in); len(inputs) == 3 {
			m.Move(ir.Operand{Reg: inputs[0]}, in.Last())
			m.Emit("VPTERNLOGD", ir.Updates, ir.Immediate(truth), ir.Operand{Reg: inputs[2]}, ir.Operand{Reg: inputs[1]}, in.Last())
			return
		}
		m.Keep(in)
		// What this one reads stays as it is, which keeps the trees shallow.
		maps.DeleteFunc(recent, func(r *ir.Register, _ ir.Instruction) bool { return slices.Contains(in.Read(), r) })
		recent[in.Last().Reg] = in
	})
	m.Prune()
}
