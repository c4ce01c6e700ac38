package ray_test

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

// rasterize draws a scene of meshes with gl, under PHONG.
func rasterize(t *testing.T, s *ray.Scene, c ray.Camera, width, height int, shadows bool) *image.NRGBA {
	t.Helper()
	ctx, err := gl.NewContext(width, height)
	if err != nil {
		t.Fatal(err)
	}
	ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	ctx.ShadeModel(gl.PHONG)
	ctx.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.LIGHTING, gl.NORMALIZE, gl.BLEND} {
		ctx.Enable(capability)
	}
	ctx.MatrixMode(gl.PROJECTION)
	ctx.LoadMatrixf(c.Projection)
	ctx.MatrixMode(gl.MODELVIEW)

	choose := func(pname gl.Enum, on bool, value int) {
		if on {
			ctx.LightModeli(pname, value)
		}
	}
	ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, s.LightModel.Ambient[:])
	choose(gl.LIGHT_MODEL_LOCAL_VIEWER, s.LightModel.LocalViewer, 1)
	choose(gl.LIGHT_MODEL_TWO_SIDE, s.LightModel.TwoSide, 1)
	choose(gl.LIGHT_MODEL_COLOR_CONTROL, s.LightModel.SeparateSpecular, gl.SEPARATE_SPECULAR_COLOR)
	choose(gl.LIGHT_MODEL_SPECULAR, s.LightModel.Highlight == light.Reflect, gl.SPECULAR_REFLECT)
	for i, l := range slices.Concat(s.Headlights, s.Lights) {
		if i == len(s.Headlights) {
			ctx.LoadMatrixf(c.ModelView)
		}
		name := gl.LIGHT0 + gl.Enum(i)
		ctx.Enable(name)
		for pname, values := range map[gl.Enum][]float32{
			gl.AMBIENT: l.Ambient[:], gl.DIFFUSE: l.Diffuse[:], gl.SPECULAR: l.Specular[:], gl.POSITION: l.Position[:],
			gl.SPOT_DIRECTION: l.SpotDirection[:], gl.SPOT_EXPONENT: {l.SpotExponent}, gl.SPOT_CUTOFF: {l.SpotCutoff},
			gl.SPOT_INNER_CUTOFF: {l.SpotInnerCutoff}, gl.LINEAR_ATTENUATION: {l.LinearAttenuation},
		} {
			ctx.Lightfv(name, pname, values)
		}
	}

	if shadows {
		ctx.DrawShadowed(func() { drawObjects(ctx, s, c) })
	} else {
		drawObjects(ctx, s, c)
	}
	if err := ctx.Err(); err != nil {
		t.Fatal(err)
	}
	return ctx.Image()
}

func drawObjects(ctx *gl.Context, s *ray.Scene, c ray.Camera) {
	for _, o := range s.Objects {
		m, surface := o.Shape.(ray.Mesh).Mesh, o.Material
		ctx.LoadMatrixf(c.ModelView)
		ctx.MultMatrixf(o.Transform)
		ctx.PushAttrib(gl.ENABLE_BIT | gl.TEXTURE_BIT)
		for pname, values := range map[gl.Enum][]float32{
			gl.AMBIENT: surface.Ambient[:], gl.DIFFUSE: surface.Diffuse[:], gl.SPECULAR: surface.Specular[:], gl.SHININESS: {surface.Shininess},
		} {
			ctx.Materialfv(gl.FRONT_AND_BACK, pname, values)
		}
		ctx.VertexPointer(3, 0, m.Positions)
		ctx.NormalPointer(0, m.Normals)
		ctx.TexCoordPointer(2, 0, m.TexCoords)
		for _, array := range []gl.Enum{gl.VERTEX_ARRAY, gl.NORMAL_ARRAY, gl.TEXTURE_COORD_ARRAY} {
			ctx.EnableClientState(array)
		}
		if m.Colors != nil {
			ctx.Enable(gl.COLOR_MATERIAL)
			ctx.EnableClientState(gl.COLOR_ARRAY)
			ctx.ColorPointer(4, 0, m.Colors)
		}
		for kind, m := range map[gl.Enum]*mesh.Map{
			gl.NORMAL_MAP: surface.NormalMap, gl.HEIGHT_MAP: surface.HeightMap, gl.SPECULAR_MAP: surface.SpecularMap, gl.OCCLUSION_MAP: surface.OcclusionMap,
		} {
			if m == nil {
				continue
			}
			ctx.BindTexture(gl.TEXTURE_2D, uint32(kind))
			ctx.TexImage(m.Image)
			ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
			ctx.BindTexture(gl.TEXTURE_2D, 0)
			if ctx.SurfaceMap(kind, uint32(kind)); m.Strength != 0 {
				ctx.BumpScale(kind, m.Strength)
			}
		}
		if surface.ColorMap != nil {
			ctx.Enable(gl.TEXTURE_2D)
			ctx.TexImage(surface.ColorMap.Image)
			ctx.GenerateMipmap(gl.TEXTURE_2D)
			ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
		}
		ctx.DrawElements(gl.TRIANGLES, m.Parts[0].Triangles)
		ctx.DisableClientState(gl.COLOR_ARRAY)
		ctx.PopAttrib()
	}
}

