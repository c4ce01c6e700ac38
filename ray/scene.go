// Package ray draws by tracing rays. It stands beside the rasterizer, and takes the same meshes,
// lights, materials, textures and camera matrices. With no shadow, reflection or refraction it gives
// the picture that gl gives under PHONG, except at edges.
//
// The colour that a ray sees is Whitted's:
//
//	I = local lighting + Ks′·I(reflected) + Kt′·I(refracted)
//
// where the local lighting is package light's equation, and a shadow ray to each light decides how
// much of it arrives. Hall's model adds two terms for each light behind the surface:
//
//	Ip·Kdt·(−N·L) + Ip·Kt′·(T·V)ⁿ
//
// where T is the direction in which that light goes on after refraction.
//
// A picture has the same bits on every processor, and for any number of workers.
package ray

import (
	"image/color"

	"github.com/limn/limn/light"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/texture"
)

// A Scene is what there is to see.
type Scene struct {
	Objects []Object

	// Lights stand in the world, like OpenGL lights that are placed after the camera. Headlights
	// are in eye space, and move with it. Together there may be light.MaxLights.
	Lights, Headlights []light.Light
	LightModel         light.Model

	// Background is what a ray sees if it hits nothing. Nil is transparent, also where it is
	// seen in a mirror or through glass.
	Background color.Color
}

// An Object is a shape, where it stands, and what it is made of.
type Object struct {
	Shape Shape

	// Transform takes the shape into the world. It is column-major and affine, and all zeros stand
	// for the identity. A transform that mirrors the shape does not turn it inside out.
	Transform [16]float32

	// Material, unless it is nil, replaces the materials of a mesh's parts. Where there is neither,
	// material.Default is used. A mesh's vertex colours replace the ambient and diffuse colours.
	// If the diffuse alpha is under 1, the rest of the light passes straight through.
	Material *mesh.Material

	// Texture, unless it is nil, replaces the material's colour map, and multiplies the lit colour.
	Texture *texture.Texture

	// TexGen, unless it is all zeros, is the column-major affine matrix that makes texture coordinates
	// from a point of the untransformed shape, like OpenGL's OBJECT_LINEAR. Otherwise the shape's
	// own coordinates are used, except that a solid Texture takes the point itself.
	TexGen [16]float32

	Optics Optics
}

// Optics says how a surface passes light on. Each share is red, green and blue, from 0 to 1. The zero
// value is an opaque surface that mirrors nothing.
type Optics struct {
	Reflect  [3]float32 // Ks′, the share that is mirrored
	Transmit [3]float32 // Kt′, the share that is refracted, or mirrored too beyond the critical angle

	// Index is the index of refraction behind the surface, divided by that in front of it: 1.5 for
	// glass in air, and 1/1.5 for a bubble in glass. 0 stands for 1, which bends nothing.
	Index float32

	// Scatter is Hall's Kdt: the share of the light on the far side that comes through diffusely,
	// as it does through paper.
	Scatter [3]float32
}

// A Shape is a Mesh, a Sphere or a Plane.
type Shape interface {
	addTo(b *builder, o *placed) error
}

// A Mesh is the triangles of a mesh.Mesh. Its lines and points have no area, so no ray hits them.
// If it has no normals, each triangle is flat.
type Mesh struct{ Mesh *mesh.Mesh }

// A Sphere is exactly round. Its texture coordinate s runs eastwards around the y axis, with ½
// facing +z, and t runs from the bottom to the top.
type Sphere struct {
	Center [3]float32
	Radius float32
}

// A Plane is endless, and its front faces along Normal. Its texture coordinates are distances from
// Point. Seen from the front, s runs to the right and t up, where up is towards +y, or for a level
// plane towards −z.
type Plane struct{ Point, Normal [3]float32 }
