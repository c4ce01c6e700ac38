package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// To cut a small primitive into spans takes longer than to ask of every pixel in its box whether it
// is inside. Both ways find the same pixels, at the same depths.

// stampSizes holds, for each path, the size in pixels up to which that is so. At most 64 keeps an
// edge function within 32 bits all over the box.
var stampSizes = [...]int{lanes.Portable: 8, lanes.AVX2: 16, lanes.AVX512: 32}

// stampKernel does for small primitives what scanKernel and coverKernel do for any.
func stampKernel(w *painter, t *tests, out *plane, primitives []primitive, list []uint32) {
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn)
	lanes.Usually(!t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn)
	for j := range len(list) {
		p := fetch(primitives, list, j)
		left, right := max(int(p.columns)&0xFFFF, int(w.area.left)), min(int(p.columns)>>16, int(w.area.right))
		bottom, top := max(int(p.rows)&0xFFFF, int(w.area.bottom)), min(int(p.rows)>>16, int(w.area.top))
		tag := w.tagOf(p, list[j])
		if w.varies { // it will soon be shaded, and another core may have set it up
			lanes.Prefetch(&w.fragments.Planes.Anchors[int(list[j])])
			lanes.Prefetch(&w.firstPlanes[int(list[j])])
		}
		for i := range lanes.Each(right - left) {
			column := int32(left + i)
			x, y := centre(column), centre(int32(bottom))
			long, lower, upper := side(p.start, p.long, x, y), side(p.corner, p.lower, x, y), side(p.corner, p.upper, x, y)
			longStep, lowerStep, upperStep := p.long.x*batch.Subpixels, p.lower.x*batch.Subpixels, p.upper.x*batch.Subpixels
			across, rise := float32(p.depthPerX*fromCentre(column, p.start.x)), fromCentre(int32(bottom), p.start.y)
			corner := float32(p.corner.y-p.start.y) * (1.0 / batch.Subpixels)

			at := (bottom-int(w.area.bottom))*tileWidth + left - int(w.area.left)
			for range top - bottom {
				short := upper
				if rise < corner {
					short = lower
				}
				if long^short < 0 { // the pixel is left of one side, and not of the other
					if t.admit(w, at+i, stored(p.depth+float32(p.depthPerY*rise)+across)) {
						out[at+i] = tag
					}
				}
				long, lower, upper = long-longStep, lower-lowerStep, upper-upperStep
				at, rise = at+tileWidth, rise+1
			}
		}
	}
}
