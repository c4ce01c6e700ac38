package gl_test

import (
	"encoding/binary"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// packed returns the bytes of some numbers.
func packed[T int8 | uint8 | int16 | uint16 | int32 | uint32 | float32 | float64](numbers ...T) []byte {
	data, _ := binary.Append(nil, binary.NativeEndian, numbers)
	return data
}

// squareCorners is the whole canvas, as a quad.
var squareCorners = []float32{0, 0, side, 0, side, side, 0, side}

func (c canvas) useSquare() {
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, 0, squareCorners)
}

// The values are those of OpenGL 1.5, table 2.9. Each is tried at every alignment, and at every place
// in an array that is long enough for the vector kernels.
func TestColourArraysOfEveryTypeAreConverted(t *testing.T) {
	for _, test := range []struct {
		typ   gl.Enum
		color []byte
		want  rgba
	}{
		{gl.UNSIGNED_BYTE, packed[uint8](255, 0, 51, 200), rgba{255, 0, 51, 200}},
		{gl.BYTE, packed[int8](127, -128, 25, 63), rgba{255, 0, 51, 127}},
		{gl.UNSIGNED_SHORT, packed[uint16](65535, 0, 13107, 257*200), rgba{255, 0, 51, 200}},
		{gl.SHORT, packed[int16](32767, -5000, 6553, 257*100), rgba{255, 0, 51, 200}},
		{gl.UNSIGNED_INT, packed[uint32](math.MaxUint32, 0, math.MaxUint32/5, 200*0x01010101), rgba{255, 0, 51, 200}},
		{gl.INT, packed[int32](math.MaxInt32, math.MinInt32, math.MaxInt32/5, 100*0x01010101), rgba{255, 0, 51, 200}},
		{gl.FLOAT, packed[float32](1, 0, 0.2, 0.4), rgba{255, 0, 51, 102}},
		{gl.DOUBLE, packed[float64](1, 0, 0.2, 0.4), rgba{255, 0, 51, 102}},
	} {
		for variant := range 16 {
			offset, gap, size := variant&3, variant>>2&1, 3+variant>>3
			color, want := test.color[:len(test.color)/4*size], test.want
			if size == 3 {
				want[3] = 255
			}
			data := slices.Concat(make([]byte, offset), slices.Repeat(slices.Concat(color, make([]byte, gap)), side*side))
			var centres []float32
			for i := range side * side {
				centres = append(centres, float32(i%side)+0.5, float32(i/side)+0.5)
			}
			c := newCanvas(t)
			c.EnableClientState(gl.VERTEX_ARRAY)
			c.VertexPointer(2, 0, centres)
			c.EnableClientState(gl.COLOR_ARRAY)
			c.BindBuffer(gl.ARRAY_BUFFER, 1)
			c.BufferData(gl.ARRAY_BUFFER, len(data)-gap, data, gl.STATIC_DRAW)
			c.ArrayOffset(gl.COLOR_ARRAY, size, test.typ, len(color)+gap, offset)
			c.DrawArrays(gl.POINTS, 0, side*side)
			for i := range side * side {
				if got := c.at(i%side, i/side); got != want {
					t.Fatalf("%v, size %d, offset %d, gap %d: vertex %d is %v, want %v", test.typ, size, offset, gap, i, got, want)
				}
			}
		}
	}
}

func TestPositionsAndIndicesOfEveryType(t *testing.T) {
	positions := map[gl.Enum][]byte{
		gl.SHORT:  packed[int16](-4, -4, 4, -4, 4, 6, -4, 6),
		gl.INT:    packed[int32](-4, -4, 4, -4, 4, 6, -4, 6),
		gl.FLOAT:  packed[float32](-4, -4, 4, -4, 4, 6, -4, 6),
		gl.DOUBLE: packed[float64](-4, -4, 4, -4, 4, 6, -4, 6),
	}
	indices := map[gl.Enum][]byte{
		gl.UNSIGNED_BYTE: packed[uint8](0, 1, 2, 0, 2, 3), gl.UNSIGNED_SHORT: packed[uint16](0, 1, 2, 0, 2, 3), gl.UNSIGNED_INT: packed[uint32](0, 1, 2, 0, 2, 3),
	}
	for typ, data := range positions {
		for indexType, elements := range indices {
			for skew := range 2 {
				c := newCanvas(t)
				c.EnableClientState(gl.VERTEX_ARRAY)
				c.ArrayPointer(gl.VERTEX_ARRAY, 2, typ, 0, slices.Concat([]byte{0}[:skew], data)[skew:])
				c.DrawElementsPointer(gl.TRIANGLES, 6, indexType, slices.Concat([]byte{0}[:skew], elements)[skew:])
				c.wantCoverage(4*6, 0)
				c.wantState(gl.VERTEX_ARRAY_TYPE, float32(typ))
			}
		}
	}
}

