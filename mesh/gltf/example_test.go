package gltf_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/gltf"
)

// Two nodes use one triangle, whose legs have length 1. The second doubles its size.
func Example() {
	const file = `{
	"asset": {"version": "2.0"},
	"scenes": [{"nodes": [0, 1]}],
	"nodes": [{"mesh": 0}, {"mesh": 0, "translation": [3, 0, 0], "scale": [2, 2, 2]}],
	"meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
	"materials": [{"name": "brick", "pbrMetallicRoughness": {"baseColorFactor": [0.5, 0.1, 0, 1]}}],
	"accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 3}],
	"bufferViews": [{"buffer": 0, "byteLength": 36}],
	"buffers": [{"byteLength": 36, "uri": "data:application/gltf-buffer;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]
}`
	model, err := gltf.Read(strings.NewReader(file), mesh.Source{Name: "pair.gltf"})
	if err != nil {
		log.Fatal(err)
	}
	triangles, _, _ := model.Counts()
	fmt.Println("triangles:", triangles, "area:", model.Area())
	brick := model.Parts[0].Material
	fmt.Printf("%s in sRGB: %.2f\n", brick.Name, brick.Diffuse)
	// Output:
	// triangles: 2 area: 2.5
	// brick in sRGB: [0.74 0.35 0.00 1.00]
}
