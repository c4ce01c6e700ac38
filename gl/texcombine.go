package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/internal/vecmath"
)

// A combiner holds the parameters of COMBINE, for red, green and blue or for alpha.
type combiner struct {
	function          Enum
	sources, operands [3]Enum
	scale             float32
}

func initialCombiner(operand Enum) combiner {
	return combiner{MODULATE, [3]Enum{TEXTURE, PREVIOUS, CONSTANT}, [3]Enum{operand, operand, SRC_ALPHA}, 1}
}

var (
	combinerFunctions = [...]Enum{
		batch.Replace: REPLACE, batch.Modulate: MODULATE, batch.Add: ADD, batch.AddSigned: ADD_SIGNED, batch.Subtract: SUBTRACT,
		batch.Dot3: DOT3_RGB, batch.Dot3Alpha: DOT3_RGBA, batch.Interpolate: INTERPOLATE,
	}
	combinerSources = []Enum{TEXTURE, CONSTANT, PRIMARY_COLOR, PREVIOUS, TEXTURE0, TEXTURE1, TEXTURE2, TEXTURE3, TEXTURE4, TEXTURE5, TEXTURE6, TEXTURE7}
	alphaFunctions  = []Enum{REPLACE, MODULATE, ADD, ADD_SIGNED, SUBTRACT, INTERPOLATE}
	colorOperands   = []Enum{SRC_COLOR, ONE_MINUS_SRC_COLOR, SRC_ALPHA, ONE_MINUS_SRC_ALPHA}
	alphaOperands   = []Enum{SRC_ALPHA, ONE_MINUS_SRC_ALPHA}
)

// choice returns a parameter of COMBINE whose value is a constant, and those that it may be. It
// returns nil if pname is no such parameter.
func (e *environment) choice(pname Enum) (*Enum, []Enum) {
	switch pname {
	case COMBINE_RGB:
		return &e.rgb.function, combinerFunctions[:]
	case COMBINE_ALPHA:
		return &e.alpha.function, alphaFunctions
	case SRC0_RGB, SRC1_RGB, SRC2_RGB:
		return &e.rgb.sources[pname-SRC0_RGB], combinerSources
	case SRC0_ALPHA, SRC1_ALPHA, SRC2_ALPHA:
		return &e.alpha.sources[pname-SRC0_ALPHA], combinerSources
	case OPERAND0_RGB, OPERAND1_RGB, OPERAND2_RGB:
		return &e.rgb.operands[pname-OPERAND0_RGB], colorOperands
	case OPERAND0_ALPHA, OPERAND1_ALPHA, OPERAND2_ALPHA:
		return &e.alpha.operands[pname-OPERAND0_ALPHA], alphaOperands
	}
	return nil, nil
}

// unit translates the environment of a unit whose texture is complete.
func (e *environment) unit(number int, textures *[maxTextureUnits]sampledTexture) batch.Unit {
	u := batch.Unit{Texture: textures[number].sampler, Constant: vecmath.V4(e.color)}
	if e.mode != COMBINE {
		u.Color, u.Alpha = functionAsCombiners(e.mode, textures[number].format, batch.Argument{Source: batch.Texel + batch.Source(number)})
		return u
	}
	if u.Color = e.rgb.translate(number); e.rgb.function != DOT3_RGBA {
		u.Alpha = e.alpha.translate(number)
	}
	// A unit that names a texture which is not there changes nothing (ARB_texture_env_crossbar).
	missing := func(a batch.Argument) bool {
		return a.Source >= batch.Texel && textures[a.Source-batch.Texel].sampler == nil
	}
	if slices.ContainsFunc(u.Color.Arguments[:], missing) || slices.ContainsFunc(u.Alpha.Arguments[:], missing) {
		u.Color, u.Alpha = batch.Combine(batch.Replace), batch.Combine(batch.Replace)
	}
	return u
}

func (c *combiner) translate(unit int) batch.Combiner {
	out := batch.Combiner{Operator: batch.Operator(slices.Index(combinerFunctions[:], c.function)), Scale: c.scale}
	for i := range out.Operator.Arguments() {
		a, operand := &out.Arguments[i], c.operands[i]
		a.Alpha = operand == SRC_ALPHA || operand == ONE_MINUS_SRC_ALPHA
		a.Inverted = operand == ONE_MINUS_SRC_COLOR || operand == ONE_MINUS_SRC_ALPHA
		switch source := c.sources[i]; source {
		case PREVIOUS:
			a.Source = batch.Previous
		case PRIMARY_COLOR:
			a.Source = batch.Primary
		case CONSTANT:
			a.Source = batch.Constant
		case TEXTURE:
			a.Source = batch.Texel + batch.Source(unit)
		default:
			a.Source = batch.Texel + batch.Source(source-TEXTURE0)
		}
	}
	return out
}

// functionAsCombiners follows tables 3.22 and 3.23 of OpenGL 1.5.
func functionAsCombiners(mode Enum, format texels.Format, texel batch.Argument) (color, alpha batch.Combiner) {
	previous, constant := batch.Argument{Source: batch.Previous}, batch.Argument{Source: batch.Constant}
	unchanged, product := batch.Combine(batch.Replace, previous), batch.Combine(batch.Modulate, texel, previous)
	color, alpha = product, product // a format with no alpha gives 1
	switch mode {
	case REPLACE:
		color = batch.Combine(batch.Replace, texel)
		if alpha = color; format == texels.RGB || format == texels.Luminance {
			alpha = unchanged
		}
	case DECAL:
		color, alpha = batch.Combine(batch.Interpolate, texel, previous, batch.Argument{Source: texel.Source, Alpha: true}), unchanged
	case BLEND:
		color = batch.Combine(batch.Interpolate, constant, previous, texel)
	case ADD:
		color = batch.Combine(batch.Add, texel, previous)
	}
	if format == texels.Intensity && mode != DECAL {
		alpha = color
	}
	if format == texels.Alpha {
		color = unchanged
	}
	return color, alpha
}
