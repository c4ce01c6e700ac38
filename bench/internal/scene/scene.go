// Package scene describes what the benchmarks draw, as data that limn and Mesa can both be given.
package scene

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// A Scene is one frame: lit copies of a mesh, with the depth test on and back faces culled.
type Scene struct {
	Width, Height int
	Shade         Shade
	Samples       int // 4 if it is multisampled, and otherwise 0
	Lights        int // how many of Lamps are on
	Mesh          *Mesh
	Copies        []Copy

	Texture   *texture.Image // if not nil, filtered trilinearly and multiplied in
	Blend     bool
	Immediate bool // the vertices are sent one by one, between Begin and End
}

// A Copy is one draw of the mesh. C reads it as 20 floats.
type Copy struct {
	ModelView vecmath.Mat4
	Color     [4]float32
}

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

// State is the part of OpenGL that sets a scene up, so that both renderers get the same calls.
type State interface {
	Enable(capability gl.Enum)
	ShadeModel(mode gl.Enum)
	MatrixMode(mode gl.Enum)
	Frustum(left, right, bottom, top, near, far float64)
	Lightfv(light, pname gl.Enum, params []float32)
	Materialfv(face, pname gl.Enum, params []float32)
	BlendFunc(src, dst gl.Enum)
	TexImage2D(target gl.Enum, level int, internalFormat gl.Enum, width, height int, format, typ gl.Enum, pixels []byte)
	TexParameteri(target, pname gl.Enum, param int)
}

// At a distance of viewDistance, the view reaches from y = −1 to 1.
const viewDistance = 3

// SetUp makes the calls that come before the first frame.
func (s *Scene) SetUp(c State) {
	const top = 1.0 / viewDistance
	right := top * float64(s.Width) / float64(s.Height)
	c.MatrixMode(gl.PROJECTION)
	c.Frustum(-right, right, -top, top, 1, 40)
	c.MatrixMode(gl.MODELVIEW)

	c.Enable(gl.DEPTH_TEST)
	c.Enable(gl.CULL_FACE)
	c.Enable(gl.RESCALE_NORMAL)
	c.Enable(gl.LIGHTING)
	c.ShadeModel(s.Shade.Model)
	c.Materialfv(gl.FRONT, gl.SPECULAR, []float32{0.6, 0.6, 0.6, 1})
	c.Materialfv(gl.FRONT, gl.SHININESS, []float32{48})
	for i, lamp := range Lamps[:s.Lights] {
		lamp.switchOn(c, gl.LIGHT0+gl.Enum(i))
	}
	if s.Blend {
		c.Enable(gl.BLEND)
		c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	}
	if s.Texture != nil {
		c.Enable(gl.TEXTURE_2D)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
		for level, m := range s.Texture.Mipmaps() {
			c.TexImage2D(gl.TEXTURE_2D, level, gl.RGBA, m.Width, m.Height, gl.RGBA, gl.UNSIGNED_BYTE, m.Pix)
		}
	}
}

// Open returns a context that has drawn the scene once, and so has grown all its buffers.
func (s *Scene) Open(options ...gl.Option) (*gl.Context, error) {
	ctx, err := gl.NewContext(s.Width, s.Height, append(options, gl.WithSamples(s.Samples))...)
	if err != nil {
		return nil, err
	}
	s.SetUp(ctx)
	ctx.EnableClientState(gl.VERTEX_ARRAY)
	ctx.VertexPointer(3, 0, s.Mesh.Positions)
	ctx.EnableClientState(gl.NORMAL_ARRAY)
	ctx.NormalPointer(0, s.Mesh.Normals)
	if s.Texture != nil {
		ctx.EnableClientState(gl.TEXTURE_COORD_ARRAY)
		ctx.TexCoordPointer(2, 0, s.Mesh.TexCoords)
	}
	s.Draw(ctx)
	return ctx, ctx.Err()
}

// Draw draws a frame on a context from Open, from the clear to the finished pixels.
func (s *Scene) Draw(ctx *gl.Context) {
	ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	for i := range s.Copies {
		ctx.LoadMatrixf(s.Copies[i].ModelView)
		ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, s.Copies[i].Color[:])
		if !s.Immediate {
			ctx.DrawElements(gl.TRIANGLES, s.Mesh.Indices)
			continue
		}
		ctx.Begin(gl.TRIANGLES)
		for _, v := range s.Mesh.Indices {
			n, p := s.Mesh.Normals[3*v:][:3], s.Mesh.Positions[3*v:][:3]
			ctx.Normal3f(n[0], n[1], n[2])
			ctx.Vertex3f(p[0], p[1], p[2])
		}
		ctx.End()
	}
	ctx.Finish()
}
