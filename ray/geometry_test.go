package ray_test

import (
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
)

func TestNoRaySlipsBetweenTriangles(t *testing.T) {
	// Every vertex of this crumpled sheet lies on a ray, and so do the middles of its edges.
	const cells, pixels = 34, 64
	random := rand.New(rand.NewPCG(1, 2))
	for _, perspective := range []bool{false, true} {
		m, camera := &mesh.Mesh{Parts: make([]mesh.Part, 1)}, overhead
		for j := range uint32(cells + 1) {
			for i := range uint32(cells + 1) {
				x, y, depth := (float32(4*i)-4-63)/pixels, (float32(4*j)-4-63)/pixels, float32(2+random.IntN(4))
				if perspective {
					x, y, camera.Projection = x*depth, y*depth, vecmath.Frustum(-1, 1, -1, 1, 1, 9)
				}
				m.Positions = append(m.Positions, x, y, -depth)
				if a := j*(cells+1) + i; i < cells && j < cells {
					m.Parts[0].Triangles = append(m.Parts[0].Triangles, a, a+1, a+cells+2, a, a+cells+2, a+cells+1)
				}
			}
		}
		picture := render(t, &ray.Scene{Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}}}}, camera, ray.Options{Width: pixels, Height: pixels})
		if !picture.Opaque() {
			t.Errorf("with perspective %v, the background shows through", perspective)
		}
	}
}

func TestNoLightLeaksIntoAClosedMesh(t *testing.T) {
	s := &ray.Scene{Lights: lamp(0, 9, 0, 1), Objects: []ray.Object{{Shape: ray.Mesh{Mesh: ball(16)}, Material: chalk()}}}
	s.LightModel.TwoSide = true
	picture := render(t, s, ray.Camera{Projection: vecmath.Frustum(-0.1, 0.1, -0.1, 0.1, 0.02, 9)}, ray.Options{Width: 65, Height: 65})
	for i := 0; i < 65*65 && !t.Failed(); i++ {
		expectGrey(t, "inside", picture.NRGBAAt(i%65, i/65), 0.2)
	}
}

func TestStretchedSphereHasTheOutlineAndNormalsOfAnEllipsoid(t *testing.T) {
	s := &ray.Scene{Lights: lamp(0, 0, 1, 0), Objects: []ray.Object{
		{Shape: ray.Sphere{Center: xyz{0, 0.5, 0}, Radius: 0.5}, Transform: vecmath.Scaling(-2, 1, 3), Material: chalk()},
	}}
	picture := render(t, s, overhead, ray.Options{Width: 70, Height: 70})
	for i := 0; i < 70*70 && !t.Failed(); i++ {
		x, y := (float64(i%70)+0.5)/35-1, 0.5-(float64(i/70)+0.5)/35
		got, rest := picture.NRGBAAt(i%70, i/70), 1-x*x-4*y*y
		if rest < 0 {
			expect(t, "outside", got, 0, 0, 0, 0)
			continue
		}
		nz := math.Sqrt(rest) / 1.5
		expectGrey(t, "inside", got, 0.2+0.6*nz/math.Sqrt(x*x+16*y*y+nz*nz))
	}
}

func TestNearAndFarPlanesClip(t *testing.T) {
	endless := vecmath.Frustum(-1, 1, -1, 1, 2, 10)
	endless[10], endless[14] = -1, -4
	for _, c := range []struct {
		projection [16]float32
		far        float32
	}{{vecmath.Frustum(-1, 3, -1, 1, 2, 10), 10}, {vecmath.Ortho(-1, 1, -1, 1, 2, 10), 10}, {endless, 1e30}} {
		for _, depth := range []float32{-3, 1.99, 2.01, 9.99, 10.01, 1e9} {
			picture := render(t, &ray.Scene{Objects: []ray.Object{{Shape: wall(-depth)}}}, ray.Camera{Projection: c.projection}, ray.Options{Width: 2, Height: 2})
			if want := depth > 2 && depth < c.far; picture.Opaque() != want {
				t.Errorf("with the far plane at %v, a wall at %v is seen: %v", c.far, depth, !want)
			}
		}
	}
}

func TestLightsStayInTheWorldAndHeadlightsFollowTheEye(t *testing.T) {
	camera := overhead
	camera.ModelView = vecmath.Rotation(60, 0, 1, 0)
	for _, w := range []float32{0, 2} {
		s := &ray.Scene{Lights: lamp(0, 0, 5, w), Objects: []ray.Object{{Shape: wall(0), Material: chalk()}}}
		expectGrey(t, "light", render(t, s, camera, ray.Options{Width: 1, Height: 1}).NRGBAAt(0, 0), 0.8)
		s.Lights, s.Headlights = nil, s.Lights
		expectGrey(t, "headlight", render(t, s, camera, ray.Options{Width: 1, Height: 1}).NRGBAAt(0, 0), 0.5)
	}
}

func TestBackIsLitOnlyWithTwoSides(t *testing.T) {
	for _, c := range []struct {
		transform [16]float32
		twoSide   bool
		want      float64
	}{{vecmath.Rotation(180, 0, 1, 0), false, 0.2}, {vecmath.Rotation(180, 0, 1, 0), true, 0.8}, {vecmath.Scaling(-1, 1, 1), true, 0.8}} {
		s := &ray.Scene{Lights: lamp(0, 0, 1, 0), Objects: []ray.Object{{Shape: sheet(0), Transform: c.transform, Material: chalk()}}}
		s.LightModel.TwoSide = c.twoSide
		expectGrey(t, "square", probe(t, s, ray.Options{}), c.want)
	}
}

func TestAntialiasedEdgeHasItsCoverageAndNoDarkFringe(t *testing.T) {
	s := &ray.Scene{Objects: []ray.Object{{Shape: sheet(0), Transform: vecmath.Translation(1.375, 0, 0), Material: glowing(1, 0.6, 0.2)}}}
	expect(t, "transparent", probe(t, s, ray.Options{Antialias: 4}), 1, 0.6, 0.2, 5.0/16)
	s.Background = color.White
	expect(t, "on white", probe(t, s, ray.Options{Antialias: 4}), 1, 1-0.4*5/16, 1-0.8*5/16, 1)
	s.Objects, s.Background = nil, color.NRGBA{255, 153, 51, 102}
	expect(t, "empty scene", probe(t, s, ray.Options{Antialias: 3}), 1, 0.6, 0.2, 0.4)
}
