// Package batch holds the vertices or fragments that pass from one stage of the pipeline to the
// next. Each quantity has an array to itself, so that a kernel loads it for many points at once.
package batch

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

const (
	// Size is the most points in a batch: enough to hide the cost of calling a kernel, and few
	// enough for the arrays in use to stay in the first-level cache.
	Size = 256
	// Stride is the length of each array, with its padding.
	Stride = Size + lanes.Width
	// MaxLights is the number of lights that a batch has shadows for.
	MaxLights = 8
)

// Floats holds one number for each point.
type Floats = [Stride]float32

// Vec3s holds one vector for each point.
type Vec3s struct{ X, Y, Z Floats }

// At returns the vector of point i.
func (v *Vec3s) At(i int) vecmath.Vec3 { return vecmath.Vec3{X: v.X[i], Y: v.Y[i], Z: v.Z[i]} }

// Set stores the vector of point i.
func (v *Vec3s) Set(i int, a vecmath.Vec3) { v.X[i], v.Y[i], v.Z[i] = a.X, a.Y, a.Z }

// Vec4s holds one four-component vector for each point.
type Vec4s struct{ X, Y, Z, W Floats }

// At returns the vector of point i.
func (v *Vec4s) At(i int) vecmath.Vec4 {
	return vecmath.Vec4{X: v.X[i], Y: v.Y[i], Z: v.Z[i], W: v.W[i]}
}

// Set stores the vector of point i.
func (v *Vec4s) Set(i int, a vecmath.Vec4) { v.X[i], v.Y[i], v.Z[i], v.W[i] = a.X, a.Y, a.Z, a.W }

// XYZ returns the first three components of point i's vector.
func (v *Vec4s) XYZ(i int) vecmath.Vec3 { return vecmath.Vec3{X: v.X[i], Y: v.Y[i], Z: v.Z[i]} }

// SetXYZ stores the first three components of point i's vector.
func (v *Vec4s) SetXYZ(i int, a vecmath.Vec3) { v.X[i], v.Y[i], v.Z[i] = a.X, a.Y, a.Z }

// Cartesian divides a position by its w. A point at infinity becomes one that is very far away.
func Cartesian(p vecmath.Vec4) vecmath.Vec3 {
	if p.W == 0 {
		p.W = 0x1p-30
	}
	return p.XYZ().Scale(1 / p.W)
}

// Points is a batch of vertices or fragments. A stage reads some arrays and writes others, and
// those that no stage needs are never touched.
type Points struct {
	Position Vec4s // in eye space
	Normal   Vec4s // in eye space; a vertex's W is negative if it was reversed for a back face
	Color    Vec4s // as given, and then as lit, textured and fogged
	Specular Vec4s // the highlight, when it is kept apart
	TexCoord Vec4s

	Level Floats         // log₂ of the texels that one pixel spans
	Texel [Stride]uint32 // the texture's colour, packed
	Taps  [2]Taps        // in the two levels that it comes from

	// Material is used when Surface.Varying is set. It holds the Ambient, Diffuse, Specular and
	// Emission of a Material.
	Material [4]Vec4s

	Bumped    Vec3s                       // the normal as a bump map tilts it, of length 1
	Gloss     Vec3s                       // scales the highlight
	Occlusion Floats                      // scales the ambient terms
	Visible   [MaxLights * Stride]float32 // the share of light l that reaches point i, at l·Stride + i
}

// Taps says where each point's four texels are, and their weights out of 256.
type Taps struct {
	Corner, Row [Stride]int32 // the index of the lower left one, and the step up from it
	Right, Up   [Stride]uint32
	Share       [Stride]uint32 // of this level, if it is the second
}
