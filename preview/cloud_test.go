package preview

import (
	"math"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

func TestBareScanGetsTheNormalsOfItsSurface(t *testing.T) {
	m := asPoints(ring(200, 80))
	s, err := newSubject(m, &Options{})
	if err != nil || !s.litPoints {
		t.Fatalf("it is not lit: %v", err)
	}
	for _, v := range m.Parts[0].Points {
		p := vectorAt(m.Positions, v)
		want := p.Sub(vecmath.Vec3{X: p.X, Y: p.Y}.Unit()).Unit() // away from the tube's middle
		if got := vectorAt(s.Normals, v); vecmath.Abs(got.Dot(want)) < 0.99 {
			t.Fatalf("at %v the normal is %v, want %v", p, got, want)
		}
	}
}

func TestSpacingIgnoresEmptySpace(t *testing.T) {
	// Two patches of 100×200 points, one unit apart, that put the subject's radius at 400.
	m := &mesh.Mesh{}
	for i := range 200 * 200 {
		m.Positions = append(m.Positions, float32(i%100+i%200/100*676), float32(i/200), 0)
	}
	s, err := newSubject(asPoints(m), &Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := 400 * s.pointSpacing; math.Abs(got-1) > 0.1 {
		t.Errorf("the spacing is %v, want 1", got)
	}
}
