package preview

import (
	"math"
	"strconv"

	"github.com/limn/limn/internal/vecmath"
)

// A grid rules the ground into squares, whose lines lie at round values of the model's own coordinates.
type grid struct {
	floor
	ink  vecmath.Vec4
	pen  float32 // the width of a line, in pixels
	side float64 // of a square, in the model's units

	// Along the subject's x and z: how many squares a unit holds, where its centre is in squares
	// from a bold line, and which line passes through the model's origin.
	density      float32
	centre, zero [2]float32
	axisInk      [2]vecmath.Vec4 // of that line
}

const (
	squaresAcross = 8   // the least number in the subject's diameter
	boldEvery     = 5   // lines
	gridReach     = 1.5 // from the subject's centre to where the grid has faded away
)

var axisInks = [3]vecmath.Vec4{{X: 0.82, Y: 0.2, Z: 0.2, W: 1}, {X: 0.16, Y: 0.6, Z: 0.22, W: 1}, {X: 0.18, Y: 0.4, Z: 0.88, W: 1}}

// axis returns the direction of one of the model's axes, in the subject's space.
func (a Axis) axis(k int) vecmath.Vec3 {
	var v [3]float32
	v[k] = 1
	return a.upright(v[0], v[1], v[2])
}

func newGrid(s *subject, o *Options, c *camera) *grid {
	g := &grid{floor: newFloor(s, c), ink: inkFor(o), pen: penWidth(o), side: roundDown(2 * s.radius / squaresAcross)}
	g.density = float32(s.radius / g.side)
	for k, centre := range s.centre.Array() {
		along := o.Up.axis(k)
		for i, sign := range [2]float32{along.X, along.Z} {
			if sign != 0 {
				squares := float64(sign) * centre / g.side
				rest := math.Mod(squares, boldEvery)
				g.centre[i], g.zero[i] = float32(rest), float32(max(min(rest-squares, 1e6), -1e6))
				g.axisInk[1-i] = axisInks[k] // The line on which z is 0 is the x axis.
			}
		}
	}
	return g
}

// roundDown returns the largest 1, 2 or 5 times a power of ten that is no more than x.
func roundDown(x float64) float64 {
	text := []byte(strconv.FormatFloat(x, 'e', 6, 64))
	round, _ := strconv.ParseFloat("0122255555"[text[0]-'0':][:1]+string(text[len("1.000000"):]), 64)
	return round
}

// at returns the grid's premultiplied colour at a pixel.
func (g *grid) at(w *window, x, y int) (c vecmath.Vec4) {
	place := func(dx, dy float64) (squares [2]float32, reach float32, ok bool) {
		p, ok := g.hit(w.at(float64(x)+dx, float64(y)+dy))
		return [2]float32{float32(p.X*g.density) + g.centre[0], float32(p.Z*g.density) + g.centre[1]}, vecmath.Vec3{X: p.X, Z: p.Z}.Length(), ok
	}
	here, reach, ok := place(0.5, 0.5)
	if !ok || reach >= gridReach {
		return c
	}
	right, _, _ := place(1.5, 0.5)
	below, _, _ := place(0.5, 1.5)
	for i := range here {
		pace := vecmath.Vec3{X: right[i] - here[i], Y: below[i] - here[i]}.Length() // squares in a pixel
		line := vecmath.Floor(here[i] + 0.5)
		ink, width := g.ink.Scale(0.22), g.pen
		if line == g.zero[i] {
			ink, width = g.axisInk[i].Scale(0.8), float32(1.5*g.pen)
		} else if int(line)%boldEvery == 0 {
			ink = g.ink.Scale(0.45)
		}
		cover := vecmath.Saturate(float32((width+1)/2) - vecmath.Abs(here[i]-line)/max(pace, vecmath.Tiny))
		apart := vecmath.Saturate(1.5 - float32(3*pace*g.pen)) // Lines that crowd together would shimmer.
		c = over(ink.Scale(cover*apart), c)
	}
	return c.Scale(vecmath.Saturate(2 * (gridReach - reach)))
}
