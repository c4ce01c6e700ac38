package shade_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/shade"
)

// shadows returns five lights: one for each kind of map, and one with none. The maps are fitted to
// a triangle among the fragments, and filled with noise.
func (d dice) shadows(t *testing.T) (*light.Equation, *shadow.Set) {
	var scene shadow.Scene
	scene.Add(shadow.Solid, []vecmath.Vec3{{X: -2, Y: -2, Z: -2}, {X: 2, Y: -2, Z: 2}, {Y: 2}}, []uint32{0, 1, 2})
	scene.Add(shadow.Receiver, []vecmath.Vec3{{X: -9}, {X: 9}, {Z: 9}}, []uint32{0, 1, 2})
	scene.Survey()

	set, lights := &shadow.Set{Lights: 5}, make([]light.Light, 5)
	for i, position := range [][4]float32{{1, 2, 3, 0}, {1, 2, 9, 1}, {0.1, 0, 0.2, 1}, {0, 1, 0, 0}, {1, 0, 0, 0}} {
		lights[i] = light.Default()
		lights[i].Position, lights[i].Diffuse = position, d.vector(0, 0.4).Array()
		m := &shadow.Map{Kind: shadow.Kind(i)}
		switch {
		case m.Kind > shadow.Screen:
			continue
		case m.Kind == shadow.Screen:
			m.Resize(window, window)
		default:
			if _, ok := scene.Fit(m, &lights[i], 64, 1+float32(i)*0.75); !ok || m.Kind != shadow.Kind(i) {
				t.Fatalf("light %d got a map of kind %d", i, m.Kind)
			}
		}
		for j := range m.Depths {
			m.Depths[j] = max(d.between(-batch.MaxDepth/4, batch.MaxDepth), 0)
		}
		set.Maps[i] = m
	}
	var equation light.Equation
	if err := equation.Set(light.Model{Ambient: d.vector(0, 1).Array(), LocalViewer: true, SeparateSpecular: true}, lights...); err != nil {
		t.Fatal(err)
	}
	return &equation, set
}

// programs returns a few that use every kernel between them, and every branch that state decides.
func (d dice) programs(t *testing.T) map[string]*shade.Program {
	list := map[string]*shade.Program{}
	add := func(name string, s shade.State, lighting *light.Equation, shadows *shadow.Set, draw batch.Shading) {
		list[name] = new(shade.Program)
		list[name].Set(&s, lighting, shadows, &draw)
	}
	lighting, shadows := d.shadows(t)
	image := d.texture(t, 16, 8)
	textured := func(f shade.Function, c shade.Channels, fog shade.FogMode) shade.State {
		return shade.State{
			Texturing: shade.Texturing{Texture: image, Function: f, Channels: c, Color: d.vector(0, 1).Array()},
			Fog:       shade.Fog{Mode: fog, Color: d.vector(0, 1).Array(), Density: 0.5, End: 3},
		}
	}
	add("gouraud", shade.State{}, nil, nil, batch.Shading{})
	add("opaque gouraud", shade.State{}, nil, nil, batch.Shading{Opaque: true})
	for mode := range shade.Exp2Fog + 1 {
		add(fmt.Sprint("modulated, in fog ", mode), textured(shade.Modulate, shade.ColorAndAlpha, mode), nil, nil, batch.Shading{})
	}
	add("modulate", textured(shade.Modulate, shade.ColorOnly, shade.LinearFog), lighting, nil, batch.Shading{Separate: true})
	add("replace", textured(shade.Replace, shade.AlphaOnly, shade.ExpFog), nil, nil, batch.Shading{Shape: batch.Disc, Radius: 2})
	add("decal", textured(shade.Decal, shade.ColorAndAlpha, shade.Exp2Fog), nil, nil, batch.Shading{Shape: batch.Rectangle, Radius: 1.5})
	add("blend", textured(shade.Blend, shade.Intensity, shade.NoFog), nil, nil, batch.Shading{Stippled: true, Pattern: 0x5A33, Factor: 0.25})
	add("sampled disc", shade.State{}, nil, nil, batch.Shading{Shape: batch.Disc, Radius: 1, Sampled: true})
	add("sampled dashes", shade.State{}, nil, nil, batch.Shading{Shape: batch.Rectangle, Radius: 1, Sampled: true, Stippled: true, Pattern: 0x5A33, Factor: 0.25})
	add("faded sprite", shade.State{Fog: shade.Fog{Mode: shade.ExpFog, Density: 1}}, nil, nil, batch.Shading{Shape: batch.Square, Sampled: true, Fading: true, FogCoords: true})
	add("smooth triangle", shade.State{}, nil, nil, batch.Shading{Shape: batch.Triangle})
	add("heights", shade.State{Model: shade.Phong, Maps: shade.Maps{Height: image, HeightScale: 0.3, Product: true}}, lighting, nil,
		batch.Shading{Positional: true, Separate: true, Surface: batch.Surface{Tracking: batch.Tracking{Diffuse: true}}})

	combining, modulating := d.units()
	add("picture", shade.State{}, nil, nil, batch.Shading{Picture: &batch.Picture{Words: []uint32{1, 0xFF80, 0x40302010, 7 << 24}, Left: 3, Width: 1, Last: 3}})
	add("combiners", shade.State{}, nil, nil, batch.Shading{Units: combining})
	add("modulating units", shade.State{}, nil, nil, batch.Shading{Units: modulating})

	all := textured(shade.Add, shade.ColorAndAlpha, shade.LinearFog)
	all.Model = shade.Phong
	all.Maps = shade.Maps{
		Normal: d.texture(t, 8, 8), Height: image, Specular: d.texture(t, 4, 2), Occlusion: d.texture(t, 5, 3), NormalScale: 0.7, HeightScale: -0.2,
	}
	add("everything", all, lighting, shadows, batch.Shading{Positional: true, Separate: true, Shape: batch.Disc, Radius: 3, Surface: batch.Surface{Varying: true}})
	add("any w", all, lighting, shadows, batch.Shading{Homogeneous: true})
	return list
}

