package arm64

import "github.com/limn/limn/internal/gen/kernelgen/ir"

// accessSizes holds the bytes that each plain load or store moves. The instructions that are not
// here take their address from a register alone.
var accessSizes = map[string]int{"FMOVQ": 16, "FMOVD": 8, "FMOVS": 4, "MOVD": 8, "MOVW": 4, "MOVWU": 4, "MOVHU": 2, "MOVBU": 1}

// A stream is the elements that a loop walks through with one index, from one base.
type stream struct {
	loop                int
	base, steady, index *ir.Register // steady, if any, is added to the index, and is the same in every turn
}

// formAddresses reduces each base + index·scale + offset to what its instruction can hold: a
// register and either a small offset or a second register. It adds up first what is the same in
// every turn of the loop, which can then be hoisted.
func (m machine) formAddresses() {
	definitions, loops := ir.Definitions(m.Code), ir.Loops(m.Code)
	streams, offsets := make([]stream, len(m.Code)), map[stream]map[int]bool{}
	for i, in := range m.Code {
		if at := in.Memory(); at != nil {
			l := ir.Innermost(loops, i)
			steady := m.splitIndex(at, definitions, l.Written)
			s := stream{l.Top, at.Base, steady, at.Index}
			if streams[i] = s; offsets[s] == nil {
				offsets[s] = map[int]bool{}
			}
			offsets[s][at.Offset] = true
		}
	}

	m.Rewrite(func(i int, in ir.Instruction) {
		at := in.Memory()
		if at == nil || at.Area == ir.Arguments {
			m.Keep(in)
			return
		}
		base, index, size := ir.Operand{Reg: at.Base}, ir.Operand{Reg: at.Index}, accessSizes[in.Op]
		if at.Area == ir.Constants {
			base = m.scalar("MOVD", ir.Operand{Name: "$constants<>(SB)"})
		}
		// An array that is alone in its stream gets a register of its own, and shares the scaled index
		// with other such. Arrays at several offsets share a pointer instead.
		shift, shiftable := log2(at.Scale)
		twoRegisters := size > 0 && ir.Innermost(loops, i).Written[at.Index] &&
			(at.Scale == size || at.Scale == 1 || shiftable && len(offsets[streams[i]]) == 1)
		near := 0
		if !twoRegisters {
			near = nearPart(at.Offset, size)
		}
		base = m.plus(base, at.Offset-near)
		if steady := streams[i].steady; steady != nil {
			base = m.plusScaled(base, ir.Operand{Reg: steady}, at.Scale)
		}
		switch {
		case !twoRegisters && at.Index != nil:
			base, at.Index = m.plusScaled(base, index, at.Scale), nil
		case twoRegisters && at.Scale != size && at.Scale != 1:
			at.Index, at.Scale = m.scalar("LSL", ir.Immediate(shift), index).Reg, 1
		}
		at.Base, at.Offset = base.Reg, near
		m.Keep(in)
	})
}

// splitIndex takes out of an index what has been added to it: constants, which go to the offset,
// and one register that does not vary, which it returns.
func (m machine) splitIndex(at *ir.Operand, definitions map[*ir.Register]int, varies map[*ir.Register]bool) (steady *ir.Register) {
	for {
		d, once := definitions[at.Index]
		if !once || m.Code[d].Op != "ADD" {
			return steady
		}
		term, rest := m.Code[d].Args[0], m.Code[d].Args[1]
		if varies[term.Reg] {
			term, rest = rest, term
		}
		switch {
		case term.IsImmediate():
			at.Offset += term.Offset * at.Scale
		case steady == nil && varies[rest.Reg] && !varies[term.Reg]:
			steady = term.Reg
		default:
			return steady
		}
		at.Index = rest.Reg
	}
}

// nearPart returns as much of an offset as an instruction can hold: nine bits with a sign, or
// twelve that count in units of its size.
func nearPart(offset, size int) int {
	if size > 0 && -256 <= offset && offset < 256 {
		return offset
	}
	return offset & (4095 * size)
}
