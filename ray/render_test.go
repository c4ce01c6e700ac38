package ray_test

import (
	"context"
	"errors"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

func glassBall() *ray.Scene {
	return &ray.Scene{Background: color.White, Lights: lamp(1, 2, 3, 1), Objects: []ray.Object{
		{Shape: ray.Mesh{Mesh: ball(48)}, Optics: ray.Optics{Reflect: rgb{0.1, 0.1, 0.1}, Transmit: rgb{0.3, 0.4, 0.5}, Index: 1.4}},
		{Shape: wall(-2), Material: chalk()},
	}}
}

func TestPictureDoesNotDependOnTheWorkers(t *testing.T) {
	want := render(t, glassBall(), overhead, ray.Options{Width: 70, Height: 37, Antialias: 2, Workers: 1})
	for _, workers := range []int{2, 7} {
		got := render(t, glassBall(), overhead, ray.Options{Width: 70, Height: 37, Antialias: 2, Workers: workers})
		if n := differing(got, want, 0); n > 0 {
			t.Errorf("with %d workers, %d pixels differ", workers, n)
		}
	}
}

func TestPreparedSceneKeepsItsOwnCopy(t *testing.T) {
	m := square(0)
	s := &ray.Scene{Lights: lamp(0, 0, 1, 0), Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}, Material: chalk()}}}
	tracer, err := ray.Prepare(t.Context(), s, 0)
	if err != nil {
		t.Fatal(err)
	}
	clear(m.Positions)
	clear(m.Normals)
	clear(s.Lights)
	*s.Objects[0].Material = mesh.Material{}
	picture, err := tracer.Render(t.Context(), overhead, ray.Options{Width: 1, Height: 1})
	if err != nil {
		t.Fatal(err)
	}
	expectGrey(t, "square", picture.NRGBAAt(0, 0), 0.8)
}

func TestProgressGrowsToTheTotal(t *testing.T) {
	var counts []int
	render(t, glassBall(), overhead, ray.Options{Width: 70, Height: 37, Workers: 3, Progress: func(done, total int) {
		if total != 70*37 || len(counts) > 0 && done <= counts[len(counts)-1] {
			t.Errorf("%d of %d are done, after %v", done, total, counts)
		}
		counts = append(counts, done)
	}})
	if !slices.Contains(counts, 70*37) {
		t.Errorf("progress was %v", counts)
	}
}

func TestCancellingStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	calls := 0
	picture, err := ray.Render(ctx, glassBall(), overhead, ray.Options{Width: 999, Height: 999, Workers: 1, Progress: func(_, _ int) {
		calls++
		cancel()
	}})
	if picture != nil || !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("Render returned %v after %d tiles", err, calls)
	}
	if _, err := ray.Prepare(ctx, glassBall(), 0); !errors.Is(err, context.Canceled) {
		t.Errorf("Prepare returned %v", err)
	}
}

func TestBadInputIsRefusedWithItsCause(t *testing.T) {
	type input struct {
		ray.Scene
		ray.Camera
		ray.Options
		object *ray.Object
		mesh   *mesh.Mesh
	}
	nan := float32(math.NaN())
	for cause, spoil := range map[string]func(in *input){
		"the size is 0x4":          func(in *input) { in.Width = 0 },
		"the size is 4x99999":      func(in *input) { in.Height = 99999 },
		"Antialias is 17":          func(in *input) { in.Antialias = 17 },
		"Depth is -1":              func(in *input) { in.Depth = -1 },
		"-1 workers":               func(in *input) { in.Workers = -1 },
		"Whitted or Hall":          func(in *input) { in.Illumination = 2 },
		"modelview matrix has no":  func(in *input) { in.ModelView = vecmath.Scaling(1, 0, 1) },
		"projection matrix has no": func(in *input) { in.Projection = vecmath.Scaling(1, 0, 1) },
		"projection matrix is not": func(in *input) { in.Projection[0] = nan },
		"9 lights":                 func(in *input) { in.Lights = slices.Repeat(lamp(0, 0, 1, 0), 9) },
		"start from light.Default": func(in *input) { in.Lights = []light.Light{{}} },
		"headlight 0":              func(in *input) { in.Headlights = lamp(nan, 0, 1, 0) },
		"object 0: the shape":      func(in *input) { in.object.Shape = nil },
		"shape is nil":             func(in *input) { in.object.Shape = (*ray.Sphere)(nil) },
		"mesh is nil":              func(in *input) { in.object.Shape = ray.Mesh{} },
		"radius 0":                 func(in *input) { in.object.Shape = ray.Sphere{} },
		"normal not zero":          func(in *input) { in.object.Shape = ray.Plane{} },
		"row-major":                func(in *input) { in.object.Transform = [16]float32{0: 1, 3: 7, 5: 1, 10: 1, 15: 1} },
		"TexGen is not finite":     func(in *input) { in.object.TexGen[0] = nan },
		"Transmit is [2 0 0]":      func(in *input) { in.object.Optics.Transmit[0] = 2 },
		"index of refraction":      func(in *input) { in.object.Optics.Index = -1 },
		"not finite, or":           func(in *input) { in.object.Material = glowing(nan, 0, 0) },
		"the colour map":           func(in *input) { in.object.Material = &mesh.Material{ColorMap: &mesh.Map{}} },
		"texture is empty":         func(in *input) { in.object.Texture = &texture.Texture{} },
		"vertex 9":                 func(in *input) { in.mesh.Parts[0].Triangles[0] = 9 },
		"Positions has NaN":        func(in *input) { in.mesh.Positions[0] = nan },
	} {
		in := input{Camera: overhead, Options: ray.Options{Width: 4, Height: 4}, mesh: square(0)}
		in.Objects = []ray.Object{{Shape: ray.Mesh{Mesh: in.mesh}}}
		in.object = &in.Objects[0]
		spoil(&in)
		if _, err := ray.Render(t.Context(), &in.Scene, in.Camera, in.Options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, and should mention %q", err, cause)
		}
	}
	if _, err := ray.Prepare(t.Context(), nil, 0); err == nil {
		t.Error("a nil scene was prepared")
	}
	if _, err := new(ray.Tracer).Render(t.Context(), overhead, ray.Options{Width: 1, Height: 1}); err == nil {
		t.Error("a Tracer with no scene drew one")
	}
}
