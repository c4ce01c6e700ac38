package gl_test

import (
	"encoding/binary"
	"sync"
	"testing"

	"github.com/limn/limn/gl"
)

// attachRenderbuffer makes a renderbuffer, and attaches it to the bound framebuffer.
func (c canvas) attachRenderbuffer(point, format gl.Enum, samples, width, height int) uint32 {
	var name [1]uint32
	c.GenRenderbuffers(name[:])
	c.BindRenderbuffer(gl.RENDERBUFFER, name[0])
	c.RenderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height)
	c.FramebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, name[0])
	return name[0]
}

// attachTexture makes a texture of the canvas's size, and attaches it to the bound framebuffer.
func (c canvas) attachTexture(point gl.Enum, name uint32, format gl.Enum) {
	pixels := gl.Enum(gl.RGBA)
	if point != gl.COLOR_ATTACHMENT0 {
		pixels = gl.DEPTH_COMPONENT
	}
	c.BindTexture(gl.TEXTURE_2D, name)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	c.TexImage2D(gl.TEXTURE_2D, 0, format, side, side, pixels, gl.UNSIGNED_BYTE, nil)
	c.FramebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, name, 0)
}

func (c canvas) clearAs(v rgba) {
	c.ClearColor(float32(v[0])/255, float32(v[1])/255, float32(v[2])/255, float32(v[3])/255)
	c.Clear(gl.COLOR_BUFFER_BIT)
}

func (c canvas) wantReading(x, y int, want rgba) {
	c.t.Helper()
	if got := c.read(x, y); got != want {
		c.t.Errorf("pixel (%d, %d) reads %v, want %v", x, y, got, want)
	}
}

func (c canvas) wantDepthAndStencil(x, y int, depth float64, stencil uint32) {
	c.t.Helper()
	var pixel [4]byte
	c.ReadPixels(x, y, 1, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, pixel[:])
	word := binary.LittleEndian.Uint32(pixel[:])
	if off := float64(word>>8) - depth*(1<<24-1); off < -2 || off > 2 || word&255 != stencil {
		c.t.Errorf("pixel (%d, %d) has depth and stencil %#x, want %v and %d", x, y, word, depth, stencil)
	}
}

func (c canvas) wantStatus(want gl.Enum) {
	c.t.Helper()
	if got := c.CheckFramebufferStatus(gl.FRAMEBUFFER); got != want {
		c.t.Errorf("the status is %v, want %v", got, want)
	}
}

func TestATextureThatIsDrawnIntoIsSampledTheRightWayUp(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
	for _, background := range []rgba{blue, blue, green} {
		c.BindFramebuffer(gl.FRAMEBUFFER, 1)
		c.Disable(gl.TEXTURE_2D)
		c.clearAs(background)
		c.color(red)
		c.shape(gl.POINTS, 2.5, 3.5)

		c.BindFramebuffer(gl.FRAMEBUFFER, 0)
		c.Enable(gl.TEXTURE_2D)
		c.color(white)
		c.cover()
		c.wantPixel(2, 3, red)
		c.wantPixel(3, 2, background)
	}
}

func TestAClearUndoesAChangeToTheTexels(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
	c.clearAs(blue)
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, red[:])
	c.wantReading(1, 1, red)
	c.wantReading(0, 0, blue)
	c.clearAs(blue)
	c.wantReading(1, 1, blue)
}

func TestADrawThatSamplesItsTargetSeesTheDrawsBeforeIt(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
	c.clearAs(rgba{10, 20, 30, 255})
	c.Enable(gl.TEXTURE_2D)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE, gl.ONE)
	c.cover()
	c.cover()
	c.wantReading(5, 5, rgba{40, 80, 120, 255})
}

