package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A general pass is drawn as in ordered.go, but in patches, and a fragment has a mask with a bit for each sample
// that it covers. On a multisampled target, this way serves shaded fragments that are blended or discarded. On any
// target it serves all that a batch.Output asks for, so that the other ways need not know of that.

// drawGeneral draws some of the patches that are listed.
func (w *painter) drawGeneral(p *Pass, colors []uint32, from, to int) {
	s := &w.sampling.patches
	w.fragments.Large = true
	for step := queueSize / patchSize(); from < to; from += step {
		count := min(step, to-from)
		if p.tests.ranked {
			w.drawRankedSamples(p, colors, from, count)
		} else if queued := enqueueSamples(w, s, p, from, count); queued > 0 && !p.invisible {
			if p.needs.Solid {
				copy(w.queue.color[:queued], w.queue.primitive[:])
			} else {
				w.shade(p, queued)
			}
			mergeSamples(w, s, p, colors, from, count)
		}
		if p.passed != nil {
			p.passed.Add(uint64(countSamples(w.queue.passed[:count*patchSize()], p.sampleCount)))
		}
	}
}

func prefetchNextKernel(w *painter, s *patches, from, n int) {
	for j := range n {
		w.prefetch(s.next, s.next, from+j)
	}
}

// enqueueSamplesKernel is enqueueKernel for patches. It marks each pixel with its mask.
func enqueueSamplesKernel(w *painter, s *patches, p *Pass, from, n int) int {
	t, count := &p.tests, 0
	lanes.Usually(p.sampleCount == maxSamples && p.dropped == 0 && !t.late && !t.stencilOn && !p.stippled && t.depthLess)
	lanes.Usually(p.sampleCount == maxSamples && p.dropped == 0 && !t.late && !t.stencilOn && !p.stippled && !t.depthLess && t.depthOn)
	lanes.Usually(p.sampleCount == maxSamples && p.dropped == 0 && t.late && t.pretest && !p.stippled)
	lanes.Usually(p.sampleCount == 1 && p.dropped == 0 && !t.late && !t.stencilOn && !p.stippled)
	for k := range n {
		j, first, seen := int(s.owner[from+k]), int(s.at[from+k]), k*patchSize()
		for i := range lanes.Padded(patchSize()) {
			f := s.fragment(j, from+k, s.spot(j, i))
			pixel := s.pixelOf(from+k, i)
			if p.stippled {
				if p.stipple[pixel>>16&31]>>uint32(pixel&31)&1 == 0 {
					f.edges.long = farFromEdge
				}
			}
			mask := w.pretest(p, first+i, 0, s.covers(j, f, 0), f.depths[0])
			if p.sampleCount > 1 {
				mask |= w.pretest(p, first+i, 1, s.covers(j, f, 1), f.depths[1])
				mask |= w.pretest(p, first+i, 2, s.covers(j, f, 2), f.depths[2])
				mask |= w.pretest(p, first+i, 3, s.covers(j, f, 3), f.depths[3])
			}
			if mask != 0 {
				w.queue.primitive[count], w.queue.pixel[count] = s.tag[j], uint32(pixel)
				count++
			}
			w.queue.passed[seen+i] = mask
		}
	}
	return count
}

// pretest runs the tests that need no colour on a sample of a pixel. It returns the sample's bit if they pass.
func (w *painter) pretest(p *Pass, at, sample int, covered bool, depth float32) uint32 {
	t, bit := &p.tests, uint32(0)
	if p.dropped == 0 || int(p.dropped)>>sample&1 == 0 {
		if covered {
			passed := true
			if !t.late {
				passed = t.admit(w, sample*planeSize+at, uint32(int32(depth)))
			} else if t.pretest {
				passed = t.passesDepth(w, sample*planeSize+at, uint32(int32(depth)))
			}
			if passed {
				bit = 1 << uint32(sample)
			}
		}
	}
	return bit
}

// mergeSample blends a colour into a sample that is in a mask, and takes it out of that if it fails a test.
func (w *painter) mergeSample(p *Pass, colors []uint32, at, sample int, mask, color uint32, depth float32) uint32 {
	at, bit := sample*planeSize+at, uint32(1)<<uint32(sample)
	if p.tests.late {
		if mask&bit != 0 {
			if !p.tests.admit(w, at, uint32(int32(depth))) {
				mask &^= bit
			}
		}
	}
	if p.colored {
		if mask&bit != 0 {
			colors[at] = p.blend.combine(color, colors[at])
		}
	}
	return mask
}

// mergeSamplesKernel is mergeKernel for patches. It leaves the masks of the samples that passed all the tests.
func mergeSamplesKernel(w *painter, s *patches, p *Pass, colors []uint32, from, n int) {
	t, b := &p.tests, &p.blend
	lanes.Usually(p.sampleCount == maxSamples && !t.late && p.colored && !b.unusual && b.on && b.over && !b.masked)
	lanes.Usually(p.sampleCount == maxSamples && !t.late && p.colored && !b.unusual && b.on && !b.over && b.adds && !b.masked)
	lanes.Usually(p.sampleCount == maxSamples && t.late && !t.stencilOn && !t.depthLess && t.depthOn && p.colored && !b.unusual && b.on && !b.over && b.adds && !b.masked)
	lanes.Usually(p.sampleCount == 1 && !t.late)
	count := 0
	for k := range n {
		j, first, seen := int(s.owner[from+k]), int(s.at[from+k]), k*patchSize()
		for i := range lanes.Padded(patchSize()) {
			f, mask, color := s.fragment(j, from+k, s.spot(j, i)), w.queue.passed[seen+i], uint32(0)
			if mask != 0 {
				color = w.queue.color[count]
				if t.late {
					color, mask = p.judge(color, mask, w.queue.covered[count])
				}
				count++
			}
			mask = w.mergeSample(p, colors, first+i, 0, mask, color, f.depths[0])
			if p.sampleCount > 1 {
				mask = w.mergeSample(p, colors, first+i, 1, mask, color, f.depths[1])
				mask = w.mergeSample(p, colors, first+i, 2, mask, color, f.depths[2])
				mask = w.mergeSample(p, colors, first+i, 3, mask, color, f.depths[3])
			}
			if t.late {
				w.queue.passed[seen+i] = mask
			}
		}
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
	p.sampled, p.dropped = o.Multisample && p.needs.Triangles, o.Dropped
	p.tests.late = p.tests.late || o.AlphaToCoverage || o.AlphaToOne
	p.general = p.stippled || p.passed != nil || p.blend.unusual || p.dropped != 0

	if multisampled {
		p.sampleCount = maxSamples
	} else if p.general {
		p.sampleCount = 1
	}
	for i, offset := range sampleOffsets {
		s := &p.samples[i]
		if p.sampled {
			s.at = xy{offset.x >> eighthBits, offset.y >> eighthBits}
		}
		if o.Multisample {
			s.dx, s.dy = pixels(offset.x), pixels(offset.y)
		}
	}
}
