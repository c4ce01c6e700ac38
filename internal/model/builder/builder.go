// Package builder turns what a reader finds in a file into a mesh. Files number positions, normals
// and texture coordinates separately and have faces of any shape; a mesh has one number for each
// vertex, and triangles. The limits that all formats share are here too.
package builder

import (
	"fmt"
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// The limits on one model.
const (
	MaxTriangles = 100_000_000 // a line or a point counts as one
	MaxVertices  = 3 * MaxTriangles
	MaxCorners   = 100_000 // of one face
	MaxMaterials = 100_000
)

// ErrTooManyCorners is the error for a face beyond MaxCorners.
var ErrTooManyCorners = fmt.Errorf("a face has more corners than the limit of %d", MaxCorners)

var errTooManyPrimitives = fmt.Errorf("the model has more triangles, lines and points than the limit of %d", MaxTriangles)

// A Corner picks an entry from each of a Builder's lists, counting from 1. All but Position may be
// 0 for none, or past the end of their lists, which is the same. A corner with no Color takes its
// position's.
type Corner struct{ Position, TexCoord, Normal, Color uint32 }

// Smoothing groups are numbered from FirstGroup up, without gaps.
const (
	NoGroup = iota // the file does not say
	Flat           // each face is a group by itself
	FirstGroup
)

// A Surface is how the primitives of one part look.
type Surface struct {
	Material *mesh.Material
	Tiling   *Tiling // nil for none
}

// A Tiling maps texture coordinates s to Scale·s + Offset.
type Tiling struct{ Scale, Offset [2]float32 }

// A Builder collects a model. A primitive may come before its vertices, but the reader must make
// sure that they all exist by the time it calls Finish.
type Builder struct {
	Report
	Part  uint32 // the surface of the primitives that follow
	Group uint32 // their smoothing group

	positions      []vecmath.Vec3d
	positionColors [][4]float32 // may be shorter than positions
	colors         [][4]float32
	normals        [][3]float32
	texCoords      [][2]float32
	badLines       map[uint32]int // where each position that float32 cannot hold was read

	// The fields of every Corner. All but the first stop after their last entry that is not 0.
	cornerPositions, cornerTexCoords, cornerNormals, cornerColors []uint32

	runs       []run
	primitives int
}

// A run is a series of primitives that are alike. Points have one corner, and lines two.
type run struct{ part, group, corners, count uint32 }

// noColor marks a position that has none, among others that have.
var noColor = [4]float32{3: -1}

// push appends, doubling the capacity. Go's own quarter steps would copy a large list five times.
func push[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = append(make([]T, 0, max(16, 2*len(list))), list...)
	}
	return append(list, item)
}

// pushAt appends an item as entry i, after as many fillers as that takes.
func pushAt[T any](list []T, i int, item, filler T) []T {
	for len(list) < i {
		list = push(list, filler)
	}
	return push(list, item)
}

// Counts returns how many entries the lists have, which are also the numbers of the last ones.
func (b *Builder) Counts() Corner {
	return Corner{uint32(len(b.positions)), uint32(len(b.texCoords)), uint32(len(b.normals)), uint32(len(b.colors))}
}

// Empty reports whether there is no primitive yet.
func (b *Builder) Empty() bool { return b.primitives == 0 }

// Textured reports whether any corner has texture coordinates.
func (b *Builder) Textured() bool { return len(b.cornerTexCoords) > 0 && len(b.texCoords) > 0 }

// Colored reports whether any position has a colour.
func (b *Builder) Colored() bool { return b.positionColors != nil }

// CheckCounts returns an error once a list is past the limit.
func (b *Builder) CheckCounts() error {
	if max(len(b.positions), len(b.texCoords), len(b.normals)) > MaxVertices {
		return fmt.Errorf("the model has more vertices than the limit of %d", MaxVertices)
	}
	return nil
}

// AddPosition adds a position, which was read at the given line, and returns its number.
func (b *Builder) AddPosition(x, y, z float64, line int) uint32 {
	b.positions = push(b.positions, vecmath.Vec3d{X: x, Y: y, Z: z})
	number := uint32(len(b.positions))
	if !fits(x) || !fits(y) || !fits(z) {
		if b.badLines == nil {
			b.badLines = map[uint32]int{}
		}
		b.badLines[number] = line
	}
	return number
}

