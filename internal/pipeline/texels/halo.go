package texels

import "slices"

// WeighByAlpha says that an image of plain RGBA, with no border, is a picture with straight alpha.
// If parts of it are all but transparent, their colour means nothing, and is often black. Its mipmaps
// then keep that colour away from what is visible, until the image is defined again.
//
// A picture that is merely translucent is left to the plain filter, since its colours are all
// meant, and are often drawn with no blending.
func (s *Store) WeighByAlpha(c *Client, face, level int) {
	const quarter = 64
	for row := range s.Read(c, face, level).Rows() {
		if slices.Min(row)>>24 <= quarter {
			s.image(face, level).straight = true
			return
		}
	}
}

// weighByAlpha corrects the colours of a halved row, where the texels that it was made from are
// partly transparent.
func weighByAlpha(out []uint32, rows []weightedRow, width int) {
	for x, mean := range out {
		if mean >= alphaBits {
			continue
		}
		var sum colorSum
		for _, column := range taps(x, width) {
			for _, row := range rows {
				sum.add(row.words[column.at], row.weight*column.weight)
			}
		}
		out[x] = sum.recolor(mean)
	}
}

// bleed spreads the colour of visible texels over the transparent ones near them, since a filter
// blends the two. The sides wrap around, as a texture that repeats does.
func bleed(v Volume) {
	// A trilinear filter finds alpha in the next level up to this many of v's texels away.
	const rings = 4
	if isOpaque(v) {
		return
	}
	b := bleeding{Volume: v, ring: make([]uint8, v.Width*v.Height*v.Depth)}
	for at := range b.positions {
		if *b.texel(at)&alphaBits != 0 {
			*b.ringOf(at) = 1
		}
	}
	for at := range b.positions {
		if *b.ringOf(at) == 1 {
			b.reach(at, 2)
		}
	}
	for ring := uint8(2); ring < 2+rings; ring++ {
		front := b.next
		b.next = nil
		for _, at := range front {
			var sum colorSum
			for _, near := range b.around(at) {
				if r := *b.ringOf(near); r != 0 && r < ring {
					sum.add(*b.texel(near)|1<<24, 1) // those of earlier rings have no alpha
				}
			}
			*b.texel(at) = sum.recolor(*b.texel(at))
			b.reach(at, ring+1)
		}
	}
}

type position struct{ x, y, z int }

// A bleeding works outwards from the visible texels, a ring of neighbours at a time.
type bleeding struct {
	Volume
	ring       []uint8 // of each texel: 1 if it is visible, and 0 if it has not been reached
	next       []position
	neighbours [27]position
}

func (b *bleeding) positions(yield func(position) bool) {
	for z := range b.Depth {
		for y := range b.Height {
			for x := range b.Width {
				if !yield(position{x, y, z}) {
					return
				}
			}
		}
	}
}

func (b *bleeding) texel(at position) *uint32 {
	return &b.Words[b.Origin+at.z*b.LayerStride+at.y*b.Stride+at.x]
}

func (b *bleeding) ringOf(at position) *uint8 { return &b.ring[(at.z*b.Height+at.y)*b.Width+at.x] }

// reach puts in a ring those neighbours of a texel that are in none yet.
func (b *bleeding) reach(from position, ring uint8) {
	for _, at := range b.around(from) {
		if r := b.ringOf(at); *r == 0 {
			*r, b.next = ring, append(b.next, at)
		}
	}
}

func (b *bleeding) around(at position) []position {
	along := func(i, size int) [3]int {
		before, after := i-1, i+1
		if before < 0 {
			before = size - 1
		}
		if after == size {
			after = 0
		}
		return [3]int{i, before, after}
	}
	list, layers := b.neighbours[:0], along(at.z, b.Depth)
	for _, z := range layers[:min(b.Depth, 3)] {
		for _, y := range along(at.y, b.Height) {
			for _, x := range along(at.x, b.Width) {
				list = append(list, position{x, y, z})
			}
		}
	}
	return list
}

// A colorSum adds up colours, each in proportion to its alpha.
type colorSum struct{ red, green, blue, weight uint64 }

func (s *colorSum) add(color uint32, weight uint64) {
	weight *= uint64(color >> 24)
	s.red += weight * uint64(color&255)
	s.green += weight * uint64(color>>8&255)
	s.blue += weight * uint64(color>>16&255)
	s.weight += weight
}

// recolor gives a texel the mean colour, unless all that was added was transparent.
func (s *colorSum) recolor(texel uint32) uint32 {
	if s.weight == 0 {
		return texel
	}
	mean := func(sum uint64) uint32 { return uint32((sum + s.weight/2) / s.weight) }
	return mean(s.red) | mean(s.green)<<8 | mean(s.blue)<<16 | texel&alphaBits
}
