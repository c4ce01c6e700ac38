package preview

import (
	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/mesh"
)

// separateSides parts faces that lie back to back with different materials, as SketchUp writes a
// face that is painted on both sides. Each moves a hair's breadth forward, and so hides the other
// from its own side, where rounding would have chosen between them at each pixel.
func (s *subject) separateSides() {
	const (
		hair     = 1e-4  // of the subject's radius
		opposite = -0.99 // the cosine between the two normals
		rivals   = 32    // the most vertices at one place that each is compared with
	)
	if len(s.Parts) < 2 {
		return
	}
	materials := make([]*mesh.Material, len(s.Positions)/3)
	for _, part := range s.Parts {
		for _, v := range part.Triangles {
			materials[v] = part.Material
		}
	}
	// The vertices at a place form a list, of their numbers plus one.
	place, places := normals.Places(s.Positions)
	last, earlier := make([]uint32, places), make([]uint32, len(place))
	backed := make([]bool, len(place))
	for v := range uint32(len(place)) {
		if materials[v] == nil {
			continue
		}
		earlier[v], last[place[v]] = last[place[v]], v+1
		for entry, n := earlier[v], 0; entry != 0 && n < rivals; entry, n = earlier[entry-1], n+1 {
			if w := entry - 1; materials[w] != materials[v] && vectorAt(s.Normals, v).Dot(vectorAt(s.Normals, w)) < opposite {
				backed[v], backed[w] = true, true
			}
		}
	}
	for v := range uint32(len(place)) {
		if backed[v] {
			*(*[3]float32)(s.Positions[3*int(v):]) = s.position(v).Add(vectorAt(s.Normals, v).Scale(hair)).Array()
		}
	}
}
