// Lights shows a light that is fixed in the world, one that orbits and one that moves with the eye,
// and writes lights.png. A light's POSITION takes the modelview matrix as it is at the call, so the
// three differ only in where that call stands.
package main

import (
	"fmt"
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("lights.png", draw) }

func draw() (*image.NRGBA, error) {
	var panels []sheet.Panel
	for _, row := range []struct {
		caption string
		place   func(ctx *gl.Context, degrees float32)
	}{{"Fixed light, eye at %v°", fixed}, {"Fixed eye, light at %v°", orbiting}, {"Light with the eye, at %v°", carried}} {
		for _, degrees := range []float32{0, 45, 90, 135} {
			panels = append(panels, sheet.Panel{Caption: fmt.Sprintf(row.caption, degrees), Draw: func(ctx *gl.Context) {
				studio.Camera(ctx, 2, 6.2, 0.3)
				row.place(ctx, degrees)
				studio.Paint(ctx, colors.HSV{H: 38, S: 0.72, V: 0.95}, 0.7, 60)
				glut.SolidTeapot(ctx, 1)
			}})
		}
	}
	return sheet.Grid{Columns: 4, Width: 240, Height: 150}.Draw(panels...)
}

// fixed places the light after the eye has walked around the teapot.
func fixed(ctx *gl.Context, degrees float32) {
	ctx.Rotatef(degrees, 0, 1, 0)
	lamp(ctx)
}

// orbiting gives the light a turn of its own.
func orbiting(ctx *gl.Context, degrees float32) {
	ctx.PushMatrix()
	ctx.Rotatef(degrees, 0, 1, 0)
	lamp(ctx)
	ctx.PopMatrix()
}

// carried places the light before the eye walks.
func carried(ctx *gl.Context, degrees float32) {
	lamp(ctx)
	ctx.Rotatef(degrees, 0, 1, 0)
}

func lamp(ctx *gl.Context) {
	ctx.Enable(gl.LIGHT0)
	ctx.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-1.1, 1.3, 1.5, 1})
	ctx.Lightfv(gl.LIGHT0, gl.DIFFUSE, colors.Slice(studio.Warm))
	ctx.Lightfv(gl.LIGHT0, gl.SPECULAR, colors.Slice(studio.Warm))
	studio.Bulb(ctx, studio.Warm, -1.1, 1.3, 1.5)
}
