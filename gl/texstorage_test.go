package gl_test

import (
	"math/bits"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/limn/limn/gl"
)

func bytesAllocatedBy(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestChangesBetweenQueuedDrawsCopyNoTexture(t *testing.T) {
	const size = 512
	whole := make([]byte, 4*size*size)
	for name, change := range map[string]func(c canvas, i int){
		"filter": func(c canvas, i int) {
			c.parameters(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST+gl.Enum(i%4))
		},
		"wrap": func(c canvas, i int) {
			c.parameters(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, []gl.Enum{gl.CLAMP, gl.REPEAT, gl.MIRRORED_REPEAT}[i%3])
		},
		"base level": func(c canvas, i int) { c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, i%2) },
		"bias":       func(c canvas, i int) { c.TexEnvf(gl.TEXTURE_FILTER_CONTROL, gl.TEXTURE_LOD_BIAS, float32(i)) },
		"texels": func(c canvas, i int) {
			c.TexSubImage2D(gl.TEXTURE_2D, 0, i, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, red[:])
		},
	} {
		c := newTextured(t, gl.TEXTURE_2D)
		c.parameters(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, gl.TRUE)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, gl.RGBA, gl.UNSIGNED_BYTE, whole)
		c.cover()
		c.Finish()
		took := bytesAllocatedBy(func() {
			for i := range 10 {
				c.cover()
				change(c, i)
			}
			c.Finish()
		})
		if took > uint64(len(whole))/2 {
			t.Errorf("%s: ten changes took %d bytes, and the image has %d", name, took, len(whole))
		}
	}
}

func TestTexturesPastTheLimitAreOutOfMemory(t *testing.T) {
	c := newContext(t)
	const size = 8192
	fitting := uint32(map[int]int{32: 4, 64: 32}[bits.UintSize])
	define := func(name uint32) {
		c.BindTexture(gl.TEXTURE_2D, name)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, gl.RGBA, gl.UNSIGNED_BYTE, nil)
	}
	for name := range fitting {
		define(name + 1)
	}
	c.wantError(gl.NO_ERROR)
	define(99)
	c.wantError(gl.OUT_OF_MEMORY)
	c.DeleteTextures([]uint32{1})
	define(99)
}

// sharingTexture returns a canvas that draws with another's texture 1.
func (c canvas) sharingTexture() canvas {
	ctx, err := gl.NewContext(side, side, gl.WithAlpha(), gl.WithShared(c.Context))
	if err != nil {
		c.t.Fatal(err)
	}
	ctx.Ortho(0, side, 0, side, 0, 1)
	ctx.BindTexture(gl.TEXTURE_2D, 1)
	ctx.Enable(gl.TEXTURE_2D)
	return canvas{ctx, c.t}
}

func TestQueuedDrawDoesNotSeeAnotherContextsChange(t *testing.T) {
	a := newCanvas(t)
	a.plainUnit(0, gl.RGBA, red)
	b := a.sharingTexture()
	a.shape(gl.POINTS, 0.5, 0.5)
	b.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, green[:])
	a.shape(gl.POINTS, 1.5, 0.5)
	b.texels(0, 1, blue)
	b.DeleteTextures([]uint32{1})
	a.shape(gl.POINTS, 2.5, 0.5) // it is still bound here
	for x, want := range []rgba{red, green, blue} {
		a.wantPixel(x, 0, want)
	}
}

func TestContextsOnTheirOwnGoroutinesEachDrawWholeImages(t *testing.T) {
	first := newCanvas(t)
	first.BindTexture(gl.TEXTURE_2D, 1)
	first.parameters(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, gl.TRUE)
	first.texels(0, 32, red)
	colors := []rgba{red, green, blue}
	var group sync.WaitGroup
	for _, color := range colors {
		c, pixels := first.sharingTexture(), slices.Repeat(color[:], 32*32)
		group.Go(func() {
			for i := range 100 {
				c.cover()
				if i%3 == 0 {
					c.texels(0, 32, color)
				} else {
					c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 32, 32, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
				}
				c.parameters(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, []gl.Enum{gl.LINEAR, gl.LINEAR_MIPMAP_LINEAR}[i%2])
				if got := c.at(0, 0); got != c.at(side-1, side-1) || !slices.Contains(colors, got) {
					t.Errorf("the corners are %v and %v, want one context's colour", got, c.at(side-1, side-1))
					return
				}
			}
		})
	}
	group.Wait()
}
