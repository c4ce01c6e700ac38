package gl

import (
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
)

// clientArrays says where array draws find each attribute.
type clientArrays struct {
	enabled geometry.Attributes
	absent  geometry.Attributes // those that draws pass over until a call gives them data
	of      [geometry.AttributeCount]clientArray

	unit                 int // whose texture coordinates TEXTURE_COORD_ARRAY stands for
	lockFirst, lockCount int
}

// A clientArray lies in the program's memory, or in a buffer.
type clientArray struct {
	geometry.Array
	buffer *bufferObject
	offset int // in the buffer

	// As they were given.
	typ    Enum
	stride int
}

// An arrayKind is what OpenGL allows for one array (OpenGL 1.5, table 2.4).
type arrayKind struct {
	name             Enum
	attribute        geometry.Attribute
	minSize, maxSize int
	types            []Enum
	normalized       bool

	size, typ, stride, pointer, binding Enum // its queries, or 0 where it has none
}

var (
	// elementTypes is in the order of geometry's.
	elementTypes = []Enum{
		geometry.Float32: FLOAT, geometry.Float64: DOUBLE, geometry.Int8: BYTE, geometry.Uint8: UNSIGNED_BYTE,
		geometry.Int16: SHORT, geometry.Uint16: UNSIGNED_SHORT, geometry.Int32: INT, geometry.Uint32: UNSIGNED_INT,
	}
	coordinateTypes = []Enum{FLOAT, DOUBLE, SHORT, INT}
)

var arrayKinds = [...]arrayKind{
	{
		VERTEX_ARRAY, geometry.Position, 2, 4, coordinateTypes, false,
		VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE, VERTEX_ARRAY_POINTER, VERTEX_ARRAY_BUFFER_BINDING,
	}, {
		NORMAL_ARRAY, geometry.Normal, 3, 3, []Enum{FLOAT, DOUBLE, BYTE, SHORT, INT}, true,
		0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE, NORMAL_ARRAY_POINTER, NORMAL_ARRAY_BUFFER_BINDING,
	}, {
		COLOR_ARRAY, geometry.Color, 3, 4, elementTypes, true,
		COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE, COLOR_ARRAY_POINTER, COLOR_ARRAY_BUFFER_BINDING,
	}, {
		TEXTURE_COORD_ARRAY, geometry.TexCoord, 1, 4, coordinateTypes, false,
		TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE, TEXTURE_COORD_ARRAY_STRIDE, TEXTURE_COORD_ARRAY_POINTER, TEXTURE_COORD_ARRAY_BUFFER_BINDING,
	}, {
		SECONDARY_COLOR_ARRAY, geometry.SecondaryColor, 3, 3, elementTypes, true,
		SECONDARY_COLOR_ARRAY_SIZE, SECONDARY_COLOR_ARRAY_TYPE, SECONDARY_COLOR_ARRAY_STRIDE, SECONDARY_COLOR_ARRAY_POINTER, SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
	}, {
		FOG_COORD_ARRAY, geometry.FogCoord, 1, 1, []Enum{FLOAT, DOUBLE}, false,
		0, FOG_COORD_ARRAY_TYPE, FOG_COORD_ARRAY_STRIDE, FOG_COORD_ARRAY_POINTER, FOG_COORD_ARRAY_BUFFER_BINDING,
	}, {
		EDGE_FLAG_ARRAY, geometry.EdgeFlag, 1, 1, []Enum{UNSIGNED_BYTE}, false,
		0, 0, EDGE_FLAG_ARRAY_STRIDE, EDGE_FLAG_ARRAY_POINTER, EDGE_FLAG_ARRAY_BUFFER_BINDING,
	}, {
		INDEX_ARRAY, geometry.ColorIndex, 1, 1, []Enum{FLOAT, DOUBLE, UNSIGNED_BYTE, SHORT, INT}, false,
		0, INDEX_ARRAY_TYPE, INDEX_ARRAY_STRIDE, INDEX_ARRAY_POINTER, INDEX_ARRAY_BUFFER_BINDING,
	},
}

func init() {
	for i := range arrayKinds {
		k := &arrayKinds[i]
		declare(0, 0,
			computedSwitch(k.name, func(c *Context) bool { return c.arrays.enabled.Has(c.attributeOf(k)) }),
			computed(k.size, func(c *Context) answer { return numbers(int(c.arrayOf(k).Size)) }),
			computed(k.typ, func(c *Context) answer { return numbers(c.arrayOf(k).typ) }),
			computed(k.stride, func(c *Context) answer { return numbers(c.arrayOf(k).stride) }),
			computed(k.binding, func(c *Context) answer { return c.arrayOf(k).buffer.binding() }),
		)
	}
	declare(0, 0,
		computed(CLIENT_ACTIVE_TEXTURE, func(c *Context) answer { return numbers(TEXTURE0 + c.arrays.unit) }),
		constant(MAX_ELEMENTS_VERTICES, math.MaxInt32),
		constant(MAX_ELEMENTS_INDICES, math.MaxInt32),
	)
}

