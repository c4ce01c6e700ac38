package gl

import (
	"fmt"
	"math"
)

// A pixelStore says how an image lies in a slice. The first two are 0 or 1.
type pixelStore struct {
	swapBytes, lsbFirst              int
	rowLength, imageHeight           int
	skipPixels, skipRows, skipImages int
	alignment                        int
}

func init() {
	for _, name := range [...]Enum{
		UNPACK_SWAP_BYTES, UNPACK_LSB_FIRST, UNPACK_ROW_LENGTH, UNPACK_IMAGE_HEIGHT, UNPACK_SKIP_PIXELS, UNPACK_SKIP_ROWS, UNPACK_SKIP_IMAGES, UNPACK_ALIGNMENT,
		PACK_SWAP_BYTES, PACK_LSB_FIRST, PACK_ROW_LENGTH, PACK_IMAGE_HEIGHT, PACK_SKIP_PIXELS, PACK_SKIP_ROWS, PACK_SKIP_IMAGES, PACK_ALIGNMENT,
	} {
		declare(0, 0, computed(name, func(c *Context) answer { return numbers(*c.storeParameter(name)) }))
	}
}

// storeParameter finds a parameter of PixelStorei, or returns nil.
func (c *Context) storeParameter(pname Enum) *int {
	s := &c.unpack
	if pname >= PACK_SWAP_BYTES && pname <= PACK_ALIGNMENT || pname == PACK_SKIP_IMAGES || pname == PACK_IMAGE_HEIGHT {
		s = &c.pack
	}
	switch pname {
	case UNPACK_SWAP_BYTES, PACK_SWAP_BYTES:
		return &s.swapBytes
	case UNPACK_LSB_FIRST, PACK_LSB_FIRST:
		return &s.lsbFirst
	case UNPACK_ROW_LENGTH, PACK_ROW_LENGTH:
		return &s.rowLength
	case UNPACK_IMAGE_HEIGHT, PACK_IMAGE_HEIGHT:
		return &s.imageHeight
	case UNPACK_SKIP_PIXELS, PACK_SKIP_PIXELS:
		return &s.skipPixels
	case UNPACK_SKIP_ROWS, PACK_SKIP_ROWS:
		return &s.skipRows
	case UNPACK_SKIP_IMAGES, PACK_SKIP_IMAGES:
		return &s.skipImages
	case UNPACK_ALIGNMENT, PACK_ALIGNMENT:
		return &s.alignment
	}
	return nil
}

// PixelStorei says how pixels lie in the slices that textures are read from (UNPACK_) and that
// [Context.ReadPixels] writes to (PACK_):
//
//   - ALIGNMENT: each row starts at a multiple of 1, 2, 4 (initially) or 8 bytes.
//   - ROW_LENGTH, IMAGE_HEIGHT: the size of the whole image, if only a part of it is meant.
//   - SKIP_PIXELS, SKIP_ROWS, SKIP_IMAGES: where that part starts.
//   - SWAP_BYTES: if not 0, types of several bytes are big-endian instead of little-endian.
func (c *Context) PixelStorei(pname Enum, param int) {
	switch field := c.storeParameter(pname); {
	case c.inBlock || field == nil:
		c.reject(unknownParameter, "PixelStorei", pname, param)
	case pname == UNPACK_SWAP_BYTES || pname == PACK_SWAP_BYTES || pname == UNPACK_LSB_FIRST || pname == PACK_LSB_FIRST:
		*field = truth(param != 0)
	case (pname == UNPACK_ALIGNMENT || pname == PACK_ALIGNMENT) && param != 1 && param != 2 && param != 4 && param != 8:
		c.reject(badValue("the alignment must be 1, 2, 4 or 8"), "PixelStorei", pname, param)
	case param < 0:
		c.reject(badValue("the value must not be negative"), "PixelStorei", pname, param)
	default:
		*field = param
	}
}

// An extent is the size of an image. Sides that it does not use are 1.
type extent struct{ width, height, depth int }

func (e extent) empty() bool { return min(e.width, e.height, e.depth) == 0 }

// A layout gives the place in a slice of each row of an image, in bytes.
type layout struct{ first, row, image int }

func (l layout) at(y, z int) int { return l.first + y*l.row + z*l.image }

// layOut places an image that is not empty in a slice of the given length (OpenGL 1.5, section
// 3.6.4). It works in float64, where no argument can overflow and any size that fits is exact.
func (s *pixelStore) layOut(size extent, solid bool, pixelSize, length int) (layout, fault) {
	times := func(count int, bytes float64) float64 { return float64(float64(count) * bytes) }
	rowLength, imageHeight := size.width, size.height
	if s.rowLength > 0 {
		rowLength = s.rowLength
	}
	if s.imageHeight > 0 {
		imageHeight = s.imageHeight
	}
	pixel := float64(pixelSize)
	row := times(s.alignment, math.Ceil(times(rowLength, pixel)/float64(s.alignment)))
	image := times(imageHeight, row)
	first := times(s.skipPixels, pixel) + times(s.skipRows, row)
	if solid {
		first += times(s.skipImages, image)
	}
	need := first + times(size.depth-1, image) + times(size.height-1, row) + times(size.width, pixel)
	if need > float64(length) {
		return layout{}, badValue(fmt.Sprintf("the pixels take %.0f bytes, with rows aligned to %d, but the slice has %d", need, s.alignment, length))
	}
	return layout{int(first), int(min(row, need)), int(min(image, need))}, noFault
}
