package batch

import "github.com/limn/limn/internal/vecmath"

// A Texture is what a shader samples.
type Texture interface {
	// Batch fills b.Texel from b.TexCoord and b.Level.
	Batch(b *Points, n int)
	// Size returns what a change in the coordinates is multiplied by to give a distance in texels.
	Size() [3]float32
	Traits() TextureTraits
}

// TextureTraits says what work a texture asks of the pipeline, and what it can spare it.
type TextureTraits struct {
	Anisotropy float32 // the most samples for one fragment; 0 is as 1
	Leveled    bool    // the level of detail makes a difference
	Opaque     bool    // every alpha is 1
	Cube       bool    // it is addressed by a direction
}

// Units holds the texture units, which change a fragment's colour one after the other. Each has
// texture coordinates of its own.
type Units [MaxUnits]Unit

// A Unit makes a new colour from textures and earlier colours (OpenGL 1.5, table 3.24).
type Unit struct {
	Texture      Texture // nil if the unit is off
	Color, Alpha Combiner
	Constant     vecmath.Vec4
}

// A Combiner computes a unit's red, green and blue, or its alpha.
type Combiner struct {
	Arguments [3]Argument // those that the operator does not take are zero
	Scale     float32     // of the result
	Operator  Operator
}

// An Operator is a formula of the arguments a, b and c.
type Operator uint8

// The operators.
const (
	Replace     Operator = iota // a
	Modulate                    // a·b
	Add                         // a + b
	AddSigned                   // a + b − ½
	Subtract                    // a − b
	Dot3                        // the dot product of 2a − 1 and 2b − 1, in red, green and blue
	Dot3Alpha                   // likewise, and in alpha too
	Interpolate                 // a·c + b·(1 − c)
)

// Arguments returns how many the operator takes.
func (o Operator) Arguments() int {
	switch o {
	case Replace:
		return 1
	case Interpolate:
		return 3
	}
	return 2
}

// An Argument is a colour that a combiner reads.
type Argument struct {
	Source   Source
	Alpha    bool // its alpha stands for red, green and blue
	Inverted bool // it is taken from 1
}

// A Source is where an argument comes from.
type Source int

// The sources.
const (
	Previous Source = iota // the result of the unit before, or else Primary
	Primary                // the fragment's colour before texturing
	Constant               // the unit's own
	Texel                  // of unit 0, and those of the other units after it, which must be on
)

// Combine returns the combiner that applies an operator to arguments.
func Combine(o Operator, arguments ...Argument) Combiner {
	c := Combiner{Operator: o, Scale: 1}
	copy(c.Arguments[:o.Arguments()], arguments)
	return c
}
