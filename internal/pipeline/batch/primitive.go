package batch

import (
	"image"
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
)

const (
	// Subpixels is the number of steps in a pixel that window coordinates are snapped to.
	Subpixels = 256
	// MaxDepth is the far end of the 24-bit depth range.
	MaxDepth = 1<<24 - 1
)

// The guard band bounds window coordinates, in pixels. Its sides are less than 2²³ subpixels apart,
// which lets the rasterizer be exact with 32-bit integers.
const (
	GuardLow  = -8000
	GuardHigh = 16384 + 8000
)

// A Window is a vertex in window coordinates.
type Window struct {
	X, Y     int32   // in subpixels, with y up
	Depth    float32 // from 0 to MaxDepth
	InverseW float32 // 1/w of the clip coordinates
}

// In reports whether the vertex is inside a rectangle of pixels, or on its border.
func (w Window) In(r image.Rectangle) bool {
	x, y := int(w.X), int(w.Y)
	return r.Min.X*Subpixels <= x && x <= r.Max.X*Subpixels && r.Min.Y*Subpixels <= y && y <= r.Max.Y*Subpixels
}

// Snap converts a coordinate from pixels to subpixels.
func Snap(pixels float32) int32 {
	return int32(vecmath.Round(vecmath.Clamp(pixels, GuardLow, GuardHigh) * Subpixels))
}

// Vertices holds vertices that are ready for the rasterizer. Every slice has a kernel's padding.
type Vertices struct {
	Window []Window
	Front  [Varyings][]vecmath.Vec4
	Back   [Varyings][]vecmath.Vec4 // what a back face has instead, for the varyings in Sided
	Sided  Set

	Sizes, Fades []float32 // of points whose Style is Derived. A fade scales alpha.
}

// A Style holds what the rasterizer needs to know to set primitives up.
type Style struct {
	Bounds image.Rectangle // the viewport, which cuts off triangles

	Clockwise           bool // the winding of a front face
	CullFront, CullBack bool

	OffsetFactor, OffsetUnits float32

	Size   float32 // of points, or the width of lines, in pixels
	Smooth bool

	// Of points.
	Derived         bool // each has its own size
	Sprite, Upwards bool // it is a square of any size; t runs up it
	Replaced        Set  // the texture coordinates that run across it
}

// Area returns twice the area of a triangle, in square subpixels, and negative if it runs
// clockwise. The sign is exact.
func Area(a, b, c Window) float32 {
	ax, ay, bx, by := a.X-c.X, a.Y-c.Y, b.X-c.X, b.Y-c.Y
	area := float32(float32(ax)*float32(by)) - float32(float32(ay)*float32(bx))
	// Rounding matters only when the products nearly cancel. The true difference then fits in 32
	// bits, so integers give it, however far the products overflow.
	if vecmath.Abs(area) < 1<<30 {
		area = float32(ax*by - ay*bx)
	}
	return area
}

// Slope returns how much a triangle's depth changes from one pixel to the next, in x and in y.
func Slope(a, b, c Window) (x, y float32) {
	scale := Subpixels / Area(a, b, c)
	da, db := a.Depth-c.Depth, b.Depth-c.Depth
	x = (float32(da*float32(b.Y-c.Y)) - float32(db*float32(a.Y-c.Y))) * scale
	y = (float32(db*float32(a.X-c.X)) - float32(da*float32(b.X-c.X))) * scale
	return float32(x), float32(y)
}

// Offset returns the polygon offset of a triangle with the given slope (OpenGL 1.5, section 3.5.5).
func (s *Style) Offset(slopeX, slopeY float32) float32 {
	// A unit is two steps of the depth buffer, since one could be lost to rounding.
	return float32(s.OffsetFactor*vecmath.Max(vecmath.Abs(slopeX), vecmath.Abs(slopeY))) + float32(2*s.OffsetUnits)
}

// WaveSize is about the most primitives that are handed to the rasterizer between two of its
// chances to draw those that wait.
const WaveSize = 1 << 18

// Jobs describes numbered jobs that hand primitives to the rasterizer. One may be run again if
// memory runs short.
type Jobs struct {
	Count    int
	Wave     int // how many of them may run side by side
	Varyings Set // all that their shaders need

	// Left, unless it is nil, leaves the jobs to the other workers, who count it down from Count. They are
	// sure to be done only once the rasterizer has been called again. With no jobs, the workers may paint
	// what they have binned, and it counts the tiles.
	Left *atomic.Int32

	// Target, unless it is nil, is what the rasterizer draws into and clears from now on. It first
	// finishes with the one that it had, even if there are no jobs.
	Target *target.Target
}
