package monkey

import "github.com/limn/limn/gl"

// offscreen draws into a framebuffer object, and brings the result into the picture: by a blit, or as a texture.
func (w *writer) offscreen() {
	const texture = 90
	name, width, height := 1+w.below(2), pick(w, 8, 33, 140), pick(w, 5, 64, 70)
	samples := pick(w, 0, 0, 4)
	w.call("GenFramebuffers", make([]uint32, 1))
	w.call("DeleteFramebuffers", []int{name})
	w.call("BindFramebuffer", gl.FRAMEBUFFER, name)
	w.call("IsFramebuffer", name)
	w.call("PushAttrib", gl.TEXTURE_BIT|gl.VIEWPORT_BIT)
	point := gl.COLOR_ATTACHMENT0 + gl.Enum(w.below(2))
	w.call("DrawBuffer", point)
	w.call("ReadBuffer", point)

	format := w.enum(gl.RGBA8, gl.RGBA8, gl.RGB8, gl.ALPHA8, gl.LUMINANCE8, gl.LUMINANCE8_ALPHA8, gl.INTENSITY8)
	sampled := samples == 0 && w.chance(2)
	if sampled {
		w.attachTexture(point, texture, format, gl.RGBA, width, height)
	} else {
		w.attachRenderbuffer(point, 1, samples, format, width, height)
	}
	switch w.below(4) {
	case 0:
		w.attachRenderbuffer(gl.DEPTH_STENCIL_ATTACHMENT, 2, samples, gl.DEPTH24_STENCIL8, width, height)
	case 1:
		w.attachRenderbuffer(gl.DEPTH_ATTACHMENT, 2, samples, gl.DEPTH_COMPONENT16, width+w.below(3), height+w.below(3))
		w.attachRenderbuffer(gl.STENCIL_ATTACHMENT, 3, samples, gl.STENCIL_INDEX8, width, height)
	case 2:
		if samples == 0 {
			w.attachTexture(gl.DEPTH_STENCIL_ATTACHMENT, texture+1, gl.DEPTH24_STENCIL8, gl.DEPTH_COMPONENT, width, height)
		}
	}
	w.call("CheckFramebufferStatus", gl.FRAMEBUFFER)
	w.call("GetFramebufferAttachmentParameteriv", gl.FRAMEBUFFER, point, gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE, make([]int, 1))

	w.call("Viewport", 0, 0, width, height)
	w.clear()
	for range 1 + w.below(3) {
		pick(w, (*writer).multisampling, (*writer).output, (*writer).depth, (*writer).stencil, (*writer).blend)(w)
		pick(w, (*writer).block, (*writer).arrays)(w)
	}
	w.call("PopAttrib")
	w.call("BindFramebuffer", gl.DRAW_FRAMEBUFFER, 0)
	w.blit(width, height, samples > 0 || w.Samples > 0)
	w.call("BindFramebuffer", gl.READ_FRAMEBUFFER, 0)
	if sampled {
		w.call("PushAttrib", gl.TEXTURE_BIT)
		w.call("BindTexture", gl.TEXTURE_2D, texture)
		w.call("TexParameteri", gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		w.call("Enable", gl.TEXTURE_2D)
		w.block()
		w.call("PopAttrib")
	}
	if w.chance(2) {
		w.otherAttachments()
	}
}

func (w *writer) attachRenderbuffer(point gl.Enum, name, samples int, format gl.Enum, width, height int) {
	if w.chance(4) {
		w.call("GenRenderbuffers", make([]uint32, 1))
		w.call("DeleteRenderbuffers", []int{name})
		w.call("IsRenderbuffer", name)
	}
	w.call("BindRenderbuffer", gl.RENDERBUFFER, name)
	if samples > 0 {
		w.call("RenderbufferStorageMultisample", gl.RENDERBUFFER, samples, format, width, height)
	} else {
		w.call("RenderbufferStorage", gl.RENDERBUFFER, format, width, height)
	}
	w.call("GetRenderbufferParameteriv", gl.RENDERBUFFER, w.enum(gl.RENDERBUFFER_SAMPLES, gl.RENDERBUFFER_DEPTH_SIZE), make([]int, 1))
	w.call("FramebufferRenderbuffer", gl.FRAMEBUFFER, point, gl.RENDERBUFFER, name)
}

// attachTexture leaves the texture bound, so that a draw may sample what it draws into.
func (w *writer) attachTexture(point gl.Enum, name int, internal, format gl.Enum, width, height int) {
	w.call("BindTexture", gl.TEXTURE_2D, name)
	w.call("TexParameteri", gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	w.call("TexImage2D", gl.TEXTURE_2D, 0, internal, width, height, format, gl.UNSIGNED_BYTE, make([]byte, 4*(width+4)*(height+2)))
	w.call("FramebufferTexture2D", gl.FRAMEBUFFER, point, gl.TEXTURE_2D, name, 0)
}

// otherAttachments draws into a row, and into a layer of a solid texture.
func (w *writer) otherAttachments() {
	const row, solid, point = 92, 93, gl.COLOR_ATTACHMENT0
	w.call("PushAttrib", gl.TEXTURE_BIT)
	w.call("BindFramebuffer", gl.FRAMEBUFFER, 3)
	w.call("BindTexture", gl.TEXTURE_1D, row)
	w.call("TexImage1D", gl.TEXTURE_1D, 0, gl.RGBA, 16, gl.RGBA, gl.UNSIGNED_BYTE, make([]byte, 256))
	w.call("BindTexture", gl.TEXTURE_3D, solid)
	w.call("TexImage3D", gl.TEXTURE_3D, 1, gl.RGB, 16, 4, 3, gl.RGBA, gl.UNSIGNED_BYTE, make([]byte, 2048))
	w.call("PopAttrib")
	w.call("FramebufferTexture1D", gl.FRAMEBUFFER, point, gl.TEXTURE_1D, row, 0)
	w.block()
	w.call("FramebufferTexture3D", gl.FRAMEBUFFER, point, gl.TEXTURE_3D, solid, 1, w.below(3))
	w.clear()
	w.call("FramebufferTextureLayer", gl.FRAMEBUFFER, point, solid, 1, w.below(3))
	w.block()
	w.call("BindFramebuffer", gl.DRAW_FRAMEBUFFER, 0)
	w.blit(16, 4, w.Samples > 0)
	w.call("BindFramebuffer", gl.FRAMEBUFFER, 0)
}

func (w *writer) blit(width, height int, sameSize bool) {
	x, y, toWidth, toHeight := w.below(40)-10, w.below(40)-10, pick(w, width, -width), pick(w, height, height, -height)
	if !sameSize && w.chance(2) {
		toWidth, toHeight = w.below(120)-20, w.below(120)-20
	}
	mask, filter := gl.Enum(gl.COLOR_BUFFER_BIT), w.enum(gl.NEAREST, gl.LINEAR)
	if filter == gl.NEAREST {
		mask |= w.enum(0, gl.DEPTH_BUFFER_BIT, gl.DEPTH_BUFFER_BIT|gl.STENCIL_BUFFER_BIT)
	}
	x, y = x-min(toWidth, 0), y-min(toHeight, 0)
	w.call("BlitFramebuffer", 0, 0, width, height, x, y, x+toWidth, y+toHeight, mask, filter)
}
