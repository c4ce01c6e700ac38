// Highlight shows a highlight that falls between vertices, so that Gouraud shading loses it and
// Phong shading keeps it. It writes highlight.png.
//
// Each flat face has one colour, yet seems lighter beside its darker neighbour. Those Mach bands are
// in the eye, not in the picture.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("highlight.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 3, Width: 320, Height: 250}.Draw(
		sheet.Panel{Caption: "Flat: Mach bands", Draw: scene(gl.FLAT)},
		sheet.Panel{Caption: "Gouraud: the highlight is lost", Draw: scene(gl.SMOOTH)},
		sheet.Panel{Caption: "Phong: it is kept", Draw: scene(gl.PHONG)},
	)
}

func scene(model gl.Enum) func(*gl.Context) {
	return func(ctx *gl.Context) {
		studio.Camera(ctx, 0, 7, 0)
		studio.Lamp(ctx, gl.LIGHT0, studio.Warm, -3.6, 3.6, 4, 0)
		ctx.Lightfv(gl.LIGHT0, gl.AMBIENT, []float32{0.08, 0.08, 0.08, 1})
		ctx.Enable(gl.EXTENDED_SHININESS)
		studio.Paint(ctx, colors.HSV{H: 212, S: 0.7, V: 0.85}, 1, 300)
		ctx.ShadeModel(model)
		ctx.Rotatef(-90, 1, 0, 0)
		ctx.Rotatef(12, 0, 0, 1)
		glut.SolidSphere(ctx, 1.4, 20, 12)
	}
}
