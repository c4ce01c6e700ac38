package gl

import (
	"fmt"

	"github.com/limn/limn/internal/pipeline/pixel"
)

// maxKeptImage is the most bytes of an image that a display list keeps.
const maxKeptImage = 1 << 30

// An extent is the size of an image. Sides that it does not use are 1.
type extent struct{ width, height, depth int }

func (e extent) negative() bool { return min(e.width, e.height, e.depth) < 0 }

// withUnpackImage calls use on the image that a call gives, in pixels or in the bound unpack buffer.
// use must not keep it, unless a list is open: then it is a copy, for the call's step to keep. Only
// a solid image has layers to skip.
func (c *Context) withUnpackImage(l pixelLayout, size extent, solid bool, pixels []byte, use func(pixel.Image) fault) fault {
	var kept pixel.Image
	recording, buffer := c.recording, c.buffers[unpackBuffer]
	found := func(data []byte) fault {
		im, f := c.unpack.place(l, size, solid, data, buffer != nil)
		switch {
		case f.failed():
			return f
		case !recording:
			return use(im)
		case im.Size() > maxKeptImage:
			return fault{OUT_OF_MEMORY, fmt.Sprintf("a list keeps at most %d bytes of an image", maxKeptImage)}
		}
		kept = im.Clone()
		return noFault
	}
	var f fault
	switch {
	case buffer == nil:
		f = found(pixels)
	case len(pixels) > 0:
		f = sliceBesideBuffer
	default:
		f = buffer.read(found)
	}
	if recording && !f.failed() {
		return use(kept)
	}
	return f
}

// givesPixels reports whether a call for which nil means a blank image has any.
func (c *Context) givesPixels(pixels []byte) bool {
	return pixels != nil || c.buffers[unpackBuffer] != nil
}

// withPackImage calls fill on the place for the image that a call returns, in pixels or in the bound
// pack buffer.
func (c *Context) withPackImage(l pixelLayout, size extent, solid bool, pixels []byte, fill func(pixel.Image)) fault {
	buffer := c.buffers[packBuffer]
	found := func(data []byte) fault {
		im, f := c.pack.place(l, size, solid, data, buffer != nil)
		if !f.failed() {
			fill(im)
		}
		return f
	}
	switch {
	case buffer == nil:
		return found(pixels)
	case len(pixels) > 0:
		return sliceBesideBuffer
	}
	return c.writeBuffer(buffer, found)
}

var sliceBesideBuffer = badOperation("while a pixel buffer is bound the slice must be nil: give the offset to PixelStorei")

// place finds an image in a program's slice, or in all the bytes of a buffer.
func (s pixelStore) place(l pixelLayout, size extent, solid bool, data []byte, inBuffer bool) (pixel.Image, fault) {
	if size.negative() {
		return pixel.Image{}, negativeSize
	}
	if !solid {
		s.SkipImages = 0
	}
	if inBuffer {
		if s.offset%l.typ.Size() != 0 {
			return pixel.Image{}, badOperation(fmt.Sprintf("the offset into the buffer must be a multiple of %d, the size of the type", l.typ.Size()))
		}
		data = data[min(s.offset, len(data)):]
	}
	im, need := s.Place(l.format, l.typ, size.width, size.height, size.depth, data)
	switch {
	case need <= float64(len(data)):
		return im, noFault
	case inBuffer:
		return im, badOperation(fmt.Sprintf("the pixels take %.0f bytes, with rows aligned to %d, but the buffer has %d after the offset", need, s.Alignment, len(data)))
	}
	return im, badValue(fmt.Sprintf("the pixels take %.0f bytes, with rows aligned to %d, but the slice has %d", need, s.Alignment, len(data)))
}
