package shadow

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// A Role is the part that a triangle has in a scene's shadows.
type Role uint8

// The roles.
const (
	Solid    Role = iota // it blocks light everywhere
	Cutout               // it blocks light where the alpha test and the clip planes leave it
	Receiver             // it blocks none
)

// A Scene collects triangles in eye space. The zero value is empty.
type Scene struct {
	points    []vecmath.Vec3
	triangles [Receiver + 1][]uint32
	loose     []vecmath.Vec3 // the vertices of lines and points, which only receive

	// Survey works these out.
	flats             []flat
	detail, receivers []vecmath.Vec3 // the corners of the casters that are in no flat, and of the rest
	listed            []bool         // by point

	fitted [][]vecmath.Vec3
	drawn  []uint32
}

// Reset empties the scene, and keeps its memory.
func (s *Scene) Reset() {
	s.points, s.loose = s.points[:0], s.loose[:0]
	for role := range s.triangles {
		s.triangles[role] = s.triangles[role][:0]
	}
}

// Add copies triangles. Like the rasterizer, it drops those with a corner that is not finite.
func (s *Scene) Add(role Role, points []vecmath.Vec3, triangles []uint32) {
	first := uint32(len(s.points))
	s.points = append(s.points, points...)
	allFinite := !slices.ContainsFunc(points, func(p vecmath.Vec3) bool { return !finite(p) })
	list := slices.Grow(s.triangles[role], len(triangles))
	for t := triangles; len(t) >= 3; t = t[3:] {
		if allFinite || finite(points[t[0]]) && finite(points[t[1]]) && finite(points[t[2]]) {
			list = append(list, first+t[0], first+t[1], first+t[2])
		}
	}
	s.triangles[role] = list
}

// AddLoose copies the vertices of lines or points.
func (s *Scene) AddLoose(points []vecmath.Vec3) {
	for _, p := range points {
		if finite(p) {
			s.loose = append(s.loose, p)
		}
	}
}

func finite(p vecmath.Vec3) bool { return p.Dot(p) <= math.MaxFloat32 }

// Points returns the corners that the triangles refer to.
func (s *Scene) Points() []vecmath.Vec3 { return s.points }

// HasCutouts reports whether any triangle is a Cutout.
func (s *Scene) HasCutouts() bool { return len(s.triangles[Cutout]) > 0 }

// Survey prepares a complete scene for Fit.
func (s *Scene) Survey() {
	s.findFlats()
	s.unlist()
	s.detail = s.detail[:0]
	for role := range Receiver {
		next := 0
		for i := range s.flats {
			if f := &s.flats[i]; f.role == role {
				s.detail, next = s.list(s.detail, s.triangles[role][next:f.first]), f.end
			}
		}
		s.detail = s.list(s.detail, s.triangles[role][next:])
	}
	s.unlist()
	s.receivers = s.list(append(s.receivers[:0], s.loose...), s.triangles[Receiver])
	for i := range s.flats {
		f := &s.flats[i]
		s.unlist()
		f.corners = s.list(nil, s.triangles[f.role][f.first:f.end])
	}
	for i := range s.flats {
		s.flats[i].measure(s)
	}
}

func (s *Scene) unlist() {
	s.listed = slices.Grow(s.listed[:0], len(s.points))[:len(s.points)]
	clear(s.listed)
}

// list appends the corners that have not been listed yet.
func (s *Scene) list(corners []vecmath.Vec3, triangles []uint32) []vecmath.Vec3 {
	for _, i := range triangles {
		if !s.listed[i] {
			s.listed[i], corners = true, append(corners, s.points[i])
		}
	}
	return corners
}

// A box is the bounds of some points.
type box struct{ low, high vecmath.Vec3 }

func emptyBox() box {
	far := vecmath.Vec3{X: math.MaxFloat32, Y: math.MaxFloat32, Z: math.MaxFloat32}
	return box{far, far.Neg()}
}

func (b box) with(p vecmath.Vec3) box {
	return box{
		vecmath.Vec3{X: vecmath.Min(p.X, b.low.X), Y: vecmath.Min(p.Y, b.low.Y), Z: vecmath.Min(p.Z, b.low.Z)},
		vecmath.Vec3{X: vecmath.Max(p.X, b.high.X), Y: vecmath.Max(p.Y, b.high.Y), Z: vecmath.Max(p.Z, b.high.Z)},
	}
}

func (b box) empty() bool { return b.low.X > b.high.X || b.low.Y > b.high.Y }

// reach returns the greatest size of any coordinate.
func (b box) reach() float32 {
	return max(-b.low.X, -b.low.Y, -b.low.Z, b.high.X, b.high.Y, b.high.Z)
}
