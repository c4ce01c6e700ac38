// Package glut draws the familiar solids of the OpenGL Utility Toolkit, with C's names and order of
// arguments. It stands before package gl in the pipeline, and sends it vertices between Begin and
// End, so a shape can be compiled into a display list. That is the fast way to draw it many times.
//
// Every shape has normals of length 1 and is wound anticlockwise as seen from outside, and all but
// the teapot are closed. Unlike C's, the solid sphere, cone, cylinder, torus and cube send texture
// coordinates, as the teapot does. A shape changes no state but the current normal and texture
// coordinates.
//
// A count of slices, stacks, sides or rings is raised to the least that makes a solid, and lowered to
// 4096.
package glut

import (
	"math"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// SolidSphere draws a sphere about the origin, with slices around the z axis and stacks along it.
// The texture's s runs anticlockwise from +x, and t from the pole at −z to the other.
func SolidSphere(ctx *gl.Context, radius float64, slices, stacks int) {
	sphere(solid(ctx, slices), radius, stacks)
}

// WireSphere draws the lines of longitude and latitude of [SolidSphere].
func WireSphere(ctx *gl.Context, radius float64, slices, stacks int) {
	sphere(wire(ctx, slices), radius, stacks)
}

func sphere(l lathe, radius float64, stacks int) {
	l.turn(limit(stacks, 2), func(t float64) ring {
		sin, cos := vecmath.SinCos(float64(180 * t))
		return newRing(radius*sin, -radius*cos, sin, -cos, t)
	})
}

// SolidCone draws a cone with its base at z = 0, of radius base, and its tip at z = height. The
// texture's s runs anticlockwise from +x and t towards the tip, and the base shows a disc cut from it.
func SolidCone(ctx *gl.Context, base, height float64, slices, stacks int) {
	l := solid(ctx, slices)
	cone(l, base, height, stacks)
	l.disc(base, 0, -1)
}

// WireCone draws the slices and stacks of [SolidCone].
func WireCone(ctx *gl.Context, base, height float64, slices, stacks int) {
	cone(wire(ctx, slices), base, height, stacks)
}

func cone(l lathe, base, height float64, stacks int) {
	outward, upward := 1.0, 0.0
	if slant := math.Sqrt(float64(base*base) + float64(height*height)); slant > 0 {
		outward, upward = height/slant, base/slant
	}
	l.turn(limit(stacks, 1), func(t float64) ring { return newRing(base*(1-t), height*t, outward, upward, t) })
}

// SolidCylinder draws a cylinder from z = 0 to z = height, closed at both ends. It is textured as
// [SolidCone] is.
func SolidCylinder(ctx *gl.Context, radius, height float64, slices, stacks int) {
	l := solid(ctx, slices)
	cylinder(l, radius, height, stacks)
	l.disc(radius, 0, -1)
	l.disc(radius, height, 1)
}

// WireCylinder draws the slices and stacks of [SolidCylinder].
func WireCylinder(ctx *gl.Context, radius, height float64, slices, stacks int) {
	cylinder(wire(ctx, slices), radius, height, stacks)
}

func cylinder(l lathe, radius, height float64, stacks int) {
	l.turn(limit(stacks, 1), func(t float64) ring { return newRing(radius, height*t, 1, 0, t) })
}

// SolidTorus draws a tube of radius innerRadius, whose centre runs around the z axis at outerRadius.
// The tube has sides faces around it, and is cut into rings. The texture's s runs anticlockwise from
// +x, and t around the tube, from its outer equator towards +z.
func SolidTorus(ctx *gl.Context, innerRadius, outerRadius float64, sides, rings int) {
	torus(solid(ctx, rings), innerRadius, outerRadius, sides)
}

// WireTorus draws the sides and rings of [SolidTorus].
func WireTorus(ctx *gl.Context, innerRadius, outerRadius float64, sides, rings int) {
	torus(wire(ctx, rings), innerRadius, outerRadius, sides)
}

func torus(l lathe, innerRadius, outerRadius float64, sides int) {
	l.turn(limit(sides, 3), func(t float64) ring {
		sin, cos := vecmath.SinCos(float64(360 * t))
		return newRing(float64(outerRadius)+float64(innerRadius*cos), innerRadius*sin, cos, sin, t)
	})
}
