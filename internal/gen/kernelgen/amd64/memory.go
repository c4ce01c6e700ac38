package amd64

import "github.com/limn/limn/internal/gen/kernelgen/ir"

func (m machine) Store(v, at ir.Operand) {
	switch {
	case m.Active.Reg == nil:
		m.Move(m.Load(v), at)
	case m.wide():
		m.Emit("VMOVUPS", ir.Stores, m.Load(v), m.Active, at)
	default:
		// AVX2's own masked store is slow on AMD's processors.
		m.Move(m.Choose(m.Active, v, at), at)
	}
}

func (m machine) StorePacked(mask, v, at ir.Operand)         { m.Move(m.pack(mask, v, true), at) }
func (m machine) LoadPacked(mask, at ir.Operand) ir.Operand  { return m.pack(mask, at, false) }
func (m machine) LoadNearby(at, steps ir.Operand) ir.Operand { return m.vector("VPERMPS", at, steps) }

// pack moves the lanes of a mask to the front of v. With together false, it does the reverse.
func (m machine) pack(mask, v ir.Operand, together bool) ir.Operand {
	op := map[bool]string{true: "VPCOMPRESSD.Z", false: "VPEXPANDD.Z"}[together]
	if m.wide() {
		return m.vector(op, m.Load(v), mask)
	}
	// AVX2 has no instruction for either, and looks up a shuffle.
	shuffle := m.Once(op, mask, func() ir.Operand {
		var table []byte
		for bits := range 1 << m.Lanes {
			table = append(table, ir.Shuffle(m.Lanes, bits, together)...)
		}
		start := ir.At(m.Address(m.Pool.Bytes(table)))
		return m.vector("VPMOVZXBD", m.Element(start, m.bits(mask).Reg, m.Lanes))
	})
	return m.vector("VPERMD", m.Load(v), shuffle)
}

func (m machine) LookUp(table, steps ir.Operand) ir.Operand {
	result := m.vector("VPERMPS", table, steps)
	if m.wide() {
		return result
	}
	inSecondHalf := m.vector("VPSLLD", ir.Immediate(28), steps)
	return m.Choose(inSecondHalf, m.vector("VPERMPS", table.Plus(32), steps), result)
}

func (m machine) Gather(start, steps ir.Operand) ir.Operand {
	start.Index, start.Scale = steps.Reg, 4
	result, all := m.Load(m.Constant(0)), m.FullMask(true)
	all.Reg.Consumed = true
	if m.wide() {
		m.Emit("VPGATHERDD", ir.Updates, start, all, result)
	} else {
		m.Emit("VPGATHERDD", ir.Updates, all, start, result)
	}
	return result
}
