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
}

func newTexturing(t *Texturing) texturing {
	return texturing{t.Texture, vecmath.V4(t.Color), t.Channels, t.Function}
}

// locateIn finds each fragment's coordinates and level of detail in t.
func locateIn(t *texture.Texture, f *batch.Fragments, n int) {
	f.MapSize = vecmath.V3(t.Size())
	fetch(f, batch.TexCoord)
	texCoord(f, &f.MapSize, n)
}

// lookUp puts the texel of t under each fragment in f.Texel.
func lookUp(t *texture.Texture, f *batch.Fragments, n int) {
	if t.Traits().Leveled {
		locateIn(t, f, n)
	} else {
		fetch(f, batch.TexCoord)
		texCoordAlone(f, n)
	}
	t.Batch(&f.Points, n)
}

func texCoordAloneKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		value := valueAt(&f.Runs.Plane, lanes.Near(f.Runs.Of[i]), f.U[i], f.V[i])
		f.TexCoord.SetXYZ(i, value.XYZ().Scale(1/value.W))
	}
}

// texCoordKernel finds where each fragment is in a texture of the given size, and how many texels
// it spans (OpenGL 1.5, section 3.8.8).
func texCoordKernel(f *batch.Fragments, size *vecmath.Vec3, n int) {
	for i := range lanes.Padded(n) {
		value, perX, perY := withSlopes(f, &f.Runs.Plane, i)
		overQ := 1 / value.W
		at, scale := value.XYZ().Scale(overQ), size.Scale(overQ)
		alongX := perX.XYZ().Sub(at.Scale(perX.W)).Mul(scale)
		alongY := perY.XYZ().Sub(at.Scale(perY.W)).Mul(scale)
		longest := vecmath.Max(vecmath.Max(alongX.Dot(alongX), alongY.Dot(alongY)), vecmath.Tiny)
		f.TexCoord.SetXYZ(i, at)
		f.Level[i] = vecmath.Log2(longest) * 0.5
	}
}

func textureStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.texturing.texture, f, n)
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
