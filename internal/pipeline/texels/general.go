package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// sampleGenerallyKernel gives what sampleKernel does, but applies the wrap modes itself. It is for
// rectangles, ClampToBorder, images with borders of their own, and those whose margins a queued draw
// still needs for other wrap modes.
func sampleGenerallyKernel(t *Sampler, b *batch.Points, n int) {
	lanes.Usually(!t.solid && !t.scattered && !t.traits.Leveled && !t.mipmapsLinear)
	for i := range lanes.Padded(n) {
		b.Texel[i] = t.filter(b.TexCoord.At(i), b.Level[i], generalColors)
	}
}

func (t *Sampler) filterGenerally(level int32, at vecmath.Vec4, nearest bool) spread {
	l := &t.levels
	x, y := t.locate(level, at, nearest)
	var texel spread
	if t.solid {
		z := t.r.locate(float32(at.Z*l.depth[level]), l.depth[level], nearest)
		near, far := t.r.neighbours(z.index, l.depth[level])
		front := t.fetch(level, l.first[level]+near*l.layer[level], x.index, y.index).mean(x, y)
		back := t.fetch(level, l.first[level]+far*l.layer[level], x.index, y.index).mean(x, y)
		if t.colorBorder {
			before, behind := t.r.outside(z.index, l.depth[level])
			front, back = spreadOut(t.orBorder(front.packed(), before)), spreadOut(t.orBorder(back.packed(), behind))
		}
		texel = mix(front, back, z.weight)
	} else {
		texel = t.fetch(level, l.first[level]+t.face(level, at.Z), x.index, y.index).mean(x, y)
	}
	return texel
}

// An axis holds what follows from the wrap mode of one coordinate.
type axis struct {
	inset float32 // how near a sample may come to the image's sides, in texels
	edge  int32   // 0 if the margin stands for the border colour, and otherwise far from any index
	wrap  Wrap
}

func newAxis(w Wrap) axis {
	a := axis{inset: [...]float32{Mirror: 0.5, ClampToEdge: 0.5, ClampToBorder: -0.5}[w], wrap: w}
	if w < Clamp {
		a.edge = 1 << 30
	}
	return a
}

// locate returns the place that is u texels along a side.
func (a *axis) locate(u, size float32, nearest bool) place {
	u = vecmath.Clamp(u, a.inset, size-a.inset)
	fixed := int32(float32(u*256) + 128.5)
	if nearest {
		whole := vecmath.Min(u, size-1)
		if a.wrap == ClampToBorder {
			whole = vecmath.Floor(u)
		}
		fixed = (int32(whole) + 1) << 8
	}
	p := place{fixed >> 8, uint32(fixed & 255)}
	if a.wrap == ClampToBorder {
		p.index = min(p.index, int32(size)) // nothing lies beyond the margin
		p.weight = uint32(fixed - p.index<<8)
	}
	return p
}

// locate returns where folded coordinates are in a level.
func (t *Sampler) locate(level int32, at vecmath.Vec4, nearest bool) (place, place) {
	width, height := t.levels.width[level], t.levels.height[level]
	if !t.rectangle {
		at.X, at.Y = float32(at.X*width), float32(at.Y*height)
	}
	return t.s.locate(at.X, width, nearest), t.t.locate(at.Y, height, nearest)
}

// A quad is the four texels around a place.
type quad struct{ lowerLeft, lowerRight, upperLeft, upperRight uint32 }

func (q quad) mean(x, y place) spread {
	even, odd := lanes.MixFour(q.lowerLeft, q.lowerRight, q.upperLeft, q.upperRight, x.weight, y.weight)
	return spread{even, odd}
}

// sideBySide returns the texels from a corner on.
func (t *Sampler) sideBySide(corner, row int32) quad {
	var q quad
	if t.oneTexel {
		q.lowerLeft, _, _, _ = lanes.Square(t.texels, corner, 0)
	} else {
		q.lowerLeft, q.lowerRight, q.upperLeft, q.upperRight = lanes.Square(t.texels, corner, row)
	}
	return q
}

// fetch returns the texels from x and y on, in the layer of a level that starts at first.
func (t *Sampler) fetch(level, first, x, y int32) quad {
	var q quad
	row := t.levels.row[level]
	if t.scattered {
		left, right := t.s.neighbours(x, t.levels.width[level])
		lower, upper := t.t.neighbours(y, t.levels.height[level])
		lower, upper = first+lower*row, first+upper*row
		q = quad{t.texels[lower+left], t.texels[lower+right], t.texels[upper+left], t.texels[upper+right]}
	} else {
		q = t.sideBySide(first+y*row+x, row)
	}
	if t.colorBorder {
		left, right := t.s.outside(x, t.levels.width[level])
		lower, upper := t.t.outside(y, t.levels.height[level])
		q = quad{
			t.orBorder(q.lowerLeft, lower || left), t.orBorder(q.lowerRight, lower || right),
			t.orBorder(q.upperLeft, upper || left), t.orBorder(q.upperRight, upper || right),
		}
	}
	return q
}

// outside reports which of the two texels from an index on have the border colour.
func (a *axis) outside(index int32, size float32) (bool, bool) {
	return index == a.edge, index-int32(size) == a.edge
}

func (t *Sampler) orBorder(texel uint32, outside bool) uint32 {
	if outside {
		texel = t.border
	}
	return texel
}

// neighbours returns the two texels from an index on. Repeat passes over the margin.
func (a *axis) neighbours(index int32, size float32) (int32, int32) {
	next := index + 1
	if a.wrap == Repeat {
		if index == int32(size) {
			next = 1
		}
		if index == 0 {
			index = int32(size)
		}
	}
	return index, next
}
