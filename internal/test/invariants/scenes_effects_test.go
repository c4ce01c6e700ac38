package invariants

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/texture"
)

// mottled serves as any kind of map: its colours stay near that of a normal that is not tilted.
var mottled = must(texture.FromFunc(48, 48, func(s, t float32) [4]float32 {
	noise := texture.Noise{Seed: 3, Period: 8}.Turbulence(8*s, 8*t, 0.5, 2)
	return [4]float32{noise + 0.3, 0.7 - noise, 0.9, 1}
})).NRGBA()

func (s stage) mapped(kinds ...gl.Enum) {
	s.ShadeModel(gl.PHONG)
	s.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.7, 0.7, 0.7, 1})
	s.BindTexture(gl.TEXTURE_2D, 1)
	s.TexImage(mottled)
	for _, kind := range kinds {
		s.SurfaceMap(kind, 1)
	}
	s.BindTexture(gl.TEXTURE_2D, 0)
}

func surfaceMap(kind gl.Enum) scene {
	return staged(kind.String(), func(s stage) {
		s.mapped(kind)
		s.torus()
	})
}

// shadowed stands the teapot on the floor, under a light that set has placed.
func shadowed(name string, set func(stage)) scene {
	return staged(name, func(s stage) {
		s.Lighti(gl.LIGHT0, gl.SHADOW_MAP_SIZE, 200)
		set(s)
		s.DrawShadowed(func() {
			s.floor(2, 1)
			s.teapot()
		})
	})
}

func (s stage) backlight(w float32) { s.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-1.5, 2, -0.5, w}) }

var effectScenes = []scene{
	surfaceMap(gl.NORMAL_MAP), surfaceMap(gl.HEIGHT_MAP), surfaceMap(gl.SPECULAR_MAP), surfaceMap(gl.OCCLUSION_MAP),
	staged("all-maps", func(s stage) {
		s.mapped(gl.NORMAL_MAP, gl.HEIGHT_MAP, gl.SPECULAR_MAP, gl.OCCLUSION_MAP)
		s.BumpScale(gl.HEIGHT_MAP, -0.3)
		s.Enable(gl.BUMP_PRODUCT)
		s.checkered()
		s.torus()
	}),
	staged("planar-shadows", func(s stage) {
		s.backlight(1)
		s.Enable(gl.LIGHT1)
		s.Lightfv(gl.LIGHT1, gl.DIFFUSE, []float32{0.4, 0.4, 0.6, 1})
		s.Lightfv(gl.LIGHT1, gl.POSITION, []float32{1, 1, -0.3, 0})
		s.DrawPlanarShadows([4]float32{0, 1, 0, 0.64}, func() { s.floor(2, 1) }, s.teapot)
		s.teapot()
	}),
	shadowed("directional-shadow", func(s stage) { s.backlight(0) }),
	shadowed("point-shadow", func(s stage) { s.backlight(1) }),
	shadowed("shadow-all-round", func(s stage) { s.Lightfv(gl.LIGHT0, gl.POSITION, []float32{-0.9, 0.5, 0.9, 1}) }),
	shadowed("soft-spot-shadow", func(s stage) {
		s.backlight(1)
		s.Lightfv(gl.LIGHT0, gl.SPOT_DIRECTION, []float32{1.5, -2, 0.5})
		s.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 35)
		s.Lightf(gl.LIGHT0, gl.SHADOW_SOFTNESS, 5)
	}),
	shadowed("flat-shadow", func(s stage) {
		s.backlight(0)
		s.ShadeModel(gl.FLAT)
	}),
	shadowed("cut-out-shadow", func(s stage) {
		s.backlight(0)
		s.Enable(gl.CLIP_PLANE0)
		s.ClipPlane(gl.CLIP_PLANE0, [4]float64{0, -1, 0, 0.1})
	}),
}
