package main

// Records in memory and vectors in registers hold the same numbers, the other way round. Turning
// one into the other with whole loads and shuffles is several times faster than the processor's
// own gather and scatter.

// transpose swaps rows and columns within each 16-byte part of four vectors.
func (e *emitter) transpose(r []operand) []operand {
	a, b := e.binary("VUNPCKLPS", r[0], r[1]), e.binary("VUNPCKLPS", r[2], r[3])
	c, d := e.binary("VUNPCKHPS", r[0], r[1]), e.binary("VUNPCKHPS", r[2], r[3])
	return []operand{e.binary("VUNPCKLPD", a, b), e.binary("VUNPCKHPD", a, b), e.binary("VUNPCKLPD", c, d), e.binary("VUNPCKHPD", c, d)}
}

// transposeParts swaps rows and columns among the 16-byte parts of four AVX-512 vectors.
func (e *emitter) transposeParts(r []operand) []operand {
	shuffle := func(pattern int, a, b operand) operand { return e.vector("VSHUFF32X4", immediate(pattern), b, a) }
	a, b := shuffle(0x44, r[0], r[1]), shuffle(0x44, r[2], r[3])
	c, d := shuffle(0xEE, r[0], r[1]), shuffle(0xEE, r[2], r[3])
	return []operand{shuffle(0x88, a, b), shuffle(0xDD, a, b), shuffle(0x88, c, d), shuffle(0xDD, c, d)}
}

// loadRecords returns a vector for each word of a record of 16·quads bytes. address says where a
// lane's record is.
func (e *emitter) loadRecords(quads int, address func(lane int) operand) (words []operand) {
	rows := make([][]operand, quads)
	for row := range 4 {
		var at []operand
		for part := range e.lanes / 4 {
			at = append(at, address(4*part+row))
		}
		for q := 0; q < quads; q++ {
			if e.wide() && q+1 < quads {
				a, b := e.join("VINSERTF64X4", "Y", at[:2], 16*q), e.join("VINSERTF64X4", "Y", at[2:], 16*q)
				rows[q] = append(rows[q], e.vector("VSHUFF32X4", immediate(0x88), b, a))
				q++
				rows[q] = append(rows[q], e.vector("VSHUFF32X4", immediate(0xDD), b, a))
			} else {
				rows[q] = append(rows[q], e.join(e.pick("VINSERTF32X4", "VINSERTF128"), "X", at, 16*q))
			}
		}
	}
	for _, r := range rows {
		words = append(words, e.transpose(r)...)
	}
	return words
}

// join fills a vector with pieces of the size that view names, each from an offset past its place.
func (e *emitter) join(insert, view string, places []operand, offset int) operand {
	v := operand{reg: &register{class: vectorClass}}
	e.add("VMOVUPS", defines, places[0].plus(offset), operand{reg: v.reg, view: view})
	for i, at := range places[1:] {
		v = e.vector(insert, immediate(i+1), at.plus(offset), v)
	}
	return v
}

// gatherRecords loads the records that lie a vector of 4-byte steps after base.
func (e *emitter) gatherRecords(base, steps operand, quads int) []operand {
	slot := e.once("steps", steps, func() operand {
		slot := e.slot()
		e.add("VMOVUPS", acts, steps, slot)
		return slot
	})
	return e.loadRecords(quads, func(lane int) operand {
		base.index, base.scale = e.define(scalarClass, "MOVL", slot.plus(4*lane)).reg, 4
		return base
	})
}

// gatherWords loads the single words that lie a vector of steps after base.
func (e *emitter) gatherWords(base, steps operand) operand {
	base.index, base.scale = steps.reg, 4
	result, all := e.loaded(e.constant(0)), e.fullMask(true)
	if e.wide() {
		e.add("VPGATHERDD", updates, base, all, result)
	} else {
		e.add("VPGATHERDD", updates, all, base, result)
	}
	return result
}

// storeRecords stores one record for each lane, side by side.
func (e *emitter) storeRecords(at operand, words []operand) {
	size := 4 * len(words)
	var rows [][]operand
	for q := 0; q < len(words); q += 4 {
		quad := make([]operand, 4)
		for i := range quad {
			quad[i] = e.loaded(words[q+i])
		}
		rows = append(rows, e.transpose(quad))
		if e.wide() && (size == 16 || size == 64) {
			continue
		}
		for row, r := range rows[q/4] {
			e.add("VMOVUPS", acts, r.low(), at.plus(size*row+4*q))
			for part := 1; part < e.lanes/4; part++ {
				e.add(e.pick("VEXTRACTF32X4", "VEXTRACTF128"), acts, immediate(part), r, at.plus(size*(4*part+row)+4*q))
			}
		}
	}
	// These sizes fill whole vectors after one more shuffle.
	switch {
	case e.wide() && size == 16:
		for part, v := range e.transposeParts(rows[0]) {
			e.add("VMOVUPS", acts, v, at.plus(64*part))
		}
	case e.wide() && size == 64:
		for row := range 4 {
			for part, v := range e.transposeParts([]operand{rows[0][row], rows[1][row], rows[2][row], rows[3][row]}) {
				e.add("VMOVUPS", acts, v, at.plus(64*(4*part+row)))
			}
		}
	}
}

// tableSize is the length of an array that is looked up in by shuffling it.
const tableSize = 16

func (e *emitter) lookUp(table, indices operand) operand {
	result := e.vector("VPERMPS", table, indices)
	if e.wide() {
		return result
	}
	inSecondHalf := e.vector("VPSLLD", immediate(28), indices)
	return e.choose(inSecondHalf, e.vector("VPERMPS", table.plus(32), indices), result)
}
