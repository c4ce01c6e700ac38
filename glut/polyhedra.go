package glut

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// cubeFaces holds the directions that run to the right and upwards on each face.
var cubeFaces = [6]struct{ right, up vecmath.Vec3 }{
	{vecmath.Vec3{X: 1}, vecmath.Vec3{Y: 1}}, {vecmath.Vec3{X: -1}, vecmath.Vec3{Y: 1}},
	{vecmath.Vec3{Z: 1}, vecmath.Vec3{Y: 1}}, {vecmath.Vec3{Z: -1}, vecmath.Vec3{Y: 1}},
	{vecmath.Vec3{X: 1}, vecmath.Vec3{Z: 1}}, {vecmath.Vec3{X: 1}, vecmath.Vec3{Z: -1}},
}

// SolidCube draws a cube about the origin, with edges of length size. Each face shows the whole
// texture, which stands upright on the four sides when +y is up.
func SolidCube(ctx *gl.Context, size float64) { cube(ctx, gl.QUADS, size) }

// WireCube draws the edges of [SolidCube].
func WireCube(ctx *gl.Context, size float64) { cube(ctx, gl.LINE_LOOP, size) }

func cube(ctx *gl.Context, mode gl.Enum, size float64) {
	for _, face := range cubeFaces {
		normal := face.right.Cross(face.up)
		ctx.Begin(mode)
		ctx.Normal3fv(normal.Array())
		for _, corner := range [4][2]float32{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
			if mode == gl.QUADS {
				ctx.TexCoord2f(corner[0], corner[1])
			}
			position := normal.Scale(0.5).Add(face.right.Scale(corner[0] - 0.5)).Add(face.up.Scale(corner[1] - 0.5))
			ctx.Vertex3fv(position.Scale(float32(size)).Array())
		}
		ctx.End()
	}
}

// SolidTetrahedron draws a regular tetrahedron whose corners are √3 from the origin.
func SolidTetrahedron(ctx *gl.Context) { tetrahedron().draw(ctx, gl.TRIANGLES) }

// WireTetrahedron draws the edges of [SolidTetrahedron].
func WireTetrahedron(ctx *gl.Context) { tetrahedron().draw(ctx, gl.LINE_LOOP) }

// SolidOctahedron draws a regular octahedron whose corners are 1 from the origin.
func SolidOctahedron(ctx *gl.Context) { octahedron().draw(ctx, gl.TRIANGLES) }

// WireOctahedron draws the edges of [SolidOctahedron].
func WireOctahedron(ctx *gl.Context) { octahedron().draw(ctx, gl.LINE_LOOP) }

// SolidDodecahedron draws a regular dodecahedron whose corners are √3 from the origin.
func SolidDodecahedron(ctx *gl.Context) { dodecahedron().draw(ctx, gl.POLYGON) }

// WireDodecahedron draws the edges of [SolidDodecahedron].
func WireDodecahedron(ctx *gl.Context) { dodecahedron().draw(ctx, gl.LINE_LOOP) }

// SolidIcosahedron draws a regular icosahedron whose corners are 1 from the origin.
func SolidIcosahedron(ctx *gl.Context) { icosahedron().draw(ctx, gl.TRIANGLES) }

// WireIcosahedron draws the edges of [SolidIcosahedron].
func WireIcosahedron(ctx *gl.Context) { icosahedron().draw(ctx, gl.LINE_LOOP) }

// The faces of a Platonic solid look towards the corners of its dual.
var (
	tetrahedron = sync.OnceValue(func() polyhedron {
		corners := []vecmath.Vec3{{X: 1, Y: 1, Z: 1}, {X: 1, Y: -1, Z: -1}, {X: -1, Y: 1, Z: -1}, {X: -1, Y: -1, Z: 1}}
		return newPolyhedron(corners, []vecmath.Vec3{corners[0].Neg(), corners[1].Neg(), corners[2].Neg(), corners[3].Neg()}, sqrt3)
	})
	octahedron   = sync.OnceValue(func() polyhedron { return newPolyhedron(orbit(1, 0, 0), orbit(1, 1, 1), 1) })
	dodecahedron = sync.OnceValue(func() polyhedron { return newPolyhedron(twentyCorners(), twelveCorners(), sqrt3) })
	icosahedron  = sync.OnceValue(func() polyhedron { return newPolyhedron(twelveCorners(), twentyCorners(), 1) })
)

const sqrt3 = 1.7320508075688772

func twelveCorners() []vecmath.Vec3 { return orbit(0, math.Phi, 1) }
func twentyCorners() []vecmath.Vec3 { return append(orbit(1, 1, 1), orbit(0, 1/math.Phi, math.Phi)...) }

// orbit returns the points that cycling the coordinates and changing their signs make of one.
func orbit(x, y, z float32) (points []vecmath.Vec3) {
	for range 3 {
		for signs := range 8 {
			sign := func(bit int) float32 { return float32(1 - 2*(signs>>bit&1)) }
			if p := (vecmath.Vec3{X: x * sign(0), Y: y * sign(1), Z: z * sign(2)}); !slices.Contains(points, p) {
				points = append(points, p)
			}
		}
		x, y, z = y, z, x
	}
	return points
}

type polyhedron []face

type face struct {
	normal  vecmath.Vec3
	corners []vecmath.Vec3
}

// newPolyhedron makes a face of the corners that lie farthest along each normal.
func newPolyhedron(corners, normals []vecmath.Vec3, radius float32) (p polyhedron) {
	for _, normal := range normals {
		f := face{normal: normal.Unit()}
		var farthest float32
		for _, corner := range corners {
			farthest = max(farthest, corner.Dot(f.normal))
		}
		for _, corner := range corners {
			if corner.Dot(f.normal) > 0.99*farthest {
				f.corners = append(f.corners, corner.Unit().Scale(radius))
			}
		}
		// As seen from the first corner, the others of a convex face span less than a half turn.
		first := f.corners[0]
		slices.SortFunc(f.corners[1:], func(a, b vecmath.Vec3) int {
			return cmp.Compare(0, a.Sub(first).Cross(b.Sub(first)).Dot(f.normal))
		})
		p = append(p, f)
	}
	return p
}

func (p polyhedron) draw(ctx *gl.Context, mode gl.Enum) {
	for _, f := range p {
		ctx.Begin(mode)
		ctx.Normal3fv(f.normal.Array())
		for _, corner := range f.corners {
			ctx.Vertex3fv(corner.Array())
		}
		ctx.End()
	}
}
