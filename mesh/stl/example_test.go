package stl_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/stl"
)

func Example() {
	const file = `solid shape
facet normal 0 0 1
  outer loop
    vertex 0 0 0
    vertex 2 0 0
    vertex 2 3 0
  endloop
endfacet
endsolid shape
`
	model, err := stl.Read(strings.NewReader(file), mesh.Source{Name: "shape.stl"})
	if err != nil {
		log.Fatal(err)
	}
	triangles, _, points := model.Counts()
	fmt.Println("triangles:", triangles, "points:", points, "area:", model.Area())
	// Output: triangles: 1 points: 0 area: 3
}
