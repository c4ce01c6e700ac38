package texels

// MakeMipmaps makes a face's levels after base, as far as last, each by halving the one before. Only
// what has changed since the last time is made again.
func (s *Store) MakeMipmaps(c *Client, face, base, last int) {
	for level := base; level < last; level++ {
		shape := s.Shape(face, level)
		if shape.Texels() <= 1 {
			return
		}
		s.grow(level + 1)
		from, to := s.image(face, level), s.image(face, level+1)
		box := shape.Half().Bounds(s.kind)
		switch {
		case !to.halved || to.Shape != shape.Half():
			s.Define(c, face, level+1, shape.Half())
		case from.unhalved.Empty():
			box = Box{}
		case !from.straight:
			box = reach(from.unhalved, box)
		}
		if !box.Empty() {
			h := halving{shape: shape, from: s.Read(c, face, level), corner: shape.Bounds(s.kind).Min, straight: from.straight}
			h.fill(s.Change(c, face, level+1, box), box)
		}
		from.unhalved, to.halved, to.straight = Box{}, true, from.straight
	}
}

// reach returns the part of the next level's bounds that a box of an image has any say in.
func reach(box, bounds Box) Box {
	for axis := range box.Min {
		bounds.Min[axis] = max(bounds.Min[axis], box.Min[axis]/2-2)
		bounds.Max[axis] = min(bounds.Max[axis], box.Max[axis]/2+2)
	}
	return bounds
}

// A halving filters an image linearly at the centre of each texel of the next level. Along a side
// of even length, that is the mean of two texels.
type halving struct {
	shape  Shape
	from   Volume
	corner [3]int // the coordinates of from's first texel

	straight bool // see WeighByAlpha
}

// fill computes a box of the next level.
func (h *halving) fill(to Volume, box Box) {
	s := &h.shape
	plain := s.Width%2 == 0 && s.Height%2 == 0 && s.Depth == 1 && s.Border == 0 && !s.SRGB && !s.Format.IsDepth()
	for z := range to.Depth {
		layers := taps(box.Min[2]+z, s.Depth)
		for y := range to.Height {
			var rows [4]weightedRow
			n := 0
			for _, l := range layers {
				for _, r := range taps(box.Min[1]+y, s.Height) {
					if weight := l.weight * r.weight; weight != 0 {
						rows[n] = weightedRow{h.from.Layer(l.at - h.corner[2]).Row(r.at - h.corner[1]), weight}
						n++
					}
				}
			}
			out := to.Layer(z).Row(y)
			if plain {
				meansOfFour(out, rows[0].words[2*box.Min[0]:], rows[1].words[2*box.Min[0]:])
			} else {
				for x := range out {
					out[x] = h.texel(rows[:n], taps(box.Min[0]+x, s.Width))
				}
			}
			if h.straight {
				weighByAlpha(out, rows[:n], s.Width)
			}
		}
	}
	if h.straight {
		bleed(to)
	}
}

func meansOfFour(out, lower, upper []uint32) {
	for x := range out {
		a, b, c, d := spreadOut(lower[2*x]), spreadOut(lower[2*x+1]), spreadOut(upper[2*x]), spreadOut(upper[2*x+1])
		const half, bytes = 0x00020002, 0x00FF00FF
		out[x] = spread{
			(a.redBlue + b.redBlue + c.redBlue + d.redBlue + half) >> 2 & bytes,
			(a.greenAlpha + b.greenAlpha + c.greenAlpha + d.greenAlpha + half) >> 2 & bytes,
		}.packed()
	}
}

type weightedRow struct {
	words  []uint32
	weight uint64
}

func (h *halving) texel(rows []weightedRow, columns [2]tap) uint32 {
	var red, green, blue, alpha, depth uint64
	for _, row := range rows {
		for _, column := range columns {
			word, weight := row.words[column.at-h.corner[0]], row.weight*column.weight
			r, g, b := word&255, word>>8&255, word>>16&255
			if h.shape.SRGB {
				table := linearValues()
				r, g, b = table[r], table[g], table[b]
			}
			red, green, blue = red+weight*uint64(r), green+weight*uint64(g), blue+weight*uint64(b)
			alpha, depth = alpha+weight*uint64(word>>24), depth+weight*uint64(word>>8)
		}
	}
	mean := func(sum uint64) uint32 { return uint32((sum + 1<<23) >> 24) }
	if h.shape.Format.IsDepth() {
		return mean(depth)<<8 | rows[0].words[columns[0].at-h.corner[0]]&255 // stencil values have no mean
	}
	r, g, b := mean(red), mean(green), mean(blue)
	if h.shape.SRGB {
		r, g, b = encodeSRGB(r), encodeSRGB(g), encodeSRGB(b)
	}
	return r | g<<8 | b<<16 | mean(alpha)<<24
}

// A tap is a texel and its weight, out of 256.
type tap struct {
	at     int
	weight uint64
}

// taps returns the two texels that texel i of a halved side lies between. A border comes from the
// border alone.
func taps(i, size int) [2]tap {
	half := max(size/2, 1)
	switch {
	case i < 0:
		return [2]tap{{-1, 256}, {-1, 0}}
	case i == half:
		return [2]tap{{size, 256}, {size, 0}}
	}
	centre := int(int64(2*i+1)*int64(size)*128/int64(half)) - 128
	at, fraction := centre>>8, uint64(centre&255)
	return [2]tap{{at, 256 - fraction}, {min(at+1, size-1), fraction}}
}