func initialArrays() clientArrays {
	a := clientArrays{absent: 1<<geometry.SecondaryColor | 1<<geometry.FogCoord | 1<<geometry.EdgeFlag | 1<<geometry.ColorIndex}
	for i := range arrayKinds {
		k := &arrayKinds[i]
		a.of[k.attribute], _ = k.describe(k.maxSize, k.types[0], 0)
	}
	for unit := range geometry.Attribute(maxTextureUnits) {
		a.of[geometry.TexCoord+unit] = a.of[geometry.TexCoord]
	}
	return a
}

// kindOf returns nil if there is no such array.
func kindOf(array Enum) *arrayKind {
	for i := range arrayKinds {
		if arrayKinds[i].name == array {
			return &arrayKinds[i]
		}
	}
	return nil
}

var unknownArray = badEnum("there is no such array")

func (c *Context) attributeOf(k *arrayKind) geometry.Attribute {
	if k.attribute == geometry.TexCoord {
		return geometry.TexCoord + geometry.Attribute(c.arrays.unit)
	}
	return k.attribute
}

func (c *Context) arrayOf(k *arrayKind) *clientArray { return &c.arrays.of[c.attributeOf(k)] }

// EnableClientState makes array draws read VERTEX_ARRAY, NORMAL_ARRAY, COLOR_ARRAY,
// TEXTURE_COORD_ARRAY, SECONDARY_COLOR_ARRAY, FOG_COORD_ARRAY, EDGE_FLAG_ARRAY or INDEX_ARRAY. They
// take the current value of an attribute whose array is off, and draw nothing without VERTEX_ARRAY.
// Array state is not compiled into lists.
func (c *Context) EnableClientState(array Enum) {
	if k := kindOf(array); c.inBlock || k == nil {
		c.reject(unknownArray, "EnableClientState", array)
	} else {
		c.arrays.enabled |= 1 << c.attributeOf(k)
	}
}

// DisableClientState turns an array off.
func (c *Context) DisableClientState(array Enum) {
	if k := kindOf(array); c.inBlock || k == nil {
		c.reject(unknownArray, "DisableClientState", array)
	} else {
		c.arrays.enabled &^= 1 << c.attributeOf(k)
	}
}

// ClientActiveTexture chooses the unit, from TEXTURE0 (initially) to TEXTURE7, whose coordinates
// TEXTURE_COORD_ARRAY and [Context.TexCoordPointer] stand for.
func (c *Context) ClientActiveTexture(unit Enum) {
	if c.inBlock || unit-TEXTURE0 >= maxTextureUnits {
		c.reject(noSuchUnit, "ClientActiveTexture", unit)
		return
	}
	c.arrays.unit = int(unit - TEXTURE0)
}

var negativeStride = badValue("the stride must not be negative")

// describe returns an array with no data.
func (k *arrayKind) describe(size int, typ Enum, stride int) (clientArray, fault) {
	switch {
	case size != k.maxSize && k.minSize == k.maxSize:
		return clientArray{}, badValue(fmt.Sprintf("the size must be %d", k.maxSize))
	case size < k.minSize || size > k.maxSize:
		return clientArray{}, badValue(fmt.Sprintf("the size must be from %d to %d", k.minSize, k.maxSize))
	case stride < 0:
		return clientArray{}, negativeStride
	case !slices.Contains(k.types, typ):
		return clientArray{}, badEnum(fmt.Sprintf("the type must be one of %v", k.types))
	}
	a := clientArray{typ: typ, stride: stride}
	a.Size, a.Type, a.Normalized = uint8(size), geometry.Type(slices.Index(elementTypes, typ)), k.normalized
	if a.Stride = stride; stride == 0 {
		a.Stride = a.Width()
	}
	return a, noFault
}

// A location is where data starts: in the program's memory, or at an offset in a buffer.
type location struct {
	data   []byte
	buffer *bufferObject
	offset int
	fault  fault
}

// inBuffer returns a location in the buffer that has one of the bindings.
func (c *Context) inBuffer(binding, offset int) location {
	switch {
	case c.buffers[binding] == nil:
		return location{fault: noBuffer(bufferTargets[binding])}
	case offset < 0:
		return location{fault: badValue("the offset must not be negative")}
	}
	return location{buffer: c.buffers[binding], offset: offset}
}

func (c *Context) setArray(array Enum, size int, typ Enum, stride int, at location) fault {
	k := kindOf(array)
	switch {
	case c.inBlock:
		return insideBlock
	case k == nil:
		return unknownArray
	case at.fault.failed():
		return at.fault
	}
	a, f := k.describe(size, typ, stride)
	if !f.failed() {
		a.Data, a.buffer, a.offset, a.Lasting = at.data, at.buffer, at.offset, at.buffer != nil
		*c.arrayOf(k) = a
		c.arrays.absent &^= 1 << k.attribute
	}
	return f
}
