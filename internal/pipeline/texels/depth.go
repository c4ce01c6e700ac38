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
	compare              bool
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
	t.depth = depthSettings{results[0], results[1], results[2], colors[1] &^ colors[0], colors[0], how.Compare}
	t.traits.Opaque = how.DepthAs.isOpaque()
}

func wholeDepth(depth float32) float32 {
	return vecmath.Round(vecmath.Saturate(depth) * batch.MaxDepth)
}

func sampleDepthsKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(t.depth.compare && !t.solid && !t.traits.Cube && !t.traits.Leveled && !t.mipmapsLinear && !t.magnifyNearest && !t.oneTexel)
	for i := range lanes.Padded(n) {
		b.Texel[i] = t.filter(b.TexCoord.At(i), b.Level[i], paddedDepths)
	}
}

func sampleDepthsGenerallyKernel(t *Sampler, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Texel[i] = t.filter(b.TexCoord.At(i), b.Level[i], generalDepths)
	}
}

// filterDepths compares each texel before it filters them, which softens a shadow's edge.
func (t *Sampler) filterDepths(level int32, at vecmath.Vec4, nearest bool, m method) spread {
	var x, y place
	var q quad
	d, r := &t.depth, wholeDepth(at.Z)
	width, height, first, row := t.layout(level)
	if t.traits.Cube {
		first, r = first+t.face(level, at.Z), wholeDepth(at.W)
	}
	if m == paddedDepths {
		x, y = locate(at.X, width, nearest), locate(at.Y, height, nearest)
		q = t.sideBySide(first+y.index*row+x.index, row)
	} else {
		x, y = t.locate(level, at, nearest)
		q = t.fetch(level, first, x.index, y.index)
	}
	value := d.value(q.lowerLeft, r)
	if !t.oneTexel {
		lower := mixDepths(value, d.value(q.lowerRight, r), x.weight)
		upper := mixDepths(d.value(q.upperLeft, r), d.value(q.upperRight, r), x.weight)
		value = mixDepths(lower, upper, y.weight)
	}
	return spreadOut(vecmath.Byte(value)*d.spread | d.set)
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
