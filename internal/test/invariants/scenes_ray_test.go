package invariants

import (
	"image"
	"image/color"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

// stillLife is a vase, a glass ball and a marble one on a checkered mirror, under a sun and a spot.
func stillLife() *ray.Scene {
	sun, spot := light.Default(), light.Default()
	sun.Position = [4]float32{-1, 3, 2, 0}
	spot.Position, spot.SpotDirection, spot.Diffuse = [4]float32{1, 1.5, -2, 1}, [3]float32{0, -1, 1.2}, brown
	spot.SpotCutoff, spot.SpotInnerCutoff, spot.SpotExponent, spot.LinearAttenuation = 35, 20, 2, 0.1

	tiles := must(texture.New(2, must(texture.FromFunc(32, 32, texture.Checkerboard(white, brown))).Mipmaps(), texture.Sampling{}))
	veins := must(texture.New(3, []*texture.Image{must(texture.FromSolidFunc(12, 12, 12, texture.Marble(4, white, blue)))}, texture.Sampling{}))
	glass := &mesh.Material{Material: material.Material{Diffuse: [4]float32{3: 1}, Specular: white, Shininess: 90}}
	return &ray.Scene{
		Lights: []light.Light{sun, spot}, LightModel: light.DefaultModel(), Background: color.NRGBA{120, 160, 220, 255},
		Objects: []ray.Object{
			{Shape: ray.Plane{Point: [3]float32{1: -0.64}, Normal: [3]float32{1: 1}}, Texture: tiles, Optics: ray.Optics{Reflect: [3]float32{0.2, 0.2, 0.2}}},
			{Shape: ray.Mesh{Mesh: mappedVase()}, Transform: [16]float32{0: 0.7, 5: 0.9, 10: 0.7, 12: -0.8, 13: -0.64, 15: 1}},
			{Shape: ray.Sphere{Center: [3]float32{0.4, -0.1, 0.9}, Radius: 0.5}, Material: glass,
				Optics: ray.Optics{Reflect: [3]float32{0.1, 0.1, 0.1}, Transmit: [3]float32{0.8, 0.9, 0.8}, Index: 1.5}},
			{Shape: ray.Sphere{Center: [3]float32{1.1, 0, -0.6}, Radius: 0.6}, Texture: veins, Optics: ray.Optics{Scatter: [3]float32{0.4, 0.3, 0.2}}},
		},
	}
}

func traced(name string, options ray.Options) scene {
	return scene{name, func(t *testing.T, workers int, d digest) *image.NRGBA {
		var camera ray.Camera
		s, o := newStage(t, width, height), options
		s.GetFloatv(gl.MODELVIEW_MATRIX, camera.ModelView[:])
		s.GetFloatv(gl.PROJECTION_MATRIX, camera.Projection[:])
		o.Width, o.Height, o.Workers = width, height, workers
		picture := must(ray.Render(t.Context(), stillLife(), camera, o))
		d.add(picture.Pix)
		return picture
	}}
}

var rayScenes = []scene{
	traced("whitted", ray.Options{}),
	traced("hall", ray.Options{Illumination: ray.Hall}),
	traced("antialiased-without-shadows", ray.Options{Antialias: 2, Depth: 1, NoShadows: true}),
}
