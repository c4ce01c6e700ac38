// Materials draws the named materials, and then what ColorMaterial and emission do. It writes
// materials.png.
package main

import (
	"fmt"
	"image"
	"strings"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/material"
)

func main() { sheet.Save("materials.png", draw) }

func draw() (*image.NRGBA, error) {
	var panels []sheet.Panel
	for _, name := range material.Names() {
		m, err := material.Named(name)
		if err != nil {
			return nil, err
		}
		panels = append(panels, ball(name, func(ctx *gl.Context) {
			ctx.Materialfv(gl.FRONT, gl.AMBIENT, m.Ambient[:])
			ctx.Materialfv(gl.FRONT, gl.DIFFUSE, m.Diffuse[:])
			ctx.Materialfv(gl.FRONT, gl.SPECULAR, m.Specular[:])
			ctx.Materialfv(gl.FRONT, gl.EMISSION, m.Emission[:])
			ctx.Materialf(gl.FRONT, gl.SHININESS, m.Shininess)
		}))
	}

	// Under COLOR_MATERIAL, the current colour stands in for a part of the material.
	for _, part := range []gl.Enum{gl.AMBIENT, gl.DIFFUSE, gl.SPECULAR, gl.EMISSION} {
		panels = append(panels, ball("Color as "+strings.ToLower(part.String()), func(ctx *gl.Context) {
			studio.Paint(ctx, colors.HSV{V: 0.3}, 0.5, 16)
			ctx.ColorMaterial(gl.FRONT, part)
			ctx.Enable(gl.COLOR_MATERIAL)
			ctx.Color3f(0, 0.55, 0.9)
		}))
	}
	for _, glow := range []float32{0.25, 0.5, 0.75, 1} {
		panels = append(panels, ball(fmt.Sprint("Emission ", glow), func(ctx *gl.Context) {
			studio.Paint(ctx, colors.HSV{H: 30, S: 0.5, V: 0.25}, 0.5, 40)
			ctx.Materialfv(gl.FRONT, gl.EMISSION, colors.Slice(colors.HSV{H: 20, S: 0.95, V: glow}))
		}))
	}
	return sheet.Grid{Columns: 8, Width: 120, Height: 96}.Draw(panels...)
}

func ball(caption string, set func(*gl.Context)) sheet.Panel {
	return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
		studio.Camera(ctx, 0, 5, 0.05)
		studio.Portrait(ctx)
		ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.6, 0.6, 0.6, 1})
		set(ctx)
		glut.SolidSphere(ctx, 1, 64, 32)
	}}
}
