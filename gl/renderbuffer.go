package gl

import (
	"fmt"
	"sync"

	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/raster"
)

// maxRenderbufferSamples is the most samples in all of a renderbuffer. They take a gigabyte.
const maxRenderbufferSamples = 1 << 28

// A renderbuffer is an image that can be drawn into, but not sampled.
type renderbuffer struct {
	name    uint32
	storage imageStorage // guarded by the lock of the shared renderbuffers
}

// An imageStorage is the pixels of a renderbuffer, or of a texture as it is attached. It is replaced
// and never changed, so queued draws can go on with the old.
type imageStorage struct {
	internalFormat         Enum
	width, height, samples int
	color, depth, stencil  *target.Buffer // those that the format has
}

func (s *imageStorage) add(b *target.Buffer) {
	switch b.Format() {
	case target.Depth:
		s.depth = b
	case target.Stencil:
		s.stencil = b
	default:
		s.color = b
	}
}

// renderbuffers holds those that contexts share.
type renderbuffers struct {
	sync.Mutex
	namespace[renderbuffer]

	pixels sync.Mutex // is held while any are drawn into or read
}

func init() {
	declare(0, 0,
		constant(MAX_RENDERBUFFER_SIZE, raster.MaxSize),
		computed(RENDERBUFFER_BINDING, func(c *Context) answer {
			if c.renderbuffer == nil {
				return numbers(0)
			}
			return numbers(c.renderbuffer.name)
		}),
	)
}

// GenRenderbuffers fills renderbuffers with names that are not in use. A renderbuffer holds colours,
// depths or stencil values for a framebuffer object: see [Context.GenFramebuffers].
func (c *Context) GenRenderbuffers(renderbuffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenRenderbuffers", sliceLength(len(renderbuffers)))
		return
	}
	all := &c.shared.renderbuffers
	all.Lock()
	defer all.Unlock()
	for i := range renderbuffers {
		renderbuffers[i] = all.reserve(1)
	}
}

// DeleteRenderbuffers frees the renderbuffers' names, unbinds them, and detaches them from the bound
// framebuffers. Other framebuffers keep them. Names that are not in use are ignored.
func (c *Context) DeleteRenderbuffers(renderbuffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteRenderbuffers", sliceLength(len(renderbuffers)))
		return
	}
	all := &c.shared.renderbuffers
	for _, name := range renderbuffers {
		all.Lock()
		r := all.get(name)
		all.release(name, 1)
		all.Unlock()
		if r == nil {
			continue
		}
		if c.renderbuffer == r {
			c.renderbuffer = nil
		}
		c.detach(func(a *attachment) bool { return a.renderbuffer == r })
	}
}

func (all *renderbuffers) find(name uint32) *renderbuffer {
	all.Lock()
	defer all.Unlock()
	return all.get(name)
}

func (all *renderbuffers) storageOf(r *renderbuffer) imageStorage {
	all.Lock()
	defer all.Unlock()
	return r.storage
}

// IsRenderbuffer reports whether a renderbuffer has this name, which it does once it has been bound.
func (c *Context) IsRenderbuffer(renderbuffer uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsRenderbuffer", renderbuffer)
		return false
	}
	return c.shared.renderbuffers.find(renderbuffer) != nil
}

var (
	unknownRenderbufferTarget = badEnum("the target must be RENDERBUFFER")
	noRenderbuffer            = badOperation("no renderbuffer is bound")
)

// BindRenderbuffer chooses the renderbuffer that [Context.RenderbufferStorage] works on, and makes an
// empty one if the name is new. The target is RENDERBUFFER, and the name 0 is none.
func (c *Context) BindRenderbuffer(target Enum, name uint32) {
	if c.inBlock || target != RENDERBUFFER {
		c.reject(unknownRenderbufferTarget, "BindRenderbuffer", target, name)
		return
	}
	all := &c.shared.renderbuffers
	all.Lock()
	if c.renderbuffer = all.get(name); c.renderbuffer == nil && name != 0 {
		c.renderbuffer = &renderbuffer{name: name, storage: imageStorage{internalFormat: RGBA}}
		all.put(name, c.renderbuffer)
	}
	all.Unlock()
	c.retarget() // another context may have given it new storage
}

// RenderbufferStorage gives the bound renderbuffer a size and a format, such as RGBA8, DEPTH_COMPONENT24,
// STENCIL_INDEX8 or DEPTH24_STENCIL8. Whatever is asked for, a channel has 8 bits, a depth 24 and a
// stencil value 8. It starts transparent black, at depth 1 and with stencil 0.
func (c *Context) RenderbufferStorage(target, internalFormat Enum, width, height int) {
	if f := c.setRenderbufferStorage(target, 0, internalFormat, width, height); f.failed() {
		c.reject(f, "RenderbufferStorage", target, internalFormat, width, height)
	}
}

