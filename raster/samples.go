package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
)

// A multisampled pixel has four samples, each with its own coverage, depth, stencil value and colour
// (OpenGL 1.5, section 3.2.1). A tile has a plane for each. patches.go and patchpixels.go find the samples that
// primitives cover, and this file tests them. A pixel is still shaded just once for each primitive in it, at its
// centre: see direct.go, claims.go and general.go.

const (
	planeSize  = target.PlaneSize
	maxSamples = target.MaxSamples
)

// A sampling is what a painter needs beyond its own to work sample by sample.
type sampling struct {
	patches patches
	claims  claims
	fold    target.Fold
}

// samples returns that, which is made when a pass first needs it.
func (w *painter) samples() *sampling {
	if w.sampling == nil {
		w.sampling = new(sampling)
	}
	return w.sampling
}

// colorPlanes returns those of the tile, if a pass writes to them. Samples are not fetched until they are about to be
// coloured, since they would crowd the depths out of the cache.
func (w *painter) colorPlanes(p *Pass) []uint32 {
	if t := &w.f.target; p.colored && t.Samples > 1 {
		return t.Color.Planes(w.place)
	}
	return w.colors[:]
}

// A sample is how a pass treats one of a pixel's first two samples. The other two lie opposite.
type sample struct {
	at     xy      // where coverage is decided, in eighths of a pixel from the centre
	dx, dy float32 // where the depth is taken, in pixels
}

var sampleOffsets = [...]xy{{batch.FirstSampleX, batch.FirstSampleY}, {batch.SecondSampleX, batch.SecondSampleY}}

func (s *sample) rise(perX, perY float32) float32 { return rise(perX, perY, s.dx, s.dy) }

// rise returns how much deeper a primitive is at a distance from a pixel's centre.
func rise(perX, perY, dx, dy float32) float32 { return float32(perX*dx) + float32(perY*dy) }

// drawSamples is draw for a multisampled target, and for any pass that is general.
func (w *painter) drawSamples(s *segment, list []uint32) {
	p, m := s.pass, w.samples()
	w.direct = p.needs.Gouraud && !p.needs.Solid && (p.ordered || len(w.runs) == 0)
	m.patches.deferred = !p.invisible && !p.ordered && !p.needs.Solid && !w.direct
	if !m.patches.deferred && !p.invisible {
		w.resolve()
	}
	if p.tests.ranked {
		w.drawFrontToBack(s, list)
	} else {
		w.drawPatches(s, list)
	}
}

// drawPatches draws some of a segment's primitives in the order of a list.
func (w *painter) drawPatches(s *segment, list []uint32) {
	p, m := s.pass, w.sampling
	for len(list) > 0 {
		n := w.takePrimitives(s, list)
		list = list[n:]
		for from, to := 0, 0; from < n; from = to {
			to = m.patches.fitting(from, n)
			switch count := m.patches.list(from, to); {
			case p.general:
				prefetchNext(w, &m.patches, from, to-from)
				w.drawGeneral(p, w.colorPlanes(p), 0, count)
			case m.patches.deferred:
				w.claim(s, from, to, count)
			default:
				paintPatches(w, &m.patches, p, w.colorPlanes(p), from, to-from)
			}
		}
	}
}

// paintPatchesKernel is coverKernel for the patches of n primitives. It can blend too.
func paintPatchesKernel(w *painter, s *patches, p *Pass, out []uint32, from, n int) {
	t, b := &p.tests, &p.blend
	lanes.Usually(s.deferred && t.depthLess && t.depthWrite && !t.stencilOn)
	lanes.Usually(s.deferred && !t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn)
	lanes.Usually(!s.deferred && t.depthLess && t.depthWrite && !t.stencilOn && t.marks && !b.on && !b.masked && w.direct && p.needs.Opaque)
	lanes.Usually(!s.deferred && t.depthLess && t.depthWrite && !t.stencilOn && t.marks && !b.on && !b.masked && !w.direct)
	lanes.Usually(!s.deferred && t.depthOn && t.depthWrite && !t.stencilOn && t.marks && !b.on && !b.masked)
	lanes.Usually(!s.deferred && !t.stencilOn && t.marks && b.on && b.over && !b.masked && !p.needs.Opaque)
	for k := range n {
		j := from + k
		w.prefetch(s.next, s.next, j)
		end := s.starts[j+1]
		if s.large {
			if !s.folded {
				w.paintGroup(s, p, out, j, s.covered[j], end, true)
			}
			end = s.covered[j]
		}
		w.paintGroup(s, p, out, j, s.starts[j], end, false)
	}
}

// paintGroup paints some of primitive j's patches, which are inner if it covers all of them.
func (w *painter) paintGroup(s *patches, p *Pass, out []uint32, j, from, to int, inner bool) {
	for i := range lanes.Padded(patchSize()) {
		spot := s.spot(j, i)
		for n := range to - from {
			if k := from + n; inner || s.worthTesting(j, k, spot) {
				f, d := s.fragment(j, k, spot), dab{patch: k, pixel: i, at: int(s.at[k]) + i}
				if !s.deferred {
					d.color = w.sampleColor(s, p, j, k, i)
				}
				w.paintSample(s, p, out, d, 0, inner || s.covers(j, f, 0), f.depths[0])
				w.paintSample(s, p, out, d, 1, inner || s.covers(j, f, 1), f.depths[1])
				w.paintSample(s, p, out, d, 2, inner || s.covers(j, f, 2), f.depths[2])
				w.paintSample(s, p, out, d, 3, inner || s.covers(j, f, 3), f.depths[3])
			}
		}
	}
}

// A dab is a colour for the samples of a pixel, which has a place in a listed patch and an index in a plane.
type dab struct {
	patch, pixel, at int
	color            uint32
}

func (w *painter) paintSample(s *patches, p *Pass, out []uint32, d dab, sample int, covered bool, depth float32) {
	if at := d.at + sample*planeSize; covered {
		if p.tests.admit(w, at, uint32(int32(depth))) {
			if s.deferred {
				lanes.Mark(&s.won[d.patch], sample*patchSize()+d.pixel)
			} else if p.tests.marks {
				out[at] = p.blend.blend(d.color, out[at])
			}
		}
	}
}
