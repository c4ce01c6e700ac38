//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// C has one pointer for an array in memory and for an offset into a buffer object. Go has a call for each.

func (c *context) setArray(array gl.Enum, size int, typ gl.Enum, stride int, at address) {
	if c.bound.array {
		c.ArrayOffset(array, size, typ, stride, offset(at))
	} else {
		c.ArrayPointer(array, size, typ, stride, endless[byte](at))
	}
}

func (c *context) VertexPointer(size int, typ gl.Enum, stride int, at address) {
	c.setArray(gl.VERTEX_ARRAY, size, typ, stride, at)
}

func (c *context) NormalPointer(typ gl.Enum, stride int, at address) {
	c.setArray(gl.NORMAL_ARRAY, 3, typ, stride, at)
}

func (c *context) ColorPointer(size int, typ gl.Enum, stride int, at address) {
	c.setArray(gl.COLOR_ARRAY, size, typ, stride, at)
}

func (c *context) SecondaryColorPointer(size int, typ gl.Enum, stride int, at address) {
	c.setArray(gl.SECONDARY_COLOR_ARRAY, size, typ, stride, at)
}

func (c *context) TexCoordPointer(size int, typ gl.Enum, stride int, at address) {
	c.setArray(gl.TEXTURE_COORD_ARRAY, size, typ, stride, at)
}

func (c *context) FogCoordPointer(typ gl.Enum, stride int, at address) {
	c.setArray(gl.FOG_COORD_ARRAY, 1, typ, stride, at)
}

func (c *context) IndexPointer(typ gl.Enum, stride int, at address) {
	c.setArray(gl.INDEX_ARRAY, 1, typ, stride, at)
}

func (c *context) EdgeFlagPointer(stride int, at address) {
	c.setArray(gl.EDGE_FLAG_ARRAY, 1, gl.UNSIGNED_BYTE, stride, at)
}

func (c *context) InterleavedArrays(format gl.Enum, stride int, at address) {
	if c.bound.array {
		c.InterleavedArraysOffset(format, stride, offset(at))
	} else {
		c.InterleavedArraysPointer(format, stride, endless[byte](at))
	}
}

func (c *context) DrawElements(mode gl.Enum, count int, typ gl.Enum, indices address) {
	if c.bound.elements {
		c.DrawElementsOffset(mode, count, typ, offset(indices))
	} else {
		c.DrawElementsPointer(mode, count, typ, endless[byte](indices))
	}
}

func (c *context) DrawRangeElements(mode gl.Enum, start, end uint32, count int, typ gl.Enum, indices address) {
	if c.bound.elements {
		c.DrawRangeElementsOffset(mode, start, end, count, typ, offset(indices))
	} else {
		c.DrawRangeElementsPointer(mode, start, end, count, typ, endless[byte](indices))
	}
}

func (c *context) MultiDrawElements(mode gl.Enum, counts []int, typ gl.Enum, indices address, draws int) {
	var offsets []int
	var pointers [][]byte
	for _, at := range counted[address](indices, draws) {
		if c.bound.elements {
			offsets = append(offsets, offset(at))
		} else {
			pointers = append(pointers, endless[byte](at))
		}
	}
	if c.bound.elements {
		c.MultiDrawElementsOffset(mode, counts, typ, offsets, draws)
	} else {
		c.MultiDrawElementsPointer(mode, counts, typ, pointers, draws)
	}
}

// Enable is also EXT_vertex_array's spelling of EnableClientState.
func (c *context) Enable(name gl.Enum) {
	if isArray(name) {
		c.EnableClientState(name)
	} else {
		c.Context.Enable(name)
	}
}

func (c *context) Disable(name gl.Enum) {
	if isArray(name) {
		c.DisableClientState(name)
	} else {
		c.Context.Disable(name)
	}
}

func isArray(name gl.Enum) bool {
	return gl.VERTEX_ARRAY <= name && name <= gl.EDGE_FLAG_ARRAY || name == gl.FOG_COORD_ARRAY || name == gl.SECONDARY_COLOR_ARRAY
}

// PopClientAttrib may bind other buffers.
func (c *context) PopClientAttrib() {
	c.Context.PopClientAttrib()
	c.refreshBuffers()
}
