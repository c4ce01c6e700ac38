// Package normals averages the normals of the triangles that meet at each position of a mesh, and
// splits the vertices that need more than one. Package mesh and the model readers share it.
package normals

import (
	"cmp"
	"runtime"

	"github.com/limn/limn/internal/model/intern"
	"github.com/limn/limn/internal/parallel"
	"github.com/limn/limn/internal/vecmath"
)

// A Weighting says how much each triangle counts for.
type Weighting int

// The weightings, in the order of package mesh.
const (
	ByAngle Weighting = iota
	ByArea
	Equally
)

// Options say which triangles are smoothed together.
type Options struct {
	Weighting Weighting
	Crease    float64 // degrees; an edge that bends more stays sharp

	// Groups is nil, or has a small number for each triangle. Triangles with the same number are
	// smoothed together at any angle. Group 0 goes by Crease.
	Groups []uint32

	// Given is nil, or has a normal for each vertex. Those that are not zero are kept.
	Given []float32

	// LastOnly is for flat shading, which goes by a triangle's last corner. The others then keep their
	// vertices, whatever the normal, except where parts meet and at a triangle with no area.
	// PartStarts has the index in triangles at which each part begins.
	LastOnly   bool
	PartStarts []uint32

	Workers int // 0 stands for GOMAXPROCS; the result is the same for any number
}

// Compute returns a unit normal for each vertex. Where a vertex needs several it is copied, and
// triangles is changed to use the copy: vertex len(positions)/3 + i is a copy of copies[i].
// A vertex on no triangle with any area gets (0, 0, 1), OpenGL's initial normal.
func Compute(positions []float32, triangles []uint32, options Options) (normals []float32, copies []uint32) {
	return Solve(positions, triangles, options).Apply(triangles)
}

// A Solution is what [Compute] finds, before it changes any triangle.
type Solution struct {
	normals []float32 // of the vertices that there were
	splits  []split   // by task
}

// A split holds the copies that one task made, and the corners that use them.
type split struct {
	copies []vertexCopy
	moves  []move
}

type vertexCopy struct {
	original uint32
	normal   vecmath.Vec3
}

type move struct{ corner, copy uint32 }

// A problem is what the workers share. A place is a distinct position.
type problem struct {
	Options
	positions []float32
	triangles []uint32
	minCos    float64
	place     []uint32 // by vertex

	// The indices into triangles, sorted by place. Those at place i run from starts[i] to starts[i+1].
	corners, starts []uint32

	normals []float32 // A vertex is at one place, so only one worker writes its normal.
}

// Solve finds the normals, and writes to none of its arguments.
func Solve(positions []float32, triangles []uint32, options Options) Solution {
	p := problem{Options: options, positions: positions, triangles: triangles}
	_, cos := vecmath.SinCos(p.Crease)
	p.minCos = cos - 1e-7 // An edge that bends by just the crease angle is smooth, however it rounds.

	var team parallel.Team
	workers := cmp.Or(p.Workers, runtime.GOMAXPROCS(0))
	places := p.sortCorners(&team, workers)

	const placesInTask = 4096
	splits := make([]split, (places+placesInTask-1)/placesInTask)
	smoothers := make([]*smoother, workers)
	team.Run(workers, len(splits), func(worker, task int) bool {
		if smoothers[worker] == nil {
			smoothers[worker] = &smoother{problem: p}
		}
		splits[task] = smoothers[worker].smooth(task*placesInTask, min((task+1)*placesInTask, places))
		return true
	})
	for i := 0; i < len(p.normals); i += 3 {
		if n := p.normals[i:][:3]; n[0] == 0 && n[1] == 0 && n[2] == 0 {
			n[2] = 1
		}
	}
	return Solution{p.normals, splits}
}

// sortCorners finds the places, sorts the corners by counting, and returns how many places there are.
func (p *problem) sortCorners(team *parallel.Team, workers int) (places int) {
	// To touch new memory takes about as long as to find the places, so a second worker does that.
	if len(p.triangles) < 1<<16 {
		workers = 1
	}
	team.Run(workers, 2, func(_, task int) bool {
		if task == 0 {
			p.place, places = Places(p.positions)
			return true
		}
		p.normals, p.corners = make([]float32, len(p.positions)), make([]uint32, len(p.triangles))
		clear(p.corners)
		clear(p.normals[copy(p.normals, p.Given):])
		return true
	})
	place, corners, starts := p.place, p.corners, make([]uint32, places+2)
	clear(starts)
	for _, v := range p.triangles {
		starts[place[v]+2]++
	}
	for i := range places {
		starts[i+2] += starts[i+1]
	}
	for i, v := range p.triangles {
		next := &starts[place[v]+1]
		corners[*next] = uint32(i)
		*next++
	}
	p.starts = starts
	return places
}

// Copies returns how many vertices must be copied. If none, Apply changes no triangle.
func (s Solution) Copies() (count int) {
	for _, split := range s.splits {
		count += len(split.copies)
	}
	return count
}

// Apply finishes the work of [Compute], on the triangles that were solved for or a copy of them.
func (s Solution) Apply(triangles []uint32) (normals []float32, copies []uint32) {
	count := s.Copies()
	if count == 0 {
		return s.normals, nil
	}
	normals, copies = append(make([]float32, 0, len(s.normals)+3*count), s.normals...), make([]uint32, 0, count)
	for _, split := range s.splits {
		first := uint32(len(normals) / 3)
		for _, m := range split.moves {
			triangles[m.corner] = first + m.copy
		}
		for _, c := range split.copies {
			normals, copies = append(normals, c.normal.X, c.normal.Y, c.normal.Z), append(copies, c.original)
		}
	}
	return normals, copies
}

// Places numbers the distinct positions, and returns each vertex's number and how many there are.
func Places(positions []float32) (place []uint32, count int) {
	var table intern.Points
	place = make([]uint32, len(positions)/3)
	table.Reserve(len(place))
	table.Number(positions, place)
	return place, table.Len()
}

// Extend returns a vertex array, of size numbers a vertex, followed by the entries for the copies.
// It never writes to the array that it is given.
func Extend(array []float32, size int, copies []uint32) []float32 {
	if len(array) == 0 || len(copies) == 0 {
		return array
	}
	longer := append(make([]float32, 0, len(array)+size*len(copies)), array...)
	for _, v := range copies {
		longer = append(longer, array[size*int(v):][:size]...)
	}
	return longer
}
