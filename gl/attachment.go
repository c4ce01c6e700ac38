package gl

import (
	"fmt"

	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/pipeline/texels"
)

// An attachment is an image in one of a framebuffer's places. The zero value is none.
type attachment struct {
	attachedImage

	// These are a texture's, as it was last seen.
	view    *textureView
	storage imageStorage
}

// An attachedImage is a renderbuffer, or a layer of a texture.
type attachedImage struct {
	renderbuffer       *renderbuffer
	texture            *textureObject
	face, level, layer int
}

// textureBuffers holds the buffers that each format of texture has.
var textureBuffers = [...][]target.Format{
	texels.RGBA: {target.RGBA}, texels.RGB: {target.RGB}, texels.Alpha: {target.Alpha},
	texels.Luminance: {target.Luminance}, texels.LuminanceAlpha: {target.LuminanceAlpha}, texels.Intensity: {target.Intensity},
	texels.Depth: {target.Depth}, texels.DepthStencil: {target.Depth, target.Stencil},
}

// storageOf returns the pixels of an attachment as they are now. It has no buffers if there are none.
func (c *Context) storageOf(a *attachment) imageStorage {
	switch {
	case a.renderbuffer != nil:
		return c.shared.renderbuffers.storageOf(a.renderbuffer)
	case a.texture != nil && (a.view == nil || !c.isCurrent(a.view)):
		v := c.viewTexture(a.texture, a.face, a.level, a.layer)
		a.view, a.storage = v, imageStorage{internalFormat: v.format.name, width: v.shape.Width, height: v.shape.Height, samples: 1}
		if v.defined() {
			for _, format := range textureBuffers[v.shape.Format] {
				b := target.NewView(format, v.shape.Width, v.shape.Height, v)
				a.storage.add(b)
				v.buffers = append(v.buffers, b)
			}
		}
	}
	return a.storage
}

// detach takes the images that are gone out of the bound framebuffers.
func (c *Context) detach(gone func(*attachment) bool) {
	for _, f := range [...]*framebuffer{c.bound.draw, c.bound.read} {
		for i := range f.attached {
			if gone(&f.attached[i]) {
				f.attached[i] = attachment{}
				c.retarget()
			}
		}
	}
}

// places returns the places from first to last that an attachment point of a framebuffer object names.
func places(point Enum) (first, last int, f fault) {
	switch {
	case point == DEPTH_ATTACHMENT:
		return depthPlace, depthPlace, noFault
	case point == STENCIL_ATTACHMENT:
		return stencilPlace, stencilPlace, noFault
	case point == DEPTH_STENCIL_ATTACHMENT:
		return depthPlace, stencilPlace, noFault
	case point < COLOR_ATTACHMENT0 || point > COLOR_ATTACHMENT15:
		return 0, 0, badEnum("the attachment must be COLOR_ATTACHMENT0 or one after it, DEPTH_ATTACHMENT, STENCIL_ATTACHMENT or DEPTH_STENCIL_ATTACHMENT")
	case point >= COLOR_ATTACHMENT0+maxColorAttachments:
		return 0, 0, badOperation("the last colour attachment is COLOR_ATTACHMENT7")
	}
	return int(point - COLOR_ATTACHMENT0), int(point - COLOR_ATTACHMENT0), noFault
}

// attach puts an image in a bound framebuffer, unless there was a fault in finding it.
func (c *Context) attach(binding, point Enum, image attachedImage, found fault) fault {
	fb := c.boundFramebuffer(binding)
	first, last, f := places(point)
	switch {
	case c.inBlock || fb == nil:
		return unknownFramebufferTarget
	case found.failed():
		return found
	case fb.name == 0:
		return badOperation("nothing can be attached to the context's own framebuffer: bind a framebuffer object")
	case f.failed():
		return f
	}
	for place := first; place <= last; place++ {
		if a := &fb.attached[place]; a.attachedImage != image {
			*a = attachment{attachedImage: image}
		}
	}
	c.retarget()
	return noFault
}

