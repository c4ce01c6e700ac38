package preview

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/limn/limn/mesh"
)

var (
	pureRed   = color.NRGBA{255, 0, 0, 255}
	pureGreen = color.NRGBA{0, 255, 0, 255}
	pureBlue  = color.NRGBA{0, 0, 255, 255}
)

// with returns a material after a change to it.
func with(m *mesh.Material, change func(*mesh.Material)) *mesh.Material {
	change(m)
	return m
}

func singleSided(m *mesh.Material) { m.SingleSided = true }

// halves returns a map with one colour on its left and another on its right.
func halves(left, right color.Color) *mesh.Map {
	return pattern(func(x, _ int) color.Color { return []color.Color{left, right}[x/32] })
}

// shows checks the middles of the left and right halves of a sheet that is seen head on, with
// shadows and without.
func shows(t *testing.T, m *mesh.Mesh, o Options, left, right color.NRGBA) {
	t.Helper()
	for _, o.Shadows = range []bool{false, true} {
		picture := render(t, m, o)
		middle := picture.Rect.Max.Div(2)
		if l, r := picture.NRGBAAt(middle.X-20, middle.Y), picture.NRGBAAt(middle.X+20, middle.Y); !near8(l, left, 2) || !near8(r, right, 2) {
			t.Errorf("with shadows %v: got %v and %v, want %v and %v", o.Shadows, l, r, left, right)
		}
	}
}

func TestASingleSidedFaceIsInvisibleFromBehind(t *testing.T) {
	m := sheets(glowing(1, 0, 0, 1), with(glowing(0, 1, 0, 1), singleSided))
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		o.View = &View{Azimuth: 180}
		shows(t, m, o, pureRed, pureRed)
		o.View = &View{}
		shows(t, sheets(m.Parts[1].Material, m.Parts[0].Material), o, pureGreen, pureGreen)

		o.View, o.Color = &View{Azimuth: 180}, pureBlue
		if _, area := covered(render(t, sheets(m.Parts[1].Material), o)); area == 0 {
			t.Error("the options' colour replaces the material, but its back is still invisible")
		}
	})
}

func TestTheDefaultViewFindsASingleSide(t *testing.T) {
	for up := range MinusX + 1 {
		for _, triangle := range [][]uint32{{0, 1, 2}, {2, 1, 0}} {
			m, o := sheets(with(matt(1, 0, 0, 1), singleSided)), quick(small(nil))
			m.Parts[0].Triangles, o.Up = triangle, up
			if _, area := covered(render(t, m, o)); area < 500 {
				t.Errorf("with the axis %v up, the triangle %v covers %v pixels", up, triangle, area)
			}
		}
	}
}

func TestUnlitShowsItsColoursAsTheyAre(t *testing.T) {
	m := sheets(with(matt(0.1, 0, 0.1, 1), func(m *mesh.Material) {
		m.Unlit, m.ColorMap, m.Emission = true, halves(pureRed, pureBlue), [4]float32{0, 1, 0, 1}
	}), matt(1, 1, 1, 1))
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		shows(t, m, o, color.NRGBA{26, 0, 0, 255}, color.NRGBA{0, 0, 26, 255})
		tinted := *m
		tinted.Colors = slices.Repeat([]float32{0.4, 0, 0.8, 1}, 8)
		shows(t, &tinted, o, color.NRGBA{102, 0, 0, 255}, color.NRGBA{0, 0, 204, 255})
	})
}

func TestAnEmissionMapIsAddedToTheLitColour(t *testing.T) {
	m := sheets(with(matt(0.4, 0.4, 0.4, 1), func(m *mesh.Material) {
		m.ColorMap, m.EmissionMap = halves(color.White, color.Black), uniform(color.NRGBA{0, 100, 0, 0})
	}))
	lit := facingCamera(0.4, 1, 1)
	lit.G += 100
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) { shows(t, m, o, lit, color.NRGBA{0, 100, 0, 255}) })
}

func TestACutoffLeavesAHoleOrASolid(t *testing.T) {
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for _, c := range []struct {
			cutoff, alpha float32
			under, over   uint8
		}{{0.5, 1, 126, 128}, {0.2, 0.5, 100, 104}, {1, 1, 254, 255}, {1.0 / 255, 1, 0, 2}} {
			t.Run(fmt.Sprint(c), func(t *testing.T) {
				leaf := with(glowing(1, 1, 1, c.alpha), func(m *mesh.Material) {
					m.AlphaCutoff, m.ColorMap = c.cutoff, halves(color.NRGBA{0, 255, 0, c.under}, color.NRGBA{0, 255, 0, c.over})
				})
				shows(t, sheets(leaf, glowing(1, 0, 0, 1)), o, pureRed, pureGreen)
			})
		}
	})
}

