// Package material describes how a surface answers light. Package light holds the equation that
// the two meet in.
package material

// A Material holds OpenGL's surface properties. Colours are red, green, blue and alpha.
type Material struct {
	Ambient   [4]float32 // the share of ambient light that is reflected
	Diffuse   [4]float32 // the share that is scattered evenly; its alpha is the surface's opacity
	Specular  [4]float32 // the colour of highlights
	Emission  [4]float32 // light given off, which lights nothing else
	Shininess float32    // the exponent n: the higher, the smaller the highlight
}

// Default returns OpenGL's initial material, a matt light grey.
func Default() Material {
	return Material{
		Ambient:  [4]float32{0.2, 0.2, 0.2, 1},
		Diffuse:  [4]float32{0.8, 0.8, 0.8, 1},
		Specular: [4]float32{0, 0, 0, 1},
		Emission: [4]float32{0, 0, 0, 1},
	}
}
