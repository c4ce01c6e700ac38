package glu

import (
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
)

// ShadowMatrix returns the matrix that flattens an object into its shadow on the plane
// a·x + b·y + c·z + d = 0. The light is given as its POSITION is: a point with w = 1, or with w = 0
// the direction towards it. Multiply the modelview matrix by the result, and draw the object again.
//
// The plane may face either way. A part of the object that is farther from the plane than a point
// light is casts no shadow: it gets a negative w, and is clipped.
//
// gl.Context.DrawPlanarShadows does all of this, and lights the shadow properly.
func ShadowMatrix(plane, light [4]float32) [16]float32 {
	m, _ := shadow.Flatten(vecmath.V4(plane), vecmath.V4(light))
	return m
}
