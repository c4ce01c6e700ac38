package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// depthSettings says how depths become colours (OpenGL 1.5, section 3.8.14).
type depthSettings struct {
	less, equal, greater float32 // the result of a comparison, by how r stands to the texel
	spread, set          uint32  // a byte times the first, with the bits of the second, is the colour
	on, compare          bool
}

func (t *Sampler) readDepths(how *Sampling) {
	var results [3]float32
	for i, passes := range how.Passes {
		if passes {
			results[i] = 1
		}
	}
	colors := []uint32{0, 0x01010101}
	how.DepthAs.Keep(colors)
	t.depth = depthSettings{results[0], results[1], results[2], colors[1] &^ colors[0], colors[0], true, how.Compare}
	t.border = uint32(wholeDepth(how.Border[0])) << 8
	t.traits.Opaque = how.DepthAs.isOpaque()
}

func wholeDepth(depth float32) float32 {
	return vecmath.Round(vecmath.Saturate(depth) * batch.MaxDepth)
}

// sampleDepthKernel compares each texel before it filters them, which softens a shadow's edge.
func sampleDepthKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(t.depth.compare && !t.traits.Leveled && !t.mipmapsLinear && !t.magnifyNearest && !t.oneTexel && !t.rectangle && !t.ownBorder)
	for i := range lanes.Paired(n) {
		at := vecmath.Vec3{X: t.s.fold(b.TexCoord.X[i]), Y: t.t.fold(b.TexCoord.Y[i]), Z: wholeDepth(b.TexCoord.Z[i])}
		fixed, nearest := t.chooseLevel(b.Level[i])
		value := t.filterDepths(fixed>>8, at, nearest)
		if t.mipmapsLinear {
			if weight := uint32(fixed & 255); weight != 0 {
				value = mixDepths(value, t.filterDepths(fixed>>8+1, at, nearest), weight)
			}
		}
		b.Texel[i] = vecmath.Byte(value)*t.depth.spread | t.depth.set
	}
}

func (t *Sampler) filterDepths(level int32, at vecmath.Vec3, nearest bool) float32 {
	x, y := t.locate(level, at, nearest)
	q, d := t.fetch(level, t.levels.first[level], x.index, y.index), &t.depth
	value := d.value(q.lowerLeft, at.Z)
	if !t.oneTexel {
		lower := mixDepths(value, d.value(q.lowerRight, at.Z), x.weight)
		upper := mixDepths(d.value(q.upperLeft, at.Z), d.value(q.upperRight, at.Z), x.weight)
		value = mixDepths(lower, upper, y.weight)
	}
	return value
}

// value returns a texel's depth from 0 to 1, or the result of comparing r with it.
func (d *depthSettings) value(texel uint32, r float32) float32 {
	depth := float32(int32(texel >> 8))
	value := d.equal
	if d.compare {
		if r < depth {
			value = d.less
		}
		if r > depth {
			value = d.greater
		}
	} else {
		value = float32(depth * (1.0 / batch.MaxDepth))
	}
	return value
}

func mixDepths(a, b float32, weight uint32) float32 {
	return a + float32((b-a)*float32(float32(int32(weight))*(1.0/256)))
}
