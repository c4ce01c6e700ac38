package gl

import (
	"math"

	"github.com/limn/limn/internal/pipeline/pixel"
)

// A pixelStore says where the pixels of a call lie, on their way in or on their way out.
type pixelStore struct {
	pixel.Store
	offset int // in the bound pixel buffer
}

var initialPixelStore = pixelStore{Store: pixel.Store{Alignment: 4}}

// A storeParameter has a name for each direction, and is a number or a flag.
type storeParameter struct {
	unpack, pack Enum
	number       func(*pixelStore) *int
	flag         func(*pixelStore) *bool
}

var storeParameters = [...]storeParameter{
	{UNPACK_ALIGNMENT, PACK_ALIGNMENT, func(s *pixelStore) *int { return &s.Alignment }, nil},
	{UNPACK_BUFFER_OFFSET, PACK_BUFFER_OFFSET, func(s *pixelStore) *int { return &s.offset }, nil},
	{UNPACK_ROW_LENGTH, PACK_ROW_LENGTH, func(s *pixelStore) *int { return &s.RowLength }, nil},
	{UNPACK_IMAGE_HEIGHT, PACK_IMAGE_HEIGHT, func(s *pixelStore) *int { return &s.ImageHeight }, nil},
	{UNPACK_SKIP_PIXELS, PACK_SKIP_PIXELS, func(s *pixelStore) *int { return &s.SkipPixels }, nil},
	{UNPACK_SKIP_ROWS, PACK_SKIP_ROWS, func(s *pixelStore) *int { return &s.SkipRows }, nil},
	{UNPACK_SKIP_IMAGES, PACK_SKIP_IMAGES, func(s *pixelStore) *int { return &s.SkipImages }, nil},
	{UNPACK_SWAP_BYTES, PACK_SWAP_BYTES, nil, func(s *pixelStore) *bool { return &s.SwapBytes }},
	{UNPACK_LSB_FIRST, PACK_LSB_FIRST, nil, func(s *pixelStore) *bool { return &s.LSBFirst }},
}

func init() {
	for _, p := range storeParameters {
		declare(0, 0,
			computed(p.unpack, func(c *Context) answer { return p.read(&c.unpack) }),
			computed(p.pack, func(c *Context) answer { return p.read(&c.pack) }),
		)
	}
}

func (p *storeParameter) read(s *pixelStore) answer {
	if p.flag != nil {
		return truths(*p.flag(s))
	}
	return numbers(*p.number(s))
}

// PixelStorei says how pixels lie in the slices that calls such as [Context.TexImage2D] read
// (UNPACK_), and that calls such as [Context.ReadPixels] write (PACK_):
//
//   - ALIGNMENT: each row starts at a multiple of 1, 2, 4 (initially) or 8 bytes.
//   - ROW_LENGTH, IMAGE_HEIGHT: the size of the whole image, if only a part of it is meant.
//   - SKIP_PIXELS, SKIP_ROWS, SKIP_IMAGES: where that part starts.
//   - SWAP_BYTES: if not 0, types of several bytes are big-endian instead of little-endian.
//   - LSB_FIRST: if not 0, a bitmap's bytes are read from their lowest bit up.
//   - BUFFER_OFFSET: while a buffer is bound to PIXEL_UNPACK_BUFFER or PIXEL_PACK_BUFFER, such calls
//     take a nil slice, and use the buffer from this byte on. C passes it in place of the pointer.
func (c *Context) PixelStorei(pname Enum, param int) {
	if f := c.setPixelStore(pname, param, param != 0); f.failed() {
		c.reject(f, "PixelStorei", pname, param)
	}
}

// PixelStoref is [Context.PixelStorei] with a number that is rounded, unless it is for a flag.
func (c *Context) PixelStoref(pname Enum, param float32) {
	if f := c.setPixelStore(pname, nearestInteger(float64(param)), param != 0); f.failed() {
		c.reject(f, "PixelStoref", pname, param)
	}
}

// nearestInteger rounds x to an integer of 32 bits, and NaN to the lowest.
func nearestInteger(x float64) int {
	if x > math.MinInt32 {
		return int(math.Round(min(x, math.MaxInt32)))
	}
	return math.MinInt32
}

func (c *Context) setPixelStore(pname Enum, number int, flag bool) fault {
	for i := range storeParameters {
		p, s := &storeParameters[i], &c.unpack
		if pname == p.pack {
			s = &c.pack
		} else if pname != p.unpack {
			continue
		}
		switch {
		case c.inBlock:
			return insideBlock
		case p.flag != nil:
			*p.flag(s) = flag
		case p.pack == PACK_ALIGNMENT && number != 1 && number != 2 && number != 4 && number != 8:
			return badValue("the alignment must be 1, 2, 4 or 8")
		case number < 0:
			return badValue("the value must not be negative")
		default:
			*p.number(s) = number
		}
		return noFault
	}
	return unknownParameter
}