func TestEveryPathMatchesPortableGoAtEveryLength(t *testing.T) {
	for name, p := range newDice(0).programs(t) {
		for n := 1; n <= batch.Size; n++ {
			var want *batch.Fragments
			eachPath(func() {
				got := newDice(n).fragments(n)
				if p.Shade(got); lanes.Chosen == lanes.Portable {
					want = got
				}
				// A last bit that differs is usually lost in rounding to bytes, so compare before that too.
				same := slices.Equal(got.Color, want.Color) && slices.Equal(got.Covered, want.Covered)
				for i := range n {
					same = same && got.Level[i] == want.Level[i] && got.Points.Color.At(i) == want.Points.Color.At(i) && got.Bumped.At(i) == want.Bumped.At(i)
					for l := range batch.MaxLights {
						same = same && got.Visible[l*batch.Stride+i] == want.Visible[l*batch.Stride+i]
					}
				}
				if !same {
					t.Fatalf("%s: %v differs from portable Go on %d fragments", name, lanes.Chosen, n)
				}
			})
		}
	}
}

// A stipple that is all ones changes nothing, but makes a program take its stages one by one.
func TestShortCutsForTexturesEqualTheStagesOnEveryPath(t *testing.T) {
	for seed := range 200 {
		d := newDice(seed)
		state := shade.State{
			Texturing: shade.Texturing{Texture: d.texture(t, 8, 4), Function: shade.Function(d.IntN(3)), Channels: shade.Channels(d.IntN(4))},
			Fog:       shade.Fog{Mode: shade.FogMode(d.IntN(6) % 4), Color: d.vector(0, 1).Array(), Density: 0.5, End: 3},
		}
		known, color := batch.Shading{Uniform: d.IntN(3) > 0}, d.vector(0, 1)
		if known.Uniform && d.IntN(2) == 0 {
			known.White, known.Opaque, color = true, true, vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}
		}
		colors := func(draw *batch.Shading) []uint32 {
			f := newDice(seed).fragments(batch.Size - seed)
			for i := 0; known.Uniform && i < len(f.Planes.Anchors); i++ {
				f.Planes.Of[batch.Color][i] = batch.Plane{Base: color}
			}
			var p shade.Program
			p.Set(&state, nil, nil, draw)
			p.Shade(f)
			return f.Color
		}
		eachPath(func() {
			if !slices.Equal(colors(&known), colors(&batch.Shading{Stippled: true, Pattern: 0xFFFF, Factor: 1})) {
				t.Fatalf("%v, %+v, %+v: the colours differ", lanes.Chosen, state, known)
			}
		})
	}
}

func TestMapsAskForNothingUnlessTheyAreUsed(t *testing.T) {
	maps := shade.Maps{Normal: newDice(0).texture(t, 2, 2)}
	for _, test := range []struct {
		state shade.State
		want  batch.Set
	}{
		{shade.State{Model: shade.Gouraud, Maps: maps}, 1 << batch.Color},
		{shade.State{Model: shade.Phong}, 1 << batch.Normal},
		{shade.State{Model: shade.Phong, Maps: maps}, 1<<batch.Normal | 1<<batch.Position | 1<<batch.TexCoord},
	} {
		var p shade.Program
		if p.Set(&test.state, &light.Equation{}, nil, &batch.Shading{}); p.Needs().Varyings != test.want {
			t.Errorf("%+v needs the varyings %b, want %b", test.state, p.Needs().Varyings, test.want)
		}
	}
}
