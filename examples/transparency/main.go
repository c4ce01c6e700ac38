// Transparency blends three linked rings, first in the order that the mesh has, and then from back to
// front. It writes transparency.png.
package main

import (
	"errors"
	"image"
	"slices"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

func main() { sheet.Save("transparency.png", draw) }

func draw() (*image.NRGBA, error) {
	m := chain()
	if err := m.SmoothNormals(mesh.ByAngle, 180); err != nil {
		return nil, err
	}
	var sortError error
	picture, err := sheet.Grid{Columns: 2, Width: 480, Height: 250}.Draw(
		sheet.Panel{Caption: "Unsorted", Draw: func(ctx *gl.Context) {
			setUp(ctx, m)
			drawParts(ctx, m.Parts)
		}},
		sheet.Panel{Caption: "Back to front", Draw: func(ctx *gl.Context) {
			setUp(ctx, m)
			var modelview [16]float32
			ctx.GetFloatv(gl.MODELVIEW_MATRIX, modelview[:])
			var opaque, translucent []mesh.Part
			opaque, translucent, sortError = m.BackToFront(modelview)
			drawParts(ctx, opaque)
			ctx.DepthMask(false)
			drawParts(ctx, translucent)
		}},
	)
	return picture, errors.Join(err, sortError)
}

// drawParts draws in the order given. The alpha that is blended is the diffuse colour's.
func drawParts(ctx *gl.Context, parts []mesh.Part) {
	for _, part := range parts {
		studio.Material(ctx, part.Material.Material)
		ctx.DrawElements(gl.TRIANGLES, part.Triangles)
	}
}

func setUp(ctx *gl.Context, m *mesh.Mesh) {
	studio.Camera(ctx, 0, 7.3, 0)
	studio.Portrait(ctx)
	ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.4, 0.4, 0.4, 1})
	for i := range 16 * 8 { // a tiled wall, to be seen through the rings
		column, row := i%16, i/16
		studio.Paint(ctx, colors.HSV{H: 220, S: 0.06, V: [2]float32{0.95, 0.72}[(column+row)%2]}, 0, 0)
		studio.At(ctx, float32(2*column-15)*0.3, float32(2*row-7)*0.3, -2.5, func() { glut.SolidCube(ctx, 0.6) })
	}
	ctx.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
	ctx.Enable(gl.BLEND)
	ctx.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	ctx.Rotatef(15, 0, 1, 0)
	ctx.Rotatef(-35, 1, 0, 0)
	studio.Arrays(ctx, m)
}

// chain returns one mesh with a part for each link.
func chain() *mesh.Mesh {
	var m mesh.Mesh
	for i, hue := range []float32{350, 45, 195} {
		link, first := studio.Torus(0.3, 32, 64), uint32(len(m.Positions)/3)
		for p := range slices.Chunk(link.Positions, 3) {
			if i == 1 {
				p[1], p[2] = p[2], -p[1]
			}
			p[0] += float32(1.35 * float32(i-1))
		}
		part := link.Parts[0]
		for j := range part.Triangles {
			part.Triangles[j] += first
		}
		tint := colors.Array(colors.HSV{H: hue, S: 0.9, V: 0.95})
		tint[3] = 0.45 // so each face lets through t = 0.55 of what is behind it
		part.Material = &mesh.Material{Material: material.Material{Ambient: tint, Diffuse: tint, Specular: [4]float32{2, 2, 2, 1}, Shininess: 120}}
		m.Positions, m.TexCoords, m.Parts = append(m.Positions, link.Positions...), append(m.TexCoords, link.TexCoords...), append(m.Parts, part)
	}
	return &m
}
