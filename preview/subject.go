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
}

// newSubject leaves m as it is, and shares with it the arrays that need no change.
func newSubject(m *mesh.Mesh, o *Options) (*subject, error) {
	if m == nil {
		return nil, errors.New("the mesh is nil")
	}
	if err := m.Validate(); err != nil {
		return nil, err
	}
	s := &subject{Mesh: *m}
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
		if err := s.settleNormals(o.Shading); err != nil {
			return nil, err
		}
		s.separateSides()
	}
	return s, nil
}

func (s *subject) settleNormals(shading Shading) error {
	switch {
	case shading == Flat:
		return s.FlatNormals()
	case len(s.Normals) == 0:
		return s.SmoothNormals(mesh.ByAngle, s.crease())
	}
	s.windByNormals()
	return nil
}

func (s *subject) position(v uint32) vecmath.Vec3 { return vectorAt(s.Positions, v) }

func vectorAt(array []float32, v uint32) vecmath.Vec3 {
	return vecmath.V3([3]float32(array[3*int(v):]))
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
	low, high := s.Bounds()
	centre := normals.At(low[:], 0).Add(normals.At(high[:], 0)).Scale(0.5)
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

	given := s.Mesh
	s.Positions, s.Normals = make([]float32, len(given.Positions)), make([]float32, len(given.Normals))
	for v, used := range s.used {
		if !used {
			continue
		}
		p := normals.At(given.Positions, uint32(v)).Sub(centre).Scale(1 / radius).Narrow()
		*(*[3]float32)(s.Positions[3*v:]) = up.upright(p[0], p[1], p[2]).Array()
		if len(given.Normals) > 0 {
			n := normals.At(given.Normals, uint32(v)).Unit().Narrow()
			*(*[3]float32)(s.Normals[3*v:]) = up.upright(n[0], n[1], n[2]).Array()
		}
	}
	low, high = s.Bounds()
	s.low, s.high = vecmath.V3(low), vecmath.V3(high)
}

// face returns a triangle's normal, with a length of twice its area.
func (s *subject) face(t []uint32) vecmath.Vec3 {
	a := s.position(t[0])
	return s.position(t[1]).Sub(a).Cross(s.position(t[2]).Sub(a))
}

// crease returns the angle beyond which an edge stays sharp. A scan has stray steep edges that are
// only noise, and would show as chips. It is known by having many triangles, and hardly any that lie
// in the plane of the one before, as those of a designed part's faces and cylinders do.
func (s *subject) crease() float32 {
	const scanCrease, fewest, coplanar = 70, 10000, 1e-3
	var last vecmath.Vec3
	flat := 0
	for _, part := range s.Parts {
		for t := range slices.Chunk(part.Triangles, 3) {
			normal := s.face(t).Unit()
			if normal.Sub(last).Length() < coplanar {
				flat++
			}
			last = normal
		}
	}
	if s.triangles >= fewest && flat < s.triangles/100 {
		return scanCrease
	}
	return mesh.DefaultCrease
}

// windByNormals reverses each triangle whose normals point out of its back, as a mirrored export's
// do. Two-sided lighting goes by the winding, and would leave it dark from both sides. Where a
// material is single-sided, the winding is meant.
func (s *subject) windByNormals() {
	for i := range s.Parts {
		part, shared := &s.Parts[i], true
		for first := 0; first < len(part.Triangles) && !part.Material.SingleSided; first += 3 {
			t := part.Triangles[first:]
			if vectorAt(s.Normals, t[0]).Add(vectorAt(s.Normals, t[1])).Add(vectorAt(s.Normals, t[2])).Dot(s.face(t)) >= 0 {
				continue
			}
			if shared {
				part.Triangles, shared = slices.Clone(part.Triangles), false
			}
			slices.Reverse(part.Triangles[first : first+2])
		}
	}
}

// areaFacing returns the summed area of the triangles as seen from a direction, and their true area.
func (s *subject) areaFacing(direction vecmath.Vec3) (seen, all float64) {
	for _, part := range s.Parts {
		for t := range slices.Chunk(part.Triangles, 3) {
			face := s.face(t)
			seen, all = seen+float64(vecmath.Abs(face.Dot(direction))), all+float64(face.Length())
		}
	}
	return seen / 2, all / 2
}
