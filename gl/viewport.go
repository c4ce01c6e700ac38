package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
)

type transformGroup struct {
	matrixMode Enum
	clipPlanes clipPlanes
}

// clipPlanes holds the planes in eye space.
type clipPlanes [geometry.MaxClipPlanes]vecmath.Vec4

type viewportGroup struct {
	box
	near, far float64
}

// A box is a rectangle of pixels, from its bottom left corner.
type box struct{ x, y, width, height int }

func (b box) answer() answer { return numbers(b.x, b.y, b.width, b.height) }

func init() {
	declare(VIEWPORT_BIT, dirtyState,
		storedAs(VIEWPORT, box{}, func(a *attributes) *box { return &a.viewport.box }, box.answer),
		stored(0, func(a *attributes) *float64 { return &a.viewport.near }),
		stored(1, func(a *attributes) *float64 { return &a.viewport.far }),
		computed(DEPTH_RANGE, func(c *Context) answer { return fractions(c.viewport.near, c.viewport.far) }),
		constant(MAX_VIEWPORT_DIMS, raster.MaxSize, raster.MaxSize),
	)
	declare(TRANSFORM_BIT, dirtyState,
		stored(clipPlanes{}, func(a *attributes) *clipPlanes { return &a.transform.clipPlanes }),
		constant(MAX_CLIP_PLANES, geometry.MaxClipPlanes),
	)
	declare(TRANSFORM_BIT, dirtyState, capabilityRange(CLIP_PLANE0, CLIP_PLANE5)...)
}

var negativeSize = badValue("a size must not be negative")

// Viewport sets the rectangle of the framebuffer that the view fills, from its bottom left corner.
// It is initially the whole. Its sides are clamped to 16384, and its corner to ±32768.
func (c *Context) Viewport(x, y, width, height int) {
	const size, reach = raster.MaxSize, 2 * raster.MaxSize
	switch {
	case c.recording:
		c.record(func(c *Context) { c.Viewport(x, y, width, height) })
	case c.inBlock || width < 0 || height < 0:
		c.reject(negativeSize, "Viewport", x, y, width, height)
	default:
		change(c, dirtyState, &c.viewport.box, box{clamp(x, -reach, reach), clamp(y, -reach, reach), min(width, size), min(height, size)})
	}
}

// DepthRange sets the depths that the near and far planes are given, initially 0 and 1. Both are
// clamped to [0, 1].
func (c *Context) DepthRange(near, far float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.DepthRange(near, far) })
	case c.inBlock:
		c.reject(insideBlock, "DepthRange", near, far)
	default:
		change(c, dirtyState, &c.viewport.near, saturateDepth(near))
		change(c, dirtyState, &c.viewport.far, saturateDepth(far))
	}
}

var unknownPlane = badEnum("the plane must be from CLIP_PLANE0 to CLIP_PLANE5")

// ClipPlane sets one of the planes CLIP_PLANE0 to CLIP_PLANE5. While it is enabled, only points
// with a·x + b·y + c·z + d·w ≥ 0 are drawn. The equation is taken in the coordinates that the
// modelview matrix gives now.
func (c *Context) ClipPlane(plane Enum, equation [4]float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClipPlane(plane, equation) })
	case c.inBlock || plane < CLIP_PLANE0 || plane > CLIP_PLANE5:
		c.reject(unknownPlane, "ClipPlane", plane, equation)
	default:
		given := [4]float32{float32(equation[0]), float32(equation[1]), float32(equation[2]), float32(equation[3])}
		change(c, dirtyState, &c.transform.clipPlanes[plane-CLIP_PLANE0], c.planeInEyeSpace(given))
	}
}

// GetClipPlane returns a clip plane's equation, in eye coordinates.
func (c *Context) GetClipPlane(plane Enum) [4]float64 {
	if c.inBlock || plane < CLIP_PLANE0 || plane > CLIP_PLANE5 {
		c.reject(unknownPlane, "GetClipPlane", plane)
		return [4]float64{}
	}
	p := c.transform.clipPlanes[plane-CLIP_PLANE0]
	return [4]float64{float64(p.X), float64(p.Y), float64(p.Z), float64(p.W)}
}

func (c *Context) planeInEyeSpace(plane [4]float32) vecmath.Vec4 {
	inverse, _ := c.matrices[modelView].top.Inverse()
	transposed := inverse.Transpose()
	return transposed.Apply(vecmath.V4(plane))
}
