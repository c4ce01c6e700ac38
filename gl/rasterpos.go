package gl

import (
	"image"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

// A rasterPosition is where bitmaps and images are drawn, and what their fragments are given (OpenGL
// 1.5, section 2.13).
type rasterPosition struct {
	geometry.Result
	valid bool
}

// rasterVaryings holds those that it keeps from a vertex.
const rasterVaryings = 1<<batch.Color | 1<<batch.Specular | batch.TexCoords

func init() {
	initial := rasterPosition{valid: true}
	initial.Window.W, initial.Varyings[batch.Color], initial.Varyings[batch.Specular].W = 1, vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}, 1
	for v := range batch.TexCoords.All() {
		initial.Varyings[v].W = 1
	}
	initial.setDistance(0)
	declare(CURRENT_BIT, 0,
		stored(initial, func(a *attributes) *rasterPosition { return &a.rasterPos }),
		computed(CURRENT_RASTER_POSITION_VALID, func(c *Context) answer { return truths(c.rasterPos.valid) }),
		computed(CURRENT_RASTER_POSITION, func(c *Context) answer { return vectorAnswer(c.rasterPos.Window) }),
		computed(CURRENT_RASTER_DISTANCE, func(c *Context) answer { return numbers(c.rasterPos.Varyings[batch.FogCoord].X) }),
		computed(CURRENT_RASTER_COLOR, func(c *Context) answer {
			v := c.rasterPos.Varyings[batch.Color]
			return fractions(v.X, v.Y, v.Z, v.W)
		}),
		computed(CURRENT_RASTER_TEXTURE_COORDS, func(c *Context) answer {
			return vectorAnswer(c.rasterPos.Varyings[batch.TexCoord+batch.Varying(c.texturing.active)])
		}),
		constant(CURRENT_RASTER_INDEX, 1),
	)
}

func vectorAnswer(v vecmath.Vec4) answer { return numbers(v.X, v.Y, v.Z, v.W) }

// setDistance sets what fog goes by, whichever source it has by then.
func (p *rasterPosition) setDistance(distance float32) {
	p.Varyings[batch.FogCoord], p.Varyings[batch.Position] = vecmath.Vec4{X: distance}, vecmath.Vec4{Z: -distance, W: 1}
}

// RasterPos4f sets where [Context.Bitmap] and [Context.DrawPixels] draw. The point is transformed, lit and
// given texture coordinates as a vertex is, and its colour becomes the raster colour. If it is outside the
// view, they draw nothing until the position is set again.
func (c *Context) RasterPos4f(x, y, z, w float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.RasterPos4f(x, y, z, w) })
	case c.inBlock:
		c.reject(insideBlock, "RasterPos4f", x, y, z, w)
	default:
		c.setRasterPos(vecmath.Vec4{X: x, Y: y, Z: z, W: w})
	}
}

// RasterPos2f sets the raster position to the point (x, y, 0).
func (c *Context) RasterPos2f(x, y float32) { c.RasterPos4f(x, y, 0, 1) }

// RasterPos3f sets the raster position to the point (x, y, z).
func (c *Context) RasterPos3f(x, y, z float32) { c.RasterPos4f(x, y, z, 1) }

func (c *Context) setRasterPos(object vecmath.Vec4) {
	at := &c.rasterPos
	if at.valid = false; c.scratch.rasterFeedback.Take == nil {
		c.scratch.rasterFeedback = geometry.Feedback{Varyings: rasterVaryings, Take: func(vertices []geometry.Result, _ bool) {
			at.Result, at.valid = vertices[0], true
		}}
	}
	c.feedPoint(object, &c.scratch.rasterFeedback)
	if !at.valid {
		return
	}

	// The pipeline has snapped the point to a grid, but the raster position keeps all its digits.
	eye := c.matrices[modelView].top.Apply(object)
	clip, view := c.matrices[projection].top.Apply(eye), &c.viewport
	across := func(x float32, start, size int) float32 {
		return float32(float64(start) + float64((float64(x/clip.W)+1)*float64(size)/2))
	}
	at.Window.X, at.Window.Y, at.Window.W = across(clip.X, view.x, view.width), across(clip.Y, view.y, view.height), clip.W
	at.Window.Z = c.windowDepth((clip.Z/clip.W + 1) / 2)
	if eye.W != 0 {
		eye = eye.Scale(1 / eye.W)
	}
	c.finishRasterPos(eye.XYZ().Length())
}

// feedPoint takes one point through the pipeline to f, which is not called if it is clipped.
func (c *Context) feedPoint(p vecmath.Vec4, f *geometry.Feedback) {
	c.dirty &^= dirtyState | dirtyAfterPixels
	c.sync()
	s := c.pipelineState()
	s.Viewport = image.Rect(0, 0, 2, 2) // nothing passes an empty one
	s.FeedTo(f)
	c.queue.SetState(s)
	c.queue.SetMatrices(&c.matrices[modelView].top, &c.matrices[projection].top)
	c.queue.Begin(geometry.PointList)
	c.queue.Vertex(p.X, p.Y, p.Z, p.W)
	c.queue.End()
	c.queue.Release()
	c.dirty = dirtyState | dirtyMatrices
}

// windowDepth maps a depth from [0, 1] to the depth range.
func (c *Context) windowDepth(z float32) float32 {
	return float32(c.viewport.near + float64(saturateDepth(float64(z))*(c.viewport.far-c.viewport.near)))
}

func (c *Context) finishRasterPos(eyeDistance float32) {
	if c.fog.source == FOG_COORD {
		eyeDistance = c.queue.Current[geometry.FogCoord].X
	}
	if c.rasterPos.setDistance(eyeDistance); c.render.mode == SELECT {
		c.render.selection.note(c.rasterPos.Window.Z)
	}
}

// WindowPos3f sets the raster position in pixels from the bottom left corner, with z from 0 to 1 across
// the depth range. The current colour and texture coordinates are taken as they are.
func (c *Context) WindowPos3f(x, y, z float32) {
	switch at := &c.rasterPos; {
	case c.recording:
		c.record(func(c *Context) { c.WindowPos3f(x, y, z) })
	case c.inBlock:
		c.reject(insideBlock, "WindowPos3f", x, y, z)
	default:
		current := &c.queue.Current
		at.Window, at.valid = vecmath.Vec4{X: x, Y: y, Z: c.windowDepth(z), W: 1}, true
		at.Varyings[batch.Color], at.Varyings[batch.Specular] = current[geometry.Color].Saturate(), current[geometry.SecondaryColor].Saturate()
		copy(at.Varyings[batch.TexCoord:][:batch.MaxUnits], current[geometry.TexCoord:])
		c.finishRasterPos(0)
	}
}

// WindowPos2f is [Context.WindowPos3f] at the near end of the depth range.
func (c *Context) WindowPos2f(x, y float32) { c.WindowPos3f(x, y, 0) }

// reportRasterPos stands for a bitmap or an image in feedback.
func (c *Context) reportRasterPos(token float32) {
	if c.render.mode == FEEDBACK {
		c.queue.Release()
		c.render.feedback.write(token)
		c.render.feedback.writeVertex(&c.rasterPos.Result)
	}
}
