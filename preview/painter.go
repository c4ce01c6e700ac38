package preview

import (
	"fmt"
	"image"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A shot is the subject as one camera has it.
type shot struct {
	*camera
	opaque, translucent []mesh.Part // the second from back to front
	points              [][]uint32  // by part, in the order to draw them
	sliver              bool
}

func newShot(s *subject, c *camera) (*shot, error) {
	opaque, translucent, err := s.BackToFront(c.modelView())
	return &shot{c, opaque, translucent, s.orderPoints(c.toModel(vecmath.Vec3{Z: 1})), c.seesSliver(s)}, err
}

// A painter rasterizes the subject on transparent black, with premultiplied alpha.
type painter struct {
	*canvas
	pen
	style Style

	// Surfaces that are not filled, because they are traced or shown as a wireframe, still hide the
	// lines and points behind them.
	filled, shadows bool
}

func newPainter(s *subject, o *Options, pen pen, size image.Point) (*painter, error) {
	c, err := newCanvas(s, size, o.Workers)
	if err != nil {
		return nil, err
	}
	c.culls = true
	c.ShadeModel([...]gl.Enum{Phong: gl.PHONG, Gouraud: gl.SMOOTH, Flat: gl.FLAT}[o.Shading])
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, lightModel.Ambient[:])
	c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
	c.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
	if o.Shading != Flat { // where a near viewer would give the two halves of a square different highlights
		c.LightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, gl.TRUE)
	}
	for i := range lights {
		name := gl.LIGHT0 + gl.Enum(i)
		c.Enable(name)
		c.Lightfv(name, gl.POSITION, lights[i].Position[:])
		c.Lightfv(name, gl.DIFFUSE, lights[i].Diffuse[:])
		c.Lightfv(name, gl.SPECULAR, lights[i].Specular[:])
		c.Lightf(name, gl.SHADOW_MAP_SIZE, 0)
	}
	// Only the key casts a shadow. Its map is coarse, so that the edge is as soft as on the ground.
	c.Lightf(gl.LIGHT0, gl.SHADOW_MAP_SIZE, 1024)
	c.Lightf(gl.LIGHT0, gl.SHADOW_SOFTNESS, 6)
	c.BlendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	filled := !o.Trace && o.Style != Wireframe && s.triangles > 0
	return &painter{c, pen, o.Style, filled, filled && o.Shadows}, nil
}

// paint draws a rectangle of the picture, and returns its samples.
func (p *painter) paint(s *shot, part image.Rectangle) (*image.NRGBA, error) {
	p.begin(s.projection(part), s.modelView())
	if p.shadows {
		p.DrawShadowed(func() { p.scene(s) })
	} else {
		p.scene(s)
	}
	if err := p.Err(); err != nil {
		return nil, fmt.Errorf("preview: %w", err)
	}
	return p.Image(), nil
}

func (p *painter) scene(s *shot) {
	p.PushAttrib(gl.ENABLE_BIT | gl.DEPTH_BUFFER_BIT)
	defer p.PopAttrib()
	marked := p.style != Solid || s.sliver || p.subject.lines+p.subject.points > 0
	if marked { // Surfaces give way to the lines and points that lie in them.
		p.Enable(gl.POLYGON_OFFSET_FILL)
		p.PolygonOffset(float32(p.line/2)+1, 4)
	}
	switch {
	case p.filled:
		p.surfaces(s.opaque)
	case marked:
		p.occluders(s)
	}
	if marked {
		p.marks(s)
	}
	if !p.filled {
		return
	}
	p.DepthMask(false)
	if p.shadows {
		p.castOnly(s.translucent)
		p.Disable(gl.SHADOW_CASTING)
	}
	p.Enable(gl.BLEND)
	p.surfaces(s.translucent)
}

func (p *painter) surfaces(parts []mesh.Part) {
	p.Enable(gl.LIGHTING)
	for _, part := range parts {
		p.use(part.Material)
		p.draw(part.Material, gl.TRIANGLES, part.Triangles)
	}
	p.Disable(gl.LIGHTING)
}

// castOnly draws translucent parts unseen, so that they cast shadows where they are solid enough.
func (p *painter) castOnly(parts []mesh.Part) {
	p.PushAttrib(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	p.DepthFunc(gl.NEVER)
	p.Enable(gl.ALPHA_TEST)
	p.AlphaFunc(gl.GREATER, solidEnough)
	p.surfaces(parts)
	p.PopAttrib()
}
