package invariants

import (
	"context"
	"image"
	"image/color"
	"math"
	"strings"
	"testing"

	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

// These tests misuse the packages that lie under gl and beside it, as a user who calls them alone may.

var lastCorner = raster.Vertex{Y: 8, Color: [4]float32{1, 0, 0, 1}}

// fillPixel covers a framebuffer of one pixel with a triangle.
func fillPixel(s *raster.State, shader raster.Shader, last raster.Vertex) (color.NRGBA, error) {
	f, err := raster.NewFramebuffer(1, 1, true, 1)
	if err != nil {
		return color.NRGBA{}, err
	}
	f.Clear(nil)
	err = f.Fill(s, shader, raster.Vertex{}, raster.Vertex{X: 8}, last)
	return f.Image().NRGBAAt(0, 0), err
}

func errorOf[T any](_ T, err error) error { return err }

func TestMisuseIsRefusedWithItsCause(t *testing.T) {
	fill := func(s raster.State) error { return errorOf(fillPixel(&s, nil, lastCorner)) }
	corner := func(v raster.Vertex) error { return errorOf(fillPixel(nil, nil, v)) }
	shader := func(s shade.State) error { return errorOf(shade.New(&s, nil, nil)) }
	texel := []*texture.Image{{Width: 1, Height: 1, Depth: 1, Pix: make([]byte, 4)}}
	sampling := func(s texture.Sampling) error { return errorOf(texture.New(2, texel, s)) }
	trace := func(s ray.Scene) error {
		return errorOf(ray.Render(context.Background(), &s, ray.Camera{}, ray.Options{Width: 1, Height: 1}))
	}
	shape := func(s ray.Shape) error { return trace(ray.Scene{Objects: []ray.Object{{Shape: s}}}) }

	for i, c := range []struct {
		err   error
		cause string
	}{
		{new(raster.Framebuffer).Fill(nil, nil, lastCorner, lastCorner, lastCorner), "NewFramebuffer"},
		{fill(raster.State{Depth: raster.DepthTest{Pass: raster.Always + 1}}), "comparison is 8"},
		{fill(raster.State{Stencil: raster.StencilTest{OnPass: raster.DecrementWrap + 1}}), "operation is 8"},
		{fill(raster.State{Blend: raster.Blend{SourceAlpha: raster.SourceAlphaSaturate + 1}}), "factor is 15"},
		{corner(raster.Vertex{X: float32(math.NaN())}), "NaN"},
		{corner(raster.Vertex{Depth: 2}), "depth 2"},
		{corner(raster.Vertex{W: -1}), "W = -1"},
		{corner(raster.Vertex{W: float32(math.Inf(1))}), "W = +Inf"},
		{shader(shade.State{Model: shade.Phong + 1}), "Model is 3"},
		{shader(shade.State{Fog: shade.Fog{Mode: shade.Exp2Fog + 1}}), "Mode is 4"},
		{shader(shade.State{Texturing: shade.Texturing{Channels: shade.Intensity + 1}}), "Channels is 4"},
		{shader(shade.State{Texturing: shade.Texturing{Function: shade.Add + 1}}), "Function is 5"},
		{shader(shade.State{Texturing: shade.Texturing{Texture: new(texture.Texture)}}), "texture.New"},
		{shader(shade.State{Maps: shade.Maps{Height: new(texture.Texture)}}), "texture.New"},
		{new(light.Equation).Set(light.Model{Highlight: light.Reflect + 1}), "Highlight is 2"},
		{sampling(texture.Sampling{Mipmap: texture.Nearest + 1}), "filter is 2"},
		{sampling(texture.Sampling{Wrap: [3]texture.Wrap{1: texture.Clamp + 1}}), "wrap mode is 4"},
		{errorOf(texture.New(2, []*texture.Image{nil}, texture.Sampling{})), "nil"},
		{errorOf(texture.FromImage(nil)), "nil"},
		{errorOf(texture.FromImage((*image.NRGBA)(nil))), "nil"},
		{trace(ray.Scene{LightModel: light.Model{Highlight: light.Reflect + 1}}), "Highlight is 2"},
		{shape(nil), "object 0"},
		{shape(ray.Mesh{}), "object 0"},
		{shape(ray.Plane{}), "object 0"},
		{shape((*ray.Sphere)(nil)), "object 0"},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.cause) {
			t.Errorf("case %d: the error is %v, want one that says %q", i, c.err, c.cause)
		}
	}
}

func TestNoShaderGivesTheLastVertexsColor(t *testing.T) {
	for _, shader := range []raster.Shader{nil, (*shade.Program)(nil), new(shade.Program)} {
		if got, err := fillPixel(nil, shader, lastCorner); err != nil || got != (color.NRGBA{R: 255, A: 255}) {
			t.Errorf("%T gives %v and the error %v, want red", shader, got, err)
		}
	}
}

func TestNilAndZeroValuesAreAsDocumented(t *testing.T) {
	gouraud, err := shade.New(nil, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	// The pixel's centre is a sixteenth of the way to the last corner.
	if got, err := fillPixel(nil, gouraud, lastCorner); err != nil || got.R != 16 {
		t.Errorf("a nil State gives %v and the error %v, want a red of 16", got, err)
	}

	var f raster.Framebuffer
	f.Clear(&raster.Clear{ColorMask: [4]bool{true}, DepthMask: true})
	if !f.Image().Rect.Empty() || f.Depth(0, 0) != 0 || f.Stencil(0, 0) != 0 {
		t.Error("the zero Framebuffer has a pixel")
	}
	if got := new(texture.Texture).At([3]float32{0.5, 0.5}, 0); got != [4]float32{} {
		t.Errorf("the zero Texture is %v", got)
	}

	var e light.Equation
	glowing := &material.Material{Emission: [4]float32{1, 1, 1, 1}}
	noMaterial, _ := e.At(nil, &light.Point{})
	noPoint, _ := e.At(glowing, nil)
	if noMaterial != [3]float32{} || noPoint != [3]float32{} {
		t.Errorf("nil is lit as %v and %v", noMaterial, noPoint)
	}
}
