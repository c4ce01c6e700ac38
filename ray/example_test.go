package ray_test

import (
	"context"
	"fmt"
	"image/color"
	"log"

	"github.com/limn/limn/light"
	"github.com/limn/limn/ray"
)

// A grey ball that mirrors a fifth of a blue sky, in a parallel projection along −z.
func Example() {
	scene := &ray.Scene{
		Objects: []ray.Object{{
			Shape:  ray.Sphere{Radius: 0.75},
			Optics: ray.Optics{Reflect: [3]float32{0.2, 0.2, 0.2}},
		}},
		Lights:     []light.Light{light.Default()},
		Background: color.RGBA{B: 200, A: 255},
	}
	camera := ray.Camera{Projection: [16]float32{0: 1, 5: 1, 10: -1, 15: 1}}

	picture, err := ray.Render(context.Background(), scene, camera, ray.Options{Width: 99, Height: 99, Antialias: 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.At(49, 49), picture.At(0, 0))
	// Output: {204 204 244 255} {0 0 200 255}
}
