// Maps lays a colour texture and each kind of map on a ball, alone and together, and writes maps.png.
package main

import (
	"image"
	"math"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/examples/vec"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/texture"
)

func main() { sheet.Save("maps.png", draw) }

// The names of the textures.
const (
	glaze = 1 + iota
	heights
	normals
	gloss
	occlusion
)

var patterns = map[uint32]func(s, t float32) [4]float32{
	glaze: func(s, t float32) [4]float32 {
		if tile(s, t) < 0.3 {
			return [4]float32{0.95, 0.88, 0.75, 1}
		}
		kiln := texture.Noise{Seed: 4}.At(floor(8*s)+0.5, floor(8*t)+0.3, 0.5)
		return colors.Array(colors.HSV{H: 195 + float32(60*kiln), S: 0.85, V: 0.85})
	},
	heights:   func(s, t float32) [4]float32 { return grey(tile(s, t)) },
	gloss:     func(s, t float32) [4]float32 { return grey(floor(tile(s, t) + 0.4)) },
	occlusion: func(s, t float32) [4]float32 { return grey(tile(s, t)) },
	normals: func(s, t float32) [4]float32 { // a round dent in each tile
		normal := vec.Vec3{-within(s), -within(t), 0}
		if normal.Length() > 0.7 {
			normal = vec.Vec3{}
		}
		normal[2] = 1
		rgb := normal.Unit().Add(vec.Vec3{1, 1, 1}).Scale(0.5)
		return [4]float32{rgb[0], rgb[1], rgb[2], 1}
	},
}

// within runs from −1 to 1 across each of eight tiles.
func within(s float32) float32 { return float32(16*s) - float32(2*floor(8*s)) - 1 }

// tile is 1 on a tile, and slopes down to 0 in the joints.
func tile(s, t float32) float32 {
	edge := func(s float32) float32 { return min(1, (1-max(within(s), -within(s)))*3.5) }
	x := float32(edge(s) * edge(t))
	return x * x * (3 - float32(2*x))
}

func floor(x float32) float32 { return float32(math.Floor(float64(x))) }

func grey(level float32) [4]float32 { return [4]float32{level, level, level, 1} }

func draw() (*image.NRGBA, error) {
	images := map[uint32]*texture.Image{}
	for name, pattern := range patterns {
		var err error
		if images[name], err = texture.FromFunc(384, 384, pattern); err != nil {
			return nil, err
		}
	}
	ball := func(caption string, settings ...func(*gl.Context)) sheet.Panel {
		return sheet.Panel{Caption: caption, Draw: func(ctx *gl.Context) {
			for name, m := range images {
				ctx.BindTexture(gl.TEXTURE_2D, name)
				ctx.TexImage(m.NRGBA())
				ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
			}
			studio.Camera(ctx, 1, 4.8, 0)
			studio.Portrait(ctx)
			ctx.LightModelfv(gl.LIGHT_MODEL_AMBIENT, []float32{0.3, 0.3, 0.33, 1})
			studio.Paint(ctx, colors.HSV{H: 30, S: 0.15, V: 0.62}, 0.6, 30)
			for _, set := range settings {
				set(ctx)
			}
			ctx.MatrixMode(gl.TEXTURE)
			ctx.Scalef(3, 1.5, 1)
			ctx.MatrixMode(gl.MODELVIEW)
			ctx.Rotatef(-90, 1, 0.2, 0)
			glut.SolidSphere(ctx, 1, 96, 48)
		}}
	}
	lay := func(kind gl.Enum, name uint32) func(*gl.Context) {
		return func(ctx *gl.Context) { ctx.SurfaceMap(kind, name) }
	}
	bumps, shine, shade := lay(gl.HEIGHT_MAP, heights), lay(gl.SPECULAR_MAP, gloss), lay(gl.OCCLUSION_MAP, occlusion)
	return sheet.Grid{Columns: 4, Width: 240, Height: 200}.Draw(
		ball("No map"),
		ball("Normal map", lay(gl.NORMAL_MAP, normals)),
		ball("Height map", bumps),
		ball("with BUMP_PRODUCT", bumps, func(ctx *gl.Context) { ctx.Enable(gl.BUMP_PRODUCT) }),
		ball("Specular map", shine),
		ball("Occlusion map", shade),
		ball("Colour texture", glazed),
		ball("and three maps", glazed, bumps, shine, shade),
	)
}

func glazed(ctx *gl.Context) {
	ctx.BindTexture(gl.TEXTURE_2D, glaze)
	ctx.Enable(gl.TEXTURE_2D)
	ctx.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR)
	studio.Paint(ctx, colors.HSV{V: 0.85}, 0.8, 30)
}
