// Package mesh holds models in memory: vertices, the triangles, lines and points that join them,
// and their materials. The rasterizer and the ray tracer both draw from it.
//
// Package mesh/load reads a model from a file.
package mesh

import (
	"image"

	"github.com/limn/limn/material"
)

// A Mesh is a set of vertices and the parts that use them. The vertex arrays are laid out as
// OpenGL's array calls take them. Each but Positions is empty, or has an entry for every vertex.
type Mesh struct {
	Positions []float32 // x, y, z
	Normals   []float32 // x, y, z, of length 1
	TexCoords []float32 // s, t, with t = 0 at the bottom of an image
	Colors    []float32 // red, green, blue, alpha
	Parts     []Part

	// Origin is the point that Positions are measured from. It is zero unless a model lies so far
	// out, as a survey in map coordinates does, that float32 could not keep its shape.
	Origin [3]float64

	// MoreTexCoords are further sets like TexCoords, for the maps whose Set is not 0.
	MoreTexCoords [][]float32
}

// A Part is what a mesh draws with one material. Its slices hold vertex numbers, counted from 0.
type Part struct {
	Material  *Material // nil if the model names none
	Triangles []uint32  // three each, anticlockwise from the front
	Lines     []uint32  // two each
	Points    []uint32
}

// A Material is a surface and the maps that vary it. A map that is not used is nil.
type Material struct {
	Name string
	material.Material

	ColorMap     *Map // multiplies the lit colour
	NormalMap    *Map // normals in tangent space
	HeightMap    *Map // bumps, as heights
	SpecularMap  *Map // scales the highlight
	OcclusionMap *Map // scales the ambient terms

	// Stated holds the values that a file gave, before its exporter's habits were undone. It is
	// nil if the material did not come from a file.
	Stated *material.Material

	EmissionMap *Map // light given off, which is added after ColorMap has had its effect
	SingleSided bool // whether a triangle is invisible from behind
	Unlit       bool // whether it shows its diffuse colour and ColorMap as they are, under any light

	// AlphaCutoff, unless it is 0, makes the surface a hole where its alpha is less, and opaque elsewhere.
	AlphaCutoff float32
}

// A Map is an image that is laid on a surface by its texture coordinates.
type Map struct {
	Path  string // the file that Image came from, if any
	Image image.Image

	Clamp    bool    // whether the edge is stretched, where the image would otherwise repeat
	Strength float32 // multiplies the bumps of a normal or height map; 0 stands for 1

	Wrap    [2]Wrap // along s and t, unless Clamp is set
	Nearest bool    // whether a magnified image shows square texels, and is not blurred

	// Set picks the coordinates: 0 for the mesh's TexCoords, and n for MoreTexCoords[n−1]. A height
	// map beside a normal map is laid by the normal map's.
	Set int
}

// A Wrap says what lies outside the range 0 to 1 of a texture coordinate.
type Wrap uint8

// The wrap modes.
const (
	Repeat      Wrap = iota
	Mirror           // every other repetition is reversed
	ClampToEdge      // the outermost texels go on for ever
)
