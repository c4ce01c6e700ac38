package geometry

import (
	"unsafe"

	"github.com/limn/limn/internal/vecmath"
)

// A Vertex is what a program gives for one vertex.
type Vertex struct {
	Position vecmath.Vec4
	Color    vecmath.Vec4
	TexCoord vecmath.Vec4
	Normal   vecmath.Vec3
	Interior bool // the edge that starts here is not a boundary: EdgeFlag(false)
}

// An Array is one attribute of many vertices. Size is 0 if the current value is used instead.
type Array struct {
	Data         []float32
	Size, Stride int // Stride is at least 1
}

// Arrays holds the vertices of an array draw.
type Arrays struct{ Position, Color, TexCoord, Normal Array }

// Count returns the number of vertices that every array in use has.
func (a *Arrays) Count() int {
	count := 1<<31 - 1
	for _, array := range a.each() {
		if array.Size > len(array.Data) {
			return 0
		} else if array.Size > 0 {
			count = min(count, (len(array.Data)-array.Size)/array.Stride+1)
		}
	}
	return count
}

// Attributes is a set of the attributes that a vertex has beside its position.
type Attributes uint8

// The attributes.
const (
	Color Attributes = 1 << iota
	TexCoord
	Normal
	EdgeFlag
)

func (a *Arrays) each() [4]*Array { return [...]*Array{&a.Position, &a.Color, &a.TexCoord, &a.Normal} }

// view makes a describe vertices where they are, so that all draws are read in one way. Attributes
// that are not in own are left to the current value.
func (a *Arrays) view(vertices []Vertex, own Attributes) {
	const stride = int(unsafe.Sizeof(Vertex{}) / 4)
	floats := unsafe.Slice(&vertices[0].Position.X, stride*len(vertices))
	array := func(attribute Attributes, offset uintptr, size int) Array {
		if own&attribute != attribute {
			return Array{}
		}
		return Array{floats[offset/4:], size, stride}
	}
	a.Position = array(0, unsafe.Offsetof(Vertex{}.Position), 4)
	a.Color = array(Color, unsafe.Offsetof(Vertex{}.Color), 4)
	a.TexCoord = array(TexCoord, unsafe.Offsetof(Vertex{}.TexCoord), 4)
	a.Normal = array(Normal, unsafe.Offsetof(Vertex{}.Normal), 3)
}
