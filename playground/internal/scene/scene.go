// Package scene draws the playground's pictures, and writes the Go program that draws the same ones.
// It knows nothing of browsers.
package scene

import (
	"fmt"
	"image"
	"slices"
	"time"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/material"
)

// Settings are the values of the page's controls. Angles are in degrees.
type Settings struct {
	Size int // of a picture's side, in pixels

	Shape      string // torus, sphere, cone, teapot, or file for the model that was opened last
	Slices     int    // around a torus, a sphere or a cone
	Turn, Tilt int

	Light              string // distant, point or spot
	Azimuth, Elevation int

	Material  string // one of material.Names
	Shininess int
	Highlight string // blinn or phong
}

// A Frame is one scene in each shade model, and a program that writes each picture to NAME.png.
type Frame struct {
	Pictures []Picture
	Program  string
}

// A Picture is a scene in one shade model.
type Picture struct {
	Name  string
	Image *image.NRGBA
	Time  time.Duration
}

// A Stage keeps a context and a model from one frame to the next. The zero value is ready to use.
type Stage struct {
	ctx  *gl.Context
	size int
	file *file
}

var shadeModels = []struct {
	name string
	mode gl.Enum
}{{"flat", gl.FLAT}, {"gouraud", gl.SMOOTH}, {"phong", gl.PHONG}}

// Draw draws a frame.
func (st *Stage) Draw(s Settings) (Frame, error) {
	if st.ctx == nil || st.size != s.Size {
		ctx, err := gl.NewContext(s.Size, s.Size)
		if err != nil {
			return Frame{}, err
		}
		st.ctx, st.size = ctx, s.Size
	}
	// The program starts from a new context, so no frame may leave its state to the next.
	ctx := st.ctx
	ctx.PushAttrib(gl.ALL_ATTRIB_BITS)
	defer ctx.PopAttrib()

	p := &program{ctx: ctx}
	p.begin(s.Size)
	camera(p)
	if err := light(p, s); err != nil {
		return Frame{}, err
	}
	if err := surface(p, s); err != nil {
		return Frame{}, err
	}
	model, err := st.place(p, s)
	if err != nil {
		return Frame{}, err
	}

	var frame Frame
	for _, shading := range shadeModels {
		started := time.Now()
		ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		ctx.ShadeModel(shading.mode)
		model.draw()
		picture := *ctx.Image() // which waits for the drawing, and is the framebuffer itself
		elapsed := time.Since(started)
		picture.Pix = slices.Clone(picture.Pix)
		frame.Pictures = append(frame.Pictures, Picture{shading.name, &picture, elapsed})
	}
	frame.Program = p.end(model.text)
	return frame, ctx.Err()
}

func camera(p *program) {
	p.comment("The camera looks at the origin from +z.")
	p.matrixMode(gl.PROJECTION)
	p.perspective(30, 1, 2, 7)
	p.matrixMode(gl.MODELVIEW)
	p.translate(0, 0, -4.3)
	p.enable(gl.DEPTH_TEST)
	p.clearColor(0.09, 0.1, 0.13, 1)
}

func light(p *program, s Settings) error {
	p.comment("The light's position goes through the matrix, as a vertex does.")
	p.enable(gl.LIGHTING)
	p.enable(gl.LIGHT0)
	p.pushMatrix()
	p.rotate(float32(s.Azimuth), 0, 1, 0)
	p.rotate(float32(s.Elevation), -1, 0, 0)
	switch s.Light {
	case "distant":
		p.light(gl.POSITION, 0, 0, 1, 0)
	case "point":
		p.light(gl.POSITION, 0, 0, 1.8, 1)
		p.light(gl.CONSTANT_ATTENUATION, 0.6)
		p.light(gl.QUADRATIC_ATTENUATION, 0.3)
	case "spot":
		p.light(gl.POSITION, 0, 0, 3, 1)
		p.light(gl.SPOT_DIRECTION, 0, 0, -1)
		p.light(gl.SPOT_CUTOFF, 14)
	default:
		return fmt.Errorf("there is no light of the kind %q", s.Light)
	}
	p.popMatrix()
	p.light(gl.AMBIENT, 0.4, 0.4, 0.4, 1)
	p.lightModel(gl.LIGHT_MODEL_LOCAL_VIEWER, 1)
	return nil
}

func surface(p *program, s Settings) error {
	m, err := material.Named(s.Material)
	if err != nil {
		return err
	}
	formula, ok := map[string]gl.Enum{"blinn": gl.SPECULAR_HALFWAY, "phong": gl.SPECULAR_REFLECT}[s.Highlight]
	if !ok {
		return fmt.Errorf("there is no highlight called %q", s.Highlight)
	}
	p.comment("The material is " + s.Material + ".")
	p.material(gl.AMBIENT, m.Ambient[:]...)
	p.material(gl.DIFFUSE, m.Diffuse[:]...)
	p.material(gl.SPECULAR, m.Specular[:]...)
	p.material(gl.SHININESS, float32(s.Shininess))
	p.highlight(formula)
	return nil
}
