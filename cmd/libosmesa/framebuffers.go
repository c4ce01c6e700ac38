//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// BindFramebuffer also notes whether drawing now changes the context's own picture.
func (c *context) BindFramebuffer(target gl.Enum, framebuffer uint32) {
	c.Context.BindFramebuffer(target, framebuffer)
	c.refresh(&c.bound.framebuffer, gl.DRAW_FRAMEBUFFER_BINDING)
}

// DeleteFramebuffers may unbind one.
func (c *context) DeleteFramebuffers(framebuffers []uint32) {
	c.Context.DeleteFramebuffers(framebuffers)
	c.refresh(&c.bound.framebuffer, gl.DRAW_FRAMEBUFFER_BINDING)
}
