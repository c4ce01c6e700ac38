package scene

import (
	"bytes"
	"image"
	"math"
	"testing"

	"github.com/limn/limn/internal/vecmath"
)

// small draws a scene at a tenth of its size.
func small(t *testing.T, s Scene) *image.NRGBA {
	t.Helper()
	s.Width, s.Height = s.Width/10, s.Height/10
	ctx, err := s.Open()
	if err != nil {
		t.Fatal(err)
	}
	return ctx.Image()
}

// litShare returns the share of a scene's pixels that are not black.
func litShare(t *testing.T, s Scene) float64 {
	t.Helper()
	lit, pix := 0, small(t, s).Pix
	for i := 0; i < len(pix); i += 4 {
		if pix[i]|pix[i+1]|pix[i+2] != 0 {
			lit++
		}
	}
	return float64(lit) / float64(len(pix)/4)
}

// The benchmarks' pixels per second rest on this.
func TestSheetsCoverTheWholeFrame(t *testing.T) {
	for name, s := range map[string]Scene{"small": Sheet(256), "two": Sheet(Width * Height / 2), "slope": Slope(), "veils": Veils(2), "balls": Balls(), "wall": Wall(), "screen": Screen()} {
		if share := litShare(t, s.Lit(Phong, len(Lamps))); share != 1 {
			t.Errorf("%s covers %v of the frame", name, share)
		}
	}
}

// A feature that had no effect would be timed all the same, and Mesa's picture would agree.
func TestFeaturesShowAndRoutesDoNot(t *testing.T) {
	picture := func(s Scene) []byte { return small(t, s).Pix }
	balls := Balls()
	plain := picture(balls)
	for name, s := range map[string]Scene{
		"texture": balls.Checked(), "detail": balls.With(Detailed), "shadows": balls.With(Shadowed), "samples": balls.Multisampled(),
	} {
		if bytes.Equal(picture(s), plain) {
			t.Errorf("%s: the picture is the plain one", name)
		}
	}
	for _, route := range []Route{Buffers, Immediate} {
		if !bytes.Equal(picture(balls.By(route)), plain) {
			t.Errorf("route %d draws another picture", route)
		}
	}
}

func TestOverHalfOfATrellisIsHoles(t *testing.T) {
	// A slat's alpha passes ½ where its wave is below 2.2/8, so the holes are (1 − 0.275)² of the whole.
	if share := litShare(t, Trellis(1)); math.Abs(1-share-0.526) > 0.03 {
		t.Errorf("it covers %v of the frame", share)
	}
}

func TestScenesHaveTheTrianglesAskedFor(t *testing.T) {
	for want, s := range map[int]Scene{2: Sheet(Width * Height / 2), Width * Height / 64: Sheet(64), 4000: Knot(4000), 30 * 192: Swarm(30)} {
		if got := s.Triangles(); math.Abs(float64(got-want)) > 0.01*float64(want) {
			t.Errorf("%d triangles, want %d", got, want)
		}
	}
}

func TestSolidsAreWoundAsTheirNormalsPoint(t *testing.T) {
	for name, s := range map[string]Scene{"knot": Knot(20_000), "ring": Swarm(1), "sphere": Snapshot()} {
		m := s.Mesh
		at := func(array []float32, corner int) vecmath.Vec3 {
			return vecmath.V3([3]float32(array[3*m.Indices[corner]:]))
		}
		for i := 0; i < len(m.Indices); i += 3 {
			a, b, c := at(m.Positions, i), at(m.Positions, i+1), at(m.Positions, i+2)
			if b.Sub(a).Cross(c.Sub(a)).Dot(at(m.Normals, i)) < 0 {
				t.Fatalf("%s: triangle %d faces inwards", name, i/3)
			}
		}
	}
}