func TestEveryWayToDrawFromArraysGivesOnePicture(t *testing.T) {
	var vertices []byte // C4UB_V2F
	for i, color := range []rgba{red, green, blue, white, blue, red} {
		vertices = slices.Concat(vertices, color[:], packed([]float32{1, 15, 3, 15, 15, 2}[i], []float32{1, 2, 9, 4, 15, 14}[i]))
	}
	indices, counts := packed[uint16](0, 1, 2, 3, 4, 5), []int{3, 3, -1}
	draw := func(how func(c canvas), listed bool) canvas {
		c := newCanvas(t)
		c.InterleavedArraysPointer(gl.C4UB_V2F, 0, vertices)
		c.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, 2)
		c.BufferData(gl.ELEMENT_ARRAY_BUFFER, len(indices), indices, gl.STATIC_DRAW)
		if listed {
			c.compile(1, func() { how(c) })
			c.DisableClientState(gl.VERTEX_ARRAY)
			c.wantCoverage(0, 0)
			c.CallList(1)
		} else {
			how(c)
		}
		return c
	}
	want := draw(func(c canvas) {
		c.Begin(gl.TRIANGLES)
		for v := range slices.Chunk(vertices, 12) {
			c.color(rgba(v))
			c.Vertex2f(math.Float32frombits(binary.NativeEndian.Uint32(v[4:])), math.Float32frombits(binary.NativeEndian.Uint32(v[8:])))
		}
		c.End()
	}, false)
	for name, how := range map[string]func(c canvas){
		"DrawArrays":               func(c canvas) { c.DrawArrays(gl.TRIANGLES, 0, 6) },
		"MultiDrawArrays":          func(c canvas) { c.MultiDrawArrays(gl.TRIANGLES, []int{0, 3}, counts, 2) },
		"DrawElementsOffset":       func(c canvas) { c.DrawElementsOffset(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0) },
		"DrawRangeElementsPointer": func(c canvas) { c.DrawRangeElementsPointer(gl.TRIANGLES, 0, 5, 6, gl.UNSIGNED_SHORT, indices) },
		"DrawRangeElementsOffset":  func(c canvas) { c.DrawRangeElementsOffset(gl.TRIANGLES, 1, 2, 6, gl.UNSIGNED_SHORT, 0) },
		"MultiDrawElementsOffset":  func(c canvas) { c.MultiDrawElementsOffset(gl.TRIANGLES, counts, gl.UNSIGNED_SHORT, []int{0, 6}, 2) },
		"MultiDrawElementsPointer": func(c canvas) {
			c.MultiDrawElementsPointer(gl.TRIANGLES, counts, gl.UNSIGNED_SHORT, [][]byte{indices, indices[6:]}, 2)
		},
		"InterleavedArraysOffset": func(c canvas) {
			c.BindBuffer(gl.ARRAY_BUFFER, 1)
			c.BufferData(gl.ARRAY_BUFFER, 5+len(vertices), slices.Concat(make([]byte, 5), vertices), gl.STATIC_DRAW)
			c.InterleavedArraysOffset(gl.C4UB_V2F, 12, 5)
			c.DrawArrays(gl.TRIANGLES, 0, 6)
		},
		"ArrayElement": func(c canvas) {
			c.Begin(gl.TRIANGLES)
			for i := range 6 {
				c.ArrayElement(i)
			}
			c.End()
		},
	} {
		for _, listed := range []bool{false, true} {
			if !draw(how, listed).samePicture(want) {
				t.Errorf("%s (in a list: %v) draws another picture than Begin and End", name, listed)
			}
		}
	}
}