// RenderbufferStorageMultisample is [Context.RenderbufferStorage] with four samples in each pixel, if
// samples is from 1 to 4. To read such a renderbuffer, resolve it with [Context.BlitFramebuffer].
func (c *Context) RenderbufferStorageMultisample(target Enum, samples int, internalFormat Enum, width, height int) {
	if f := c.setRenderbufferStorage(target, samples, internalFormat, width, height); f.failed() {
		c.reject(f, "RenderbufferStorageMultisample", target, samples, internalFormat, width, height)
	}
}

func (c *Context) setRenderbufferStorage(binding Enum, samples int, internalFormat Enum, width, height int) fault {
	formats, count := renderableFormats(internalFormat), 1
	if samples > 0 {
		count = target.MaxSamples
	}
	switch {
	case c.inBlock || binding != RENDERBUFFER:
		return unknownRenderbufferTarget
	case c.renderbuffer == nil:
		return noRenderbuffer
	case formats == nil:
		return badEnum("the format must be one that can be drawn into, such as RGBA8 or DEPTH24_STENCIL8")
	case min(width, height) < 0 || max(width, height) > raster.MaxSize:
		return badValue(fmt.Sprintf("each side must be from 0 to %d", raster.MaxSize))
	case samples < 0 || samples > target.MaxSamples:
		return badValue(fmt.Sprintf("the number of samples must be from 0 to %d", target.MaxSamples))
	case width*height*count > maxRenderbufferSamples:
		return fault{OUT_OF_MEMORY, fmt.Sprintf("a renderbuffer holds at most %d samples", maxRenderbufferSamples)}
	}
	s := imageStorage{internalFormat: internalFormat, width: width, height: height, samples: count}
	for _, format := range formats {
		s.add(target.NewBuffer(format, width, height, count))
	}
	all := &c.shared.renderbuffers
	all.Lock()
	c.renderbuffer.storage = s
	all.Unlock()
	c.retarget()
	return noFault
}

// renderableFormats returns the buffers that an internal format has, or nil if it cannot be drawn into.
func renderableFormats(f Enum) []target.Format {
	within := func(first, last Enum) bool { return f >= first && f <= last }
	switch {
	case f == ALPHA || within(ALPHA4, ALPHA16):
		return []target.Format{target.Alpha}
	case f == LUMINANCE || within(LUMINANCE4, LUMINANCE16):
		return []target.Format{target.Luminance}
	case f == LUMINANCE_ALPHA || within(LUMINANCE4_ALPHA4, LUMINANCE16_ALPHA16):
		return []target.Format{target.LuminanceAlpha}
	case within(INTENSITY, INTENSITY16):
		return []target.Format{target.Intensity}
	case f == RGB || f == R3_G3_B2 || f == SRGB8 || within(RGB4, RGB16):
		return []target.Format{target.RGB}
	case f == RGBA || f == SRGB8_ALPHA8 || within(RGBA2, RGBA16):
		return []target.Format{target.RGBA}
	case f == DEPTH_COMPONENT || within(DEPTH_COMPONENT16, DEPTH_COMPONENT32):
		return []target.Format{target.Depth}
	case f == STENCIL_INDEX || within(STENCIL_INDEX1, STENCIL_INDEX16):
		return []target.Format{target.Stencil}
	case f == DEPTH_STENCIL || f == DEPTH24_STENCIL8:
		return []target.Format{target.Depth, target.Stencil}
	}
	return nil
}

// bits returns the sizes of red, green, blue, alpha, depth and stencil.
func (s *imageStorage) bits() [6]int {
	sizes := bitsOf(s.color)
	sizes[4], sizes[5] = bitsOf(s.depth)[4], bitsOf(s.stencil)[5]
	return sizes
}

// GetRenderbufferParameteriv reads RENDERBUFFER_WIDTH, RENDERBUFFER_HEIGHT, RENDERBUFFER_SAMPLES,
// RENDERBUFFER_INTERNAL_FORMAT, or a size such as RENDERBUFFER_RED_SIZE, of the bound renderbuffer.
func (c *Context) GetRenderbufferParameteriv(target, pname Enum, params []int) {
	a := c.renderbufferParameter(target, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetRenderbufferParameteriv", target, pname, sliceLength(len(params)))
	}
}

func (c *Context) renderbufferParameter(target, pname Enum) answer {
	if target != RENDERBUFFER {
		return answer{fault: unknownRenderbufferTarget}
	}
	if c.renderbuffer == nil {
		return answer{fault: noRenderbuffer}
	}
	switch s := c.shared.renderbuffers.storageOf(c.renderbuffer); {
	case pname == RENDERBUFFER_WIDTH:
		return numbers(s.width)
	case pname == RENDERBUFFER_HEIGHT:
		return numbers(s.height)
	case pname == RENDERBUFFER_SAMPLES:
		return numbers(reportedSamples(s.samples))
	case pname == RENDERBUFFER_INTERNAL_FORMAT:
		return numbers(s.internalFormat)
	case pname >= RENDERBUFFER_RED_SIZE && pname <= RENDERBUFFER_STENCIL_SIZE:
		return numbers(s.bits()[pname-RENDERBUFFER_RED_SIZE])
	}
	return answer{}
}
