package invariants

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/texture"
)

var (
	white = [4]float32{1, 1, 1, 1}
	blue  = [4]float32{0.1, 0.3, 0.8, 0.4}
	brown = [4]float32{0.4, 0.2, 0.05, 1}

	checks = must(texture.FromFunc(40, 24, texture.Checkerboard(white, blue)))
)

func (s stage) checkered() {
	s.Enable(gl.TEXTURE_2D)
	s.TexImage(checks.NRGBA())
	s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
}

func filtered(filter gl.Enum) scene {
	return staged(filter.String(), func(s stage) {
		s.checkered()
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, int(filter))
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST+int(filter&1))
		s.floor(12, 5)
	})
}

func generated(mode gl.Enum) scene {
	return staged(mode.String(), func(s stage) {
		s.checkered()
		s.enable(gl.TEXTURE_GEN_S, gl.TEXTURE_GEN_T)
		s.TexGeni(gl.S, gl.TEXTURE_GEN_MODE, int(mode))
		s.TexGeni(gl.T, gl.TEXTURE_GEN_MODE, int(mode))
		s.teapot()
	})
}

func carved(name string, pattern func(s, t, r float32) [4]float32) scene {
	return staged(name, func(s stage) {
		const side = 20
		s.enable(gl.TEXTURE_3D, gl.TEXTURE_GEN_S, gl.TEXTURE_GEN_T, gl.TEXTURE_GEN_R)
		s.TexImage3D(gl.TEXTURE_3D, 0, gl.RGB, side, side, side, gl.RGBA, gl.UNSIGNED_BYTE, must(texture.FromSolidFunc(side, side, side, pattern)).Pix)
		s.GenerateMipmap(gl.TEXTURE_3D)
		s.TexGenfv(gl.R, gl.EYE_PLANE, []float32{0, 0, 1, 0})
		s.madeOf(gl.FRONT, "pearl")
		s.teapot()
	})
}

var textureScenes = []scene{
	filtered(gl.NEAREST), filtered(gl.LINEAR), filtered(gl.NEAREST_MIPMAP_NEAREST),
	filtered(gl.LINEAR_MIPMAP_NEAREST), filtered(gl.NEAREST_MIPMAP_LINEAR), filtered(gl.LINEAR_MIPMAP_LINEAR),
	generated(gl.OBJECT_LINEAR), generated(gl.EYE_LINEAR), generated(gl.SPHERE_MAP), generated(gl.REFLECTION_MAP), generated(gl.NORMAL_MAP),
	carved("marble", texture.Marble(1, white, blue)), carved("wood", texture.Wood(2, white, brown)),
	staged("wraps", func(s stage) {
		wraps := []int{gl.REPEAT, gl.MIRRORED_REPEAT, gl.CLAMP_TO_EDGE, gl.CLAMP}
		s.flat()
		s.checkered()
		s.TexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, brown[:])
		s.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_LOD_BIAS, -1.5)
		s.inCells(4, 4, func(column, row int) {
			s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wraps[column])
			s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wraps[row])
			s.swatch()
		})
	}),
	staged("functions-and-formats", func(s stage) {
		s.flat()
		s.Enable(gl.TEXTURE_2D)
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		s.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, brown[:])
		s.inCells(6, 5, func(column, row int) {
			format := []gl.Enum{gl.ALPHA, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.INTENSITY, gl.RGB, gl.RGBA}[column]
			s.TexImage2D(gl.TEXTURE_2D, 0, format, 10, 1, gl.RGBA, gl.UNSIGNED_BYTE, checks.Pix)
			s.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, []int{gl.MODULATE, gl.REPLACE, gl.DECAL, gl.BLEND, gl.ADD}[row])
			s.swatch()
		})
	}, gl.WithAlpha()),
	staged("one-dimension", func(s stage) {
		s.enable(gl.TEXTURE_1D, gl.TEXTURE_GEN_S)
		s.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, checks.Width, gl.RGBA, gl.UNSIGNED_BYTE, checks.Pix)
		s.GenerateMipmap(gl.TEXTURE_1D)
		s.TexGenfv(gl.S, gl.EYE_PLANE, []float32{0.3, 1, 0, 0})
		s.teapot()
	}),
	staged("projective", func(s stage) {
		s.checkered()
		s.TexSubImage2D(gl.TEXTURE_2D, 0, 4, 4, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, make([]byte, 4*8*8))
		s.MatrixMode(gl.TEXTURE)
		s.LoadMatrixf([16]float32{1, 0.3, 0, 0.6, -0.2, 1, 0, 0.3, 0, 0, 1, 0, 0, 0, 0, 1})
		s.floor(2, 1)
	}),
}
