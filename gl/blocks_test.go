package gl_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/gl"
)

// Long blocks are stored, cut and merged differently from short ones, and arrays never are.
func TestBlocksOfAnyLengthDrawWhatArraysDo(t *testing.T) {
	for mode := gl.Enum(gl.POINTS); mode <= gl.POLYGON; mode++ {
		t.Run(fmt.Sprint(int(mode)), func(t *testing.T) {
			r := rand.New(rand.NewPCG(uint64(mode), 0))
			blocks, arrays := newCanvas(t), newCanvas(t)
			for _, c := range []canvas{blocks, arrays} {
				c.Enable(gl.STENCIL_TEST)
				c.StencilOp(gl.KEEP, gl.KEEP, gl.INCR_WRAP)
				c.EnableClientState(gl.VERTEX_ARRAY)
				c.EnableClientState(gl.COLOR_ARRAY)
			}
			for _, n := range []int{5, 600, 7, 50_000, 4} {
				data := make([]float32, 0, 5*n)
				blocks.Begin(mode)
				for range n {
					v := [5]float32{4 * r.Float32(), 4 * r.Float32(), r.Float32(), r.Float32(), r.Float32()}
					blocks.Color3f(v[2], v[3], v[4])
					blocks.Vertex2f(v[0], v[1])
					data = append(data, v[:]...)
				}
				blocks.End()
				arrays.VertexPointer(2, 5, data)
				arrays.ColorPointer(3, 5, data[2:])
				arrays.DrawArrays(mode, 0, n)
			}
			var counts [2][4 * 4]byte
			blocks.ReadPixels(0, 0, 4, 4, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, counts[0][:])
			arrays.ReadPixels(0, 0, 4, 4, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, counts[1][:])
			if !blocks.samePicture(arrays) || counts[0] != counts[1] || blocks.coverage() < 16 {
				t.Errorf("the pictures differ, or are empty; the pixels were drawn %v and %v times, modulo 256", counts[0], counts[1])
			}
		})
	}
}
