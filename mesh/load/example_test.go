package load_test

import (
	"fmt"
	"log"
	"testing/fstest"

	"github.com/limn/limn/mesh/load"
)

func Example() {
	// For a file on disk, call load.File("models/sail.obj").
	files := fstest.MapFS{
		"sail.obj": {Data: []byte("mtllib sail.mtl\nv 0 0 0\nv 2 0 0\nv 0 3 0\nusemtl canvas\nf 1 2 3\n")},
		"sail.mtl": {Data: []byte("newmtl canvas\nKd 0.9 0.9 0.8\nmap_Kd weave.png\n")},
	}
	model, err := load.FS(files, "sail.obj")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Format, model.Area(), model.Parts[0].Material.Name)
	fmt.Println(model.Warnings)
	// Output:
	// obj 3 canvas
	// [sail.mtl:3: texture "weave.png": file does not exist]
}
