package monkey

import (
	"encoding/binary"
	"math"

	"github.com/limn/limn/gl"
)

// vertexSettings sets what decides the fate of a vertex's rarer attributes.
func (w *writer) vertexSettings() {
	w.call("ProvokingVertex", w.enum(gl.FIRST_VERTEX_CONVENTION, gl.LAST_VERTEX_CONVENTION))
	w.toggle(gl.COLOR_SUM)
	w.call("Fogi", gl.FOG_COORD_SRC, pick(w, gl.FOG_COORD, gl.FRAGMENT_DEPTH))
	w.call("TexGenf", gl.T, gl.TEXTURE_GEN_MODE, pick(w, gl.OBJECT_LINEAR, gl.SPHERE_MAP))
	w.call("TexGeniv", gl.T, gl.OBJECT_PLANE, w.numbers(4, -3, 3))
	w.call("GetTexGeniv", gl.T, gl.OBJECT_PLANE, make([]int, 4))
	w.call(pick(w, "Enable", "Disable"), w.enum(gl.DEPTH_CLAMP, gl.POINT_SPRITE))
	w.call("TexEnvi", gl.POINT_SPRITE, gl.COORD_REPLACE, w.below(2))
	w.spell("PointParameterf PointParameteri", w.numbers(1, 0, 12), w.enum(gl.POINT_SIZE_MIN, gl.POINT_SIZE_MAX, gl.POINT_FADE_THRESHOLD_SIZE))
	w.spell("PointParameterfv PointParameteriv", w.numbers(3, 0, 1.2), gl.POINT_DISTANCE_ATTENUATION)
	w.call("PointParameteri", gl.POINT_SPRITE_COORD_ORIGIN, pick(w, gl.UPPER_LEFT, gl.LOWER_LEFT))
	w.spell("Rectf", w.numbers(4, -0.5, 0.5))
}

var typeSizes = map[gl.Enum]int{
	gl.BYTE: 1, gl.UNSIGNED_BYTE: 1, gl.SHORT: 2, gl.UNSIGNED_SHORT: 2, gl.INT: 4, gl.UNSIGNED_INT: 4, gl.FLOAT: 4, gl.DOUBLE: 8,
}

// appendNumber appends x in a type. It is little-endian, as are all the processors that tests run on.
func appendNumber(data []byte, typ gl.Enum, x float32) []byte {
	bits := uint64(int64(x))
	switch typ {
	case gl.FLOAT:
		bits = uint64(math.Float32bits(x))
	case gl.DOUBLE:
		bits = math.Float64bits(float64(x))
	}
	return binary.LittleEndian.AppendUint64(data, bits)[:len(data)+typeSizes[typ]]
}

// typedArray gives an array of count vertices at any alignment, in memory or in a buffer of its own.
func (w *writer) typedArray(array gl.Enum, buffer, count, size int, typ gl.Enum, low, high float32) {
	normalized := array == gl.NORMAL_ARRAY || array == gl.COLOR_ARRAY || array == gl.SECONDARY_COLOR_ARRAY
	if normalized && typ != gl.FLOAT && typ != gl.DOUBLE {
		top := float32(int64(1) << (8*typeSizes[typ] - 1))
		low, high = float32(low*top), float32(high*top)
	}
	offset, gap, noise := pick(w, 0, 0, 1, 4), pick(w, 0, 0, 1, 4), w.noise(count*size)
	data := make([]byte, offset)
	for range count {
		for range size {
			data = appendNumber(data, typ, noise.number(low, high))
		}
		data = append(data, make([]byte, gap)...)
	}
	w.call("EnableClientState", array)
	if stride := size*typeSizes[typ] + gap; w.chance(2) {
		w.call("ArrayPointer", array, size, typ, stride, data[offset:])
	} else {
		w.fillBuffer(gl.ARRAY_BUFFER, buffer, data)
		w.call("ArrayOffset", array, size, typ, stride, offset)
	}
}