// stillLife has a mipmapped floor, a squashed brass ball, a ball with vertex colours, and in front
// of them a translucent square that is seen from behind.
func stillLife(t *testing.T) *ray.Scene {
	brass, err := material.Named("brass")
	if err != nil {
		t.Fatal(err)
	}
	tiles, veil, rainbow := &mesh.Material{Material: brass}, chalk(), ball(10)
	tiles.ColorMap, veil.Diffuse[3] = mapOf(t, texture.Checkerboard([4]float32{1, 1, 1, 1}, [4]float32{0.3, 0.5, 0.8, 1})), 0.5
	for p := range slices.Chunk(rainbow.Positions, 3) {
		rainbow.Colors = append(rainbow.Colors, (1+p[0])/2, (1+p[1])/2, (1+p[2])/2, 1)
	}
	place := func(x, y, z, degrees, width, height float32) [16]float32 {
		turn, stretch := vecmath.Rotation(float64(degrees), 1, 0, 0), vecmath.Scaling(width, height, width)
		m := turn.Mul(&stretch)
		m[12], m[13], m[14] = x, y, z
		return m
	}
	spot, headlight := lamp(-2, 4, 2, 1)[0], light.Default()
	spot.Ambient, spot.SpotDirection, spot.LinearAttenuation = [4]float32{0.1, 0.1, 0.1, 1}, xyz{2, -4, -2}, 0.05
	spot.SpotInnerCutoff, spot.SpotCutoff, spot.SpotExponent = 15, 40, 2
	headlight.Position, headlight.Diffuse = [4]float32{1, 1, 2, 0}, [4]float32{0.4, 0.4, 0.5, 1}
	return &ray.Scene{
		Background: color.Black, Lights: []light.Light{spot}, Headlights: []light.Light{headlight},
		Objects: []ray.Object{
			{Shape: sheet(0), Transform: place(0, -1, 0, -90, 7, 7), Material: tiles},
			{Shape: ray.Mesh{Mesh: ball(16)}, Transform: place(-1, 0, 0, 30, 1, 0.6), Material: &mesh.Material{Material: brass}},
			{Shape: ray.Mesh{Mesh: rainbow}, Transform: place(1, -0.3, 0, 0, 0.9, 0.9), Material: chalk()},
			{Shape: sheet(0), Transform: place(0, -0.3, 1.5, 170, 0.6, 0.4), Material: veil},
		},
	}
}

// steep reports whether a pixel is beside one of quite another colour.
func steep(m *image.NRGBA, x, y int) bool {
	for i := range 9 {
		a, b := m.NRGBAAt(x, y), m.NRGBAAt(x+i%3-1, y+i/3-1)
		if gap(a, b) > 16 {
			return true
		}
	}
	return false
}

func gap(a, b color.NRGBA) uint8 {
	apart := func(x, y uint8) uint8 { return max(x, y) - min(x, y) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B), apart(a.A, b.A))
}

