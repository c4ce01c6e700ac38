package gl

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/pixel"
)

const stippleSide = len(batch.Stipple{})

var stippleSize = extent{stippleSide, stippleSide, 1}

func init() {
	declare(POLYGON_BIT, dirtyState, capability(POLYGON_SMOOTH, false), capability(POLYGON_STIPPLE, false))
	declare(POLYGON_STIPPLE_BIT, dirtyState, stored(nil, func(a *attributes) **batch.Stipple { return &a.stipple }))
}

// PolygonStipple sets the pattern that filled polygons are drawn through while POLYGON_STIPPLE is
// enabled. It is 32×32 bits, bottom row first, laid out as [Context.PixelStorei] says: initially four
// bytes to a row, with the leftmost pixel in a byte's highest bit. It repeats over the window, and is
// initially all ones.
func (c *Context) PolygonStipple(mask []byte) {
	if c.inBlock && !c.recording {
		c.reject(insideBlock, "PolygonStipple", sliceLength(len(mask)))
		return
	}
	pattern := new(batch.Stipple)
	f := c.withUnpackImage(bitmapLayout, stippleSize, false, mask, func(im pixel.Image) fault {
		for y := range stippleSide {
			for x := range stippleSide {
				pattern[y] |= uint32(truth(im.Bit(x, y))) << x
			}
		}
		return noFault
	})
	if f.failed() {
		c.refuse(f, "PolygonStipple", sliceLength(len(mask)))
		return
	}
	length := sliceLength(len(mask))
	c.perform(func(c *Context) {
		if c.inBlock {
			c.reject(insideBlock, "PolygonStipple", length)
		} else {
			change(c, dirtyState, &c.stipple, pattern)
		}
	})
}

// GetPolygonStipple copies the pattern into mask, which usually takes 128 bytes.
func (c *Context) GetPolygonStipple(mask []byte) {
	f := insideBlock
	if !c.inBlock {
		f = c.withPackImage(bitmapLayout, stippleSize, false, mask, func(im pixel.Image) {
			for y := range stippleSide {
				for x := range stippleSide {
					im.SetBit(x, y, c.stipple == nil || c.stipple[y]>>x&1 != 0)
				}
			}
		})
	}
	if f.failed() {
		c.reject(f, "GetPolygonStipple", sliceLength(len(mask)))
	}
}
