// Planar projects shadows onto a floor, from a directional light and from two lights that have a
// position. It writes planar.png.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
)

func main() { sheet.Save("planar.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 2, Width: 480, Height: 280}.Draw(
		panel("One light: overlaps are no darker", func(ctx *gl.Context) {
			studio.Lamp(ctx, gl.LIGHT0, colors.HSV{H: 34, S: 0.45, V: 1}, 5, 4, 2.4, 0)
			ctx.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0.2, 0.22, 0.28, 1})
		}),
		panel("Two lights: each fills the other's shadows", func(ctx *gl.Context) {
			studio.Spot(ctx, gl.LIGHT0, colors.HSV{H: 32, S: 0.55, V: 0.9}, -5, 6, 4, 34)
			studio.Spot(ctx, gl.LIGHT1, colors.HSV{H: 212, S: 0.6, V: 0.7}, 5, 6, 3, 34)
		}),
	)
}

func panel(caption string, lights func(*gl.Context)) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 6, 9, 0.3)
		lights(ctx)
		floor, objects := func() { studio.Floor(ctx, colors.HSV{V: 0.8}) }, func() { studio.StillLife(ctx) }
		ctx.DrawPlanarShadows([4]float32{0, 1, 0, 0}, floor, objects)
		objects()
	}}
}
