package texels

import (
	"encoding/binary"
	"iter"
)

// A Box holds the texels from Min up to, but not including, Max. A border lies at −1.
type Box struct{ Min, Max [3]int }

// BoxAt returns the box with the given corner and size.
func BoxAt(x, y, z, width, height, depth int) Box {
	return Box{[3]int{x, y, z}, [3]int{x + width, y + height, z + depth}}
}

// Empty reports whether the box holds no texel.
func (b Box) Empty() bool {
	return b.Min[0] >= b.Max[0] || b.Min[1] >= b.Max[1] || b.Min[2] >= b.Max[2]
}

// Size returns the width, the height and the depth.
func (b Box) Size() (width, height, depth int) {
	return b.Max[0] - b.Min[0], b.Max[1] - b.Min[1], b.Max[2] - b.Min[2]
}

func (b Box) union(other Box) Box {
	if b.Empty() {
		return other
	}
	for axis := range b.Min {
		b.Min[axis], b.Max[axis] = min(b.Min[axis], other.Min[axis]), max(b.Max[axis], other.Max[axis])
	}
	return b
}

// A Volume is a view of layers of texels, one behind the other. Its Plane is the first.
type Volume struct {
	Plane
	Depth       int
	LayerStride int
}

// Layer returns layer z.
func (v Volume) Layer(z int) Plane {
	v.Origin += z * v.LayerStride
	return v.Plane
}

// Rows yields every row, from the bottom of the first layer to the top of the last.
func (v Volume) Rows() iter.Seq[[]uint32] {
	return func(yield func([]uint32) bool) {
		for z := range v.Depth {
			layer := v.Layer(z)
			for y := range v.Height {
				if !yield(layer.Row(y)) {
					return
				}
			}
		}
	}
}

func (v Volume) fill(word uint32) {
	for row := range v.Rows() {
		for x := range row {
			row[x] = word
		}
	}
}

// SetBytes fills v from rows of red, green, blue and alpha, with no gaps between them.
func (v Volume) SetBytes(rgba []byte) {
	for row := range v.Rows() {
		for x := range row {
			row[x] = binary.LittleEndian.Uint32(rgba[4*x:])
		}
		rgba = rgba[4*len(row):]
	}
}

// CopyFrom fills v from a volume of the same size.
func (v Volume) CopyFrom(from Volume) {
	for z := range v.Depth {
		to, from := v.Layer(z), from.Layer(z)
		for y := range v.Height {
			copy(to.Row(y), from.Row(y))
		}
	}
}
