// Specular sets Blinn's highlight beside Phong's, each at four shininesses, and writes specular.png.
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

func main() { sheet.Save("specular.png", draw) }

func draw() (*image.NRGBA, error) {
	var panels []sheet.Panel
	for _, formula := range []struct {
		name  string
		model int
	}{{"Blinn's (N·H)ⁿ", gl.SPECULAR_HALFWAY}, {"Phong's (R·V)ⁿ", gl.SPECULAR_REFLECT}} {
		for _, shininess := range []float32{8, 32, 256, 2048} {
			panels = append(panels, sheet.Panel{Caption: fmt.Sprint(formula.name, ", n = ", shininess), Draw: func(ctx *gl.Context) {
				studio.Camera(ctx, 0, 5.2, 0)
				studio.Portrait(ctx)
				ctx.LightModeli(gl.LIGHT_MODEL_SPECULAR, formula.model)
				ctx.Enable(gl.EXTENDED_SHININESS)
				ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, colors.Slice(colors.HSV{H: 335, S: 0.85, V: 0.55}))
				ctx.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.85, 0.85, 0.85, 1})
				ctx.Materialf(gl.FRONT, gl.SHININESS, shininess)
				glut.SolidSphere(ctx, 1, 96, 48)
			}})
		}
	}
	return sheet.Grid{Columns: 4, Width: 240, Height: 160}.Draw(panels...)
}
