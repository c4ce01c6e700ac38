package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Gouraud colour takes less time to compute than a fragment takes to go through the queue. So where
// few pixels would be shaded in vain, a span is tested, coloured and blended in one step, with the
// shader's own arithmetic. So are samples, whose patches are too thinly filled to be worth packing.

// paintedEarly draws an opaque segment so, if it has large primitives and is among the first to reach
// the tile. At worst, that shades about one layer which later ones hide.
func (w *painter) paintedEarly(s *segment, list []uint32) bool {
	const most, shortest, budget = 32, 16, tileWidth * tileHeight * 5 / 4
	if !s.pass.needs.Gouraud || s.cells&large == 0 || len(w.runs) > 0 || len(list) > most || w.early > budget {
		return false
	}
	n := scan(w, w.f.store.primitives, list)
	if w.early += max(w.spans.pixels(n), n*shortest); w.early > budget {
		return false
	}
	w.drawDirectly(s.pass, n)
	return true
}

func (w *painter) drawDirectly(p *Pass, n int) {
	planes := &w.f.store.planes
	paintSpans(w, p, planes.Anchors, planes.Of[batch.Color], n)
}

func paintSpansKernel(w *painter, p *Pass, anchors []batch.Anchor, colors []batch.Plane, n int) {
	t, b := &p.tests, &p.blend
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn && !b.on && !b.masked && p.needs.Opaque)
	lanes.Usually(!t.depthLess && !t.depthOn && !t.depthWrite && !t.stencilOn && b.on && b.over && !b.masked && !p.needs.Opaque)
	lanes.Usually(!t.stencilOn && b.on && b.over && !b.masked && !p.needs.Opaque)
	for j := range n {
		first, length := w.spans.at(j)
		depths := w.spans.ramp(j)
		primitive := int(w.spans.tag[j])
		a, c := &anchors[primitive], &colors[primitive]
		left, row := w.inWindow(first)
		for i := range lanes.Each(length) {
			if t.admit(w, first+i, depths.at(i)) {
				dx, dy := a.Offset(int32(left+i), int32(row))
				w.colors[first+i] = b.blend(p.gouraud(a, c, dx, dy), w.colors[first+i])
			}
		}
	}
}

// inWindow returns the column and the row of an index of the tile.
func (w *painter) inWindow(at int) (int, int) {
	return at&(tileWidth-1) + int(w.area.left), at>>tileWidthBits + int(w.area.bottom)
}

// gouraud returns the colour of a pixel, given its primitive's anchor and plane of colours, and its offset from that.
func (p *Pass) gouraud(a *batch.Anchor, c *batch.Plane, dx, dy float32) uint32 {
	u, v, _ := a.Perspective(dx, dy)
	color := vecmath.Vec4{X: c.X(u, v), Y: c.Y(u, v), Z: c.Z(u, v), W: 1}
	if !p.needs.Opaque {
		color.W = c.W(u, v)
	}
	return vecmath.PackColor(color)
}

// sampleColor returns that of primitive j at pixel i of patch k. Unless it is Gouraud's, it is the tag.
func (w *painter) sampleColor(s *patches, p *Pass, j, k, i int) uint32 {
	color := s.tag[j]
	if w.direct {
		a, at := &w.fragments.Planes.Anchors[int(s.tag[j])], s.grid.pixel(i)
		dx, dy := a.Offset(at.x, at.y)
		color = p.gouraud(a, &w.firstPlanes[int(s.tag[j])], dx+s.x[k], dy+s.y[k])
	}
	return color
}
