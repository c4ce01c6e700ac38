package raster

import "github.com/limn/limn/internal/vecmath"

// A long, thin primitive that slants touches few of the patches in its box. But it lies in a band along its long
// edge, so only a few in each row need be tried, from a column that moves on from row to row.

// A search says which patches of each primitive's box are tried.
type search struct {
	count, width stampInts   // in all, and in a row
	perWidth     stampFloats // 1/width

	// These are only for large primitives.
	columns, firstRow stampInts   // of the box, and of those in it that are tried
	start, slant      stampFloats // the first column is start + slant·row, rounded down
}

func (s *search) set(j int, width, rows int32) {
	s.count[j], s.width[j], s.perWidth[j] = width*rows, width, 1/float32(width)
}

// narrow sets the search of primitive j, given its long edge, twice its area, and the size of its box in patches.
func (s *search) narrow(j int, g *grid, long *edge, area float32, box xy) {
	// The edge's function is between these at the corner of a patch that is touched, with room for rounding.
	right, up := float32(long.right[j]), float32(long.up[j])
	slack := float32((vecmath.Abs(right) + vecmath.Abs(up)) * (1.0 / 8))
	low := float32(long.all[j]) - float32(vecmath.Abs(area)*(1.0/(1<<eighthBits))) - slack - long.estimate[j]
	high := float32(long.some[j]) + slack - long.estimate[j]

	perColumn := 1 / float32(right*float32(g.last().x+1))
	from, to := float32(low*perColumn), float32(high*perColumn)
	start, width := vecmath.Min(from, to)+0.75, vecmath.Abs(to-from)+1.5
	slant := float32(float32(up*float32(g.last().y+1)) * -perColumn)

	columns, first, last := float32(box.x), float32(0), float32(box.y-1)
	if !(width < columns) {
		start, slant, width = 0, 0, columns
	} else if vecmath.Abs(slant) > 1.0/64 { // In some rows the band may be beside the box.
		a, b := (-width-start)/slant, (columns-start)/slant
		first, last = vecmath.Clamp(vecmath.Min(a, b), 0, last), vecmath.Clamp(vecmath.Max(a, b)+1, 0, last)
	}
	s.columns[j], s.firstRow[j], s.start[j], s.slant[j] = box.x, int32(first), start, slant
	s.set(j, int32(width), int32(last)-int32(first)+1)
}

// patch returns the column and the row in primitive j's box of the i-th patch to try, and whether that is in the box.
func (s *search) patch(j, i int, large bool) (at xy, inBox bool) {
	row := int32((float32(int32(i)) + 0.5) * s.perWidth[j])
	at, inBox = xy{int32(i) - row*s.width[j], row}, true
	if large {
		at.y += s.firstRow[j]
		at.x += int32(vecmath.Floor(s.start[j] + float32(s.slant[j]*float32(at.y))))
		inBox = uint32(at.x) < uint32(s.columns[j])
	}
	return at, inBox
}
