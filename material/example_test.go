package material_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/material"
)

func Example() {
	jade, err := material.Named("jade")
	if err != nil {
		log.Fatal(err)
	}
	jade.Diffuse[3] = 0.75 // a copy, so it may be changed: this one lets a quarter of the light through
	fmt.Println(jade.Diffuse, jade.Shininess)
	fmt.Println(material.Names()[6:12])
	// Output:
	// [0.54 0.89 0.63 0.75] 12.8
	// [brass bronze chrome copper gold silver]
}
