package shade_test

import (
	"testing"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/shade"
)

// sampler returns a texture of noise, with mipmaps.
func (d dice) sampler(kind texels.Kind, format texels.Format, anisotropy float32) *texels.Sampler {
	store, client := texels.NewStore(kind, texels.MaxLevels), texels.NewClient(nil)
	shape := texels.Shape{Width: 64, Height: 64, Depth: 1, Format: format}
	for face := range kind.Faces() {
		store.Define(client, face, 0, shape)
		for row := range store.Change(client, face, 0, shape.Bounds(kind)).Rows() {
			for x := range row {
				row[x] = d.Uint32()
			}
			format.Keep(row)
		}
		store.MakeMipmaps(client, face, 0, 6)
	}
	t, _ := store.Sampler(client, &texels.Sampling{MaxLevel: 6, MaxLOD: 6, Anisotropy: anisotropy})
	return t
}

// units returns a set that has every operator and kind of argument, and one that only modulates.
func (d dice) units() (combining, modulating *batch.Units) {
	combining, modulating = new(batch.Units), new(batch.Units)
	argument := func() batch.Argument {
		return batch.Argument{Source: batch.Source(d.IntN(6)), Alpha: d.IntN(2) == 0, Inverted: d.IntN(2) == 0}
	}
	for i := range combining {
		t := d.sampler([]texels.Kind{texels.TwoD, texels.Cube}[i%2], texels.RGBA, float32(i/2%2*5))
		previous := batch.Argument{} // so that each unit has a say in the result
		combining[i] = batch.Unit{
			Texture: t, Constant: d.vector(0, 1),
			Color: batch.Combine(batch.Operator(i), previous, argument(), argument()),
			Alpha: batch.Combine(batch.Operator(i%5), previous, argument()),
		}
		product := batch.Combine(batch.Modulate, batch.Argument{Source: batch.Texel + batch.Source(i)}, previous)
		modulating[i] = batch.Unit{Texture: t, Color: product, Alpha: product}
	}
	return combining, modulating
}

func TestUnitsKeepAlphaOnlyIfNothingCanLowerIt(t *testing.T) {
	d, texel := newDice(0), batch.Argument{Source: batch.Texel + 2}
	opaque, glassy := d.sampler(texels.TwoD, texels.RGB, 1), d.sampler(texels.TwoD, texels.RGBA, 1)
	product := batch.Combine(batch.Modulate, texel, batch.Argument{})
	for name, test := range map[string]struct {
		unit batch.Unit
		want bool
	}{
		"opaque texels":     {batch.Unit{Texture: opaque, Alpha: product}, true},
		"clear texels":      {batch.Unit{Texture: glassy, Alpha: product}, false},
		"unused alphas":     {batch.Unit{Texture: glassy, Color: product, Alpha: batch.Combine(batch.Replace)}, true},
		"a difference":      {batch.Unit{Texture: opaque, Alpha: batch.Combine(batch.Subtract)}, false},
		"a dot product":     {batch.Unit{Texture: opaque, Color: batch.Combine(batch.Dot3Alpha), Alpha: product}, false},
		"a clear constant":  {batch.Unit{Texture: opaque, Alpha: batch.Combine(batch.Replace, batch.Argument{Source: batch.Constant})}, false},
		"an inverted alpha": {batch.Unit{Texture: opaque, Alpha: batch.Combine(batch.Replace, batch.Argument{Inverted: true})}, false},
	} {
		var p shade.Program
		p.Set(&shade.State{}, nil, nil, &batch.Shading{Units: &batch.Units{2: test.unit}})
		if got := p.Needs(); got.KeepsOpaque != test.want || got.Varyings != 1<<batch.Color|1<<(batch.TexCoord+2) {
			t.Errorf("%s: the needs are %+v, want KeepsOpaque = %v, a colour and unit 2's coordinates", name, got, test.want)
		}
	}
}
