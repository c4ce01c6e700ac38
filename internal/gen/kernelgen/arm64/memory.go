package arm64

import (
	"slices"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// NEON has no masked store, compress or gather. What it has is TBL, which picks bytes out of one to
// four vectors, and LD4 and ST4, which turn records into a vector for each word and back again,
// either all four lanes at once or one at a time.

func (m machine) Store(v, at ir.Operand) {
	if m.Active.Reg != nil {
		v = m.Choose(m.Active, v, at)
	}
	m.Move(m.Load(v), at)
}

// TBL takes word n from the bytes n·everyByte + firstWord.
const everyByte, firstWord = 0x04040404, 0x03020100

func (m machine) shuffle(mask, v ir.Operand, together bool) ir.Operand {
	return m.vector("tbl", v, m.byMask(mask, func(mask, lane int) uint32 {
		return uint32(ir.Shuffle(m.Lanes, mask, together)[lane])*everyByte + firstWord
	}))
}

func (m machine) StorePacked(mask, v, at ir.Operand)        { m.Move(m.shuffle(mask, v, true), at) }
func (m machine) LoadPacked(mask, at ir.Operand) ir.Operand { return m.shuffle(mask, at, false) }

func (m machine) bytesOf(steps ir.Operand) ir.Operand {
	return m.Once("bytes", steps, func() ir.Operand {
		return m.vector("add", m.vector("mul", steps, m.Constant(everyByte)), m.Constant(firstWord))
	})
}

func (m machine) LoadNearby(at, steps ir.Operand) ir.Operand {
	return m.vector("tbl", at, m.bytesOf(steps))
}

func (m machine) LookUp(table, steps ir.Operand) ir.Operand {
	return m.loadList("lookup", ir.ListSize, table, m.bytesOf(steps))[0]
}

// loadList emits an instruction that has n results.
func (m machine) loadList(op string, n int, sources ...ir.Operand) []ir.Operand {
	results := make([]ir.Operand, n)
	for i := range results {
		results[i] = ir.NewRegister(ir.VectorClass)
	}
	m.Keep(ir.Instruction{Op: op, Role: ir.Defines, Args: slices.Concat(sources, results), List: n})
	return results
}

// mostWords is how much of a record is moved in one go, which must leave registers for the rest.
const mostWords = 16

func (m machine) Gather(start, steps ir.Operand) ir.Operand { return m.gather(start, steps, 1)[0] }

func (m machine) GatherRecords(start, steps ir.Operand, quads int) []ir.Operand {
	return m.gather(start, steps, 4*quads)
}

func (m machine) gather(start, steps ir.Operand, n int) (words []ir.Operand) {
	// To scale an index costs nothing once it is a scalar.
	size := ir.Immediate(4)
	if shifted := m.madeBy(steps, "shl"); shifted != nil {
		steps, size = shifted[0], ir.Immediate(4<<shifted[1].Offset)
	} else if product := m.madeBy(steps, "mul"); product != nil {
		if factor, ok := m.constant(product[1]); ok {
			steps, size = product[0], m.inRegister(ir.Immediate(4*int(factor)))
		}
	}
	for len(words) < n {
		words = append(words, m.loadList("gather", min(n-len(words), mostWords), start.Plus(4*len(words)), steps, size)...)
	}
	return words
}

func (m machine) LoadRecords(at ir.Operand, stride, quads int) []ir.Operand {
	if stride == 16 {
		return m.loadList("ld4", 4, at)
	}
	return m.gather(at, m.Load(m.Pool.Words(m.Lanes, func(lane int) uint32 { return uint32(lane * stride / 4) })), 4*quads)
}

func (m machine) StoreRecords(words []ir.Operand, at ir.Operand) {
	for first := 0; first < len(words); first += mostWords {
		var list []ir.Operand
		for _, word := range words[first:min(first+mostWords, len(words))] {
			list = append(list, m.Load(word))
		}
		in := ir.Instruction{Op: "st4", Role: ir.Stores, List: len(list)}
		if len(words) > 4 {
			in.Op, list = "scatter", append(list, ir.Immediate(4*len(words)))
		}
		in.Args = append(list, at.Plus(4*first))
		m.Keep(in)
	}
}

// shortenGathers leaves out the last words of a record where nothing reads them.
func (m machine) shortenGathers() {
	uses := ir.Uses(m.Code)
	m.Rewrite(func(_ int, in ir.Instruction) {
		for in.Op == "gather" && uses[in.Last().Reg] == 0 {
			in.Args, in.List = in.Args[:len(in.Args)-1], in.List-1
		}
		m.Keep(in)
	})
}
