package scene

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// The size of a frame, unless a scene says otherwise.
const (
	Width  = 1920
	Height = 1080
)

const aspect = float32(Width) / Height

var copper = [4]float32{0.8, 0.45, 0.25, 1}

// placed turns a mesh about an oblique axis, scales it, and moves it from the middle of the view.
func placed(x, y, z, scale float32, degrees float64) vecmath.Mat4 {
	moved := vecmath.Translation(x, y, z-viewDistance)
	turned := vecmath.Rotation(degrees, 1, 0.4, 0)
	scaled := vecmath.Scaling(scale, scale, scale)
	m := moved.Mul(&turned)
	return m.Mul(&scaled)
}

func single(m *Mesh, modelView vecmath.Mat4) Scene {
	return Scene{Width: Width, Height: Height, Shade: Gouraud, Lights: 1, Mesh: m, Copies: []Copy{{modelView, copper}}}
}

// Lit returns the scene with another shade model and number of lights.
func (s Scene) Lit(shade Shade, lights int) Scene {
	s.Shade, s.Lights = shade, lights
	return s
}

// Sheet covers every pixel of the frame once, with triangles of about the given area in pixels.
func Sheet(area float64) Scene {
	side := math.Sqrt(2 * area)
	columns, rows := math.Round(Width/side), math.Round(Height/side)
	return single(sheet(max(int(columns), 1), max(int(rows), 1), aspect), placed(0, 0, 0, 1, 0))
}

// Knot is a solid model that hides parts of itself, with a multiple of 200 triangles.
func Knot(triangles int) Scene {
	return single(tube(triangles/200, 100, 0.2, trefoil), placed(0, 0, 0, 0.85, 25))
}

// Swarm is many small draws: rings of 192 triangles, each with its own matrix and colour. They
// cover the same share of the frame however many they are.
func Swarm(draws int) Scene {
	s := single(tube(12, 8, 0.35, circle), vecmath.Mat4{})
	s.Copies = tiled(draws)
	return s
}

// Knots is a wall of knots with 200,000 triangles each.
func Knots(count int) Scene {
	s := Knot(200_000)
	s.Copies = tiled(count)
	return s
}

func tiled(count int) []Copy {
	rows := int(math.Ceil(math.Sqrt(float64(count) / float64(aspect))))
	columns := (count + rows - 1) / rows
	centre := func(i, of int) float32 { return float32(2*i+1-of) / float32(of) }
	copies := make([]Copy, count)
	for i := range copies {
		copies[i] = Copy{
			placed(aspect*centre(i%columns, columns), centre(i/columns, rows), 0, 0.8/float32(rows), float64(37*i)),
			[4]float32{float32(i%5+3) / 8, float32(i%7+1) / 8, float32(i%3+2) / 8, 1},
		}
	}
	return copies
}

// Slope is a textured sheet that fills the frame and leans away, through several mipmap levels.
func Slope() Scene {
	s := single(sheet(32, 18, aspect), placed(0, 0, -1, 8, -50))
	s.Texture, _ = texture.FromFunc(512, 512, texture.Checkerboard(copper, [4]float32{1, 1, 1, 1})) // the size is valid
	return s
}

// Veils are translucent sheets, each blended over the whole frame.
func Veils(count int) Scene {
	s := Sheet(4096)
	s.Blend, s.Copies = true, nil
	for i := range count {
		color := [4]float32{float32(i % 2), 0.5, float32(i%3) / 2, 0.3}
		s.Copies = append(s.Copies, Copy{placed(0, 0, float32(i)/16, 1, 0), color})
	}
	return s
}

// Snapshot is the picture that a user's test might draw: a lit sphere in 256×256 pixels.
func Snapshot() Scene {
	s := single(sphere(32, 32), placed(0, 0, 0, 0.8, 60))
	s.Width, s.Height, s.Immediate = 256, 256, true
	return s
}
