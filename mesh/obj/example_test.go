package obj_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/obj"
)

func Example() {
	const file = `
v 0 0 0
v 2 0 0
v 2 3 0
v 0 3 0
f 1 2 3 4
`
	model, err := obj.Read(strings.NewReader(file), mesh.Source{Name: "shape.obj"})
	if err != nil {
		log.Fatal(err)
	}
	triangles, _, points := model.Counts()
	fmt.Println("triangles:", triangles, "points:", points, "area:", model.Area())
	// Output: triangles: 2 points: 0 area: 6
}
