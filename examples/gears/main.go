// Gears draws three meshing gears as they turn, and writes them to gears.gif.
//
// Each gear is compiled into a display list once, and lit at every pixel.
package main

import (
	"bytes"
	"image"
	"image/gif"
	"log"
	"os"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
)

const (
	width, height = 560, 420
	frames        = 20 // for the gears to advance by one tooth, after which they look the same
)

var background = [4]float32{0.07, 0.08, 0.11, 1}

func main() {
	ctx, train, err := setUp()
	if err != nil {
		log.Fatal(err)
	}
	var animation gif.GIF
	for frame := range frames {
		picture := draw(ctx, train, float64(frame)/frames)
		animation.Image = append(animation.Image, reduce(picture))
		animation.Delay = append(animation.Delay, 4)
	}
	if err := ctx.Err(); err != nil {
		log.Fatal(err)
	}
	var file bytes.Buffer
	if err := gif.EncodeAll(&file, &animation); err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile("gears.gif", file.Bytes(), 0o644); err != nil {
		log.Fatal(err)
	}
}

func setUp() (*gl.Context, []gear, error) {
	ctx, err := gl.NewContext(oversampling*width, oversampling*height)
	if err != nil {
		return nil, nil, err
	}
	ctx.MatrixMode(gl.PROJECTION)
	glu.Perspective(ctx, 24, float64(width)/height, 50, 200)
	ctx.MatrixMode(gl.MODELVIEW)
	glu.LookAt(ctx, -24, -40, 80, 6.5, 3.8, 0, 0, 1, 0)

	for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.CULL_FACE, gl.LIGHTING, gl.LIGHT0, gl.LIGHT1} {
		ctx.Enable(capability)
	}
	ctx.ShadeModel(gl.PHONG)
	ctx.ClearColor(background[0], background[1], background[2], background[3])
	ctx.LightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, gl.TRUE)
	ctx.Lightfv(gl.LIGHT0, gl.POSITION, []float32{16, 26, 40, 1})
	ctx.Lightfv(gl.LIGHT1, gl.POSITION, []float32{-3, -2, 0.5, 0})
	ctx.Lightfv(gl.LIGHT1, gl.DIFFUSE, []float32{0.45, 0.45, 0.45, 1})
	ctx.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.3, 0.3, 0.3, 1})
	ctx.Materialf(gl.FRONT, gl.SHININESS, 90)

	driver := gear{teeth: 28, direction: 1}
	train := []gear{driver, driver.drive(17, -8), driver.drive(12, 64)}
	for i := range train {
		train[i].list = ctx.GenLists(1)
		ctx.NewList(train[i].list, gl.COMPILE)
		ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, paints[i][:])
		train[i].build(ctx)
		ctx.EndList()
	}
	return ctx, train, nil
}

// draw shows the gears after they have advanced by a number of teeth.
func draw(ctx *gl.Context, train []gear, advance float64) *image.NRGBA {
	ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	for _, g := range train {
		ctx.PushMatrix()
		ctx.Translated(g.x, g.y, 0)
		ctx.Rotated(g.angle(advance), 0, 0, 1)
		ctx.CallList(g.list)
		ctx.PopMatrix()
	}
	return ctx.Image()
}
