package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

func sampleKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(!t.solid && !t.rectangle && !t.ownBorder && !t.magnifyNearest && !t.minNearest && !t.oneTexel)
	lanes.Usually(t.s.wrap == Repeat && t.t.wrap == Repeat && !t.colorBorder && !t.traits.Cube)
	for i := range lanes.Paired(n) {
		b.Texel[i] = t.filter(b.TexCoord.XYZ(i), b.Level[i])
	}
}

// filter returns the colour at some coordinates and a level of detail.
func (t *Sampler) filter(at vecmath.Vec3, detail float32) uint32 {
	at.X, at.Y = t.s.fold(at.X), t.t.fold(at.Y)
	if t.solid {
		at.Z = t.r.fold(at.Z)
	}
	fixed, nearest := t.chooseLevel(detail)
	texel := t.filterLevel(fixed>>8, at, nearest)
	if t.mipmapsLinear {
		if weight := uint32(fixed & 255); weight != 0 {
			texel = mix(texel, t.filterLevel(fixed>>8+1, at, nearest), weight)
		}
	}
	return texel.packed()
}

func (t *Sampler) filterLevel(level int32, at vecmath.Vec3, nearest bool) spread {
	x, y := t.locate(level, at, nearest)
	var texel spread
	if t.solid {
		depth := t.levels.depth[level]
		texel = t.betweenLayers(level, x, y, t.r.locate(float32(at.Z*depth), depth, nearest))
	} else {
		first := t.levels.first[level]
		if t.traits.Cube {
			first += int32(vecmath.Clamp(at.Z, 0, 5)) * t.levels.layer[level]
		}
		texel = t.bilinear(level, first, x, y)
	}
	return texel
}

func (t *Sampler) betweenLayers(level int32, x, y, z place) spread {
	l := &t.levels
	near, far := z.index, z.index+1
	if t.ownBorder {
		near, far = t.r.neighbours(z.index, l.depth[level])
	}
	front := t.bilinear(level, l.first[level]+near*l.layer[level], x, y)
	back := t.bilinear(level, l.first[level]+far*l.layer[level], x, y)
	if t.colorBorder {
		before, behind := t.r.outside(z.index, l.depth[level])
		front, back = spreadOut(t.orBorder(front.packed(), before)), spreadOut(t.orBorder(back.packed(), behind))
	}
	return mix(front, back, z.weight)
}

func (t *Sampler) bilinear(level, first int32, x, y place) spread {
	q := t.fetch(level, first, x.index, y.index)
	texel := spreadOut(q.lowerLeft)
	if !t.oneTexel {
		lower, upper := mix(texel, spreadOut(q.lowerRight), x.weight), mix(spreadOut(q.upperLeft), spreadOut(q.upperRight), x.weight)
		texel = mix(lower, upper, y.weight)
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
	const half = 0x00800080
	rest := 256 - weight
	return spread{
		lanes.OddBytes(a.redBlue*rest + b.redBlue*weight + half),
		lanes.OddBytes(a.greenAlpha*rest + b.greenAlpha*weight + half),
	}
}
