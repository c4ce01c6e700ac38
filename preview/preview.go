// Package preview makes a good picture of a mesh in one call. It frames the mesh at whatever scale
// and place, makes the normals that it lacks, lights both of its sides, and antialiases.
//
// It stands at the end of the pipeline, as a user of packages gl and ray, and the limn command is a
// thin layer on it. A picture has the same bits on every processor, and for any number of workers.
package preview

import (
	"context"
	"fmt"
	"image"
	"iter"

	"github.com/limn/limn/mesh"
)

// Render draws a mesh, which it does not change. The picture has its top row first, and straight
// alpha. If ctx is cancelled, Render returns ctx's error after the tile that it is drawing.
func Render(ctx context.Context, m *mesh.Mesh, o Options) (picture *image.NRGBA, err error) {
	for picture, err = range Turntable(ctx, m, 1, o) {
		break
	}
	return picture, err
}

const maxFrames = 3600

// Turntable yields from 1 to 3600 pictures, in which a mesh turns once about its up axis,
// anticlockwise from above. The first is from the options' view, and all are framed alike. Each is a
// new image, which is drawn when it is asked for. An error ends the sequence.
func Turntable(ctx context.Context, m *mesh.Mesh, frames int, o Options) iter.Seq2[*image.NRGBA, error] {
	return func(yield func(*image.NRGBA, error) bool) {
		r, cameras, err := setUp(ctx, m, frames, o)
		if err != nil {
			yield(nil, err)
			return
		}
		for i := range cameras {
			if picture, err := r.render(ctx, &cameras[i]); !yield(picture, err) || err != nil {
				return
			}
		}
	}
}

func setUp(ctx context.Context, m *mesh.Mesh, frames int, o Options) (*renderer, []camera, error) {
	if frames < 1 || frames > maxFrames {
		return nil, nil, fmt.Errorf("preview: there are %d frames, but there must be from 1 to %d", frames, maxFrames)
	}
	if err := o.Validate(); err != nil {
		return nil, nil, err
	}
	o = o.withDefaults()
	s, err := newSubject(m, &o)
	if err != nil {
		return nil, nil, fmt.Errorf("preview: %w", err)
	}
	if o.View == nil {
		o.View = new(bestView(s))
	}
	views := make([]View, frames)
	for i := range views {
		views[i] = View{o.View.Azimuth - float64(360*i)/float64(frames), o.View.Elevation}
	}
	cameras := frame(s, views, &o)
	r, err := newRenderer(ctx, s, &o, cameras[0].window, maxTileSide)
	return r, cameras, err
}
