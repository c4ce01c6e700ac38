package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// sampleLinearly is sampleKernel for the commonest filters. It finds all the texels' places first, and
// then reads them, which spares each load its wait for the long sum that gives its address.
func sampleLinearly(t *Sampler, b *batch.Points, n int) {
	aimTaps(t, b, n)
	readTaps(t, b, n)
}

func aimTapsKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(!t.traits.Cube && !t.solid && !t.traits.Leveled && !t.mipmapsLinear && t.s.wrap == Repeat && t.t.wrap == Repeat)
	lanes.Usually(!t.traits.Cube && !t.solid && !t.traits.Leveled && !t.mipmapsLinear)
	lanes.Usually(!t.traits.Cube && !t.solid && t.traits.Leveled && t.mipmapsLinear && !t.mipmapNearest && !t.limited && t.s.wrap == Repeat && t.t.wrap == Repeat)
	near, far := &b.Taps[0], &b.Taps[1]
	for i := range lanes.Padded(n) {
		at := t.fold(b.TexCoord.At(i), paddedColors)
		level, weight, _ := t.chooseLevel(b.Level[i])
		if t.aim(near, i, level, at); t.mipmapsLinear {
			t.aim(far, i, level+1, at)
			far.Share[i] = weight
		}
	}
}

func readTapsKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(!t.traits.Leveled && !t.mipmapsLinear)
	lanes.Usually(t.traits.Leveled && t.mipmapsLinear)
	near, far := &b.Taps[0], &b.Taps[1]
	for i := range lanes.Padded(n) {
		texel := t.read(near, i)
		if t.mipmapsLinear {
			if weight := far.Share[i]; weight != 0 {
				texel = mix(texel, t.read(far, i), weight)
			}
		}
		b.Texel[i] = texel.packed()
	}
}

func (t *Sampler) aim(taps *batch.Taps, i int, level int32, at vecmath.Vec4) {
	width, height, first, row := t.layout(level)
	x, y := locate(at.X, width, false), locate(at.Y, height, false)
	corner := first + y.index*row + x.index + t.face(level, at.Z)
	if taps.Corner[i], taps.Right[i], taps.Up[i] = corner, x.weight, y.weight; t.traits.Leveled {
		taps.Row[i] = row
	}
}

func (t *Sampler) read(taps *batch.Taps, i int) spread {
	row := t.levels.row[0]
	if t.traits.Leveled {
		row = taps.Row[i]
	}
	a, b, c, d := lanes.Square(t.texels, taps.Corner[i], row)
	even, odd := lanes.MixFour(a, b, c, d, taps.Right[i], taps.Up[i])
	return spread{even, odd}
}
