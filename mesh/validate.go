package mesh

import (
	"errors"
	"fmt"
)

// Validate returns the first thing that is wrong with a mesh: an array of the wrong length, a
// vertex number out of range, a value that is not finite, or a map with no image or no such set of
// coordinates. A mesh that came from a reader has none of these.
func (m *Mesh) Validate() error {
	if err := m.checkLayout(); err != nil {
		return err
	}
	for _, array := range m.arrays() {
		for i, x := range array.values {
			if !finite(x) {
				return fmt.Errorf("mesh: %s has %v at vertex %d", array.name, x, i/array.size)
			}
		}
	}
	for i, part := range m.Parts {
		s := part.Material
		if s == nil {
			continue
		}
		for _, used := range [...]*Map{s.ColorMap, s.NormalMap, s.HeightMap, s.SpecularMap, s.OcclusionMap, s.EmissionMap} {
			if problem := m.problemWith(used); problem != "" {
				return fmt.Errorf("mesh: material %q of Parts[%d] has a map with %s", s.Name, i, problem)
			}
		}
		if !(s.AlphaCutoff >= 0 && s.AlphaCutoff <= 1) {
			return fmt.Errorf("mesh: material %q of Parts[%d] has an AlphaCutoff of %v, which is not in [0, 1]", s.Name, i, s.AlphaCutoff)
		}
	}
	return nil
}

func (m *Mesh) problemWith(used *Map) string {
	switch {
	case used == nil:
	case used.Image == nil || used.Image.Bounds().Empty():
		return "no image"
	case used.Set < 0 || used.Set > len(m.MoreTexCoords) || used.Set > 0 && len(m.MoreTexCoords[used.Set-1]) == 0:
		return fmt.Sprintf("the Set %d, which the mesh lacks", used.Set)
	case max(used.Wrap[0], used.Wrap[1]) > ClampToEdge:
		return "a Wrap that is none of Repeat, Mirror and ClampToEdge"
	}
	return ""
}

type vertexArray struct {
	name   string
	values []float32
	size   int
}

func (m *Mesh) arrays() []vertexArray {
	all := []vertexArray{
		{"Positions", m.Positions, 3}, {"Normals", m.Normals, 3}, {"TexCoords", m.TexCoords, 2}, {"Colors", m.Colors, 4},
	}
	for i, set := range m.MoreTexCoords {
		all = append(all, vertexArray{fmt.Sprintf("MoreTexCoords[%d]", i), set, 2})
	}
	return all
}

// checkLayout makes sure that every vertex number can be used in every array.
func (m *Mesh) checkLayout() error {
	if m == nil {
		return errors.New("mesh: the mesh is nil")
	}
	if len(m.Positions)%3 != 0 {
		return fmt.Errorf("mesh: Positions has %d numbers, which is not a multiple of 3", len(m.Positions))
	}
	count := len(m.Positions) / 3
	for _, array := range m.arrays() {
		if n := len(array.values); n != 0 && n != count*array.size {
			return fmt.Errorf("mesh: %s has %d numbers, but %d vertices need %d", array.name, n, count, count*array.size)
		}
	}
	for i, part := range m.Parts {
		for _, list := range [...]struct {
			name     string
			vertices []uint32
			size     int
		}{{"Triangles", part.Triangles, 3}, {"Lines", part.Lines, 2}, {"Points", part.Points, 1}} {
			if n := len(list.vertices); n%list.size != 0 {
				return fmt.Errorf("mesh: Parts[%d].%s has %d numbers, which is not a multiple of %d", i, list.name, n, list.size)
			}
			for j, v := range list.vertices {
				if !m.has(v) {
					return fmt.Errorf("mesh: Parts[%d].%s[%d] is vertex %d, but there are %d", i, list.name, j, v, count)
				}
			}
		}
	}
	return nil
}
