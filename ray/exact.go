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
	centre, m := o.transform.point(vecmath.Widen(s.Center)), o.transform.linear.scale(float64(s.Radius))
	reach := vec{X: vec{X: m.x.X, Y: m.y.X, Z: m.z.X}.Length(), Y: vec{X: m.x.Y, Y: m.y.Y, Z: m.z.Y}.Length(), Z: vec{X: m.x.Z, Y: m.y.Z, Z: m.z.Z}.Length()}
	low, high := centre.Sub(reach), centre.Add(reach)
	b.addPrimitive(primitive{[3]uint32{uint32(len(b.spheres)), noVertex, noVertex}, surface}, bvh.Box{low.X, low.Y, low.Z, high.X, high.Y, high.Z})
	b.spheres = append(b.spheres, sphere{affine{linear: m, shift: centre, normals: o.transform.normals.scale(1 / float64(s.Radius))}})
	return nil
}

// meet returns how far along r it first meets the sphere after r.near, or −1.
func (s *sphere) meet(r *ray) float64 {
	origin, direction := s.undoPoint(r.origin), s.undoDirection(r.direction)
	// Going by the point of closest approach keeps the precision that the usual quadratic
	// formula loses on a small sphere far away.
	square := direction.Dot(direction)
	middle := -origin.Dot(direction) / square
	closest := origin.Add(direction.Scale(middle))
	inside := 1 - closest.Dot(closest)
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
	onUnit := s.undoPoint(near).QuickUnit()
	h.position, h.front = s.point(onUnit), s.normal(onUnit)
	h.normal, h.sphere = h.front, s
	h.margin = float64(clearance * (s.shift.Manhattan() + s.linear.x.Manhattan() + s.linear.y.Manhattan() + s.linear.z.Manhattan()))
}

func (s *sphere) texCoord(position vec) vec {
	p := s.undoPoint(position)
	return vec{X: 0.5 + vecmath.Atan2(p.X, p.Z)/360, Y: 0.5 + vecmath.Atan2(p.Y, vec{X: p.X, Y: 0, Z: p.Z}.Length())/180, Z: 0}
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
	normal, up := vecmath.Widen(p.Normal).QuickUnit(), vec{Y: 1}
	if normal.X == 0 && normal.Z == 0 {
		up = vec{Z: -1}
	}
	right := up.Cross(normal).QuickUnit()
	b.planes = append(b.planes, plane{
		point: o.transform.point(vecmath.Widen(p.Point)), normal: o.transform.normal(normal), surface: surface,
		s: o.transform.normals.apply(right), t: o.transform.normals.apply(normal.Cross(right)),
	})
	return nil
}

// meet returns how far along r it meets the plane. That is infinite or NaN if they are parallel.
func (p *plane) meet(r *ray) float64 {
	return p.point.Sub(r.origin).Dot(p.normal) / r.direction.Dot(p.normal)
}

func (p *plane) describe(h *hit, near vec) {
	h.position = near.Sub(p.normal.Scale(near.Sub(p.point).Dot(p.normal)))
	h.front, h.normal, h.plane = p.normal, p.normal, p
	h.margin = float64(clearance * (near.Manhattan() + p.point.Manhattan()))
}

func (p *plane) texCoord(position vec) vec {
	offset := position.Sub(p.point)
	return vec{X: offset.Dot(p.s), Y: offset.Dot(p.t), Z: 0}
}
