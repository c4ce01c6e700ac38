package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Gouraud colour takes less time to compute than a fragment takes to go through the queue. So where
// few pixels would be shaded in vain, a span is tested, coloured and blended in one step, with the
// shader's own arithmetic.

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
		left, row := first&(tileWidth-1)+int(w.area.left), first>>tileWidthBits+int(w.area.bottom)
		for i := range lanes.Each(length) {
			if t.admit(w, first+i, depths.at(i)) {
				u, v, _ := a.Perspective(a.Offset(int32(left+i), int32(row)))
				color := vecmath.Vec4{X: c.X(u, v), Y: c.Y(u, v), Z: c.Z(u, v), W: 1}
				if !p.needs.Opaque {
					color.W = c.W(u, v)
				}
				w.colors[first+i] = b.blend(vecmath.PackColor(color), w.colors[first+i])
			}
		}
	}
}
