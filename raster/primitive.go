package raster

import "github.com/limn/limn/internal/pipeline/batch"

// A primitive is a triangle, a line or a point, as the scanline filler sees it: the pixels of a box
// that lie between two sides. One side is straight, and the other has a corner.
//
//	  top  |\
//	       | \ upper
//	  long |  > corner
//	       | / lower
//	start  |/
//
// A line's sides are parallel, and a point's are those of its box. A primitive fills a cache line.
type primitive struct {
	start, corner      xy // in subpixels
	long, lower, upper xy // the directions of the edges, all upwards

	depth, depthPerX, depthPerY float32 // at start, and from pixel to pixel

	columns, rows uint32 // of the box: the first, and in the high half the one after the last
	color         uint32 // if it has only one
}

type xy struct{ x, y int32 }

func (at xy) pair() int32 { return int32(pair(at.x, at.y)) }

func between(from, to xy) xy { return xy{to.x - from.x, to.y - from.y} }

// boxOf returns the primitive that covers just the pixels of e, at depth 0.
func boxOf(e extent) primitive {
	up := xy{0, batch.Subpixels}
	return primitive{
		start: xy{e.left * batch.Subpixels, e.bottom * batch.Subpixels}, corner: xy{e.right * batch.Subpixels, e.bottom * batch.Subpixels},
		long: up, lower: up, upper: up, columns: pair(e.left, e.right), rows: pair(e.bottom, e.top),
	}
}
