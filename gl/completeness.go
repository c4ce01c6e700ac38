package gl

import "github.com/limn/limn/internal/pipeline/target"

// whyIncomplete holds the fault of using a framebuffer, for each status but FRAMEBUFFER_COMPLETE.
var whyIncomplete = func() map[Enum]fault {
	faults := map[Enum]fault{}
	for status, cause := range map[Enum]string{
		FRAMEBUFFER_INCOMPLETE_ATTACHMENT:         "an attached image is empty, or has the wrong format for its place",
		FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT: "nothing is attached to it",
		FRAMEBUFFER_INCOMPLETE_MULTISAMPLE:        "its attachments have different numbers of samples",
	} {
		faults[status] = fault{INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is incomplete, since " + cause}
	}
	return faults
}()

// CheckFramebufferStatus returns FRAMEBUFFER_COMPLETE if the framebuffer that is bound to target can be
// drawn into and read, and otherwise a reason, such as FRAMEBUFFER_INCOMPLETE_ATTACHMENT. Any formats
// may be mixed, and any sizes: drawing stays within the smallest. As in Mesa and OpenGL 4.1, nothing need
// be attached where DrawBuffer and ReadBuffer point.
func (c *Context) CheckFramebufferStatus(target Enum) Enum {
	f := c.boundFramebuffer(target)
	if c.inBlock || f == nil {
		c.reject(unknownFramebufferTarget, "CheckFramebufferStatus", target)
		return 0
	}
	c.retarget() // another context may have changed an attached image
	if f == c.bound.draw {
		return c.surfaces.draw.status
	}
	return c.surfaces.read.status
}

// surfaceOf returns a framebuffer's buffers, with the colours that its draw or read buffer names.
func (c *Context) surfaceOf(f *framebuffer, colors Enum) surface {
	s := surface{status: FRAMEBUFFER_COMPLETE, context: c}
	if f.name == 0 {
		if s.Target, s.own = c.picture.Target, true; colors == NONE {
			s.Color, s.Resolved = nil, nil
		}
	} else if s.status = c.gather(&s, f, colors); s.status != FRAMEBUFFER_COMPLETE {
		return surface{status: s.status, incomplete: whyIncomplete[s.status]}
	}
	return s
}

// gather fills s from a framebuffer object, and returns its status (ARB_framebuffer_object, section 4.4.4).
func (c *Context) gather(s *surface, f *framebuffer, colors Enum) Enum {
	for place := range f.attached {
		a := &f.attached[place]
		if a.attachedImage == (attachedImage{}) {
			continue
		}
		if depth := &f.attached[depthPlace]; place == stencilPlace && a.attachedImage == depth.attachedImage {
			*a = *depth // one view serves both
		}
		image := c.storageOf(a)
		b, slot := image.color, (**target.Buffer)(nil)
		switch {
		case place == depthPlace:
			b, slot = image.depth, &s.Depth
		case place == stencilPlace:
			b, slot = image.stencil, &s.Stencil
		case colors == COLOR_ATTACHMENT0+Enum(place):
			slot = &s.Color
		}
		switch {
		case b == nil || b.Bounds().Empty():
			return FRAMEBUFFER_INCOMPLETE_ATTACHMENT
		case s.Samples == 0:
			s.Width, s.Height, s.Samples = image.width, image.height, image.samples
		case s.Samples != image.samples:
			return FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
		}
		s.Width, s.Height = min(s.Width, image.width), min(s.Height, image.height)
		if slot != nil {
			*slot = b
			s.use(a, &c.shared.renderbuffers)
		}
	}
	if s.Samples == 0 {
		return FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
	}
	return FRAMEBUFFER_COMPLETE
}

// use notes what must be done before an attachment's pixels are touched.
func (s *surface) use(a *attachment, all *renderbuffers) {
	if a.renderbuffer != nil {
		s.Guard = &all.pixels
	} else {
		s.views[s.viewCount] = a.view
		s.viewCount++
	}
}
