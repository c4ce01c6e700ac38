package texels

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// This file finds the texels that a filter reads (OpenGL 1.5, sections 3.8.7 to 3.8.9).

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

// fold brings a coordinate that repeats into [0, 1].
func (a *axis) fold(s float32) float32 {
	switch a.wrap {
	case Repeat:
		s = vecmath.Saturate(s - vecmath.Floor(s))
	case Mirror:
		s = vecmath.Abs(s - float32(2*vecmath.Round(s*0.5)))
	}
	return s
}

// A place lies between two texels along an axis.
type place struct {
	index  int32  // of the first, counting the margin as texel 0
	weight uint32 // of the second, out of 256
}

// locate returns the place that is u texels along a side.
func (a *axis) locate(u, size float32, nearest bool) place {
	if a.wrap != Repeat {
		u = vecmath.Clamp(u, a.inset, size-a.inset)
	}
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

// chooseLevel returns the mipmap level for a level of detail, in 256ths, and the filter.
func (t *Sampler) chooseLevel(detail float32) (int32, bool) {
	nearest, fixed := t.magnifyNearest, int32(0)
	if t.traits.Leveled {
		detail = vecmath.Clamp(detail+t.bias, t.minLOD, t.maxLOD)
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
	return fixed, nearest
}

// locate returns where folded coordinates are in a level.
func (t *Sampler) locate(level int32, at vecmath.Vec3, nearest bool) (place, place) {
	width, height := t.levels.width[level], t.levels.height[level]
	if !t.rectangle {
		at.X, at.Y = float32(at.X*width), float32(at.Y*height)
	}
	return t.s.locate(at.X, width, nearest), t.t.locate(at.Y, height, nearest)
}

// A quad is the four texels around a place.
type quad struct{ lowerLeft, lowerRight, upperLeft, upperRight uint32 }

// fetch returns the texels from x and y on, in the layer of a level that starts at first.
func (t *Sampler) fetch(level, first, x, y int32) quad {
	var q quad
	row := t.levels.row[level]
	if t.ownBorder {
		left, right := t.s.neighbours(x, t.levels.width[level])
		lower, upper := t.t.neighbours(y, t.levels.height[level])
		lower, upper = first+lower*row, first+upper*row
		q = quad{t.texels[lower+left], t.texels[lower+right], t.texels[upper+left], t.texels[upper+right]}
	} else {
		corner := first + y*row + x
		q.lowerLeft, q.lowerRight, _, _ = lanes.Four(t.texels, corner)
		if !t.oneTexel {
			q.upperLeft, q.upperRight, _, _ = lanes.Four(t.texels, corner+row)
		}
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

// neighbours returns the two texels from an index on, in an image whose margin holds its own
// border. Repeat passes over that.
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
