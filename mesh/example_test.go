package mesh_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/mesh"
)

func Example() {
	// Two triangles, folded at a right angle along the x axis.
	fold := mesh.Mesh{
		Positions: []float32{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
		Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 1, 0, 3}}},
	}
	for _, crease := range []float32{180, mesh.DefaultCrease} {
		m := fold
		if err := m.SmoothNormals(mesh.ByAngle, crease); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%d vertices, the first with normal %.2f\n", len(m.Positions)/3, m.Normals[:3])
	}
	// Output:
	// 4 vertices, the first with normal [0.00 0.71 0.71]
	// 6 vertices, the first with normal [0.00 0.00 1.00]
}
