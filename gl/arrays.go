package gl

import (
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

type clientArrays struct {
	position, normal, color, texCoord clientArray

	// These can be enabled, but no call gives them data.
	index, edgeFlag, fogCoord, secondaryColor bool
}

type clientArray struct {
	enabled      bool
	size, stride int
	data         []float32
}

func init() {
	for _, name := range [...]Enum{
		VERTEX_ARRAY, NORMAL_ARRAY, COLOR_ARRAY, TEXTURE_COORD_ARRAY, INDEX_ARRAY, EDGE_FLAG_ARRAY, FOG_COORD_ARRAY, SECONDARY_COLOR_ARRAY,
	} {
		declare(0, 0, computedSwitch(name, func(c *Context) bool { return *c.arrays.switchOf(name) }))
	}
	declare(0, 0,
		computed(VERTEX_ARRAY_SIZE, func(c *Context) answer { return numbers(c.arrays.position.size) }),
		computed(COLOR_ARRAY_SIZE, func(c *Context) answer { return numbers(c.arrays.color.size) }),
		computed(TEXTURE_COORD_ARRAY_SIZE, func(c *Context) answer { return numbers(c.arrays.texCoord.size) }),
		computed(VERTEX_ARRAY_STRIDE, func(c *Context) answer { return numbers(c.arrays.position.stride) }),
		computed(NORMAL_ARRAY_STRIDE, func(c *Context) answer { return numbers(c.arrays.normal.stride) }),
		computed(COLOR_ARRAY_STRIDE, func(c *Context) answer { return numbers(c.arrays.color.stride) }),
		computed(TEXTURE_COORD_ARRAY_STRIDE, func(c *Context) answer { return numbers(c.arrays.texCoord.stride) }),
		constant(VERTEX_ARRAY_TYPE, FLOAT),
		constant(NORMAL_ARRAY_TYPE, FLOAT),
		constant(COLOR_ARRAY_TYPE, FLOAT),
		constant(TEXTURE_COORD_ARRAY_TYPE, FLOAT),
		constant(MAX_ELEMENTS_VERTICES, math.MaxInt32),
		constant(MAX_ELEMENTS_INDICES, math.MaxInt32),
	)
}

func initialArrays() clientArrays {
	return clientArrays{
		position: clientArray{size: 4}, normal: clientArray{size: 3}, color: clientArray{size: 4}, texCoord: clientArray{size: 4},
	}
}

// switchOf returns the flag that enables an array, or nil if there is no such array.
func (a *clientArrays) switchOf(array Enum) *bool {
	switch array {
	case VERTEX_ARRAY:
		return &a.position.enabled
	case NORMAL_ARRAY:
		return &a.normal.enabled
	case COLOR_ARRAY:
		return &a.color.enabled
	case TEXTURE_COORD_ARRAY:
		return &a.texCoord.enabled
	case INDEX_ARRAY:
		return &a.index
	case EDGE_FLAG_ARRAY:
		return &a.edgeFlag
	case FOG_COORD_ARRAY:
		return &a.fogCoord
	case SECONDARY_COLOR_ARRAY:
		return &a.secondaryColor
	}
	return nil
}

// EnableClientState makes array draws read VERTEX_ARRAY, NORMAL_ARRAY, COLOR_ARRAY or
// TEXTURE_COORD_ARRAY. They take the current value of an attribute whose array is off, and draw
// nothing without VERTEX_ARRAY. Array state is not compiled into lists.
func (c *Context) EnableClientState(array Enum) { c.setClientState("EnableClientState", array, true) }

// DisableClientState turns an array off.
func (c *Context) DisableClientState(array Enum) {
	c.setClientState("DisableClientState", array, false)
}

func (c *Context) setClientState(call string, array Enum, on bool) {
	enabled := c.arrays.switchOf(array)
	if c.inBlock || enabled == nil {
		c.reject(badEnum("there is no such array"), call, array)
		return
	}
	*enabled = on
}

// VertexPointer gives the positions for array draws, with 2, 3 or 4 coordinates each. The stride
// counts elements from one vertex to the next, and 0 means that they are packed. The data is read
// during each draw, and may be overwritten as soon as that returns.
func (c *Context) VertexPointer(size, stride int, data []float32) {
	if f := c.point(&c.arrays.position, 2, size, stride, data); f.failed() {
		c.reject(f, "VertexPointer", size, stride, sliceLength(len(data)))
	}
}

// NormalPointer gives the normals, as [Context.VertexPointer] gives the positions.
func (c *Context) NormalPointer(stride int, data []float32) {
	if f := c.point(&c.arrays.normal, 3, 3, stride, data); f.failed() {
		c.reject(f, "NormalPointer", stride, sliceLength(len(data)))
	}
}

// ColorPointer gives the colours, with 3 or 4 components each.
func (c *Context) ColorPointer(size, stride int, data []float32) {
	if f := c.point(&c.arrays.color, 3, size, stride, data); f.failed() {
		c.reject(f, "ColorPointer", size, stride, sliceLength(len(data)))
	}
}

// TexCoordPointer gives the texture coordinates, with 1 to 4 for each vertex.
func (c *Context) TexCoordPointer(size, stride int, data []float32) {
	if f := c.point(&c.arrays.texCoord, 1, size, stride, data); f.failed() {
		c.reject(f, "TexCoordPointer", size, stride, sliceLength(len(data)))
	}
}

func (c *Context) point(array *clientArray, minSize, size, stride int, data []float32) fault {
	switch {
	case c.inBlock:
		return insideBlock
	case size < minSize || size > 4:
		return badValue(fmt.Sprintf("the size must be from %d to 4", minSize))
	case stride < 0:
		return badValue("the stride must not be negative")
	}
	array.size, array.stride, array.data = size, stride, data
	return noFault
}

func (a *clientArray) source() geometry.Array {
	switch {
	case !a.enabled:
		return geometry.Array{}
	case a.stride == 0:
		return geometry.Array{Data: a.data, Size: a.size, Stride: a.size}
	}
	// A stride past the end leaves one vertex however long it is, and shorter it cannot overflow.
	return geometry.Array{Data: a.data, Size: a.size, Stride: min(a.stride, len(a.data)+1)}
}

func (c *Context) enabledArrays() *geometry.Arrays {
	a := &c.scratch.arrays
	a.Position, a.Normal = c.arrays.position.source(), c.arrays.normal.source()
	a.Color, a.TexCoord = c.arrays.color.source(), c.arrays.texCoord.source()
	return a
}

func pastTheEnd(vertex uint64, a *geometry.Arrays) fault {
	return badOperation(fmt.Sprintf("it uses vertex %d, but the shortest enabled array holds %d", vertex, a.Count()))
}

// DrawArrays draws count vertices of the enabled arrays, from first on, joined as by
// [Context.Begin]. The current attributes stay as they are.
func (c *Context) DrawArrays(mode Enum, first, count int) {
	arrays := c.enabledArrays()
	refuse := func(f fault) { c.refuse(f, "DrawArrays", primitiveName(mode), first, count) }
	switch {
	case mode > POLYGON:
		refuse(unknownPrimitive)
	case first < 0 || count < 0:
		refuse(badValue("first and count must not be negative"))
	case c.inBlock:
		refuse(insideBlock)
	case count == 0 || !c.arrays.position.enabled:
	case count > arrays.Count()-first:
		refuse(pastTheEnd(uint64(first)+uint64(count)-1, arrays))
	case c.recording:
		c.recordArrays(mode, arrays, count, func(i int) int { return first + i })
		c.executeToo(func(c *Context) { c.DrawArrays(mode, first, count) })
	default:
		c.sync()
		c.queue.DrawArrays(geometry.Mode(mode), arrays, first, count)
	}
}

// DrawElements draws the vertices of the enabled arrays that indices name. A vertex that is named
// several times is transformed and lit once.
func (c *Context) DrawElements(mode Enum, indices []uint32) {
	arrays := c.enabledArrays()
	refuse := func(f fault) { c.refuse(f, "DrawElements", primitiveName(mode), sliceLength(len(indices))) }
	switch {
	case mode > POLYGON:
		refuse(unknownPrimitive)
	case c.inBlock:
		refuse(insideBlock)
	case len(indices) == 0 || !c.arrays.position.enabled:
	case c.recording:
		if last := uint64(slices.Max(indices)); last >= uint64(arrays.Count()) {
			refuse(pastTheEnd(last, arrays))
			return
		}
		c.recordArrays(mode, arrays, len(indices), func(i int) int { return int(indices[i]) })
		c.executeToo(func(c *Context) { c.DrawElements(mode, indices) })
	default:
		c.sync()
		if !c.queue.DrawElements(geometry.Mode(mode), arrays, indices) {
			refuse(pastTheEnd(uint64(slices.Max(indices)), arrays))
		}
	}
}

// element returns an array's value for one vertex, or current if the array is not in use.
func element(a *geometry.Array, vertex int, current vecmath.Vec4) vecmath.Vec4 {
	if a.Size == 0 {
		return current
	}
	value := [4]float32{3: 1}
	copy(value[:a.Size], a.Data[vertex*a.Stride:])
	return vecmath.V4(value)
}
