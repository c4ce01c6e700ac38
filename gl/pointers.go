package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
)

// VertexPointer gives the positions for array draws, with 2, 3 or 4 coordinates each. The stride
// counts elements from one vertex to the next, and 0 means that they are packed. The data is read
// during each draw, and may be overwritten as soon as that returns. [Context.ArrayPointer] takes other
// types, and [Context.ArrayOffset] a place in a buffer object.
func (c *Context) VertexPointer(size, stride int, data []float32) {
	if f := c.setFloatArray(VERTEX_ARRAY, size, stride, data); f.failed() {
		c.reject(f, "VertexPointer", size, stride, sliceLength(len(data)))
	}
}

// NormalPointer gives the normals, as [Context.VertexPointer] gives the positions.
func (c *Context) NormalPointer(stride int, data []float32) {
	if f := c.setFloatArray(NORMAL_ARRAY, 3, stride, data); f.failed() {
		c.reject(f, "NormalPointer", stride, sliceLength(len(data)))
	}
}

// ColorPointer gives the colours, with 3 or 4 components each.
func (c *Context) ColorPointer(size, stride int, data []float32) {
	if f := c.setFloatArray(COLOR_ARRAY, size, stride, data); f.failed() {
		c.reject(f, "ColorPointer", size, stride, sliceLength(len(data)))
	}
}

// TexCoordPointer gives the texture coordinates, with 1 to 4 for each vertex.
func (c *Context) TexCoordPointer(size, stride int, data []float32) {
	if f := c.setFloatArray(TEXTURE_COORD_ARRAY, size, stride, data); f.failed() {
		c.reject(f, "TexCoordPointer", size, stride, sliceLength(len(data)))
	}
}

func (c *Context) setFloatArray(array Enum, size, stride int, data []float32) fault {
	// A stride past the end leaves one vertex however long it is, and shorter it cannot overflow.
	floats := geometry.Floats(data, size, clamp(stride, -1, len(data)+1))
	f := c.setArray(array, size, FLOAT, floats.Stride, location{data: floats.Data})
	if !f.failed() {
		c.arrayOf(kindOf(array)).stride = stride
	}
	return f
}

// ArrayPointer gives any array, in any type that OpenGL allows for it. It stands for glVertexPointer,
// glSecondaryColorPointer and all their like. The stride counts bytes, and 0 means that the vertices
// are packed. Numbers are in the processor's byte order, and need no alignment.
//
//	array                   size     types
//	VERTEX_ARRAY            2 to 4   FLOAT, DOUBLE, SHORT, INT
//	NORMAL_ARRAY            3        those and BYTE
//	COLOR_ARRAY             3 or 4   those, and UNSIGNED_BYTE, UNSIGNED_SHORT and UNSIGNED_INT
//	SECONDARY_COLOR_ARRAY   3        the same
//	TEXTURE_COORD_ARRAY     1 to 4   FLOAT, DOUBLE, SHORT, INT
//	INDEX_ARRAY             1        those and UNSIGNED_BYTE
//	FOG_COORD_ARRAY         1        FLOAT, DOUBLE
//	EDGE_FLAG_ARRAY         1        UNSIGNED_BYTE
//
// In a colour or a normal, an integer's range stands for 0 to 1, or for −1 to 1 if it is signed.
func (c *Context) ArrayPointer(array Enum, size int, typ Enum, stride int, data []byte) {
	if f := c.setArray(array, size, typ, stride, location{data: data}); f.failed() {
		c.reject(f, "ArrayPointer", array, size, typ, stride, sliceLength(len(data)))
	}
}

// ArrayOffset is [Context.ArrayPointer] for an array that starts offset bytes into the buffer that
// is bound to ARRAY_BUFFER now. Draws read it there, without a copy.
func (c *Context) ArrayOffset(array Enum, size int, typ Enum, stride, offset int) {
	if f := c.setArray(array, size, typ, stride, c.inBuffer(arrayBuffer, offset)); f.failed() {
		c.reject(f, "ArrayOffset", array, size, typ, stride, offset)
	}
}

