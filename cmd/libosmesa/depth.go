//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// ReadDepth copies the context's own depth buffer, bottom row first. A value of 4 bytes has Mesa's
// layout: depth in the low 24 bits, and stencil in the high 8.
func (c *context) ReadDepth(to []byte, size int) {
	defer c.readPlainly()()
	if size == 2 {
		c.ReadPixels(0, 0, c.width, c.height, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, to)
		return
	}
	c.ReadPixels(0, 0, c.width, c.height, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, to)
	values := counted[uint32](addressOf(to), len(to)/4)
	stencil := make([]byte, len(values))
	if c.integer(gl.STENCIL_BITS) > 0 {
		c.ReadPixels(0, 0, c.width, c.height, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, stencil)
	}
	for i, depth := range values {
		values[i] = depth>>8 | uint32(stencil[i])<<24
	}
}

var (
	plainStore    = map[gl.Enum]int{gl.PACK_ALIGNMENT: 1, gl.PACK_ROW_LENGTH: 0, gl.PACK_SKIP_ROWS: 0, gl.PACK_SKIP_PIXELS: 0, gl.PACK_SWAP_BYTES: 0}
	plainTransfer = map[gl.Enum]float32{gl.DEPTH_SCALE: 1, gl.DEPTH_BIAS: 0, gl.INDEX_SHIFT: 0, gl.INDEX_OFFSET: 0, gl.MAP_STENCIL: 0}
)

// readPlainly puts aside all that the program has set which bears on ReadPixels, until restore is called.
func (c *context) readPlainly() (restore func()) {
	var undo []func()
	for pname, plain := range plainStore {
		old := c.integer(pname)
		c.PixelStorei(pname, plain)
		undo = append(undo, func() { c.PixelStorei(pname, old) })
	}
	for pname, plain := range plainTransfer {
		var old [1]float32
		// An open list would record the change.
		if c.GetFloatv(pname, old[:]); old[0] != plain && c.integer(gl.LIST_INDEX) == 0 {
			c.PixelTransferf(pname, plain)
			undo = append(undo, func() { c.PixelTransferf(pname, old[0]) })
		}
	}
	unbind := func(bind func(gl.Enum, uint32), target, binding gl.Enum) {
		old := uint32(c.integer(binding))
		bind(target, 0)
		undo = append(undo, func() { bind(target, old) })
	}
	unbind(c.BindBuffer, gl.PIXEL_PACK_BUFFER, gl.PIXEL_PACK_BUFFER_BINDING)
	unbind(c.BindFramebuffer, gl.READ_FRAMEBUFFER, gl.READ_FRAMEBUFFER_BINDING)
	return func() {
		for _, step := range undo {
			step()
		}
	}
}
