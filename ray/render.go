package ray

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"sync"
	"sync/atomic"
)

const (
	maxSize      = 16384
	maxAntialias = 16
	maxDepth     = 64
	defaultDepth = 8
)

// An Illumination is a model of the light that leaves a surface. The package comment has the formulas.
type Illumination uint8

// The illumination models.
const (
	Whitted Illumination = iota // local lighting, reflection and refraction
	Hall                        // also light that comes through from lamps behind the surface
)

// Options says how a picture is made. Only the size has to be given.
type Options struct {
	Width, Height int // in pixels, from 1 to 16384

	// Antialias n averages n×n rays in each pixel, for n up to 16. With 0 or 1, one ray goes
	// through the pixel's centre.
	Antialias int

	// Depth is the most times that a ray is reflected or refracted, up to 64. 0 stands for 8. A ray
	// that would make up less than 1/512 of its pixel is left out at any depth.
	Depth int

	Illumination Illumination
	NoShadows    bool

	// OpaqueMirrors keeps a transparent background from showing by way of Optics.Reflect, for a
	// shiny object that is to be cut out. It is mirrored as black.
	OpaqueMirrors bool

	// Workers is how many goroutines may work at once. 0 stands for GOMAXPROCS.
	Workers int

	// Progress, unless it is nil, is told how many of the pixels are done, each time that grows.
	// It is called on the goroutine that called Render.
	Progress func(done, total int)
}

func (o *Options) check() error {
	switch {
	case min(o.Width, o.Height) < 1 || max(o.Width, o.Height) > maxSize:
		return fmt.Errorf("ray: the size is %dx%d, but each side must be from 1 to %d", o.Width, o.Height, maxSize)
	case o.Antialias < 0 || o.Antialias > maxAntialias:
		return fmt.Errorf("ray: Antialias is %d, but it must be from 0 to %d", o.Antialias, maxAntialias)
	case o.Depth < 0 || o.Depth > maxDepth:
		return fmt.Errorf("ray: Depth is %d, but it must be from 0 to %d", o.Depth, maxDepth)
	case o.Illumination > Hall:
		return fmt.Errorf("ray: Illumination is %d, but it must be Whitted or Hall", o.Illumination)
	}
	return nil
}

// Render prepares a scene and draws it once. The picture has its top row first, and straight alpha.
// If ctx is cancelled, Render soon returns ctx's error and no picture.
func Render(ctx context.Context, s *Scene, c Camera, o Options) (*image.NRGBA, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	t, err := Prepare(ctx, s, o.Workers)
	if err != nil {
		return nil, err
	}
	return t.Render(ctx, c, o)
}

// Render draws the prepared scene, as the function Render does.
func (t *Tracer) Render(ctx context.Context, c Camera, o Options) (*image.NRGBA, error) {
	if t == nil || t.tree == nil {
		return nil, errors.New("ray: the Tracer has no scene: make it with Prepare")
	}
	workers, err := workerCount(o.Workers)
	if err = cmp.Or(o.check(), err); err != nil {
		return nil, err
	}
	lens, err := newLens(c, o.Width, o.Height)
	if err != nil {
		return nil, err
	}
	lighting, err := t.newLighting(&lens.view)
	if err != nil {
		return nil, err
	}

	picture := image.NewNRGBA(image.Rect(0, 0, o.Width, o.Height))
	across, down := (o.Width+tileSize-1)/tileSize, (o.Height+tileSize-1)/tileSize
	var taken, done atomic.Int32
	work := func(afterTile func()) {
		w := &worker{
			searcher: searcher{Tracer: t}, lighting: lighting, lens: lens,
			deeper: make([]sample, cmp.Or(o.Depth, defaultDepth)), shadows: !o.NoShadows, hall: o.Illumination == Hall,
			opaqueMirrors: o.OpaqueMirrors,
		}
		for i := int(taken.Add(1)) - 1; i < across*down; i = int(taken.Add(1)) - 1 {
			corner := image.Pt(i%across, i/across).Mul(tileSize)
			tile := image.Rect(0, 0, tileSize, tileSize).Add(corner).Intersect(picture.Rect)
			if !w.fill(ctx, picture, tile, max(o.Antialias, 1)) {
				return
			}
			done.Add(int32(tile.Dx() * tile.Dy()))
			afterTile()
		}
	}
	reported := 0
	report := func() {
		if now := int(done.Load()); o.Progress != nil && now > reported {
			reported = now
			o.Progress(now, o.Width*o.Height)
		}
	}

	var helpers sync.WaitGroup
	for range min(workers, across*down) - 1 {
		helpers.Go(func() { work(func() {}) })
	}
	work(report)
	helpers.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	report()
	return picture, nil
}
