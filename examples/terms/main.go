// Terms draws the ambient, diffuse and specular terms of the lighting equation, apart and summed,
// and writes terms.png.
package main

import (
	"image"

	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/material"
)

func main() { sheet.Save("terms.png", draw) }

func draw() (*image.NRGBA, error) {
	ambient, diffuse, specular := [4]float32{0.3, 0.75, 0.9, 1}, [4]float32{0.05, 0.55, 0.52, 1}, [4]float32{0.9, 0.9, 0.9, 1}
	return sheet.Grid{Columns: 4, Width: 250, Height: 170}.Draw(
		teapot("Ambient", material.Material{Ambient: ambient}),
		teapot("+ diffuse", material.Material{Diffuse: diffuse}),
		teapot("+ specular", material.Material{Specular: specular, Shininess: 40}),
		teapot("= all three", material.Material{Ambient: ambient, Diffuse: diffuse, Specular: specular, Shininess: 40}),
	)
}

func teapot(caption string, m material.Material) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 2.3, 5.5, 0)
		studio.Portrait(ctx)
		ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.3, 0.3, 0.3, 1})
		ctx.Materialfv(gl.FRONT_AND_BACK, gl.AMBIENT, m.Ambient[:])
		ctx.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, m.Diffuse[:])
		ctx.Materialfv(gl.FRONT_AND_BACK, gl.SPECULAR, m.Specular[:])
		ctx.Materialf(gl.FRONT_AND_BACK, gl.SHININESS, m.Shininess)
		ctx.Translatef(-0.15, 0, 0)
		ctx.Rotatef(-20, 0, 1, 0)
		glut.SolidTeapot(ctx, 1)
	}}
}
