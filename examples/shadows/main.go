// Shadows lights a still life with each kind of lamp, and with three at once, and writes shadows.png.
package main

import (
	"image"
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
)

func main() { sheet.Save("shadows.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 2, Width: 480, Height: 280}.Draw(
		panel("A directional light", func(ctx *gl.Context) {
			studio.Lamp(ctx, gl.LIGHT0, colors.HSV{H: 36, S: 0.42, V: 1}, -4, 4.5, 2.5, 0)
			ctx.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0.16, 0.2, 0.27, 1})
		}),
		panel("A spotlight, with soft shadows", func(ctx *gl.Context) {
			studio.Spot(ctx, gl.LIGHT0, studio.Warm, 4, 7, 3, 30)
			ctx.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0.12, 0.12, 0.15, 1})
			ctx.Lighti(gl.LIGHT0, gl.SHADOW_MAP_SIZE, 512)
			ctx.Lightf(gl.LIGHT0, gl.SHADOW_SOFTNESS, 6)
		}),
		panel("A point light", func(ctx *gl.Context) {
			flame := colors.HSV{H: 36, S: 0.35, V: 1}
			studio.Lamp(ctx, gl.LIGHT0, flame, 0.1, 1.1, 0.9, 1)
			studio.Bulb(ctx, color.White, 0.1, 1.1, 0.9)
			ctx.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0.09, 0.06, 0.04, 1})
			ctx.Lightf(gl.LIGHT0, gl.CONSTANT_ATTENUATION, 0.85)
			ctx.Lightf(gl.LIGHT0, gl.QUADRATIC_ATTENUATION, 0.02)
		}),
		panel("Three lights", func(ctx *gl.Context) {
			studio.Spot(ctx, gl.LIGHT0, colors.HSV{H: 355, S: 0.8, V: 0.9}, -6, 6, 4, 32)
			studio.Spot(ctx, gl.LIGHT1, colors.HSV{H: 130, S: 0.8, V: 0.7}, 0, 6, 7, 32)
			studio.Spot(ctx, gl.LIGHT2, colors.HSV{H: 230, S: 0.8, V: 0.9}, 6, 6, 4, 32)
		}),
	)
}

func panel(caption string, lights func(*gl.Context)) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 6, 9, 0.3)
		lights(ctx)
		ctx.DrawShadowed(func() {
			studio.Floor(ctx, colors.HSV{V: 0.8})
			studio.StillLife(ctx)
		})
	}}
}
