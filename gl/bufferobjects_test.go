package gl_test

import (
	"bytes"
	"math"
	"runtime"
	"sync"
	"testing"

	"github.com/limn/limn/gl"
)

func (c canvas) wantBuffer(pname gl.Enum, want int) {
	c.t.Helper()
	got := []int{-1}
	if c.GetBufferParameteriv(gl.ARRAY_BUFFER, pname, got); got[0] != want {
		c.t.Errorf("%v is %d, want %d", pname, got[0], want)
	}
}

func TestBufferKeepsItsBytesAndAnswersQueries(t *testing.T) {
	c, names := newContext(t), make([]uint32, 2)
	if c.GenBuffers(names); names[0] == names[1] || c.IsBuffer(names[0]) {
		t.Errorf("the names are %v, and must differ and have no buffers yet", names)
	}
	c.BindBuffer(gl.ARRAY_BUFFER, names[0])
	c.wantBuffer(gl.BUFFER_SIZE, 0)
	c.wantBuffer(gl.BUFFER_USAGE, gl.STATIC_DRAW)
	c.BufferData(gl.ARRAY_BUFFER, 4, []byte{1, 2, 3, 4, 5}, gl.STREAM_COPY)
	c.BufferSubData(gl.ARRAY_BUFFER, 1, 1, []byte{7, 8})
	c.MapBuffer(gl.ARRAY_BUFFER, gl.WRITE_ONLY)[3] = 9
	for pname, want := range map[gl.Enum]int{gl.BUFFER_SIZE: 4, gl.BUFFER_USAGE: gl.STREAM_COPY, gl.BUFFER_ACCESS: gl.WRITE_ONLY, gl.BUFFER_MAPPED: 1} {
		c.wantBuffer(pname, want)
	}
	if len(c.GetBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER)) != 4 || !c.UnmapBuffer(gl.ARRAY_BUFFER) ||
		c.GetBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER) != nil {
		t.Error("the pointer must be there while the buffer is mapped, and only then")
	}
	got := make([]byte, 4)
	if c.GetBufferSubData(gl.ARRAY_BUFFER, 1, 3, got); !bytes.Equal(got, []byte{7, 3, 9, 0}) {
		t.Errorf("read %v, want [7 3 9 0]", got)
	}
	c.BufferData(gl.ARRAY_BUFFER, 4, nil, gl.STATIC_DRAW)
	if c.GetBufferSubData(gl.ARRAY_BUFFER, 0, 4, got); !bytes.Equal(got, make([]byte, 4)) {
		t.Errorf("read %v, want zeros", got)
	}
	if c.DeleteBuffers(names); c.IsBuffer(names[0]) {
		t.Error("a deleted buffer is still there")
	}
	c.wantState(gl.ARRAY_BUFFER_BINDING, 0)
}

// drawFromBuffer draws the quad that buffer 1 holds.
func (c canvas) drawFromBuffer() {
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.FLOAT, 0, 0)
	c.DrawArrays(gl.QUADS, 0, 4)
}

func (c canvas) sharing() canvas {
	other, err := gl.NewContext(side, side, gl.WithAlpha(), gl.WithShared(c.Context))
	if err != nil {
		c.t.Fatal(err)
	}
	other.Ortho(0, side, 0, side, 0, 1)
	return canvas{other, c.t}
}

func TestQueuedDrawDoesNotSeeALaterChangeToItsBuffer(t *testing.T) {
	zeros := make([]byte, 32)
	for name, change := range map[string]func(c canvas){
		"BufferData":    func(c canvas) { c.BufferData(gl.ARRAY_BUFFER, 32, zeros, gl.STATIC_DRAW) },
		"BufferSubData": func(c canvas) { c.BufferSubData(gl.ARRAY_BUFFER, 0, 32, zeros) },
		"MapBuffer":     func(c canvas) { clear(c.MapBuffer(gl.ARRAY_BUFFER, gl.WRITE_ONLY)) },
		"DeleteBuffers": func(c canvas) { c.DeleteBuffers([]uint32{1}) },
		"ReadPixels": func(c canvas) {
			c.BindBuffer(gl.PIXEL_PACK_BUFFER, 1)
			c.ReadPixels(0, 0, 8, 1, gl.RGBA, gl.UNSIGNED_BYTE, nil)
		},
	} {
		for _, shared := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				c := newCanvas(t)
				changer := c
				if shared {
					changer = c.sharing()
				}
				changer.BindBuffer(gl.ARRAY_BUFFER, 1)
				changer.BufferData(gl.ARRAY_BUFFER, 32, packed(squareCorners...), gl.STATIC_DRAW)
				c.drawFromBuffer()
				change(changer)
				changer.wantError(gl.NO_ERROR)
				c.wantCoverage(side*side, 0)
			})
		}
	}
}

