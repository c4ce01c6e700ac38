package amd64

import (
	"slices"
	"strings"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// Most instructions can take one operand straight from memory, which spares a load of its own.

// fold makes an instruction read a register's value from memory instead, if it can.
func fold(in *ir.Instruction, r *ir.Register, from ir.Operand) {
	if in.Op == "CMPQ" && in.Memory() == nil && in.Args[0].Reg != in.Args[1].Reg {
		in.Args[slices.IndexFunc(in.Args, func(a ir.Operand) bool { return a.Reg == r })] = from
		return
	}
	args := in.Args
	switch {
	case in.Role != ir.Defines || in.Op[0] != 'V' || strings.Contains(in.Op, ".") || in.Memory() != nil || r.Class != ir.VectorClass:
		return
	case strings.HasPrefix(in.Op, "VCMP") || strings.HasPrefix(in.Op, "VPCMP") && args[0].IsImmediate() || in.Op == "VBLENDVPS":
		args = args[1:] // past the predicate or the mask
	case len(args) != 3 && !strings.HasPrefix(in.Op, "VCVT"):
		return
	}
	if args[0].Reg == nil || slices.ContainsFunc(args, func(a ir.Operand) bool { return a.View != "" }) {
		return
	}
	if commutative[in.Op] && args[1].Reg == r {
		args[0], args[1] = args[1], args[0]
	}
	ofWords := strings.HasSuffix(in.Op, "PS") || strings.HasPrefix(in.Op, "VP") && strings.HasSuffix(in.Op, "D")
	if args[0].Reg == r && (!from.Broadcast || ofWords) {
		if args[0] = from; from.Broadcast {
			in.Op += ".BCST"
		}
	}
}

// foldLoads does that for each load that has one use, if nothing between them can change what it reads.
func (m machine) foldLoads() {
	definitions, uses, since := ir.Definitions(m.Code), ir.Uses(m.Code), 0
	for i := range m.Code {
		in := &m.Code[i]
		for _, r := range in.Read() {
			at, once := definitions[r]
			if load := m.Code[at]; once && at >= since && uses[r] == 1 && load.Args[0].InMemory() && load.Last().View == "" &&
				(load.Op == "VMOVUPS" || load.Op == "VBROADCASTSS" && m.wide()) {
				fold(in, r, load.Args[0])
			}
		}
		if _, once := definitions[in.Last().Reg]; in.Role == ir.Stores || in.Role == ir.Labels || in.Results() != nil && !once && in.Last().Reg.Class == ir.ScalarClass {
			since = i + 1
		}
	}
	m.Prune()
}
