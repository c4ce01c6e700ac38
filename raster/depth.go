package raster

import (
	"image"

	"github.com/limn/limn/internal/lanes"
)

// ReadDepths is for limn's pipeline only. It finishes drawing, and fills out with the depths of the
// bottom left width×height pixels, bottom row first. They are in steps of the depth buffer, from 0 to
// 2²⁴ − 1. It reports false, and reads nothing, if the framebuffer or out is too small.
func (f *Framebuffer) ReadDepths(width, height int, out []float32) bool {
	if width < 0 || height < 0 || !image.Rect(0, 0, width, height).In(f.bounds) || len(out) < width*height {
		return false
	}
	f.Finish()
	f.team.Run(f.workers, (height+tileHeight-1)/tileHeight, func(_, band int) bool {
		for y := band * tileHeight; y < min((band+1)*tileHeight, height); y++ {
			for x := 0; x < width; x += tileWidth {
				f.tiles[band*f.columns+x/tileWidth].depth.readRow(y%tileHeight, out[y*width+x:][:min(tileWidth, width-x)])
			}
		}
		return true
	})
	return true
}

func (b *buffer) readRow(row int, out []float32) {
	whole := len(out) &^ (lanes.Width - 1) // out has no padding for a kernel to run over into
	if b.cleared {
		repeatDepth(out[:whole], int(b.value))
	} else {
		convertDepths(out[:whole], b.plane[row*tileWidth:])
	}
	for i := whole; i < len(out); i++ {
		out[i] = float32(b.at(row*tileWidth + i))
	}
}

func repeatDepthKernel(out []float32, depth int) {
	for i := range lanes.Padded(len(out)) {
		out[i] = float32(int32(depth))
	}
}

func convertDepthsKernel(out []float32, depths []uint32) {
	for i := range lanes.Padded(len(out)) {
		out[i] = float32(int32(depths[i]))
	}
}
