// Multisample draws a small picture with one sample in each pixel and with four, and enlarges both. It
// writes multisample.png.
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

func main() { sheet.Save("multisample.png", draw) }

const width, height, zoom = 100, 66, 4

func draw() (*image.NRGBA, error) {
	plain, err := drawSmall()
	if err != nil {
		return nil, err
	}
	multisampled, err := drawSmall(gl.WithSamples(4))
	if err != nil {
		return nil, err
	}
	return sheet.Grid{Columns: 2, Width: zoom * width, Height: zoom * height, Aliased: true}.Draw(
		enlarged("One sample", plain), enlarged("WithSamples(4)", multisampled))
}

func drawSmall(options ...gl.Option) (*image.NRGBA, error) {
	ctx, err := gl.NewContext(width, height, options...)
	if err != nil {
		return nil, err
	}
	background := colors.Array(sheet.Background)
	ctx.ClearColor(background[0], background[1], background[2], 1)
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	ctx.Enable(gl.DEPTH_TEST)
	studio.Camera(ctx, 2, 5, 0)
	studio.Portrait(ctx)

	// Each sample has its own depth, so the lines along which the shapes cross are smooth too.
	ctx.Rotatef(25, 0.3, 1, 0.2)
	studio.Paint(ctx, colors.HSV{H: 20, S: 0.75, V: 1}, 0.3, 30)
	glut.SolidCube(ctx, 1.2)
	studio.Paint(ctx, color.White, 0.3, 30)
	glut.SolidOctahedron(ctx)
	return ctx.Image(), ctx.Err() // Image gives the mean of each pixel's samples
}

func enlarged(caption string, picture *image.NRGBA) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		ctx.WindowPos2f(0, zoom*height)
		ctx.PixelZoom(zoom, -zoom) // an image has its top row first
		ctx.DrawPixels(width, height, gl.RGBA, gl.UNSIGNED_BYTE, picture.Pix)
	}}
}
