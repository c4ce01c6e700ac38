// Picking asks, in selection mode, which objects lie under a pointer, and lights up the nearest. It
// writes picking.png.
package main

import (
	"image"
	"math"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("picking.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 2, Width: 420, Height: 260}.Draw(
		panel("One ball under the pointer", 0.27, 0.69), panel("Two balls: the nearer is picked", 0.5, 0.47))
}

// panel has the pointer at fractions of the width and the height.
func panel(caption string, across, up float64) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 4, 10, 0)
		studio.Portrait(ctx)
		var viewport [4]int
		ctx.GetIntegerv(gl.VIEWPORT, viewport[:])
		x, y := across*float64(viewport[2]), up*float64(viewport[3])
		drawBalls(ctx, pick(ctx, x, y, viewport))
		drawPointer(ctx, x, y, viewport)
	}}
}

// drawBalls names its balls from 1 on. Outside selection mode, the names are ignored.
func drawBalls(ctx *gl.Context, picked uint32) {
	for i := range 9 {
		name := uint32(i + 1)
		ctx.LoadName(name)
		if name == picked {
			studio.Paint(ctx, colors.HSV{H: 30, S: 0.9, V: 1}, 0.6, 50)
		} else {
			studio.Paint(ctx, colors.HSV{H: 215, S: 0.2, V: 0.6}, 0.6, 50)
		}
		studio.At(ctx, float32(2*(i%3-1)), 0, float32(2*(i/3-1)), func() { glut.SolidSphere(ctx, 0.7, 48, 24) })
	}
}

// pick returns the name of the nearest ball at a place in the window, or 0.
func pick(ctx *gl.Context, x, y float64, viewport [4]int) (nearest uint32) {
	var projection [16]float32
	ctx.GetFloatv(gl.PROJECTION_MATRIX, projection[:])
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	glu.PickMatrix(ctx, x, y, 1, 1, viewport) // narrows the view to one pixel
	ctx.MultMatrixf(projection)
	ctx.MatrixMode(gl.MODELVIEW)

	records := make([]uint32, 64)
	ctx.SelectBuffer(records)
	ctx.RenderMode(gl.SELECT)
	ctx.PushName(0)
	drawBalls(ctx, 0)
	hits := ctx.RenderMode(gl.RENDER)

	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadMatrixf(projection)
	ctx.MatrixMode(gl.MODELVIEW)

	// A record is the number of names, which is 1 here, the least and the greatest depth, and the names.
	least := uint32(math.MaxUint32)
	for i := range hits {
		if depth, name := records[4*i+1], records[4*i+3]; depth < least {
			least, nearest = depth, name
		}
	}
	return nearest
}

func drawPointer(ctx *gl.Context, x, y float64, viewport [4]int) {
	ctx.Disable(gl.LIGHTING)
	ctx.Disable(gl.DEPTH_TEST)
	ctx.LoadIdentity()
	ctx.Translated(x, y, 0)
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadIdentity()
	glu.Ortho2D(ctx, 0, float64(viewport[2]), 0, float64(viewport[3]))
	size := float32(viewport[3]) / 12
	ctx.Begin(gl.TRIANGLES)
	ctx.Vertex2f(0, 0)
	ctx.Vertex2f(0, -size)
	ctx.Vertex2f(0.7*size, -0.7*size)
	ctx.End()
}