// ColorPosition gives a colour to a position that comes after all those that have one.
func (b *Builder) ColorPosition(position uint32, rgba [4]float64) {
	if int(position) > len(b.positionColors) {
		b.positionColors = pushAt(b.positionColors, int(position)-1, narrowColor(rgba), noColor)
	}
}

// AddColor adds a colour for corners to use, and returns its number.
func (b *Builder) AddColor(rgba [4]float64) uint32 {
	if c := narrowColor(rgba); len(b.colors) == 0 || b.colors[len(b.colors)-1] != c {
		b.colors = push(b.colors, c)
	}
	return uint32(len(b.colors))
}

// ReserveColor returns the number of a colour that SetColor will give later.
func (b *Builder) ReserveColor() uint32 {
	b.colors = push(b.colors, noColor)
	return uint32(len(b.colors))
}

// SetColor fills in a colour that was reserved.
func (b *Builder) SetColor(number uint32, rgba [4]float64) { b.colors[number-1] = narrowColor(rgba) }

// AddNormal adds a normal, and returns its number. One with no direction is as good as none.
func (b *Builder) AddNormal(x, y, z float64) uint32 {
	b.normals = push(b.normals, vecmath.Vec3d{X: x, Y: y, Z: z}.Unit().Narrow())
	return uint32(len(b.normals))
}

// AddTexCoord adds texture coordinates, and returns their number.
func (b *Builder) AddTexCoord(s, t float64) uint32 {
	b.texCoords = push(b.texCoords, [2]float32{Narrow(s), Narrow(t)})
	return uint32(len(b.texCoords))
}

// Add adds a point, a line or a face, according to the number of corners.
func (b *Builder) Add(corners ...Corner) error {
	if len(corners) > MaxCorners {
		return ErrTooManyCorners
	}
	if b.primitives += max(1, len(corners)-2); b.primitives > MaxTriangles {
		return errTooManyPrimitives
	}
	for _, c := range corners {
		i := len(b.cornerPositions)
		b.cornerPositions = push(b.cornerPositions, c.Position)
		if c.TexCoord != 0 {
			b.cornerTexCoords = pushAt(b.cornerTexCoords, i, c.TexCoord, 0)
		}
		if c.Normal != 0 {
			b.cornerNormals = pushAt(b.cornerNormals, i, c.Normal, 0)
		}
		if c.Color != 0 {
			b.cornerColors = pushAt(b.cornerColors, i, c.Color, 0)
		}
	}
	b.addRun(len(corners), 1)
	return nil
}

func (b *Builder) addRun(corners, count int) {
	if n := len(b.runs); n > 0 {
		if last := &b.runs[n-1]; last.part == b.Part && last.group == b.Group && int(last.corners) == corners {
			last.count += uint32(count)
			return
		}
	}
	b.runs = push(b.runs, run{b.Part, b.Group, uint32(corners), uint32(count)})
}

// AddCloud makes a point of every position, with the normal and texture coordinates of the same
// number if there is one for each. Scanners write NaN where they saw nothing: those are left out.
func (b *Builder) AddCloud() error {
	firstBad := 0
	for i := range uint32(len(b.positions)) {
		c := Corner{Position: i + 1}
		if line, bad := b.badLines[c.Position]; bad {
			if firstBad == 0 {
				firstBad = line
			}
			continue
		}
		if len(b.normals) == len(b.positions) {
			c.Normal = c.Position
		}
		if len(b.texCoords) == len(b.positions) {
			c.TexCoord = c.Position
		}
		if err := b.Add(c); err != nil {
			return err
		}
	}
	if len(b.badLines) > 0 {
		if b.Empty() {
			return fmt.Errorf("none of the %d points has finite coordinates", len(b.badLines))
		}
		b.Warnf(firstBad, "left out the points whose coordinates are not finite, %d in all", len(b.badLines))
	}
	return nil
}

func fits(x float64) bool { return math.Abs(x) <= math.MaxFloat32 }

// Narrow rounds to float32, and turns what float32 cannot hold into 0.
func Narrow(x float64) float32 {
	if !fits(x) {
		return 0
	}
	return float32(x)
}

func narrowColor(rgba [4]float64) (c [4]float32) {
	for k, x := range rgba {
		c[k] = Narrow(x)
	}
	c[3] = max(0, c[3]) // which tells it from noColor
	return c
}
