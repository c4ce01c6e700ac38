// Solid wraps a teapot in a flat texture, and carves three more from solid ones, which need no
// texture coordinates and have no seams. It writes solid.png.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/texture"
)

func main() { sheet.Save("solid.png", draw) }

func draw() (*image.NRGBA, error) {
	board, err := texture.FromFunc(256, 256, texture.Checkerboard([4]float32{1, 0.96, 0.88, 1}, [4]float32{0.75, 0.16, 0.14, 1}))
	if err != nil {
		return nil, err
	}
	panels := []sheet.Panel{teapot("Checkerboard, flat", func(ctx *gl.Context) {
		ctx.BindTexture(gl.TEXTURE_2D, 1)
		ctx.TexImage(board.NRGBA())
		ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
		ctx.Enable(gl.TEXTURE_2D)
	})}
	for _, stuff := range []struct {
		name    string
		pattern func(s, t, r float32) [4]float32
	}{
		{"Wood", texture.Wood(3, [4]float32{0.93, 0.66, 0.36, 1}, [4]float32{0.48, 0.23, 0.09, 1})},
		{"Marble", texture.Marble(5, [4]float32{0.96, 0.96, 0.93, 1}, [4]float32{0.12, 0.3, 0.27, 1})},
		{"Noise", clouds},
	} {
		block, err := texture.FromSolidFunc(96, 96, 64, stuff.pattern)
		if err != nil {
			return nil, err
		}
		panels = append(panels, teapot(stuff.name, func(ctx *gl.Context) { carve(ctx, block) }))
	}
	return sheet.Grid{Columns: 2, Width: 440, Height: 220}.Draw(panels...)
}

func clouds(s, t, r float32) [4]float32 {
	haze := texture.Noise{Seed: 1}.Turbulence(6*s, 4*t, 4*r, 4)
	return colors.Array(colors.HSV{H: 222, S: 1 - float32(1.4*haze), V: 0.5 + haze})
}

// carve makes texture coordinates from each vertex's position, so that the teapot lies in the block.
func carve(ctx *gl.Context, block *texture.Image) {
	ctx.TexImage3D(gl.TEXTURE_3D, 0, gl.RGB, block.Width, block.Height, block.Depth, gl.RGBA, gl.UNSIGNED_BYTE, block.Pix)
	ctx.TexParameteri(gl.TEXTURE_3D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	ctx.Enable(gl.TEXTURE_3D)
	for i, plane := range [3][]float32{{0.28, 0, 0, 0.47}, {0, 0.4, 0.15, 0.5}, {0, -0.15, 0.4, 0.5}} {
		ctx.TexGeni(gl.S+gl.Enum(i), gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR)
		ctx.TexGenfv(gl.S+gl.Enum(i), gl.OBJECT_PLANE, plane)
		ctx.Enable(gl.TEXTURE_GEN_S + gl.Enum(i))
	}
}

func teapot(caption string, cover func(*gl.Context)) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 1.8, 4.4, -0.03)
		studio.Portrait(ctx)
		ctx.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
		studio.Paint(ctx, colors.HSV{V: 0.9}, 0.5, 100)
		cover(ctx)
		ctx.Translatef(-0.1, 0, 0)
		ctx.Rotatef(-15, 0, 1, 0)
		glut.SolidTeapot(ctx, 1)
	}}
}
