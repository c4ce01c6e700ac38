package preview

import (
	"context"
	"image"

	"github.com/limn/limn/ray"
)

// maxTileSide is the most samples along a side of what is rasterized at once, without its margin.
// It bounds the memory that antialiasing takes, whatever the size of the picture.
const maxTileSide = 3072

// A renderer draws one subject from any number of cameras. A picture is three layers: what is
// rasterized, over what is traced, over the backdrop.
type renderer struct {
	*Options
	subject *subject
	painter *painter
	tracer  *ray.Tracer // nil unless surfaces are traced
	caster  *caster     // nil without shadows

	tile image.Point // in pixels
	// OpenGL drops a point whose centre is outside the viewport, so each tile is drawn with a
	// margin that holds the centres of all the points and lines that reach into it.
	margin int
}

func newRenderer(ctx context.Context, s *subject, o *Options, w window, tileSide int) (*renderer, error) {
	pen := newPen(s, o, w)
	r := &renderer{Options: o, subject: s, margin: int(max(pen.point, pen.line))/(2*o.Antialias) + 1}
	evenly := func(side int) int { return divideUp(side, divideUp(side, tileSide/o.Antialias)) }
	r.tile = image.Pt(evenly(o.Width), evenly(o.Height))

	var err error
	samples := image.Rectangle{Max: r.tile}.Inset(-r.margin).Size().Mul(o.Antialias)
	if r.painter, err = newPainter(s, o, pen, samples); err != nil {
		return nil, err
	}
	if o.Shadows {
		if r.caster, err = newCaster(s, o); err != nil {
			return nil, err
		}
	}
	if o.Trace && o.Style != Wireframe && s.triangles > 0 {
		r.tracer, err = newTracer(ctx, s, o)
	}
	return r, err
}

func divideUp(a, b int) int { return (a + b - 1) / b }

func (r *renderer) render(ctx context.Context, c *camera) (*image.NRGBA, error) {
	picture, err := r.trace(ctx, c)
	if err != nil {
		return nil, err
	}
	shot, err := newShot(r.subject, c)
	if err != nil {
		return nil, err
	}
	behind := newBackdrop(r.Options, c)
	if r.caster != nil {
		if behind.ground, err = r.caster.ground(shot); err != nil {
			return nil, err
		}
	}
	if r.Grid {
		behind.grid = newGrid(r.subject, r.Options, c)
	}
	var covered *image.Alpha
	if r.Outline {
		covered = image.NewAlpha(picture.Rect)
	}
	for y := 0; y < r.Height; y += r.tile.Y {
		for x := 0; x < r.Width; x += r.tile.X {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			tile := image.Rectangle{Max: r.tile}.Add(image.Pt(x, y))
			drawn := tile.Inset(-r.margin)
			samples, err := r.painter.paint(shot, drawn)
			if err != nil {
				return nil, err
			}
			compose(picture, covered, tile.Intersect(picture.Rect), layer{samples, drawn.Min, r.Antialias}, behind, r.Workers)
		}
	}
	if r.Outline {
		drawOutline(picture, covered, behind, r.Options)
	}
	if r.Grid {
		drawLegend(picture, behind.grid, c, r.Up)
	}
	return picture, nil
}
