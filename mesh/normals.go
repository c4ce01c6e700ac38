package mesh

import (
	"fmt"
	"slices"

	"github.com/limn/limn/internal/model/normals"
)

// A Weighting says how much each triangle counts for in a vertex's normal.
type Weighting int

// The weightings.
const (
	ByAngle Weighting = iota // its angle at the vertex, so that how a face is split makes no difference
	ByArea                   // its area, which keeps large faces flat beside a small bevel
	Equally                  // the same as any other, as Gouraud had it
)

// DefaultCrease is a crease angle, in degrees, that suits most models: a prism of eight sides keeps
// its edges, and one of ten looks round.
const DefaultCrease = 40

// FaceNormal returns the unit normal of the triangle a, b, c, on the side from which its corners
// run anticlockwise. It is zero if the triangle has no area.
func FaceNormal(a, b, c [3]float32) [3]float32 {
	positions := [9]float32{a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]}
	return normals.Face(positions[:], []uint32{0, 1, 2}).Unit().Narrow()
}

// FlatNormals gives the corners of each triangle its face normal. It is [Mesh.SmoothNormals] with
// every edge a crease.
func (m *Mesh) FlatNormals() error { return m.SmoothNormals(ByArea, 0) }

// SmoothNormals replaces the normals with averages over the triangles that meet at each position,
// whether or not they share a vertex there.
//
// An edge that bends by more than crease degrees stays sharp, and so does a tip whose average is
// further than that from its triangles; 180 smooths everything. A vertex that needs more than one
// normal is copied, and the copies follow the existing vertices, which keep their numbers. A vertex
// on no triangle gets (0, 0, 1).
//
// The mesh's old arrays are not written to, so a shallow copy of it stays as it was.
func (m *Mesh) SmoothNormals(weighting Weighting, crease float32) error {
	if weighting < ByAngle || weighting > Equally {
		return fmt.Errorf("mesh: weighting %d is none of ByAngle, ByArea and Equally", weighting)
	}
	if err := checkCrease(crease); err != nil {
		return err
	}
	if err := m.checkLayout(); err != nil {
		return err
	}
	count, _, _ := m.Counts()
	triangles := make([]uint32, 0, 3*count)
	m.Parts = slices.Clone(m.Parts)
	for i, part := range m.Parts {
		triangles = append(triangles, part.Triangles...)
		m.Parts[i].Triangles = slices.Clip(triangles[len(triangles)-len(part.Triangles):])
	}
	var copies []uint32
	m.Normals, copies = normals.Compute(m.Positions, triangles,
		normals.Options{Weighting: normals.Weighting(weighting), Crease: float64(crease)})
	m.Positions = normals.Extend(m.Positions, 3, copies)
	m.TexCoords = normals.Extend(m.TexCoords, 2, copies)
	m.Colors = normals.Extend(m.Colors, 4, copies)
	m.MoreTexCoords = slices.Clone(m.MoreTexCoords)
	for i, set := range m.MoreTexCoords {
		m.MoreTexCoords[i] = normals.Extend(set, 2, copies)
	}
	return nil
}

func checkCrease(crease float32) error {
	if !(crease >= 0 && crease <= 180) {
		return fmt.Errorf("mesh: the crease angle is %v, but must be in [0, 180] degrees", crease)
	}
	return nil
}
