package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// An input is where a draw finds one attribute: in an array or, if that has the Size 0, in a value
// that all its vertices share.
type input struct {
	Array
	value vecmath.Vec4
}

// input returns that of an attribute which the draw's state reads.
func (d *draw) input(a Attribute) *input { return &d.inputs[d.state.reads.place(a)] }

// readVectors makes a draw read vertices where they are. Each has a vector for each attribute in
// stored.
func (d *draw) readVectors(vectors []vecmath.Vec4, stored Attributes) {
	data, stride := bytesOf(vectors), 16*stored.Count()
	for a := range (d.state.reads & stored).All() {
		d.input(a).Array = Array{Data: data[16*stored.place(a):], Stride: stride, Size: 4}
	}
}

func (in *input) at(vertex uint32) vecmath.Vec4 {
	if in.Size == 0 {
		return in.value
	}
	return in.At(int(vertex))
}

// fetch reads one attribute of the vertices in sources.
func (w *worker) fetch(a Attribute, sources []uint32, out *batch.Vec4s) {
	in := w.input(a)
	if in.Size == 0 {
		repeat(&in.value, out, len(sources))
		return
	}
	from, to := w.gather(&in.Array, sources, out)
	if next := (int(sources[0]) + batch.Size) * in.Stride; w.inOrder && len(sources) > batch.Size/2 && next < len(in.Data) {
		prefetch(in.Data[next:min(next+batch.Size*min(in.Stride, 32), len(in.Data))])
	}
	if from == 0 && int(w.highest)*in.Stride <= to {
		return
	}
	for i, source := range sources {
		if at := int(source) * in.Stride; at < from || at > to {
			out.Set(i, in.At(int(source)))
		}
	}
}

// gather fetches the vertices that a kernel can read: those that start from one byte to another. The
// kernels read four whole words whatever the size, which leaves out an array's last vertex or two.
// They also count in 32 bits.
func (w *worker) gather(a *Array, sources []uint32, out *batch.Vec4s) (from, to int) {
	from = unaligned(a.Data)
	length := (min(len(a.Data), 1<<31-1) - from) &^ 3
	switch {
	case length < 16:
		return 0, -1
	case a.alignedFloats():
		gatherFloats(wordsOf[float32](a.Data[:length]), int(a.Size), a.Stride/4, sources, out)
	case a.Type.Bytes() <= 2:
		w.conversion = a.conversion()
		gatherIntegers(wordsOf[uint32](a.Data[from:from+length]), &w.conversion, int(a.Size), a.Type.Bytes(), a.Stride, from, sources, out)
	default:
		return 0, -1
	}
	return from, from + length - 16
}

// prefetchKernel starts bytes on their way to the cache. The processor does not, between batches.
func prefetchKernel(bytes []byte) {
	for line := range len(bytes) >> 6 {
		lanes.Prefetch(&bytes[line<<6])
	}
}

func repeatKernel(value *vecmath.Vec4, out *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		out.Set(i, *value)
	}
}

func gatherFloatsKernel(data []float32, size, stride int, sources []uint32, out *batch.Vec4s) {
	last := uint32(len(data) - 4)
	for i := range lanes.Padded(len(sources)) {
		x, y, z, w := lanes.Four(data, int32(min(sources[i]*uint32(stride), last)))
		out.Set(i, complete(x, y, z, w, size))
	}
}

// gatherIntegersKernel reads integers of one or two bytes, at any alignment. The array starts
// skipped bytes before words.
func gatherIntegersKernel(words []uint32, c *conversion, size, bytes, stride, skipped int, sources []uint32, out *batch.Vec4s) {
	last := uint32(len(words) - 4)
	for i := range lanes.Padded(len(sources)) {
		at := sources[i]*uint32(stride) - uint32(skipped)
		first, second, third, _ := lanes.Four(words, int32(min(at>>2, last)))
		shift := at & 3 << 3
		low, high := first>>shift|second<<1<<(31-shift), second>>shift|third<<1<<(31-shift)
		x, y, z, w := low, low>>16, high, high>>16
		if bytes == 1 {
			y, z, w = low>>8, low>>16, low>>24
		}
		out.Set(i, complete(c.apply(x), c.apply(y), c.apply(z), c.apply(w), size))
	}
}

// complete replaces the components past the first size by those of (0, 0, 0, 1).
func complete(x, y, z, w float32, size int) vecmath.Vec4 {
	if size < 4 {
		w = 1
	}
	if size < 3 {
		z = 0
	}
	if size < 2 {
		y = 0
	}
	return vecmath.Vec4{X: x, Y: y, Z: z, W: w}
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
