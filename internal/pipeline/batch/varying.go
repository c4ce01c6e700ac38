package batch

import (
	"iter"
	"math/bits"
)

// MaxUnits is the number of texture units.
const MaxUnits = 8

// A Varying is a vector that is given at vertices and interpolated between them.
type Varying uint8

// The varyings. Most fill the array of Points that has their name.
const (
	Color    Varying = iota
	Specular         // the highlight that lighting keeps apart, or else the secondary colour
	Normal
	Position
	FogCoord        // in X
	MaterialAmbient // and the three other vectors of a Material after it

	TexCoord = MaterialAmbient + 4 // of unit 0, and those of the other units after it

	// Footprint comes from the rasterizer, not from vertices, and has no perspective. X and Y are
	// a pixel's distance from the middle of its line or point, along it and across it. Z is half the
	// line's length or the point's size, and W the stipple counter or the point's fade.
	Footprint = TexCoord + MaxUnits
	Varyings  = Footprint + 1
)

// A Set is a set of varyings.
type Set uint32

// Sets of varyings that belong together.
const (
	Materials Set = 15 << MaterialAmbient
	TexCoords Set = (1<<MaxUnits - 1) << TexCoord

	// Colors holds all that a colour is made from. Flat shading takes these from the provoking
	// vertex, and a back face may have its own.
	Colors Set = 1<<Color | 1<<Specular | 1<<Normal | Materials
	// OfVertices holds all that vertices bring.
	OfVertices Set = 1<<Footprint - 1
)

// Has reports whether v is in the set.
func (s Set) Has(v Varying) bool { return s.Bit(v) != 0 }

// Bit returns 1 if v is in the set, and otherwise 0.
func (s Set) Bit(v Varying) int { return int(s >> v & 1) }

// First returns the lowest varying of a set that is not empty.
func (s Set) First() Varying { return Varying(bits.TrailingZeros32(uint32(s))) }

// All yields the varyings in the set, from the lowest.
func (s Set) All() iter.Seq[Varying] {
	return func(yield func(Varying) bool) {
		for rest := s; rest != 0 && yield(rest.First()); rest &= rest - 1 {
		}
	}
}
