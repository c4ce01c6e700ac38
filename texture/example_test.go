package texture_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/texture"
)

func Example() {
	red, blue := [4]float32{1, 0, 0, 1}, [4]float32{0, 0, 1, 1}
	board, err := texture.FromFunc(64, 64, texture.Checkerboard(red, blue))
	if err != nil {
		log.Fatal(err)
	}
	t, err := texture.New(2, board.Mipmaps(), texture.Sampling{})
	if err != nil {
		log.Fatal(err)
	}

	corner := [3]float32{0.05, 0.05}
	fmt.Printf("from close by: %.1f\n", t.At(corner, 0))
	fmt.Printf("from far away: %.1f\n", t.At(corner, 6))
	// Output:
	// from close by: [1.0 0.0 0.0 1.0]
	// from far away: [0.5 0.0 0.5 1.0]
}