func TestEachFaceLevelAndLayerIsItsOwnImage(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.BindTexture(gl.TEXTURE_CUBE_MAP, 1)
	c.BindTexture(gl.TEXTURE_3D, 2)
	var attachers []func()
	for level := range 2 {
		size := 8 >> level
		c.TexImage3D(gl.TEXTURE_3D, level, gl.RGBA, size, size, size, gl.RGBA, gl.UNSIGNED_BYTE, nil)
		for i := range 4 {
			face := gl.TEXTURE_CUBE_MAP_NEGATIVE_Z - gl.Enum(i)
			c.TexImage2D(face, level, gl.RGBA, size, size, gl.RGBA, gl.UNSIGNED_BYTE, nil)
			attachers = append(attachers,
				func() { c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, face, 1, level) },
				func() { c.FramebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, 2, level, i) })
		}
	}
	for i, attach := range attachers {
		attach()
		c.color(rgba{uint8(i), 1, 2, 3})
		c.cover()
	}
	for i, attach := range attachers {
		attach()
		c.wantReading(3, 3, rgba{uint8(i), 1, 2, 3})
	}
}

// A missing channel reads as table 4.7 of ARB_framebuffer_object says, and DST_ALPHA sees the same alpha,
// but for an intensity, which is its own.
func TestAColorBufferKeepsOnlyItsFormatsChannels(t *testing.T) {
	for format, want := range map[gl.Enum][2]rgba{
		gl.RGBA8:             {{51, 60, 70, 102}, {102, 102, 102, 102}},
		gl.RGB8:              {{51, 60, 70, 255}, {255, 255, 255, 255}},
		gl.ALPHA8:            {{0, 0, 0, 102}, {0, 0, 0, 102}},
		gl.LUMINANCE8:        {{51, 0, 0, 255}, {255, 0, 0, 255}},
		gl.LUMINANCE8_ALPHA8: {{51, 0, 0, 102}, {102, 0, 0, 102}},
		gl.INTENSITY8:        {{51, 0, 0, 255}, {51, 0, 0, 255}},
	} {
		for _, texture := range []bool{false, true} {
			c := newCanvas(t)
			if c.BindFramebuffer(gl.FRAMEBUFFER, 1); texture {
				c.attachTexture(gl.COLOR_ATTACHMENT0, 1, format)
			} else {
				c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, format, 0, side, side)
			}
			c.color(rgba{51, 60, 70, 102})
			c.cover()
			c.shape(gl.POINTS, 0.5, 0.5)
			c.Enable(gl.BLEND)
			c.BlendFunc(gl.DST_ALPHA, gl.ZERO)
			c.color(white)
			c.shape(gl.POINTS, 1.5, 1.5)
			if got := [2]rgba{c.read(0, 0), c.read(1, 1)}; got != want {
				t.Errorf("%v (a texture: %v) reads %v, want %v", format, texture, got, want)
			}
		}
	}
}

func TestDepthAndStencilAreKeptTogetherOrApart(t *testing.T) {
	for name, attach := range map[string]func(c canvas){
		"a texture":      func(c canvas) { c.attachTexture(gl.DEPTH_STENCIL_ATTACHMENT, 1, gl.DEPTH24_STENCIL8) },
		"a renderbuffer": func(c canvas) { c.attachRenderbuffer(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 0, side, side) },
		"one of each": func(c canvas) {
			c.attachTexture(gl.DEPTH_ATTACHMENT, 1, gl.DEPTH_COMPONENT24)
			c.attachRenderbuffer(gl.STENCIL_ATTACHMENT, gl.STENCIL_INDEX8, 0, 200, 100)
		},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCanvas(t)
			c.BindFramebuffer(gl.FRAMEBUFFER, 1)
			c.DrawBuffer(gl.NONE)
			c.ReadBuffer(gl.NONE)
			attach(c)
			c.ClearDepth(0.75)
			c.ClearStencil(6)
			c.Clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
			c.Enable(gl.DEPTH_TEST)
			c.shape(gl.POINTS, 1.5, 1.5)
			c.Finish()
			c.Enable(gl.STENCIL_TEST)
			c.StencilOp(gl.KEEP, gl.DECR, gl.INCR)
			c.shape(gl.POINTS, 1.5, 1.5, 2.5, 2.5)
			c.wantDepthAndStencil(0, 0, 0.75, 6)
			c.wantDepthAndStencil(1, 1, 0.5, 5)
			c.wantDepthAndStencil(2, 2, 0.5, 7)
		})
	}
}

