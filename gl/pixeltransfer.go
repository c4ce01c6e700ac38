package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/pixel"
)

var (
	scaleNames = [4]Enum{RED_SCALE, GREEN_SCALE, BLUE_SCALE, ALPHA_SCALE}
	biasNames  = [4]Enum{RED_BIAS, GREEN_BIAS, BLUE_BIAS, ALPHA_BIAS}
)

func init() {
	declare(PIXEL_MODE_BIT, 0,
		storedFlag(MAP_COLOR, false, func(a *attributes) *bool { return &a.transfer.MapColor }),
		storedFlag(MAP_STENCIL, false, func(a *attributes) *bool { return &a.transfer.MapStencil }),
		storedNumber(INDEX_SHIFT, 0, func(a *attributes) *int { return &a.transfer.IndexShift }),
		storedNumber(INDEX_OFFSET, 0, func(a *attributes) *int { return &a.transfer.IndexOffset }),
		storedNumber(DEPTH_SCALE, 1, func(a *attributes) *float32 { return &a.transfer.DepthScale }),
		storedNumber(DEPTH_BIAS, 0, func(a *attributes) *float32 { return &a.transfer.DepthBias }),
	)
	for i := range scaleNames {
		declare(PIXEL_MODE_BIT, 0,
			storedNumber(scaleNames[i], 1, func(a *attributes) *float32 { return &a.transfer.Scale[i] }),
			storedNumber(biasNames[i], 0, func(a *attributes) *float32 { return &a.transfer.Bias[i] }),
		)
	}
}

// pixelTransfer returns the arithmetic that pixels now go through.
func (c *Context) pixelTransfer() pixel.Transfer {
	return pixel.Transfer{Modes: c.transfer, Maps: c.pixelMaps}
}

// PixelTransferf sets the arithmetic that pixels go through when they are drawn, read or copied, or
// given to a texture:
//
//   - RED_SCALE and RED_BIAS turn red into red*scale + bias. GREEN, BLUE, ALPHA and DEPTH have the same.
//   - INDEX_SHIFT and INDEX_OFFSET turn a stencil value or a colour index into index<<shift + offset.
//   - MAP_COLOR and MAP_STENCIL, if not 0, then look the result up in a [Context.PixelMapfv] table.
//
// Initially none of them changes anything.
func (c *Context) PixelTransferf(pname Enum, param float32) {
	if c.recording {
		c.record(func(c *Context) { c.PixelTransferf(pname, param) })
	} else if f := c.setPixelTransfer(pname, float64(param)); f.failed() {
		c.reject(f, "PixelTransferf", pname, param)
	}
}

// PixelTransferi is [Context.PixelTransferf] with an integer.
func (c *Context) PixelTransferi(pname Enum, param int) {
	if c.recording {
		c.record(func(c *Context) { c.PixelTransferi(pname, param) })
	} else if f := c.setPixelTransfer(pname, float64(param)); f.failed() {
		c.reject(f, "PixelTransferi", pname, param)
	}
}

func (c *Context) setPixelTransfer(pname Enum, x float64) fault {
	if c.inBlock {
		return insideBlock
	}
	switch t := &c.transfer; pname {
	case MAP_COLOR:
		t.MapColor = x != 0
	case MAP_STENCIL:
		t.MapStencil = x != 0
	case INDEX_SHIFT:
		t.IndexShift = nearestInteger(x)
	case INDEX_OFFSET:
		t.IndexOffset = nearestInteger(x)
	case DEPTH_SCALE:
		t.DepthScale = float32(x)
	case DEPTH_BIAS:
		t.DepthBias = float32(x)
	case RED_SCALE, GREEN_SCALE, BLUE_SCALE, ALPHA_SCALE:
		t.Scale[slices.Index(scaleNames[:], pname)] = float32(x)
	case RED_BIAS, GREEN_BIAS, BLUE_BIAS, ALPHA_BIAS:
		t.Bias[slices.Index(biasNames[:], pname)] = float32(x)
	default:
		return unknownParameter
	}
	return noFault
}
