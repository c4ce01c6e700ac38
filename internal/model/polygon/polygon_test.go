package polygon

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/vecmath"
)

// checkCovers splits an anticlockwise outline in each plane and from each side. If no triangle is
// turned over and their areas sum to the outline's, they cover it exactly.
func checkCovers(t *testing.T, outline []point) {
	t.Helper()
	want := 0.0
	for i := 2; i < len(outline); i++ {
		want += turn(outline[0], outline[i-1], outline[i])
	}
	var s Splitter
	for plane := range 6 {
		var face []vecmath.Vec3d
		for _, p := range outline {
			v := [3]float64{}
			v[plane%3], v[(plane+1+plane/3)%3] = p.x, p.y
			face = append(face, vecmath.Vec3d{X: v[0], Y: v[1], Z: v[2]})
		}
		got := 0.0
		for tri := range slices.Chunk(s.Split(face), 3) {
			got += math.Abs(turn(outline[tri[0]], outline[tri[1]], outline[tri[2]]))
		}
		if math.Abs(got-want) > 1e-9*want {
			t.Fatalf("triangles cover %v of %v in %v", got/2, want/2, outline[:min(len(outline), 60)])
		}
	}
}

func star(r *rand.Rand, n int) (outline []point) {
	for i := range n {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		radius := 0.1 + r.Float64()
		outline = append(outline, point{radius * cos, radius * sin})
	}
	return outline
}

func spiral(n int) (outline []point) {
	outline = make([]point, n)
	for i := range n / 2 {
		angle := float64(i) / 10
		sin, cos := math.Sincos(angle)
		outline[i], outline[n-1-i] = point{(angle + 4) * cos, (angle + 4) * sin}, point{(angle + 1) * cos, (angle + 1) * sin}
	}
	return outline
}

// wall returns a wall on a whole-number grid, so that many corners are in line, with a window
// joined to each of the given number of points on its foot.
func wall(r *rand.Rand, windows int) (outline []point) {
	outline = append(outline, point{0, 0})
	for i := range windows {
		x, y := float64(4*i+1), float64(1+r.IntN(2))
		w, h := float64(1+r.IntN(2)), float64(1+r.IntN(2))
		foot := point{x + float64(r.IntN(2)), 0}
		outline = append(outline, foot, point{x, y}, point{x, y + h}, point{x + w, y + h}, point{x + w, y}, point{x, y}, foot)
	}
	return append(outline, point{float64(4 * windows), 0}, point{float64(4 * windows), 5}, point{0, 5})
}

func TestTrianglesCoverTheFaceFromAnyFirstCorner(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	outlines := [][]point{
		{{0, 0}, {4, 0}, {1, 1}, {0, 4}},
		{{0, 0}, {1, 0}, {2, 0}, {2, 0}, {2, 2}, {1, 1}, {0, 2}, {0, 0}},
		{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}, {1, 1}, {1, 3}, {3, 3}, {3, 1}, {1, 1}},
		{{0, 0}, {1, 0}, {1, 1}, {2, 1}, {2, 2}, {1, 2}, {1, 1}, {0, 1}},
	}
	for i := range 60 {
		outlines = append(outlines, star(r, 4+i/2), wall(r, 1+i%4))
	}
	for _, outline := range outlines {
		for first := range outline {
			checkCovers(t, slices.Concat(outline[first:], outline[:first]))
		}
	}
	checkCovers(t, spiral(2000))
	checkCovers(t, wall(r, 200))
}

func TestTangledFaceStillGivesAllItsTriangles(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	var s Splitter
	for n := 3; n < 100; n++ {
		face := make([]vecmath.Vec3d, n)
		for i := range face {
			face[i] = vecmath.Vec3d{X: r.Float64(), Y: r.Float64(), Z: r.Float64()}
		}
		if got := len(s.Split(face)) / 3; got != n-2 {
			t.Fatalf("%d corners gave %d triangles", n, got)
		}
	}
}

func BenchmarkSplit100000Corners(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	tangle := star(r, 100_000)
	r.Shuffle(len(tangle), func(i, j int) { tangle[i], tangle[j] = tangle[j], tangle[i] })
	for name, outline := range map[string][]point{
		"star": star(r, 100_000), "spiral": spiral(100_000), "wall": wall(r, 14_000), "tangle": tangle,
	} {
		b.Run(name, func(b *testing.B) {
			var face []vecmath.Vec3d
			for _, p := range outline {
				face = append(face, vecmath.Vec3d{X: p.x, Y: p.y})
			}
			var s Splitter
			for b.Loop() {
				s.Split(face)
			}
		})
	}
}
