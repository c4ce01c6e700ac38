package shadow_test

import (
	"math"
	"testing"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
)

// tilt keeps the test's planes from lining up with the axes, as a camera does.
var tilt = vecmath.Rotation(40, 1, 2, 3)

// addSheet adds a level square of tiles×tiles quads, which reaches half to each side.
func addSheet(s *shadow.Scene, role shadow.Role, half, height float32, tiles int) {
	for i := range tiles * tiles {
		var corners []vecmath.Vec3
		for _, step := range [4][2]int{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
			along := func(tile int) float32 { return half * float32(2*tile-tiles) / float32(tiles) }
			corners = append(corners, tilt.ApplyDirection(vecmath.Vec3{X: along(i%tiles + step[0]), Y: along(i/tiles + step[1]), Z: height}))
		}
		s.Add(role, corners, []uint32{0, 1, 2, 0, 2, 3})
	}
}

func lampAt(x, y, z, w float32) *light.Light {
	l := light.Default()
	l.Position = tilt.ApplyDirection(vecmath.Vec3{X: x, Y: y, Z: z}).WithW(w).Array()
	return &l
}

func TestAMapLeavesOutWhatCanShadowNothing(t *testing.T) {
	const size, floorTriangles = 256, 2 * 30 * 30
	for name, test := range map[string]struct {
		add       func(*shadow.Scene)
		across    float32 // the side of the largest square that the map must take in
		triangles int
	}{
		"a floor":                        {func(*shadow.Scene) {}, 2, 2},
		"a floor with something sunk in": {func(s *shadow.Scene) { addSheet(s, shadow.Solid, 1, -1, 1) }, 2, 4 + floorTriangles},
		"a floor over another":           {func(s *shadow.Scene) { addSheet(s, shadow.Solid, 900, -1, 1) }, 1000, 2 + floorTriangles},
		"a floor over a receiver":        {func(s *shadow.Scene) { addSheet(s, shadow.Receiver, 900, -1, 1) }, 1000, 2 + floorTriangles},
	} {
		var s shadow.Scene
		addSheet(&s, shadow.Solid, 500, 0, 30)
		addSheet(&s, shadow.Solid, 1, 1, 1)
		test.add(&s)
		s.Survey()

		var m shadow.Map
		triangles, ok := s.Fit(&m, lampAt(0, 0, 1, 0), size, 2)
		// The square may lie in the map at any angle.
		if span := size / m.Scale.X / test.across; !ok || span < 1 || span > 1.5 || len(triangles) != 3*test.triangles {
			t.Errorf("%s: the map is %v times as wide as it need be, and has %d triangles, want %d", name, span, len(triangles)/3, test.triangles)
		}
	}
}

func TestABareFloorNeedsNoMap(t *testing.T) {
	var s shadow.Scene
	for range 2 { // first with nothing at all
		s.Survey()
		for _, w := range []float32{0, 1} {
			if _, ok := s.Fit(new(shadow.Map), lampAt(0, 1, 2, w), 256, 2); ok {
				t.Errorf("a light with w = %v got a map of %d points", w, len(s.Points()))
			}
		}
		addSheet(&s, shadow.Solid, 5, 0, 3)
	}
}

func TestEveryCasterIsInsideAViewOfItsMap(t *testing.T) {
	var s shadow.Scene
	addSheet(&s, shadow.Solid, 1, 1, 4)
	addSheet(&s, shadow.Solid, 1, -1, 4)
	addSheet(&s, shadow.Receiver, 1, -2, 1)
	addSheet(&s, shadow.Receiver, 1, 2, 1)
	s.Survey()
	for kind, l := range map[shadow.Kind]*light.Light{
		shadow.Parallel: lampAt(1, 2, 3, 0), shadow.Cone: lampAt(1, 2, 3, 1), shadow.Cube: lampAt(0.1, 0, 0.3, 1),
	} {
		var m shadow.Map
		triangles, ok := s.Fit(&m, l, 128, 3)
		if !ok || m.Kind != kind {
			t.Fatalf("the map is of kind %d, want %d", m.Kind, kind)
		}
		for _, i := range triangles {
			seen := false
			for face := range m.Faces() {
				view := m.Projection(face)
				p := view.Apply(s.Points()[i].WithW(1))
				depth := (p.Z/p.W + 1) / 2 * batch.MaxDepth
				seen = seen || math.Max(math.Abs(float64(p.X)), math.Abs(float64(p.Y))) < float64(p.W) && depth > 0 && depth < batch.MaxDepth-16
			}
			if !seen {
				t.Fatalf("kind %d: no view has %v", kind, s.Points()[i])
			}
		}
	}
}
