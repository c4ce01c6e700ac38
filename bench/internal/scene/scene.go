// Package scene describes what the benchmarks draw, so that limn and Mesa get the same calls.
package scene

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// A Scene is one frame: copies of a mesh, with the depth test on and back faces culled.
type Scene struct {
	Width, Height int
	Samples       int // 4 if it is multisampled, and otherwise 0
	Shade         Shade
	Lights        int // how many of Lamps are on; with none, lighting is off
	Mesh          *Mesh
	Route         Route
	Copies        []Copy
	Features      []Feature
}

// A Copy is one draw of the mesh. C reads it too.
type Copy struct {
	ModelView vecmath.Mat4
	Color     [4]float32
	Texture   uint32 // bound before the draw, unless it is 0
}

// A Route is how the vertices are handed over.
type Route int

// The routes. Mesa is given buffer objects for Arrays too, since they are its fastest.
const (
	Arrays    Route = iota
	Buffers         // static buffer objects
	Immediate       // one by one, between Begin and End
)

// A Shade is a shade model and its name.
type Shade struct {
	Name  string
	Model gl.Enum
}

// The shade models.
var (
	Flat    = Shade{"flat", gl.FLAT}
	Gouraud = Shade{"gouraud", gl.SMOOTH}
	Phong   = Shade{"phong", gl.PHONG}
	Shades  = []Shade{Flat, Gouraud, Phong}
)

// Triangles returns how many triangles a frame is given, seen or not.
func (s *Scene) Triangles() int { return len(s.Copies) * len(s.Mesh.Indices) / 3 }

// Textured reports whether the mesh's texture coordinates are used.
func (s *Scene) Textured() bool { return s.Copies[0].Texture != 0 }

// A Renderer is limn or Mesa, holding one scene's mesh. All but DrawCopies are methods of [gl.Context].
type Renderer interface {
	DrawCopies()

	ActiveTexture(unit gl.Enum)
	AlphaFunc(fn gl.Enum, ref float32)
	BindFramebuffer(target gl.Enum, name uint32)
	BindTexture(target gl.Enum, name uint32)
	BlendFunc(src, dst gl.Enum)
	Clear(mask gl.Enum)
	CullFace(face gl.Enum)
	Disable(capability gl.Enum)
	DrawBuffer(buffer gl.Enum)
	Enable(capability gl.Enum)
	Finish()
	FramebufferTexture2D(target, attachment, textureTarget gl.Enum, texture uint32, level int)
	GenFramebuffers(names []uint32)
	Lightfv(light, pname gl.Enum, params []float32)
	LoadMatrixf(m [16]float32)
	Materialfv(face, pname gl.Enum, params []float32)
	MatrixMode(mode gl.Enum)
	PointSize(size float32)
	ReadBuffer(buffer gl.Enum)
	ReadPixels(x, y, width, height int, format, typ gl.Enum, pixels []byte)
	ShadeModel(mode gl.Enum)
	TexGenfv(coord, pname gl.Enum, params []float32)
	TexImage2D(target gl.Enum, level int, internalFormat gl.Enum, width, height int, format, typ gl.Enum, pixels []byte)
	TexParameteri(target, pname gl.Enum, param int)
	TexSubImage2D(target gl.Enum, level, x, y, width, height int, format, typ gl.Enum, pixels []byte)
	Viewport(x, y, width, height int)
}

// At a distance of viewDistance, the view reaches from y = −1 to 1.
const viewDistance = 3

func (s *Scene) projection() vecmath.Mat4 {
	const top = 1.0 / viewDistance
	right := top * float64(s.Width) / float64(s.Height)
	return vecmath.Frustum(-right, right, -top, top, 1, 40)
}

func project(r Renderer, m vecmath.Mat4) {
	r.MatrixMode(gl.PROJECTION)
	r.LoadMatrixf(m)
	r.MatrixMode(gl.MODELVIEW)
}

// SetUp makes the calls that come before the first frame. It returns a function that draws a frame,
// from the clear to the finished pixels.
func (s *Scene) SetUp(r Renderer) (frame func()) {
	project(r, s.projection())
	r.Enable(gl.DEPTH_TEST)
	r.Enable(gl.CULL_FACE)
	r.ShadeModel(s.Shade.Model)
	if s.Lights > 0 {
		r.Enable(gl.LIGHTING)
		r.Enable(gl.RESCALE_NORMAL)
		r.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.6, 0.6, 0.6, 1})
		r.Materialfv(gl.FRONT, gl.SHININESS, []float32{48})
	}
	for i, lamp := range Lamps[:s.Lights] {
		lamp.switchOn(r, gl.LIGHT0+gl.Enum(i))
	}
	draw := func() {
		r.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		r.DrawCopies()
	}
	for _, feature := range s.Features {
		draw = feature(s, r, draw)
	}
	return func() {
		draw()
		r.Finish()
	}
}
