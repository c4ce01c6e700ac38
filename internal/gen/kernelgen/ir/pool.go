package ir

import (
	"encoding/binary"
	"fmt"
	"strings"
)

// A Pool holds the constants of one assembly file, under the symbol constants<>.
type Pool struct {
	bytes   []byte
	offsets map[string]int
}

// NewPool returns an empty pool.
func NewPool() *Pool { return &Pool{offsets: map[string]int{}} }

// Bytes returns the place of some data, which it adds if they are new.
func (p *Pool) Bytes(data []byte) Operand {
	offset, ok := p.offsets[string(data)]
	if !ok {
		for len(p.bytes)%min(len(data), 64) != 0 {
			p.bytes = append(p.bytes, 0)
		}
		offset = len(p.bytes)
		p.offsets[string(data)], p.bytes = offset, append(p.bytes, data...)
	}
	return Operand{Area: Constants, Offset: offset}
}

// Words is like Bytes, for n 32-bit values.
func (p *Pool) Words(n int, at func(i int) uint32) Operand {
	var data []byte
	for i := range n {
		data = binary.LittleEndian.AppendUint32(data, at(i))
	}
	return p.Bytes(data)
}

// Shuffle returns, for each lane, the lane that it takes from in order to pack the lanes of a mask
// together, or to spread them out again.
func Shuffle(lanes, mask int, together bool) []byte {
	from, next := make([]byte, lanes), 0
	for lane := range lanes {
		if mask>>lane&1 == 0 {
			continue
		}
		if together {
			from[next] = byte(lane)
		} else {
			from[lane] = byte(next)
		}
		next++
	}
	return from
}

func (p *Pool) String() string {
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
