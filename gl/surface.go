package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/target"
)

// A surface is the buffers of a framebuffer that are drawn into, or those that are read. Its rows are
// words as package target describes them: packed colours, or depths above stencil values.
type surface struct {
	target.Target
	status     Enum
	incomplete fault // why it may not be used
	own        bool  // it is the context's own

	context   *Context
	views     [3]*textureView // of the buffers that are textures
	viewCount int
}

// surfaces holds what is drawn into and what is read.
type surfaces struct {
	draw, read surface
	stale      bool // the context has given some texture's image a new shape
}

// drawSurface returns what is drawn into. Call flushQueue before using its rows.
func (c *Context) drawSurface() *surface { return &c.currentSurfaces().draw }

// readSurface returns what is read. Call flushQueue before using its rows.
func (c *Context) readSurface() *surface { return &c.currentSurfaces().read }

func (c *Context) currentSurfaces() *surfaces {
	if c.surfaces.stale && !c.inBlock {
		c.retarget()
	}
	return &c.surfaces
}

func (c *Context) setPicture(width, height int, config target.Config) {
	c.picture = target.NewPicture(width, height, config)
	c.queue.SetTarget(&c.picture.Target) // so that its first clear is settled, whatever is bound
	c.retarget()
}

// retarget works the surfaces out again, and turns the queue to the one that is drawn into.
func (c *Context) retarget() {
	s, draw, read := &c.surfaces, c.bound.draw, c.bound.read
	s.draw, s.read, s.stale = c.surfaceOf(draw, draw.drawBuffer), c.surfaceOf(read, read.readBuffer), false
	if c.shadowPass != nil {
		return // it has a target of its own
	}
	c.queue.SetTarget(&s.draw.Target)
	if views := s.draw.views[:s.draw.viewCount]; !slices.Equal(views, c.textures.drawn) {
		c.setDrawnTextures(views...)
	}
	c.bounds = s.draw.Bounds()
	c.dirty |= dirtyState
}

// hold lets the textures of s be read, until the next flush or call on a texture.
func (s *surface) hold() {
	for _, v := range s.views[:s.viewCount] {
		s.context.readView(v)
	}
}

// claim lets them be changed likewise. s must be the surface that is drawn into.
func (s *surface) claim() { s.context.claimDrawnTextures() }

// buffer returns the buffer that COLOR_BUFFER_BIT, DEPTH_BUFFER_BIT or STENCIL_BUFFER_BIT names, or nil.
func (s *surface) buffer(bit Enum) *target.Buffer {
	switch bit {
	case COLOR_BUFFER_BIT:
		return s.Color
	case DEPTH_BUFFER_BIT:
		return s.Depth
	}
	return s.Stencil
}

var bufferBits = [...]Enum{COLOR_BUFFER_BIT, DEPTH_BUFFER_BIT, STENCIL_BUFFER_BIT}

// has reports whether s has all the buffers that a mask of such bits names.
func (s *surface) has(buffers Enum) bool {
	for _, bit := range bufferBits {
		if buffers&bit != 0 && s.buffer(bit) == nil {
			return false
		}
	}
	return true
}

// checkRead says why a call may not read some buffers of s, if it may not.
func (s *surface) checkRead(buffers Enum) fault {
	switch {
	case s.incomplete.failed():
		return s.incomplete
	case s.Samples > 1 && !s.own:
		return badOperation("the framebuffer is multisampled: resolve it with BlitFramebuffer first")
	case !s.has(buffers):
		return badOperation("the framebuffer has no such buffer to read")
	}
	return noFault
}

// readRow fills row from the pixel (x, y) on, which must all be within s. It reads COLOR_BUFFER_BIT,
// or one or both of DEPTH_BUFFER_BIT and STENCIL_BUFFER_BIT. A luminance or an intensity is read as
// red. No texture may be locked meanwhile.
func (s *surface) readRow(buffers Enum, x, y int, row []uint32) {
	s.hold()
	s.Acquire()
	defer s.Release()
	if buffers != COLOR_BUFFER_BIT {
		clear(row)
	}
	for _, bit := range bufferBits {
		if buffers&bit != 0 {
			s.buffer(bit).ReadRow(x, y, row)
		}
	}
	if buffers == COLOR_BUFFER_BIT {
		s.Color.Format().ToRed(row)
	}
}

// writeRow is the reverse of readRow, but changes only the bits in mask, and skips a buffer that s
// lacks. No test applies.
func (s *surface) writeRow(buffers Enum, x, y int, row []uint32, mask uint32) {
	s.claim()
	s.Acquire()
	defer s.Release()
	if buffers == COLOR_BUFFER_BIT {
		s.WriteColors(x, y, row, mask)
		return
	}
	for _, bit := range bufferBits {
		if b := s.buffer(bit); buffers&bit != 0 && b != nil {
			b.WriteRow(x, y, row, mask)
		}
	}
}

// bitsOf returns the sizes of a buffer's red, green, blue, alpha, depth and stencil.
func bitsOf(b *target.Buffer) [6]int {
	if b == nil {
		return [6]int{}
	}
	return [...][6]int{
		target.RGBA: {8, 8, 8, 8}, target.RGB: {8, 8, 8}, target.Alpha: {3: 8},
		target.Luminance: {8}, target.LuminanceAlpha: {8, 0, 0, 8}, target.Intensity: {8, 0, 0, 8},
		target.Depth: {4: 24}, target.Stencil: {5: 8},
	}[b.Format()]
}
