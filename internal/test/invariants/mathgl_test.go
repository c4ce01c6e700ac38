package invariants

import (
	"math"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/light"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
)

// The vectors and matrices of github.com/go-gl/mathgl are named arrays, as these are. They pass
// only as long as limn's own parameters are unnamed ones, so this file fails by not compiling.
type (
	vec3  [3]float32
	vec4  [4]float32
	mat4  [16]float32
	dvec3 [3]float64
	dvec4 [4]float64
	dmat4 [16]float64
)

var (
	_ = ray.Camera{ModelView: mat4{}, Projection: mat4{}}
	_ = ray.Object{Shape: ray.Sphere{Center: vec3{}}, Transform: mat4{}}
	_ = light.Light{Position: vec4{}, SpotDirection: vec3{}}

	_ vec3 = mesh.FaceNormal(vec3{}, vec3{}, vec3{})
	_ mat4 = glu.ShadowMatrix(vec4{}, vec4{})
)

func TestNamedVectorsAndMatricesPassWithNoConversion(t *testing.T) {
	// Column-major: the translation is in elements 12 to 14.
	right, up := mat4{0: 1, 5: 1, 10: 1, 12: 0.25, 15: 1}, dmat4{0: 1, 5: 1, 10: 1, 13: 0.125, 15: 1}
	s := bareStage(t, 16, 16)
	s.ClipPlane(gl.CLIP_PLANE0, dvec4{1, 0, 0, 0})
	s.LoadMatrixd(up)
	s.LoadMatrixf(right)
	s.MultMatrixf(right)
	s.MultMatrixd(up)
	s.Begin(gl.POINTS)
	s.Normal3fv(vec3{0, 0, 1})
	s.Normal3dv(dvec3{0, 0, 1})
	s.Color3fv(vec3{1, 0, 0})
	s.Color4fv(vec4{1, 1, 1, 1})
	s.Vertex3fv(vec3{0.0625, 0.0625, 0})
	s.Vertex3dv(dvec3{0.0625, 0.0625, 0})
	s.End()
	if got, count := whiteArea(s.Image()); count != 1 || got.Min.X != 12 || got.Min.Y != 9 {
		t.Errorf("drew %v, want the pixel at (12, 9)", got)
	}

	var modelView, projection dmat4
	s.GetDoublev(gl.MODELVIEW_MATRIX, modelView[:])
	s.GetDoublev(gl.PROJECTION_MATRIX, projection[:])
	var window, back dvec3
	window, _ = glu.Project(dvec3{0.0625, 0.0625, 0}, modelView, projection, [4]int{0, 0, 16, 16})
	back, _ = glu.UnProject(window, modelView, projection, [4]int{0, 0, 16, 16})
	if window != (dvec3{12.5, 9.5, 0.5}) || math.Abs(back[0]-0.0625) > 1e-12 {
		t.Errorf("projected to %v, and back to %v", window, back)
	}
}
