package geometry

import (
	"math/bits"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/shade"
)

// Clipping is done in homogeneous coordinates, before the division by w, where every attribute is
// still linear. It is rare, so it is plain scalar code. It uses float64, because a vertex far
// outside may be millions of times further off than the part that is left is wide.

// A corner is a point of a primitive that is being clipped.
type corner struct {
	position  [4]float64
	distances [MaxClipPlanes]float64
	weights   [3]float64 // of the primitive's vertices
	outlined  bool       // the edge from here to the next corner is part of the outline
}

// A polygon gains at most one corner from each plane. Rounding could add more, which are dropped.
type polygon struct {
	corners [3 + 6 + MaxClipPlanes + 1]corner
	count   int
}

func (p *polygon) add(c corner) {
	if p.count < len(p.corners) {
		p.corners[p.count] = c
		p.count++
	}
}

// corner returns vertex number k of a primitive.
func (w *worker) corner(primitive []uint32, k int) (c corner) {
	i, from := primitive[k], &w.clipping
	c.position = [4]float64{float64(from.x[i]), float64(from.y[i]), float64(from.z[i]), float64(from.w[i])}
	for p := range w.state.ClipPlaneCount {
		c.distances[p] = float64(from.distances[p][i])
	}
	c.weights[k] = 1
	return c
}

// distance is negative outside the plane that an outcode bit stands for.
func (v *view) distance(c *corner, plane uint32) float64 {
	x, y, z, w := c.position[0], c.position[1], c.position[2], c.position[3]
	if v.clamped {
		z = 0
	}
	switch plane {
	case nearPlane:
		return w + z
	case farPlane:
		return w - z
	case leftPlane:
		return x - float64(float64(v.left)*w)
	case rightPlane:
		return float64(float64(v.right)*w) - x
	case bottomPlane:
		return y - float64(float64(v.bottom)*w)
	case topPlane:
		return float64(float64(v.top)*w) - y
	}
	return c.distances[bits.TrailingZeros32(plane/userPlane)]
}

// cut returns where an edge crosses a plane. It always measures from the inside, so two triangles
// that share the edge get the same point.
func cut(inside, outside *corner, dIn, dOut float64) corner {
	c, t := *inside, dIn/(dIn-dOut)
	lerp := func(from, to []float64) {
		for i := range from {
			from[i] += float64(t * (to[i] - from[i]))
		}
	}
	lerp(c.position[:], outside.position[:])
	lerp(c.distances[:], outside.distances[:])
	lerp(c.weights[:], outside.weights[:])
	return c
}

// planes returns the planes that a primitive crosses, and false if none of it can be seen.
func (w *worker) planes(primitive []uint32) (crossed uint32, visible bool) {
	all := ^uint32(0)
	for _, i := range primitive {
		crossed, all = crossed|w.clipping.codes[i], all&w.clipping.codes[i]
	}
	return crossed, all == 0 && crossed&notFinite == 0
}

// clipPolygon cuts a triangle by each plane in turn, after Sutherland and Hodgman.
func (w *worker) clipPolygon(triangle []uint32, planes uint32, edges mark) (p polygon) {
	for k := range triangle {
		c := w.corner(triangle, k)
		c.outlined = edges>>k&1 != 0
		p.add(c)
	}
	for view := w.view; planes != 0; planes &= planes - 1 {
		var kept polygon
		for i := range p.count {
			a, b := &p.corners[i], &p.corners[(i+1)%p.count]
			da, db := view.distance(a, planes&-planes), view.distance(b, planes&-planes)
			if da >= 0 {
				kept.add(*a)
			}
			if da >= 0 && db < 0 {
				leaving := cut(a, b, da, db)
				// An edge along a plane is outlined (OpenGL 1.5, section 2.12). As in Mesa, that is not so
				// at the sides, where it would frame the viewport.
				leaving.outlined = planes&-planes&(leftPlane|rightPlane|bottomPlane|topPlane) == 0
				kept.add(leaving)
			} else if da < 0 && db >= 0 {
				entering := cut(b, a, db, da)
				entering.outlined = a.outlined
				kept.add(entering)
			}
		}
		p = kept
	}
	for _, c := range p.corners[:p.count] {
		if !(float32(c.position[3]) > 0) {
			return polygon{} // it passes through the eye, and is seen edge on
		}
	}
	return p
}

// newVertex adds a corner of a primitive to w.out, and returns its number.
func (w *worker) newVertex(c *corner, primitive []uint32) uint32 {
	clip := vecmath.Vec4{X: float32(c.position[0]), Y: float32(c.position[1]), Z: float32(c.position[2]), W: float32(c.position[3])}
	return w.mixVertex(w.view.window(clip), &c.weights, primitive)
}

