package batch

import "github.com/limn/limn/internal/vecmath"

// An Anchor ties a primitive's varyings to the window. At a pixel dx and dy away from (X, Y), where
// the primitive's last vertex is, a varying with Plane p is
//
//	p.Base + (p.PerX·dx + p.PerY·dy) / (1 + PerX·dx + PerY·dy)
//
// The division is the perspective correction. A varying that is the same at all the vertices comes
// out exactly.
type Anchor struct{ X, Y, PerX, PerY float32 }

// Offset returns a pixel's dx and dy.
func (a Anchor) Offset(x, y int32) (dx, dy float32) { return float32(x) - a.X, float32(y) - a.Y }

// Perspective returns dx and dy divided by the denominator, and 1 over that.
func (a Anchor) Perspective(dx, dy float32) (u, v, w float32) {
	// At the horizon, rounding can take the denominator to zero or past it.
	w = 1 / vecmath.Max(1+float32(a.PerX*dx)+float32(a.PerY*dy), 0x1p-60)
	return dx * w, dy * w, w
}

// A Plane is one varying of one primitive: see Anchor.
type Plane struct{ Base, PerX, PerY vecmath.Vec4 }

// Along returns one component of a varying at the u and v of [Anchor.Perspective].
func Along(base, perX, perY, u, v float32) float32 { return base + (float32(perX*u) + float32(perY*v)) }

// X returns the first component there.
func (p *Plane) X(u, v float32) float32 { return Along(p.Base.X, p.PerX.X, p.PerY.X, u, v) }

// Y returns the second.
func (p *Plane) Y(u, v float32) float32 { return Along(p.Base.Y, p.PerX.Y, p.PerY.Y, u, v) }

// Z returns the third.
func (p *Plane) Z(u, v float32) float32 { return Along(p.Base.Z, p.PerX.Z, p.PerY.Z, u, v) }

// W returns the fourth.
func (p *Plane) W(u, v float32) float32 { return Along(p.Base.W, p.PerX.W, p.PerY.W, u, v) }

// Planes holds the varyings of all the primitives that wait to be drawn, by primitive number.
type Planes struct {
	Anchors []Anchor
	Of      [Varyings][]Plane
}

// Needs is what a shader asks of the rasterizer.
type Needs struct {
	Varyings Set
	Flat     Set  // those of them that are the last vertex's all over the primitive
	Solid    bool // a fragment's colour is just the last vertex's, and the shader is not called
	Discards bool // the shader fills Fragments.Covered
	Masks    bool // with a bit for each sample

	KeepsOpaque bool // a fragment's alpha is 1 if that of all the vertices is
	Gouraud     bool // its colour is just the varying Color, so the shader need not be called
	Opaque      bool // and that has an alpha of 1

	Output    *Output // nil for the zero value
	Triangles bool    // the primitives are, and not lines or points
}

// Fragments is a shader's work: up to Size pixels, each of some primitive, in no particular order.
type Fragments struct {
	// The shader's scratch space comes first, where it is aligned to cache lines.
	Points
	U, V        Floats // dx and dy, each divided by the anchor's denominator
	W           Floats // 1 over that denominator
	MapCoord    Vec3s  // the place in a texture whose neighbours are being read
	Facet       Vec3s  // the normal of the triangle itself, of any length
	Anisotropic Anisotropic
	Primary     Vec4s                     // the colour before texturing
	Texels      [MaxUnits * Stride]uint32 // the Texel of unit u at fragment i, at u·Stride + i
	Runs        Runs
	MapSize     vecmath.Vec3 // of the map that is being read

	Planes    *Planes
	Primitive []uint32
	Pixel     []uint32 // x + y<<16
	Large     bool     // many neighbours are likely to be of one primitive

	Color   []uint32 // the result, packed
	Covered []uint32 // 0 for a fragment that is to be discarded
}

// Anisotropic holds the samples that are taken along the longer side of each fragment's footprint.
type Anisotropic struct {
	Side  Vec3s // in texture coordinates
	Count Floats
	Sum   Vec4s
}

// Runs groups neighbouring fragments of one primitive, so that its data is fetched once for them all.
type Runs struct {
	Of [Stride]uint32 // the run of each fragment

	// By run.
	First        [Stride]uint32 // of its fragments, if the runs are Long
	Primitive    [Stride]uint32
	Anchor       Vec4s
	Plane, Other RunPlanes // of the varyings in hand

	Count  int
	Given  bool // Count and First come from the rasterizer
	Long   bool // they are best taken one at a time
	Spread bool // Of, Primitive and Anchor are filled
}

// RunPlanes holds a Plane for each run, component by component.
type RunPlanes struct{ X, Y, Z, W Component }

// A Component is one number of a varying.
type Component struct{ Base, PerX, PerY Floats }

// At returns the component where dx and dy, divided by the anchor's denominator, are u and v.
func (c *Component) At(run int, u, v float32) float32 {
	return Along(c.Base[run], c.PerX[run], c.PerY[run], u, v)
}

// Set stores one run's part of a plane.
func (c *Component) Set(run int, base, perX, perY float32) {
	c.Base[run], c.PerX[run], c.PerY[run] = base, perX, perY
}

// Shading is what a shader needs to know of a draw, beyond the state that the user set for it.
type Shading struct {
	// These apply if the draw is lit.
	Surface    Surface
	Positional bool // the lighting depends on where a point is

	Separate    bool // the varying Specular is added after texturing
	FogCoords   bool // they take the place of the distance from the eye
	Homogeneous bool // a Position's w may be other than 1

	Units *Units // if not nil, they take the place of the state's one texture

	Picture *Picture // if not nil, it takes the place of the vertices' colours

	Uniform bool // each primitive's vertices have one colour
	White   bool // and that is opaque white
	Opaque  bool // their alpha is 1

	Shape   Shape
	Radius  float32 // half the shape's width, in pixels
	Sampled bool    // it covers samples, and leaves alpha alone
	Fading  bool    // it is a sampled point, whose footprint scales alpha

	Stippled bool
	Pattern  uint32
	Factor   float32
}

// A Shape is an outline that is antialiased.
type Shape uint8

// The shapes.
const (
	Aliased Shape = iota
	Disc
	Rectangle
	Triangle // its Footprint is its corners, less the X and Y of its anchor: Base has two, and PerX one
	Square   // of a sprite, which is antialiased only by multisampling
)
