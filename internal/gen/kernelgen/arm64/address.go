package arm64

import "github.com/limn/limn/internal/gen/kernelgen/ir"

// accessSizes holds the bytes that each plain load or store moves. The instructions that are not
// here take their address from a register alone.
var accessSizes = map[string]int{"FMOVQ": 16, "FMOVD": 8, "FMOVS": 4, "MOVD": 8, "MOVW": 4, "MOVWU": 4, "MOVHU": 2, "MOVBU": 1}

// formAddresses reduces each base + index·scale + offset to what its instruction can hold: a
// register and either a small offset or a second register. It adds up first what is the same in
// every turn of the loop, which can then be hoisted.
func (m machine) formAddresses() {
	code, definitions, loops := m.Code, ir.Definitions(m.Code), ir.Loops(m.Code)
	m.Rewrite(func(i int, in ir.Instruction) {
		at := in.Memory()
		if at == nil || at.Area == ir.Arguments {
			m.Keep(in)
			return
		}
		varies, base := ir.Innermost(loops, i).Written, ir.Operand{Reg: at.Base}
		if at.Area == ir.Constants {
			base = m.scalar("MOVD", ir.Operand{Name: "$constants<>(SB)"})
		}
		for {
			d, once := definitions[at.Index]
			if !once || code[d].Op != "ADD" {
				break
			}
			steady, moving := code[d].Args[0], code[d].Args[1]
			if varies[steady.Reg] {
				steady, moving = moving, steady
			}
			if steady.IsImmediate() {
				at.Offset += steady.Offset * at.Scale
			} else if varies[moving.Reg] && !varies[steady.Reg] {
				base = m.plusScaled(base, steady, at.Scale)
			} else {
				break
			}
			at.Index = moving.Reg
		}

		size := accessSizes[in.Op]
		if at.Index != nil && size > 0 && (at.Scale == size || at.Scale == 1) && (at.Offset == 0 || varies[at.Index]) {
			at.Base, at.Offset = m.plus(base, at.Offset).Reg, 0
		} else {
			near := nearPart(at.Offset, size)
			base = m.plus(base, at.Offset-near)
			if at.Index != nil {
				base = m.plusScaled(base, ir.Operand{Reg: at.Index}, at.Scale)
			}
			at.Base, at.Index, at.Offset = base.Reg, nil, near
		}
		m.Keep(in)
	})
}

// nearPart returns as much of an offset as an instruction can hold: nine bits with a sign, or
// twelve that count in units of its size.
func nearPart(offset, size int) int {
	if size > 0 && -256 <= offset && offset < 256 {
		return offset
	}
	return offset & (4095 * size)
}
