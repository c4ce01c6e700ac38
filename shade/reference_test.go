package shade_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

// A wide is a vector or a colour of the float64 reference.
type wide [4]float64

func widen(v [4]float32) wide {
	return wide{float64(v[0]), float64(v[1]), float64(v[2]), float64(v[3])}
}

func (a wide) plus(s float64, b wide) wide {
	return wide{a[0] + s*b[0], a[1] + s*b[1], a[2] + s*b[2], a[3] + s*b[3]}
}

func (a wide) dot(b wide) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a wide) unit() wide         { return wide{}.plus(1/math.Sqrt(a.dot(a)), a) }

// A fragment is one of a batch.
type fragment struct {
	*batch.Fragments
	i int
}

// near evaluates a varying a little way from the fragment, by the formula of batch.Anchor.
func (f fragment) near(v batch.Varying, right, up float64) wide {
	a, p := f.Planes.Anchors[f.Primitive[f.i]], f.Planes.Of[v][f.Primitive[f.i]]
	dx, dy := float64(f.Pixel[f.i]&0xFFFF)+right-float64(a.X), float64(f.Pixel[f.i]>>16)+up-float64(a.Y)
	w := 1 / (1 + float64(a.PerX)*dx + float64(a.PerY)*dy)
	value := widen(p.Base.Array()).plus(dx*w, widen(p.PerX.Array())).plus(dy*w, widen(p.PerY.Array()))
	if v == batch.TexCoord {
		return wide{}.plus(1/value[3], value)
	}
	return value
}

func (f fragment) at(v batch.Varying) wide { return f.near(v, 0, 0) }

// slopes differentiates a varying numerically.
func (f fragment) slopes(v batch.Varying) (perX, perY wide) {
	const h = 1e-4
	return wide{}.plus(0.5/h, f.near(v, h, 0).plus(-1, f.near(v, -h, 0))), wide{}.plus(0.5/h, f.near(v, 0, h).plus(-1, f.near(v, 0, -h)))
}

func (f fragment) texel(t *texture.Texture) wide {
	x, y := f.slopes(batch.TexCoord)
	at, width, height := f.at(batch.TexCoord), float64(t.Size()[0]), float64(t.Size()[1])
	level := math.Log2(max(math.Hypot(x[0]*width, x[1]*height), math.Hypot(y[0]*width, y[1]*height)))
	return widen(t.At([3]float32{float32(at[0]), float32(at[1])}, float32(level)))
}

// holdTo checks a program's colours against a formula, to within so many levels, on every path.
func holdTo(t *testing.T, s shade.State, lighting *light.Equation, draw batch.Shading, levels float64, formula func(fragment) wide) {
	t.Helper()
	var p shade.Program
	p.Set(&s, lighting, nil, &draw)
	eachPath(func() {
		f := newDice(1).fragments(batch.Size)
		p.Shade(f)
		for i, packed := range f.Color {
			got, want := widen(vecmath.UnpackColor(packed).Array()), formula(fragment{f, i})
			for c := range got {
				if !(math.Abs(got[c]-min(max(want[c], 0), 1))*255 <= levels) {
					t.Fatalf("%v: fragment %d is %.4f, want %.4f", lanes.Chosen, i, got, want)
				}
			}
		}
	})
}

// rounding is the most that a colour is off by after nothing but rounding to a byte.
const rounding = 0.52

func TestColoursAreInterpolatedInPerspective(t *testing.T) {
	holdTo(t, shade.State{}, nil, batch.Shading{}, rounding, func(f fragment) wide { return f.at(batch.Color) })
	holdTo(t, shade.State{}, &light.Equation{}, batch.Shading{Separate: true}, rounding, func(f fragment) wide {
		highlight := f.at(batch.Specular)
		highlight[3] = 0
		return f.at(batch.Color).plus(1, highlight)
	})
}

func TestFogFollowsItsThreeFormulas(t *testing.T) {
	for mode, clearness := range map[shade.FogMode]func(z float64) float64{
		shade.LinearFog: func(z float64) float64 { return min(max((2.5-z)/2, 0), 1) },
		shade.ExpFog:    func(z float64) float64 { return math.Exp(-0.7 * z) },
		shade.Exp2Fog:   func(z float64) float64 { return math.Exp(-0.49 * z * z) },
	} {
		fog := shade.Fog{Mode: mode, Color: [4]float32{0.1, 0.9, 0.5, 0}, Density: 0.7, Start: 0.5, End: 2.5}
		holdTo(t, shade.State{Fog: fog}, nil, batch.Shading{}, rounding+0.04, func(f fragment) wide {
			own := f.at(batch.Color)
			color := own.plus(1-clearness(math.Abs(f.at(batch.Position)[2])), widen(fog.Color).plus(-1, own))
			color[3] = own[3]
			return color
		})
	}
}

