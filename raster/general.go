package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A general pass is drawn as in ordered.go, but a fragment has a mask with a bit for each sample that
// it covers. This way serves blending on a multisampled target, and on any target all that a
// batch.Output asks for, so that the other ways need not know of it.

// drawGeneral draws n spans that scanSamplesKernel has found.
func (w *painter) drawGeneral(p *Pass, n int) {
	w.fragments.Large = true
	for from := 0; from < n; {
		count, pixels := 0, 0
		for ; from+count < n && pixels <= queueSize-tileWidth; count++ {
			_, length := w.spans.at(from + count)
			pixels += length
		}
		if queued := enqueueSamples(w, w.sampling, p, from, count); queued > 0 && !p.invisible {
			if p.needs.Solid {
				copy(w.queue.color[:queued], w.queue.primitive[:])
			} else {
				w.shade(p, queued)
			}
			mergeSamples(w, w.sampling, p, from, count)
		}
		if p.passed != nil {
			p.passed.Add(uint64(countSamples(w.queue.passed[:pixels], p.sampleCount)))
		}
		from += count
	}
}

// enqueueSamplesKernel is enqueueKernel for samples. It marks each pixel with its mask.
func enqueueSamplesKernel(w *painter, m *sampling, p *Pass, from, n int) int {
	t, count, seen := &p.tests, 0, 0
	lanes.Usually(!t.late && !t.stencilOn && !p.stippled && t.depthLess)
	lanes.Usually(!t.late && !t.stencilOn && !p.stippled && !t.depthLess && t.depthOn)
	lanes.Usually(t.late && t.pretest && !p.stippled && !t.depthLess && t.depthOn)
	for j := range n {
		first, length := w.spans.at(from + j)
		depths := w.spans.ramp(from + j)
		column, row := first&(tileWidth-1), first>>tileWidthBits
		for i := range lanes.Each(length) {
			drawn := true
			if p.stippled { // a tile is a whole number of patterns
				drawn = p.stipple[row&31]>>(uint32(column+i)&31)&1 != 0
			}
			mask, across := uint32(0), depths.across(i)
			for s := range p.sampleCount {
				spans := &m.spans[s]
				if drawn && spans.covers(from+j, int32(i)) {
					passed := true
					if !t.late {
						passed = t.admit(w, s*planeSize+first+i, stored(spans.rowDepth[from+j]+across))
					} else if t.pretest {
						passed = t.passesDepth(w, s*planeSize+first+i, stored(spans.rowDepth[from+j]+across))
					}
					if passed {
						mask |= 1 << uint32(s)
					}
				}
			}
			if mask != 0 {
				w.queue.primitive[count] = w.spans.tag[from+j]
				w.queue.pixel[count] = pair(w.area.left+int32(column+i), w.area.bottom+int32(row))
				count++
			}
			w.queue.passed[seen+i] = mask
		}
		seen += length
	}
	return count
}

// mergeSamplesKernel is mergeKernel for samples. It leaves the masks of those that passed all the tests.
func mergeSamplesKernel(w *painter, m *sampling, p *Pass, from, n int) {
	t, b := &p.tests, &p.blend
	lanes.Usually(!t.late && p.colored && !b.unusual && b.on && b.over && !b.masked)
	lanes.Usually(!t.late && p.colored && !b.unusual && b.on && !b.over && b.adds && !b.masked)
	lanes.Usually(t.late && !t.stencilOn && !t.depthLess && t.depthOn && p.colored && !b.unusual && b.on && !b.over && b.adds && !b.masked)
	count, seen := 0, 0
	for j := range n {
		first, length := w.spans.at(from + j)
		depths := w.spans.ramp(from + j)
		for i := range lanes.Each(length) {
			mask, color := w.queue.passed[seen+i], uint32(0)
			if mask != 0 {
				color = w.queue.color[count]
				if t.late {
					color, mask = p.judge(color, mask, w.queue.covered[count])
				}
				count++
			}
			for s := range p.sampleCount {
				at, bit := s*planeSize+first+i, uint32(1)<<uint32(s)
				if t.late {
					if mask&bit != 0 {
						if !t.admit(w, at, stored(m.spans[s].rowDepth[from+j]+depths.across(i))) {
							mask &^= bit
						}
					}
				}
				if p.colored {
					if mask&bit != 0 {
						m.colors[at] = b.combine(color, m.colors[at])
					}
				}
			}
			if t.late {
				w.queue.passed[seen+i] = mask
			}
		}
		seen += length
	}
}

// judge applies to a fragment all that depends on its colour (OpenGL 1.5, sections 4.1.3 and 4.1.4).
// covered is what the shader said of it.
func (p *Pass) judge(color, mask, covered uint32) (uint32, uint32) {
	t := &p.tests
	if p.needs.Masks {
		mask &= covered
	} else if t.coveredOn {
		if covered == 0 {
			mask = 0
		}
	}
	if p.alphaToCoverage { // as in llvmpipe, sample s is covered if alpha is over s/4
		mask &= 1<<(color>>30+min(color>>24, 1)) - 1
	}
	if p.alphaToOne {
		color |= 0xFF << 24
	}
	if t.alphaOn {
		if !t.alpha.holds(color>>24, t.alphaReference) {
			mask = 0
		}
	}
	return color, mask
}

// countSamplesKernel returns the number of bits that are set in masks.
func countSamplesKernel(masks []uint32, samples int) int {
	count := 0
	for s := range samples {
		for i := range lanes.Each(len(masks)) {
			if masks[i]>>uint32(s)&1 != 0 {
				count++
			}
		}
	}
	return count
}

// setOutput prepares what a pass has of the rarer settings.
func (p *Pass) setOutput(o *batch.Output, multisampled bool) {
	p.alphaToCoverage, p.alphaToOne, p.passed = o.AlphaToCoverage, o.AlphaToOne, o.Passed
	p.stipple, p.stippled = o.Stipple, o.Stipple != nil && p.needs.Triangles
	p.sampled = o.Multisample && p.needs.Triangles
	p.tests.late = p.tests.late || o.AlphaToCoverage || o.AlphaToOne
	p.general = p.stippled || p.passed != nil || p.blend.unusual || o.Dropped != 0

	if multisampled {
		p.sampleCount = maxSamples
	} else if p.general {
		p.sampleCount = 1
	}
	for i, offset := range sampleOffsets[:p.sampleCount] {
		s := &p.samples[i]
		if p.sampled {
			s.at = offset
		}
		if o.Multisample {
			s.dx, s.dy = pixels(offset.x), pixels(offset.y)
		}
		if o.Dropped>>i&1 == 0 {
			s.limit = MaxSize
		}
	}
}
