package preview

import (
	"fmt"
	"image"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/mesh"
)

// A shot is the subject as one camera has it.
type shot struct {
	*camera
	opaque, translucent []mesh.Part // the second from back to front
	sliver              bool
}

func newShot(s *subject, c *camera) (*shot, error) {
	opaque, translucent, err := s.BackToFront(c.modelView())
	return &shot{c, opaque, translucent, c.seesSliver(s)}, err
}

// A painter rasterizes the subject on transparent black, with premultiplied alpha.
type painter struct {
	*canvas
	pen
	style   Style
	shading Shading
}

func newPainter(s *subject, o *Options, pen pen, size image.Point) (*painter, error) {
	c, err := newCanvas(s, size, o.Workers)
	if err != nil {
		return nil, err
	}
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
	}
	c.BlendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	return &painter{c, pen, o.Style, o.Shading}, nil
}

// paint draws a rectangle of the picture, and returns its samples. If the surfaces are traced, they
// are left out, but still hide the lines and points behind them.
func (p *painter) paint(s *shot, part image.Rectangle, traced bool) (*image.NRGBA, error) {
	p.begin(s.projection(part), s.modelView())
	marked := p.style != Solid || s.sliver || p.subject.lines+p.subject.points > 0
	if marked { // Surfaces give way to the lines and points that lie in them.
		p.Enable(gl.POLYGON_OFFSET_FILL)
		p.PolygonOffset(float32(p.line/2)+1, 4)
	}
	filled := !traced && p.style != Wireframe
	switch {
	case filled:
		p.surfaces(s.opaque)
	case marked:
		p.occluders(s)
	}
	if marked {
		p.marks(s)
	}
	if filled {
		p.PushAttrib(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		p.Enable(gl.BLEND)
		p.DepthMask(false)
		p.surfaces(s.translucent)
		p.PopAttrib()
	}
	p.Disable(gl.POLYGON_OFFSET_FILL)
	if err := p.Err(); err != nil {
		return nil, fmt.Errorf("preview: %w", err)
	}
	return p.Image(), nil
}

func (p *painter) surfaces(parts []mesh.Part) {
	p.Enable(gl.LIGHTING)
	for _, part := range parts {
		p.use(part.Material)
		p.DrawElements(gl.TRIANGLES, part.Triangles)
	}
	p.Disable(gl.LIGHTING)
}
