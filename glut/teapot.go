package glut

import (
	"slices"
	"sync"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// teapotGrid is the number of quads along each side of a patch.
const teapotGrid = 12

// SolidTeapot draws Martin Newell's teapot upright along +y, with its spout towards +x. Its body has
// a radius of size, and it stands on the plane y = −0.75·size. Each of its 32 patches shows the whole
// texture.
//
// Unlike C's, it is wound anticlockwise. As in the original, the lid does not quite meet the rim.
func SolidTeapot(ctx *gl.Context, size float64) {
	for _, p := range teapot() {
		for row := range teapotGrid {
			ctx.Begin(gl.QUAD_STRIP)
			for column := range teapotGrid + 1 {
				p.vertex(ctx, row+1, column, size)
				p.vertex(ctx, row, column, size)
			}
			ctx.End()
		}
	}
}

// WireTeapot draws every other line of the grid of [SolidTeapot].
func WireTeapot(ctx *gl.Context, size float64) {
	for _, p := range teapot() {
		for line := 0; line <= teapotGrid; line += 2 {
			ctx.Begin(gl.LINE_STRIP)
			for i := range teapotGrid + 1 {
				p.vertex(ctx, line, i, size)
			}
			ctx.End()
			ctx.Begin(gl.LINE_STRIP)
			for i := range teapotGrid + 1 {
				p.vertex(ctx, i, line, size)
			}
			ctx.End()
		}
	}
}

// A patch is a grid of points, by row and column. Seen from outside with its columns running to the
// right, its rows run upwards.
type patch [teapotGrid + 1][teapotGrid + 1]struct{ position, normal vecmath.Vec3 }

// vertex stands Newell's coordinates upright, and scales them as GLUT does.
func (p *patch) vertex(ctx *gl.Context, row, column int, size float64) {
	point, scale := &p[row][column], float32(size/2)
	ctx.TexCoord2f(float32(column)/teapotGrid, float32(row)/teapotGrid)
	ctx.Normal3f(point.normal.X, point.normal.Z, -point.normal.Y)
	ctx.Vertex3f(point.position.X*scale, (point.position.Z-1.5)*scale, -point.position.Y*scale)
}

var teapot = sync.OnceValue(func() []*patch {
	quarters := slices.Concat(chain(potOutline), chain(lidOutline))
	halves := slices.Concat(withMirrored(quarters, vecmath.Vec3{X: -1, Y: 1, Z: 1}), chain(handleOutline), chain(spoutOutline))
	return withMirrored(halves, vecmath.Vec3{X: 1, Y: -1, Z: 1})
})

func chain[Row interface{ points() curve }](rows []Row) (patches []*patch) {
	for ; len(rows) >= 4; rows = rows[3:] {
		patches = append(patches, newPatch([4]curve{rows[0].points(), rows[1].points(), rows[2].points(), rows[3].points()}))
	}
	return patches
}

// withMirrored adds the patches' mirror images, with their columns reversed to keep their winding.
func withMirrored(patches []*patch, signs vecmath.Vec3) []*patch {
	for _, p := range patches {
		image := *p
		for row := range image {
			slices.Reverse(image[row][:])
			for column := range image[row] {
				point := &image[row][column]
				point.position, point.normal = point.position.Mul(signs), point.normal.Mul(signs)
			}
		}
		patches = append(patches, &image)
	}
	return patches
}

// newPatch evaluates a bicubic Bézier patch.
func newPatch(control [4]curve) *patch {
	p := new(patch)
	for column := range teapotGrid + 1 {
		var along, across curve
		for i := range control {
			along[i], across[i] = control[i].at(float32(column) / teapotGrid)
		}
		for row := range teapotGrid + 1 {
			v := float32(row) / teapotGrid
			position, dv := along.at(v)
			du, _ := across.at(v)
			normal := du.Cross(dv).Unit()
			if position.X == 0 && position.Y == 0 {
				// The top of the knob and the middle of the bottom are points, with no du.
				normal = vecmath.Vec3{Z: position.Z - 1}.Unit()
			}
			p[row][column].position, p[row][column].normal = position, normal
		}
	}
	return p
}

// A curve is the control points of a cubic Bézier curve.
type curve [4]vecmath.Vec3

// at returns a point and the direction there, by de Casteljau's construction. The ends are exact, so
// neighbouring patches share their edges.
func (c *curve) at(t float32) (point, direction vecmath.Vec3) {
	mix := func(a, b vecmath.Vec3) vecmath.Vec3 { return a.Scale(1 - t).Add(b.Scale(t)) }
	middle := mix(c[1], c[2])
	a, b := mix(mix(c[0], c[1]), middle), mix(middle, mix(c[2], c[3]))
	return mix(a, b), b.Sub(a)
}
