package glu

import "github.com/limn/limn/gl"

// PickMatrix multiplies the current matrix by one that narrows the view to a small rectangle of the
// viewport, whose middle is the window's point (x, y). Call it before the projection, and draw under
// RenderMode(SELECT), to learn what lies under a pointer. It does nothing unless the rectangle has an area.
func PickMatrix(ctx *gl.Context, x, y, width, height float64, viewport [4]int) {
	if !(width > 0 && height > 0) {
		return
	}
	across, up := float64(viewport[2]), float64(viewport[3])
	shift := func(at float64, start int, side float64) float64 {
		return side - float64(2*(float64(at)-float64(start)))
	}
	ctx.MultMatrixd([16]float64{
		0: across / width, 5: up / height, 10: 1, 15: 1,
		12: shift(x, viewport[0], across) / width, 13: shift(y, viewport[1], up) / height,
	})
}
