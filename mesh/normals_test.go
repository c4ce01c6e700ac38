package mesh

import (
	"math"
	"slices"
	"testing"
)

// cube returns a cube from offset to offset + size. Vertex i has bit k set if it is high on axis k.
func cube(size, offset float32) *Mesh {
	m := &Mesh{Parts: []Part{{Triangles: []uint32{
		0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5,
	}}}}
	for i := range 24 {
		m.Positions = append(m.Positions, offset+size*float32(i/3>>(i%3)&1))
	}
	return m
}

// loosen gives every corner a vertex of its own, as STL does.
func loosen(m *Mesh) *Mesh {
	loose := &Mesh{Parts: make([]Part, 1)}
	for i, v := range m.Parts[0].Triangles {
		loose.Positions = append(loose.Positions, m.Positions[3*v:][:3]...)
		loose.Parts[0].Triangles = append(loose.Parts[0].Triangles, uint32(i))
	}
	return loose
}

// cone returns triangles from vertex 0, at the given height, to a unit circle.
func cone(sides int, height float32) *Mesh {
	m := &Mesh{Positions: []float32{0, 0, height}, Parts: make([]Part, 1)}
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(sides))
		m.Positions = append(m.Positions, float32(cos), float32(sin), 0)
		m.Parts[0].Triangles = append(m.Parts[0].Triangles, 0, uint32(1+i), uint32(1+(i+1)%sides))
	}
	return m
}

func at(array []float32, v uint32) [3]float32 { return [3]float32(array[3*v:]) }

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantDirection(t *testing.T, got [3]float32, x, y, z float64) {
	t.Helper()
	length := math.Sqrt(x*x + y*y + z*z)
	for k, want := range [3]float64{x, y, z} {
		if !(math.Abs(float64(got[k])-want/length) < 1e-5) {
			t.Fatalf("normal is %v, want the direction of (%v, %v, %v)", got, x, y, z)
		}
	}
}

func TestWeightingsFollowTheirFormulas(t *testing.T) {
	// At vertex 0: a triangle facing z with area 2 and angle 90°, and one facing y with area 1 and angle 45°.
	for weighting, want := range map[Weighting][2]float64{Equally: {1, 1}, ByArea: {1, 2}, ByAngle: {45, 90}} {
		m := &Mesh{
			Positions: []float32{0, 0, 0, 2, 0, 0, 0, 2, 0, 1, 0, 1},
			Parts:     []Part{{Triangles: []uint32{0, 1, 2}}, {Triangles: []uint32{1, 0, 3}}},
		}
		must(t, m.SmoothNormals(weighting, 100))
		wantDirection(t, at(m.Normals, 0), 0, want[0], want[1])
	}
}

func TestCubeIsSmoothOrSharpAtAnyScaleAndOffset(t *testing.T) {
	for _, c := range [][2]float32{{1, 0}, {1e-38, 0}, {1e38, 0}, {1, 8e6}} {
		for _, crease := range []float32{90, 180} {
			for _, m := range []*Mesh{cube(c[0], c[1]), loosen(cube(c[0], c[1]))} {
				must(t, m.SmoothNormals(ByAngle, crease))
				for _, v := range m.Parts[0].Triangles {
					side := func(k int) float64 { return float64((at(m.Positions, v)[k]-c[1])/c[0]) - 0.5 }
					wantDirection(t, at(m.Normals, v), side(0), side(1), side(2))
				}
			}
		}
		m := cube(c[0], c[1])
		m.Colors = slices.Repeat([]float32{1, 0, 0, 1}, 8)
		must(t, m.SmoothNormals(ByAngle, 89))
		must(t, m.Validate())
		if len(m.Positions) != 3*24 {
			t.Errorf("a sharp cube has %d vertices, want 24", len(m.Positions)/3)
		}
		for i, v := range m.Parts[0].Triangles {
			n := [6][3]float64{{0, 0, -1}, {0, 0, 1}, {0, -1, 0}, {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}}[i/6]
			wantDirection(t, at(m.Normals, v), n[0], n[1], n[2])
		}
	}
}

