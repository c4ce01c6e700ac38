// Package gl is OpenGL's fixed-function state machine, drawing into a Go image. It is the start of
// the pipeline: it validates calls, holds state and queues draws, which are transformed, lit,
// rasterized and shaded on all cores when the picture is asked for.
//
// A method of [Context] has the name of the OpenGL 1.5 call without "gl", and a constant that of
// the constant without "GL_". A slice stands for a C pointer, and a stride counts its elements, which
// for a []byte are bytes. A method whose name ends in Offset reads a buffer object instead.
// Matrices are column-major arrays, so mathgl's pass as they are, while golang.org/x/image's
// f32.Mat4 is row-major and must be transposed.
//
// No call panics. One that is rejected changes nothing, and [Context.Err] says why.
package gl

import (
	"cmp"
	"fmt"
	"image"
	"runtime"

	"github.com/limn/limn/internal/pipeline/accum"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/raster"
)

// A Context holds OpenGL's state and a framebuffer of colour, depth and stencil. Make one with
// [NewContext]: neither nil nor the zero value may be used, here or in packages glu and glut. It is
// used by one goroutine at a time, shares nothing unless it is made [WithShared], and needs no closing.
type Context struct {
	recording bool // calls go into the list that NewList opened
	inBlock   bool // between Begin and End
	dirty     dirty
	queue     *geometry.Queue

	state
	shared *sharedObjects

	textures     ownTextures
	nesting      listNesting
	recorder     recorder
	scratch      scratch
	arrayScratch arrayScratch
	shadows      shadows
	shadowPass   *shadowPass // nil while draws go to the picture

	rasterizer   *raster.Framebuffer // does the drawing, whatever the target
	picture      *target.Picture
	accumulation *accum.Buffer // nil if the picture has none
	surfaces     surfaces
	bounds       image.Rectangle // of the surface that is drawn into

	ownFramebuffer framebuffer
	framebuffers   namespace[framebuffer]
	queries        namespace[queryObject]
	blitter        target.Blitter

	errorCode Enum
	err       error
}

// An Option changes the context that [NewContext] makes.
type Option func(*config)

type config struct {
	picture      target.Config
	workers      int
	accumulation *accum.Buffer
	shared       *sharedObjects
}

// WithWorkers sets the number of goroutines that may work on a frame, which is GOMAXPROCS
// otherwise. The picture does not depend on it. NewContext refuses a number under 1.
func WithWorkers(n int) Option { return func(c *config) { c.workers = n } }

// NewContext returns a context in OpenGL's initial state. Each side is from 1 to 16384 pixels.
func NewContext(width, height int, options ...Option) (*Context, error) {
	settings := config{picture: target.Config{Depth: true, Stencil: true, Samples: 1}, workers: runtime.GOMAXPROCS(0)}
	for _, option := range options {
		if option != nil {
			option(&settings)
		}
	}
	if settings.workers < 1 {
		return nil, fmt.Errorf("gl: WithWorkers(%d): there must be at least one worker", settings.workers)
	}
	if n := settings.picture.Samples; n != 1 && n != target.MaxSamples {
		return nil, fmt.Errorf("gl: WithSamples(%d): the number must be from 0 to %d", n, target.MaxSamples)
	}
	if err := checkPictureSize(width, height); err != nil {
		return nil, fmt.Errorf("gl: NewContext: %w", err)
	}
	rasterizer, _ := raster.NewFramebuffer(1, 1, true, settings.workers) // its own pixel is never drawn on
	c := &Context{
		dirty:          dirtyAll,
		queue:          geometry.NewQueue(rasterizer, &target.Target{}),
		state:          initialState(box{width: width, height: height}),
		shared:         cmp.Or(settings.shared, new(sharedObjects)),
		rasterizer:     rasterizer,
		ownFramebuffer: framebuffer{drawBuffer: FRONT, readBuffer: FRONT},
		accumulation:   settings.accumulation,
	}
	c.bound = framebufferBindings{&c.ownFramebuffer, &c.ownFramebuffer}
	c.setPicture(width, height, settings.picture)
	c.queue.Current = initialVertex()
	c.makeDefaultTextures()
	return c, nil
}

// Finish returns once all that has been drawn is in the framebuffer. [Context.Image] and
// [Context.ReadPixels] finish by themselves, so it is needed only for timing.
func (c *Context) Finish() {
	if c.inBlock {
		c.reject(insideBlock, "Finish")
		return
	}
	c.flushQueue()
}

// Flush finishes drawing into a texture, so that other contexts can see it. Otherwise it does nothing:
// no display is waiting, and queued draws are cheapest when done together.
func (c *Context) Flush() {
	if c.inBlock {
		c.reject(insideBlock, "Flush")
	} else if len(c.textures.drawn) > 0 {
		c.flushQueue()
	}
}
