package invariants

import (
	"slices"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// shaded makes a scene for each shade model.
func shaded(name string, calls func(stage)) (scenes []scene) {
	for _, model := range []gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG} {
		scenes = append(scenes, staged(name+"/"+model.String(), func(s stage) {
			s.ShadeModel(model)
			calls(s)
		}))
	}
	return scenes
}

var lightingScenes = slices.Concat(
	shaded("directional", stage.torus),
	shaded("point", func(s stage) {
		s.LightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, gl.TRUE)
		s.Lightfv(gl.LIGHT0, gl.POSITION, []float32{1, 0.6, 1.2, 1})
		s.Lightf(gl.LIGHT0, gl.CONSTANT_ATTENUATION, 0.4)
		s.Lightf(gl.LIGHT0, gl.LINEAR_ATTENUATION, 0.2)
		s.Lightf(gl.LIGHT0, gl.QUADRATIC_ATTENUATION, 0.3)
		s.floor(2, 1)
		s.teapot()
	}),
	shaded("eight-spots", func(s stage) {
		s.madeOf(gl.FRONT, "pearl")
		for i := range 8 {
			name := gl.LIGHT0 + gl.Enum(i)
			color := []float32{float32(i&1) / 2, float32(i&2) / 4, float32(^i&4) / 8, 1}
			s.Rotatef(45, 0, 1, 0)
			s.Enable(name)
			s.Lightfv(name, gl.DIFFUSE, color)
			s.Lightfv(name, gl.SPECULAR, color)
			s.Lightfv(name, gl.POSITION, []float32{1.2, 2, 0, 1})
			s.Lightfv(name, gl.SPOT_DIRECTION, []float32{-0.1, -1, 0})
			s.Lighti(name, gl.SPOT_CUTOFF, 20)
			s.Lighti(name, gl.SPOT_INNER_CUTOFF, 4*i)
			s.Lighti(name, gl.SPOT_EXPONENT, 3*i)
		}
		s.floor(2, 1)
		s.teapot()
	}),
	shaded("two-sided", func(s stage) {
		s.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
		s.madeOf(gl.BACK, "ruby")
		s.ClipPlane(gl.CLIP_PLANE0, [4]float64{0.2, -0.3, -1, 0.2})
		s.Enable(gl.CLIP_PLANE0)
		s.teapot()
	}),
	shaded("reflected-highlight", func(s stage) {
		s.enable(gl.EXTENDED_SHININESS, gl.NORMALIZE)
		s.LightModeli(gl.LIGHT_MODEL_SPECULAR, gl.SPECULAR_REFLECT)
		s.Scalef(1, 1.4, 0.7)
		s.inCells(2, 2, func(column, row int) {
			s.Materiali(gl.FRONT, gl.SHININESS, []int{0, 3, 60, 900}[2*row+column])
			glut.SolidSphere(s.Context, 0.8, 16, 12)
		})
	}),
	shaded("color-material", func(s stage) {
		s.enable(gl.COLOR_MATERIAL, gl.RESCALE_NORMAL)
		s.Scalef(1.2, 1.2, 1.2)
		s.Lightfv(gl.LIGHT0, gl.DIFFUSE, []float32{0.4, 0.4, 0.4, 1})
		s.Lightfv(gl.LIGHT0, gl.SPECULAR, []float32{0.3, 0.3, 0.3, 1})
		s.inCells(3, 2, func(column, row int) {
			s.madeOf(gl.FRONT, "silver")
			s.ColorMaterial(gl.FRONT, []gl.Enum{gl.AMBIENT, gl.DIFFUSE, gl.AMBIENT_AND_DIFFUSE, gl.SPECULAR, gl.EMISSION, gl.AMBIENT}[3*row+column])
			s.Normal3f(-0.11, 0.7, 0.7)
			s.swatch()
		})
	}),
	shaded("material-between-vertices", func(s stage) {
		s.Begin(gl.TRIANGLE_STRIP)
		for i, name := range []string{"gold", "jade", "ruby", "chrome", "turquoise", "copper", "cyan-plastic", "pearl"} {
			s.madeOf(gl.FRONT, name)
			s.Normal3f(float32(i-4)/8, 0.6, 0.7)
			s.Vertex3f(float32(i-4)/3, float32(1-i%2*2), 0)
		}
		s.End()
	}),
	shaded("separate-specular", func(s stage) {
		s.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
		s.checkered()
		s.torus()
	}),
)
