// Spots shows how a light fades with distance, and the three edges that a spotlight can have. It
// writes spots.png.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("spots.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 3, Width: 320, Height: 200}.Draw(
		panel("No attenuation", attenuated(1, 0, 0)),
		panel("Linear attenuation", attenuated(0, 0.7, 0)),
		panel("Quadratic attenuation", attenuated(0, 0, 0.45)),
		panel("SPOT_CUTOFF 20", spots(gl.SPOT_EXPONENT, 0)),
		panel("and SPOT_EXPONENT 25", spots(gl.SPOT_EXPONENT, 25)),
		panel("or SPOT_INNER_CUTOFF 13", spots(gl.SPOT_INNER_CUTOFF, 13)),
	)
}

func attenuated(constant, linear, quadratic float32) func(*gl.Context) {
	return func(ctx *gl.Context) {
		flame := colors.HSV{H: 36, S: 0.4, V: 1}
		studio.Lamp(ctx, gl.LIGHT0, flame, -0.5, 1.5, 1, 1)
		studio.Bulb(ctx, flame, -0.5, 1.5, 1)
		ctx.Lightf(gl.LIGHT0, gl.CONSTANT_ATTENUATION, constant)
		ctx.Lightf(gl.LIGHT0, gl.LINEAR_ATTENUATION, linear)
		ctx.Lightf(gl.LIGHT0, gl.QUADRATIC_ATTENUATION, quadratic)
	}
}

// spots shines a red, a green and a blue beam straight down.
func spots(pname gl.Enum, value float32) func(*gl.Context) {
	return func(ctx *gl.Context) {
		for i, at := range [3][2]float32{{-1, 0.6}, {1, 0.6}, {0, -1.1}} {
			name := gl.LIGHT0 + gl.Enum(i)
			studio.Lamp(ctx, name, colors.HSV{H: float32(120*i - 10), S: 0.8, V: 0.95}, at[0], 5, at[1], 1)
			ctx.Lightfv(name, gl.SPOT_DIRECTION, []float32{0, -1, 0})
			ctx.Lightf(name, gl.SPOT_CUTOFF, 20)
			ctx.Lightf(name, pname, value)
		}
	}
}

func panel(caption string, lights func(*gl.Context)) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 8.5, 8, -0.2)
		lights(ctx)
		ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.1, 0.11, 0.15, 1})
		ctx.DrawShadowed(func() {
			studio.Floor(ctx, colors.HSV{V: 0.75})
			studio.Paint(ctx, colors.HSV{V: 0.9}, 0.5, 60)
			for _, at := range [][2]float32{{0, 0}, {-1.7, 1.1}, {1.7, 1.1}, {0, -2}} {
				studio.At(ctx, at[0], 0.36, at[1], func() { glut.SolidSphere(ctx, 0.36, 48, 24) })
			}
		})
	}}
}