func TestAHoleCastsNoShadow(t *testing.T) {
	o := quick(small(nil))
	o.Shadows = true
	eachWay(t, o, func(t *testing.T, o Options) {
		behind := func(front *mesh.Material) *image.NRGBA { return render(t, sheets(front, matt(1, 1, 1, 1)), o) }
		hole := with(matt(1, 1, 1, 1), func(m *mesh.Material) { m.AlphaCutoff, m.ColorMap = 0.9, uniform(color.NRGBA{A: 200}) })
		if n := differing(behind(hole), behind(matt(1, 1, 1, 0)), 1); n > 0 {
			t.Errorf("%d pixels differ from those behind clear glass", n)
		}
	})
}

func TestEachAxisHasItsOwnWrap(t *testing.T) {
	// Red grows with s and green with t. The sheet has the coordinates (1.25, 1.25) all over.
	levels := map[mesh.Wrap]uint8{mesh.Repeat: 62, mesh.Mirror: 190, mesh.ClampToEdge: 252}
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for _, wrap := range [][2]mesh.Wrap{{mesh.Repeat, mesh.Mirror}, {mesh.Mirror, mesh.ClampToEdge}, {mesh.ClampToEdge, mesh.Repeat}} {
			m := sheets(glowing(1, 1, 1, 1))
			ramps := pattern(func(x, y int) color.Color { return color.NRGBA{uint8(4 * x), uint8(4 * (63 - y)), 0, 255} })
			m.Parts[0].Material.ColorMap, ramps.Wrap, m.TexCoords = ramps, wrap, slices.Repeat([]float32{1.25}, 8)
			want := color.NRGBA{levels[wrap[0]], levels[wrap[1]], 0, 255}
			shows(t, m, o, want, want)
		}
	})
}

func TestNearestKeepsTexelsSquare(t *testing.T) {
	m := sheets(with(glowing(1, 1, 1, 1), func(m *mesh.Material) {
		m.ColorMap = halves(pureRed, pureBlue)
		m.ColorMap.Nearest = true
	}))
	m.TexCoords = []float32{0.499, 0, 0.501, 0, 0.501, 0.001, 0.499, 0.001}
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) { shows(t, m, o, pureRed, pureBlue) })
}

func TestEachMapGoesByItsOwnSet(t *testing.T) {
	// The second set runs from right to left.
	twoSets := func(change func(*mesh.Material)) *mesh.Mesh {
		m := sheets(with(matt(0.8, 0.8, 0.8, 1), change))
		m.MoreTexCoords = [][]float32{{1, 0, 0, 0, 0, 1, 1, 1}}
		return m
	}
	second := func(m *mesh.Map) *mesh.Map {
		m.Set = 1
		return m
	}
	lit, level := facingCamera(0.8, 1, 1), uniform(color.NRGBA{128, 128, 255, 255})
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		shows(t, twoSets(func(m *mesh.Material) {
			m.ColorMap, m.EmissionMap = uniform(color.Black), second(halves(pureRed, pureBlue))
		}), o, pureBlue, pureRed)
		shows(t, twoSets(func(m *mesh.Material) {
			m.ColorMap, m.NormalMap = second(halves(color.White, color.Black)), level
		}), o, color.NRGBA{A: 255}, lit)
		if o.Shading == Phong {
			shows(t, twoSets(func(m *mesh.Material) {
				m.ColorMap, m.OcclusionMap = uniform(color.White), second(halves(color.White, color.Black))
			}), o, facingCamera(0.8, 0, 1), lit)

			// Beside a normal map, the rasterizer can only come near.
			picture := render(t, twoSets(func(m *mesh.Material) {
				m.NormalMap, m.OcclusionMap = level, second(halves(color.White, color.Black))
			}), o)
			if l, r := picture.NRGBAAt(30, 50), picture.NRGBAAt(70, 50); !near8(l, facingCamera(0.8, 0, 1), 20) || !near8(r, lit, 2) {
				t.Errorf("occlusion beside a normal map: got %v and %v", l, r)
			}
		}
	})
}