func TestInterleavedFormatsFollowTheTable(t *testing.T) {
	// OpenGL 1.5, table 2.5: where the colour, the normal and the position start, and the stride.
	for format, want := range map[gl.Enum][4]int{
		gl.V2F: {-1, -1, 0, 8}, gl.V3F: {-1, -1, 0, 12}, gl.C4UB_V2F: {0, -1, 4, 12}, gl.C4UB_V3F: {0, -1, 4, 16},
		gl.C3F_V3F: {0, -1, 12, 24}, gl.N3F_V3F: {-1, 0, 12, 24}, gl.C4F_N3F_V3F: {0, 16, 28, 40}, gl.T2F_V3F: {-1, -1, 8, 20},
		gl.T4F_V4F: {-1, -1, 16, 32}, gl.T2F_C4UB_V3F: {8, -1, 12, 24}, gl.T2F_C3F_V3F: {8, -1, 20, 32}, gl.T2F_N3F_V3F: {-1, 8, 20, 32},
		gl.T2F_C4F_N3F_V3F: {8, 24, 36, 48}, gl.T4F_C4F_N3F_V4F: {16, 32, 44, 60},
	} {
		c := newContext(t)
		c.EnableClientState(gl.COLOR_ARRAY)
		c.BindBuffer(gl.ARRAY_BUFFER, 1)
		c.InterleavedArraysOffset(format, 0, 100)
		c.wantState(gl.VERTEX_ARRAY_STRIDE, float32(want[3]))
		for i, names := range [][2]gl.Enum{{gl.COLOR_ARRAY, gl.COLOR_ARRAY_POINTER}, {gl.NORMAL_ARRAY, gl.NORMAL_ARRAY_POINTER}, {gl.VERTEX_ARRAY, gl.VERTEX_ARRAY_POINTER}} {
			if _, offset := c.GetPointerv(names[1]); c.IsEnabled(names[0]) != (want[i] >= 0) || want[i] >= 0 && offset != 100+want[i] {
				t.Errorf("%v: %v is at %d, want %d", format, names[0], offset-100, want[i])
			}
		}
	}
}

func TestArrayElementSetsEveryCurrentAttribute(t *testing.T) {
	c := newContext(t)
	c.ClientActiveTexture(gl.TEXTURE0)
	for array, data := range map[gl.Enum][]byte{
		gl.NORMAL_ARRAY: packed[int16](0, 0, 0, -32768, 32767, 0), gl.TEXTURE_COORD_ARRAY: packed[int16](0, 0, 0, -7, 8, 9),
		gl.SECONDARY_COLOR_ARRAY: packed[int16](0, 0, 0, 32767, 0, 0),
	} {
		c.EnableClientState(array)
		c.ArrayPointer(array, 3, gl.SHORT, 0, data)
	}
	for array, typ := range map[gl.Enum]gl.Enum{gl.FOG_COORD_ARRAY: gl.FLOAT, gl.INDEX_ARRAY: gl.FLOAT, gl.EDGE_FLAG_ARRAY: gl.UNSIGNED_BYTE} {
		c.EnableClientState(array)
		c.ArrayPointer(array, 1, typ, 0, packed[float32](0, 2.5))
	}
	c.ArrayElement(1)
	c.wantState(gl.CURRENT_NORMAL, -1, 1, 1.0/65535)
	c.wantState(gl.CURRENT_TEXTURE_COORDS, -7, 8, 9, 1)
	c.wantState(gl.CURRENT_SECONDARY_COLOR, 1, 1.0/65535, 1.0/65535, 1)
	c.wantState(gl.CURRENT_FOG_COORD, 2.5)
	c.wantState(gl.CURRENT_INDEX, 2.5)
	c.wantState(gl.EDGE_FLAG, 0)
}

