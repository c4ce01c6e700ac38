package threemf

import "strings"

// paintedFilament returns the filament that covers most of a painted triangle, or 0 if most is bare.
//
// Slicers write the paint as a tree, in hexadecimal digits that are read from the last. A digit's low
// two bits say how many of the triangle's sides are halved, and the pieces follow, the last first. If
// none is, its high bits are the filament, where 3 means that further digits add to it.
func paintedFilament(code []byte) (filament int, ok bool) {
	p := paint{code: code, ok: true}
	p.piece(1, 0)
	if !p.ok {
		return 0, false
	}
	for n, area := range p.areas[:p.highest+1] {
		if area >= p.areas[filament] {
			filament = n
		}
	}
	return filament, true
}

type paint struct {
	code    []byte
	ok      bool
	areas   [256]float32 // by filament
	highest int
}

// shares are the areas of the pieces, as they are written, by the number of sides that are halved.
var shares = [4][]float32{1: {0.5, 0.5}, 2: {0.5, 0.25, 0.25}, 3: {0.25, 0.25, 0.25, 0.25}}

func (p *paint) piece(area float32, depth int) {
	const maxDepth = 64
	digit := p.digit()
	if p.ok = p.ok && depth < maxDepth; !p.ok {
		return
	}
	if halved := digit & 3; halved != 0 {
		for _, share := range shares[halved] {
			p.piece(area*share, depth+1)
		}
		return
	}
	filament := digit >> 2
	for more := filament == 3; more && p.ok; {
		digit = p.digit()
		filament, more = filament+digit, digit == 15
	}
	if p.ok = p.ok && filament < len(p.areas); p.ok {
		p.areas[filament] += area
		p.highest = max(p.highest, filament)
	}
}

func (p *paint) digit() int {
	last, digit := len(p.code)-1, -1
	if last >= 0 {
		digit, p.code = strings.IndexByte("0123456789abcdef", p.code[last]|0x20), p.code[:last]
	}
	p.ok = p.ok && digit >= 0
	return max(digit, 0)
}
