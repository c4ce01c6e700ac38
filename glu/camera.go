// Package glu sets up cameras and projections, as the OpenGL Utility Library does. It stands before
// package gl in the pipeline, and only computes matrices. They are column-major.
package glu

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// Perspective multiplies the current matrix by a perspective projection. The view is fovy degrees
// high, and aspect times as wide as it is high; near and far are distances from the eye.
//
// A view with no height, width or depth is reported by ctx.Err, as a rejected Frustum.
func Perspective(ctx *gl.Context, fovy, aspect, near, far float64) {
	sin, cos := vecmath.SinCos(float64(fovy / 2))
	if sin == 0 || aspect == 0 || near == far {
		top := near * sin / cos
		ctx.Frustum(-top*aspect, top*aspect, -top, top, near, far)
		return
	}
	cotangent := cos / sin
	ctx.MultMatrixd([16]float64{
		0: cotangent / aspect, 5: cotangent,
		10: (far + near) / (near - far), 11: -1, 14: 2 * far * near / (near - far),
	})
}

// Ortho2D multiplies the current matrix by a parallel projection of a rectangle, with z from −1 to 1.
func Ortho2D(ctx *gl.Context, left, right, bottom, top float64) {
	ctx.Ortho(left, right, bottom, top, -1, 1)
}

// LookAt multiplies the current matrix by the view from an eye towards a centre, turned so that the
// direction up points up the picture. That direction must not lie along the line of sight.
func LookAt(ctx *gl.Context, eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ float64) {
	vector := func(x, y, z float64) vecmath.Vec3 { return vecmath.Vec3{X: float32(x), Y: float32(y), Z: float32(z)} }
	// The conversions keep a caller's products from fusing with these differences.
	forward := vector(float64(centerX)-float64(eyeX), float64(centerY)-float64(eyeY), float64(centerZ)-float64(eyeZ))
	ctx.MultMatrixf(vecmath.LookAt(vector(eyeX, eyeY, eyeZ), forward, vector(upX, upY, upZ)))
}
