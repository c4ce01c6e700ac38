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

func TestTranslucentPointsBlendFromBackToFront(t *testing.T) {
	// Along the line of sight, in the worst order: unseen black, half blue, and red. The last point is
	// unseen too, and would widen the frame.
	m := asPoints(&mesh.Mesh{Positions: []float32{0, 0, 1, 0, 0, 0, 0, 0, -1, 50, 0, 0}})
	m.Colors = []float32{0, 0, 0, 1e-4, 0, 0, 1, 0.5, 1, 0, 0, 1, 0, 0, 0, 0}
	picture, err := Render(t.Context(), m, Options{Width: 301, Height: 301, View: &View{}, Orthographic: true})
	if err != nil {
		t.Fatal(err)
	}
	// Each gives half, less what distance takes away.
	if c := picture.NRGBAAt(150, 150); c.R < 70 || c.R > 128 || c.B < 70 || c.B > 128 || c.G != 0 {
		t.Errorf("the middle is %v, want a dark purple", c)
	}
}
