package geometry

import (
	"sync/atomic"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
)

// The triangles of a scanned model take their vertices from all over the arrays. To shade all of those first,
// in order, spares each piece listing its own, and shading again the ones that other pieces use too.

// shadedVertices holds all the vertices of a draw. No worker changes them.
type shadedVertices struct {
	batch.Vertices
	palette palette
}

// A preshader makes them.
type preshader struct {
	store  batch.Vertices
	used   int // vertices of the store
	shaded slab[shadedVertices]

	draw    *draw
	parts   []shadedPart
	clipped atomic.Bool // The clipper would have to add vertices.
	job     func(worker, number int, b *raster.Binner)
}

// A shadedPart is what a job has found out about its vertices.
type shadedPart struct {
	palette palette
	color   vecmath.Vec4 // if they have only one
}

const (
	maxPreshaded = 1 << 18 // vertices at a time, which bounds the memory
	partSize     = 4 * batch.Size
)

// scattered reports whether a draw is of that kind, and needs no stage that adds vertices.
func (d *draw) scattered() bool {
	const sample = 1 << 11 // triangles
	if s := d.state; d.primitives < 4*sample || d.mode != TriangleList || d.elements == nil || d.vertices == 0 ||
		d.vertices > d.primitives || s.unfilled || s.firstLeads || s.DepthClamp || s.Viewport.Empty() {
		return false
	}
	low, high := indexRange(d.elements[3*(d.primitives/2):][:3*sample])
	return high-low > 2*sample
}

// preshade shades the vertices of those draws that it suits. No job may be running.
func (q *Queue) preshade(draws []draw) {
	p := &q.preshader
	p.shaded.reset()
	p.used = 0
	for i := range draws {
		if d := &draws[i]; p.used+d.vertices <= maxPreshaded && d.scattered() {
			p.begin(d)
			q.rasterizer.Draw(batch.Jobs{Count: len(p.parts), Wave: len(p.parts)}, p.job)
			p.end()
		}
	}
}

func (p *preshader) begin(d *draw) {
	p.draw, p.parts, d.shaded = d, lanes.Resize(p.parts, (d.vertices+partSize-1)/partSize), p.shaded.new()
	p.clipped.Store(false)
	from, to, out := p.used, p.used+d.vertices, d.shaded
	take := func(store *[]vecmath.Vec4) []vecmath.Vec4 {
		*store = lanes.Resize(*store, to)
		return (*store)[from:]
	}
	p.used, p.store.Window = to, lanes.Resize(p.store.Window, to)
	out.Window, out.Sided = p.store.Window[from:], d.sided()
	for v := range (d.shading.varyings & batch.OfVertices).All() {
		if out.Front[v] = take(&p.store.Front[v]); out.Sided.Has(v) {
			out.Back[v] = take(&p.store.Back[v])
		}
	}
}

// shadePart is the job.
func (q *Queue) shadePart(number, part int, _ *raster.Binner) {
	w, p := q.worker(number), &q.preshader
	if p.clipped.Load() {
		return
	}
	first, out := part*partSize, p.draw.shaded
	n := min(partSize, p.draw.vertices-first)
	w.draw = p.draw
	w.prepareMatrices()
	w.takeInOrder(first, n)
	if w.shadeVertices(); w.clipping.outside > 0 {
		p.clipped.Store(true)
	}
	copy(out.Window[first:], w.out.Window)
	for v := range (w.shading.varyings & batch.OfVertices).All() {
		if copy(out.Front[v][first:], w.out.Front[v][:n]); out.Sided.Has(v) {
			copy(out.Back[v][first:], w.out.Back[v][:n])
		}
	}
	if p.parts[part].palette = w.palette; w.palette&uniform != 0 {
		p.parts[part].color = w.out.Front[batch.Color][0]
	}
	w.draw = nil
}

func (p *preshader) end() {
	all, some := uniform|opaque|white, palette(0)
	for _, part := range p.parts {
		if all, some = all&part.palette, some|part.palette; part.color != p.parts[0].color {
			all &^= uniform | white
		}
	}
	if p.draw.shaded.palette = all | some&homogeneous; p.clipped.Load() {
		p.draw.shaded = nil
	}
	p.draw = nil
}

// drawShaded is run for a draw whose vertices have been shaded.
func (w *worker) drawShaded(b *raster.Binner, d *draw, from, to int) {
	indices := d.elements[3*from : 3*to]
	if d.base != 0 {
		w.indices = lanes.Resize(w.indices[:0], len(indices))
		copy(w.indices, indices)
		subtract(w.indices, int(d.base))
		indices = w.indices
	}
	b.Triangles(w.pass(d.shading, 3, d.shaded.palette), &d.state.styles[3], &d.shaded.Vertices, indices)
}
