// Package shadow plans shadow maps. It takes a scene's triangles in eye space, and fits a light's
// view to them. Package gl draws that view, and package shade looks fragments up in it.
package shadow

import (
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Set holds the map of each enabled light, in the order of the lighting equation, or nil for a
// light that nothing blocks.
type Set struct {
	Maps   [batch.MaxLights]*Map
	Lights int
}

// A Kind is a way to lay a map out.
type Kind uint8

// The kinds.
const (
	Parallel Kind = iota // the view along a directional light's rays
	Cone                 // one perspective view from a light's position
	Cube                 // six, towards +x, −x, +y, −y, +z and −z
	Screen               // the camera's own view, in which depth 0 marks the pixels in shadow
)

// A Map holds the depth of what a light sees first in each direction.
type Map struct {
	Kind          Kind
	Width, Height int32     // of each face
	Depths        []float32 // face after face, bottom row first, from 0 to batch.MaxDepth

	// The light's space has its origin here, and looks along Z.
	Origin  vecmath.Vec3
	X, Y, Z vecmath.Vec3

	// Scale and Offset take (x, y, z), or in perspective (x/z, y/z, 1/z), to texels and a depth.
	Scale, Offset vecmath.Vec3

	Radius      float32 // of the filter, in texels
	Rows, Fours int     // that the filter reads: rows, and groups of four texels in each
	Lift        float32 // how far a point is moved off its surface; in perspective, at z = 1
}

// Turn takes a direction from eye space to the light's.
func (m *Map) Turn(v vecmath.Vec3) vecmath.Vec3 {
	return vecmath.Vec3{X: m.X.Dot(v), Y: m.Y.Dot(v), Z: m.Z.Dot(v)}
}

// Cycle moves x into z's place, which turns the view along x into one along z.
func Cycle(v vecmath.Vec3) vecmath.Vec3 { return vecmath.Vec3{X: v.Y, Y: v.Z, Z: v.X} }

// Faces returns the number of views in the map.
func (m *Map) Faces() int {
	if m.Kind == Cube {
		return 6
	}
	return 1
}

// Face returns the depths of one view.
func (m *Map) Face(face int) []float32 {
	area := int(m.Width) * int(m.Height)
	return m.Depths[face*area:][:area]
}

// Resize makes room for the depths, in the memory that the map had if that is enough.
func (m *Map) Resize(width, height int) {
	const overread = 3 // texels are fetched four at a time
	m.Width, m.Height = int32(width), int32(height)
	n := m.Faces()*width*height + overread
	if n > cap(m.Depths) {
		m.Depths = make([]float32, n, n+n/8) // a fitted map changes its size from frame to frame
	}
	m.Depths = m.Depths[:n]
}

func (m *Map) setFilter(radius float32) {
	m.Radius, m.Rows = radius, int(math.Ceil(float64(2*radius)))
	m.Fours = (m.Rows + 3) / 4
}

// Projection returns the matrix that takes eye space to the clip space of one view.
func (m *Map) Projection(face int) vecmath.Mat4 {
	axes := [3]vecmath.Vec3{m.X, m.Y, m.Z}
	if m.Kind == Cube {
		along := face / 2
		if axes = [3]vecmath.Vec3{axes[(along+1)%3], axes[(along+2)%3], axes[along]}; face%2 == 1 {
			axes[2] = axes[2].Neg()
		}
	}
	var rows [4]vecmath.Vec4
	for i, axis := range axes {
		rows[i] = axis.WithW(-axis.Dot(m.Origin))
	}
	if rows[3].W = 1; m.Kind != Parallel {
		rows[2], rows[3] = rows[3], rows[2]
	}

	var transposed vecmath.Mat4
	scale, offset := m.Scale.Array(), m.Offset.Array()
	for i, size := range [3]float32{float32(m.Width), float32(m.Height), batch.MaxDepth} {
		row := rows[i].Scale(2 * scale[i] / size).Add(rows[3].Scale(2*offset[i]/size - 1))
		*(*[4]float32)(transposed[4*i:]) = row.Array()
	}
	*(*[4]float32)(transposed[12:]) = rows[3].Array()
	return transposed.Transpose()
}

// Flatten returns the matrix that moves a point along a light's ray and onto a plane, and the
// plane, turned to face the light.
func Flatten(plane, light vecmath.Vec4) (m vecmath.Mat4, facing vecmath.Vec4) {
	height := plane.Dot(light)
	if height < 0 {
		plane, height = plane.Scale(-1), -height
	}
	// (plane·light)·I − light·planeᵀ
	for i := range m {
		row, column := i%4, i/4
		if m[i] = -float32(light.Array()[row] * plane.Array()[column]); row == column {
			m[i] += height
		}
	}
	return m, plane
}
