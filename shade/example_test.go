package shade_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// The normals at the corners all lean away from the light. Between them Phong shading finds one that
// faces it, where the colour is ambient 0.04 + diffuse 0.8.
func Example() {
	var lighting light.Equation
	if err := lighting.Set(light.DefaultModel(), light.Default()); err != nil {
		log.Fatal(err)
	}
	grey := material.Default()
	phong, err := shade.New(&shade.State{Model: shade.Phong}, &lighting, &grey)
	if err != nil {
		log.Fatal(err)
	}

	f, err := raster.NewFramebuffer(64, 64, false, 1)
	if err != nil {
		log.Fatal(err)
	}
	err = f.Fill(&raster.State{}, phong,
		raster.Vertex{X: 2.5, Y: 2.5, Normal: [3]float32{-1, -1, 1}},
		raster.Vertex{X: 62.5, Y: 2.5, Normal: [3]float32{1, -1, 1}},
		raster.Vertex{X: 32.5, Y: 62.5, Normal: [3]float32{0, 1, 1}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f\n", float32(f.Image().NRGBAAt(32, 31).R)/255)
	// Output: 0.84
}
