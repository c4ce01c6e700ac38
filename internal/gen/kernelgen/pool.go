package main

import (
	"encoding/binary"
	"fmt"
	"strings"
)

// A pool holds the constants of one assembly file.
type pool struct {
	bytes   []byte
	offsets map[string]int
}

func newPool() *pool { return &pool{offsets: map[string]int{}} }

func (p *pool) add(data []byte) operand {
	offset, ok := p.offsets[string(data)]
	if !ok {
		for len(p.bytes)%min(len(data), 64) != 0 {
			p.bytes = append(p.bytes, 0)
		}
		offset = len(p.bytes)
		p.offsets[string(data)], p.bytes = offset, append(p.bytes, data...)
	}
	return operand{memory: true, format: "constants<>+%d(SB)", offset: offset}
}

// words adds n 32-bit values.
func (p *pool) words(n int, at func(i int) uint32) operand {
	var data []byte
	for i := range n {
		data = binary.LittleEndian.AppendUint32(data, at(i))
	}
	return p.add(data)
}

// permutations adds, for each mask of 8 lanes, the shuffle that packs the active lanes together,
// or the one that spreads them out again. AVX2 has no instruction for either.
func (p *pool) permutations(pack bool) operand {
	data := make([]byte, 256*8)
	for mask := range 256 {
		next := 0
		for lane := range 8 {
			if mask>>lane&1 == 0 {
				continue
			}
			if pack {
				data[8*mask+next] = byte(lane)
			} else {
				data[8*mask+lane] = byte(next)
			}
			next++
		}
	}
	return p.add(data)
}

func (p *pool) String() string {
	var b strings.Builder
	data := append(p.bytes, make([]byte, -len(p.bytes)&63)...)
	b.WriteString("\n")
	for i := 0; i < len(data); i += 8 {
		if word := binary.LittleEndian.Uint64(data[i:]); word != 0 {
			fmt.Fprintf(&b, "DATA constants<>+%d(SB)/8, $0x%016x\n", i, word)
		}
	}
	fmt.Fprintf(&b, "GLOBL constants<>(SB), RODATA|NOPTR, $%d\n", max(len(data), 64))
	return b.String()
}
