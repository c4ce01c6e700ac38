// Palette paints balls with colours given as RGB, CMY and HSV, and writes palette.png.
package main

import (
	"image"
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("palette.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 3, Width: 320, Height: 280}.Draw(
		cube("RGB", func(x, y, z float32) color.Color {
			return color.NRGBA{R: uint8(255 * x), G: uint8(255 * y), B: uint8(255 * z), A: 255}
		}),
		cube("CMY", func(x, y, z float32) color.Color { return colors.CMY{C: x, M: y, Y: z} }),
		sheet.Panel{Caption: "HSV", Draw: cone},
	)
}

// cube gives each of a colour's three numbers an axis.
func cube(caption string, paint func(x, y, z float32) color.Color) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		setUp(ctx)
		ctx.Rotatef(-38, 0, 1, 0)
		for i := range 125 {
			x, y, z := i%5, i/5%5, i/25
			ball(ctx, paint(float32(x)/4, float32(y)/4, float32(z)/4), float32(x-2), float32(y-2), float32(z-2))
		}
	}}
}

// cone has hue around it, saturation outwards and value upwards.
func cone(ctx *gl.Context) {
	setUp(ctx)
	for level := range 5 {
		for ring := range level + 1 {
			count := max(6*ring, 1)
			for i := range count {
				c := colors.HSV{H: float32(360*i) / float32(count), S: float32(ring) / float32(max(level, 1)), V: float32(level) / 4}
				ctx.PushMatrix()
				ctx.Rotatef(c.H, 0, 1, 0)
				ball(ctx, c, 0, float32(3*level-8)/2, 0.85*float32(ring))
				ctx.PopMatrix()
			}
		}
	}
}

func setUp(ctx *gl.Context) {
	studio.Camera(ctx, 7.5, 16.5, -0.2)
	studio.Lamp(ctx, gl.LIGHT0, colors.HSV{V: 0.7}, -2, 4, 5, 0)
	ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.35, 0.35, 0.35, 1})
	ctx.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.6, 0.6, 0.6, 1})
	ctx.Materialf(gl.FRONT, gl.SHININESS, 40)
}

func ball(ctx *gl.Context, c color.Color, x, y, z float32) {
	ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, colors.Slice(c))
	studio.At(ctx, x, y, z, func() { glut.SolidSphere(ctx, 0.42, 24, 12) })
}
