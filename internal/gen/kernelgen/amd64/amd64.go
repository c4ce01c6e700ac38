// Package amd64 lowers kernels to AVX2 and AVX-512, in the syntax of Go's assembler.
//
// avo would check the output, as the assembler does, but its allocator cannot spill, and the
// lighting equation needs more registers than AVX2 has.
package amd64

import (
	"fmt"
	"strings"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// The instruction sets.
var (
	AVX512 = ir.Target{Name: "AVX512", Arch: "amd64", Lanes: 16, SlotSize: 64, LongBranch: 30, New: newMachine}
	AVX2   = ir.Target{Name: "AVX2", Arch: "amd64", Lanes: 8, SlotSize: 64, LongBranch: 30, New: newMachine}
)

type machine struct {
	*ir.Builder
	inverses map[*ir.Register]ir.Operand // on AVX2, what each result of Not was made from
}

func newMachine(b *ir.Builder) ir.Machine { return machine{b, map[*ir.Register]ir.Operand{}} }

// wide reports whether the target has mask registers and broadcasting operands.
func (m machine) wide() bool { return m.Lanes == 16 }

// pick chooses between the AVX-512 and the AVX2 spelling.
func (m machine) pick(wide, narrow string) string {
	if m.wide() {
		return wide
	}
	return narrow
}

var moves = [...]string{ir.ScalarClass: "MOVQ", ir.VectorClass: "VMOVUPS", ir.MaskClass: "KMOVW"}

func (m machine) Move(from, to ir.Operand) {
	if to.InMemory() {
		m.Emit(moves[from.Reg.Class], ir.Stores, from, to)
	} else {
		m.Emit(moves[to.Reg.Class], ir.Moves, from, to)
	}
}

var scalarNames = strings.Fields("AX BX CX DX SI DI R8 R9 R10 R11 R12 R13")

// frameRegister points to the kernel's scratch memory, which is aligned to a cache line.
const frameRegister = "R14"

func (m machine) Finish(name string, argumentBytes int) string {
	m.Prune()
	m.Reuse()
	m.Hoist()
	m.Prune()
	if m.foldLoads(); m.wide() {
		m.joinLogic()
	}
	// AVX2 can compute straight from a whole vector in a slot, but not from one element.
	file := ir.RegisterFile{Fold: fold, Reload: func(from ir.Operand) bool { return m.wide() || !from.Broadcast }}
	// K0 cannot be an instruction's mask.
	file.Size[ir.ScalarClass], file.Size[ir.VectorClass], file.Size[ir.MaskClass] = len(scalarNames), 2*m.Lanes, 7
	m.Allocate(m, file)

	var b strings.Builder
	if m.Frame == 0 {
		fmt.Fprintf(&b, "\nTEXT ·%s(SB), NOSPLIT, $0-%d\n", name, argumentBytes)
	} else {
		fmt.Fprintf(&b, "\nTEXT ·%s(SB), 0, $%d-%d\n", name, m.Frame+64, argumentBytes)
		fmt.Fprintf(&b, "\tLEAQ 63(SP), %s\n\tANDQ $-64, %[1]s\n", frameRegister)
	}
	for _, in := range m.Code {
		args := make([]string, len(in.Args))
		for i, a := range in.Args {
			args[i] = m.operand(a)
		}
		if in.Role == ir.Labels {
			fmt.Fprintf(&b, "%s:\n", args[0])
		} else {
			fmt.Fprintf(&b, "\t%s %s\n", in.Op, strings.Join(args, ", "))
		}
	}
	return b.String() + "\tVZEROUPPER\n\tRET\n"
}

func (m machine) operand(o ir.Operand) string {
	switch {
	case o.View != "":
		return fmt.Sprint(o.View, o.Reg.Number)
	case o.Reg != nil:
		return m.register(o.Reg)
	case o.Index != nil:
		return fmt.Sprintf("%d(%s)(%s*%d)", o.Offset, m.register(o.Base), m.register(o.Index), o.Scale)
	case o.Base != nil:
		return fmt.Sprintf("%d(%s)", o.Offset, m.register(o.Base))
	case o.Area == ir.Arguments:
		return fmt.Sprintf("%s+%d(FP)", o.Name, o.Offset)
	case o.Area == ir.Constants:
		return fmt.Sprintf("constants<>+%d(SB)", o.Offset)
	case o.Area == ir.Scratch:
		return fmt.Sprintf("%d(%s)", o.Offset, frameRegister)
	case o.Name != "":
		return o.Name
	}
	return fmt.Sprintf("$%d", o.Offset)
}

func (m machine) register(r *ir.Register) string {
	switch r.Class {
	case ir.ScalarClass:
		return scalarNames[r.Number]
	case ir.MaskClass:
		return fmt.Sprint("K", r.Number+1)
	}
	return fmt.Sprint(m.pick("Z", "Y"), r.Number)
}
