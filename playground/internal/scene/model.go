package scene

import (
	"bytes"
	"fmt"
	"math"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
	"github.com/limn/limn/preview"
)

// A statement draws a model: now, and as Go.
type statement struct {
	draw func()
	text string
}

// place fits the model into the unit sphere, turns it, and returns what draws it.
func (st *Stage) place(p *program, s Settings) (statement, error) {
	p.comment("The model.")
	p.rotate(float32(s.Tilt), 1, 0, 0)
	p.rotate(float32(s.Turn), 0, 1, 0)
	if s.Shape == "file" && st.file != nil {
		return st.file.place(p), nil
	}
	p.uses("glut")
	around, along := s.Slices, max(s.Slices/2, 3)
	switch s.Shape {
	case "torus":
		p.rotate(-60, 1, 0, 0)
		return statement{
			func() { glut.SolidTorus(p.ctx, 0.33, 0.7, along, around) },
			fmt.Sprintf("glut.SolidTorus(ctx, 0.33, 0.7, %d, %d)", along, around),
		}, nil
	case "sphere":
		p.rotate(-90, 1, 0, 0)
		return statement{
			func() { glut.SolidSphere(p.ctx, 1, around, along) },
			fmt.Sprintf("glut.SolidSphere(ctx, 1, %d, %d)", around, along),
		}, nil
	case "cone":
		p.rotate(-90, 1, 0, 0)
		p.translate(0, 0, -0.6)
		return statement{
			func() { glut.SolidCone(p.ctx, 0.8, 1.6, around, along) },
			fmt.Sprintf("glut.SolidCone(ctx, 0.8, 1.6, %d, %d)", around, along),
		}, nil
	case "teapot":
		return statement{func() { glut.SolidTeapot(p.ctx, 0.6) }, "glut.SolidTeapot(ctx, 0.6)"}, nil
	}
	return statement{}, fmt.Errorf("there is no shape called %q", s.Shape)
}

// A file is a model of the user's.
type file struct {
	name     string
	model    *mesh.Model
	smoothed bool // whether its normals had to be made
	centre   [3]float32
	scale    float32
}

// Open reads the model that the shape "file" stands for, and describes it. After an error, the last
// one stays.
func (st *Stage) Open(name string, content []byte) (summary string, err error) {
	model, err := load.Read(bytes.NewReader(content), mesh.Source{Name: name})
	if err != nil {
		return "", err
	}
	triangles, _, _ := model.Counts()
	if triangles == 0 {
		return "", fmt.Errorf("%s: it has no triangles, so there is no surface to shade", name)
	}
	f := &file{name: name, model: model, smoothed: len(model.Normals) == 0}
	if f.smoothed {
		if err := model.SmoothNormals(mesh.ByAngle, mesh.DefaultCrease); err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
	}
	var radius float64
	f.centre, radius = boundingSphere(&model.Mesh)
	if 1/radius > math.MaxFloat32 {
		return "", fmt.Errorf("%s: all its vertices are in one place", name)
	}
	f.scale = float32(1 / radius)
	st.file = f

	summary = fmt.Sprintf("%s has %d triangles.", name, triangles)
	for _, warning := range model.Warnings {
		summary += "\n" + warning.Error()
	}
	return summary, nil
}

// boundingSphere returns the middle of a mesh's box, and the distance from there to its farthest corner
// of a triangle.
func boundingSphere(m *mesh.Mesh) (centre [3]float32, radius float64) {
	low, high := m.Bounds()
	for k := range centre {
		centre[k] = float32((float64(low[k]) + float64(high[k])) / 2)
	}
	for _, part := range m.Parts {
		for _, v := range part.Triangles {
			squared := 0.0
			for k, x := range m.Positions[3*v:][:3] {
				d := float64(x) - float64(centre[k])
				squared += float64(d * d)
			}
			radius = max(radius, squared)
		}
	}
	return centre, math.Sqrt(radius)
}

func (f *file) place(p *program) statement {
	if preview.UpFor(f.model.Format) == preview.Z {
		p.rotate(-90, 1, 0, 0)
	}
	p.scale(f.scale)
	p.translate(0-f.centre[0], 0-f.centre[1], 0-f.centre[2]) // Go has no constant for −0.
	p.enable(gl.NORMALIZE)
	p.lightModel(gl.LIGHT_MODEL_TWO_SIDE, 1)

	p.uses("mesh/load")
	p.line("model, err := load.File(%q)", f.name)
	p.line("check(err)")
	if f.smoothed {
		p.uses("mesh")
		p.line("check(model.SmoothNormals(mesh.ByAngle, mesh.DefaultCrease))")
	}
	p.ctx.VertexPointer(3, 0, f.model.Positions)
	p.line("ctx.VertexPointer(3, 0, model.Positions)")
	p.ctx.NormalPointer(0, f.model.Normals)
	p.line("ctx.NormalPointer(0, model.Normals)")
	for _, array := range []gl.Enum{gl.VERTEX_ARRAY, gl.NORMAL_ARRAY} {
		p.ctx.EnableClientState(array)
		p.line("ctx.EnableClientState(gl.%v)", array)
	}
	return statement{func() {
		for _, part := range f.model.Parts {
			p.ctx.DrawElements(gl.TRIANGLES, part.Triangles)
		}
	}, "for _, part := range model.Parts {\n\tctx.DrawElements(gl.TRIANGLES, part.Triangles)\n}"}
}
