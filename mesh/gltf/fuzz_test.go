package gltf

import (
	"fmt"
	"image/color"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// FuzzRead varies a file and the buffer beside it.
func FuzzRead(f *testing.F) {
	seed := func(d *draft, rest string) {
		model, err := Read(strings.NewReader(d.glb(rest)), mesh.Source{})
		modeltest.Read(f, model, err)
		f.Add(d.json("m.bin", rest), d.bin)
	}
	f.Add(triangle().glb(alone(positions)), []byte{})
	f.Add(triangle().gltf(`"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"children":[1,2],"scale":[-1,2,1e9],"rotation":[0,0,0.6,0.8]},{"mesh":0},`+
		`{"mesh":0,"matrix":[1,0,0,0,0,1,0,0,0,0,1,0,9e9,0,0,1]}],`+oneMesh), []byte{})

	d := triangle()
	add[uint8](d, "SCALAR", "", 0, 1, 2, 1, 0, 2)
	d.accessors = append(d.accessors, `{"componentType":5126,"count":3,"type":"VEC3","sparse":{"count":2,"indices":{"bufferView":1,"componentType":5121},"values":{"bufferView":0}}}`)
	for mode := range 7 {
		seed(d, alone(fmt.Sprintf(`"attributes":{"POSITION":0,"NORMAL":2,"COLOR_0":0},"indices":1,"mode":%d`, mode)))
	}

	d = triangle()
	add[uint8](d, "VEC4", "", 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)
	add[int16](d, "VEC4", normalized, 100, 200, 0, 0, 32767, 0, 0, 0, 0, 0, 0, 0)
	add[float32](d, "MAT4", "", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1)
	seed(d, `"nodes":[{"mesh":0,"skin":0,"weights":[0.5]},{"mesh":0,"translation":[1,2,3],"extensions":{"EXT_mesh_gpu_instancing":`+
		`{"attributes":{"TRANSLATION":0,"ROTATION":2,"SCALE":0}}}}],"skins":[{"joints":[0,1],"inverseBindMatrices":3}],`+
		`"meshes":[{"weights":[1],"primitives":[{"attributes":{"POSITION":0,"NORMAL":0,"JOINTS_0":1,"WEIGHTS_0":2},"targets":[{"POSITION":0}]}]}]`)

	d = triangle()
	add[float32](d, "VEC2", "", 0, 0, 1, 0, 0, 1)
	d.view(row(color.NRGBA{200, 100, 50, 128}, color.NRGBA{1, 2, 3, 255}), "")
	for _, material := range []string{
		`"pbrMetallicRoughness":{"baseColorFactor":[1,0.5,0,1],"roughnessFactor":0.5,"baseColorTexture":{"index":0},"metallicRoughnessTexture":{"index":0,"texCoord":1}},` +
			`"normalTexture":{"index":0,"scale":2},"occlusionTexture":{"index":0,"strength":0.5},"extensions":{"KHR_materials_transmission":{"transmissionFactor":1}}`,
		`"alphaMode":"MASK","alphaCutoff":0.4,"emissiveFactor":[1,1,0],"emissiveTexture":{"index":0,"extensions":{"KHR_texture_transform":{"rotation":1,"scale":[2,3]}}}`,
		`"alphaMode":"BLEND","extensions":{"KHR_materials_pbrSpecularGlossiness":{"diffuseTexture":{"index":0},"specularGlossinessTexture":{"index":0}}}`,
	} {
		seed(d, alone(`"attributes":{"POSITION":0,"TEXCOORD_0":1,"TEXCOORD_1":1},"material":0`)+`,"materials":[{`+material+`}],`+
			`"textures":[{"source":0,"sampler":0}],"samplers":[{"wrapS":33071}],"images":[{"bufferView":2}]`)
	}
	seed(compressedTriangle("EXT_meshopt_compression"), alone(positions+`,"indices":1`))

	f.Fuzz(func(t *testing.T, file string, bin []byte) {
		r := newReader(mesh.Source{Root: fstest.MapFS{"m.bin": {Data: bin}}})
		r.allowance = 0 // so that no run is long
		model, err := r.model(strings.NewReader(file))
		modeltest.Sound(t, model, err)
	})
}

// compressedTriangle has the corners as accessor 0 and the indices 0, 1, 2 as accessor 1. Their views
// lie in a buffer that is not there.
func compressedTriangle(extension string) *draft {
	// Version 1 of the attributes, with the deltas of each byte given as they are, from a baseline of zeros.
	vertices := append([]byte{0xA1, 0xFF, 0, 2, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0}, make([]byte, 24)...)
	indices := append([]byte{0xE1, 0xF0}, make([]byte, 16)...)
	view := `{"buffer":1,"byteLength":%d,%s"extensions":{%q:{"buffer":0,"byteOffset":%d,"byteLength":%d,"byteStride":4,"count":3,"mode":%q}}}`
	return &draft{
		bin: append(vertices, indices...),
		views: []string{
			fmt.Sprintf(view, 12, `"byteStride":4,`, extension, 0, len(vertices), "ATTRIBUTES"),
			fmt.Sprintf(view, 12, "", extension, len(vertices), len(indices), "TRIANGLES"),
		},
		accessors: []string{`{"bufferView":0,"componentType":5121,"count":3,"type":"VEC3"}`, `{"bufferView":1,"componentType":5125,"count":3,"type":"SCALAR"}`},
	}
}
