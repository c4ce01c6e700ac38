package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A method is a way to filter one level. Each has a kernel, in which it is a constant.
type method uint8

const (
	paddedColors  method = iota // the images' margins hold what the wrap modes ask for
	generalColors               // see general.go
	paddedDepths
	generalDepths
)

func sampleKernel(t *Sampler, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Texel[i] = t.filter(b.TexCoord.At(i), b.Level[i], paddedColors)
	}
}

// filter follows OpenGL 1.5, sections 3.8.7 to 3.8.9.
func (t *Sampler) filter(at vecmath.Vec4, detail float32, m method) uint32 {
	at = t.fold(at, m)
	level, weight, nearest := t.chooseLevel(detail)
	texel := t.filterLevel(level, at, nearest, m)
	if t.mipmapsLinear {
		if weight != 0 {
			texel = mix(texel, t.filterLevel(level+1, at, nearest, m), weight)
		}
	}
	return texel.packed()
}

func (t *Sampler) fold(at vecmath.Vec4, m method) vecmath.Vec4 {
	at.X, at.Y = t.s.wrap.fold(at.X), t.t.wrap.fold(at.Y)
	if t.solid {
		at.Z = t.r.wrap.fold(at.Z)
	}
	if m == paddedColors || m == paddedDepths {
		at.X, at.Y = vecmath.Saturate(at.X), vecmath.Saturate(at.Y)
	}
	return at
}

// chooseLevel returns a level, the weight of the next out of 256, and whether the filter there is the nearest.
func (t *Sampler) chooseLevel(detail float32) (int32, uint32, bool) {
	nearest, fixed := t.magnifyNearest, int32(0)
	if t.traits.Leveled {
		detail += t.bias
		if t.limited {
			detail = vecmath.Clamp(detail, t.minLOD, t.maxLOD)
		}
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
	return fixed >> 8, uint32(fixed & 255), nearest
}

// fold brings a coordinate that repeats into [0, 1].
func (w Wrap) fold(s float32) float32 {
	switch w {
	case Repeat:
		s -= vecmath.Floor(s)
	case Mirror:
		s = vecmath.Abs(s - float32(2*vecmath.Round(s*0.5)))
	}
	return s
}

func (t *Sampler) filterLevel(level int32, at vecmath.Vec4, nearest bool, m method) spread {
	var texel spread
	switch l := &t.levels; m {
	case paddedColors:
		width, height, first, row := t.layout(level)
		x, y := locate(at.X, width, nearest), locate(at.Y, height, nearest)
		corner := first + y.index*row + x.index
		if t.solid {
			z := locate(vecmath.Saturate(at.Z), l.depth[level], nearest)
			corner += z.index * l.layer[level]
			texel = mix(t.bilinear(corner, row, x.weight, y.weight), t.bilinear(corner+l.layer[level], row, x.weight, y.weight), z.weight)
		} else {
			texel = t.bilinear(corner+t.face(level, at.Z), row, x.weight, y.weight)
		}
	case generalColors:
		texel = t.filterGenerally(level, at, nearest)
	default:
		texel = t.filterDepths(level, at, nearest, m)
	}
	return texel
}

// layout returns a level's size, and where its texels are. To know that there is only one spares a
// vector four look-ups.
func (t *Sampler) layout(level int32) (float32, float32, int32, int32) {
	l := &t.levels
	width, height, first, row := l.width[0], l.height[0], l.first[0], l.row[0]
	if t.traits.Leveled {
		width, height, first, row = l.width[level], l.height[level], l.first[level], l.row[level]
	}
	return width, height, first, row
}

// face returns how far a cube's face lies from the first of its level.
func (t *Sampler) face(level int32, number float32) int32 {
	offset := int32(0)
	if t.traits.Cube {
		offset = int32(vecmath.Clamp(number, 0, 5)) * t.levels.layer[level]
	}
	return offset
}

// A place lies between two texels along an axis.
type place struct {
	index  int32  // of the first, counting the margin as texel 0
	weight uint32 // of the second, out of 256
}

// locate returns the place of a coordinate from 0 to 1.
func locate(s, size float32, nearest bool) place {
	fixed := int32(float32(s*(size*256)) + 128.5)
	if nearest {
		fixed = (int32(vecmath.Min(s*size, size-1)) + 1) << 8
	}
	return place{fixed >> 8, uint32(fixed & 255)}
}

func (t *Sampler) bilinear(corner, row int32, right, up uint32) spread {
	q := t.sideBySide(corner, row)
	texel := spreadOut(q.lowerLeft)
	if !t.oneTexel {
		texel.redBlue, texel.greenAlpha = lanes.MixFour(q.lowerLeft, q.lowerRight, q.upperLeft, q.upperRight, right, up)
	}
	return texel
}

// A spread is a colour whose channels have 16 bits each to grow into, so that one multiplication
// serves two of them.
type spread struct{ redBlue, greenAlpha uint32 }

func spreadOut(color uint32) spread { return spread{color & 0x00FF00FF, lanes.OddBytes(color)} }

func (s spread) packed() uint32 { return s.redBlue | s.greenAlpha<<8 }

// mix blends two colours, with weight/256 of the second.
func mix(a, b spread, weight uint32) spread {
	return spread{lanes.Mix(a.redBlue, b.redBlue, weight), lanes.Mix(a.greenAlpha, b.greenAlpha, weight)}
}
