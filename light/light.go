// Package light holds OpenGL's lights and its lighting equation. The one equation lights vertices
// for flat and Gouraud shading, pixels for Phong shading, and the points that rays hit.
//
// Positions and directions are in eye space, where the viewer is at the origin and looks down −z.
package light

// MaxLights is the number of lights that one Equation can hold.
const MaxLights = 8

// A Light is a directional, point or spot light. Start from [Default], since the zero value is a
// spot with no opening.
type Light struct {
	Ambient, Diffuse, Specular [4]float32

	// Position is homogeneous. With w = 0 it is the direction towards a light infinitely far away.
	Position [4]float32

	SpotDirection   [3]float32
	SpotExponent    float32 // how sharply the beam is centred
	SpotCutoff      float32 // degrees from the beam's axis to its edge; 180 if this is no spot
	SpotInnerCutoff float32 // if under SpotCutoff, the beam fades from here to its edge

	// At distance d, a light that has a position is divided by constant + linear·d + quadratic·d².
	ConstantAttenuation, LinearAttenuation, QuadraticAttenuation float32
}

// Default returns OpenGL's first light as it starts: white, and shining from behind the viewer.
func Default() Light {
	return Light{
		Ambient:             [4]float32{0, 0, 0, 1},
		Diffuse:             [4]float32{1, 1, 1, 1},
		Specular:            [4]float32{1, 1, 1, 1},
		Position:            [4]float32{0, 0, 1, 0},
		SpotDirection:       [3]float32{0, 0, -1},
		SpotCutoff:          180,
		SpotInnerCutoff:     180,
		ConstantAttenuation: 1,
	}
}

// A Highlight is a formula for the specular term.
type Highlight uint8

// N is the normal, L points to the light, V to the viewer, and n is the shininess.
const (
	Halfway Highlight = iota // Blinn's (N·H)ⁿ, with H halfway between L and V
	Reflect                  // Phong's (R·V)ⁿ, with R = 2(N·L)N − L
)

// A Model holds the settings that belong to no one light.
type Model struct {
	Ambient          [4]float32 // light that comes from everywhere
	LocalViewer      bool       // V points to the origin, not along +z
	TwoSide          bool       // back faces are lit too, with the normal reversed
	SeparateSpecular bool       // highlights are kept apart, to be added after texturing
	Highlight        Highlight
}

// DefaultModel returns OpenGL's initial light model.
func DefaultModel() Model { return Model{Ambient: [4]float32{0.2, 0.2, 0.2, 1}} }
