package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// A shadowPass is a run of a user's drawing function that leaves no trace in the picture or the
// state. Its draws go to a depthTarget, under settings that it adjusts.
type shadowPass struct {
	state      func(s *geometry.State)                 // called for a draw if the state or the lights have changed
	projection func(camera *vecmath.Mat4) vecmath.Mat4 // nil leaves it as it is
	picture    *geometry.Queue                         // the context's own, which may still hold earlier draws
}

// A depthTarget is a depth buffer that the user never sees, and a queue that draws into it.
type depthTarget struct {
	target.Target
	queue *geometry.Queue
}

// clearDepthTarget first makes sure that the target has at least the given size.
func (c *Context) clearDepthTarget(width, height int) *depthTarget {
	t := &c.shadows.target
	if t.Width < width || t.Height < height {
		t.Width, t.Height, t.Samples = max(t.Width, width), max(t.Height, height), 1
		t.Depth = target.NewBuffer(target.Depth, t.Width, t.Height, 1)
	}
	if t.queue == nil {
		t.queue = geometry.NewQueue(c.rasterizer, &t.Target)
	}
	t.queue.SetTarget(&t.Target)
	t.queue.Clear(&raster.Clear{Depth: 1, DepthMask: true})
	return t
}

// depthOnly returns the tests that keep the nearest depth, and no colour.
func depthOnly(alpha raster.AlphaTest) raster.State {
	return raster.State{
		Alpha:   alpha,
		Depth:   raster.DepthTest{On: true, Pass: raster.Less, Write: true},
		Protect: [4]bool{true, true, true, true},
	}
}

// keepOnlyShape leaves a draw just the shading that its alpha depends on, and makes it write only depth.
func keepOnlyShape(s *geometry.State) {
	s.Shade.Maps, s.Shade.Fog, s.Shadows, s.Raster = shade.Maps{}, shade.Fog{}, nil, depthOnly(s.Raster.Alpha)
}

// runShadowPass calls draw, and then puts the state back. What it has done to objects stays, and so
// does an error.
func (c *Context) runShadowPass(pass *shadowPass, draw func()) {
	saved, buffers, code, err := c.clone(), c.saveBuffers(), c.errorCode, c.err
	pass.picture, c.queue = c.queue, c.shadows.target.queue
	c.queue.Current, c.shadowPass, c.dirty = pass.picture.Current, pass, dirtyAll

	defer func() {
		c.recording, c.recorder = false, recorder{}
		if c.inBlock {
			c.End()
		}
		c.queue.Flush()
		c.state, c.queue, c.shadowPass, c.dirty = saved, pass.picture, nil, dirtyAll
		c.unbindDeletedTextures()
		c.restoreBuffers(buffers, ALL_ATTRIB_BITS)
		c.unbindDeletedFramebuffers()
		c.unbindBuffers((*bufferObject).isDeleted)
		if err != nil {
			c.errorCode, c.err = code, err
		}
	}()
	draw()
}
