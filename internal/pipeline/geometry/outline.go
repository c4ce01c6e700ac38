package geometry

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/shade"
)

// drawStyled draws the piece's triangles when some faces are outlined or dotted (OpenGL 1.5,
// section 3.5.4). They start at the draw's primitive number first.
func (w *worker) drawStyled(first int) {
	s := w.state
	w.kept = w.kept[:0]
	waiting := Filled // the style of the primitives in w.kept
	for i := range len(w.indices) / 3 {
		triangle, m := w.indices[3*i:3*i+3], w.mark(first+i)
		if m&restart != 0 && s.Lines.Stippled {
			w.drawKept(waiting)
			w.stipple = 0
		}
		var ring ring
		if !w.findRing(&ring, triangle, w.withoutHiddenEdges(m, triangle)) || s.Polygons.Cull[ring.face] {
			continue
		}
		if style := s.Polygons.Style[ring.face]; style != waiting {
			w.drawKept(waiting)
			waiting = style
		}
		w.keepRing(&ring, waiting, triangle[2])
	}
	w.drawKept(waiting)
}

// withoutHiddenEdges applies the edge flags of a triangle's vertices to its mark.
func (w *worker) withoutHiddenEdges(m mark, triangle []uint32) mark {
	for k := 0; k < 3 && m&flagged != 0; k++ {
		if w.input(EdgeFlag).at(w.sources[triangle[k]]).X == 0 {
			m &^= firstEdge << k
		}
	}
	return m
}

func (w *worker) drawKept(style Style) {
	switch {
	case len(w.kept) == 0:
	case style == Filled:
		w.drawTriangles(w.kept)
	case style == Outlined:
		w.drawLines(w.kept)
	default:
		w.drawPoints(w.kept)
	}
	w.kept = w.kept[:0]
}

// A ring is what clipping leaves of a triangle.
type ring struct {
	vertices [len(polygon{}.corners)]uint32
	outlined uint32 // bit k is for the edge that starts at vertex k
	count    int
	face     int
	widest   [3]batch.Window // the largest triangle of its fan, which gives the surest facing and slope
}

func (w *worker) findRing(r *ring, triangle []uint32, m mark) (visible bool) {
	planes, visible := w.planes(triangle)
	switch {
	case !visible:
		return false
	case planes == 0:
		r.count, r.outlined = copy(r.vertices[:], triangle), uint32(m&allEdges)
	default:
		p := w.clipPolygon(triangle, planes, m)
		first := w.newVertices(&p, triangle)
		for k, c := range p.corners[:p.count] {
			r.vertices[k] = first + uint32(k)
			r.outlined |= bit(c.outlined, 1<<k)
		}
		r.count = p.count
	}

	area, window := float32(0), w.out.Window
	for k := 2; k < r.count; k++ {
		t := [3]batch.Window{window[r.vertices[0]], window[r.vertices[k-1]], window[r.vertices[k]]}
		if a := batch.Area(t[0], t[1], t[2]); math.Abs(float64(a)) > math.Abs(float64(area)) {
			area, r.widest = a, t
		}
	}
	r.face = w.state.Polygons.face(area)
	return r.count >= 3
}

// keepRing adds a ring's primitives to w.kept.
func (w *worker) keepRing(r *ring, style Style, provoking uint32) {
	v := r.vertices[:r.count]
	if style == Filled {
		for k := 2; k < len(v); k++ {
			w.kept = append(w.kept, v[0], v[k-1], v[k])
		}
		return
	}

	// Lines and points keep their polygon's face, flat colour and offset, and may need vertices of
	// their own for that.
	var offset float32
	if p := &w.state.Polygons; p.Offset[style] {
		var slopeX, slopeY float32
		if r.widest != [3]batch.Window{} {
			slopeX, slopeY = batch.Slope(r.widest[0], r.widest[1], r.widest[2])
		}
		offset = (&batch.Style{OffsetFactor: p.OffsetFactor, OffsetUnits: p.OffsetUnits}).Offset(slopeX, slopeY)
	}
	flat := w.state.Shade.Model == shade.Flat && w.palette&uniform == 0
	if offset != 0 || flat || r.face == Back && w.out.Sided != 0 {
		for k := range v {
			colored := v[k]
			if flat {
				colored = provoking
			}
			v[k] = w.copyVertex(v[k], colored, r.face, offset)
		}
	}

	for step := range v {
		k := (step + len(v) - 1) % len(v) // a polygon's first edge is its first triangle's last
		switch {
		case r.outlined>>k&1 == 0:
		case style == Outlined:
			w.kept = append(w.kept, v[k], v[(k+1)%len(v)])
		case w.out.Window[v[k]].In(w.state.Viewport):
			w.kept = append(w.kept, v[k])
		}
	}
}

// copyVertex adds a vertex that is like one, but has the colours of another, as a face sees them.
func (w *worker) copyVertex(like, colored uint32, face int, offset float32) uint32 {
	number := len(w.out.Window)
	w.out.Window = lanes.Resize(w.out.Window, number+1)
	w.out.Window[number] = w.out.Window[like]
	w.out.Window[number].Depth += offset
	for v := range (w.shading.varyings & batch.OfVertices).All() {
		from, source := w.out.Front[v], like
		if face == Back && w.out.Sided.Has(v) {
			from = w.out.Back[v]
		}
		if batch.Colors.Has(v) {
			source = colored
		}
		w.out.Front[v] = lanes.Resize(w.out.Front[v], number+1)
		w.out.Front[v][number] = from[source]
		if w.out.Sided.Has(v) { // Depth clamping mixes both sides of any vertex.
			w.out.Back[v] = lanes.Resize(w.out.Back[v], number+1)
			w.out.Back[v][number] = from[source]
		}
	}
	return uint32(number)
}