func TestSharpConeIsRoundButKeepsItsTip(t *testing.T) {
	m := cone(32, 3)
	must(t, m.SmoothNormals(ByAngle, DefaultCrease))
	for tri := range slices.Chunk(m.Parts[0].Triangles, 3) {
		n := FaceNormal(at(m.Positions, tri[0]), at(m.Positions, tri[1]), at(m.Positions, tri[2]))
		wantDirection(t, at(m.Normals, tri[0]), float64(n[0]), float64(n[1]), float64(n[2]))
	}
	wantDirection(t, at(m.Normals, 1), 3, 0, 1)
}

func TestVertexOnVeryManyTrianglesIsAveraged(t *testing.T) {
	m := cone(50_000, 0.1)
	must(t, m.SmoothNormals(ByArea, DefaultCrease))
	wantDirection(t, at(m.Normals, 0), 0, 0, 1)
}

func TestDegenerateAndDoubledTrianglesLeaveUnitNormals(t *testing.T) {
	nan := float32(math.NaN())
	for _, crease := range []float32{0, 40, 180} {
		m := &Mesh{
			Positions: []float32{0, 0, 0, 0, 1, 0, 0, 0, 1, nan, 0, 0},
			Parts:     []Part{{Triangles: []uint32{0, 0, 1, 0, 1, 3, 0, 1, 2, 2, 1, 0}}},
		}
		must(t, m.SmoothNormals(Equally, crease))
		wantDirection(t, at(m.Normals, m.Parts[0].Triangles[6]), 1, 0, 0)
		wantDirection(t, at(m.Normals, m.Parts[0].Triangles[11]), -1, 0, 0)
		wantDirection(t, at(m.Normals, 3), 0, 0, 1)
	}
}

func TestShallowCopyIsLeftAlone(t *testing.T) {
	original := cube(1, 0)
	shallow := *original
	must(t, shallow.FlatNormals())
	if !slices.Equal(original.Parts[0].Triangles, cube(1, 0).Parts[0].Triangles) || len(shallow.Positions) != 72 {
		t.Error("making normals for the copy changed the original, or split no vertex")
	}
}

func TestDisplacementFollowsItsFormula(t *testing.T) {
	m := &Mesh{
		Positions: []float32{0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0},
		TexCoords: []float32{0, 0, 1, 0, 1, 1, 0, 1},
		Parts:     []Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
	}
	must(t, m.Displace(func(u, v float32) float32 { return 2*u + 3*v }, 180))
	if want := []float32{0, 0, 0, 1, 0, 2, 1, 1, 5, 0, 1, 3}; !slices.Equal(m.Positions, want) {
		t.Errorf("positions are %v, want %v", m.Positions, want)
	}
	wantDirection(t, at(m.Normals, 2), -2, -3, 1)
	if m.Displace(func(_, _ float32) float32 { return float32(math.Inf(1)) }, 180) == nil || m.Positions[5] != 2 {
		t.Error("an infinite height was accepted")
	}
}

func TestDisplacementDoesNotTearSeams(t *testing.T) {
	m := loosen(cube(1, 0))
	for i := range 72 {
		m.TexCoords = append(m.TexCoords, float32(i)/72)
	}
	must(t, m.FlatNormals())
	must(t, m.Displace(func(u, _ float32) float32 { return u }, 0))
	distinct := map[[3]float32]bool{}
	for p := range slices.Chunk(m.Positions, 3) {
		distinct[[3]float32(p)] = true
	}
	if len(distinct) != 8 {
		t.Errorf("the cube has %d corners", len(distinct))
	}
}

func BenchmarkSmoothNormalsAtOneVertexOfAMillionTriangles(b *testing.B) {
	original := cone(1_000_000, 0.1)
	for b.Loop() {
		m := *original
		must(b, m.SmoothNormals(ByAngle, DefaultCrease))
	}
}
