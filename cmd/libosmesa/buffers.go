//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// BindBuffer also notes whether pointers have become offsets.
func (c *context) BindBuffer(target gl.Enum, buffer uint32) {
	c.Context.BindBuffer(target, buffer)
	switch target {
	case gl.ARRAY_BUFFER:
		c.refresh(&c.bound.array, gl.ARRAY_BUFFER_BINDING)
	case gl.ELEMENT_ARRAY_BUFFER:
		c.refresh(&c.bound.elements, gl.ELEMENT_ARRAY_BUFFER_BINDING)
	default:
		c.refreshBuffers()
	}
}

// DeleteBuffers may unbind some.
func (c *context) DeleteBuffers(buffers []uint32) {
	c.Context.DeleteBuffers(buffers)
	c.refreshBuffers()
}

func (c *context) refreshBuffers() {
	c.refresh(&c.bound.array, gl.ARRAY_BUFFER_BINDING)
	c.refresh(&c.bound.elements, gl.ELEMENT_ARRAY_BUFFER_BINDING)
	c.refresh(&c.bound.pack, gl.PIXEL_PACK_BUFFER_BINDING)
	c.refresh(&c.bound.unpack, gl.PIXEL_UNPACK_BUFFER_BINDING)
}

// MapBuffer gives C the buffer's own bytes. They are on Go's heap, where nothing moves, and the
// buffer keeps them alive for just as long as OpenGL lets the program use them.
func (c *context) MapBuffer(target, access gl.Enum) address {
	return addressOf(c.Context.MapBuffer(target, access))
}

// GetBufferPointerv writes what MapBuffer returned, or null.
func (c *context) GetBufferPointerv(target, pname gl.Enum, pointer address) {
	var data []byte
	if c.accepts(func() { data = c.Context.GetBufferPointerv(target, pname) }) {
		store(pointer, addressOf(data))
	}
}
