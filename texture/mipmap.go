package texture

// Mipmaps returns m followed by images of half the size, a quarter, and so on down to one texel.
// An image that New would refuse is returned alone.
func (m *Image) Mipmaps() []*Image {
	levels := []*Image{m}
	for m.check() == nil && max(m.Width, m.Height, m.Depth) > 1 {
		m = m.half()
		levels = append(levels, m)
	}
	return levels
}

// half filters m linearly at the centre of each new texel. Along a side of even length that is
// the mean of two texels.
func (m *Image) half() *Image {
	h := &Image{Width: halve(m.Width), Height: halve(m.Height), Depth: halve(m.Depth)}
	h.Pix = make([]byte, 4*h.Width*h.Height*h.Depth)
	columns, layers := taps(m.Width), taps(m.Depth)
	sums := make([]uint32, 4*m.Width)
	for y, row := range taps(m.Height) {
		for z, layer := range layers {
			clear(sums)
			for _, r := range row {
				for _, l := range layer {
					if weight := r.weight * l.weight; weight != 0 {
						for i, b := range m.row(r.at, l.at) {
							sums[i] += weight * uint32(b)
						}
					}
				}
			}
			out := h.row(y, z)
			for i := range out {
				left, right := columns[i/4][0], columns[i/4][1]
				out[i] = byte((left.weight*sums[4*left.at+i%4] + right.weight*sums[4*right.at+i%4] + 1<<23) >> 24)
			}
		}
	}
	return h
}

func halve(size int) int { return max(size/2, 1) }

// A tap is a texel and its weight, out of 256.
type tap struct {
	at     int
	weight uint32
}

// taps returns the two texels that each texel of the halved side lies between.
func taps(size int) [][2]tap {
	pairs := make([][2]tap, halve(size))
	for i := range pairs {
		centre := int(int64(2*i+1)*int64(size)*128/int64(len(pairs))) - 128
		at, fraction := centre>>8, uint32(centre&255)
		pairs[i] = [2]tap{{at, 256 - fraction}, {min(at+1, size-1), fraction}}
	}
	return pairs
}
