package raster

import "image"

// ReadDepths is for limn's pipeline only. It finishes drawing, and fills out with the depths of the
// bottom left width×height pixels, bottom row first. They are in steps of the depth buffer, from 0 to
// 2²⁴ − 1. It reports false, and reads nothing, if the framebuffer or out is too small.
func (f *Framebuffer) ReadDepths(width, height int, out []float32) bool {
	if width < 0 || height < 0 || !image.Rect(0, 0, width, height).In(f.Bounds()) || len(out) < width*height {
		return false
	}
	f.Finish()
	f.team.Run(f.workers, (height+tileHeight-1)/tileHeight, func(_, band int) bool {
		for y := band * tileHeight; y < min((band+1)*tileHeight, height); y++ {
			f.target.Depth.ReadDepths(y, out[y*width:][:width])
		}
		return true
	})
	return true
}
