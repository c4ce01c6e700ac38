// Package geometry queues draws, and turns their vertices into primitives in window coordinates.
package geometry

import (
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/raster"
)

// A Mode says how vertices join into primitives. The values are OpenGL's.
type Mode uint8

// The modes.
const (
	PointList Mode = iota
	LineList
	LineLoop
	LineStrip
	TriangleList
	TriangleStrip
	TriangleFan
	QuadList
	QuadStrip
	Polygon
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
	count := int(^uint32(0) >> 1)
	for _, array := range [...]*Array{&a.Position, &a.Color, &a.TexCoord, &a.Normal} {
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

// A Model is static geometry, assembled once and drawn many times.
type Model struct {
	// Own holds the attributes that its vertices bring. They take the rest from Queue.Current.
	Own Attributes
}

// Add appends one Begin/End block, and copies its vertices. Blocks of any modes may be mixed. A
// model must not be added to once it has been drawn.
func (m *Model) Add(mode Mode, vertices []Vertex) {}

// A Queue collects draws. Every method copies what it is given before it returns.
type Queue struct {
	// Current holds the attributes that the next vertex takes. Its position is not used.
	Current Vertex
}

// NewQueue returns a queue that draws on target. All four setters must be called before a draw.
func NewQueue(target *raster.Framebuffer) *Queue { return &Queue{} }

// SetState applies to later draws.
func (q *Queue) SetState(s *State) {}

// SetMatrices applies to later draws.
func (q *Queue) SetMatrices(modelView, projection *vecmath.Mat4) {}

// SetLights applies to later draws. It takes the enabled lights, in eye space.
func (q *Queue) SetLights(model light.Model, lights []light.Light) {}

// SetMaterials applies to later vertices. It alone may be called between Begin and End.
func (q *Queue) SetMaterials(faces *[2]material.Material) {}

// Begin opens a block of vertices.
func (q *Queue) Begin(mode Mode) {}

// Vertex adds a vertex to the open block.
func (q *Queue) Vertex(x, y, z, w float32) {}

// End closes the block.
func (q *Queue) End() {}

// DrawArrays draws count vertices from first on. The arrays must hold them.
func (q *Queue) DrawArrays(mode Mode, a *Arrays, first, count int) {}

// DrawElements draws the vertices that indices name. If one is past the end of the arrays, it
// draws nothing and returns false.
func (q *Queue) DrawElements(mode Mode, a *Arrays, indices []uint32) bool { return true }

// DrawModel draws a model, without copying it. It does not change Current.
func (q *Queue) DrawModel(m *Model) {}

// Clear is ordered among the draws.
func (q *Queue) Clear(c *raster.Clear) {}

// Flush finishes all that is queued. Call it before reading the framebuffer. It may be called
// between Begin and End, where it leaves the open block alone.
func (q *Queue) Flush() {}
