package light_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

func Example() {
	sun := light.Default()
	sun.Position = [4]float32{3, 0, 4, 0}
	var equation light.Equation
	if err := equation.Set(light.DefaultModel(), sun); err != nil {
		log.Fatal(err)
	}

	plastic := material.Default()
	plastic.Diffuse, plastic.Specular, plastic.Shininess = [4]float32{1, 0.5, 0, 1}, [4]float32{1, 1, 1, 1}, 20
	color, highlight := equation.At(&plastic, &light.Point{Normal: [3]float32{0, 0, 1}})
	fmt.Printf("%.2f + %.2f\n", color, highlight)
	// Output: [0.84 0.44 0.04] + [0.35 0.35 0.35]
}
