package gl_test

import (
	"image"
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

func TestBadCallsGetTheSpecifiedErrorAndChangeNothing(t *testing.T) {
	four := make(values, 4)
	for want, calls := range map[gl.Enum][]func(canvas){
		gl.INVALID_ENUM: {
			func(c canvas) { c.Enable(gl.VERTEX_ARRAY) },
			func(c canvas) { c.Disable(math.MaxUint32) },
			func(c canvas) { c.IsEnabled(gl.FRONT) },
			func(c canvas) { c.EnableClientState(gl.FOG) },
			func(c canvas) { c.Begin(10) },
			func(c canvas) { c.DrawArrays(10, 0, 0) },
			func(c canvas) { c.MatrixMode(gl.FOG) },
			func(c canvas) { c.ShadeModel(gl.FILL) },
			func(c canvas) { c.CullFace(gl.CW) },
			func(c canvas) { c.FrontFace(gl.FRONT) },
			func(c canvas) { c.PolygonMode(gl.FRONT, gl.LINES) },
			func(c canvas) { c.DepthFunc(0) },
			func(c canvas) { c.Hint(gl.FOG_HINT, gl.LINEAR) },
			func(c canvas) { c.Lightf(gl.LIGHT7+1, gl.SPOT_CUTOFF, 1) },
			func(c canvas) { c.Lightf(gl.LIGHT0, gl.POSITION, 1) },
			func(c canvas) { c.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, 1) },
			func(c canvas) { c.Materialf(gl.FRONT, gl.DIFFUSE, 1) },
			func(c canvas) { c.GetMaterialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, four) },
			func(c canvas) { c.ColorMaterial(gl.FRONT, gl.SHININESS) },
			func(c canvas) { c.ClipPlane(gl.CLIP_PLANE5+1, [4]float64{}) },
			func(c canvas) { c.BlendFunc(gl.ONE, gl.SRC_ALPHA_SATURATE) },
			func(c canvas) { c.StencilOp(gl.KEEP, gl.KEEP, gl.ONE) },
			func(c canvas) { c.Fogi(gl.FOG_MODE, gl.NEAREST) },
			func(c canvas) { c.NewList(1, gl.FILL) },
			func(c canvas) { c.GetFloatv(gl.FILL, four) },
			func(c canvas) { c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR_MIPMAP_LINEAR) },
			func(c canvas) { c.TexEnvi(gl.TEXTURE_2D, gl.TEXTURE_ENV_MODE, gl.ADD) },
			func(c canvas) { c.TexGeni(gl.R, gl.TEXTURE_GEN_MODE, gl.SPHERE_MAP) },
			func(c canvas) { c.TexImage2D(gl.TEXTURE_1D, 0, gl.RGB, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, nil) },
			func(c canvas) { c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 1, gl.INTENSITY, gl.UNSIGNED_BYTE, nil) },
		},
		gl.INVALID_VALUE: {
			func(c canvas) { c.Viewport(0, 0, -1, 1) },
			func(c canvas) { c.Scissor(0, 0, 1, -1) },
			func(c canvas) { c.Clear(gl.FOG_BIT) },
			func(c canvas) { c.PointSize(0) },
			func(c canvas) { c.LineWidth(float32(math.NaN())) },
			func(c canvas) { c.Frustum(-1, 1, -1, 1, 0, 1) },
			func(c canvas) { c.Ortho(1, 1, 0, 1, 0, 1) },
			func(c canvas) { c.Lightf(gl.LIGHT0, gl.SPOT_EXPONENT, 129) },
			func(c canvas) { c.Lightf(gl.LIGHT0, gl.SPOT_INNER_CUTOFF, 91) },
			func(c canvas) { c.Lightf(gl.LIGHT0, gl.LINEAR_ATTENUATION, -1) },
			func(c canvas) { c.Lightfv(gl.LIGHT0, gl.POSITION, four[:3]) },
			func(c canvas) { c.Materialfv(gl.FRONT, gl.SHININESS, nil) },
			func(c canvas) { c.GetFloatv(gl.MODELVIEW_MATRIX, four) },
			func(c canvas) { c.Fogf(gl.FOG_DENSITY, -1) },
			func(c canvas) { c.VertexPointer(1, 0, four) },
			func(c canvas) { c.NormalPointer(-1, four) },
			func(c canvas) { c.DrawArrays(gl.POINTS, 0, -1) },
			func(c canvas) { c.NewList(0, gl.COMPILE) },
			func(c canvas) { c.GenLists(-1) },
			func(c canvas) { c.PixelStorei(gl.UNPACK_ALIGNMENT, 3) },
			func(c canvas) { c.TexImage(nil) },
			func(c canvas) { c.TexImage((*image.RGBA)(nil)) },
			func(c canvas) { c.TexImage(&image.RGBA{}) },
			func(c canvas) { c.TexImage(image.Black) },
			func(c canvas) { c.TexImage2D(gl.TEXTURE_2D, 0, 5, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, nil) },
			func(c canvas) { c.TexImage2D(gl.TEXTURE_2D, 1, gl.RGB, 8193, 1, gl.RGB, gl.UNSIGNED_BYTE, nil) },
			func(c canvas) {
				c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 2, gl.RGB, gl.UNSIGNED_BYTE, make([]byte, 6))
			},
			func(c canvas) { c.TexImage3D(gl.TEXTURE_3D, 0, gl.RGB, 1, 1, 513, gl.RGB, gl.UNSIGNED_BYTE, nil) },
			func(c canvas) { c.ReadPixels(0, 0, math.MaxInt, math.MaxInt, gl.RGBA, gl.FLOAT, make([]byte, 64)) },
		},
		gl.INVALID_OPERATION: {
			func(c canvas) { c.End() },
			func(c canvas) { c.EndList() },
			func(c canvas) { c.NewList(1, gl.COMPILE); c.NewList(2, gl.COMPILE) },
			func(c canvas) { c.BindTexture(gl.TEXTURE_1D, 1); c.BindTexture(gl.TEXTURE_2D, 1) },
			func(c canvas) {
				c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, make([]byte, 4))
			},
			func(c canvas) { c.ReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_SHORT_5_6_5, make([]byte, 4)) },
			func(c canvas) { c.DrawArrays(gl.POINTS, 1, 2) },
			func(c canvas) { c.DrawArrays(gl.POINTS, math.MaxInt, math.MaxInt) },
			func(c canvas) { c.DrawElements(gl.POINTS, []uint32{0, 2}) },
			func(c canvas) { c.Begin(gl.LINES); c.GetError(); c.End() },
			func(c canvas) { c.Begin(gl.LINES); c.Begin(gl.LINES); c.End() },
		},
		gl.STACK_UNDERFLOW: {
			func(c canvas) { c.PopMatrix() },
			func(c canvas) { c.PopAttrib() },
		},
	} {
		for i, call := range calls {
			c := newContext(t)
			c.EnableClientState(gl.VERTEX_ARRAY)
			c.VertexPointer(2, 0, four)
			call(c)
			if err, got := c.Err(), c.GetError(); got != want {
				t.Errorf("call %d of %v gave %v (%v)", i, want, got, err)
			}
			for _, s := range settings {
				if s.group != gl.TEXTURE_BIT {
					c.wantState(s.pname, s.initial...)
				}
			}
		}
	}
}

