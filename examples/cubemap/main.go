// Cubemap paints a sky and a floor on the six faces of a cube map, and shows them around a teapot and
// reflected in it. It writes cubemap.png.
package main

import (
	"image"
	"math"

	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("cubemap.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 2, Width: 420, Height: 280}.Draw(
		sheet.Panel{Caption: "A ball", Draw: func(ctx *gl.Context) {
			drawMirrored(ctx, func() { glut.SolidSphere(ctx, 1.1, 96, 48) })
		}},
		sheet.Panel{Caption: "A teapot", Draw: func(ctx *gl.Context) {
			drawMirrored(ctx, func() { glut.SolidTeapot(ctx, 1) })
		}},
	)
}

// drawMirrored draws the surroundings, and a shape that reflects them.
func drawMirrored(ctx *gl.Context, shape func()) {
	loadCubeMap(ctx)
	ctx.Enable(gl.TEXTURE_CUBE_MAP)
	ctx.Enable(gl.NORMALIZE)
	ctx.MatrixMode(gl.PROJECTION)
	glu.Perspective(ctx, 45, 1.5, 0.5, 100)
	ctx.MatrixMode(gl.MODELVIEW)

	// A cube map is read with a direction. For a box around the eye, that is the position.
	generate(ctx, gl.EYE_LINEAR)
	ctx.TexGenfv(gl.R, gl.EYE_PLANE, []float32{0, 0, 1, 0})
	glut.SolidCube(ctx, 50)

	generate(ctx, gl.REFLECTION_MAP)
	ctx.Translatef(0, 0, -3.8)
	ctx.Rotatef(15, 1, 0, 0)
	ctx.Color3f(1, 0.88, 0.7)
	shape()
}

func generate(ctx *gl.Context, mode int) {
	for i := range gl.Enum(3) {
		ctx.TexGeni(gl.S+i, gl.TEXTURE_GEN_MODE, mode)
		ctx.Enable(gl.TEXTURE_GEN_S + i)
	}
}

func loadCubeMap(ctx *gl.Context) {
	const side = 512
	for face := range 6 {
		texels := make([]byte, 0, 3*side*side)
		for row := range side {
			for column := range side {
				s, t := float64(2*column+1-side)/side, float64(2*row+1-side)/side
				// Table 3.19 of OpenGL 1.5, from texel to direction. The faces are +x, −x, +y, −y, +z and −z.
				d := [6][3]float64{{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}}[face]
				color := surroundings(d[0], d[1], d[2])
				texels = append(texels, color[:]...)
			}
		}
		ctx.TexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X+gl.Enum(face), 0, gl.RGB, side, side, gl.RGB, gl.UNSIGNED_BYTE, texels)
	}
	ctx.GenerateMipmap(gl.TEXTURE_CUBE_MAP)
	ctx.TexParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	ctx.TexParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	ctx.TexParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
}

// surroundings returns the colour in a direction: a sky, and a checkered floor that fades into it.
func surroundings(x, y, z float64) (color [3]byte) {
	haze, far := [3]int{236, 226, 214}, [3]int{40, 96, 190}
	if y < 0 {
		far = [3]int{40, 44, 56}
		if int(math.Floor(x/y)+math.Floor(z/y))&1 == 0 {
			far = [3]int{190, 186, 176}
		}
	}
	height := math.Abs(y) / math.Sqrt(float64(x*x)+float64(y*y)+float64(z*z))
	share := int(256 * min(1, 2.2*height))
	for i := range color {
		color[i] = byte(haze[i] + (far[i]-haze[i])*share/256)
	}
	return color
}
