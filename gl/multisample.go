package gl

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
)

// sampleCoverage is what SampleCoverage sets.
type sampleCoverage struct {
	value  float32
	invert bool
}

func init() {
	declare(MULTISAMPLE_BIT, dirtyState,
		capability(MULTISAMPLE, true),
		capability(SAMPLE_ALPHA_TO_COVERAGE, false),
		capability(SAMPLE_ALPHA_TO_ONE, false),
		capability(SAMPLE_COVERAGE, false),
		storedNumber(SAMPLE_COVERAGE_VALUE, 1, func(a *attributes) *float32 { return &a.color.coverage.value }),
		storedFlag(SAMPLE_COVERAGE_INVERT, false, func(a *attributes) *bool { return &a.color.coverage.invert }),
	)
	declare(0, 0,
		constant(MAX_SAMPLES, target.MaxSamples),
		computed(SAMPLE_BUFFERS, func(c *Context) answer { return truths(c.drawSurface().Samples > 1) }),
		computed(SAMPLES, func(c *Context) answer { return numbers(reportedSamples(c.drawSurface().Samples)) }),
	)
}

// WithSamples multisamples the context's own framebuffer, which smooths the edges of polygons, lines
// and points. [Context.Image] and [Context.ReadPixels] give the mean of each pixel's samples. With n
// from 2 to 4 a pixel has 4 samples, and with 0 or 1 just one. NewContext refuses any other number.
func WithSamples(n int) Option {
	return func(c *config) {
		if c.picture.Samples = n; n == 0 {
			c.picture.Samples = 1
		} else if n > 1 && n < target.MaxSamples {
			c.picture.Samples = target.MaxSamples
		}
	}
}

// reportedSamples returns OpenGL's count for a pixel's samples, which is 0 unless it has several.
func reportedSamples(n int) int { return n * truth(n > 1) }

// SampleCoverage sets the share of a multisampled pixel's samples that a fragment may cover while
// SAMPLE_COVERAGE is enabled, initially 1. With invert it may cover just the others, so two draws can
// fade from one shape to another without blending.
func (c *Context) SampleCoverage(value float32, invert bool) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.SampleCoverage(value, invert) })
	case c.inBlock:
		c.reject(insideBlock, "SampleCoverage", value, invert)
	default:
		change(c, dirtyState, &c.color.coverage, sampleCoverage{vecmath.Saturate(value), invert})
	}
}

// addMultisampling fills in the settings for a surface that has several samples.
func (c *Context) addMultisampling(o *batch.Output) {
	const all = 1<<target.MaxSamples - 1
	o.Multisample, o.AlphaToCoverage, o.AlphaToOne = true, c.on(SAMPLE_ALPHA_TO_COVERAGE), c.on(SAMPLE_ALPHA_TO_ONE)
	if coverage := c.color.coverage; c.on(SAMPLE_COVERAGE) {
		if o.Dropped = 1<<int(coverage.value*target.MaxSamples) - 1; !coverage.invert {
			o.Dropped ^= all
		}
	}
}