func TestContextsMayDrawFromABufferThatAnotherChanges(t *testing.T) {
	c, whole, half := newCanvas(t), packed(squareCorners...), packed[float32](0, 0, side, 0, side, side/2, 0, side/2)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 32, whole, gl.STREAM_DRAW)
	var drawers sync.WaitGroup
	for range 2 {
		other := c.sharing()
		drawers.Go(func() {
			for range 100 {
				other.Clear(gl.COLOR_BUFFER_BIT)
				other.drawFromBuffer()
				if got := other.coverage(); got != side*side && got != side*side/2 {
					t.Errorf("%v pixels are covered, want all or half", got)
				}
			}
		})
	}
	for i := range 2000 {
		c.BufferSubData(gl.ARRAY_BUFFER, 0, 32, [][]byte{whole, half}[i&1])
	}
	drawers.Wait()
}

func TestDrawingFromABufferAndChangingItCopyNothing(t *testing.T) {
	const size = 1 << 20
	c, patch := newCanvas(t), make([]byte, 8)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, size, nil, gl.DYNAMIC_DRAW)
	c.drawFromBuffer()
	c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.FLOAT, 64, 0)
	c.DrawArrays(gl.TRIANGLES, 0, 3)
	c.Finish()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range 4 {
		c.DrawArrays(gl.TRIANGLES, 0, size/64)
		c.BufferSubData(gl.ARRAY_BUFFER, 0, len(patch), patch)
	}
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc >= size {
		t.Errorf("four draws and small changes took %d bytes, want less than the buffer's %d", after.TotalAlloc-before.TotalAlloc, size)
	}
}

func TestBadBufferCallsAreRejected(t *testing.T) {
	data := make([]byte, 64)
	mapped := func(c canvas) canvas { c.MapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY); return c }
	for want, calls := range map[gl.Enum][]func(c canvas){
		gl.INVALID_ENUM: {
			func(c canvas) { c.BindBuffer(gl.TEXTURE_2D, 1) },
			func(c canvas) { c.BufferData(gl.ARRAY_BUFFER, 4, data, gl.READ_ONLY) },
			func(c canvas) { c.MapBuffer(gl.ARRAY_BUFFER, gl.STATIC_DRAW) },
			func(c canvas) { c.GetBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_SIZE) },
		},
		gl.INVALID_VALUE: {
			func(c canvas) { c.BufferData(gl.ARRAY_BUFFER, -1, nil, gl.STATIC_DRAW) },
			func(c canvas) { c.BufferData(gl.ARRAY_BUFFER, 65, data, gl.STATIC_DRAW) },
			func(c canvas) { c.BufferSubData(gl.ARRAY_BUFFER, 1, 32, data) },
			func(c canvas) { c.BufferSubData(gl.ARRAY_BUFFER, math.MaxInt, 2, data) },
			func(c canvas) { c.GetBufferSubData(gl.ARRAY_BUFFER, -1, 2, data) },
		},
		gl.INVALID_OPERATION: {
			func(c canvas) { c.BufferData(gl.ELEMENT_ARRAY_BUFFER, 4, data, gl.STATIC_DRAW) },
			func(c canvas) { c.UnmapBuffer(gl.ARRAY_BUFFER) },
			func(c canvas) { mapped(mapped(c)) },
			func(c canvas) { mapped(c).BufferSubData(gl.ARRAY_BUFFER, 0, 4, data) },
			func(c canvas) { mapped(c).drawFromBuffer() },
			func(c canvas) {
				c.EnableClientState(gl.VERTEX_ARRAY)
				c.ArrayOffset(gl.VERTEX_ARRAY, 2, gl.FLOAT, 0, 0)
				c.DeleteBuffers([]uint32{1})
				c.DrawArrays(gl.QUADS, 0, 4)
			},
		},
		gl.OUT_OF_MEMORY: {func(c canvas) { c.BufferData(gl.ARRAY_BUFFER, 1<<30+1, nil, gl.STATIC_DRAW) }},
	} {
		for _, call := range calls {
			c := newCanvas(t)
			c.BindBuffer(gl.ARRAY_BUFFER, 1)
			c.BufferData(gl.ARRAY_BUFFER, 32, packed(squareCorners...), gl.STATIC_DRAW)
			call(c)
			c.wantError(want)
			c.wantCoverage(0, 0)
		}
	}
}
