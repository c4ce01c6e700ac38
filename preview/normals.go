package preview

import (
	"slices"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

func (s *subject) settleNormals(o *Options) {
	switch {
	case o.Shading == Flat: // The tracer, unlike the rasterizer, uses the normals of all three corners.
		s.makeNormals(normals.Options{Weighting: normals.ByArea, LastOnly: !o.Trace})
	case len(s.Normals) == 0:
		s.makeNormals(normals.Options{Weighting: normals.ByAngle, Crease: float64(s.crease())})
	default:
		s.windByNormals()
	}
}

// makeNormals is like [mesh.Mesh.SmoothNormals], but keeps to the subject's workers, and copies the
// triangles only if it must.
func (s *subject) makeNormals(o normals.Options) {
	triangles, shared := s.Parts[0].Triangles, len(s.Parts) == 1
	if !shared {
		triangles = make([]uint32, 0, 3*s.triangles)
		for _, part := range s.Parts {
			o.PartStarts = append(o.PartStarts, uint32(len(triangles)))
			triangles = append(triangles, part.Triangles...)
		}
	}
	o.Workers, s.Normals = s.workers, nil
	solution := normals.Solve(s.Positions, triangles, o)
	if shared && solution.Copies() > 0 {
		triangles = slices.Clone(triangles)
	}
	var copies []uint32
	s.Normals, copies = solution.Apply(triangles)
	for i := range s.Parts {
		n := len(s.Parts[i].Triangles)
		s.Parts[i].Triangles, triangles = triangles[:n:n], triangles[n:]
	}
	s.Positions = normals.Extend(s.Positions, 3, copies)
	s.TexCoords = normals.Extend(s.TexCoords, 2, copies)
	s.Colors = normals.Extend(s.Colors, 4, copies)
	s.MoreTexCoords = slices.Clone(s.MoreTexCoords)
	for i, set := range s.MoreTexCoords {
		s.MoreTexCoords[i] = normals.Extend(set, 2, copies)
	}
}

// crease returns the angle beyond which an edge stays sharp. A scan has stray steep edges that are
// only noise, and would show as chips. It is known by having many triangles, and hardly any that lie
// in the plane of the one before, as those of a designed part's faces and cylinders do.
func (s *subject) crease() float32 {
	const scanCrease, fewest, coplanar = 70, 10000, 1e-3
	flat := func(before, triangles []uint32) (count int) {
		var last vecmath.Vec3
		if before != nil {
			last = s.face(before).Unit()
		}
		for t := triangles; len(t) > 0; t = t[3:] {
			normal := s.face(t).Unit()
			if normal.Sub(last).Length() < coplanar {
				count++
			}
			last = normal
		}
		return count
	}
	if s.triangles >= fewest && s.count(s.Parts, flat) < s.triangles/100 {
		return scanCrease
	}
	return mesh.DefaultCrease
}

// windByNormals reverses each triangle whose normals point out of its back, as a mirrored export's
// do. Two-sided lighting goes by the winding, and would leave it dark from both sides. Where a
// material is single-sided, the winding is meant.
func (s *subject) windByNormals() {
	reversed := func(t []uint32) bool {
		return vectorAt(s.Normals, t[0]).Add(vectorAt(s.Normals, t[1])).Add(vectorAt(s.Normals, t[2])).Dot(s.face(t)) < 0
	}
	for i := range s.Parts {
		part := &s.Parts[i]
		if part.Material.SingleSided || s.countIf(s.Parts[i:i+1], reversed) == 0 {
			continue
		}
		part.Triangles = slices.Clone(part.Triangles)
		for t := range slices.Chunk(part.Triangles, 3) {
			if reversed(t) {
				t[0], t[1] = t[1], t[0]
			}
		}
	}
}