func TestEdgeFlagArrayLeavesEdgesOut(t *testing.T) {
	for _, listed := range []bool{false, true} {
		c := newCanvas(t)
		c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		c.EnableClientState(gl.VERTEX_ARRAY)
		c.VertexPointer(2, 0, []float32{2.5, 2.5, 12.5, 2.5, 12.5, 12.5, 2.5, 12.5})
		c.EnableClientState(gl.EDGE_FLAG_ARRAY)
		c.ArrayPointer(gl.EDGE_FLAG_ARRAY, 1, gl.UNSIGNED_BYTE, 0, []byte{0, 1, 0, 7})
		if listed {
			c.compile(1, func() { c.DrawElements(gl.QUADS, []uint32{0, 1, 2, 3}) })
			c.CallList(1)
		} else {
			c.DrawArrays(gl.QUADS, 0, 4)
		}
		c.wantCoverage(20, 0)
		c.wantPixel(12, 7, white)
		c.wantPixel(2, 7, white)
	}
}

func TestClientAttributeStackSavesEachGroupApart(t *testing.T) {
	c := newContext(t)
	set := func(n int) {
		c.BindBuffer(gl.ARRAY_BUFFER, uint32(n))
		c.BindBuffer(gl.PIXEL_PACK_BUFFER, uint32(n))
		c.ClientActiveTexture(gl.TEXTURE0 + gl.Enum(n))
		c.ArrayOffset(gl.TEXTURE_COORD_ARRAY, n, gl.SHORT, 0, 0)
		c.PixelStorei(gl.UNPACK_ALIGNMENT, n)
	}
	set(1)
	c.PushClientAttrib(gl.CLIENT_PIXEL_STORE_BIT)
	set(2)
	c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
	set(4)
	c.wantState(gl.CLIENT_ATTRIB_STACK_DEPTH, 2)
	for _, pixels := range []float32{4, 1} {
		c.PopClientAttrib()
		c.wantState(gl.CLIENT_ACTIVE_TEXTURE, gl.TEXTURE2)
		for _, name := range []gl.Enum{gl.ARRAY_BUFFER_BINDING, gl.TEXTURE_COORD_ARRAY_SIZE, gl.TEXTURE_COORD_ARRAY_BUFFER_BINDING} {
			c.wantState(name, 2)
		}
		c.wantState(gl.UNPACK_ALIGNMENT, pixels)
		c.wantState(gl.PIXEL_PACK_BUFFER_BINDING, pixels)
	}

	c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
	c.DeleteBuffers([]uint32{2})
	c.PopClientAttrib()
	c.wantState(gl.ARRAY_BUFFER_BINDING, 0)
	c.wantState(gl.TEXTURE_COORD_ARRAY_BUFFER_BINDING, 0)
}