func TestErrNamesTheFirstCallItsArgumentsAndTheCause(t *testing.T) {
	c := newContext(t)
	for want, call := range map[string]func(){
		"gl: Lightf(LIGHT0, SPOT_CUTOFF, 120): INVALID_VALUE: the cutoff must be in [0, 90] or 180": func() { c.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 120) },
		"gl: Fogi(FOG_MODE, NEAREST): INVALID_ENUM: the value must be LINEAR, EXP or EXP2":          func() { c.Fogi(gl.FOG_MODE, gl.NEAREST) },
		"gl: Enable(0x1234): INVALID_ENUM: there is no such capability":                             func() { c.Enable(0x1234) },
		"gl: Begin(POINTS): INVALID_OPERATION: it may not be called between Begin and End":          func() { c.Begin(gl.QUADS); c.Begin(gl.POINTS); c.End() },
	} {
		call()
		c.PopMatrix()
		if err := c.Err(); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
		c.GetError()
	}
}

func TestStacksOverflowAtTheirStatedDepth(t *testing.T) {
	c := newContext(t)
	c.wantState(gl.MAX_MODELVIEW_STACK_DEPTH, 32)
	c.wantState(gl.MAX_ATTRIB_STACK_DEPTH, 16)
	for room, push := range map[int]func(){31: c.PushMatrix, 16: func() { c.PushAttrib(0) }} {
		for range room {
			push()
		}
		c.wantError(gl.NO_ERROR)
		push()
		c.wantError(gl.STACK_OVERFLOW)
	}
}

func TestNewContextRefusesImpossibleSettings(t *testing.T) {
	for _, a := range [][3]int{{0, 1, 1}, {1, -1, 1}, {16385, 1, 1}, {math.MaxInt, math.MaxInt, 1}, {1, 1, 0}} {
		if _, err := gl.NewContext(a[0], a[1], gl.WithWorkers(a[2])); err == nil {
			t.Errorf("a context of %dx%d with %d workers was made", a[0], a[1], a[2])
		}
	}
}
