package amd64

import "github.com/limn/limn/internal/gen/kernelgen/ir"

// Records in memory and vectors in registers hold the same numbers, the other way round. Turning
// one into the other with whole loads and shuffles is several times faster than the processor's
// own gather and scatter.

// transpose swaps rows and columns within each 16-byte part of four vectors.
func (m machine) transpose(r []ir.Operand) []ir.Operand {
	a, b := m.binary("VUNPCKLPS", r[0], r[1]), m.binary("VUNPCKLPS", r[2], r[3])
	c, d := m.binary("VUNPCKHPS", r[0], r[1]), m.binary("VUNPCKHPS", r[2], r[3])
	return []ir.Operand{m.binary("VUNPCKLPD", a, b), m.binary("VUNPCKHPD", a, b), m.binary("VUNPCKLPD", c, d), m.binary("VUNPCKHPD", c, d)}
}

// transposeParts swaps rows and columns among the 16-byte parts of four AVX-512 vectors.
func (m machine) transposeParts(r []ir.Operand) []ir.Operand {
	shuffle := func(pattern int, a, b ir.Operand) ir.Operand {
		return m.vector("VSHUFF32X4", ir.Immediate(pattern), b, a)
	}
	a, b := shuffle(0x44, r[0], r[1]), shuffle(0x44, r[2], r[3])
	c, d := shuffle(0xEE, r[0], r[1]), shuffle(0xEE, r[2], r[3])
	return []ir.Operand{shuffle(0x88, a, b), shuffle(0xDD, a, b), shuffle(0x88, c, d), shuffle(0xDD, c, d)}
}

func (m machine) LoadRecords(at ir.Operand, stride, quads int) []ir.Operand {
	return m.loadRecords(quads, func(lane int) ir.Operand { return at.Plus(lane * stride) })
}

// loadRecords returns a vector for each word of a record of 16·quads bytes. address says where a
// lane's record is.
func (m machine) loadRecords(quads int, address func(lane int) ir.Operand) (words []ir.Operand) {
	rows := make([][]ir.Operand, quads)
	for row := range 4 {
		var at []ir.Operand
		for part := range m.Lanes / 4 {
			at = append(at, address(4*part+row))
		}
		for q := 0; q < quads; q++ {
			if m.wide() && q+1 < quads {
				a, b := m.join("VINSERTF64X4", "Y", at[:2], 16*q), m.join("VINSERTF64X4", "Y", at[2:], 16*q)
				rows[q] = append(rows[q], m.vector("VSHUFF32X4", ir.Immediate(0x88), b, a))
				q++
				rows[q] = append(rows[q], m.vector("VSHUFF32X4", ir.Immediate(0xDD), b, a))
			} else {
				rows[q] = append(rows[q], m.join(m.pick("VINSERTF32X4", "VINSERTF128"), "X", at, 16*q))
			}
		}
	}
	for _, r := range rows {
		words = append(words, m.transpose(r)...)
	}
	return words
}

// join fills a vector with pieces of the size that view names, each from an offset past its place.
func (m machine) join(insert, view string, places []ir.Operand, offset int) ir.Operand {
	v := ir.NewRegister(ir.VectorClass)
	m.Emit("VMOVUPS", ir.Defines, places[0].Plus(offset), ir.Operand{Reg: v.Reg, View: view})
	for i, at := range places[1:] {
		v = m.vector(insert, ir.Immediate(i+1), at.Plus(offset), v)
	}
	return v
}

func (m machine) GatherRecords(start, steps ir.Operand, quads int) []ir.Operand {
	slot := m.Once("steps", steps, func() ir.Operand {
		slot := m.Slot()
		m.Move(steps, slot)
		return slot
	})
	return m.loadRecords(quads, func(lane int) ir.Operand {
		return m.Element(start, m.Define(ir.ScalarClass, "MOVL", slot.Plus(4*lane)).Reg, 4)
	})
}

func (m machine) StoreRecords(words []ir.Operand, at ir.Operand) {
	size := 4 * len(words)
	var rows [][]ir.Operand
	for q := 0; q < len(words); q += 4 {
		quad := make([]ir.Operand, 4)
		for i := range quad {
			quad[i] = m.Load(words[q+i])
		}
		rows = append(rows, m.transpose(quad))
		if m.wide() && (size == 16 || size == 64) {
			continue
		}
		for row, r := range rows[q/4] {
			m.Move(low(r), at.Plus(size*row+4*q))
			for part := 1; part < m.Lanes/4; part++ {
				m.Emit(m.pick("VEXTRACTF32X4", "VEXTRACTF128"), ir.Stores, ir.Immediate(part), r, at.Plus(size*(4*part+row)+4*q))
			}
		}
	}
	// These sizes fill whole vectors after one more shuffle.
	switch {
	case m.wide() && size == 16:
		for part, v := range m.transposeParts(rows[0]) {
			m.Move(v, at.Plus(64*part))
		}
	case m.wide() && size == 64:
		for row := range 4 {
			for part, v := range m.transposeParts([]ir.Operand{rows[0][row], rows[1][row], rows[2][row], rows[3][row]}) {
				m.Move(v, at.Plus(64*(4*part+row)))
			}
		}
	}
}
