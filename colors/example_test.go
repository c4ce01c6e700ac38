package colors_test

import (
	"fmt"
	"image/color"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/material"
)

func Example() {
	m := material.Default()
	m.Diffuse = colors.Array(colors.HSV{H: 30, S: 1, V: 1})
	fmt.Println(m.Diffuse)

	// A slice goes to gl's Materialfv and Lightfv.
	fmt.Println(colors.Slice(color.CMYK{C: 255}))

	fmt.Printf("%+v\n", colors.HSVModel.Convert(colors.CMY{C: 1, M: 0.5}))
	// Output:
	// [1 0.5 0 1]
	// [0 1 1 1]
	// {H:210 S:1 V:1}
}
