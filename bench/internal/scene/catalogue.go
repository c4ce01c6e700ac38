package scene

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// The size of a frame, unless a scene says otherwise.
const (
	Width  = 1920
	Height = 1080
)

const aspect = float32(Width) / Height

var copper, white = [4]float32{0.8, 0.45, 0.25, 1}, [4]float32{1, 1, 1, 1}

// placed turns a mesh about an oblique axis, scales it, and moves it from the middle of the view.
func placed(x, y, z, scale float32, degrees float64) vecmath.Mat4 {
	moved := vecmath.Translation(x, y, z-viewDistance)
	turned := vecmath.Rotation(degrees, 1, 0.4, 0)
	scaled := vecmath.Scaling(scale, scale, scale)
	m := moved.Mul(&turned)
	return m.Mul(&scaled)
}

func single(m *Mesh, modelView vecmath.Mat4) Scene {
	return Scene{Width: Width, Height: Height, Shade: Gouraud, Lights: 1, Mesh: m, Copies: []Copy{{ModelView: modelView, Color: copper}}}
}

// Lit returns the scene with another shade model and number of lights.
func (s Scene) Lit(shade Shade, lights int) Scene {
	s.Shade, s.Lights = shade, lights
	return s
}

// With returns the scene with more features.
func (s Scene) With(features ...Feature) Scene {
	s.Features = slices.Concat(s.Features, features)
	return s
}

// By returns the scene with another route for its vertices.
func (s Scene) By(route Route) Scene {
	s.Route = route
	return s
}

// Multisampled returns the scene with four samples in each pixel.
func (s Scene) Multisampled() Scene {
	s.Samples = 4
	return s
}

// Checked returns the scene with a checkerboard on every copy.
func (s Scene) Checked() Scene {
	return s.wearing(paint(512, 512, texture.Checkerboard(copper, white)))
}

// wearing gives the copies the images in turn.
func (s Scene) wearing(images ...*texture.Image) Scene {
	s.Copies = slices.Clone(s.Copies)
	for i := range s.Copies {
		s.Copies[i].Texture = uint32(1 + i%len(images))
	}
	return s.With(textures(images...))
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
			ModelView: placed(aspect*centre(i%columns, columns), centre(i/columns, rows), 0, 0.8/float32(rows), float64(37*i)),
			Color:     [4]float32{float32(i%5+3) / 8, float32(i%7+1) / 8, float32(i%3+2) / 8, 1},
		}
	}
	return copies
}

// Slope is a textured sheet that fills the frame and leans away, through several mipmap levels.
func Slope() Scene {
	return single(sheet(32, 18, aspect), placed(0, 0, -1, 8, -50)).Checked()
}

// Wall is two textured triangles that fill the frame, with no lighting.
func Wall() Scene {
	return single(sheet(1, 1, aspect).repeat(6), placed(0, 0, 0, 1.8, -20)).Lit(Gouraud, 0).wearing(paint(512, 512, ripples))
}

// Screen is a picture of 640×360 that is uploaded in each frame, and magnified to fill it.
func Screen() Scene {
	s := single(sheet(1, 1, aspect).repeat(1), placed(0, 0, 0, 1, 0)).Lit(Gouraud, 0)
	s.Copies[0].Color, s.Copies[0].Texture = white, 1
	return s.With(streamed(paint(640, 360, ripples)))
}

// layers are sheets that each cover the frame, from the farthest to the nearest.
func layers(count int, alpha float32) Scene {
	s := Sheet(4096)
	s.Copies = nil
	for i := range count {
		color := [4]float32{float32(i % 2), 0.5, float32(i%3) / 2, alpha}
		s.Copies = append(s.Copies, Copy{ModelView: placed(0, 0, float32(i)/16, 1, 0), Color: color})
	}
	return s
}

// Veils are translucent sheets, each blended over the whole frame.
func Veils(count int) Scene { return layers(count, 0.3).With(Blended) }

// Trellis is sheets whose holes are cut by the alpha test. The nearest comes last, which is the
// worst order for the depth test.
func Trellis(count int) Scene {
	return layers(count, 1).wearing(paint(256, 256, lattice)).With(alphaTested)
}

// Sprites are blended squares of about 32 pixels a side. Each is a draw, with another texture than the last.
func Sprites(count int) Scene {
	s := single(sheet(1, 1, 1).repeat(1), vecmath.Mat4{}).Lit(Gouraud, 0)
	random := rand.New(rand.NewPCG(3, 3))
	s.Copies = make([]Copy, count)
	for i := range s.Copies {
		x, y, z := aspect*(2*random.Float32()-1), 2*random.Float32()-1, float32(i)/float32(10*count)
		s.Copies[i] = Copy{ModelView: placed(x, y, z, 0.02+random.Float32()/50, 0), Color: white}
	}
	puffs := make([]*texture.Image, 12)
	for i := range puffs {
		puffs[i] = paint(32, 32, puff(float32(i)/12))
	}
	return s.wearing(puffs...).With(Blended)
}

// Cloud is lit points, two pixels wide.
func Cloud(points int) Scene {
	return single(cloud(points), placed(0, 0, 0, 0.9, 0)).With(pointSize(2))
}

// Wires is the knot in 20,000 lit lines, about 16 pixels long.
func Wires() Scene { return single(tube(400, 25, 0.2, trefoil).wires(), placed(0, 0, 0, 0.85, 25)) }

// Balls is 40 spheres of 2,048 triangles, before one so large that it fills the frame and takes their shadows.
func Balls() Scene {
	s := single(sphere(32, 32), placed(0, 0, -12.4, 12, 90))
	s.Copies = append(s.Copies, tiled(40)...)
	return s
}

// Snapshot is the picture that a user's test might draw: a lit sphere in 256×256 pixels.
func Snapshot() Scene {
	s := single(sphere(32, 32), placed(0, 0, 0, 0.8, 60)).By(Immediate)
	s.Width, s.Height = 256, 256
	return s
}

// Icon is so little work that a frame's fixed costs show: a ring of 192 triangles in 64×64 pixels.
func Icon() Scene {
	s := single(tube(12, 8, 0.35, circle), placed(0, 0, 0, 0.65, 40))
	s.Width, s.Height = 64, 64
	return s
}