// typedArrays draws from arrays of any types, and leaves the arrays' state as it was.
func (w *writer) typedArrays() {
	count := pick(w, 5, 16, 33, 70)
	w.call("PushClientAttrib", uint32(gl.CLIENT_ALL_ATTRIB_BITS))
	w.interleavedArrays(count)
	coordinates := func() gl.Enum { return w.enum(gl.FLOAT, gl.DOUBLE, gl.SHORT, gl.INT) }
	colors := func() gl.Enum {
		return w.enum(gl.UNSIGNED_BYTE, gl.UNSIGNED_BYTE, gl.BYTE, gl.SHORT, gl.UNSIGNED_SHORT, gl.INT, gl.UNSIGNED_INT, gl.DOUBLE)
	}
	for range w.below(8) {
		switch w.below(8) {
		case 0:
			w.typedArray(gl.VERTEX_ARRAY, 2, count, 2+w.below(2), coordinates(), -2, 2)
		case 1:
			w.typedArray(gl.NORMAL_ARRAY, 3, count, 3, w.enum(gl.BYTE, gl.SHORT, gl.INT, gl.DOUBLE), -1, 1)
		case 2:
			w.typedArray(gl.COLOR_ARRAY, 4, count, 3+w.below(2), colors(), 0, 1.9)
		case 3:
			w.typedArray(gl.SECONDARY_COLOR_ARRAY, 5, count, 3, colors(), 0, 1)
		case 4:
			w.typedArray(gl.FOG_COORD_ARRAY, 6, count, 1, w.enum(gl.FLOAT, gl.DOUBLE), 0, 3)
			w.typedArray(gl.INDEX_ARRAY, 8, count, 1, gl.SHORT, 0, 3)
		case 5:
			w.typedArray(gl.EDGE_FLAG_ARRAY, 7, count, 1, gl.UNSIGNED_BYTE, 0, 3)
		default:
			unit := w.below(4)
			w.call("ClientActiveTexture", gl.TEXTURE0+unit)
			w.typedArray(gl.TEXTURE_COORD_ARRAY, 10+unit, count, 1+w.below(4), coordinates(), -1, 3)
		}
	}
	w.call("GetPointerv", w.enum(gl.VERTEX_ARRAY_POINTER, gl.EDGE_FLAG_ARRAY_POINTER))
	w.call("LockArrays", 0, count)
	for range 1 + w.below(2) {
		w.drawFromArrays(count)
	}
	w.call("UnlockArrays")
	w.call("PopClientAttrib")
	w.bufferObjects()
}

func (w *writer) interleavedArrays(count int) {
	const floats = 15 // in the largest format
	format := w.enum(gl.V2F, gl.C4UB_V3F, gl.N3F_V3F, gl.T2F_C4UB_V3F, gl.T2F_C4F_N3F_V3F)
	var data []byte
	for _, x := range w.noise(floats*count).numbers(floats*count, -1, 1) {
		data = appendNumber(data, gl.FLOAT, x)
	}
	if stride := pick(w, 0, 4*floats); w.chance(2) {
		w.call("InterleavedArraysPointer", format, stride, data)
	} else {
		w.fillBuffer(gl.ARRAY_BUFFER, 1, data)
		w.call("InterleavedArraysOffset", format, stride, 0)
	}
}

// drawFromArrays makes one of the calls that draw from arrays of count vertices.
func (w *writer) drawFromArrays(count int) {
	mode, typ, half := w.mode(), w.enum(gl.UNSIGNED_BYTE, gl.UNSIGNED_SHORT, gl.UNSIGNED_INT), count/2
	var indices []byte
	for noise := w.noise(count); len(noise.tape) > 0; {
		indices = appendNumber(indices, typ, float32(noise.below(count)))
	}
	w.fillBuffer(gl.ELEMENT_ARRAY_BUFFER, 9, indices)
	switch counts, second := []int{half, count - half}, half*typeSizes[typ]; w.below(8) {
	case 0:
		w.call("MultiDrawArrays", mode, []int{0, half}, counts, 2)
	case 1:
		w.call("DrawElementsPointer", mode, count, typ, indices)
	case 2:
		w.call("DrawElementsOffset", mode, half, typ, second)
	case 3:
		w.call("DrawRangeElementsPointer", mode, 0, count, count, typ, indices)
	case 4:
		w.call("DrawRangeElementsOffset", mode, 1, half, count, typ, 0)
	case 5:
		w.call("MultiDrawElementsPointer", mode, counts, typ, [][]byte{indices, indices[second:]}, 2)
	case 6:
		w.call("MultiDrawElementsOffset", mode, counts, typ, []int{0, second}, 2)
	case 7:
		w.call("Begin", mode)
		for range 9 {
			w.call("ArrayElement", w.below(count))
		}
		w.call("End")
	}
}
