package geometry

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// A vertex's outcode has a bit for each plane that it is outside of.
const (
	nearPlane = 1 << iota
	farPlane
	leftPlane
	rightPlane
	bottomPlane
	topPlane
	userPlane // and the others after it

	notFinite = userPlane << MaxClipPlanes
)

// clipping holds what the clipper needs to know of each vertex of a piece.
type clipping struct {
	x, y, z, w []float32 // clip coordinates
	distances  [MaxClipPlanes][]float32
	codes      []uint32
	outside    int // 0 if no vertex has a code
}

func (c *clipping) reset(n, planes int) {
	for _, s := range [...]*[]float32{&c.x, &c.y, &c.z, &c.w} {
		*s = lanes.Resize((*s)[:0], n)
	}
	for p := range planes {
		c.distances[p] = lanes.Resize(c.distances[p][:0], n)
	}
	c.codes, c.outside = lanes.Resize(c.codes[:0], n), 0
}

func (v *view) outcode(p vecmath.Vec4) uint32 {
	z := p.Z
	if v.clamped {
		z = 0
	}
	code := bit(z < -p.W || p.W <= 0, nearPlane) | bit(z > p.W, farPlane) |
		bit(p.X < v.left*p.W, leftPlane) | bit(p.X > v.right*p.W, rightPlane) |
		bit(p.Y < v.bottom*p.W, bottomPlane) | bit(p.Y > v.top*p.W, topPlane)
	largest := max(math.Float32bits(p.X)&exponent, math.Float32bits(p.Y)&exponent, math.Float32bits(p.Z)&exponent, math.Float32bits(p.W)&exponent)
	return code | bit(largest == exponent, notFinite)
}

func bit(set bool, value uint32) uint32 {
	if !set {
		value = 0
	}
	return value
}