// FramebufferRenderbuffer attaches a renderbuffer to the framebuffer object that is bound to target:
// as COLOR_ATTACHMENT0 or one of the seven after it, DEPTH_ATTACHMENT, STENCIL_ATTACHMENT, or both with
// DEPTH_STENCIL_ATTACHMENT. renderbufferTarget is RENDERBUFFER. The name 0 detaches what is there.
func (c *Context) FramebufferRenderbuffer(target, attachment, renderbufferTarget Enum, renderbuffer uint32) {
	r, f := c.shared.renderbuffers.find(renderbuffer), noFault
	if renderbufferTarget != RENDERBUFFER {
		f = unknownRenderbufferTarget
	} else if r == nil && renderbuffer != 0 {
		f = badOperation("no renderbuffer has that name: it gets one when it is first bound")
	}
	if f = c.attach(target, attachment, attachedImage{renderbuffer: r}, f); f.failed() {
		c.reject(f, "FramebufferRenderbuffer", target, attachment, renderbufferTarget, renderbuffer)
	}
}

// FramebufferTexture2D is [Context.FramebufferRenderbuffer] for a level of a texture, which later draws
// can then sample. textureTarget is TEXTURE_2D, TEXTURE_RECTANGLE or a cube map's face. A draw that
// samples the image that it draws into sees it as the draws before it left it.
func (c *Context) FramebufferTexture2D(target, attachment, textureTarget Enum, texture uint32, level int) {
	image, f := c.findAttachable(2, textureTarget, texture, level, 0)
	if f = c.attach(target, attachment, image, f); f.failed() {
		c.reject(f, "FramebufferTexture2D", target, attachment, textureTarget, texture, level)
	}
}

// FramebufferTexture1D is [Context.FramebufferTexture2D] for TEXTURE_1D, which is one pixel high.
func (c *Context) FramebufferTexture1D(target, attachment, textureTarget Enum, texture uint32, level int) {
	image, f := c.findAttachable(1, textureTarget, texture, level, 0)
	if f = c.attach(target, attachment, image, f); f.failed() {
		c.reject(f, "FramebufferTexture1D", target, attachment, textureTarget, texture, level)
	}
}

// FramebufferTexture3D is [Context.FramebufferTexture2D] for a layer of TEXTURE_3D.
func (c *Context) FramebufferTexture3D(target, attachment, textureTarget Enum, texture uint32, level, layer int) {
	image, f := c.findAttachable(3, textureTarget, texture, level, layer)
	if f = c.attach(target, attachment, image, f); f.failed() {
		c.reject(f, "FramebufferTexture3D", target, attachment, textureTarget, texture, level, layer)
	}
}

// FramebufferTextureLayer is [Context.FramebufferTexture3D] without the texture's target.
func (c *Context) FramebufferTextureLayer(target, attachment Enum, texture uint32, level, layer int) {
	image, f := c.findAttachable(3, TEXTURE_3D, texture, level, layer)
	if f = c.attach(target, attachment, image, f); f.failed() {
		c.reject(f, "FramebufferTextureLayer", target, attachment, texture, level, layer)
	}
}

// findAttachable returns the image that a call for textures of so many dimensions names.
func (c *Context) findAttachable(dimensions int, textureTarget Enum, name uint32, level, layer int) (attachedImage, fault) {
	if name == 0 {
		return attachedImage{}, noFault
	}
	object, face := c.findTexture(name), 0
	if object == nil {
		return attachedImage{}, badOperation("no texture has that name: it gets one when it is first bound")
	}
	kind, fits := object.store.Kind(), textureTarget == object.target
	if kind == texels.Cube {
		face = int(textureTarget - TEXTURE_CUBE_MAP_POSITIVE_X)
		fits = textureTarget >= TEXTURE_CUBE_MAP_POSITIVE_X && textureTarget <= TEXTURE_CUBE_MAP_NEGATIVE_Z
	}
	switch layers := 1 << (levelsOf(texels.ThreeD) - 1); {
	case !fits || kind.Dimensions() != dimensions:
		return attachedImage{}, badOperation(fmt.Sprintf("the texture was first bound to %v, which does not fit the call and its target", object.target))
	case level < 0 || level >= levelsOf(kind):
		return attachedImage{}, badValue(fmt.Sprintf("the level must be from 0 to %d", levelsOf(kind)-1))
	case layer < 0 || layer >= layers:
		return attachedImage{}, badValue(fmt.Sprintf("the layer must be from 0 to %d", layers-1))
	}
	return attachedImage{texture: object, face: face, level: level, layer: layer}, noFault
}

