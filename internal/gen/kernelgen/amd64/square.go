package amd64

import (
	"go/token"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// Squares first tries whether every lane's square lies in one of two windows, a vector long: one that
// starts at the first lane's square, and one that ends at the last lane's. That holds where a texture is
// magnified, even if the lanes cross from one row or span to another. Four loads then do for a gather's dozens.
func (m machine) Squares(start, length, steps, row ir.Operand, gather func() []ir.Operand) []ir.Operand {
	if row.Broadcast && row.Area == ir.Pointed {
		gather = func() []ir.Operand { return m.gatherSquares(start, length, steps, row) }
	}
	if !m.wide() {
		return gather() // AVX2 takes as long to shuffle two vectors.
	}
	far, done, slot := m.NewLabel(), m.NewLabel(), m.Slot()
	results := make([]ir.Operand, 4)
	for i := range results {
		results[i] = ir.NewRegister(ir.VectorClass)
	}
	way := func(find func() []ir.Operand) {
		m.Code = append(m.Code, m.Aside(func() {
			for i, v := range find() {
				m.Move(v, results[i])
			}
		})...)
	}
	way(func() []ir.Operand {
		var sameRow ir.Operand
		if !row.Broadcast {
			rows := m.Slot()
			m.Move(m.Load(row), rows)
			rows.Broadcast = true
			sameRow, row = m.Compare(row, token.EQL, rows, types.Int32), rows
		}
		m.Move(m.Load(steps), slot)
		first, last, back := slot, slot.Plus(4*(m.Lanes-1)), m.Lanes-2
		first.Broadcast, last.Broadcast = true, true
		inFirst := m.Binary(ir.Sub, types.Int32, steps, first)
		inLast := m.Binary(ir.Sub, types.Int32, m.Binary(ir.Add, types.Int32, steps, m.Constant(uint32(back))), last)
		nearer := m.Binary(ir.Min, types.Uint32, inFirst, inLast)
		fits := m.Compare(nearer, token.LEQ, m.Constant(uint32(back)), types.Uint32)
		if sameRow.Reg != nil {
			fits = m.Combine(ir.And, fits, sameRow)
		}
		m.Emit("KORTESTW", ir.Compares, fits, fits)
		m.Emit("JCC", ir.Branches, ir.Operand{Name: far}) // unless all lanes fit, and none is idle

		up, a, b := m.unsigned(row), m.unsigned(first), m.Address(ir.At(m.unsigned(last)).Plus(-back))
		limit := m.Scalar(ir.Sub, m.Address(ir.At(length).Plus(-m.Lanes)), up)
		m.JumpIf(m.Scalar(ir.Max, a, b), token.GTR, limit, far)
		m.JumpIf(b, token.LSS, ir.Immediate(0), far)

		left := m.Choose(m.Compare(nearer, token.EQL, inFirst, types.Int32), nearer, m.Binary(ir.Add, types.Int32, nearer, m.Constant(uint32(m.Lanes))))
		right := m.Binary(ir.Add, types.Int32, left, m.Constant(1))
		var words []ir.Operand
		for _, line := range []ir.Operand{start, m.after(start, up)} {
			one, other := m.Load(m.Element(line, a.Reg, 4)), m.Load(m.Element(line, b.Reg, 4))
			words = append(words, m.shuffleTwo(one, other, left), m.shuffleTwo(one, other, right))
		}
		return words
	})
	m.Jump(done)
	m.Place(far)
	way(gather)
	m.Place(done)
	return results
}

// gatherSquares is for a row that all lanes share. One index then finds both halves of a square.
func (m machine) gatherSquares(start, length, steps, row ir.Operand) []ir.Operand {
	up, slot := m.unsigned(row), m.Slot()
	limit := m.Scalar(ir.Sub, m.Address(ir.At(length).Plus(-4)), up)
	m.Move(m.Binary(ir.Min, types.Uint32, steps, m.Spread(limit)), slot)
	lines := [...]ir.Operand{start, m.after(start, up)}
	var rows [len(lines)][]ir.Operand
	for lane := range 4 {
		var places [len(lines)][]ir.Operand
		for part := range m.Lanes / 4 {
			index := m.unsigned(slot.Plus(4 * (4*part + lane)))
			for i, line := range lines {
				places[i] = append(places[i], m.Element(line, index.Reg, 4))
			}
		}
		for i := range rows {
			rows[i] = append(rows[i], m.join(m.pick("VINSERTF32X4", "VINSERTF128"), "X", places[i], 0))
		}
	}
	return append(m.transpose(rows[0])[:2], m.transpose(rows[1])[:2]...)
}

// unsigned loads a word as a scalar.
func (m machine) unsigned(at ir.Operand) ir.Operand {
	at.Broadcast = false
	return m.LoadScalar(at, types.Uint32)
}

// after returns the elements that lie some words further on.
func (m machine) after(start, words ir.Operand) ir.Operand {
	at := ir.At(m.Address(m.Element(start, words.Reg, 4)))
	at.Indexed = true
	return at
}

// shuffleTwo looks up in two vectors as one table.
func (m machine) shuffleTwo(one, other, steps ir.Operand) ir.Operand {
	result := ir.NewRegister(ir.VectorClass)
	m.Move(steps, result)
	m.Emit("VPERMI2D", ir.Updates, other, one, result)
	return result
}
