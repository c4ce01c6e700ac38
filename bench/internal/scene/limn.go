package scene

import (
	"encoding/binary"

	"github.com/limn/limn/gl"
)

// Limn is a context that holds a scene.
type Limn struct {
	*gl.Context
	Frame func()
	scene *Scene
}

// Open returns a context that has drawn the scene once, and so has grown its buffers.
func (s *Scene) Open(options ...gl.Option) (*Limn, error) {
	ctx, err := gl.NewContext(s.Width, s.Height, append(options, gl.WithSamples(s.Samples))...)
	if err != nil {
		return nil, err
	}
	l := &Limn{Context: ctx, scene: s}
	if err := l.pointToMesh(); err != nil {
		return nil, err
	}
	l.Frame = s.SetUp(l)
	l.Frame()
	return l, ctx.Err()
}

func (l *Limn) pointToMesh() error {
	m := l.scene.Mesh
	l.EnableClientState(gl.VERTEX_ARRAY)
	l.EnableClientState(gl.NORMAL_ARRAY)
	if l.scene.Textured() {
		l.EnableClientState(gl.TEXTURE_COORD_ARRAY)
	}
	if l.scene.Route != Buffers {
		l.VertexPointer(3, 0, m.Positions)
		l.NormalPointer(0, m.Normals)
		l.TexCoordPointer(2, 0, m.TexCoords)
		return nil
	}
	for _, a := range []struct {
		name gl.Enum
		size int
		data []float32
	}{{gl.VERTEX_ARRAY, 3, m.Positions}, {gl.NORMAL_ARRAY, 3, m.Normals}, {gl.TEXTURE_COORD_ARRAY, 2, m.TexCoords}} {
		if err := upload(l.Context, gl.ARRAY_BUFFER, a.data); err != nil {
			return err
		}
		l.ArrayOffset(a.name, a.size, gl.FLOAT, 0, 0)
	}
	return upload(l.Context, gl.ELEMENT_ARRAY_BUFFER, m.Indices)
}

// upload makes a static buffer object, and leaves it bound.
func upload[T float32 | uint32](ctx *gl.Context, target gl.Enum, data []T) error {
	var name [1]uint32
	bytes, err := binary.Append(nil, binary.NativeEndian, data)
	ctx.GenBuffers(name[:])
	ctx.BindBuffer(target, name[0])
	ctx.BufferData(target, len(bytes), bytes, gl.STATIC_DRAW)
	return err
}

// DrawCopies draws each copy of the mesh. bench/mesa/frame.c has the same loop for Mesa.
func (l *Limn) DrawCopies() {
	ctx, s, m := l.Context, l.scene, l.scene.Mesh
	for i := range s.Copies {
		c := &s.Copies[i]
		ctx.LoadMatrixf(c.ModelView)
		if s.Lights > 0 {
			ctx.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, c.Color[:])
		} else {
			ctx.Color4fv(c.Color)
		}
		if c.Texture != 0 {
			ctx.BindTexture(gl.TEXTURE_2D, c.Texture)
		}
		switch s.Route {
		case Arrays:
			ctx.DrawElements(m.Mode, m.Indices)
		case Buffers:
			ctx.DrawElementsOffset(m.Mode, len(m.Indices), gl.UNSIGNED_INT, 0)
		case Immediate:
			ctx.Begin(m.Mode)
			for _, v := range m.Indices {
				n, p := m.Normals[3*v:][:3], m.Positions[3*v:][:3]
				ctx.Normal3f(n[0], n[1], n[2])
				ctx.Vertex3f(p[0], p[1], p[2])
			}
			ctx.End()
		}
	}
}
