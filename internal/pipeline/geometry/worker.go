package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/raster"
)

// A worker takes a piece of a draw from vertex arrays to the rasterizer.
type worker struct {
	points batch.Points
	object batch.Vec4s // positions as they were given

	target *raster.Framebuffer
	passes slab[pass]

	// The piece in hand.
	*draw
	binner  *raster.Binner
	sources []uint32          // the numbers, in the arrays, of the vertices that it uses
	inOrder bool              // they count up
	highest uint32            // of those
	indices []uint32          // its primitives, as indices into sources and into out
	cache   [cacheSize]uint16 // by a source's low bits: where it was last listed

	conversion conversion // of the array in hand

	matrices matrices
	view     *view
	out      batch.Vertices
	clipping clipping
	palette  palette
	stipple  int // how far the pattern has run, in batch.StippleSteps of a pixel
	kept     []uint32
	clamped  []uint32
	places   []uint32   // see offscreen.go
	results  *[3]Result // for a Feedback
}

// pieceSize returns the most primitives that a worker handles at once. A large piece shares more of
// its vertices, but if they come in order a small one loses nothing, and stays in the cache.
func (d *draw) pieceSize() int {
	if d.elements == nil && d.mode != TriangleFan && d.mode != Polygon {
		return batch.Size - 2 // so that a strip's vertices make one batch
	}
	return 1 << 14 // so that a place in sources fits in 16 bits
}

// run handles primitives from to to−1 of a draw.
func (w *worker) run(b *raster.Binner, d *draw, from, to int) {
	if d.pixels != nil {
		w.drawRectangles(b, d, from, to)
		return
	}
	if d.shaded != nil {
		w.drawShaded(b, d, from, to)
		return
	}
	if d.state.Viewport.Empty() || d.state.PolygonsOnly && d.mode.corners() < 3 {
		return
	}
	w.binner, w.draw = b, d
	w.prepareMatrices()
	for size := d.pieceSize(); from < to; from += size {
		w.assemble(from, min(to-from, size))
		if w.dropOffscreen(); len(w.indices) == 0 {
			continue
		}
		w.shadeVertices()
		if d.state.firstLeads && d.mode != PointList {
			w.provokeFirst(from)
		}
		switch corners := d.mode.corners(); {
		case corners == 1:
			w.drawPoints(w.clipPoints(w.indices))
		case corners == 2:
			w.drawLineList(from)
		case d.state.unfilled && w.plainWireframe():
			w.drawWireframe(from)
		case d.state.unfilled:
			w.drawStyled(from)
		default:
			w.drawTriangles(w.clipTriangles(w.indices))
		}
	}
	w.draw = nil
}

// assemble finds the vertices of count primitives, so that each is transformed only once.
func (w *worker) assemble(from, count int) {
	corners := w.mode.corners()
	w.indices = lanes.Resize(w.indices[:0], count*corners)
	if w.elements != nil && w.mode == w.mode.list() {
		copy(w.indices, w.elements[from*corners:])
	} else {
		w.mode.assemble(w.indices, 0, w.count, from)
		if w.elements != nil {
			for i, position := range w.indices {
				w.indices[i] = w.elements[position]
			}
		}
	}

	low, used := w.base, w.vertices
	if used == 0 || count < w.primitives {
		var high uint32
		low, high = indexRange(w.indices)
		used = int(high-low) + 1
	}
	if corners == 3 && w.elements != nil && used > count+count/2+64 && w.vertices < w.count/2 || used > len(w.indices)+64 {
		w.highest, w.inOrder = low-w.base+uint32(used-1), false
		w.renumber()
		return
	}
	w.takeInOrder(int(low-w.base), used)
	if low != 0 {
		subtract(w.indices, int(low))
	}
}

// takeInOrder makes the sources n vertices from first on.
func (w *worker) takeInOrder(first, n int) {
	w.sources, w.highest, w.inOrder = lanes.Resize(w.sources[:0], n), uint32(first+n-1), true
	countFrom(w.sources, first)
}

func countFromKernel(numbers []uint32, first int) {
	for i := range lanes.Padded(len(numbers)) {
		numbers[i] = uint32(first + i)
	}
}

func subtractKernel(numbers []uint32, amount int) {
	for i := range lanes.Padded(len(numbers)) {
		numbers[i] -= uint32(amount)
	}
}

const cacheSize = 1 << 13

// renumber lists the vertices of a piece whose indices are scattered over the arrays. Like a
// graphics card's vertex cache, it may forget one and list it twice.
func (w *worker) renumber() {
	indices, base, places := w.indices, w.base, &w.cache
	sources, used := lanes.Resize(w.sources[:0], len(indices)+1), uint32(0)
	clear(places[:])
	for i, index := range indices {
		source := index - base
		sources[used] = source
		place := uint32(places[source%cacheSize])
		if sources[place] != source {
			place = used
		}
		places[source%cacheSize], indices[i] = uint16(place), place
		used = max(used, place+1)
	}
	w.sources = sources[:used]
}

func (w *worker) drawPoints(indices []uint32) {
	if w.state.Feedback != nil {
		w.feed(1, indices)
		return
	}
	if w.state.DepthClamp {
		indices = w.clampPoints(indices)
	}
	if w.state.Points.Derived {
		w.sizePoints()
	}
	w.binner.Points(w.pass(w.shading, 1, w.palette), &w.state.styles[1], &w.out, indices)
}

func (w *worker) drawLines(indices []uint32) {
	if w.state.Feedback != nil {
		w.feed(2, indices)
		return
	}
	if w.state.DepthClamp {
		indices = w.clampLines(indices)
	}
	pass, style := w.pass(w.shading, 2, w.palette), &w.state.styles[2]
	if !w.state.Lines.Stippled {
		w.binner.Lines(pass, style, &w.out, indices, 0)
		return
	}
	// The counter is kept small by dropping whole patterns. One stays, for the pixels that a smooth
	// line has before its start.
	period := 16 * w.state.Lines.Factor * batch.StippleSteps
	for ; len(indices) >= 2; indices = indices[2:] {
		if w.stipple = w.binner.Lines(pass, style, &w.out, indices[:2], w.stipple); w.stipple > period {
			w.stipple = period + w.stipple%period
		}
	}
}

func (w *worker) drawTriangles(indices []uint32) {
	if w.state.Feedback != nil {
		w.feed(3, indices)
		return
	}
	if w.state.DepthClamp {
		indices = w.clampTriangles(indices)
	}
	w.binner.Triangles(w.pass(w.shading, 3, w.palette), &w.state.styles[3], &w.out, indices)
}

// drawLineList draws the piece's lines, which start at the draw's primitive number first.
func (w *worker) drawLineList(first int) {
	if !w.state.Lines.Stippled {
		w.drawLines(w.clipLines(w.indices))
		return
	}
	for i := range len(w.indices) / 2 {
		if w.mark(first+i)&restart != 0 {
			w.stipple = 0
		}
		w.drawLines(w.clipLines(w.indices[2*i : 2*i+2]))
	}
}

func (d *draw) mark(primitive int) mark {
	if d.marks != nil {
		return d.marks[primitive]
	}
	return d.mode.mark(primitive, d.primitives)
}
