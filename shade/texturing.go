package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

type texturing struct {
	texture  *texture.Texture
	color    vecmath.Vec4
	channels Channels
	function Function
	uniform  bool // the colour under the texture is the same all over a primitive
}

// addTexture adds the commonest kind of texturing: one texture, under one of the five functions.
func (p *Program) addTexture(t *Texturing) {
	p.setTexture(t)
	p.add(textureStage, batch.TexCoord)
}

func (p *Program) setTexture(t *Texturing) {
	p.texturing = texturing{texture: t.Texture, color: vecmath.V4(t.Color), channels: t.Channels, function: t.Function}
	p.needs.KeepsOpaque = p.needs.KeepsOpaque && t.keepsOpaque()
}

func (t *Texturing) keepsOpaque() bool {
	return t.Channels == ColorOnly || t.Function == Decal ||
		t.Texture.Traits().Opaque && (t.Channels != Intensity || t.Function != Blend)
}

func textureStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.texturing.texture, 0, f, n)
	combine(&p.texturing, &f.Points, n)
}

// combineKernel follows tables 3.22 and 3.23 of OpenGL 1.5.
func combineKernel(t *texturing, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		fragment, texel := b.Color.At(i), vecmath.UnpackColor(b.Texel[i])
		result := fragment.Mul(texel)
		switch t.function {
		case Replace:
			result = texel
		case Decal:
			cover := texel.W
			if t.channels == ColorOnly {
				cover = 1
			}
			result = fragment.XYZ().Lerp(texel.XYZ(), cover).WithW(fragment.W)
		case Blend:
			result = t.alphaRule(fragment.Add(t.color.Sub(fragment).Mul(texel)), result.W)
		case Add:
			result = t.alphaRule(fragment.Add(texel).Saturate(), result.W)
		}
		switch t.channels {
		case ColorOnly:
			result.W = fragment.W
		case AlphaOnly:
			result = fragment.XYZ().WithW(result.W)
		}
		b.Color.Set(i, result)
	}
}

// alphaRule gives Blend and Add the product of the alphas, unless the texture is an intensity.
func (t *texturing) alphaRule(color vecmath.Vec4, product float32) vecmath.Vec4 {
	if t.channels != Intensity {
		color.W = product
	}
	return color
}
