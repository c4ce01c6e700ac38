package arm64

import (
	"fmt"
	"slices"
	"strings"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// scalarRegisters leaves out R18, which macOS and Windows keep, R27 for the assembler, R28 for the
// goroutine, R29 and R30 for the frame and the return, and the spare.
var scalarRegisters = []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 19, 20, 21, 22, 23, 24, 25, 26}

// spare holds a value between the steps of what the allocator takes for one instruction.
const spare = 17

// firstSlot is the offset of the scratch memory from RSP, which is a multiple of 16. The return
// address lies at 0, and a frame's size counts from 8.
const firstSlot = 16

func (m machine) text(name string, argumentBytes int) string {
	var p printer
	if m.Frame == 0 {
		fmt.Fprintf(&p.Builder, "\nTEXT ·%s(SB), NOSPLIT|NOFRAME, $0-%d\n", name, argumentBytes)
	} else {
		fmt.Fprintf(&p.Builder, "\nTEXT ·%s(SB), 0, $%d-%d\n", name, m.Frame+firstSlot-8, argumentBytes)
	}
	for i := 0; i < len(m.Code); i++ {
		if i+1 < len(m.Code) && p.pair(m.Code[i], m.Code[i+1]) {
			i++
		} else {
			p.instruction(m.Code[i])
		}
	}
	return p.String() + "\tRET\n"
}

type printer struct{ strings.Builder }

func (p *printer) word(op string, values ...int) {
	word, text := encode(op, values...)
	fmt.Fprintf(&p.Builder, "\tWORD $0x%08x // %s\n", word, text)
}

func (p *printer) instruction(in ir.Instruction) {
	a, at := in.Args, in.Memory()
	switch _, encoded := encodings[in.Op]; {
	case in.Role == ir.Labels:
		fmt.Fprintf(&p.Builder, "%s:\n", a[0].Name)
	case in.List > 0:
		p.list(in, number(ir.Operand{Reg: at.Base}))
	case in.Op == "MIN" || in.Op == "MAX":
		condition := map[string]string{"MIN": "LT", "MAX": "GT"}[in.Op]
		fmt.Fprintf(&p.Builder, "\tCMP %s, %s\n\tCSEL %s, %[2]s, %[1]s, %[4]s\n", operand(a[0]), operand(a[1]), condition, operand(a[2]))
	case in.Op == "FMOVQ" && at.Index != nil: // Go's assembler lacks this form
		op, register := "ldr", a[1]
		if in.Role == ir.Stores {
			op, register = "str", a[0]
		} else if at.Scale > 1 {
			op = "ldr.scaled"
		}
		p.word(op, number(register), number(ir.Operand{Reg: at.Base}), number(ir.Operand{Reg: at.Index}))
	case in.Op == "orr" && number(a[0]) == number(a[1]): // which is how Arm spells a move
		p.word("mov", number(a[2]), number(a[0]))
	case encoded:
		values := []int{number(in.Last())}
		for _, source := range a[:len(a)-1] {
			values = append(values, number(source))
		}
		p.word(in.Op, values...)
	default:
		operands := make([]string, len(a))
		for i := range a {
			operands[i] = operand(a[i])
		}
		fmt.Fprintf(&p.Builder, "\t%s %s\n", in.Op, strings.Join(operands, ", "))
	}
}

// pair prints two loads, or two stores, of neighbouring vectors as one, if they are such.
func (p *printer) pair(a, b ir.Instruction) bool {
	if a.Op != "FMOVQ" || b.Op != "FMOVQ" || (a.Role == ir.Stores) != (b.Role == ir.Stores) {
		return false
	}
	if a.Memory().Offset > b.Memory().Offset {
		a, b = b, a
	}
	const reach = 1000
	at := *a.Memory()
	switch {
	case at.Index != nil || at.Offset%16 != 0 || at.Offset >= reach || operand(at.Plus(16)) != operand(*b.Memory()):
		return false
	case a.Role == ir.Stores:
		fmt.Fprintf(&p.Builder, "\tFSTPQ (%s, %s), %s\n", operand(a.Args[0]), operand(b.Args[0]), operand(at))
	case number(a.Last()) == number(b.Last()):
		return false
	default:
		fmt.Fprintf(&p.Builder, "\tFLDPQ %s, (%s, %s)\n", operand(at), operand(a.Last()), operand(b.Last()))
	}
	return true
}

// list prints an instruction that moves lists of registers to or from the address in base.
func (p *printer) list(in ir.Instruction, base int) {
	lists := slices.Collect(slices.Chunk(in.Listed(), ir.ListSize))
	first := number(lists[0][0])
	switch in.Op {
	case "ld4", "st4":
		p.word(in.Op, first, first+3, base)
	case "lookup":
		p.word("ld1.4", first, first+3, base)
		p.word("tbl.4", first, first, first+3, number(in.Args[1]))
	case "gather":
		for lane := range NEON.Lanes {
			p.word("umov.s", spare, number(in.Args[1]), lane)
			if shift, ok := log2(in.Args[2].Offset); ok {
				fmt.Fprintf(&p.Builder, "\tADD R%d<<%d, R%d, R%[1]d\n", spare, shift, base)
			} else {
				fmt.Fprintf(&p.Builder, "\tMADD %s, R%d, R%d, R%[3]d\n", operand(in.Args[2]), base, spare)
			}
			for i, list := range lists {
				op := "ld4.next"
				if i == len(lists)-1 {
					op = fmt.Sprintf("ld%d.lane", len(list))
				}
				p.word(op, number(list[0]), number(list[len(list)-1]), lane, spare)
			}
		}
	case "scatter":
		size := in.Args[in.List].Offset
		for lane := range NEON.Lanes {
			if lane == 0 || size > 4*in.List {
				fmt.Fprintf(&p.Builder, "\tADD $%d, R%d, R%d\n", lane*size, base, spare)
			}
			for _, list := range lists {
				p.word("st4.next", number(list[0]), number(list[3]), lane, spare)
			}
		}
	}
}

// number returns what stands for a register or an immediate in an instruction.
func number(o ir.Operand) int {
	switch {
	case o.Reg == nil:
		return o.Offset
	case o.Reg.Class == ir.ScalarClass:
		return scalarRegisters[o.Reg.Number]
	}
	return o.Reg.Number
}

// operand spells an operand for Go's assembler.
func operand(o ir.Operand) string {
	base := ir.Operand{Reg: o.Base}
	switch {
	case o.Reg != nil && o.Reg.Class == ir.VectorClass:
		return fmt.Sprint("F", number(o))
	case o.Reg != nil:
		return fmt.Sprint("R", number(o), o.View)
	case o.Index != nil:
		index := operand(ir.Operand{Reg: o.Index})
		if shift, _ := log2(o.Scale); shift > 0 {
			index += fmt.Sprint("<<", shift)
		}
		return fmt.Sprintf("(%s)(%s)", operand(base), index)
	case o.Base != nil:
		return fmt.Sprintf("%d(%s)", o.Offset, operand(base))
	case o.Area == ir.Arguments:
		return fmt.Sprintf("%s+%d(FP)", o.Name, o.Offset)
	case o.Area == ir.Scratch:
		return fmt.Sprintf("%d(RSP)", firstSlot+o.Offset)
	case o.Name != "":
		return o.Name
	}
	return fmt.Sprintf("$%d", o.Offset)
}
