package preview

import "github.com/limn/limn/internal/vecmath"

const (
	stainSide = 320     // in texels; a soft shadow has no fine detail
	fullShade = 1 << 16 // a texel that no light reaches
	blurReach = 3       // in radii: each of three box filters spreads a texel by one
)

// A stain is a soft shadow on a square of the ground.
type stain struct {
	left, back, texel float32 // the least x and z, and the side of a texel
	shade             [stainSide * stainSide]int32
}

// blurRadii are the widths of blur that a shadow is mixed from, in texels.
var blurRadii = [...]int{0, 1, 2, 4, 7, 12, 20, 32, 48}

// soften fills the stain from a hard shadow, whose texels each spread by a radius of their own. A
// texel is shared between the two nearest of a few layers, and each layer is blurred as a whole.
func (s *stain) soften(hard func(x, y int) (radius float32, alpha uint8)) {
	var layers [len(blurRadii)][]int32
	add := func(k, i int, shade int32) {
		if layers[k] == nil {
			layers[k] = make([]int32, len(s.shade))
		}
		layers[k][i] = shade
	}
	for i := range s.shade {
		radius, alpha := hard(i%stainSide, i/stainSide)
		if alpha == 0 {
			continue
		}
		k := 1
		for k < len(blurRadii)-1 && float32(blurRadii[k]) < radius {
			k++
		}
		shade := fullShade * int32(alpha) / 255
		wider := int32(float32(shade) * vecmath.Saturate((radius-float32(blurRadii[k-1]))/float32(blurRadii[k]-blurRadii[k-1])))
		add(k-1, i, shade-wider)
		add(k, i, wider)
	}
	scratch := make([]int32, len(s.shade))
	for k, layer := range layers {
		if layer == nil {
			continue
		}
		// Three boxes in each direction come close to a Gaussian.
		for range blurReach {
			blurAndTranspose(scratch, layer, blurRadii[k]+1)
			blurAndTranspose(layer, scratch, blurRadii[k]+1)
		}
		for i, shade := range layer {
			s.shade[i] += shade
		}
	}
}

// blurAndTranspose averages each row of from over a sliding box, into a column of to.
func blurAndTranspose(to, from []int32, radius int) {
	for y := range stainSide {
		row, sum := from[y*stainSide:][:stainSide], int32(0)
		for _, shade := range row[:radius] {
			sum += shade
		}
		for x := range stainSide {
			if x+radius < stainSide {
				sum += row[x+radius]
			}
			to[x*stainSide+y] = sum / int32(2*radius+1)
			if x >= radius {
				sum -= row[x-radius]
			}
		}
	}
}

// at returns the shade at a place on the ground, from 0 to 1.
func (s *stain) at(x, z float32) float32 {
	u, v := (x-s.left)/s.texel-0.5, (z-s.back)/s.texel-0.5
	if !(min(u, v) >= 0 && max(u, v) < stainSide-1) {
		return 0
	}
	i := int(v)*stainSide + int(u)
	mix := func(a, b, t float32) float32 { return a + float32((b-a)*(t-vecmath.Floor(t))) }
	row := func(i int) float32 { return mix(float32(s.shade[i]), float32(s.shade[i+1]), u) }
	return min(mix(row(i), row(i+stainSide), v)/fullShade, 1)
}
