package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/target"
)

// Opaque samples are shaded later too (see deferred.go), but they get no tags. Each patch of a primitive leaves a
// claim instead, with a bit for each sample that it won. A sample then belongs to the last claim that has it.

// maxClaims is enough for 32 layers that each fill a tile. Any more are shaded early.
const maxClaims = 1 << 15

// claims holds those of a tile's runs, in the order of drawing.
type claims struct {
	at, pixel, primitive [maxClaims + lanes.Width]int32 // as in patches
	won                  [maxClaims]int                 // the first samples' bits, then the second samples', and so on

	taken  [target.TileArea / smallestPatch]int // for each patch of the tile, the samples that later claims have
	pixels [queueSize / smallestPatch]int       // for each claim in hand, those that it has a sample of
	count  int
}

// claim tests the n patches that are listed for some primitives of a segment, and keeps their claims.
func (w *painter) claim(of *segment, from, to, n int) {
	c, s := &w.sampling.claims, &w.sampling.patches
	if c.count+n > maxClaims {
		w.resolve()
	}
	w.openRun(of)
	s.won = c.won[c.count : c.count+n]
	clear(s.won)
	paintPatches(w, s, of.pass, nil, from, to-from)
	copyClaims(s, c, n)
	c.count += n
	w.runs[len(w.runs)-1].claims += n
}

func copyClaimsKernel(s *patches, c *claims, n int) {
	for k := range lanes.Padded(n) {
		c.at[c.count+k], c.pixel[c.count+k], c.primitive[c.count+k] = s.at[k], s.pixel[k], s.owner[k]
	}
}

// shadeClaims is shadeTags for samples. It goes backwards.
func (w *painter) shadeClaims() {
	m, c := w.sampling, &w.sampling.claims
	clear(c.taken[:])
	for i, end := len(w.runs)-1, c.count; i >= 0; i-- {
		r := w.runs[i]
		w.fragments.Large = r.cells&large != 0
		for first := end - r.claims; end > first; {
			count := min(end-first, queueSize/patchSize())
			if n := collectClaims(w, &m.patches.grid, c, end-1, count); n > 0 {
				w.shade(r.pass, n)
				depositClaims(w, c, w.colorPlanes(r.pass), end-1, count)
			}
			end -= count
		}
	}
	c.count = 0
}

// collectClaimsKernel settles n claims from the last one back, and queues the pixels that they are left with.
func collectClaimsKernel(w *painter, shape *grid, c *claims, last, n int) int {
	count := 0
	for back := range n {
		k := last - back
		patch, first := int(c.at[k])>>smallestPatchBits, count
		taken := c.taken[patch] | c.won[k]
		won := taken - c.taken[patch]
		halves := won | won>>(2*patchSize())
		c.taken[patch], c.won[k], c.pixels[back] = taken, won, halves|halves>>patchSize()
		for i := range lanes.Padded(patchSize()) {
			w.queue.primitive[first+i] = uint32(c.primitive[k])
			if lanes.Marked(&c.pixels[back], i) {
				w.queue.pixel[count] = uint32(shape.pixel(i).pair() + c.pixel[k])
				count++
			}
		}
	}
	return count
}

// depositClaimsKernel gives their samples the colours of those fragments.
func depositClaimsKernel(w *painter, c *claims, colors []uint32, last, n int) {
	count := 0
	for back := range n {
		k := last - back
		at := int(c.at[k])
		for i := range lanes.Padded(patchSize()) {
			color, shows := uint32(0), lanes.Marked(&c.pixels[back], i)
			if shows {
				color = w.queue.color[count]
				count++
			}
			if lanes.Vectors() || shows { // a vector gains nothing by asking
				give(colors, at, &c.won[k], 0, i, color)
				give(colors, at, &c.won[k], 1, i, color)
				give(colors, at, &c.won[k], 2, i, color)
				give(colors, at, &c.won[k], 3, i, color)
			}
		}
	}
}

func give(colors []uint32, at int, won *int, sample, i int, color uint32) {
	if lanes.Marked(won, sample*patchSize()+i) {
		colors[at+sample*planeSize+i] = color
	}
}
