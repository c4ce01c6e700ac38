package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// shift returns how much the edge functions of stamp j change over a distance in subpixels.
func (s *stamps) shift(j int, x, y int32) sides {
	right, down := s.right.at(j), s.down.at(j)
	return sides{right.long>>8*x - down.long>>8*y, right.lower>>8*x - down.lower>>8*y, right.upper>>8*x - down.upper>>8*y}
}

// sampleStamps holds how much the edge functions and the depths of stamps change from a pixel's centre
// to its first two samples. The other two lie opposite.
type sampleStamps struct {
	first, second         stampSides
	firstRise, secondRise stampFloats
}

func (w *painter) stampSample(t *tests, out []uint32, at int, edges sides, depth float32, tag uint32) {
	if edges.inside() {
		t.mark(w, out, at, stored(depth), tag)
	}
}

// stampSamplesKernel does for small triangles what scanSamplesKernel and coverSamplesKernel do for any.
func stampSamplesKernel(w *painter, s *stamps, p *Pass, out, list, next []uint32) {
	const pixel = 1.0 / batch.Subpixels
	m, t := &w.sampling.stamps, &p.tests
	for j := range lanes.Padded(len(list)) {
		m.first.set(j, s.shift(j, batch.FirstSampleX, batch.FirstSampleY))
		m.second.set(j, s.shift(j, batch.SecondSampleX, batch.SecondSampleY))
		m.firstRise[j] = rise(s.depthPerX[j], s.depthPerY[j], batch.FirstSampleX*pixel, batch.FirstSampleY*pixel)
		m.secondRise[j] = rise(s.depthPerX[j], s.depthPerY[j], batch.SecondSampleX*pixel, batch.SecondSampleY*pixel)
	}
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn && t.marks && w.direct && p.needs.Opaque)
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn && t.marks && !w.direct)
	lanes.Usually(!t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn && t.marks)
	for j := range len(list) {
		w.prefetch(list, next, j)
		left, bottom := w.inWindow(int(s.first[j]))
		for i := range lanes.Each(int(s.width[j])) {
			edges, across := s.column(j, int32(i))
			at, rise, y := int(s.first[j])+i, s.rise[j], int32(bottom)
			for range int(s.height[j]) {
				depth, tag := s.depth[j]+float32(s.depthPerY[j]*rise), w.sampleValue(p, &s.tag[j], int32(left+i), y)
				w.stampSample(t, out, at, edges.plus(m.first.at(j)), depth+m.firstRise[j]+across, tag)
				w.stampSample(t, out, at+planeSize, edges.plus(m.second.at(j)), depth+m.secondRise[j]+across, tag)
				w.stampSample(t, out, at+2*planeSize, edges.minus(m.second.at(j)), depth-m.secondRise[j]+across, tag)
				w.stampSample(t, out, at+3*planeSize, edges.minus(m.first.at(j)), depth-m.firstRise[j]+across, tag)
				edges, at, rise, y = edges.minus(s.down.at(j)), at+tileWidth, rise+1, y+1
			}
		}
	}
}
