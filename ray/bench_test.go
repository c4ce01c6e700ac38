package ray_test

import (
	"fmt"
	"image/color"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

func BenchmarkBunny(b *testing.B) {
	model, err := load.File("/usr/share/glmark2/models/bunny.obj")
	if err != nil {
		b.Skip("the bunny comes with Debian's glmark2-data:", err)
	}
	m := &model.Mesh
	if err := m.SmoothNormals(mesh.ByAngle, 180); err != nil {
		b.Fatal(err)
	}
	benchmark(b, m)
}

// BenchmarkLumpyBall shows how the time grows with ten times the triangles.
func BenchmarkLumpyBall(b *testing.B) {
	for _, stacks := range []int{132, 418} {
		m := ball(stacks)
		lumps := func(s, t float32) float32 {
			return 0.6 * t * (1 - t) * texture.Noise{Period: 12}.At(12*s, 6*t, 0.5)
		}
		if err := m.Displace(lumps, 180); err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprintf("triangles=%d", len(m.Parts[0].Triangles)/3), func(b *testing.B) { benchmark(b, m) })
	}
}

// benchmark times a model with shadows at 1920x1080: the hierarchy, the tracing, and both.
func benchmark(b *testing.B, m *mesh.Mesh) {
	sun := light.Default()
	sun.Position = [4]float32{1, 1, 1, 0}
	scene := &ray.Scene{
		Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}}}, Lights: []light.Light{sun},
		LightModel: light.DefaultModel(), Background: color.Black,
	}
	camera := ray.Camera{ModelView: vecmath.Translation(0, 0, -3.3), Projection: vecmath.Frustum(-0.64, 0.64, -0.36, 0.36, 1, 50)}
	options := ray.Options{Width: 1920, Height: 1080}
	run := func(name string, f func() error) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := f(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	tracer, err := ray.Prepare(b.Context(), scene, 0)
	if err != nil {
		b.Fatal(err)
	}
	run("prepare", func() error { _, err := ray.Prepare(b.Context(), scene, 0); return err })
	run("trace", func() error { _, err := tracer.Render(b.Context(), camera, options); return err })
	run("both", func() error { _, err := ray.Render(b.Context(), scene, camera, options); return err })
}
