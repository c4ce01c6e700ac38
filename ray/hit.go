package ray

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/ray/internal/bvh"
)

// clearance is how far a new ray starts from its surface, as a share of the coordinates that placed
// the surface. It is thousands of times the rounding error of a float64, and a hundred-thousandth of
// the step between two float32s, at any scale and any offset.
const clearance = 0x1p-40

// A ray is the points origin + t·direction, for t between near and far, and what it was last found to meet.
type ray struct {
	origin, direction vec // the direction has length 1
	near, far         float64
	leaves            *primitive // the triangle that it starts from, if any, which it cannot hit
	toLamp            bool       // it runs against the light, and so meets the other side of each surface
	contact
}

// A contact is where a ray meets a primitive or a plane. If it meets nothing, both are nil.
type contact struct {
	distance  float64
	primitive *primitive
	plane     *plane
	weights   vec // of a triangle's corners
}

func (c *contact) found() bool { return c.primitive != nil || c.plane != nil }

// A searcher finds what rays meet, for one goroutine.
type searcher struct {
	*Tracer
	packet bvh.Packet
	shears [bvh.PacketSize]shear
}

// search finds the nearest contact of each of a packet of rays. With anyOpaque it settles for the
// first that it comes across which lets no light through.
func (s *searcher) search(anyOpaque bool, rays ...*ray) {
	for i, r := range rays {
		r.distance, r.primitive, r.plane = r.far, nil, nil
		for j := range s.planes {
			if d := s.planes[j].meet(r); d > r.near && d < r.distance {
				r.distance, r.plane = d, &s.planes[j]
			}
		}
		origin, direction := [3]float64{r.origin.X, r.origin.Y, r.origin.Z}, [3]float64{r.direction.X, r.direction.Y, r.direction.Z}
		s.packet.Add(i, &origin, &direction, r.distance)
		s.shears[i].aim(&origin, &direction)
	}
	s.packet.Walk(s.tree, func(i int, first, end uint32) float64 {
		r := rays[i]
		for j := first; j < end; j++ {
			p := &s.primitives[j]
			var d float64
			var weights vec
			switch {
			case p == r.leaves:
				continue
			case p.isSphere():
				d = s.spheres[p.corners[0]].meet(r)
			default:
				d, weights = s.shears[i].meet(&s.vertices[p.corners[0]], &s.vertices[p.corners[1]], &s.vertices[p.corners[2]])
			}
			if d > r.near && d < r.distance && !s.culled(p, r) {
				r.distance, r.primitive, r.plane, r.weights = d, p, nil, weights
				if anyOpaque && s.surfaces[p.surface].opaque {
					return -1
				}
			}
		}
		return r.distance
	})
}

// culled reports whether a primitive is a single-sided triangle that has its back to the viewer, or
// for a shadow ray to the lamp.
func (t *Tracer) culled(p *primitive, r *ray) bool {
	return t.surfaces[p.surface].singleSided && t.facesAlong(p, r.direction) != r.toLamp
}

func (t *Tracer) facesAlong(p *primitive, direction vec) bool {
	a := t.corner(p, 0)
	return t.corner(p, 1).Sub(a).Cross(t.corner(p, 2).Sub(a)).Dot(direction) > 0
}

func (t *Tracer) surfaceAt(c *contact) *surface {
	if c.plane != nil {
		return &t.surfaces[c.plane.surface]
	}
	return &t.surfaces[c.primitive.surface]
}

// A hit is a contact, with the shape of the surface worked out.
type hit struct {
	surface  *surface
	position vec
	front    vec     // the true normal, on the front side
	normal   vec     // the one to shade with
	behind   bool    // the ray came from behind
	margin   float64 // how far from the surface is surely off it

	// One of these three is set.
	sphere   *sphere
	plane    *plane
	triangle *primitive
	facet    facet

	// arriving is the share of each lamp that its shadow ray lets through.
	arriving [light.MaxLights]vecmath.Vec3
}

func (t *Tracer) describe(r *ray, h *hit) {
	c := &r.contact
	h.surface, h.sphere, h.plane, h.triangle = t.surfaceAt(c), nil, nil, nil
	switch {
	case c.plane != nil:
		c.plane.describe(h, r.at(c.distance))
	case c.primitive.isSphere():
		t.spheres[c.primitive.corners[0]].describe(h, r.at(c.distance))
	default:
		h.triangle = c.primitive
		t.describeTriangle(h, c.primitive, c.weights)
	}
	h.behind = r.direction.Dot(h.front) > 0
}

func (r *ray) at(t float64) vec { return r.origin.Add(r.direction.Scale(t)) }

// leave returns a ray from the hit, which starts just off the surface on the side that it heads for.
func (h *hit) leave(direction vec) ray {
	return ray{
		origin: h.position.Add(h.front.Along(direction).Scale(h.margin)), direction: direction,
		far: math.Inf(1), leaves: h.triangle,
	}
}

// normalAt returns the shading normal a small step along the surface.
func (h *hit) normalAt(step vec) vec {
	switch {
	case h.sphere != nil:
		return h.sphere.normal(h.sphere.undoPoint(h.position.Add(step)))
	case h.triangle != nil && h.facet.smooth:
		return h.facet.normals.apply(h.facet.weightsAt(step)).QuickUnit()
	}
	return h.normal
}

// texCoordAt returns the shape's own texture coordinates, a small step along the surface.
func (h *hit) texCoordAt(step vec, set int) vec {
	switch {
	case h.sphere != nil:
		return h.sphere.texCoord(h.position.Add(step))
	case h.plane != nil:
		return h.plane.texCoord(h.position.Add(step))
	}
	return h.facet.texCoord(h.surface.attributes, set, h.facet.weightsAt(step))
}
