package amd64

import (
	"go/token"
	"go/types"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// Squares has quicker ways for when all the lanes have the same row, as they do within one mipmap level.
func (m machine) Squares(start, length, steps, row ir.Operand, gather func() []ir.Operand) []ir.Operand {
	alike := func(row ir.Operand) []ir.Operand {
		apart := func() []ir.Operand { return m.gatherSquares(start, length, steps, row) }
		if !m.wide() { // AVX2 takes as long to shuffle two vectors.
			return apart()
		}
		return m.either(func(fail string) []ir.Operand { return m.closeSquares(start, length, steps, row, fail) }, apart)
	}
	if row.Broadcast || row.Area == ir.Constants {
		return alike(row)
	}
	if !m.wide() {
		return gather() // To find out would take as long as it spares.
	}
	return m.either(func(fail string) []ir.Operand {
		first := m.spilled(row)
		m.jumpUnlessAll(m.Compare(row, token.EQL, first, types.Int32), fail)
		return alike(first)
	}, gather)
}

// either returns the four vectors that try does or, if that jumps to its label, those that otherwise does.
func (m machine) either(try func(fail string) []ir.Operand, otherwise func() []ir.Operand) []ir.Operand {
	fail, done, results := m.NewLabel(), m.NewLabel(), make([]ir.Operand, 4)
	for i := range results {
		results[i] = ir.NewRegister(ir.VectorClass)
	}
	way := func(find func() []ir.Operand) {
		code := m.Aside(func() {
			for i, v := range find() {
				m.Move(v, results[i])
			}
		})
		m.Code = append(m.Code, code...)
	}
	way(func() []ir.Operand { return try(fail) })
	m.Jump(done)
	m.Place(fail)
	way(otherwise)
	m.Place(done)
	return results
}

// spilled stores a vector, and returns its first lane there.
func (m machine) spilled(v ir.Operand) ir.Operand {
	slot := m.Slot()
	m.Move(m.Load(v), slot)
	slot.Broadcast = true
	return slot
}

// jumpUnlessAll is for AVX-512. It may count an idle lane as failing.
func (m machine) jumpUnlessAll(mask ir.Operand, label string) {
	m.Emit("KORTESTW", ir.Compares, mask, mask)
	m.Emit("JCC", ir.Branches, ir.Operand{Name: label})
}

// closeSquares fails unless every lane's square lies in one of two windows, a vector long: one that starts
// at the first lane's square, and one that ends at the last lane's. That holds where a texture is magnified,
// even if the lanes cross from one row or span to another. Four loads then do for a gather's dozens.
func (m machine) closeSquares(start, length, steps, row ir.Operand, fail string) (words []ir.Operand) {
	plus := func(v ir.Operand, n int) ir.Operand { return m.Binary(ir.Add, types.Int32, v, m.Constant(uint32(n))) }
	first, back := m.spilled(steps), m.Lanes-2
	last := first.Plus(4 * (m.Lanes - 1))
	inFirst, inLast := m.Binary(ir.Sub, types.Int32, steps, first), m.Binary(ir.Sub, types.Int32, plus(steps, back), last)
	nearer := m.Binary(ir.Min, types.Uint32, inFirst, inLast)
	m.jumpUnlessAll(m.Compare(nearer, token.LEQ, m.Constant(uint32(back)), types.Uint32), fail)

	up, a, b := m.unsigned(row), m.unsigned(first), m.Address(ir.At(m.unsigned(last)).Plus(-back))
	m.JumpIf(m.Scalar(ir.Max, a, b), token.GTR, m.Scalar(ir.Sub, m.Address(ir.At(length).Plus(-m.Lanes)), up), fail)
	m.JumpIf(b, token.LSS, ir.Immediate(0), fail)

	left := m.Choose(m.Compare(nearer, token.EQL, inFirst, types.Int32), nearer, plus(nearer, m.Lanes))
	right := plus(left, 1)
	for _, line := range []ir.Operand{start, m.after(start, up)} {
		one, other := m.Load(m.Element(line, a.Reg, 4)), m.Load(m.Element(line, b.Reg, 4))
		words = append(words, m.shuffleTwo(one, other, left), m.shuffleTwo(one, other, right))
	}
	return words
}

// gatherSquares finds both halves of each square with one index.
func (m machine) gatherSquares(start, length, steps, row ir.Operand) []ir.Operand {
	last := m.Address(ir.At(length).Plus(-4))
	up := m.Scalar(ir.Min, m.unsigned(row), last) // Only idle lanes may have given the row.
	slot := m.spilled(m.Binary(ir.Min, types.Uint32, steps, m.Spread(m.Scalar(ir.Sub, last, up))))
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
