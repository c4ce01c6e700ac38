package preview

import (
	"bytes"
	"context"
	"errors"
	"image/color"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/limn/limn/golden"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

func TestPictures(t *testing.T) {
	brass, err := material.Named("brass")
	if err != nil {
		t.Fatal(err)
	}
	tiled := ring(48, 24)
	tiled.Parts[0].Material = &mesh.Material{Material: satin}
	tiled.Parts[0].Material.Diffuse = [4]float32{1, 1, 1, 1}
	tiled.Parts[0].Material.ColorMap = pattern(func(x, y int) color.Color {
		return []color.NRGBA{{235, 110, 70, 255}, {245, 235, 215, 255}}[(x/32+y/32)%2]
	})
	tiled.Parts[0].Material.HeightMap = pattern(func(x, y int) color.Color {
		return color.Gray{uint8(15 * min(x%32, 31-x%32, y%32, 31-y%32, 4))}
	})
	scan := ring(200, 80)
	if err := scan.SmoothNormals(mesh.ByAngle, 180); err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		*mesh.Mesh
		Options
	}{
		"plain":     {cube(), Options{}},
		"flat":      {ring(16, 10), Options{Shading: Flat, Style: Edges, Up: Z}},
		"gouraud":   {ring(24, 12), Options{Shading: Gouraud}},
		"maps":      {tiled, Options{Shadows: true}},
		"traced":    {ring(48, 24), Options{Material: &brass, Shadows: true, Trace: true}},
		"wireframe": {ring(24, 12), Options{Style: Wireframe, Background: color.Transparent}},
		"glass":     {ring(48, 24), Options{Color: color.NRGBA{40, 170, 120, 110}, Shadows: true}},
		"grid":      {ring(24, 12), Options{Grid: true, Outline: true, Color: color.White}},
		"cloud":     {asPoints(ring(40, 16)), Options{}},
		"scan":      {asPoints(scan), Options{Shadows: true}},
	} {
		c.Width, c.Height = 240, 180
		golden.Assert(t, name, render(t, c.Mesh, c.Options))
	}
}

// mixed returns a mesh with triangles, lines and wide points all over the picture.
func mixed() *mesh.Mesh {
	m := ring(16, 8)
	m.Parts[0].Material = matt(1, 0.5, 0.2, 0.6)
	m.Parts = append(m.Parts, asPoints(ring(16, 8)).Parts[0], mesh.Part{Lines: []uint32{0, 40, 40, 80, 80, 120}})
	return m
}

func TestWorkersMakeNoDifference(t *testing.T) {
	eachWay(t, quick(small(nil)), func(t *testing.T, o Options) {
		o.Shadows, o.Workers = true, 1
		one := render(t, mixed(), o)
		o.Workers = 5
		if !bytes.Equal(one.Pix, render(t, mixed(), o).Pix) {
			t.Error("the pictures differ")
		}
	})
}

func TestTilesLeaveNoSeams(t *testing.T) {
	o := small(nil)
	o.Width, o.Height, o.Shadows = 203, 157, true
	whole, cameras, err := setUp(t.Context(), mixed(), 1, o)
	if err != nil {
		t.Fatal(err)
	}
	tiled, err := newRenderer(t.Context(), whole.subject, whole.Options, cameras[0].window, 90)
	if err != nil {
		t.Fatal(err)
	}
	got, err := tiled.render(t.Context(), &cameras[0])
	if err != nil {
		t.Fatal(err)
	}
	// Each tile has its own projection, whose rounding may move an edge across one of nine samples.
	if n := differing(got, render(t, mixed(), o), 255/9+2); n > 0 {
		t.Errorf("%d pixels differ", n)
	}
}

func TestWidestPictureCanBeAntialiased(t *testing.T) {
	o := headOn()
	o.Width, o.Height, o.Antialias, o.Zoom = 16384, 2, 8, 1000
	if _, area := covered(render(t, sheets(nil), o)); math.Abs(area-2*1760) > 1 {
		t.Errorf("the square covers %v pixels, want 2 rows of 0.88 × 2 × 1000", area)
	}
}

func TestTracerHasTheSameCameraAndLights(t *testing.T) {
	for _, orthographic := range []bool{false, true} {
		o := small(&View{-60, 40})
		o.Antialias, o.Orthographic, o.Zoom = 1, orthographic, 1.2
		rasterized := render(t, cube(), o)
		o.Trace = true
		if n := differing(render(t, cube(), o), rasterized, 1); n > 5 {
			t.Errorf("orthographic %v: %d pixels differ", orthographic, n)
		}
	}
}

func TestMeshIsLeftAsItWas(t *testing.T) {
	inverted := mixed()
	inverted.Normals = slices.Repeat([]float32{0, 0, -1}, len(inverted.Positions)/3)
	eachWay(t, quick(small(nil)), func(t *testing.T, o Options) {
		for _, m := range []*mesh.Mesh{mixed(), inverted} {
			before := deepCopy(m)
			if render(t, m, o); !reflect.DeepEqual(m, before) {
				t.Error("the mesh has changed")
			}
		}
	})
}

func TestBadInputIsRefused(t *testing.T) {
	nan := math.NaN()
	short := cube()
	short.Positions = short.Positions[:9]
	for want, c := range map[string]struct {
		*mesh.Mesh
		Options
	}{
		"nil": {}, "no triangles": {Mesh: &mesh.Mesh{}}, "vertex": {Mesh: short},
		"16385x0":        {cube(), Options{Width: 16385}},
		"0x-1":           {cube(), Options{Height: -1}},
		"view is 0,91":   {cube(), Options{View: &View{0, 91}}},
		"view is NaN":    {cube(), Options{View: &View{nan, 0}}},
		"zoom is NaN":    {cube(), Options{Zoom: nan}},
		"level is 9":     {cube(), Options{Antialias: 9}},
		"-1 workers":     {cube(), Options{Workers: -1}},
		"axis 6":         {cube(), Options{Up: 6}},
		"shading 3":      {cube(), Options{Shading: 3}},
		"style 3":        {cube(), Options{Style: 3}},
		"is not finite ": {cube(), Options{Material: &material.Material{Shininess: float32(nan)}}},
	} {
		if picture, err := Render(t.Context(), c.Mesh, c.Options); picture != nil || err == nil || !strings.Contains(err.Error()+" ", want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for _, err := range Turntable(t.Context(), cube(), 0, Options{}) {
		if err == nil {
			t.Error("a turntable of no frames has one")
		}
	}
	if _, err := NamedView("rear"); err == nil || !strings.Contains(err.Error(), "back") {
		t.Errorf("got %v, want the names of the views", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	eachWay(t, small(nil), func(t *testing.T, o Options) {
		if picture, err := Render(ctx, cube(), o); picture != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
}

func BenchmarkRender(b *testing.B) {
	m := ring(256, 128)
	for name, o := range map[string]Options{"plain": {}, "shadows": {Shadows: true}, "traced": {Trace: true}} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				render(b, m, o)
			}
		})
	}
}
