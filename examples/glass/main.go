// Glass traces rays through glass, off gold and into a paper lantern, and writes glass.png.
package main

import (
	"context"
	"image"
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

func main() { sheet.Save("glass.png", draw) }

type rgb = [3]float32

func draw() (*image.NRGBA, error) { return trace(800, 450, 2) }

func trace(width, height, antialias int) (*image.NRGBA, error) {
	board, err := texture.FromFunc(512, 512, texture.Checkerboard([4]float32{1, 0.95, 0.86, 1}, [4]float32{0.2, 0.3, 0.4, 1}))
	if err != nil {
		return nil, err
	}
	tiles := surface(colors.HSV{V: 0.9}, 0)
	tiles.ColorMap = &mesh.Map{Image: board.NRGBA()}
	polish := surface(color.Black, 1)
	paper := surface(colors.HSV{H: 30, S: 0.6, V: 0.35}, 0)

	// A ball rests on the floor.
	ball := func(x, z, radius float32) ray.Shape {
		return ray.Sphere{Center: [3]float32{x, radius, z}, Radius: radius}
	}
	glass := func(tint rgb, index float32) ray.Optics {
		return ray.Optics{Reflect: rgb{0.08, 0.08, 0.08}, Transmit: tint, Index: index}
	}
	scene := &ray.Scene{
		Objects: []ray.Object{
			{Shape: ray.Plane{Normal: [3]float32{0, 1, 0}}, Material: tiles, Optics: ray.Optics{Reflect: rgb{0.16, 0.16, 0.16}},
				TexGen: [16]float32{0: 0.125, 9: 0.125, 15: 1}},
			{Shape: ball(0, 0, 1), Material: polish, Optics: glass(rgb{0.9, 0.94, 0.95}, 1.5)},
			{Shape: ball(-1.55, 1.35, 0.45), Material: polish, Optics: glass(rgb{0.97, 0.4, 0.42}, 1.5)},
			{Shape: ball(1.15, 1.75, 0.33), Material: polish, Optics: glass(rgb{0.42, 0.92, 0.66}, 1.5)},
			// A hollow globe: glass, and a bubble of air just inside it.
			{Shape: ball(2.3, 0.1, 0.75), Material: polish, Optics: glass(rgb{0.8, 0.9, 0.98}, 1.5)},
			{Shape: ray.Sphere{Center: [3]float32{2.3, 0.75, 0.1}, Radius: 0.7}, Material: polish, Optics: glass(rgb{0.95, 0.95, 0.95}, 1/1.5)},
			{Shape: ball(-2.2, -1.5, 1.1), Material: surface(colors.HSV{H: 40, S: 0.8, V: 0.38}, 1), Optics: ray.Optics{Reflect: rgb{0.9, 0.68, 0.28}}},
			// The lantern has a lamp inside, whose light comes through by Hall's model.
			{Shape: ball(2, -2.6, 0.7), Material: paper, Optics: ray.Optics{Scatter: rgb{1, 0.62, 0.25}, Transmit: rgb{0.2, 0.1, 0.03}}},
		},
		Lights:     []light.Light{spot(-4, 9, 6, colors.HSV{H: 40, S: 0.12, V: 0.95}), spot(7, 7, -4, colors.HSV{H: 215, S: 0.45, V: 0.45}), candle(2, 0.5, -2.5)},
		LightModel: light.Model{LocalViewer: true},
		Background: colors.HSV{H: 222, S: 0.55, V: 0.13},
	}

	// The camera is set up as for the rasterizer.
	ctx, err := gl.NewContext(1, 1)
	if err != nil {
		return nil, err
	}
	glu.LookAt(ctx, 0.6, 3, 8.5, 0, 0.6, 0, 0, 1, 0)
	ctx.MatrixMode(gl.PROJECTION)
	glu.Perspective(ctx, 26, float64(width)/float64(height), 1, 1000)
	var camera ray.Camera
	ctx.GetFloatv(gl.MODELVIEW_MATRIX, camera.ModelView[:])
	ctx.GetFloatv(gl.PROJECTION_MATRIX, camera.Projection[:])

	return ray.Render(context.Background(), scene, camera, ray.Options{Width: width, Height: height, Antialias: antialias, Depth: 5, Illumination: ray.Hall})
}

func surface(c color.Color, gloss float32) *mesh.Material {
	return &mesh.Material{Material: material.Material{
		Ambient: colors.Array(c), Diffuse: colors.Array(c), Specular: [4]float32{gloss, gloss, gloss, 1}, Shininess: 600,
	}}
}

// spot returns a soft pool of light around the origin.
func spot(x, y, z float32, c color.Color) light.Light {
	l := light.Default()
	l.Position, l.SpotDirection, l.SpotInnerCutoff, l.SpotCutoff = [4]float32{x, y, z, 1}, [3]float32{-x, -y, -z}, 5, 34
	l.Ambient, l.Diffuse, l.Specular = [4]float32{0.07, 0.08, 0.1, 1}, colors.Array(c), colors.Array(c)
	return l
}

func candle(x, y, z float32) light.Light {
	l := light.Default()
	l.Position, l.ConstantAttenuation, l.QuadraticAttenuation = [4]float32{x, y, z, 1}, 0.3, 1.6
	l.Specular = [4]float32{}
	return l
}
