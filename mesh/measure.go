package mesh

import (
	"math"

	"github.com/limn/limn/internal/model/normals"
)

// Counts returns how many triangles, lines and points the parts hold.
func (m *Mesh) Counts() (triangles, lines, points int) {
	for _, part := range m.Parts {
		triangles += len(part.Triangles) / 3
		lines += len(part.Lines) / 2
		points += len(part.Points)
	}
	return triangles, lines, points
}

// Bounds returns the corners of the smallest box around the vertices that the parts use, measured
// from Origin as Positions are. It leaves out vertices that do not exist or are not finite. With
// none left, both corners are zero.
func (m *Mesh) Bounds() (low, high [3]float32) {
	found := false
	for _, part := range m.Parts {
		for _, vertices := range [...][]uint32{part.Triangles, part.Lines, part.Points} {
			for _, v := range vertices {
				if !m.has(v) {
					continue
				}
				p := (*[3]float32)(m.Positions[3*int(v):])
				if !finite(p[0]) || !finite(p[1]) || !finite(p[2]) {
					continue
				}
				if !found {
					low, high, found = *p, *p, true
				}
				for k, x := range p {
					if x < low[k] {
						low[k] = x
					} else if x > high[k] {
						high[k] = x
					}
				}
			}
		}
	}
	return low, high
}

// Area returns the summed area of the triangles. It leaves out those with a vertex that does not
// exist or is not finite.
func (m *Mesh) Area() float64 {
	twice := 0.0
	for _, part := range m.Parts {
		for t := part.Triangles; len(t) >= 3; t = t[3:] {
			if !m.has(max(t[0], t[1], t[2])) {
				continue
			}
			if face := normals.Face(m.Positions, t); face.Finite() {
				twice += face.Length()
			}
		}
	}
	return float64(twice / 2)
}

func (m *Mesh) has(vertex uint32) bool { return uint64(vertex) < uint64(len(m.Positions)/3) }

func finite(x float32) bool { return x >= -math.MaxFloat32 && x <= math.MaxFloat32 }