func TestBadArrayCallsAreRejected(t *testing.T) {
	bound := func(c canvas, target gl.Enum) {
		c.BindBuffer(target, 1)
		c.BufferData(target, 8, packed[uint16](0, 1, 2, 4), gl.STATIC_DRAW)
	}
	for want, calls := range map[gl.Enum][]func(c canvas){
		gl.INVALID_ENUM: {
			func(c canvas) { c.ArrayPointer(gl.VERTEX_ARRAY, 3, gl.BYTE, 0, nil) },
			func(c canvas) { c.ArrayPointer(gl.FOG, 1, gl.FLOAT, 0, nil) },
			func(c canvas) { c.InterleavedArraysPointer(gl.RGB, 0, nil) },
			func(c canvas) { c.DrawElementsPointer(gl.POINTS, 0, gl.SHORT, nil) },
			func(c canvas) { c.MultiDrawArrays(gl.POLYGON+1, nil, nil, 0) },
			func(c canvas) { c.ClientActiveTexture(gl.TEXTURE8) },
			func(c canvas) { c.MultiTexCoord2f(gl.TEXTURE8, 0, 0) },
			func(c canvas) { c.GetPointerv(gl.VERTEX_ARRAY) },
		},
		gl.INVALID_VALUE: {
			func(c canvas) { c.ArrayPointer(gl.SECONDARY_COLOR_ARRAY, 4, gl.FLOAT, 0, nil) },
			func(c canvas) { c.ArrayPointer(gl.NORMAL_ARRAY, 3, gl.FLOAT, -1, nil) },
			func(c canvas) { bound(c, gl.ARRAY_BUFFER); c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.FLOAT, 0, -1) },
			func(c canvas) { c.DrawElementsPointer(gl.POINTS, 2, gl.UNSIGNED_SHORT, make([]byte, 3)) },
			func(c canvas) { c.DrawRangeElementsPointer(gl.POINTS, 2, 1, 0, gl.UNSIGNED_BYTE, nil) },
			func(c canvas) { c.MultiDrawArrays(gl.QUADS, []int{0, 0}, []int{4, -1}, 2) },
			func(c canvas) { c.MultiDrawArrays(gl.QUADS, []int{0}, []int{4}, 2) },
			func(c canvas) { c.ArrayElement(-1) },
			func(c canvas) { c.LockArrays(0, 0) },
		},
		gl.INVALID_OPERATION: {
			func(c canvas) { c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.FLOAT, 0, 0) },
			func(c canvas) { c.DrawElementsOffset(gl.POINTS, 1, gl.UNSIGNED_BYTE, 0) },
			func(c canvas) {
				bound(c, gl.ELEMENT_ARRAY_BUFFER)
				c.DrawElementsOffset(gl.QUADS, 4, gl.UNSIGNED_SHORT, 0)
			},
			func(c canvas) {
				bound(c, gl.ELEMENT_ARRAY_BUFFER)
				c.DrawElementsOffset(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 4)
			},
			func(c canvas) {
				bound(c, gl.ARRAY_BUFFER)
				c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.SHORT, math.MaxInt, math.MaxInt)
				c.DrawArrays(gl.POINTS, 0, 1)
			},
			func(c canvas) { c.MultiDrawArrays(gl.QUADS, []int{0, 1}, []int{4, 4}, 2) },
			func(c canvas) { c.ArrayElement(4) },
			func(c canvas) { c.UnlockArrays() },
			func(c canvas) { c.LockArrays(0, 4); c.LockArrays(0, 4) },
			func(c canvas) { c.Begin(gl.QUADS); c.Rectf(0, 0, side, side); c.End() },
		},
		gl.STACK_UNDERFLOW: {func(c canvas) { c.PopClientAttrib() }},
	} {
		for _, call := range calls {
			c := newCanvas(t)
			c.useSquare()
			call(c)
			c.wantError(want)
			c.wantCoverage(0, 0)
		}
	}
}

func TestListKeepsEachVertexOfDrawElementsOnce(t *testing.T) {
	const vertices, repeats = 20000, 12
	heap := func() int {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		return int(m.HeapAlloc)
	}
	for _, spread := range []uint32{1, 100} {
		c, indices := newCanvas(t), make([]uint32, vertices*repeats)
		for i := range indices {
			indices[i] = uint32(i%vertices) * spread
		}
		c.EnableClientState(gl.VERTEX_ARRAY)
		c.VertexPointer(2, 0, make([]float32, 2*vertices*spread))
		before := heap()
		c.compile(1, func() { c.DrawElements(gl.TRIANGLES, indices) })
		// A position takes 16 bytes and an index 4. The rest is room to grow.
		if got, want := heap()-before, 32*vertices+6*len(indices); got > want {
			t.Errorf("with indices %d apart the list holds %d bytes, want at most %d", spread, got, want)
		}
		runtime.KeepAlive(indices)
	}
}

func TestListThatDrawsNoArrayIsStillRefusedInABlock(t *testing.T) {
	c := newContext(t)
	c.compile(1, func() { c.DrawArrays(gl.POINTS, 0, 1) })
	c.compile(2, func() { c.Begin(gl.POINTS); c.DrawElements(gl.POINTS, nil); c.End() })
	c.CallList(1)
	c.wantError(gl.NO_ERROR)
	c.Begin(gl.POINTS)
	c.CallList(1)
	c.End()
	c.wantError(gl.INVALID_OPERATION)
	c.CallList(2)
	c.wantError(gl.INVALID_OPERATION)
}
