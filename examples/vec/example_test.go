package vec_test

import (
	"fmt"

	"github.com/limn/limn/examples/vec"
)

// The normal of a triangle that runs anticlockwise in the plane z = 1.
func Example() {
	a, b, c := vec.Vec3{1, 1, 1}, vec.Vec3{3, 1, 1}, vec.Vec3{1, 5, 1}
	fmt.Println(b.Sub(a).Cross(c.Sub(a)).Unit())
	// Output: [0 0 1]
}
