package preview

import (
	"image/color"
	"slices"
	"testing"

	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// eachWay runs a test under every shade model and the ray tracer.
func eachWay(t *testing.T, o Options, test func(*testing.T, Options)) {
	for name, shading := range map[string]Shading{"flat": Flat, "gouraud": Gouraud, "phong": Phong, "traced": Phong} {
		o.Shading, o.Trace = shading, name == "traced"
		t.Run(name, func(t *testing.T) { test(t, o) })
	}
}

// facingCamera returns Lambert's law for a matt grey surface whose normal is +z in eye space, with
// shares of the ambient light and of the key.
func facingCamera(grey, ambient, key float32) color.NRGBA {
	var c [3]uint8
	for k := range c {
		sum := ambient*lightModel.Ambient[k] + key*lights[0].Diffuse[k]*lights[0].Position[2] + lights[1].Diffuse[k]*lights[1].Position[2]
		c[k] = uint8(255*grey*sum + 0.5)
	}
	return color.NRGBA{c[0], c[1], c[2], 255}
}

func TestBothSidesAreLitWhateverTheNormals(t *testing.T) {
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for _, normal := range [][]float32{nil, {0, 0, 1}, {0, 0, -1}, {0, 0, 7}} {
			for _, o.View = range []*View{{}, {Azimuth: 180}} {
				m := sheets(matt(0.8, 0.8, 0.8, 1))
				m.Normals = slices.Repeat(normal, 4)
				if got, want := render(t, m, o).NRGBAAt(50, 50), facingCamera(0.8, 1, 1); !near8(got, want, 1) {
					t.Errorf("normal %v from %v: got %v, want %v", normal, *o.View, got, want)
				}
			}
		}
	})
}

func TestCubeHasThreeEvenFaces(t *testing.T) {
	o := small(nil)
	o.Antialias, o.Material = 1, &matt(0.8, 0.8, 0.8, 1).Material
	eachWay(t, o, func(t *testing.T, o Options) {
		shades := map[[4]uint8]bool{}
		for pixel := range slices.Chunk(render(t, cube(), o).Pix, 4) {
			shades[[4]uint8(pixel)] = true
		}
		if len(shades) != 4 {
			t.Errorf("got %v, want three colours and the background", shades)
		}
	})
}

func TestOnlyAScanIsSmoothedPastTheUsualCrease(t *testing.T) {
	rough := func(m *mesh.Mesh) *mesh.Mesh {
		for i := range m.Positions {
			m.Positions[i] += float32(i*i%101) / 10000
		}
		return m
	}
	for name, c := range map[string]struct {
		*mesh.Mesh
		want float32
	}{"a fine part": {ring(100, 50), 40}, "a scan": {rough(ring(100, 50)), 70}, "a gem": {rough(ring(10, 5)), 40}} {
		s, err := newSubject(c.Mesh, &Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := s.crease(); got != c.want {
			t.Errorf("%s: the crease is %v, want %v", name, got, c.want)
		}
	}
}

func TestEdgesHaveNoDarkFringe(t *testing.T) {
	eachWay(t, small(nil), func(t *testing.T, o Options) {
		m := ring(12, 8)
		m.Parts[0].Material = glowing(1, 0.6, 0.2, 1)
		partial := 0
		for p := range slices.Chunk(render(t, m, o).Pix, 4) {
			if p[3] > 0 && p[3] < 255 {
				partial++
				if got := (color.NRGBA{p[0], p[1], p[2], 0}); !near8(got, color.NRGBA{255, 153, 51, 0}, 1) {
					t.Fatalf("a pixel of the edge is %v", p)
				}
			}
		}
		if partial < 100 {
			t.Errorf("only %d pixels are partly covered", partial)
		}
	})
}

func TestTranslucentFacesBlendFromBackToFront(t *testing.T) {
	m := sheets(glowing(1, 0, 0, 0.5), glowing(0, 1, 0, 0.5))
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for _, c := range []struct {
			azimuth    float64
			background color.Color
			want       color.NRGBA
		}{
			{0, color.NRGBA{0, 0, 255, 255}, color.NRGBA{128, 64, 64, 255}},
			{180, color.NRGBA{0, 0, 255, 255}, color.NRGBA{64, 128, 64, 255}},
			{0, color.Transparent, color.NRGBA{170, 85, 0, 191}},
			{0, color.NRGBA{0, 0, 255, 128}, color.NRGBA{146, 73, 36, 223}},
		} {
			o.View, o.Background = &View{Azimuth: c.azimuth}, c.background
			if got := render(t, m, o).NRGBAAt(40, 50); !near8(got, c.want, 2) {
				t.Errorf("%+v: got %v", c, got)
			}
		}
	})
}

func TestColoursReachThePicture(t *testing.T) {
	grey := color.Gray{102} // 0.4
	mapped := matt(1, 1, 1, 1)
	mapped.ColorMap = pattern(func(_, y int) color.Color { return []color.Color{grey, color.White}[y/32] })
	painted := sheets(matt(1, 0, 0, 1))
	painted.Colors = slices.Repeat([]float32{0.4, 0.4, 0.4, 1}, 4)
	unmappable := sheets(matt(0.4, 0.4, 0.4, 1))
	unmappable.Parts[0].Material.ColorMap, unmappable.TexCoords = uniform(color.Black), nil
	overruled := sheets(mapped)
	overruled.Colors = slices.Repeat([]float32{1, 0, 0, 1}, 4)
	dull := matt(0.4, 0.4, 0.4, 1)
	dull.Specular = [4]float32{1, 1, 1, 1} // with a shininess of 0

	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for name, m := range map[string]*mesh.Mesh{
			"a map's top half": sheets(mapped), "vertex colours": painted, "a map with no coordinates": unmappable,
			"a highlight with no shininess": sheets(dull), "the options' colour": overruled,
		} {
			o.Color, o.Material = nil, nil
			if m == overruled {
				o.Color, o.Material = grey, &material.Material{Ambient: [4]float32{1, 0, 0, 1}}
			}
			if got, want := render(t, m, o).NRGBAAt(50, 25), facingCamera(0.4, 1, 1); !near8(got, want, 1) {
				t.Errorf("%s: got %v, want %v", name, got, want)
			}
		}
	})
}

