package raster_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/raster"
)

func Example() {
	f, err := raster.NewFramebuffer(8, 4, false, 1)
	if err != nil {
		log.Fatal(err)
	}
	white := [4]float32{1, 1, 1, 1}
	err = f.Fill(&raster.State{}, nil, raster.Vertex{X: 0, Y: 0}, raster.Vertex{X: 8, Y: 0}, raster.Vertex{X: 0, Y: 4, Color: white})
	if err != nil {
		log.Fatal(err)
	}
	for y := range 4 {
		for x := range 8 {
			fmt.Print(map[uint8]string{0: ".", 255: "#"}[f.Image().NRGBAAt(x, y).R])
		}
		fmt.Println()
	}
	// Output:
	// #.......
	// ###.....
	// #####...
	// #######.
}