func TestDrawingStaysWithinTheSmallestAttachment(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 0, side, side)
	c.clearAs(blue)
	depth := c.attachRenderbuffer(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT, 0, 4, 30)
	c.clearAs(red)
	c.DeleteRenderbuffers([]uint32{depth})
	c.wantReading(3, 15, red)
	c.wantReading(4, 0, blue)
}

func TestAnIncompleteFramebufferSaysWhyAndIsNotUsed(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.wantStatus(gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)
	for _, use := range []func(){
		func() { c.Clear(gl.COLOR_BUFFER_BIT) },
		func() { c.Begin(gl.POINTS) },
		func() { c.Rectf(0, 0, 1, 1) },
		func() { c.read(0, 0) },
		func() { c.BlitFramebuffer(0, 0, 1, 1, 1, 1, 2, 2, gl.COLOR_BUFFER_BIT, gl.NEAREST) },
	} {
		use()
		c.wantError(gl.INVALID_FRAMEBUFFER_OPERATION)
	}
	c.attachRenderbuffer(gl.DEPTH_ATTACHMENT, gl.RGBA8, 0, 4, 4)
	c.wantStatus(gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT)
	c.RenderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT, 4, 4)
	c.wantStatus(gl.FRAMEBUFFER_COMPLETE)
	c.read(0, 0)
	c.wantError(gl.INVALID_OPERATION)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT3, gl.RGBA8, 2, 4, 4)
	c.wantStatus(gl.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE)

	c.BindFramebuffer(gl.FRAMEBUFFER, 2)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
	c.clearAs(red)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, nil)
	c.clearAs(red)
	c.wantError(gl.INVALID_FRAMEBUFFER_OPERATION)
	c.DeleteTextures([]uint32{1})
	c.wantStatus(gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)
	c.DeleteFramebuffers([]uint32{2})
	c.wantState(gl.FRAMEBUFFER_BINDING, 0)
	c.wantCoverage(0, 0)
}

func TestAttachmentsDescribeThemselves(t *testing.T) {
	c := newCanvas(t)
	want := func(point, pname gl.Enum, want int) {
		t.Helper()
		got := []int{-1}
		if c.GetFramebufferAttachmentParameteriv(gl.FRAMEBUFFER, point, pname, got); got[0] != want {
			t.Errorf("%v of %v is %d, want %d", pname, point, got[0], want)
		}
	}
	want(gl.FRONT_LEFT, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, gl.FRAMEBUFFER_DEFAULT)
	want(gl.DEPTH, gl.FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, 24)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	want(gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, gl.NONE)
	name := c.attachRenderbuffer(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, 0, 3, 5)
	want(gl.DEPTH_STENCIL_ATTACHMENT, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, int(name))
	want(gl.STENCIL_ATTACHMENT, gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, gl.INDEX)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 7, gl.RGB8)
	want(gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, 7)
	want(gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, 8)
	want(gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, 0)
	c.wantState(gl.ALPHA_BITS, 0)
	c.wantState(gl.STENCIL_BITS, 8)
	height := []int{0}
	if c.GetRenderbufferParameteriv(gl.RENDERBUFFER, gl.RENDERBUFFER_HEIGHT, height); height[0] != 5 {
		t.Errorf("the height is %d, want 5", height[0])
	}
}

