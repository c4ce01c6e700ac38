package invariants

import (
	"image"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/material"
)

// A stage is a context with a camera on the origin, one light and the depth test.
type stage struct {
	*gl.Context
	t *testing.T
}

func newStage(t *testing.T, width, height int, options ...gl.Option) stage {
	s := stage{newContext(t, width, height, options...), t}
	s.ClearColor(0.1, 0.12, 0.16, 1)
	s.Clear(gl.COLOR_BUFFER_BIT)
	s.MatrixMode(gl.PROJECTION)
	glu.Perspective(s.Context, 40, float64(width)/float64(height), 1, 30)
	s.MatrixMode(gl.MODELVIEW)
	glu.LookAt(s.Context, 1, 1.6, 3.4, 0, 0, 0, 0, 1, 0)
	s.enable(gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0)
	s.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-1, 3, 2, 0})
	s.madeOf(gl.FRONT_AND_BACK, "brass")
	return s
}

// staged makes a scene of gl calls, none of which may be rejected.
func staged(name string, calls func(stage), options ...gl.Option) scene {
	return scene{name, func(t *testing.T, workers int, d digest) *image.NRGBA {
		s := newStage(t, width, height, append(options, gl.WithWorkers(workers))...)
		calls(s)
		if d.addBuffers(s.Context); s.Err() != nil {
			t.Errorf("%s: %v", name, s.Err())
		}
		return s.Image()
	}}
}

// must takes the result of something that only a mistake in a test can make fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (s stage) enable(capabilities ...gl.Enum) {
	for _, c := range capabilities {
		s.Enable(c)
	}
}

func (s stage) madeOf(face gl.Enum, name string) {
	m := must(material.Named(name))
	s.Materialfv(face, gl.AMBIENT, m.Ambient[:])
	s.Materialfv(face, gl.DIFFUSE, m.Diffuse[:])
	s.Materialfv(face, gl.SPECULAR, m.Specular[:])
	s.Materialf(face, gl.SHININESS, m.Shininess)
}

func (s stage) teapot() { glut.SolidTeapot(s.Context, 0.85) }
func (s stage) torus()  { glut.SolidTorus(s.Context, 0.35, 0.7, 10, 18) }

// floor draws a level square under the teapot, with the texture repeated on it.
func (s stage) floor(reach, repeats float32) {
	s.Normal3f(0, 1, 0)
	s.Begin(gl.QUADS)
	for _, corner := range [][2]float32{{-1, 1}, {1, 1}, {1, -1}, {-1, -1}} {
		s.TexCoord2f(corner[0]*repeats, corner[1]*repeats)
		s.Vertex3f(corner[0]*reach, -0.64, corner[1]*reach)
	}
	s.End()
}

// flat turns lighting and the depth test off, and makes the window the square from −1 to 1.
func (s stage) flat() {
	s.Disable(gl.LIGHTING)
	s.Disable(gl.DEPTH_TEST)
	s.MatrixMode(gl.PROJECTION)
	s.LoadIdentity()
	glu.Ortho2D(s.Context, -1, 1, -1, 1)
	s.MatrixMode(gl.MODELVIEW)
	s.LoadIdentity()
}

// inCells calls draw for each cell of a grid, with the viewport on it.
func (s stage) inCells(columns, rows int, draw func(column, row int)) {
	for i := range columns * rows {
		column, row := i%columns, i/columns
		s.Viewport(column*width/columns, row*height/rows, width/columns, height/rows)
		draw(column, row)
	}
}

// swatch fills the viewport of a flat stage, with another colour, alpha and depth at each corner.
func (s stage) swatch() {
	s.Begin(gl.TRIANGLE_FAN)
	for _, v := range [][7]float32{
		{-1, -1, -0.5, 1, 0.2, 0.1, 1}, {1, -1, 0.5, 0.1, 0.9, 0.3, 0.6}, {1, 1, 0.5, 0.2, 0.3, 1, 0.1}, {-1, 1, -0.5, 1, 1, 0.8, 0.7},
	} {
		s.Color4fv([4]float32(v[3:]))
		s.TexCoord3f(v[0]+v[0], v[1]+v[1], v[2])
		s.Vertex3fv([3]float32(v[:3]))
	}
	s.End()
}
