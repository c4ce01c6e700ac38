package builder

import (
	"math"

	"github.com/limn/limn/internal/model/intern"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// A model is given an origin when it lies this many times its size from zero, where float32 has
// only 16 of its 24 bits left for the shape.
const farAway = 256

// vertices numbers the distinct corners. The positions in use come first, in the file's order, each
// with the attributes of the first corner at it. Corners that differ from that one follow.
type vertices struct {
	*Builder
	surfaces []Surface
	used     int
	number   []uint32 // of the first vertex at each position, by the position's number
	plain    bool     // whether corners are positions and no more, so that list is not needed
	list     []vertex
	others   intern.Table

	someLackNormals bool
}

type vertex struct {
	Corner
	surface uint32 // counted from 1, if the vertex depends on it
}

const unused = math.MaxUint32

func (b *Builder) newVertices(surfaces []Surface) *vertices {
	v := &vertices{Builder: b, surfaces: surfaces, number: make([]uint32, len(b.positions)+1)}
	for i := range v.number {
		v.number[i] = unused
	}
	for _, p := range b.cornerPositions {
		v.number[p] = 0
	}
	for p, n := range v.number {
		if n == unused {
			continue
		}
		v.number[p] = uint32(v.used)
		v.used++
	}
	v.plain = b.cornerTexCoords == nil && b.cornerNormals == nil && b.cornerColors == nil && b.positionColors == nil
	if v.someLackNormals = v.plain; !v.plain {
		v.list = make([]vertex, v.used)
	}
	return v
}

// entry returns entry i of one of the lists of corners, or 0 if it points past count entries.
func entry(list []uint32, i, count int) uint32 {
	if i < len(list) && list[i] <= uint32(count) {
		return list[i]
	}
	return 0
}

// of returns the vertex for corner i, which belongs to the given part.
func (v *vertices) of(i int, part uint32) uint32 {
	if v.plain {
		return v.number[v.cornerPositions[i]]
	}
	return v.withAttributes(i, part)
}

// ofAll does the same for a series of corners.
func (v *vertices) ofAll(numbers []uint32, first int, part uint32) {
	positions := v.cornerPositions[first:][:len(numbers)]
	if v.plain {
		for i, p := range positions {
			numbers[i] = v.number[p]
		}
		return
	}
	// Most corners repeat the first one at their position.
	simple := v.surfaces[part].Tiling == nil && v.cornerColors == nil && (v.positionColors == nil || v.surfaces[part].Material == nil)
	for i, p := range positions {
		n := v.number[p]
		if have := &v.list[n]; !simple || have.Position == 0 || have.surface != 0 ||
			have.TexCoord != entry(v.cornerTexCoords, first+i, len(v.texCoords)) || have.Normal != entry(v.cornerNormals, first+i, len(v.normals)) {
			n = v.withAttributes(first+i, part)
		}
		numbers[i] = n
	}
}

func (v *vertices) withAttributes(i int, part uint32) uint32 {
	c := vertex{Corner: Corner{
		v.cornerPositions[i], entry(v.cornerTexCoords, i, len(v.texCoords)),
		entry(v.cornerNormals, i, len(v.normals)), entry(v.cornerColors, i, len(v.colors)),
	}}
	if c.Normal == 0 || v.normals[c.Normal-1] == [3]float32{} {
		c.Normal, v.someLackNormals = 0, true
	}
	if s := v.surfaces[part]; c.TexCoord != 0 && s.Tiling != nil || v.colored() && (s.Material != nil || v.color(c.Corner) == noColor) {
		c.surface = part + 1
	}
	first := v.number[c.Position]
	if have := &v.list[first]; have.Position == 0 || v.same(*have, c) {
		*have = c
		return first
	}
	n, added := v.others.Number(intern.Key{
		A: uint64(c.Position)<<32 | uint64(c.TexCoord), B: uint64(c.Normal)<<32 | uint64(c.Color), C: uint64(c.surface),
	})
	if added {
		v.list = push(v.list, c)
	}
	return uint32(v.used) + n
}

// same compares two vertices at one position by value, since some files list the attributes of every
// corner anew.
func (v *vertices) same(a, b vertex) bool {
	return a == b || a.surface == b.surface && equal(v.texCoords, a.TexCoord, b.TexCoord) &&
		equal(v.normals, a.Normal, b.Normal) && equal(v.colors, a.Color, b.Color)
}

func equal[T comparable](list []T, i, j uint32) bool {
	return i == j || i != 0 && j != 0 && list[i-1] == list[j-1]
}

func (v *vertices) colored() bool { return v.positionColors != nil || v.cornerColors != nil }

func (v *vertices) color(c Corner) [4]float32 {
	switch {
	case c.Color != 0:
		return v.colors[c.Color-1]
	case int(c.Position) <= len(v.positionColors):
		return v.positionColors[c.Position-1]
	}
	return noColor
}

// fill writes the mesh's vertex arrays.
func (v *vertices) fill(m *mesh.Mesh) {
	origin := v.origin()
	m.Origin = [3]float64{origin.X, origin.Y, origin.Z}
	m.Positions = make([]float32, 0, 3*max(v.used, len(v.list)))
	add := func(position uint32) {
		p := v.positions[position-1].Sub(origin)
		m.Positions = append(m.Positions, float32(p.X), float32(p.Y), float32(p.Z))
	}
	for p, n := range v.number {
		if n != unused {
			add(uint32(p))
			if !v.plain && v.list[n].Position == 0 { // Its corner was dropped from a face.
				v.list[n].Position, v.someLackNormals = uint32(p), true
			}
		}
	}
	if v.colored() {
		normalizeColors(v.positionColors)
		normalizeColors(v.colors)
		m.Colors = make([]float32, 4*len(v.list))
	}
	for i, c := range v.list {
		if i >= v.used {
			add(c.Position)
		}
		var surface Surface
		if c.surface != 0 {
			surface = v.surfaces[c.surface-1]
		}
		if c.Normal != 0 {
			if m.Normals == nil {
				m.Normals = make([]float32, 3*len(v.list))
			}
			*(*[3]float32)(m.Normals[3*i:]) = v.normals[c.Normal-1]
		}
		if c.TexCoord != 0 {
			if m.TexCoords == nil {
				m.TexCoords = make([]float32, 2*len(v.list))
			}
			*(*[2]float32)(m.TexCoords[2*i:]) = surface.Tiling.apply(v.texCoords[c.TexCoord-1])
		}
		if m.Colors != nil {
			color := v.color(c.Corner)
			if color == noColor {
				color = surface.diffuse()
			} else {
				color[3] *= surface.diffuse()[3]
			}
			*(*[4]float32)(m.Colors[4*i:]) = color
		}
	}
}

// origin returns the middle of the model if it is far away, and otherwise zero.
func (v *vertices) origin() vecmath.Vec3d {
	inf := math.Inf(1)
	low, high := vecmath.Vec3d{X: inf, Y: inf, Z: inf}, vecmath.Vec3d{X: -inf, Y: -inf, Z: -inf}
	for i, p := range v.positions {
		if v.number[i+1] != unused {
			low, high = low.Min(p), high.Max(p)
		}
	}
	return Origin(low, high)
}

// Origin returns the point to measure a model from, given the corners of the box around it.
func Origin(low, high vecmath.Vec3d) vecmath.Vec3d {
	middle, size := low.Add(high).Scale(0.5), high.Sub(low).Length()
	if size > 0 && middle.Length() > farAway*size {
		return middle
	}
	return vecmath.Vec3d{}
}

func (t *Tiling) apply(st [2]float32) [2]float32 {
	for k := 0; t != nil && k < 2; k++ {
		st[k] = Narrow(float64(float64(st[k])*float64(t.Scale[k])) + float64(t.Offset[k]))
	}
	return st
}

func (s Surface) diffuse() [4]float32 {
	if s.Material == nil {
		return material.Default().Diffuse
	}
	return s.Material.Diffuse
}