// GetFramebufferAttachmentParameteriv describes an attachment of the framebuffer that is bound to
// target. pname is FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, or another name that starts with
// FRAMEBUFFER_ATTACHMENT. The attachments of the context's own framebuffer are FRONT_LEFT, DEPTH and STENCIL.
func (c *Context) GetFramebufferAttachmentParameteriv(target, attachment, pname Enum, params []int) {
	a := answer{fault: unknownFramebufferTarget}
	if f := c.boundFramebuffer(target); f != nil && f.name == 0 {
		a = c.describeOwnBuffer(attachment, pname)
	} else if f != nil {
		a = c.describeAttachment(f, attachment, pname)
	}
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetFramebufferAttachmentParameteriv", target, attachment, pname, sliceLength(len(params)))
	}
}

func (c *Context) describeOwnBuffer(buffer, pname Enum) answer {
	var s imageStorage
	switch buffer {
	case FRONT_LEFT, BACK_LEFT, FRONT: // as in Mesa, the one colour buffer stands for the back one too
		s.color = c.picture.Color
	case DEPTH:
		s.depth = c.picture.Depth
	case STENCIL:
		s.stencil = c.picture.Stencil
	case FRONT_RIGHT, BACK_RIGHT:
	default:
		return answer{fault: badEnum("the attachment must be FRONT_LEFT, DEPTH or STENCIL, since no framebuffer object is bound")}
	}
	if s == (imageStorage{}) {
		return describeNothing(pname)
	}
	return s.describe(FRAMEBUFFER_DEFAULT, buffer == STENCIL, pname)
}

func (c *Context) describeAttachment(f *framebuffer, point, pname Enum) answer {
	first, last, bad := places(point)
	a := &f.attached[first]
	switch s := c.storageOf(a); {
	case bad.failed():
		return answer{fault: bad}
	case first != last && (pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE || a.attachedImage != f.attached[last].attachedImage):
		return answer{fault: badOperation("the depth and stencil attachments give different answers")}
	case a.renderbuffer != nil && pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return numbers(a.renderbuffer.name)
	case a.renderbuffer != nil:
		return s.describe(RENDERBUFFER, first == stencilPlace, pname)
	case a.texture == nil:
		return describeNothing(pname)
	case pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME:
		return numbers(a.texture.name)
	case pname == FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL:
		return numbers(a.level)
	case pname == FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
		return numbers((TEXTURE_CUBE_MAP_POSITIVE_X + a.face) * truth(a.texture.target == TEXTURE_CUBE_MAP))
	case pname == FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER:
		return numbers(a.layer)
	default:
		return s.describe(TEXTURE, first == stencilPlace, pname)
	}
}

func describeNothing(pname Enum) answer {
	if pname == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE || pname == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME {
		return numbers(NONE)
	}
	return answer{fault: badOperation("nothing is attached there")}
}

// describe answers the queries that any type of attachment has.
func (s *imageStorage) describe(objectType Enum, asStencil bool, pname Enum) answer {
	switch {
	case pname == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE:
		return numbers(objectType)
	case pname >= FRAMEBUFFER_ATTACHMENT_RED_SIZE && pname <= FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE:
		return numbers(s.bits()[pname-FRAMEBUFFER_ATTACHMENT_RED_SIZE])
	case pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE && asStencil:
		return numbers(INDEX)
	case pname == FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE:
		return numbers(UNSIGNED_NORMALIZED)
	case pname == FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING:
		return numbers(LINEAR) // colours are stored as they are, whatever the format
	}
	return answer{}
}