// mixVertex adds a vertex whose varyings are a weighted sum of a primitive's, and returns its number.
func (w *worker) mixVertex(at batch.Window, weights *[3]float64, primitive []uint32) uint32 {
	number := len(w.out.Window)
	w.out.Window = lanes.Resize(w.out.Window, number+1)
	w.out.Window[number] = at

	mix := func(values *[]vecmath.Vec4, flat bool) {
		// Summing differences from the provoking vertex keeps a constant exact.
		last := len(primitive) - 1
		base := (*values)[primitive[last]].Array()
		var sum [4]float64
		for k := 0; k < last && !flat; k++ {
			for i, x := range (*values)[primitive[k]].Array() {
				sum[i] += float64(weights[k] * (float64(x) - float64(base[i])))
			}
		}
		for i := range base {
			base[i] = float32(float64(base[i]) + sum[i])
		}
		*values = lanes.Resize(*values, number+1)
		(*values)[number] = vecmath.V4(base)
	}
	for v := range (w.shading.varyings & batch.OfVertices).All() {
		flat := w.state.Shade.Model == shade.Flat && batch.Colors.Has(v)
		mix(&w.out.Front[v], flat)
		if w.out.Sided.Has(v) {
			mix(&w.out.Back[v], flat)
		}
	}
	return uint32(number)
}

// clipTriangles returns the indices of what is left of some triangles, in the same order.
func (w *worker) clipTriangles(indices []uint32) []uint32 {
	if w.clipping.outside == 0 {
		return indices
	}
	w.kept = w.kept[:0]
	for codes := w.clipping.codes; len(indices) >= 3; {
		whole := 0
		for whole+2 < len(indices) && codes[indices[whole]]|codes[indices[whole+1]]|codes[indices[whole+2]] == 0 {
			whole += 3
		}
		w.kept, indices = append(w.kept, indices[:whole]...), indices[whole:]
		for len(indices) >= 3 && codes[indices[0]]&codes[indices[1]]&codes[indices[2]] != 0 {
			indices = indices[3:] // All three corners are outside one plane.
		}
		if len(indices) < 3 {
			break
		}
		if planes, visible := w.planes(indices[:3]); planes != 0 {
			if visible {
				p := w.clipPolygon(indices[:3], planes, 0)
				w.kept = appendFan(w.kept, w.newVertices(&p, indices[:3]), p.count)
			}
			indices = indices[3:]
		}
	}
	return w.kept
}

// newVertices adds a polygon's corners to w.out, and returns the number of the first.
func (w *worker) newVertices(p *polygon, triangle []uint32) uint32 {
	first := uint32(len(w.out.Window))
	for i := range p.count {
		w.newVertex(&p.corners[i], triangle)
	}
	return first
}

func appendFan(indices []uint32, first uint32, corners int) []uint32 {
	for i := uint32(2); int(i) < corners; i++ {
		indices = append(indices, first, first+i-1, first+i)
	}
	return indices
}

// clipLines returns the indices of what is left of some lines.
func (w *worker) clipLines(indices []uint32) []uint32 {
	if w.clipping.outside == 0 {
		return indices
	}
	w.kept = w.kept[:0]
	for view := w.view; len(indices) >= 2; indices = indices[2:] {
		line := indices[:2]
		planes, visible := w.planes(line)
		if planes == 0 {
			w.kept = append(w.kept, line[0], line[1])
		}
		if planes == 0 || !visible {
			continue
		}
		a, b := w.corner(line, 0), w.corner(line, 1)
		for ; planes != 0 && visible; planes &= planes - 1 {
			switch da, db := view.distance(&a, planes&-planes), view.distance(&b, planes&-planes); {
			case da >= 0 && db < 0:
				b = cut(&a, &b, da, db)
			case da < 0 && db >= 0:
				a = cut(&b, &a, db, da)
			default:
				visible = da >= 0 && db >= 0
			}
		}
		if visible && float32(a.position[3]) > 0 && float32(b.position[3]) > 0 {
			w.kept = append(w.kept, w.newVertex(&a, line), w.newVertex(&b, line))
		}
	}
	return w.kept
}

// clipPoints returns the points whose centres are inside the view volume.
func (w *worker) clipPoints(indices []uint32) []uint32 {
	if w.clipping.outside == 0 {
		return indices
	}
	w.kept = w.kept[:0]
	for _, i := range indices {
		if w.clipping.codes[i] == 0 {
			w.kept = append(w.kept, i)
		}
	}
	return w.kept
}
