// Mipmaps shows a checkerboard breaking up towards the horizon, and mipmaps curing that. It writes
// mipmaps.png.
package main

import (
	"image"

	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/texture"
)

func main() { sheet.Save("mipmaps.png", draw) }

func draw() (*image.NRGBA, error) {
	board, err := texture.FromFunc(256, 256, texture.Checkerboard([4]float32{0.96, 0.92, 0.82, 1}, [4]float32{0.1, 0.24, 0.36, 1}))
	if err != nil {
		return nil, err
	}
	plain := func(filter gl.Enum) sheet.Panel {
		return sheet.Panel{Caption: filter.String(), Draw: func(ctx *gl.Context) {
			studio.Camera(ctx, 2.5, 10, 0.7)
			ctx.Disable(gl.LIGHTING)
			ctx.BindTexture(gl.TEXTURE_2D, 1)
			ctx.TexImage(board.NRGBA()) // and all its mipmaps
			ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, int(filter))
			ctx.Enable(gl.TEXTURE_2D)
			ctx.Rotatef(20, 0, 1, 0)
			studio.Square(ctx, 1200, 300)
		}}
	}
	// Supersampling would hide the aliasing that this is about.
	return sheet.Grid{Columns: 2, Width: 480, Height: 240, Aliased: true}.Draw(plain(gl.NEAREST), plain(gl.LINEAR_MIPMAP_LINEAR))
}
