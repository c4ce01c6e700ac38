package gl_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/gl"
)

// The reference follows section 4.3.2 of ARB_framebuffer_object in float64. Odd lengths of the source
// and even ones of the destination keep pixels' centres off the boundaries between texels.
func TestBlitStretchesMirrorsAndClips(t *testing.T) {
	r, c := rand.New(rand.NewPCG(1, 2)), newCanvas(t)
	source := make([]byte, 4*side*side)
	for i := range source {
		source[i] = byte(r.IntN(255) + 1)
	}
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachTexture(gl.COLOR_ATTACHMENT0, 1, gl.RGBA8)
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, source)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	texel := func(x, y float64, channel int) float64 {
		return float64(source[4*(min(max(int(y), 0), side-1)*side+min(max(int(x), 0), side-1))+channel])
	}
	for range 300 {
		var from, to [2][2]int
		for axis := range from {
			from[axis][0], to[axis][0] = r.IntN(side+4)-2, r.IntN(side+4)-2
			from[axis][1], to[axis][1] = from[axis][0]+2*r.IntN(20)-19, to[axis][0]+2*r.IntN(20)-20
		}
		filter := gl.NEAREST + gl.Enum(r.IntN(2))
		c.Disable(gl.SCISSOR_TEST)
		c.clearAs(blank)
		c.Enable(gl.SCISSOR_TEST)
		c.Scissor(1, 0, side, side)
		c.BlitFramebuffer(from[0][0], from[1][0], from[0][1], from[1][1], to[0][0], to[1][0], to[0][1], to[1][1], gl.COLOR_BUFFER_BIT, filter)
		place := func(axis, pixel int) (float64, bool) {
			share := (float64(pixel-to[axis][0]) + 0.5) / float64(to[axis][1]-to[axis][0])
			at := float64(from[axis][0]) + share*float64(from[axis][1]-from[axis][0])
			return at, to[axis][0] != to[axis][1] && share > 0 && share < 1 && at > 0 && at < side
		}
		for i := range side * side * 4 {
			x, y, channel, want := i/4%side, i/4/side, i%4, 0.0
			u, across := place(0, x)
			v, up := place(1, y)
			switch u0, v0 := math.Floor(u-0.5), math.Floor(v-0.5); {
			case !across || !up || x == 0:
			case filter == gl.NEAREST:
				want = texel(u, v, channel)
			default:
				a, b := u-0.5-u0, v-0.5-v0
				want = (1-b)*((1-a)*texel(u0, v0, channel)+a*texel(u0+1, v0, channel)) + b*((1-a)*texel(u0, v0+1, channel)+a*texel(u0+1, v0+1, channel))
			}
			if got := c.at(x, y)[channel]; math.Abs(float64(got)-want) > 1.6 {
				t.Fatalf("from %v to %v with %v, (%d, %d) has %d, want %.1f", from, to, filter, x, y, got, want)
			}
		}
	}
}

func TestBlitCopiesJustTheBuffersThatItNames(t *testing.T) {
	c := newCanvas(t)
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 0, side, side)
	c.attachTexture(gl.DEPTH_STENCIL_ATTACHMENT, 1, gl.DEPTH24_STENCIL8)
	c.ClearDepth(0.25)
	c.ClearStencil(9)
	c.Clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.clearAs(red)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 2, gl.DEPTH_BUFFER_BIT, gl.NEAREST)
	c.BlitFramebuffer(0, 0, 2, 2, 1, 1, 3, 3, gl.STENCIL_BUFFER_BIT, gl.NEAREST)
	c.BlitFramebuffer(math.MinInt, math.MinInt, math.MaxInt, 0, math.MinInt, 0, math.MaxInt, math.MaxInt, gl.COLOR_BUFFER_BIT, gl.LINEAR)
	c.BlitFramebuffer(0, 0, 2, 2, 1, 1, 3, 3, gl.DEPTH_BUFFER_BIT, gl.LINEAR)
	c.wantError(gl.INVALID_OPERATION)
	c.BindFramebuffer(gl.FRAMEBUFFER, 0)
	c.wantDepthAndStencil(0, 0, 0.25, 0)
	c.wantDepthAndStencil(1, 1, 0.25, 9)
	c.wantDepthAndStencil(2, 2, 1, 9)
	c.wantCoverage(0, 0)
}

func TestALargeBlitResolvesEveryTile(t *testing.T) {
	const width, height = 400, 300
	c := newCanvasWith(t, gl.WithAlpha(), gl.WithWorkers(3))
	direct := newCanvasWith(t, gl.WithAlpha(), gl.WithSamples(4))
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 4, width, height)
	for _, each := range []canvas{c, direct} {
		if err := each.Resize(width, height); err != nil {
			t.Fatal(err)
		}
		each.Viewport(0, 0, width, height)
		each.clearAs(blue)
		each.shape(gl.TRIANGLES, 0, 0, 15, 3, 2, 16)
	}
	c.read(0, 0)
	c.wantError(gl.INVALID_OPERATION)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, width, height, 0, 0, width, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.wantError(gl.INVALID_OPERATION)
	if c.BlitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST); !c.samePicture(direct) {
		t.Error("the resolved picture differs from that of a multisampled context")
	}
}

func TestABlitBetweenMultisampledBuffersKeepsEachSample(t *testing.T) {
	c := newCanvasWith(t, gl.WithAlpha(), gl.WithSamples(4))
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.attachRenderbuffer(gl.COLOR_ATTACHMENT0, gl.RGBA8, 4, side, side)
	c.rectangle(0, 0, 1.5, side)
	c.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
	c.BlitFramebuffer(0, 0, side, side, 0, 0, side, side, gl.COLOR_BUFFER_BIT, gl.NEAREST)
	c.wantPixel(1, 1, rgba{128, 128, 128, 128})
	c.rectangle(1.5, 0, 3, side)
	c.wantPixel(1, 1, white)
}