func TestBadFramebufferCallsAreRejected(t *testing.T) {
	c := newCanvas(t)
	c.BindTexture(gl.TEXTURE_2D, 1)
	c.BindRenderbuffer(gl.RENDERBUFFER, 1)
	c.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, 1)
	c.wantError(gl.INVALID_OPERATION)
	c.DrawBuffer(gl.BACK)
	c.wantError(gl.INVALID_OPERATION)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	for want, calls := range map[gl.Enum][]func(){
		gl.INVALID_ENUM: {
			func() { c.BindFramebuffer(gl.RENDERBUFFER, 1) },
			func() { c.RenderbufferStorage(gl.RENDERBUFFER, 4, 1, 1) },
			func() { c.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.FRONT, gl.RENDERBUFFER, 1) },
			func() { c.ReadBuffer(gl.DEPTH_ATTACHMENT) },
		},
		gl.INVALID_VALUE: {
			func() { c.RenderbufferStorage(gl.RENDERBUFFER, gl.RGBA, 16385, 1) },
			func() { c.RenderbufferStorageMultisample(gl.RENDERBUFFER, 5, gl.RGBA, 1, 1) },
			func() { c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, 1, 15) },
		},
		gl.INVALID_OPERATION: {
			func() { c.DrawBuffer(gl.FRONT) },
			func() { c.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, 2) },
			func() { c.FramebufferTexture1D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, 1, 0) },
			func() {
				c.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_CUBE_MAP_POSITIVE_X, 1, 0)
			},
		},
		gl.OUT_OF_MEMORY: {func() { c.RenderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA, 16384, 16384) }},
	} {
		for _, call := range calls {
			call()
			c.wantError(want)
		}
	}
}

func TestDrawBufferChoosesAnAttachmentAndIsSaved(t *testing.T) {
	c := newCanvas(t)
	c.PushAttrib(gl.COLOR_BUFFER_BIT)
	c.DrawBuffer(gl.NONE)
	c.cover()
	c.clearAs(red)
	c.wantCoverage(0, 0)
	c.PopAttrib()
	c.wantState(gl.DRAW_BUFFER, gl.FRONT)

	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 0, side, side)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT7, gl.RGBA8, 0, side, side)
	c.clearAs(red)
	c.DrawBuffer(gl.COLOR_ATTACHMENT7)
	c.cover()
	c.wantReading(1, 1, red)
	c.ReadBuffer(gl.COLOR_ATTACHMENT7)
	c.wantReading(1, 1, white)
}

func TestContextsDrawIntoOneRenderbufferAtOnce(t *testing.T) {
	first := newCanvas(t)
	first.BindFramebuffer(gl.FRAMEBUFFER, 1)
	name := first.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 0, side, side)
	var all sync.WaitGroup
	for range 3 {
		c := newCanvasWith(t, gl.WithShared(first.Context))
		all.Go(func() {
			c.BindFramebuffer(gl.FRAMEBUFFER, 1)
			c.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, name)
			c.Enable(gl.BLEND)
			c.BlendFunc(gl.ONE, gl.ONE)
			c.color(rgba{1, 1, 1, 1})
			for range 50 {
				c.cover()
				c.read(0, 0)
			}
		})
	}
	all.Wait()
	first.wantReading(9, 9, rgba{150, 150, 150, 150})
}

func TestShadowsFallInAFramebufferObjectAsInThePicture(t *testing.T) {
	draw := func(offscreen bool) canvas {
		c := newCanvas(t)
		c.Enable(gl.LIGHTING)
		c.Enable(gl.LIGHT0)
		c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{20, 0, 1, 0})
		c.DrawShadowed(func() {
			if offscreen {
				c.BindFramebuffer(gl.FRAMEBUFFER, 1)
				c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
			}
			c.fill(0.75, 0, 1)
			c.shape(gl.QUADS, 10, 2, 14, 2, 14, 14, 10, 14)
		})
		c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
		c.BlitFramebuffer(0, 0, side, side, 0, 0, side, side, gl.COLOR_BUFFER_BIT, gl.NEAREST)
		return c
	}
	if direct := draw(false); !direct.samePicture(draw(true)) || direct.at(7, 8) == direct.at(1, 8) {
		t.Error("the pictures differ, or have no shadow")
	}
}
