package geometry

import (
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Under depth clamping (ARB_depth_clamp) the near and far planes clip nothing, and a fragment beyond
// one has that plane's depth. A primitive is cut where its depth leaves the range, and the parts
// outside are flattened. So the rasterizer need not know.

// A depthRange bounds depths in the window.
type depthRange struct{ low, high float32 }

// depthRange returns that of primitives which the rasterizer will move by offset.
func (w *worker) depthRange(offset float32) depthRange {
	half := vecmath.Abs(w.view.scale.Z)
	return depthRange{w.view.offset.Z - half - offset, w.view.offset.Z + half - offset}
}

func (r depthRange) holds(window []batch.Window, primitive []uint32) bool {
	for _, i := range primitive {
		if depth := window[i].Depth; !(depth >= r.low && depth <= r.high) {
			return false
		}
	}
	return true
}

// A stop is a place on a primitive's outline: a share of the way from one corner to another.
type stop struct {
	from, to int
	share    float64
	depth    float32
}

// appendStops appends corner a of a primitive, and the places where the edge from there to corner b
// crosses an end of the range. They are measured from the nearer corner, so two triangles that share the
// edge get the same.
func (w *worker) appendStops(stops []stop, r depthRange, primitive []uint32, a, b int) []stop {
	const far = 1e30 // keeps differences finite
	depthA, depthB := vecmath.Clamp(w.out.Window[primitive[a]].Depth, -far, far), vecmath.Clamp(w.out.Window[primitive[b]].Depth, -far, far)
	stops, ends := append(stops, stop{a, a, 0, depthA}), [2]float32{r.low, r.high}
	if depthB < depthA {
		a, b, depthA, depthB, ends = b, a, depthB, depthA, [2]float32{r.high, r.low}
	}
	for _, end := range ends {
		if depthA < end && end < depthB {
			stops = append(stops, stop{a, b, (float64(end) - float64(depthA)) / (float64(depthB) - float64(depthA)), end})
		}
	}
	return stops
}

// vertexAt adds a vertex at a stop, with its depth clamped, and returns its number.
func (w *worker) vertexAt(s stop, r depthRange, primitive []uint32) uint32 {
	from, to := w.out.Window[primitive[s.from]], w.out.Window[primitive[s.to]]
	along := func(a, b int32) int32 { return a + int32(math.Round(s.share*float64(b-a))) }
	weightFrom, weightTo := float64((1-s.share)*float64(from.InverseW)), float64(s.share*float64(to.InverseW))
	inverseW := weightFrom + weightTo

	var weights [3]float64
	weights[s.from] = weightFrom / inverseW
	weights[s.to] += weightTo / inverseW
	at := batch.Window{X: along(from.X, to.X), Y: along(from.Y, to.Y), Depth: vecmath.Clamp(s.depth, r.low, r.high), InverseW: float32(inverseW)}
	return w.mixVertex(at, &weights, primitive)
}

// clampTriangles returns the indices of some triangles' parts before, in and behind the range.
func (w *worker) clampTriangles(indices []uint32) []uint32 {
	r := w.depthRange(w.state.styles[3].Offset(0, 0))
	w.clamped = w.clamped[:0]
	for ; len(indices) >= 3; indices = indices[3:] {
		triangle := indices[:3]
		if r.holds(w.out.Window, triangle) {
			w.clamped = append(w.clamped, triangle...)
			continue
		}
		stops := make([]stop, 0, 9)
		for k := range 3 {
			stops = w.appendStops(stops, r, triangle, k, (k+1)%3)
		}
		for _, part := range [...]depthRange{{-math.MaxFloat32, r.low}, r, {r.high, math.MaxFloat32}} {
			first, corners := uint32(len(w.out.Window)), 0
			for _, s := range stops {
				if s.depth >= part.low && s.depth <= part.high {
					w.vertexAt(s, r, triangle)
					corners++
				}
			}
			w.clamped = appendFan(w.clamped, first, corners)
		}
	}
	return w.clamped
}

// clampLines does the same for lines.
func (w *worker) clampLines(indices []uint32) []uint32 {
	r := w.depthRange(0)
	w.clamped = w.clamped[:0]
	for ; len(indices) >= 2; indices = indices[2:] {
		line := indices[:2]
		if r.holds(w.out.Window, line) {
			w.clamped = append(w.clamped, line...)
			continue
		}
		stops := w.appendStops(w.appendStops(make([]stop, 0, 4), r, line, 0, 1), r, line, 1, 1)
		for i, s := range stops {
			if number := w.vertexAt(s, r, line); i > 0 {
				w.clamped = append(w.clamped, number-1, number)
			}
		}
	}
	return w.clamped
}

// clampPoints does the same for points.
func (w *worker) clampPoints(indices []uint32) []uint32 {
	r := w.depthRange(0)
	w.clamped = append(w.clamped[:0], indices...)
	for i := range indices {
		if point := indices[i : i+1]; !r.holds(w.out.Window, point) {
			w.clamped[i] = w.vertexAt(stop{depth: w.out.Window[point[0]].Depth}, r, point)
		}
	}
	return w.clamped
}
