package studio

import (
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// Bulb shows where a lamp is. It is not lit, so it casts no shadow.
func Bulb(ctx *gl.Context, c color.Color, x, y, z float32) {
	ctx.PushAttrib(gl.ENABLE_BIT | gl.CURRENT_BIT)
	ctx.Disable(gl.LIGHTING)
	ctx.Color4fv(colors.Array(c))
	At(ctx, x, y, z, func() { glut.SolidSphere(ctx, 0.09, 24, 12) })
	ctx.PopAttrib()
}
