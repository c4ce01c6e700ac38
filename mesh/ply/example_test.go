package ply_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/ply"
)

func Example() {
	const file = `ply
format ascii 1.0
element vertex 2
property float x
property float y
property float z
end_header
0 0 0
1 2 3
`
	model, err := ply.Read(strings.NewReader(file), mesh.Source{Name: "shape.ply"})
	if err != nil {
		log.Fatal(err)
	}
	triangles, _, points := model.Counts()
	fmt.Println("triangles:", triangles, "points:", points, "area:", model.Area())
	// Output: triangles: 0 points: 2 area: 0
}
