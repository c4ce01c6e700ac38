// Package shade decides what colour a fragment has. Package raster finds the fragments and hands
// them over in batches; a short list of stages then interpolates, lights, textures and fogs them.
//
// To use it alone, give the result of [New] to raster's Framebuffer.Fill.
package shade

import "github.com/limn/limn/texture"

// A Model says where the lighting equation is evaluated.
type Model uint8

// The shade models.
const (
	Gouraud Model = iota // at each vertex; the colours are interpolated
	Flat                 // at one vertex, whose colour the whole primitive takes
	Phong                // at each pixel; the normals are interpolated
)

// A State holds the settings that colour a fragment. The zero value is plain Gouraud shading.
type State struct {
	Model     Model
	Texturing Texturing
	Maps      Maps
	Fog       Fog
}

// Texturing says how a texture changes a fragment's colour (OpenGL 1.5, section 3.8.13).
type Texturing struct {
	Texture  *texture.Texture // nil for none
	Channels Channels
	Function Function
	Color    [4]float32 // what Blend blends towards
}

// Channels says which of a texture's channels carry something.
type Channels uint8

// A luminance texture counts as one of colour, with equal red, green and blue.
const (
	ColorAndAlpha Channels = iota
	ColorOnly
	AlphaOnly
	Intensity // all four are equal, and alpha is combined just as the colours are
)

// A Function combines a fragment's colour f with a texel's t.
type Function uint8

// The texture functions.
const (
	Modulate Function = iota // f·t
	Replace                  // t
	Decal                    // t laid over f, by t's alpha
	Blend                    // f·(1 − t) + Texturing.Color·t
	Add                      // f + t
)

// Fog fades a fragment towards a colour with its distance z from the eye's plane.
type Fog struct {
	Mode                FogMode
	Color               [4]float32
	Density, Start, End float32
}

// A FogMode is a formula for the share of a fragment's own colour that is left.
type FogMode uint8

// The fog modes.
const (
	NoFog     FogMode = iota
	LinearFog         // (end − z) / (end − start)
	ExpFog            // e^−(density·z)
	Exp2Fog           // e^−(density·z)²
)
