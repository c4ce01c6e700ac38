package main

import (
	"github.com/limn/limn/examples/vec"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// A gear has a pitch circle whose diameter is its number of teeth, so that any two gears mesh.
//
// Sines come from package vec, and products are converted before they are added, only so that the
// picture has the same bits on every processor. Package math serves as well otherwise.
type gear struct {
	teeth     int
	x, y      float64
	phase     float64 // the direction of one tooth at the start, in degrees
	direction float64 // 1 for anticlockwise, or −1
	list      uint32
}

func (g gear) radius() float64 { return float64(float64(g.teeth) / 2) }
func (g gear) pitch() float64  { return 360 / float64(g.teeth) }

func (g gear) angle(advance float64) float64 {
	return g.phase + float64(g.direction*advance*g.pitch())
}

// drive returns a gear that meshes with g, in the direction bearing from its centre.
func (g gear) drive(teeth int, bearing float64) gear {
	driven := gear{teeth: teeth, direction: -g.direction}
	sin, cos := vec.SinCos(bearing)
	distance := g.radius() + driven.radius()
	driven.x, driven.y = g.x+float64(distance*cos), g.y+float64(distance*sin)
	// Where the two touch, one has a tooth when the other has a gap.
	past := (bearing - g.phase) / g.pitch()
	driven.phase = bearing + 180 + float64((past+0.5)*driven.pitch())
	return driven
}

// tooth is the outline of one tooth and the gap after it: the distance along the pitch circle, in
// teeth, and the height above it.
var tooth = [][2]float64{
	{-0.31, -1.2}, {-0.28, -0.45}, {-0.235, 0}, {-0.17, 0.5}, {-0.09, 0.95},
	{0.09, 0.95}, {0.17, 0.5}, {0.235, 0}, {0.28, -0.45}, {0.31, -1.2}, {0.5, -1.25},
}

// build draws the gear about the origin: a toothed rim, a thinner web, a hub and an axle.
func (g gear) build(ctx *gl.Context) {
	const thickness = 3
	inner := g.radius() - 2.4
	// An outline gives the point for a direction and the teeth's radius there.
	teeth := func(z float32) outline { return func(p polar) vec.Vec3 { return p.at(p.radius, z) } }
	circle := func(radius float64, z float32) outline { return func(p polar) vec.Vec3 { return p.at(radius, z) } }
	section := []outline{
		teeth(0), teeth(thickness), circle(inner, thickness), circle(inner-0.7, 1.8),
		circle(2.3, 1.8), circle(2, thickness+0.5), circle(0.5, thickness+0.5),
	}
	for i := range section[1:] {
		g.band(ctx, section[i], section[i+1])
	}
	glut.SolidCylinder(ctx, 1, thickness+1.5, 32, 1)
}

type polar struct{ sin, cos, radius float64 }

func (p polar) at(radius float64, z float32) vec.Vec3 {
	return vec.Vec3{float32(radius * p.cos), float32(radius * p.sin), z}
}

type outline func(polar) vec.Vec3

// band joins two outlines with flat quads.
func (g gear) band(ctx *gl.Context, from, to outline) {
	corner := func(i int) polar {
		i %= g.teeth * len(tooth)
		point := tooth[i%len(tooth)]
		sin, cos := vec.SinCos(float64((float64(i/len(tooth)) + point[0]) * g.pitch()))
		return polar{sin, cos, g.radius() + point[1]}
	}
	ctx.Begin(gl.QUADS)
	for i := range g.teeth * len(tooth) {
		this, next := corner(i), corner(i+1)
		quad := [4]vec.Vec3{from(this), from(next), to(next), to(this)}
		ctx.Normal3fv(quad[2].Sub(quad[0]).Cross(quad[3].Sub(quad[1])).Unit())
		for _, v := range quad {
			ctx.Vertex3fv(v)
		}
	}
	ctx.End()
}
