package sheet

import (
	"image"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/internal/vecmath"
)

// The measures of a caption, in pixels.
const (
	captionHeight = 38
	baseline      = 22
)

// caption writes a line of text in the middle of an area. It fills the letters with limn, because
// x/image's rasterizer does not promise the same bits on every processor.
func caption(page *image.NRGBA, area image.Rectangle, text string) error {
	const samples, smallest, largest = 5, 13, 18
	outlines, width, err := typeset(text, fixed.I(min(max(area.Dx()/16, smallest), largest)))
	if err != nil {
		return err
	}
	return supersample(page, area, samples, func(ctx *gl.Context) {
		glu.Ortho2D(ctx, 0, float64(area.Dx()), captionHeight, 0)
		ctx.Translatef(float32(area.Dx()-width.Round())/2, baseline, 0)
		ctx.Disable(gl.DEPTH_TEST)
		ctx.Enable(gl.STENCIL_TEST)
		fans := func() {
			for _, outline := range outlines {
				ctx.Begin(gl.TRIANGLE_FAN)
				for _, p := range outline {
					ctx.Vertex2f(p.X, p.Y)
				}
				ctx.End()
			}
		}
		// A pixel is inside a letter if an odd number of the fans' triangles cover it.
		ctx.StencilFunc(gl.NEVER, 0, 1)
		ctx.StencilOp(gl.INVERT, gl.KEEP, gl.KEEP)
		fans()
		ctx.StencilFunc(gl.EQUAL, 1, 1)
		ctx.StencilOp(gl.KEEP, gl.KEEP, gl.KEEP)
		ctx.Color3ub(214, 220, 232)
		fans()
	})
}

// typeset returns the outlines of a line of text, with y down from its baseline, and its width.
func typeset(text string, size fixed.Int26_6) (outlines [][]vecmath.Vec3, pen fixed.Int26_6, err error) {
	face, err := sfnt.Parse(goregular.TTF)
	if err != nil {
		return nil, 0, err
	}
	for _, letter := range text {
		glyph, err := face.GlyphIndex(nil, letter)
		if err != nil {
			return nil, 0, err
		}
		segments, err := face.LoadGlyph(nil, glyph, size, nil)
		if err != nil {
			return nil, 0, err
		}
		for _, s := range segments {
			if s.Op == sfnt.SegmentOpMoveTo {
				outlines = append(outlines, nil)
			}
			outlines[len(outlines)-1] = follow(outlines[len(outlines)-1], s, pen)
		}
		advance, err := face.GlyphAdvance(nil, glyph, size, font.HintingNone)
		if err != nil {
			return nil, 0, err
		}
		pen += advance
	}
	return outlines, pen, nil
}

// follow adds a segment to an outline. A TrueType font has only lines and quadratic curves.
func follow(outline []vecmath.Vec3, s sfnt.Segment, pen fixed.Int26_6) []vecmath.Vec3 {
	point := func(i int) vecmath.Vec3 {
		return vecmath.Vec3{X: float32(pen + s.Args[i].X), Y: float32(s.Args[i].Y)}.Scale(1.0 / 64)
	}
	if s.Op != sfnt.SegmentOpQuadTo {
		return append(outline, point(0))
	}
	from, control, to := outline[len(outline)-1], point(0), point(1)
	for _, t := range []float32{0.25, 0.5, 0.75, 1} {
		outline = append(outline, from.Lerp(control, t).Lerp(control.Lerp(to, t), t))
	}
	return outline
}
