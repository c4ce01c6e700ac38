package preview

import (
	"slices"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A box is the space between two corners.
type box struct{ low, high [3]float64 }

// widened returns the box with half of its longest side added all round.
func (b box) widened() box {
	margin := float64(max(b.high[0]-b.low[0], b.high[1]-b.low[1], b.high[2]-b.low[2]) / 2)
	for k := range 3 {
		b.low[k], b.high[k] = b.low[k]-margin, b.high[k]+margin
	}
	return b
}

func (s *subject) inside(b *box, vertex uint32) bool {
	for k, x := range s.Positions[3*int(vertex):][:3] {
		if float64(x) < b.low[k] || float64(x) > b.high[k] {
			return false
		}
	}
	return true
}

// dropStrays leaves out what lies far from the rest and would hardly be seen, but would shrink the
// rest to a speck: the noise around a scan, and triangles that have collapsed.
func (s *subject) dropStrays() {
	switch {
	case s.triangles > 0:
		s.dropCollapsedStrays()
	case s.lines == 0 && s.points >= fewestWithNoise:
		s.dropNoise()
	}
	s.triangles, s.lines, s.points = s.Counts()
}

// fewestWithNoise is the least number of points among which a few can be taken for noise.
const fewestWithNoise = 1000

// dropNoise drops the points that are far outside the box that holds the middle 98% along each axis.
func (s *subject) dropNoise() {
	const samples = 20000
	stride := s.points/samples + 1
	var bulk box
	var along []float32
	for k := range 3 {
		along = along[:0]
		for _, part := range s.Parts {
			for i := 0; i < len(part.Points); i += stride {
				along = append(along, s.Positions[3*int(part.Points[i])+k])
			}
		}
		slices.Sort(along)
		tail := len(along) / 100
		bulk.low[k], bulk.high[k] = float64(along[tail]), float64(along[len(along)-1-tail])
	}
	if bulk.low == bulk.high { // A depth camera puts all that it missed at one place.
		return
	}
	bulk = bulk.widened()
	stray := func(v uint32) bool { return !s.inside(&bulk, v) }
	for i := range s.Parts {
		if part := &s.Parts[i]; slices.ContainsFunc(part.Points, stray) {
			part.Points = slices.DeleteFunc(slices.Clone(part.Points), stray)
		}
	}
}

// dropCollapsedStrays drops the triangles with no area that reach far outside all else, if any other
// triangle has some.
func (s *subject) dropCollapsedStrays() {
	collapsed := func(t []uint32) bool { return normals.Face(s.Positions, t) == vecmath.Vec3d{} }
	count := s.countIf(s.Parts, collapsed)
	if count == 0 || count == s.triangles {
		return
	}
	sound := mesh.Mesh{Positions: s.Positions, Parts: without(s.Parts, collapsed)}
	low, high := sound.Bounds()
	var rest box
	for k := range 3 {
		rest.low[k], rest.high[k] = float64(low[k]), float64(high[k])
	}
	rest = rest.widened()
	s.Parts = without(s.Parts, func(t []uint32) bool {
		return !s.inside(&rest, t[0]) || !s.inside(&rest, t[1]) || !s.inside(&rest, t[2])
	})
}

// without returns a copy of the parts that lacks some of the triangles.
func without(parts []mesh.Part, unwanted func(triangle []uint32) bool) []mesh.Part {
	parts = slices.Clone(parts)
	for i, part := range parts {
		kept := make([]uint32, 0, len(part.Triangles))
		for t := range slices.Chunk(part.Triangles, 3) {
			if !unwanted(t) {
				kept = append(kept, t...)
			}
		}
		parts[i].Triangles = kept
	}
	return parts
}
