// Shading draws one model with flat, Gouraud and Phong shading, and writes shading.png.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/examples/vec"
	"github.com/limn/limn/gl"
)

func main() { sheet.Save("shading.png", draw) }

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 3, Width: 340, Height: 310}.Draw(
		sheet.Panel{Caption: "Flat", Draw: scene(gl.FLAT)},
		sheet.Panel{Caption: "Gouraud", Draw: scene(gl.SMOOTH)},
		sheet.Panel{Caption: "Phong", Draw: scene(gl.PHONG)},
	)
}

func scene(model gl.Enum) func(*gl.Context) {
	return func(ctx *gl.Context) {
		studio.Camera(ctx, 0, 16.4, 0.45)
		studio.Portrait(ctx)
		studio.Paint(ctx, colors.HSV{H: 12, S: 0.82, V: 0.88}, 0.9, 90)
		ctx.ShadeModel(model)
		knot(ctx)
	}
}

// knot draws a tube around a trefoil, with few enough faces for each to show.
func knot(ctx *gl.Context) {
	const rings, sides, radius = 78, 10, 0.6
	for ring := range rings {
		ctx.Begin(gl.QUAD_STRIP)
		for side := range sides + 1 {
			sin, cos := sinCos(side, sides)
			for _, r := range []int{ring + 1, ring} {
				centre := trefoil(r, rings)
				ahead := trefoil(r+1, rings).Sub(trefoil(r-1, rings)).Unit()
				across := ahead.Cross(vec.Vec3{0, 0, 1}).Unit()
				normal := across.Scale(cos).Add(ahead.Cross(across).Scale(sin))
				ctx.Normal3fv(normal)
				ctx.Vertex3fv(centre.Add(normal.Scale(radius)))
			}
		}
		ctx.End()
	}
}

func trefoil(step, steps int) vec.Vec3 {
	sin, cos := sinCos(step, steps)
	sin2, cos2 := sinCos(2*step, steps)
	sin3, _ := sinCos(3*step, steps)
	return vec.Vec3{sin, -cos, -sin3}.Add(vec.Vec3{sin2, cos2, 0}.Scale(2))
}

// sinCos takes a share of a full turn. Unlike math.Sincos, it gives the same bits on every processor.
func sinCos(step, steps int) (sin, cos float32) {
	s, c := vec.SinCos(float64(360*step) / float64(steps))
	return float32(s), float32(c)
}
