package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A unitPlan is what follows from a draw's texture units.
type unitPlan struct {
	primary    bool // some unit reads the primary colour
	modulating bool // each unit just multiplies the colour by its own texel
}

// addUnits adds texturing by several units, or by combiners.
func (p *Program) addUnits(units *batch.Units) {
	p.units.modulating = true
	for i := range units {
		u := &units[i]
		if u.Texture == nil {
			continue
		}
		p.needs.Varyings |= 1 << (batch.TexCoord + batch.Varying(i))
		p.needs.KeepsOpaque = p.needs.KeepsOpaque && keepsOpaque(u, units)
		product := batch.Combine(batch.Modulate, batch.Argument{Source: batch.Texel + batch.Source(i)}, batch.Argument{})
		p.units.modulating = p.units.modulating && u.Color == product && u.Alpha == product
		for k := range u.Color.Arguments {
			p.units.primary = p.units.primary || u.Color.Arguments[k].Source == batch.Primary || u.Alpha.Arguments[k].Source == batch.Primary
		}
	}
	if p.units.modulating {
		p.add(modulateStage)
	} else {
		p.add(combinersStage)
	}
}

// keepsOpaque reports whether a unit gives an alpha of 1 if the units before it do.
func keepsOpaque(u *batch.Unit, units *batch.Units) bool {
	for _, a := range u.Alpha.Arguments {
		if a.Inverted || a.Source == batch.Constant && u.Constant.W != 1 ||
			a.Source >= batch.Texel && !units[a.Source-batch.Texel].Texture.Traits().Opaque {
			return false
		}
	}
	return u.Alpha.Operator != batch.Subtract && u.Color.Operator != batch.Dot3Alpha
}

func modulateStage(p *Program, f *batch.Fragments, n int) {
	for i := range p.draw.Units {
		if t := p.draw.Units[i].Texture; t != nil {
			lookUp(t, i, f, n)
			modulate(&f.Points, n)
		}
	}
}

func modulateKernel(b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Color.Set(i, b.Color.At(i).Mul(vecmath.UnpackColor(b.Texel[i])))
	}
}

// combinersStage samples all the textures first, since any unit may read any of them.
func combinersStage(p *Program, f *batch.Fragments, n int) {
	units := p.draw.Units
	for i := range units {
		if t := units[i].Texture; t != nil {
			lookUp(t, i, f, n)
			copy(f.Texels[i*batch.Stride:], f.Texel[:n])
		}
	}
	if p.units.primary {
		f.Primary = f.Points.Color
	}
	for i := range units {
		if units[i].Texture != nil {
			applyUnit(&units[i], f, n)
		}
	}
}

func applyUnitKernel(u *batch.Unit, f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		color := combined(u, &u.Color, f, i)
		if u.Color.Operator != batch.Dot3Alpha {
			color.W = combined(u, &u.Alpha, f, i).W
		}
		f.Points.Color.Set(i, color.Saturate())
	}
}

// combined follows table 3.24 of OpenGL 1.5.
func combined(u *batch.Unit, c *batch.Combiner, f *batch.Fragments, i int) vecmath.Vec4 {
	result := argument(u, &c.Arguments[0], f, i)
	if c.Operator != batch.Replace {
		a, b := result, argument(u, &c.Arguments[1], f, i)
		switch c.Operator {
		case batch.Modulate:
			result = a.Mul(b)
		case batch.Add:
			result = a.Add(b)
		case batch.AddSigned:
			result = a.Add(b).Sub(grey(0.5))
		case batch.Subtract:
			result = a.Sub(b)
		case batch.Interpolate:
			result = b.Add(a.Sub(b).Mul(argument(u, &c.Arguments[2], f, i)))
		default:
			result = grey(4 * a.Sub(grey(0.5)).XYZ().Dot(b.Sub(grey(0.5)).XYZ()))
		}
	}
	return result.Scale(c.Scale)
}

func argument(u *batch.Unit, a *batch.Argument, f *batch.Fragments, i int) vecmath.Vec4 {
	var value vecmath.Vec4
	switch a.Source {
	case batch.Previous:
		value = f.Points.Color.At(i)
	case batch.Primary:
		value = f.Primary.At(i)
	case batch.Constant:
		value = u.Constant
	default:
		value = vecmath.UnpackColor(f.Texels[int(a.Source-batch.Texel)*batch.Stride+i])
	}
	if a.Alpha {
		value = grey(value.W)
	}
	if a.Inverted {
		value = grey(1).Sub(value)
	}
	return value
}

func grey(x float32) vecmath.Vec4 { return vecmath.Vec4{X: x, Y: x, Z: x, W: x} }
