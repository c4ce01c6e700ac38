package gl_test

import (
	"fmt"

	"github.com/limn/limn/gl"
)

func Example() {
	ctx, err := gl.NewContext(64, 64)
	if err != nil {
		panic(err)
	}
	ctx.ClearColor(0, 0, 1, 1)
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	ctx.Begin(gl.TRIANGLES)
	ctx.Color3f(1, 0.6, 0)
	ctx.Vertex2f(-1, -1)
	ctx.Vertex2f(1, -1)
	ctx.Vertex2f(0, 1)
	ctx.End()

	picture := ctx.Image()
	fmt.Println(picture.At(32, 32), picture.At(0, 0))
	// Output: {255 153 0 255} {0 0 255 255}
}

func ExampleContext_Err() {
	ctx, err := gl.NewContext(64, 64)
	if err != nil {
		panic(err)
	}
	ctx.Lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 120)
	fmt.Println(ctx.Err())
	// Output: gl: Lightf(LIGHT0, SPOT_CUTOFF, 120): INVALID_VALUE: the cutoff must be in [0, 90] or 180
}
