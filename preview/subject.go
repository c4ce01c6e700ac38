package preview

import (
	"errors"
	"iter"
	"math"
	"slices"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A subject is a mesh made ready to be shown. It stands with +y up and just fits the unit ball, so
// that nothing later depends on the model's scale or place. It has normals, and each part a material.
type subject struct {
	mesh.Mesh
	used                     []bool // by vertex, for those that the mesh came with
	low, high                vecmath.Vec3
	triangles, lines, points int
	pointSpacing             float64
	litPoints                bool // it is a cloud whose shape only its normals can show
	workers                  int

	centre vecmath.Vec3d // of the unit ball, in the model's coordinates
	radius float64
}

// newSubject leaves m as it is, and shares with it the arrays that need no change.
func newSubject(m *mesh.Mesh, o *Options) (*subject, error) {
	if m == nil {
		return nil, errors.New("the mesh is nil")
	}
	if err := m.Validate(); err != nil {
		return nil, err
	}
	s := &subject{Mesh: *m, workers: max(o.Workers, 1)}
	s.Parts = slices.Clone(m.Parts)
	if s.triangles, s.lines, s.points = m.Counts(); s.triangles+s.lines+s.points == 0 {
		return nil, errors.New("the mesh has no triangles, lines or points")
	}
	if err := s.dress(o); err != nil {
		return nil, err
	}
	s.dropUnseenPoints()
	s.dropStrays()
	s.place(o.Up)
	s.surveyPoints()
	if s.triangles > 0 {
		s.settleNormals(o)
		s.separateSides()
	}
	return s, nil
}

func (s *subject) position(v uint32) vecmath.Vec3 { return vectorAt(s.Positions, v) }

func vectorAt(array []float32, v uint32) vecmath.Vec3 {
	p := array[3*int(v):][:3]
	return vecmath.Vec3{X: p[0], Y: p[1], Z: p[2]}
}

// vertices yields the position of each vertex in use.
func (s *subject) vertices() iter.Seq[vecmath.Vec3] {
	return func(yield func(vecmath.Vec3) bool) {
		for v, used := range s.used {
			if used && !yield(s.position(uint32(v))) {
				return
			}
		}
	}
}

// place centres, scales and turns the vertices. It works in float64, where the square of no float32
// overflows or vanishes.
func (s *subject) place(up Axis) {
	s.used = make([]bool, len(s.Positions)/3)
	for _, part := range s.Parts {
		for _, vertices := range [...][]uint32{part.Triangles, part.Lines, part.Points} {
			for _, v := range vertices {
				s.used[v] = true
			}
		}
	}
	low, high := s.bounds()
	centre := low.Vec3d().Add(high.Vec3d()).Scale(0.5)
	radius := 0.0
	for v, used := range s.used {
		if used {
			offset := normals.At(s.Positions, uint32(v)).Sub(centre)
			radius = max(radius, offset.Dot(offset))
		}
	}
	if radius = math.Sqrt(radius); radius == 0 {
		radius = 1
	}

	s.centre, s.radius = centre.Add(vecmath.Vec3d{X: s.Origin[0], Y: s.Origin[1], Z: s.Origin[2]}), radius

	given := s.Mesh
	s.Positions, s.Normals = make([]float32, len(given.Positions)), make([]float32, len(given.Normals))
	for v, used := range s.used {
		if !used {
			continue
		}
		up.store(s.Positions[3*v:], normals.At(given.Positions, uint32(v)).Sub(centre).Scale(1/radius))
		if len(given.Normals) > 0 {
			up.store(s.Normals[3*v:], normals.At(given.Normals, uint32(v)).Unit())
		}
	}
	s.low, s.high = s.bounds()
}

func (a Axis) store(to []float32, v vecmath.Vec3d) {
	p := a.upright(float32(v.X), float32(v.Y), float32(v.Z))
	to[0], to[1], to[2] = p.X, p.Y, p.Z
}

// bounds is like [mesh.Mesh.Bounds], but looks at each vertex only once.
func (s *subject) bounds() (low, high vecmath.Vec3) {
	low = s.position(uint32(max(slices.Index(s.used, true), 0)))
	high = low
	for p := range s.vertices() {
		if p.X < low.X || p.Y < low.Y || p.Z < low.Z || p.X > high.X || p.Y > high.Y || p.Z > high.Z {
			low = vecmath.Vec3{X: min(low.X, p.X), Y: min(low.Y, p.Y), Z: min(low.Z, p.Z)}
			high = vecmath.Vec3{X: max(high.X, p.X), Y: max(high.Y, p.Y), Z: max(high.Z, p.Z)}
		}
	}
	return low, high
}

// face returns a triangle's normal, with a length of twice its area.
func (s *subject) face(t []uint32) vecmath.Vec3 {
	a := s.position(t[0])
	return s.position(t[1]).Sub(a).Cross(s.position(t[2]).Sub(a))
}

// areaFacing returns the summed area of the triangles as seen from a direction, and their true area.
func (s *subject) areaFacing(direction vecmath.Vec3) (seen, all float64) {
	type areas struct{ seen, all float64 }
	for _, a := range survey(s.Parts, s.workers, func(_, triangles []uint32) (a areas) {
		for t := triangles; len(t) > 0; t = t[3:] {
			face := s.face(t)
			a = areas{a.seen + float64(vecmath.Abs(face.Dot(direction))), a.all + float64(face.Length())}
		}
		return a
	}) {
		seen, all = seen+a.seen, all+a.all
	}
	return seen / 2, all / 2
}
