package ray

import (
	"fmt"
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

// A sphere is the transform that takes the unit sphere to it, so it may be an ellipsoid.
type sphere struct{ affine }

func (s Sphere) addTo(b *builder, o *placed) error {
	if !finite(s.Center[:]...) || !finite(s.Radius) || s.Radius <= 0 {
		return fmt.Errorf("the sphere has centre %v and radius %v, but both must be finite, and the radius positive", s.Center, s.Radius)
	}
	surface, err := b.addSurface(o, nil, nil)
	if err != nil {
		return err
	}
	centre, m := o.transform.point(widen(s.Center)), o.transform.linear.scale(float64(s.Radius))
	reach := vec{vec{m.x.x, m.y.x, m.z.x}.length(), vec{m.x.y, m.y.y, m.z.y}.length(), vec{m.x.z, m.y.z, m.z.z}.length()}
	low, high := centre.sub(reach), centre.add(reach)
	b.addPrimitive(primitive{[3]uint32{uint32(len(b.spheres)), noVertex, noVertex}, surface}, bvh.Box{low.x, low.y, low.z, high.x, high.y, high.z})
	b.spheres = append(b.spheres, sphere{affine{linear: m, shift: centre, normals: o.transform.normals.scale(1 / float64(s.Radius))}})
	return nil
}

// meet returns how far along r it first meets the sphere after r.near, or −1.
func (s *sphere) meet(r *ray) float64 {
	origin, direction := s.undoPoint(r.origin), s.undoDirection(r.direction)
	// Going by the point of closest approach keeps the precision that the usual quadratic
	// formula loses on a small sphere far away.
	square := direction.dot(direction)
	middle := -origin.dot(direction) / square
	closest := origin.add(direction.scale(middle))
	inside := 1 - closest.dot(closest)
	if inside < 0 {
		return -1
	}
	half := math.Sqrt(inside / square)
	if middle-half > r.near {
		return middle - half
	}
	return middle + half
}

func (s *sphere) describe(h *hit, near vec) {
	onUnit := s.undoPoint(near).unit()
	h.position, h.front = s.point(onUnit), s.normal(onUnit)
	h.normal, h.sphere = h.front, s
	h.margin = float64(clearance * (s.shift.size() + s.linear.x.size() + s.linear.y.size() + s.linear.z.size()))
}

func (s *sphere) texCoord(position vec) vec {
	p := s.undoPoint(position)
	return vec{0.5 + vecmath.Atan2(p.x, p.z)/360, 0.5 + vecmath.Atan2(p.y, vec{p.x, 0, p.z}.length())/180, 0}
}

type plane struct {
	point, normal vec
	s, t          vec // the gradients of the texture coordinates
	surface       uint32
}

func (p Plane) addTo(b *builder, o *placed) error {
	if !finite(p.Point[:]...) || !finite(p.Normal[:]...) || p.Normal == [3]float32{} {
		return fmt.Errorf("the plane has point %v and normal %v, but both must be finite, and the normal not zero", p.Point, p.Normal)
	}
	surface, err := b.addSurface(o, nil, nil)
	if err != nil {
		return err
	}
	normal, up := widen(p.Normal).unit(), vec{y: 1}
	if normal.x == 0 && normal.z == 0 {
		up = vec{z: -1}
	}
	right := up.cross(normal).unit()
	b.planes = append(b.planes, plane{
		point: o.transform.point(widen(p.Point)), normal: o.transform.normal(normal), surface: surface,
		s: o.transform.normals.apply(right), t: o.transform.normals.apply(normal.cross(right)),
	})
	return nil
}

// meet returns how far along r it meets the plane. That is infinite or NaN if they are parallel.
func (p *plane) meet(r *ray) float64 {
	return p.point.sub(r.origin).dot(p.normal) / r.direction.dot(p.normal)
}

func (p *plane) describe(h *hit, near vec) {
	h.position = near.sub(p.normal.scale(near.sub(p.point).dot(p.normal)))
	h.front, h.normal, h.plane = p.normal, p.normal, p
	h.margin = float64(clearance * (near.size() + p.point.size()))
}

func (p *plane) texCoord(position vec) vec {
	offset := position.sub(p.point)
	return vec{offset.dot(p.s), offset.dot(p.t), 0}
}
