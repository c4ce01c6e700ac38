package scene

import (
	"math/rand/v2"
	"slices"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// A Mesh is indexed primitives, laid out as OpenGL's array calls take them.
type Mesh struct {
	Mode                          gl.Enum
	Positions, Normals, TexCoords []float32
	Indices                       []uint32
}

// A surface gives the point and the normal for u and v, which run from 0 to 1.
type surface func(u, v float32) (position, normal vecmath.Vec3)

// grid cuts a surface into columns×rows cells of two triangles each.
func grid(columns, rows int, at surface) *Mesh {
	vertices := (columns + 1) * (rows + 1)
	m := &Mesh{
		Mode:      gl.TRIANGLES,
		Positions: make([]float32, 0, 3*vertices),
		Normals:   make([]float32, 0, 3*vertices),
		TexCoords: make([]float32, 0, 2*vertices),
		Indices:   make([]uint32, 0, 6*columns*rows),
	}
	for row := range rows + 1 {
		for column := range columns + 1 {
			u, v := float32(column)/float32(columns), float32(row)/float32(rows)
			p, n := at(u, v)
			m.Positions = append(m.Positions, p.X, p.Y, p.Z)
			m.Normals = append(m.Normals, n.X, n.Y, n.Z)
			m.TexCoords = append(m.TexCoords, 8*u, 8*v)
			if row < rows && column < columns {
				here := uint32(row*(columns+1) + column)
				above := here + uint32(columns+1)
				m.Indices = append(m.Indices, here, here+1, above+1, here, above+1, above)
			}
		}
	}
	return m
}

// repeat makes a texture repeat a number of times across a grid, in place of eight.
func (m *Mesh) repeat(times float32) *Mesh {
	for i := range m.TexCoords {
		m.TexCoords[i] *= times / 8
	}
	return m
}

// wires turns a grid into lines: the first side of each triangle, so that none is drawn twice.
func (m *Mesh) wires() *Mesh {
	var ends []uint32
	for triangle := range slices.Chunk(m.Indices, 3) {
		ends = append(ends, triangle[:2]...)
	}
	m.Mode, m.Indices = gl.LINES, ends
	return m
}

// cloud is points that are strewn at random over a sphere, in no order.
func cloud(points int) *Mesh {
	random := rand.New(rand.NewPCG(2, 2))
	m := &Mesh{Mode: gl.POINTS}
	for i := range uint32(points) {
		p := vecmath.Vec3{X: float32(random.NormFloat64()), Y: float32(random.NormFloat64()), Z: float32(random.NormFloat64())}.Unit()
		m.Positions, m.Indices = append(m.Positions, p.X, p.Y, p.Z), append(m.Indices, i)
	}
	m.Normals = m.Positions
	return m
}

// circle returns the point of the unit circle that is a number of turns round from +x.
func circle(turns float32) vecmath.Vec3 {
	sin, cos := vecmath.SinCos(360 * float64(turns))
	return vecmath.Vec3{X: float32(cos), Y: float32(sin)}
}

// sheet is a rectangle from (−halfWidth, −1) to (halfWidth, 1), with the normals of a cushion. Its
// inner vertices are nudged, since triangles that all meet the pixels alike flatter a branch predictor.
func sheet(columns, rows int, halfWidth float32) *Mesh {
	random := rand.New(rand.NewPCG(1, 1))
	nudged := func(t float32, cells int) float32 {
		if t > 0 && t < 1 {
			t += (float32(random.Float32()) - 0.5) / float32(3*cells)
		}
		return 2 * (t - 0.5)
	}
	return grid(columns, rows, func(u, v float32) (position, normal vecmath.Vec3) {
		x, y := nudged(u, columns), nudged(v, rows)
		return vecmath.Vec3{X: x * halfWidth, Y: y}, vecmath.Vec3{X: x, Y: y, Z: 1.2}.Unit()
	})
}

func sphere(slices, stacks int) *Mesh {
	return grid(slices, stacks, func(u, v float32) (position, normal vecmath.Vec3) {
		meridian := circle((v - 0.5) / 2)
		normal = circle(u).Scale(meridian.X).Add(vecmath.Vec3{Z: meridian.Y})
		return normal, normal
	})
}

// tube is a closed pipe around a curve that never runs along z.
func tube(rings, sides int, radius float32, curve func(t float32) vecmath.Vec3) *Mesh {
	return grid(sides, rings, func(u, v float32) (position, normal vecmath.Vec3) {
		tangent := curve(v + 0.001).Sub(curve(v - 0.001)).Unit()
		outward := tangent.Cross(vecmath.Vec3{Z: 1}).Unit()
		around := circle(u)
		normal = outward.Scale(around.X).Add(tangent.Cross(outward).Scale(around.Y))
		return curve(v).Add(normal.Scale(radius)), normal
	})
}

// trefoil winds twice round the z axis while it goes three times round a ring.
func trefoil(t float32) vecmath.Vec3 {
	winding := circle(3 * t).Scale(0.3)
	return circle(2 * t).Scale(0.65 + winding.X).Add(vecmath.Vec3{Z: winding.Y})
}
