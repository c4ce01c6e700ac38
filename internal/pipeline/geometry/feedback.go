package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/shade"
)

// A Feedback takes the rasterizer's place (OpenGL 1.5, sections 5.2 and 5.3). It is given each point,
// line and triangle that clipping and culling leave, in order, on the goroutine that owns the queue.
type Feedback struct {
	Varyings batch.Set // those that it reads
	// Take may not keep the vertices. A line that starts its stipple pattern afresh has restart set.
	Take func(vertices []Result, restart bool)
}

// reads returns the attributes that its varyings, other than the colour, may come from.
func (f *Feedback) reads() Attributes {
	units := Attributes(f.Varyings & batch.TexCoords >> batch.TexCoord)
	return units<<TexCoord | Attributes(bit(units != 0, 1<<Normal)|bit(f.Varyings.Has(batch.Specular), 1<<SecondaryColor))
}

// varyingsUnder returns those to compute. Lighting that keeps no highlight apart leaves Specular 0.
func (f *Feedback) varyingsUnder(s *shading) batch.Set {
	if s.lighting != nil && !s.lighting.Model().SeparateSpecular {
		return f.Varyings&^(1<<batch.Specular) | 1<<batch.Color
	}
	return f.Varyings | 1<<batch.Color
}

// A Result is a vertex as the rasterizer would have got it.
type Result struct {
	Window   vecmath.Vec4 // x and y in pixels, the depth from 0 to 1, and w of the clip coordinates
	Varyings [batch.Varyings]vecmath.Vec4
}

// FeedTo changes s so that draws go to f.
func (s *State) FeedTo(f *Feedback) {
	s.Feedback, s.Shadows = f, nil
	s.Lines.Stippled = true // so that the lines that restart are marked
	if s.Shade.Model == shade.Phong {
		s.Shade.Model = shade.Gouraud
	}
	s.Shade.Maps = shade.Maps{}
}

// feedBack takes the queued draws through the pipeline on one worker, which keeps their order.
func (q *Queue) feedBack() {
	w := q.worker(0)
	for i := range q.draws {
		w.run(nil, &q.draws[i], 0, q.draws[i].primitives)
	}
}

func (w *worker) feed(corners int, indices []uint32) {
	f, polygons := w.state.Feedback, &w.state.Polygons
	if w.results == nil {
		w.results = new([3]Result)
	}
	for ; len(indices) >= corners; indices = indices[corners:] {
		face := Front
		if window := w.out.Window; corners == 3 {
			face = polygons.face(batch.Area(window[indices[0]], window[indices[1]], window[indices[2]]))
			if polygons.Cull[face] {
				continue
			}
		}
		for k := range corners {
			w.result(&w.results[k], indices[k], indices[corners-1], face)
		}
		f.Take(w.results[:corners], w.stipple == 0)
		w.stipple = 1
	}
}

func (w *worker) result(r *Result, vertex, provoking uint32, face int) {
	at := w.out.Window[vertex]
	if w.state.DepthClamp {
		ends := w.depthRange(0)
		at.Depth = vecmath.Clamp(at.Depth, ends.low, ends.high)
	}
	r.Varyings[batch.Specular] = vecmath.Vec4{}
	r.Window = vecmath.Vec4{
		X: float32(at.X) / batch.Subpixels, Y: float32(at.Y) / batch.Subpixels,
		Z: vecmath.Saturate(at.Depth / batch.MaxDepth), W: 1 / at.InverseW,
	}
	for v := range w.shading.varyings.All() {
		from, source := w.out.Front[v], vertex
		if face == Back && w.out.Sided.Has(v) {
			from = w.out.Back[v]
		}
		if w.state.Shade.Model == shade.Flat && batch.Colors.Has(v) {
			source = provoking
		}
		r.Varyings[v] = from[source]
	}
}
