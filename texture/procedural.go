package texture

import (
	"encoding/binary"
	"errors"

	"github.com/limn/limn/internal/vecmath"
)

// FromFunc makes a flat image by asking pattern for the colour at the centre of each texel. The
// coordinates run from 0 to 1, with t = 0 at the bottom. A colour is red, green, blue and straight
// alpha, each clamped to [0, 1].
func FromFunc(width, height int, pattern func(s, t float32) [4]float32) (*Image, error) {
	if pattern == nil {
		return nil, errNoPattern
	}
	return FromSolidFunc(width, height, 1, func(s, t, _ float32) [4]float32 { return pattern(s, t) })
}

// FromSolidFunc is like FromFunc, for a block of texels that a model can be carved from.
func FromSolidFunc(width, height, depth int, pattern func(s, t, r float32) [4]float32) (*Image, error) {
	if pattern == nil {
		return nil, errNoPattern
	}
	m := &Image{Width: width, Height: height, Depth: depth}
	if err := m.checkSize(); err != nil {
		return nil, err
	}
	centre := func(i, size int) float32 { return (float32(i) + 0.5) / float32(size) }
	m.Pix = make([]byte, 0, 4*width*height*depth)
	for z := range depth {
		for y := range height {
			for x := range width {
				c := pattern(centre(x, width), centre(y, height), centre(z, depth))
				m.Pix = binary.LittleEndian.AppendUint32(m.Pix, vecmath.PackColor(vecmath.V4(c)))
			}
		}
	}
	return m, nil
}

var errNoPattern = errors.New("texture: the pattern is nil")
