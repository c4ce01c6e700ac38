package mesh

import (
	"cmp"
	"slices"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
)

// BackToFront sorts a mesh for blending, as seen through a column-major modelview matrix. Draw the
// opaque parts first, and then the translucent ones in order, with blending on and depth writes off.
//
// A triangle is translucent if its material's diffuse colour, a vertex colour or any pixel of its
// colour map has an alpha under 1. These are ordered by the depth of their centres, the farthest
// first, across all parts, so one material may come up many times. Triangles that pierce each other
// have no right order. Lines, points and materials with an AlphaCutoff are returned with the
// opaque parts.
//
// The mesh is not changed, and the results may share memory with it.
func (m *Mesh) BackToFront(modelview [16]float32) (opaque, translucent []Part, err error) {
	if err := m.checkLayout(); err != nil {
		return nil, nil, err
	}
	type face struct {
		depth       float64
		part, first uint32
	}
	var faces []face
	// The translation moves every triangle alike, and would only cost precision.
	toEye := vecmath.Vec3d{X: float64(modelview[2]), Y: float64(modelview[6]), Z: float64(modelview[10])}

	for i, part := range m.Parts {
		if whole := part.Material.translucent(); !part.Material.cutOut() && (whole || len(m.Colors) > 0) {
			all := part.Triangles
			part.Triangles = nil
			for first := 0; first < len(all); first += 3 {
				t := all[first : first+3]
				if !whole && m.alpha(t[0]) >= 1 && m.alpha(t[1]) >= 1 && m.alpha(t[2]) >= 1 {
					part.Triangles = append(part.Triangles, t...)
					continue
				}
				sum := normals.At(m.Positions, t[0]).Add(normals.At(m.Positions, t[1])).Add(normals.At(m.Positions, t[2]))
				faces = append(faces, face{sum.Dot(toEye), uint32(i), uint32(first)})
			}
		}
		if len(part.Triangles)+len(part.Lines)+len(part.Points) > 0 {
			opaque = append(opaque, part)
		}
	}

	slices.SortFunc(faces, func(a, b face) int {
		return cmp.Or(cmp.Compare(a.depth, b.depth), cmp.Compare(a.part, b.part), cmp.Compare(a.first, b.first))
	})
	sorted, start := make([]uint32, 0, 3*len(faces)), 0
	for i, f := range faces {
		part := &m.Parts[f.part]
		sorted = append(sorted, part.Triangles[f.first:][:3]...)
		if i+1 == len(faces) || m.Parts[faces[i+1].part].Material != part.Material {
			translucent = append(translucent, Part{Material: part.Material, Triangles: slices.Clip(sorted[start:])})
			start = len(sorted)
		}
	}
	return opaque, translucent, nil
}

func (m *Mesh) alpha(vertex uint32) float32 { return m.Colors[4*int(vertex)+3] }

func (m *Material) cutOut() bool { return m != nil && m.AlphaCutoff > 0 }

func (m *Material) translucent() bool {
	if m == nil {
		return false
	}
	if m.Diffuse[3] < 1 {
		return true
	}
	if m.ColorMap == nil || m.ColorMap.Image == nil {
		return false
	}
	// An image that cannot say may have alpha, and sorting does no harm if it has not.
	picture, ok := m.ColorMap.Image.(interface{ Opaque() bool })
	return !ok || !picture.Opaque()
}