// GetPointerv tells where an array starts, for VERTEX_ARRAY_POINTER and its like: in data, or if that
// is nil, at an offset in its buffer.
func (c *Context) GetPointerv(pname Enum) (data []byte, offset int) {
	for i := range arrayKinds {
		if k := &arrayKinds[i]; k.pointer == pname && !c.inBlock {
			return c.arrayOf(k).Data, c.arrayOf(k).offset
		}
	}
	c.reject(unknownParameter, "GetPointerv", pname)
	return nil, 0
}

// An interleaving gives the size of each of interleavedArrays, or 0 (OpenGL 1.5, table 2.5).
type interleaving struct {
	sizes     [len(interleavedArrays)]int
	byteColor bool
}

var interleavedArrays = [...]Enum{TEXTURE_COORD_ARRAY, COLOR_ARRAY, NORMAL_ARRAY, VERTEX_ARRAY}

var interleavings = map[Enum]interleaving{
	V2F:             {[...]int{0, 0, 0, 2}, false},
	V3F:             {[...]int{0, 0, 0, 3}, false},
	C4UB_V2F:        {[...]int{0, 4, 0, 2}, true},
	C4UB_V3F:        {[...]int{0, 4, 0, 3}, true},
	C3F_V3F:         {[...]int{0, 3, 0, 3}, false},
	N3F_V3F:         {[...]int{0, 0, 3, 3}, false},
	C4F_N3F_V3F:     {[...]int{0, 4, 3, 3}, false},
	T2F_V3F:         {[...]int{2, 0, 0, 3}, false},
	T4F_V4F:         {[...]int{4, 0, 0, 4}, false},
	T2F_C4UB_V3F:    {[...]int{2, 4, 0, 3}, true},
	T2F_C3F_V3F:     {[...]int{2, 3, 0, 3}, false},
	T2F_N3F_V3F:     {[...]int{2, 0, 3, 3}, false},
	T2F_C4F_N3F_V3F: {[...]int{2, 4, 3, 3}, false},
	T4F_C4F_N3F_V4F: {[...]int{4, 4, 3, 4}, false},
}

// part returns the type of one of interleavedArrays, and the bytes that it takes of a vertex.
func (l *interleaving) part(i int) (typ Enum, bytes int) {
	if l.byteColor && interleavedArrays[i] == COLOR_ARRAY {
		return UNSIGNED_BYTE, l.sizes[i]
	}
	return FLOAT, 4 * l.sizes[i]
}

// InterleavedArraysPointer gives and enables the arrays that a format such as T2F_C4UB_V3F names,
// and disables the rest, but for other units' texture coordinates. In that format a vertex is two
// texture coordinates as floats, a colour as four bytes, and a position as three floats. The stride
// counts bytes, and 0 means that the vertices are packed.
func (c *Context) InterleavedArraysPointer(format Enum, stride int, data []byte) {
	if f := c.interleave(format, stride, location{data: data}); f.failed() {
		c.reject(f, "InterleavedArraysPointer", format, stride, sliceLength(len(data)))
	}
}

// InterleavedArraysOffset is [Context.InterleavedArraysPointer] for vertices that start offset bytes
// into the buffer that is bound to ARRAY_BUFFER.
func (c *Context) InterleavedArraysOffset(format Enum, stride, offset int) {
	if f := c.interleave(format, stride, c.inBuffer(arrayBuffer, offset)); f.failed() {
		c.reject(f, "InterleavedArraysOffset", format, stride, offset)
	}
}

func (c *Context) interleave(format Enum, stride int, at location) fault {
	l, known := interleavings[format]
	switch {
	case c.inBlock:
		return insideBlock
	case stride < 0:
		return negativeStride
	case !known:
		return badEnum("the format must be V3F, T2F_N3F_V3F or one of their like")
	case at.fault.failed():
		return at.fault
	case stride == 0:
		for i := range l.sizes {
			_, bytes := l.part(i)
			stride += bytes
		}
	}
	for i := range arrayKinds {
		c.DisableClientState(arrayKinds[i].name)
	}
	for i, array := range interleavedArrays {
		if typ, bytes := l.part(i); bytes > 0 {
			c.EnableClientState(array)
			c.setArray(array, l.sizes[i], typ, stride, at)
			if at.data = at.data[min(bytes, len(at.data)):]; at.buffer != nil {
				at.offset = min(at.offset, maxBufferSize) + bytes
			}
		}
	}
	return noFault
}
