package scene

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// A Kind of light decides how much of the lighting equation is evaluated.
type Kind int

// The kinds, from the cheapest to the dearest.
const (
	Directional Kind = iota
	Point            // attenuated
	Spot             // attenuated, and aimed at the middle of the scene
)

// A Lamp is a light in eye space.
type Lamp struct {
	Kind
	position, color [3]float32
}

// Lamps are switched on from the first. The kinds take turns, so three lamps are one of each.
var Lamps = [8]Lamp{
	{Directional, [3]float32{1, 2, 3}, [3]float32{0.7, 0.7, 0.65}},
	{Point, [3]float32{-2, 1, -1}, [3]float32{0.2, 0.25, 0.4}},
	{Spot, [3]float32{1, -1, 0}, [3]float32{0.4, 0.25, 0.1}},
	{Directional, [3]float32{-2, -1, 1}, [3]float32{0.05, 0.1, 0.05}},
	{Point, [3]float32{2, 1, -2}, [3]float32{0.15, 0.05, 0.05}},
	{Spot, [3]float32{-1, 2, 0}, [3]float32{0.05, 0.1, 0.15}},
	{Directional, [3]float32{0, 3, 1}, [3]float32{0.05, 0.05, 0.1}},
	{Point, [3]float32{0, -2, -1}, [3]float32{0.1, 0.1, 0.05}},
}

// Axis returns the unit vector towards a directional lamp, or along the beam of a spot.
func (l Lamp) Axis() vecmath.Vec3 {
	if l.Kind == Directional {
		return vecmath.V3(l.position).Unit()
	}
	return vecmath.Vec3{Z: -viewDistance}.Sub(vecmath.V3(l.position)).Unit()
}

func (l Lamp) switchOn(c Renderer, name gl.Enum) {
	x, y, z := l.position[0], l.position[1], l.position[2]
	c.Enable(name)
	c.Lightfv(name, gl.DIFFUSE, append(l.color[:], 1))
	c.Lightfv(name, gl.SPECULAR, append(l.color[:], 1))
	if l.Kind == Directional {
		c.Lightfv(name, gl.POSITION, []float32{x, y, z, 0})
		return
	}
	c.Lightfv(name, gl.POSITION, []float32{x, y, z, 1})
	c.Lightfv(name, gl.LINEAR_ATTENUATION, []float32{0.05})
	if l.Kind == Spot {
		axis := l.Axis().Array()
		c.Lightfv(name, gl.SPOT_DIRECTION, axis[:])
		c.Lightfv(name, gl.SPOT_CUTOFF, []float32{40})
		c.Lightfv(name, gl.SPOT_EXPONENT, []float32{12})
	}
}
