package preview

import (
	"context"
	"image"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray"
)

// polish is the share of a chosen material's highlight colour that it mirrors.
const polish = 0.3

func newTracer(ctx context.Context, s *subject, o *Options) (*ray.Tracer, error) {
	object := ray.Object{Shape: ray.Mesh{Mesh: &s.Mesh}}
	if o.Material != nil {
		object.Optics.Reflect = vecmath.V4(s.Parts[0].Material.Specular).XYZ().Saturate().Scale(polish).Array()
	}
	return ray.Prepare(ctx, &ray.Scene{Objects: []ray.Object{object}, Headlights: lights, LightModel: lightModel}, o.Workers)
}

// trace returns a new picture that holds the traced surfaces, if any, on a transparent background.
func (r *renderer) trace(ctx context.Context, c *camera) (*image.NRGBA, error) {
	bounds := image.Rect(0, 0, r.Width, r.Height)
	if r.tracer == nil {
		return image.NewNRGBA(bounds), nil
	}
	// The backdrop is behind the model and not around it, so the model must not mirror it.
	return r.tracer.Render(ctx, ray.Camera{ModelView: c.modelView(), Projection: c.projection(bounds)},
		ray.Options{Width: r.Width, Height: r.Height, Antialias: r.Antialias, Workers: r.Workers, OpaqueMirrors: true})
}
