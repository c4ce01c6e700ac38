package raster

import "github.com/limn/limn/internal/lanes"

// This file says which samples of a listed patch a primitive covers, and at what depths. Throughout, j numbers
// the primitive, k the patch, and i the pixel in that.

// pixelOf returns a pixel of a patch, as a pair.
func (s *patches) pixelOf(k, i int) int32 { return s.pixel[k] + s.grid.pixel(i).pair() }

// A spot is what a primitive has in common at one pixel of all its patches.
type spot struct {
	i            int
	edges        sides   // from a patch's corner
	across, rise float32 // from the primitive's start, in a patch at the window's corner
}

func (s *patches) spot(j, i int) spot {
	at := s.grid.pixel(i)
	return spot{i, sides{s.long.change(j, at), s.lower.change(j, at), s.upper.change(j, at)}, s.across[j] + float32(at.x), s.rise[j] + float32(at.y)}
}

func (s *patches) edgesAt(k int, at spot) sides {
	return at.edges.plus(sides{s.long.listed[k], s.lower.listed[k], s.upper.listed[k]})
}

// worthTesting reports whether the primitive may cover a sample there. Only a path with one lane gains by asking.
func (s *patches) worthTesting(j, k int, at spot) bool {
	return lanes.Vectors() || s.edgesAt(k, at).minus(sides{s.long.reach[j], s.lower.reach[j], s.upper.reach[j]}).negative()
}

// A fragment is what a primitive is at one pixel of a patch.
type fragment struct {
	edges  sides
	depths [maxSamples]float32
}

func (s *patches) fragment(j, k int, at spot) fragment {
	edges := s.edgesAt(k, at)
	row, across := s.depth[j]+float32(s.depthPerY[j]*(at.rise+s.y[k])), float32(s.depthPerX[j]*(at.across+s.x[k]))
	a, b, c, d := row+s.rises[0][j]+across, row+s.rises[1][j]+across, row+s.rises[2][j]+across, row+s.rises[3][j]+across
	if int(s.awkward[j]) != 0 {
		if pixel := s.pixelOf(k, at.i); s.outside(j, pixel, pixel) {
			edges.long = farFromEdge
		}
		a, b, c, d = inRange(a), inRange(b), inRange(c), inRange(d)
	}
	return fragment{edges, [...]float32{a, b, c, d}}
}

// covers reports whether a fragment covers a sample.
func (s *patches) covers(j int, f fragment, sample int) bool {
	first, second := sides{s.long.first[j], s.lower.first[j], s.upper.first[j]}, sides{s.long.second[j], s.lower.second[j], s.upper.second[j]}
	var at sides
	switch sample {
	case 0:
		at = f.edges.plus(first)
	case 1:
		at = f.edges.plus(second)
	case 2:
		at = f.edges.minus(second)
	default:
		at = f.edges.minus(first)
	}
	return at.negative()
}
