package gl

const maxColorAttachments = 8

// The places in a framebuffer that images are attached to. The colours come first.
const (
	depthPlace = maxColorAttachments + iota
	stencilPlace
	attachmentPlaces
)

// A framebuffer is a framebuffer object, or with the name 0 the context's own, which has no attachments.
type framebuffer struct {
	name                   uint32
	attached               [attachmentPlaces]attachment
	drawBuffer, readBuffer Enum
}

// framebufferBindings holds the framebuffers that are drawn into and read.
type framebufferBindings struct{ draw, read *framebuffer }

func init() {
	declare(0, 0,
		constant(MAX_COLOR_ATTACHMENTS, maxColorAttachments),
		computed(DRAW_FRAMEBUFFER_BINDING, func(c *Context) answer { return numbers(c.bound.draw.name) }),
		computed(READ_FRAMEBUFFER_BINDING, func(c *Context) answer { return numbers(c.bound.read.name) }),
		computed(DRAW_BUFFER, func(c *Context) answer { return numbers(c.bound.draw.drawBuffer) }),
		computed(READ_BUFFER, func(c *Context) answer { return numbers(c.bound.read.readBuffer) }),
	)
}

// GenFramebuffers fills framebuffers with names that are not in use. A framebuffer object lets a program
// draw into textures and renderbuffers, and not the picture: bind it, attach images to it with
// [Context.FramebufferTexture2D] or [Context.FramebufferRenderbuffer], and set the viewport. Contexts do
// not share framebuffers, and no call that makes or changes one is compiled into lists.
func (c *Context) GenFramebuffers(framebuffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenFramebuffers", sliceLength(len(framebuffers)))
		return
	}
	for i := range framebuffers {
		framebuffers[i] = c.framebuffers.reserve(1)
	}
}

// DeleteFramebuffers frees the framebuffers' names. The context's own takes the place of one that is
// bound. Names that are not in use are ignored.
func (c *Context) DeleteFramebuffers(framebuffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteFramebuffers", sliceLength(len(framebuffers)))
		return
	}
	for _, name := range framebuffers {
		c.framebuffers.release(name, 1)
	}
	c.unbindDeletedFramebuffers()
}

func (c *Context) unbindDeletedFramebuffers() {
	for _, bound := range [...]**framebuffer{&c.bound.draw, &c.bound.read} {
		if c.framebuffers.get((*bound).name) != *bound {
			*bound = &c.ownFramebuffer
		}
	}
	c.retarget()
}

// IsFramebuffer reports whether a framebuffer object has this name, which it does once it has been bound.
func (c *Context) IsFramebuffer(framebuffer uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsFramebuffer", framebuffer)
		return false
	}
	return c.framebuffers.get(framebuffer) != nil
}

var unknownFramebufferTarget = badEnum("the target must be FRAMEBUFFER, DRAW_FRAMEBUFFER or READ_FRAMEBUFFER")

// boundFramebuffer returns the framebuffer that a target names, or nil if there is no such target.
func (c *Context) boundFramebuffer(target Enum) *framebuffer {
	switch target {
	case FRAMEBUFFER, DRAW_FRAMEBUFFER:
		return c.bound.draw
	case READ_FRAMEBUFFER:
		return c.bound.read
	}
	return nil
}

// BindFramebuffer chooses the framebuffer that is drawn into, with the target DRAW_FRAMEBUFFER, or
// that is read, with READ_FRAMEBUFFER, or both, with FRAMEBUFFER. It makes an empty one if the name is
// new. The name 0 is the context's own.
func (c *Context) BindFramebuffer(target Enum, name uint32) {
	if c.inBlock || c.boundFramebuffer(target) == nil {
		c.reject(unknownFramebufferTarget, "BindFramebuffer", target, name)
		return
	}
	f := c.framebuffers.get(name)
	if name == 0 {
		f = &c.ownFramebuffer
	} else if f == nil {
		f = &framebuffer{name: name, drawBuffer: COLOR_ATTACHMENT0, readBuffer: COLOR_ATTACHMENT0}
		c.framebuffers.put(name, f)
	}
	if target != READ_FRAMEBUFFER {
		c.bound.draw = f
	}
	if target != DRAW_FRAMEBUFFER {
		c.bound.read = f
	}
	c.retarget()
}

// DrawBuffer chooses the colour buffer that is drawn into, or with NONE leaves colours alone. In the
// context's own framebuffer it is FRONT, and in a framebuffer object one from COLOR_ATTACHMENT0
// (initially) to COLOR_ATTACHMENT7. Each framebuffer keeps its choice.
func (c *Context) DrawBuffer(buffer Enum) {
	if c.recording {
		c.record(func(c *Context) { c.DrawBuffer(buffer) })
	} else if f := c.chooseBuffer(c.bound.draw, &c.bound.draw.drawBuffer, buffer); f.failed() {
		c.reject(f, "DrawBuffer", buffer)
	}
}

// ReadBuffer is [Context.DrawBuffer] for the colour buffer that is read.
func (c *Context) ReadBuffer(buffer Enum) {
	if c.recording {
		c.record(func(c *Context) { c.ReadBuffer(buffer) })
	} else if f := c.chooseBuffer(c.bound.read, &c.bound.read.readBuffer, buffer); f.failed() {
		c.reject(f, "ReadBuffer", buffer)
	}
}

func (c *Context) chooseBuffer(f *framebuffer, choice *Enum, buffer Enum) fault {
	ofWindow, ofObject := buffer >= FRONT_LEFT && buffer <= AUX3, buffer >= COLOR_ATTACHMENT0 && buffer <= COLOR_ATTACHMENT15
	switch {
	case c.inBlock || buffer != NONE && !ofWindow && !ofObject:
		return badEnum("the buffer must be NONE, FRONT or an attachment such as COLOR_ATTACHMENT0")
	case buffer == NONE:
	case f.name == 0 && buffer != FRONT && buffer != FRONT_LEFT && buffer != LEFT && buffer != FRONT_AND_BACK:
		return badOperation("the context's own framebuffer has just a front left buffer")
	case f.name != 0 && (ofWindow || buffer >= COLOR_ATTACHMENT0+maxColorAttachments):
		return badOperation("a framebuffer object's buffers are from COLOR_ATTACHMENT0 to COLOR_ATTACHMENT7")
	}
	if *choice != buffer {
		*choice = buffer
		c.retarget()
	}
	return noFault
}

// savedBuffers holds the draw and read buffers for PushAttrib.
type savedBuffers struct{ draw, read Enum }

func (c *Context) saveBuffers() savedBuffers {
	return savedBuffers{c.bound.draw.drawBuffer, c.bound.read.readBuffer}
}

// restoreBuffers gives saved choices to the framebuffers that are bound now, if they have such buffers.
func (c *Context) restoreBuffers(saved savedBuffers, mask Enum) {
	if mask&COLOR_BUFFER_BIT != 0 {
		c.chooseBuffer(c.bound.draw, &c.bound.draw.drawBuffer, saved.draw)
	}
	if mask&PIXEL_MODE_BIT != 0 {
		c.chooseBuffer(c.bound.read, &c.bound.read.readBuffer, saved.read)
	}
}
