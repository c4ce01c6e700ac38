package geometry

import (
	"iter"
	"math/bits"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// An Attribute is one of the vectors that a program gives for a vertex.
type Attribute uint8

// The attributes.
const (
	Position Attribute = iota
	Normal
	Color
	TexCoord // of unit 0, and those of the other units after it

	// Of the last three, only X counts.
	SecondaryColor = TexCoord + batch.MaxUnits
	FogCoord       = SecondaryColor + 1
	EdgeFlag       = FogCoord + 1 // 0 if the edge that starts here is left out of an outline
	ColorIndex     = EdgeFlag + 1 // no stage reads it

	AttributeCount = ColorIndex + 1
)

// A Vertex holds a value for each attribute.
type Vertex [AttributeCount]vecmath.Vec4

// Attributes is a set of attributes.
type Attributes uint16

// Has reports whether a is in the set.
func (s Attributes) Has(a Attribute) bool { return s>>a&1 != 0 }

// Count returns the number of attributes in the set.
func (s Attributes) Count() int { return bits.OnesCount16(uint16(s)) }

// place returns how many of the set come before a.
func (s Attributes) place(a Attribute) int { return (s & (1<<a - 1)).Count() }

// All yields the attributes in the set, from the lowest.
func (s Attributes) All() iter.Seq[Attribute] {
	return func(yield func(Attribute) bool) {
		for rest := s; rest != 0 && yield(Attribute(bits.TrailingZeros16(uint16(rest)))); rest &= rest - 1 {
		}
	}
}

// Pack appends the attributes in which to vectors.
func (v *Vertex) Pack(vectors []vecmath.Vec4, which Attributes) []vecmath.Vec4 {
	for a := range which.All() {
		vectors = append(vectors, v[a])
	}
	return vectors
}

// Unpack sets the attributes in which from what Pack appended, and returns the vectors after those.
func (v *Vertex) Unpack(vectors []vecmath.Vec4, which Attributes) []vecmath.Vec4 {
	for a := range which.All() {
		v[a], vectors = vectors[0], vectors[1:]
	}
	return vectors
}