func TestRasterizerGivesTheSamePictureExceptAtEdges(t *testing.T) {
	const width, height = 240, 160
	eye, ambient := vecmath.Vec3{X: 1, Y: 2, Z: 5}, light.DefaultModel().Ambient
	for lens, projection := range map[string][16]float32{
		"perspective":  vecmath.Frustum(-0.5, 0.4, -0.3, 0.3, 1, 11),
		"orthographic": vecmath.Ortho(-3, 3, -2, 2, 4.6, 20), // the near plane cuts the balls open
	} {
		for _, model := range []light.Model{
			{Ambient: ambient},
			{Ambient: ambient, LocalViewer: true, TwoSide: true, SeparateSpecular: true, Highlight: light.Reflect},
		} {
			s, camera := stillLife(t), ray.Camera{ModelView: vecmath.LookAt(eye, eye.Neg(), vecmath.Vec3{Y: 1}), Projection: projection}
			s.LightModel = model
			traced := render(t, s, camera, ray.Options{Width: width, Height: height, NoShadows: true})
			drawn := rasterize(t, s, camera, width, height, false)

			inside := 0
			for i := range width * height {
				if x, y := i%width, i/width; gap(traced.NRGBAAt(x, y), drawn.NRGBAAt(x, y)) > 2 && !steep(traced, x, y) {
					inside++
				}
			}
			if all := differing(traced, drawn, 2); inside > 0 || all > width*height/200 {
				t.Errorf("%s, %+v: %d pixels differ by more than 2 levels, %d of them away from any edge", lens, model, all, inside)
			}
		}
	}
}

var fromAbove = ray.Camera{
	ModelView:  vecmath.LookAt(vecmath.Vec3{X: 1, Y: 3, Z: 5}, vecmath.Vec3{X: -1, Y: -3.3, Z: -5}, vecmath.Vec3{Y: 1}),
	Projection: vecmath.Frustum(-0.45, 0.45, -0.3, 0.3, 1, 30),
}

func TestRasterizerLaysMapsAsTheTracerDoes(t *testing.T) {
	const width, height = 240, 160
	waves := mapOf(t, func(s, t float32) [4]float32 {
		sin, _ := vecmath.SinCos(float64(720 * (s + 2*t)))
		_, cos := vecmath.SinCos(float64(1080 * s))
		return [4]float32{0.5 + 0.3*float32(sin), 0.5 + 0.3*float32(cos), 0.9, 1}
	})
	plain, s := render(t, stillLife(t), fromAbove, ray.Options{Width: width, Height: height, NoShadows: true}), stillLife(t)
	s.LightModel = light.Model{Ambient: [4]float32{1, 1, 1, 1}, TwoSide: true}
	for i, o := range s.Objects {
		m := o.Material
		m.NormalMap, m.SpecularMap, m.OcclusionMap = &mesh.Map{Image: waves.Image, Strength: 0.8}, waves, waves
		m.HeightMap = &mesh.Map{Image: waves.Image, Strength: float32(2*i - 3)}
	}
	mirrored := s.Objects[1].Shape.(ray.Mesh).Mesh.TexCoords
	for i := 0; i < len(mirrored); i += 2 {
		mirrored[i] = -mirrored[i]
	}

	traced := render(t, s, fromAbove, ray.Options{Width: width, Height: height, NoShadows: true})
	if n := differing(traced, plain, 8); n < width*height/3 {
		t.Fatalf("the maps change only %d pixels", n)
	}
	if n := differing(traced, rasterize(t, s, fromAbove, width, height, false), 3); n > width*height/200 {
		t.Errorf("%d pixels differ by more than 3 levels", n)
	}
}

func TestShadowMapsAgreeWithShadowRays(t *testing.T) {
	const width, height = 240, 160
	s := stillLife(t)
	s.Objects[0].Material.ColorMap, s.Objects[3].Material.Diffuse[3] = nil, 1
	s.Lights = append(s.Lights, lamp(0.1, 0.7, 0.6, 1)...) // among the objects, so that it needs a cube map
	s.Lights[1].Ambient, s.Lights[1].Diffuse = [4]float32{}, [4]float32{0.5, 0.3, 0.3, 1}

	traced, drawn := render(t, s, fromAbove, ray.Options{Width: width, Height: height}), rasterize(t, s, fromAbove, width, height, true)
	shadowed := differing(traced, rasterize(t, s, fromAbove, width, height, false), 8)
	if n := differing(traced, drawn, 8); n > shadowed/25 || shadowed < width*height/10 {
		t.Errorf("%d pixels differ, of %d that are in shadow", n, shadowed)
	}
}
