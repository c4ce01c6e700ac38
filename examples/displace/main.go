// Displace uses one function as a height map, which only tilts the normals, and then to move the
// vertices, which changes the outline and the shadows too. It writes displace.png.
package main

import (
	"errors"
	"image"

	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/examples/vec"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/texture"
)

func main() { sheet.Save("displace.png", draw) }

// rope is the height of six strands that twist around a torus, from 0 to 1.
func rope(s, t float32) float32 {
	sin, _ := vec.SinCos(180 * float64(float32(18*s)+float32(6*t)))
	return float32(sin * sin)
}

func draw() (*image.NRGBA, error) {
	heights, err := texture.FromFunc(512, 192, func(s, t float32) [4]float32 { return [4]float32{rope(s, t), 0, 0, 1} })
	if err != nil {
		return nil, err
	}
	smooth, displaced := studio.Torus(0.36, 48, 96), studio.Torus(0.36, 96, 288)
	if err := errors.Join(
		smooth.SmoothNormals(mesh.ByAngle, 180),
		displaced.Displace(func(s, t float32) float32 { return 0.1 * (rope(s, t) - 0.5) }, 180),
	); err != nil {
		return nil, err
	}

	ring := func(m *mesh.Mesh, bumped bool) func(*gl.Context) {
		return func(ctx *gl.Context) {
			studio.Camera(ctx, 0, 6.6, 0)
			studio.Portrait(ctx)
			studio.Material(ctx, material.Material{
				Ambient: [4]float32{0.8, 0.45, 0.15, 1}, Diffuse: [4]float32{0.72, 0.48, 0.12, 1}, Specular: [4]float32{1, 0.9, 0.7, 1}, Shininess: 36,
			})
			if bumped {
				ctx.BindTexture(gl.TEXTURE_2D, 1)
				ctx.TexImage(heights.NRGBA())
				ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
				ctx.SurfaceMap(gl.HEIGHT_MAP, 1)
			}
			ctx.Rotatef(-35, 1, -0.5, 0)
			studio.Arrays(ctx, m)
			ctx.DrawShadowed(func() { ctx.DrawElements(gl.TRIANGLES, m.Parts[0].Triangles) })
		}
	}
	return sheet.Grid{Columns: 3, Width: 320, Height: 270}.Draw(
		sheet.Panel{Caption: "Smooth", Draw: ring(smooth, false)},
		sheet.Panel{Caption: "Bumped", Draw: ring(smooth, true)},
		sheet.Panel{Caption: "Displaced", Draw: ring(displaced, false)},
	)
}