func TestTextureFunctionsFollowOpenGLsTables(t *testing.T) {
	image, constant := newDice(2).texture(t, 16, 8), [4]float32{0.9, 0.1, 0.4, 0.2}
	for function, combine := range map[shade.Function]func(f, t, alpha, c float64) float64{
		shade.Modulate: func(f, t, _, _ float64) float64 { return f * t },
		shade.Replace:  func(_, t, _, _ float64) float64 { return t },
		shade.Decal:    func(f, t, alpha, _ float64) float64 { return f*(1-alpha) + t*alpha },
		shade.Blend:    func(f, t, _, c float64) float64 { return f*(1-t) + c*t },
		shade.Add:      func(f, t, _, _ float64) float64 { return f + t },
	} {
		for channels := range shade.Intensity + 1 {
			if function == shade.Decal && channels > shade.ColorOnly {
				continue // undefined
			}
			t.Run(fmt.Sprint(function, channels), func(t *testing.T) {
				s := shade.State{Texturing: shade.Texturing{Texture: image, Channels: channels, Function: function, Color: constant}}
				// The filter's weights have 8 bits, and the reference may round one the other way.
				holdTo(t, s, nil, batch.Shading{}, rounding+1, func(f fragment) (color wide) {
					own, texel := f.at(batch.Color), f.texel(image)
					if channels == shade.ColorOnly {
						texel[3] = 1
					}
					for c := range color {
						color[c] = combine(own[c], texel[c], texel[3], float64(constant[c]))
					}
					switch {
					case channels == shade.ColorOnly || function == shade.Decal:
						color[3] = own[3]
					case channels != shade.Intensity && function != shade.Replace:
						color[3] = own[3] * texel[3]
					}
					if channels == shade.AlphaOnly {
						copy(color[:3], own[:3])
					}
					return color
				})
			})
		}
	}
}

func TestPhongLightsEachFragmentThroughItsMaps(t *testing.T) {
	d, lamp := newDice(3), light.Default()
	lamp.Position = [4]float32{3, 4, 5, 1}
	var lighting light.Equation
	if err := lighting.Set(light.Model{Ambient: [4]float32{1, 1, 1, 1}, LocalViewer: true}, lamp); err != nil {
		t.Fatal(err)
	}
	const ambient, diffuse, specular, shininess = 0.2, 0.5, 0.3, 3
	draw := batch.Shading{Positional: true, Surface: batch.Surface{Material: batch.Material{
		Ambient: vecmath.Vec4{X: ambient, Y: ambient, Z: ambient}, Diffuse: vecmath.Vec4{X: diffuse, Y: diffuse, Z: diffuse, W: 1},
		Specular: vecmath.Vec4{X: specular, Y: specular, Z: specular, W: shininess},
	}}}
	maps := shade.Maps{Normal: d.texture(t, 1, 1), NormalScale: 1, Specular: d.texture(t, 8, 8), Occlusion: d.texture(t, 4, 16)}

	for _, maps.Product = range []bool{false, true} {
		holdTo(t, shade.State{Model: shade.Phong, Maps: maps}, &lighting, draw, 1, func(f fragment) (color wide) {
			P, N := f.at(batch.Position), f.at(batch.Normal).unit()
			L, V := widen(lamp.Position).plus(-1, P).unit(), wide{}.plus(-1, P).unit()
			bumped := f.bump(N, wide{-1, -1, -1}.plus(2, f.texel(maps.Normal)))
			var matt, shine float64
			if N.dot(L) > 0 && bumped.dot(L) > 0 {
				matt, shine = bumped.dot(L), math.Pow(max(bumped.dot(L.plus(1, V).unit()), 0), shininess)
			}
			if maps.Product {
				matt *= N.dot(L)
			}
			for c := range 3 {
				color[c] = ambient*f.texel(maps.Occlusion)[0] + diffuse*matt + specular*f.texel(maps.Specular)[c]*shine
			}
			color[3] = 1
			return color
		})
	}
}

// bump takes a vector out of the frame that Gram and Schmidt make of N, ∂P/∂s and ∂P/∂t.
func (f fragment) bump(N, tilted wide) wide {
	x, y := f.slopes(batch.TexCoord)
	perX, perY := f.slopes(batch.Position)
	determinant := x[0]*y[1] - x[1]*y[0]
	perS := wide{}.plus(y[1]/determinant, perX).plus(-x[1]/determinant, perY)
	perT := wide{}.plus(x[0]/determinant, perY).plus(-y[0]/determinant, perX)
	T := perS.plus(-perS.dot(N), N).unit()
	B := perT.plus(-perT.dot(N), N).plus(-perT.dot(T), T).unit()
	if back := f.Planes.Of[batch.Normal][f.Primitive[f.i]].Base.W < 0; back {
		tilted[0], tilted[1] = -tilted[0], -tilted[1]
	}
	return wide{}.plus(tilted[0], T).plus(tilted[1], B).plus(tilted[2], N).unit()
}

func TestASmoothLineCoversTheAreaThatItSharesWithAPixel(t *testing.T) {
	share := func(x, half float64) float64 { return max(min(x+0.5, half)-max(x-0.5, -half), 0) }
	holdTo(t, shade.State{}, nil, batch.Shading{Shape: batch.Rectangle, Radius: 1.5}, rounding, func(f fragment) wide {
		// A footprint has no perspective.
		a, p := f.Planes.Anchors[f.Primitive[f.i]], f.Planes.Of[batch.Footprint][f.Primitive[f.i]]
		dx, dy := float64(f.Pixel[f.i]&0xFFFF)-float64(a.X), float64(f.Pixel[f.i]>>16)-float64(a.Y)
		at, color := widen(p.Base.Array()).plus(dx, widen(p.PerX.Array())).plus(dy, widen(p.PerY.Array())), f.at(batch.Color)
		color[3] *= share(at[0], at[2]) * share(at[1], 1.5)
		return color
	})
}
