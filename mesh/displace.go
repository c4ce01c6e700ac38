package mesh

import (
	"errors"
	"fmt"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
)

// Displace moves each vertex along its normal, P′ = P + F(u, v)·N, where F is height and (u, v) its
// texture coordinates. It then makes new normals by angle, with the given crease angle.
//
// Vertices at one position, as on a texture's seam, move together by the mean of their steps, so
// that the surface does not tear. A mesh with no normals is moved along smooth ones. No vertices are
// added between the others: the mesh must be as fine as the detail. On an error the mesh is unchanged.
func (m *Mesh) Displace(height func(u, v float32) float32, crease float32) error {
	if err := errors.Join(checkCrease(crease), m.checkLayout()); err != nil {
		return err
	}
	if height == nil {
		return errors.New("mesh: Displace needs a height function")
	}
	if len(m.TexCoords) == 0 && len(m.Positions) > 0 {
		return errors.New("mesh: Displace needs texture coordinates, and the mesh has none")
	}
	moved := *m
	if len(moved.Normals) == 0 {
		if err := moved.SmoothNormals(ByAngle, 180); err != nil {
			return err
		}
	}

	place, places := normals.Places(moved.Positions)
	steps, counts := make([]vecmath.Vec3d, places), make([]uint32, places)
	for i, at := range place {
		u, v := moved.TexCoords[2*i], moved.TexCoords[2*i+1]
		f := height(u, v)
		if !finite(f) {
			return fmt.Errorf("mesh: the height at (%v, %v) is %v", u, v, f)
		}
		steps[at] = steps[at].Add(normals.At(moved.Normals, uint32(i)).Scale(float64(f)))
		counts[at]++
	}
	positions := make([]float32, 0, len(moved.Positions))
	for i, at := range place {
		p := normals.At(moved.Positions, uint32(i)).Add(steps[at].Scale(1 / float64(counts[at]))).Narrow()
		positions = append(positions, p[:]...)
	}
	moved.Positions = positions
	if err := moved.SmoothNormals(ByAngle, crease); err != nil {
		return err
	}
	*m = moved
	return nil
}
