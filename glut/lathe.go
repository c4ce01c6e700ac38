package glut

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

const (
	maxDivisions = 4096
	usualSlices  = 128 // up to so many, a shape allocates nothing
)

func limit(divisions, least int) int { return min(max(divisions, least), maxDivisions) }

// A lathe draws surfaces of revolution about the z axis.
type lathe struct {
	ctx    *gl.Context
	slices int
	wire   bool
}

func solid(ctx *gl.Context, slices int) lathe { return lathe{ctx, limit(slices, 3), false} }
func wire(ctx *gl.Context, slices int) lathe  { return lathe{ctx, limit(slices, 3), true} }

// A ring is one point of the outline that is turned.
type ring struct {
	radius, z       float32
	outward, upward float32 // its normal
	t               float32
}

func newRing(radius, z, outward, upward, t float64) ring {
	return ring{float32(radius), float32(z), float32(outward), float32(upward), float32(t)}
}

// A spoke is the direction of one slice's edge.
type spoke struct{ x, y, s float32 }

// appendSpokes goes once around. The last spoke points exactly as the first does.
func (l lathe) appendSpokes(spokes []spoke) []spoke {
	for i := range l.slices + 1 {
		s := float64(i) / float64(l.slices)
		sin, cos := vecmath.SinCos(float64(360 * s))
		spokes = append(spokes, spoke{float32(cos), float32(sin), float32(s)})
	}
	return spokes
}

// turn draws the surface whose outline, from t = 0 to 1, runs upwards where it faces outwards.
func (l lathe) turn(stacks int, outline func(t float64) ring) {
	spokes := l.appendSpokes(make([]spoke, 0, usualSlices+1))
	rings := make([]ring, 0, usualSlices+1)
	for i := range stacks + 1 {
		rings = append(rings, outline(float64(i)/float64(stacks)))
	}
	if l.wire {
		l.drawLines(rings, spokes)
		return
	}
	for i := range stacks {
		l.ctx.Begin(gl.QUAD_STRIP)
		for _, s := range spokes {
			l.ctx.TexCoord2f(s.s, rings[i+1].t)
			l.vertex(&rings[i+1], s)
			l.ctx.TexCoord2f(s.s, rings[i].t)
			l.vertex(&rings[i], s)
		}
		l.ctx.End()
	}
}

func (l lathe) drawLines(rings []ring, spokes []spoke) {
	spokes = spokes[:l.slices]
	for i := range rings {
		r := &rings[i]
		if repeatsFirst := i > 0 && r.radius == rings[0].radius && r.z == rings[0].z; repeatsFirst || r.radius == 0 {
			continue
		}
		l.ctx.Begin(gl.LINE_LOOP)
		for _, s := range spokes {
			l.vertex(r, s)
		}
		l.ctx.End()
	}
	for _, s := range spokes {
		l.ctx.Begin(gl.LINE_STRIP)
		for i := range rings {
			l.vertex(&rings[i], s)
		}
		l.ctx.End()
	}
}

func (l lathe) vertex(r *ring, s spoke) {
	l.ctx.Normal3f(r.outward*s.x, r.outward*s.y, r.upward)
	l.ctx.Vertex3f(r.radius*s.x, r.radius*s.y, r.z)
}

// disc closes an end that faces +z (1) or −z (−1).
func (l lathe) disc(radius, z float64, facing float32) {
	spokes := l.appendSpokes(make([]spoke, 0, usualSlices+1))
	l.ctx.Begin(gl.TRIANGLE_FAN)
	l.ctx.Normal3f(0, 0, facing)
	l.ctx.TexCoord2f(0.5, 0.5)
	l.ctx.Vertex3f(0, 0, float32(z))
	for i, s := range spokes {
		if facing < 0 {
			s = spokes[l.slices-i]
		}
		l.ctx.TexCoord2f((1+float32(facing*s.x))/2, (1+s.y)/2)
		l.ctx.Vertex3f(float32(radius)*s.x, float32(radius)*s.y, float32(z))
	}
	l.ctx.End()
}
