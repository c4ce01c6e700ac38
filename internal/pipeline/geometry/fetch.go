package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// fetch reads one attribute of the vertices in sources. Components that an array lacks are 0, and
// w is 1.
func (w *worker) fetch(a *Array, current vecmath.Vec4, sources []uint32, out *batch.Vec4s) {
	if a.Size == 0 {
		repeat(&current, out, len(sources))
		return
	}
	// The kernel reads four numbers whatever the size, so it must leave out the last vertex or two.
	// It also counts in 32 bits.
	reach := min(len(a.Data), 1<<31-1) - 4
	if reach >= 0 {
		gather(a.Data[:reach+4], a.Size, a.Stride, sources, out)
	}
	if int(w.highest)*a.Stride <= reach {
		return
	}
	for i, source := range sources {
		if at := int(source) * a.Stride; at > reach {
			value := [4]float32{3: 1}
			copy(value[:], a.Data[at:at+a.Size])
			out.Set(i, vecmath.V4(value))
		}
	}
}

func repeatKernel(value *vecmath.Vec4, out *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		out.Set(i, *value)
	}
}

func gatherKernel(data []float32, size, stride int, sources []uint32, out *batch.Vec4s) {
	last := uint32(len(data) - 4)
	for i := range lanes.Padded(len(sources)) {
		x, y, z, w := lanes.Four(data, int32(min(sources[i]*uint32(stride), last)))
		if size < 4 {
			w = 1
		}
		if size < 3 {
			z = 0
		}
		if size < 2 {
			y = 0
		}
		out.Set(i, vecmath.Vec4{X: x, Y: y, Z: z, W: w})
	}
}

// emit stores a varying of n vertices, from number first on, as the rasterizer reads it.
func emit(from *batch.Vec4s, to *[]vecmath.Vec4, first, n int) {
	*to = lanes.Resize(*to, first+n)
	scatter(from, (*to)[first:])
}

func scatterKernel(from *batch.Vec4s, to []vecmath.Vec4) {
	for i := range lanes.Padded(len(to)) {
		to[i] = from.At(i)
	}
}
