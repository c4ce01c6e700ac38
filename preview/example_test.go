package preview_test

import (
	"context"
	"fmt"
	"image/color"
	"log"
	"strings"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
	"github.com/limn/limn/preview"
)

func Example() {
	const tetrahedron = "v 1 1 1\nv 1 -1 -1\nv -1 1 -1\nv -1 -1 1\nf 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n"
	model, err := load.Read(strings.NewReader(tetrahedron), mesh.Source{})
	if err != nil {
		log.Fatal(err)
	}
	picture, err := preview.Render(context.Background(), &model.Mesh, preview.Options{Up: preview.UpFor(model.Format)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Bounds().Size())
	// Output: (800,600)
}

func ExampleTurntable() {
	triangle := &mesh.Mesh{
		Positions: []float32{-1, 0, 0, 1, 0, 0, 0, 2, 0},
		Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2}}},
	}
	options := preview.Options{Width: 64, Height: 64, Background: color.Transparent}
	for frame, err := range preview.Turntable(context.Background(), triangle, 2, options) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println("alpha in the corner:", frame.NRGBAAt(0, 0).A, "and in the middle:", frame.NRGBAAt(32, 32).A)
	}
	// Output:
	// alpha in the corner: 0 and in the middle: 255
	// alpha in the corner: 0 and in the middle: 255
}
