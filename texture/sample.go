package texture

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// At returns the filtered colour at the coordinates s, t and r. The level of detail is log₂ of the
// texels that one pixel spans: 0 or less reads the full image.
func (t *Texture) At(coordinates [3]float32, level float32) [4]float32 {
	if t.texels == nil {
		return [4]float32{}
	}
	return vecmath.UnpackColor(t.filter(vecmath.V3(coordinates), level)).Array()
}

// Batch is for limn's pipeline only. It samples the texture under n fragments.
func (t *Texture) Batch(b *batch.Points, n int) { sample(t, b, n) }

// Traits is for limn's pipeline only. It says what work the texture can spare it.
func (t *Texture) Traits() batch.TextureTraits { return t.traits }

func sampleKernel(t *Texture, b *batch.Points, n int) {
	lanes.Usually(!t.solid && !t.magnifyNearest && !t.minNearest)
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

	nearest, fixed := t.magnifyNearest, int32(0)
	if t.traits.Leveled {
		detail += t.bias
		if detail > t.threshold {
			nearest = t.minNearest
		} else {
			detail = 0
		}
		detail = vecmath.Min(detail, t.lastLevel)
		if t.mipmapNearest {
			detail = -vecmath.Floor(0.5 - detail)
		}
		fixed = int32(float32(detail*256) + 0.5)
	}

	texel := t.filterLevel(fixed>>8, at, nearest)
	if t.mipmapsLinear {
		if weight := uint32(fixed & 255); weight != 0 {
			texel = mix(texel, t.filterLevel(fixed>>8+1, at, nearest), weight)
		}
	}
	return texel.redBlue | texel.greenAlpha<<8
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

func (t *Texture) filterLevel(number int32, at vecmath.Vec3, nearest bool) spread {
	l := &t.levels
	x, right := locate(at.X, l.width[number], nearest)
	y, up := locate(at.Y, l.height[number], nearest)
	row := l.row[number]
	corner := l.first[number] + y*row + x
	var texel spread
	if t.solid {
		z, behind := locate(at.Z, l.depth[number], nearest)
		corner += z * l.layer[number]
		texel = mix(t.bilinear(corner, row, right, up), t.bilinear(corner+l.layer[number], row, right, up), behind)
	} else {
		texel = t.bilinear(corner, row, right, up)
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

func (t *Texture) bilinear(corner, row int32, right, up uint32) spread {
	a, b, _, _ := lanes.Four(t.texels, corner)
	texel := spreadOut(a)
	if !t.magnifyNearest || !t.minNearest {
		c, d, _, _ := lanes.Four(t.texels, corner+row)
		texel = mix(mix(texel, spreadOut(b), right), mix(spreadOut(c), spreadOut(d), right), up)
	}
	return texel
}

// A spread is a colour whose channels have 16 bits each to grow into, so that one multiplication
// serves two of them.
type spread struct{ redBlue, greenAlpha uint32 }

func spreadOut(color uint32) spread { return spread{color & 0x00FF00FF, lanes.OddBytes(color)} }

// mix blends two colours, with weight/256 of the second.
func mix(a, b spread, weight uint32) spread {
	const half = 0x00800080
	rest := 256 - weight
	return spread{
		lanes.OddBytes(a.redBlue*rest + b.redBlue*weight + half),
		lanes.OddBytes(a.greenAlpha*rest + b.greenAlpha*weight + half),
	}
}
