// Package studio holds the few OpenGL calls that most of the examples would otherwise repeat: a
// camera, lamps, materials, a floor and things to stand on it. The world has y up.
package studio

import (
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/material"
)

// The colours of lamps.
var (
	Warm = colors.HSV{H: 40, S: 0.1, V: 1}
	Cool = colors.HSV{H: 215, S: 0.55, V: 0.5}
)

// Camera looks from (0, height, distance) at (0, aim, 0), and turns on lighting at each pixel.
func Camera(ctx *gl.Context, height, distance, aim float64) {
	var viewport [4]float64
	ctx.GetDoublev(gl.VIEWPORT, viewport[:])
	ctx.MatrixMode(gl.PROJECTION)
	glu.Perspective(ctx, 25, viewport[2]/viewport[3], 1, 500)
	ctx.MatrixMode(gl.MODELVIEW)
	glu.LookAt(ctx, 0, height, distance, 0, aim, 0, 0, 1, 0)

	ctx.ShadeModel(gl.PHONG)
	ctx.LightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, gl.TRUE)
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.NORMALIZE)
}

// Lamp turns on a light at a point, or with w = 0 in a direction.
func Lamp(ctx *gl.Context, light gl.Enum, c color.Color, x, y, z, w float32) {
	ctx.Enable(light)
	ctx.Lightfv(light, gl.POSITION, []float32{x, y, z, w})
	ctx.Lightfv(light, gl.DIFFUSE, colors.Slice(c))
	ctx.Lightfv(light, gl.SPECULAR, colors.Slice(c))
}

// Spot turns on a light that is aimed at the origin, and fades out towards its cutoff.
func Spot(ctx *gl.Context, light gl.Enum, c color.Color, x, y, z, cutoff float32) {
	Lamp(ctx, light, c, x, y, z, 1)
	ctx.Lightfv(light, gl.SPOT_DIRECTION, []float32{-x, -y, -z})
	ctx.Lightf(light, gl.SPOT_CUTOFF, cutoff)
	ctx.Lightf(light, gl.SPOT_INNER_CUTOFF, cutoff/3)
}

// Portrait turns on a warm light from the upper left, and a cool one from low on the right.
func Portrait(ctx *gl.Context) {
	Lamp(ctx, gl.LIGHT0, Warm, -3, 4, 4, 0)
	Lamp(ctx, gl.LIGHT1, Cool, 5, -1, 0.5, 0)
}

// Material sets the material of both faces.
func Material(ctx *gl.Context, m material.Material) {
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.AMBIENT, m.Ambient[:])
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, m.Diffuse[:])
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.SPECULAR, m.Specular[:])
	ctx.Materialfv(gl.FRONT_AND_BACK, gl.EMISSION, m.Emission[:])
	ctx.Materialf(gl.FRONT_AND_BACK, gl.SHININESS, m.Shininess)
}

// Paint sets a material of one colour, with a white highlight of the given strength.
func Paint(ctx *gl.Context, c color.Color, gloss, shininess float32) {
	Material(ctx, material.Material{
		Ambient: colors.Array(c), Diffuse: colors.Array(c), Specular: [4]float32{gloss, gloss, gloss, 1}, Shininess: shininess,
	})
}

// Floor draws the plane y = 0. Where no lamp reaches it, it has the colour of the background.
func Floor(ctx *gl.Context, c color.Color) {
	var ambient [4]float32
	ctx.GetFloatv(gl.LIGHT_MODEL_AMBIENT, ambient[:])
	m := material.Material{Ambient: colors.Array(c), Diffuse: colors.Array(c), Emission: colors.Array(sheet.Background)}
	for i := range 3 {
		m.Emission[i] -= float32(ambient[i] * m.Ambient[i])
	}
	Material(ctx, m)
	Square(ctx, 100, 1)
}

// Square draws a square in the plane y = 0, with a texture repeated so many times along each side.
func Square(ctx *gl.Context, side, repeats float32) {
	ctx.Normal3f(0, 1, 0)
	ctx.Begin(gl.QUADS)
	for _, corner := range [4][2]float32{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
		ctx.TexCoord2f(corner[0]*repeats, corner[1]*repeats)
		ctx.Vertex3f((corner[0]-0.5)*side, 0, (0.5-corner[1])*side)
	}
	ctx.End()
}

// At draws something about a point, and then puts the modelview matrix back.
func At(ctx *gl.Context, x, y, z float32, draw func()) {
	ctx.PushMatrix()
	ctx.Translatef(x, y, z)
	draw()
	ctx.PopMatrix()
}