func TestLinesAndPointsAreHiddenOnlyBySurfacesInFront(t *testing.T) {
	eachWay(t, headOn(), func(t *testing.T, o Options) {
		for z, shown := range map[float32]bool{0.5: true, 0: true, -0.5: false} {
			m := sheets(glowing(0, 0, 1, 1))
			m.TexCoords, m.Positions = nil, append(m.Positions, -1, 0, z, 1, 0, z, 0, 0.5, z)
			m.Parts = append(m.Parts, mesh.Part{Material: matt(1, 0, 0, 1), Lines: []uint32{4, 5}, Points: []uint32{6}})
			picture := render(t, m, o)
			if line, point := picture.NRGBAAt(30, 50), picture.NRGBAAt(50, 28); (line.R > 40) != shown || (point.R > 40) != shown {
				t.Errorf("at z = %v, the line is %v and the point %v", z, line, point)
			}
		}
	})
}

func TestStylesDrawEdges(t *testing.T) {
	m := sheets(glowing(1, 1, 1, 1), nil)
	copy(m.Positions[12:], []float32{-0.5, -0.5, -1, 0.5, -0.5, -1, 0.5, 0.5, -1, -0.5, 0.5, -1})
	eachWay(t, headOn(), func(t *testing.T, o Options) {
		// The diagonal passes through (49, 50), and an edge of the small hidden sheet through (28, 50).
		o.Style = Wireframe
		if p := render(t, m, o); p.NRGBAAt(49, 50).A < 100 || p.NRGBAAt(28, 50).A != 0 {
			t.Errorf("wireframe: the diagonal is %v, and the hidden edge %v", p.At(49, 50), p.At(28, 50))
		}
		o.Style = Edges
		if p := render(t, m, o); p.NRGBAAt(49, 50).R > 200 || p.NRGBAAt(28, 50) != (color.NRGBA{255, 255, 255, 255}) {
			t.Errorf("edges: the diagonal is %v, and the hidden edge %v", p.At(49, 50), p.At(28, 50))
		}
	})
}

func TestMapsChangeTheirOwnTerms(t *testing.T) {
	grey := func(change func(*mesh.Material)) *mesh.Mesh {
		m := matt(0.8, 0.8, 0.8, 1)
		change(m)
		return sheets(m)
	}
	// Both bump maps tilt the normal by 45° towards −x: 8 texels of relief × 4/255 a texel × the strength is 1.
	leaning := grey(func(*mesh.Material) {})
	leaning.Normals = slices.Repeat([]float32{-1, 0, 1}, 4)
	tilted := render(t, leaning, quick(headOn())).NRGBAAt(50, 50)
	ramp := pattern(func(x, _ int) color.Color { return color.Gray{uint8(4 * x)} })
	ramp.Strength = 255.0 / 32

	for name, c := range map[string]struct {
		change func(*mesh.Material)
		want   color.NRGBA
	}{
		"occlusion": {func(m *mesh.Material) { m.OcclusionMap = uniform(color.Gray{51}) }, facingCamera(0.8, 0.2, 1)},
		"specular": {func(m *mesh.Material) {
			m.Specular, m.Shininess, m.SpecularMap = [4]float32{1, 1, 1, 1}, 12, uniform(color.Black)
		}, facingCamera(0.8, 1, 1)},
		"normal": {func(m *mesh.Material) { m.NormalMap = uniform(color.NRGBA{37, 128, 218, 255}) }, tilted},
		"height": {func(m *mesh.Material) { m.HeightMap = ramp }, tilted},
	} {
		o := quick(headOn())
		for _, o.Trace = range []bool{false, true} {
			if got := render(t, grey(c.change), o).NRGBAAt(50, 50); !near8(got, c.want, 2) {
				t.Errorf("%s, traced %v: got %v, want %v", name, o.Trace, got, c.want)
			}
		}
	}
}

func TestFacesBackToBackEachShowFromTheirOwnSide(t *testing.T) {
	m := sheets(glowing(1, 0, 0, 1))
	m.Parts = append(m.Parts, mesh.Part{Material: glowing(0, 0, 1, 1), Triangles: []uint32{3, 2, 1, 3, 1, 0}})
	for view, want := range map[View]color.NRGBA{{35, 22}: {255, 0, 0, 255}, {215, 22}: {0, 0, 255, 255}} {
		eachWay(t, quick(small(&view)), func(t *testing.T, o Options) {
			picture := render(t, m, o)
			for i := range 40 * 40 {
				if got := picture.NRGBAAt(40+i%40, 25+i/40); got != want {
					t.Fatalf("from %v: got %v, want %v", view, got, want)
				}
			}
		})
	}
}

func TestMattBlackStillShowsItsShape(t *testing.T) {
	m := cube()
	m.Parts[0].Material = matt(0, 0, 0, 1)
	picture := render(t, m, quick(small(nil)))
	if front, side := picture.NRGBAAt(45, 50), picture.NRGBAAt(85, 50); near8(front, side, 8) || front.G > 48 {
		t.Errorf("the faces are %v and %v, want two dark greys", front, side)
	}
}
