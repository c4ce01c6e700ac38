package gltf

import (
	"fmt"
	"slices"
)

// The modes of a primitive, which are OpenGL's.
const (
	points = iota
	lines
	lineLoop
	lineStrip
	triangles
	triangleStrip
	triangleFan
)

// A shape is one of glTF's primitives, as separate points, lines or triangles.
type shape struct {
	*primitive
	name     string // for messages
	mode     integer
	vertices int    // in its accessors
	indices  *array // nil if the vertices are taken in order
	corners  int    // of each point, line or triangle
	count    int    // of those

	// These are set by prepare, once the scene is known to be within the limits.
	used     []uint32 // the vertices that are drawn
	list     []uint32 // each corner, as a place in used
	surface  *surface
	mappings []mapping // one for each of the mesh's sets of texture coordinates that it fills
	flat     bool      // it has triangles but no normals, so each corner is a vertex of its own
}

// outline finds how much a primitive draws. It returns nil if that is nothing.
func (r *reader) outline(p *primitive, name string) (*shape, error) {
	i, ok := p.Attributes["POSITION"]
	if !ok {
		return nil, nil
	}
	if info, err := pick(r.Accessors, i, "accessor"); err == nil && info.BufferView == nil && p.Extensions.Draco != nil {
		return nil, errDraco
	}
	positions, err := r.array(i, "POSITION", "VEC3")
	if err != nil {
		return nil, err
	}
	s := &shape{primitive: p, name: name, mode: or(p.Mode, triangles), vertices: positions.count}
	n := s.vertices
	if p.Indices != nil {
		if s.indices, err = r.array(*p.Indices, "the indices", "SCALAR"); err != nil {
			return nil, err
		}
		n = s.indices.count
	}
	switch s.mode {
	case points:
		s.corners, s.count = 1, n
	case lines:
		s.corners, s.count = 2, n/2
	case lineLoop:
		s.corners, s.count = 2, n
	case lineStrip:
		s.corners, s.count = 2, n-1
	case triangles:
		s.corners, s.count = 3, n/3
	case triangleStrip, triangleFan:
		s.corners, s.count = 3, n-2
	default:
		return nil, fmt.Errorf("the mode %d is unknown", s.mode)
	}
	if (s.mode == lines || s.mode == triangles) && n%s.corners != 0 {
		r.Warnf(0, "%s: %d corners is not a multiple of %d: left out the last", name, n, s.corners)
	}
	if n < s.corners {
		return nil, nil
	}
	return s, nil
}

// place returns where corner k of point, line or triangle i is among the indices.
func (s *shape) place(i, k int) int {
	switch {
	case s.mode == lineLoop:
		return (i + k) % s.count
	case s.mode == triangleStrip && i%2 == 1: // Every other one is turned over.
		return i + (3-k)%3
	case s.mode == lineStrip || s.mode == triangleStrip:
		return i + k
	case s.mode == triangleFan && k == 2:
		return 0
	case s.mode == triangleFan:
		return i + k + 1
	}
	return i*s.corners + k
}

// prepare reads a shape's indices and material.
func (r *reader) prepare(s *shape) error {
	s.list = make([]uint32, 0, s.count*s.corners)
	for i := range s.count {
		for k := range s.corners {
			v := s.place(i, k)
			if place := v; s.indices != nil {
				var ok bool
				if v, ok = s.indices.index(place, 0, s.vertices); !ok {
					return fmt.Errorf("index %.0f is out of range: there are only %d vertices", s.indices.raw(place, 0), s.vertices)
				}
			}
			s.list = append(s.list, uint32(v))
		}
	}

	// Many primitives may share one long accessor, so the work must follow the indices.
	if len(r.numbers) < s.vertices {
		r.numbers = make([]uint32, max(s.vertices, 2*len(r.numbers)))
	}
	for _, v := range s.list {
		if r.numbers[v] == 0 {
			r.numbers[v], s.used = 1, append(s.used, v)
		}
	}
	slices.Sort(s.used)
	for number, v := range s.used {
		r.numbers[v] = uint32(number)
	}
	for i, v := range s.list {
		s.list[i] = r.numbers[v]
	}
	for _, v := range s.used {
		r.numbers[v] = 0
	}

	s.flat = s.corners == 3 && !s.has("NORMAL")
	s.surface = r.surface(s)
	if s.mappings = s.surface.mappings; s.mappings == nil && s.has("TEXCOORD_0") { // for a texture of the caller's own
		s.mappings = []mapping{new(textureInfo).mapping()}
	}
	return nil
}

func (s *shape) has(attribute string) bool {
	_, ok := s.Attributes[attribute]
	return ok
}

// size returns how many vertices each copy of the shape adds to the mesh.
func (s *shape) size() int {
	if s.flat {
		return len(s.list)
	}
	return len(s.used)
}
