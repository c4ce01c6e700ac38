package studio

import (
	"github.com/limn/limn/examples/vec"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/mesh"
)

// Torus returns a ring of radius 1 around the z axis, with texture coordinates and no normals.
func Torus(thickness float32, sides, rings int) *mesh.Mesh {
	var m mesh.Mesh
	var triangles []uint32
	for ring := range rings + 1 {
		for side := range sides + 1 {
			s, t := float32(ring)/float32(rings), float32(side)/float32(sides)
			y, x := vec.SinCos(360 * float64(s))
			up, out := vec.SinCos(360 * float64(t))
			radius := 1 + float32(thickness*float32(out))
			m.Positions = append(m.Positions, radius*float32(x), radius*float32(y), thickness*float32(up))
			m.TexCoords = append(m.TexCoords, s, t)
			if here, next := uint32(ring*(sides+1)+side), uint32((ring+1)*(sides+1)+side); ring < rings && side < sides {
				triangles = append(triangles, here, next, next+1, here, next+1, here+1)
			}
		}
	}
	m.Parts = []mesh.Part{{Triangles: triangles}}
	return &m
}

// Arrays points the vertex arrays at a mesh that has normals and texture coordinates.
func Arrays(ctx *gl.Context, m *mesh.Mesh) {
	ctx.VertexPointer(3, 0, m.Positions)
	ctx.NormalPointer(0, m.Normals)
	ctx.TexCoordPointer(2, 0, m.TexCoords)
	for _, array := range []gl.Enum{gl.VERTEX_ARRAY, gl.NORMAL_ARRAY, gl.TEXTURE_COORD_ARRAY} {
		ctx.EnableClientState(array)
	}
}
