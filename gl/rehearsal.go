package gl

import (
	"image"
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
)

// A rehearsal is a run of a user's drawing function that leaves no trace in the picture or the
// state. Its draws go to the backstage queue, under settings that it adjusts.
type rehearsal struct {
	state      func(s *geometry.State)                 // called for a draw if the state or the lights have changed
	projection func(camera *vecmath.Mat4) vecmath.Mat4 // nil leaves it as it is
	onstage    *geometry.Queue                         // the picture's own, which may still hold earlier draws
}

// A backstage is a framebuffer that the user never sees, of which only the depths are used.
type backstage struct {
	framebuffer *raster.Framebuffer
	queue       *geometry.Queue
}

// openBackstage clears the backstage, after making sure that it has at least the given size.
func (c *Context) openBackstage(width, height int) *backstage {
	b := &c.shadows.backstage
	var size image.Point
	if b.framebuffer != nil {
		size = b.framebuffer.Bounds().Max
	}
	if size.X < width || size.Y < height {
		// Both sizes have been checked, and so has the number of workers.
		b.framebuffer, _ = raster.NewFramebuffer(max(size.X, width), max(size.Y, height), true, c.framebuffer.Workers())
		b.queue = geometry.NewQueue(b.framebuffer)
	}
	b.queue.Clear(&raster.Clear{Depth: 1, DepthMask: true})
	return b
}

// depthOnly returns the tests that keep the nearest depth, and no colour.
func depthOnly(alpha raster.AlphaTest) raster.State {
	return raster.State{
		Alpha:   alpha,
		Depth:   raster.DepthTest{On: true, Pass: raster.Less, Write: true},
		Protect: [4]bool{true, true, true, true},
	}
}

// rehearse calls draw, and then puts back all the state that is not in a texture or a list. An
// error stays.
func (c *Context) rehearse(r *rehearsal, draw func()) {
	saved := *c
	saved.attributeStack = slices.Clone(c.attributeStack)
	for i := range saved.matrices {
		saved.matrices[i].below = slices.Clone(c.matrices[i].below)
	}
	c.shadows.backstage.queue.Current = c.queue.Current
	r.onstage, c.queue, c.rehearsal, c.dirty = c.queue, c.shadows.backstage.queue, r, dirtyAll

	defer func() {
		c.recording, c.recorder = false, recorder{}
		if c.inBlock {
			c.End()
		}
		c.queue.Flush()
		saved.textures, saved.lists, saved.shadows, saved.dirty = c.textures, c.lists, c.shadows, dirtyAll
		if saved.err == nil {
			saved.errorCode, saved.err = c.errorCode, c.err
		}
		*c = saved
		for i, object := range c.texturing.bound {
			if object.deleted {
				c.texturing.bound[i] = c.textures.defaults[i]
			}
		}
	}()
	draw()
}
