package texture

import (
	"github.com/limn/limn/internal/batch"
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// At returns the filtered colour at the coordinates s, t and r. The level of detail is log₂ of the
// texels that one pixel spans: 0 or less reads the full image.
func (t *Texture) At(coordinates [3]float32, level float32) [4]float32 {
	return vecmath.UnpackColor(t.filter(vecmath.V3(coordinates), level)).Array()
}

// Batch samples the texture under n fragments for limn's pipeline.
func (t *Texture) Batch(b *batch.Points, n int) { sample(t, b, n) }

func sampleKernel(t *Texture, b *batch.Points, n int) {
	for i := range lanes.Paired(n) {
		b.Texel[i] = t.filter(b.TexCoord.XYZ(i), b.Level[i])
	}
}

// filter follows OpenGL 1.5, sections 3.8.7 to 3.8.9.
func (t *Texture) filter(at vecmath.Vec3, detail float32) uint32 {
	at.X, at.Y = t.wrap[0].fold(at.X), t.wrap[1].fold(at.Y)
	if t.solid {
		at.Z = t.wrap[2].fold(at.Z)
	}

	detail += t.bias
	nearest := t.magnifyNearest
	if detail > t.threshold {
		nearest = t.minNearest
	} else {
		detail = 0
	}
	detail = vecmath.Min(detail, t.lastLevel)
	if t.mipmapNearest {
		detail = -vecmath.Floor(0.5 - detail)
	}

	fixed := int32(float32(detail*256) + 0.5)
	texel := t.filterLevel(fixed>>8, at, nearest)
	if t.mipmapsLinear {
		if weight := uint32(fixed & 255); weight != 0 {
			texel = mix(texel, t.filterLevel(fixed>>8+1, at, nearest), weight)
		}
	}
	return texel
}

// fold brings a coordinate into [0, 1].
func (w Wrap) fold(s float32) float32 {
	switch w {
	case Repeat:
		s -= vecmath.Floor(s)
	case Mirror:
		s = vecmath.Abs(s - float32(2*vecmath.Round(s*0.5)))
	}
	return vecmath.Saturate(s)
}

func (t *Texture) filterLevel(number int32, at vecmath.Vec3, nearest bool) uint32 {
	l := t.levels[number]
	x, right := locate(at.X, l.width, nearest)
	y, up := locate(at.Y, l.height, nearest)
	corner := l.first + y*l.row + x
	var texel uint32
	if t.solid {
		solid := t.levels[number]
		z, behind := locate(at.Z, solid.depth, nearest)
		corner += z * solid.layer
		texel = mix(t.bilinear(corner, l.row, right, up), t.bilinear(corner+solid.layer, l.row, right, up), behind)
	} else {
		texel = t.bilinear(corner, l.row, right, up)
	}
	return texel
}

// locate returns the texel at or before a folded coordinate, counting the border as texel 0, and
// the weight of the next one, out of 256.
func locate(s, size float32, nearest bool) (int32, uint32) {
	u := float32(s * size)
	fixed := int32(float32(u*256) + 128.5)
	if nearest {
		fixed = (int32(vecmath.Min(u, size-1)) + 1) << 8
	}
	return fixed >> 8, uint32(fixed & 255)
}

func (t *Texture) bilinear(corner, row int32, right, up uint32) uint32 {
	a, b, _, _ := lanes.Four(t.texels, corner)
	c, d, _, _ := lanes.Four(t.texels, corner+row)
	return mix(mix(a, b, right), mix(c, d, right), up)
}

// mix blends two packed colours, with weight/256 of the second. Each multiplication serves two
// channels, which have 16 bits each to grow into.
func mix(a, b, weight uint32) uint32 {
	const even, half = 0x00FF00FF, 0x00800080
	redBlue := (a&even)*(256-weight) + (b&even)*weight + half
	greenAlpha := (a>>8&even)*(256-weight) + (b>>8&even)*weight + half
	return redBlue>>8&even | greenAlpha&^even
}
