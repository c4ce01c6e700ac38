package pixel

import (
	"math"
	"unsafe"

	"github.com/limn/limn/internal/pipeline/texels"
	"golang.org/x/sys/cpu"
)

// An Image is rows of pixels in memory that someone else owns, from the bottom row of the first
// layer on. A [Store] makes one, and so does [FromPlane].
type Image struct {
	Codec
	Width, Height, Layers int

	data                   []byte
	first                  int // the byte that holds the first pixel
	firstBit               int // the pixels of type Bit that come before it there
	rowStride, layerStride int
}

// A Store says how an image lies in a slice (OpenGL 1.5, section 3.6.4).
type Store struct {
	SwapBytes, LSBFirst              bool
	RowLength, ImageHeight           int // of the whole, if the image is a part; otherwise 0
	SkipPixels, SkipRows, SkipImages int
	Alignment                        int // of each row, in bytes
}

// Place finds an image in data, and returns it with the length that data must have. If data is
// shorter, the image is empty. Place works in float64, where no argument can overflow and any size
// that fits is exact.
func (s *Store) Place(format Format, typ Type, width, height, layers int, data []byte) (im Image, need float64) {
	im.Codec = Codec{format, typ, s.SwapBytes, s.LSBFirst}
	if min(width, height, layers) > 0 {
		times := func(count int, bytes float64) float64 { return float64(float64(count) * bytes) }
		rowLength, imageHeight := width, height
		if s.RowLength > 0 {
			rowLength = s.RowLength
		}
		if s.ImageHeight > 0 {
			imageHeight = s.ImageHeight
		}
		pixel := times(im.bits(), 0.125)
		row := times(s.Alignment, math.Ceil(times(rowLength, pixel)/float64(s.Alignment)))
		layer := times(imageHeight, row)
		first := times(s.SkipPixels, pixel) + times(s.SkipRows, row) + times(s.SkipImages, layer)
		need = math.Ceil(first + times(layers-1, layer) + times(height-1, row) + times(width, pixel))
		if need > float64(len(data)) {
			return im, need
		}
		im.data, im.first = data[:int(need)], int(first)
		im.rowStride, im.layerStride = int(min(row, need)), int(min(layer, need))
		if typ == Bit {
			im.firstBit = s.SkipPixels % 8
		}
	}
	im.Width, im.Height, im.Layers = width, height, layers
	return im, need
}

// FromPlane returns an image of the pipeline's own words.
func FromPlane(kind Kind, p texels.Plane) Image {
	codec := [...]Codec{
		Colors: {Format: RGBA, Type: Uint8}, Depths: {Format: Depth, Type: Packed248},
		Stencils: {Format: Stencil, Type: Packed248}, DepthsAndStencils: {Format: DepthStencil, Type: Packed248},
	}[kind]
	return Image{Codec: codec, Width: p.Width, Height: p.Height, Layers: 1, data: asBytes(p.Words), first: 4 * p.Origin, rowStride: 4 * p.Stride}
}

// Empty reports whether the image has no pixels.
func (im *Image) Empty() bool { return min(im.Width, im.Height, im.Layers) == 0 }

// Size returns the number of bytes that a clone takes.
func (im *Image) Size() float64 {
	return math.Ceil(float64(im.Width)*float64(im.bits())/8) * float64(im.Height) * float64(im.Layers)
}

// Clone returns the same pixels in memory of their own.
func (im *Image) Clone() Image {
	clone := Image{Codec: im.Codec, Width: im.Width, Height: im.Height, Layers: im.Layers, firstBit: im.firstBit}
	if im.Empty() {
		return clone
	}
	clone.rowStride = int((int64(im.firstBit) + int64(im.Width)*int64(im.bits()) + 7) / 8)
	clone.layerStride = clone.rowStride * im.Height
	clone.data = make([]byte, clone.layerStride*im.Layers)
	for z := range im.Layers {
		for y := range im.Height {
			copy(clone.row(y, z)[:clone.rowStride], im.row(y, z))
		}
	}
	return clone
}

// row returns the bytes from the start of a row on.
func (im *Image) row(y, z int) []byte { return im.data[im.first+y*im.rowStride+z*im.layerStride:] }

// run returns the bytes of n pixels that are not of type Bit.
func (im *Image) run(x, y, z, n int) []byte {
	size := im.bits() / 8
	return im.row(y, z)[x*size:][:n*size]
}

// findBit returns the byte that holds a pixel of type Bit, and its place there.
func (im *Image) findBit(x, y, z int) (at *byte, mask byte) {
	bit := uint(x) + uint(im.firstBit)
	if at = &im.row(y, z)[bit/8]; im.LSBFirst {
		return at, 1 << (bit % 8)
	}
	return at, 0x80 >> (bit % 8)
}

// Bit returns a pixel of an image of type Bit.
func (im *Image) Bit(x, y int) bool {
	at, mask := im.findBit(x, y, 0)
	return *at&mask != 0
}

// SetBit changes a pixel of an image of type Bit.
func (im *Image) SetBit(x, y int, on bool) {
	at, mask := im.findBit(x, y, 0)
	if *at &^= mask; on {
		*at |= mask
	}
}

func asBytes(words []uint32) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(words))), 4*len(words))
}

// direct says whether pixels may be converted a word at a time. That takes a little-endian processor.
const direct = !cpu.IsBigEndian

// view returns the whole elements that lie in some bytes. They need not be aligned, so T must be
// made of integers: some processors fault on a float that is not.
func view[T uint32 | quad](bytes []byte) []T {
	size := int(unsafe.Sizeof(*new(T)))
	if len(bytes) < size {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Pointer(&bytes[0])), len(bytes)/size)
}
