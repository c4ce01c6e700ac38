package geometry

import "github.com/limn/limn/internal/lanes"

// A Mode says how vertices join into primitives.
type Mode uint8

// The modes.
const (
	PointList Mode = iota
	LineList
	LineLoop
	LineStrip
	TriangleList
	TriangleStrip
	TriangleFan
	QuadList
	QuadStrip
	Polygon
)

// corners returns the number of vertices in each of a mode's primitives: 1, 2 or 3.
func (m Mode) corners() int {
	switch {
	case m == PointList:
		return 1
	case m < TriangleList:
		return 2
	}
	return 3
}

// list returns the mode that gives each of m's primitives vertices of its own.
func (m Mode) list() Mode { return [...]Mode{1: PointList, 2: LineList, 3: TriangleList}[m.corners()] }

// primitives returns how many points, lines or triangles n vertices make.
func (m Mode) primitives(n int) int {
	switch m {
	case LineList:
		return n / 2
	case LineLoop:
		if n < 2 {
			return 0
		}
	case LineStrip:
		return max(n-1, 0)
	case TriangleList:
		return n / 3
	case TriangleStrip, TriangleFan, Polygon:
		return max(n-2, 0)
	case QuadList:
		return n / 4 * 2
	case QuadStrip:
		return max(n-2, 0) &^ 1
	}
	return n
}

// assemble fills out with the vertex numbers of primitives from, from+1 and so on, of n vertices
// that are numbered from base. Each primitive ends with its provoking vertex, whose colour it has
// under flat shading.
func (m Mode) assemble(out []uint32, base uint32, n, from int) {
	switch m {
	case PointList, LineList, TriangleList:
		base += uint32(from * m.corners())
		for i := range out {
			out[i] = base + uint32(i)
		}
	case LineLoop, LineStrip:
		for i := from; len(out) >= 2; i, out = i+1, out[2:] {
			out[0], out[1] = base+uint32(i), base+uint32(i+1)
			if i+1 == n {
				out[1] = base
			}
		}
	default:
		p, i := &patterns[m], uint32(from)
		if i&1 == 1 && len(out) >= 3 {
			out[0], out[1], out[2] = p.triangle(base, i)
			i, out = i+1, out[3:]
		}
		a, b, c := p.triangle(base, i)
		d, e, f := p.triangle(base, i+1)
		for first, middle, last := p.step&p.moves[0], p.step, p.step&p.moves[2]; len(out) >= 6; out = out[6:] {
			out[0], out[1], out[2], out[3], out[4], out[5] = a, b, c, d, e, f
			a, b, c, d, e, f = a+first, b+middle, c+last, d+first, e+middle, f+last
		}
		if len(out) >= 3 {
			out[0], out[1], out[2] = a, b, c
		}
	}
}

const moving = 1<<32 - 1

// A pattern gives the first two triangles of a mode. The next two are step vertices further on,
// except at the hub of a fan.
type pattern struct {
	triangles [2][3]uint32
	step      uint32
	moves     [3]uint32
}

func (p *pattern) triangle(base, i uint32) (a, b, c uint32) {
	t, moved := &p.triangles[i&1], i>>1*p.step
	return base + t[0] + moved&p.moves[0], base + t[1] + moved, base + t[2] + moved&p.moves[2]
}

// Quads are split as Mesa splits them.
var patterns = [...]pattern{
	TriangleStrip: {[2][3]uint32{{0, 1, 2}, {2, 1, 3}}, 2, [3]uint32{moving, moving, moving}},
	TriangleFan:   {[2][3]uint32{{0, 1, 2}, {0, 2, 3}}, 2, [3]uint32{0, moving, moving}},
	QuadList:      {[2][3]uint32{{0, 1, 3}, {1, 2, 3}}, 4, [3]uint32{moving, moving, moving}},
	QuadStrip:     {[2][3]uint32{{2, 0, 3}, {0, 1, 3}}, 2, [3]uint32{moving, moving, moving}},
	Polygon:       {[2][3]uint32{{1, 2, 0}, {2, 3, 0}}, 2, [3]uint32{moving, moving, 0}},
}

// A mark holds what outlines, stipples and flat shading need to know of a primitive. Bit k is set if
// the edge from a triangle's corner k to the next is part of its polygon's outline.
type mark uint8

const (
	firstEdge mark = 1 << iota
	secondEdge
	thirdEdge
	restart // the stipple pattern starts again here
	flagged // edge flags apply

	// The corner that provokes when the first vertex does, if that is not the last corner.
	ledByFirst
	ledBySecond

	allEdges = firstEdge | secondEdge | thirdEdge
)

// mark returns the mark of primitive i out of count.
func (m Mode) mark(i, count int) mark {
	when := func(condition bool, bits mark) mark {
		if condition {
			return bits
		}
		return 0
	}
	switch m {
	case LineLoop, LineStrip:
		return when(i == 0, restart) | ledByFirst
	case TriangleList:
		return allEdges | restart | flagged | ledByFirst
	case TriangleStrip:
		return allEdges | restart | when(i&1 == 0, ledByFirst) | when(i&1 == 1, ledBySecond)
	case TriangleFan:
		return allEdges | restart | ledBySecond
	case QuadList:
		return firstEdge | when(i&1 == 0, thirdEdge|restart) | when(i&1 == 1, secondEdge) | flagged
	case QuadStrip:
		return firstEdge | when(i&1 == 0, thirdEdge|restart) | when(i&1 == 1, secondEdge)
	case Polygon:
		return firstEdge | when(i == 0, thirdEdge|restart) | when(i == count-1, secondEdge) | flagged
	}
	return restart | ledByFirst
}

// A primitiveList holds Begin/End blocks that have been assembled into points, lines or triangles.
type primitiveList struct {
	indices []uint32
	marks   []mark
}

// add assembles a block of n vertices from first on.
func (l *primitiveList) add(mode Mode, first, n int, marked bool) {
	start := len(l.indices)
	count := mode.primitives(n)
	end := start + count*mode.corners()
	l.indices = lanes.Resize(l.indices, end)
	mode.assemble(l.indices[start:], uint32(first), n, 0)
	for i := 0; marked && i < count; i++ {
		l.marks = append(l.marks, mode.mark(i, count))
	}
}
