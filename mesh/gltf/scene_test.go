package gltf

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
)

const quarterTurn = `"rotation":[0,0,0.70710678,0.70710678]` // about z

func TestTransformsApplyFromTheLeafToTheRoot(t *testing.T) {
	// The leaf's scale, turn and shift give (0, 0, 1), (0, 2, 1) and (−3, 0, 1). The root shears x by z.
	m := read(t, triangle().glb(oneMesh+`,"scenes":[{"nodes":[1]}],"nodes":[{"mesh":0,"scale":[2,3,1],`+quarterTurn+`,"translation":[0,0,1]},`+
		`{"children":[0],"matrix":[1,0,0,0, 0,1,0,0, 5,0,1,0, 0,10,0,1]}]`))
	hasCorners(t, m, 5, 10, 1, 5, 12, 1, 2, 10, 1)
}

func TestOnlyTheDefaultSceneIsRead(t *testing.T) {
	const nodes = `"nodes":[{"mesh":0},{"mesh":0,"translation":[0,0,1]},{"children":[3],"extensions":{"KHR_node_visibility":{"visible":false}}},{"mesh":0}]`
	for rest, want := range map[string][]float32{ // the z of each triangle
		nodes + `,"scenes":[{"nodes":[0]},{"nodes":[1]}],"scene":1`: {1},
		nodes + `,"scenes":[{"nodes":[0]},{"nodes":[1]}]`:           {0},
		nodes + `,"scenes":[{"nodes":[1,1,2]}]`:                     {1},
		nodes:                                                       {0, 1},
		`"nodes":[]`:                                                {0},
	} {
		m := read(t, triangle().glb(oneMesh+","+rest))
		var got []float32
		for corners := range slices.Chunk(drawn(m, m.Positions, 3), 9) {
			got = append(got, corners[2])
		}
		modeltest.Equal(t, got, want)
	}
}

func TestNormalsFollowTheInverseTranspose(t *testing.T) {
	d := triangle()
	add(d, "VEC3", "", slices.Repeat([]float32{0.6, 0, 0.8}, 3)...)
	for scale, want := range map[string][]float32{"[9,1,16]": {0.8, 0, 0.6}, "[-9,1,16]": {-0.8, 0, 0.6}, "[1,1,0]": {0, 0, 1}} {
		m := read(t, d.glb(`"meshes":[{"primitives":[{"attributes":{"POSITION":0,"NORMAL":1}}]}],"nodes":[{"mesh":0,"scale":`+scale+`}]`))
		near(t, m.Normals[:3], want...)
	}
}

func TestAMirroredNodeKeepsItsFront(t *testing.T) {
	m := read(t, triangle().glb(oneMesh+`,"nodes":[{"mesh":0,"scale":[-1,1,1],"children":[1]},{"mesh":0,"scale":[1,-1,1]}]`))
	hasCorners(t, m, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, -1, 0, 0, 0, -1, 0)
	near(t, m.Normals, slices.Repeat([]float32{0, 0, 1}, 6)...)
}

func TestAFarSceneIsMeasuredFromItsMiddle(t *testing.T) {
	m := read(t, triangle().glb(oneMesh+`,"nodes":[{"mesh":0,"translation":[40000000.25,0,0]}]`))
	modeltest.Equal(t, m.Origin, [3]float64{40000000.75, 0.5, 0})
	hasCorners(t, m, -0.5, -0.5, 0, 0.5, -0.5, 0, -0.5, 0.5, 0)
}

func TestInstancesArePlacedWithinTheirNode(t *testing.T) {
	d := triangle()
	add[float32](d, "VEC3", "", 0, 0, 1, 0, 0, 2)
	add[int16](d, "VEC4", normalized, 0, 0, 0, 32767, 0, 0, 32767, 0)
	add[float32](d, "VEC3", "", 1, 1, 1, -2, 1, 1)
	const node = `,"nodes":[{"mesh":0,"scale":[1,1,10],"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":1,"ROTATION":2,"SCALE":%d}}}}]`
	hasCorners(t, read(t, d.glb(oneMesh+fmt.Sprintf(node, 3))), 0, 0, 10, 1, 0, 10, 0, 1, 10, 0, 0, 20, 0, -1, 20, 2, 0, 20)
	refused(t, d.glb(oneMesh+fmt.Sprintf(node, 0)), "2 instances, but their SCALE has a count of 3")
}

func TestANodeOverridesTheDefaultWeights(t *testing.T) {
	d := triangle()
	add(d, "VEC3", "", slices.Repeat([]float32{0, 0, 1}, 3)...)
	add(d, "VEC3", "", slices.Repeat([]float32{1.5, 0, 0}, 3)...)
	m := read(t, d.glb(`"nodes":[{"mesh":0},{"mesh":0,"weights":[0,-1]}],"meshes":[{"weights":[0.5,2],"primitives":[`+
		`{"attributes":{"POSITION":0,"NORMAL":1},"targets":[{"POSITION":0,"NORMAL":2},{"POSITION":1}]}]}]`))
	hasCorners(t, m, 0, 0, 2, 1.5, 0, 2, 0, 1.5, 2, 0, 0, -1, 1, 0, -1, 0, 1, -1)
	near(t, m.Normals[6:12], 0.6, 0, 0.8, 0, 0, 1)
}

func TestSkinningFollowsMorphingAndIgnoresTheNode(t *testing.T) {
	d := triangle()
	add[uint8](d, "VEC4", "", 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)
	add[uint8](d, "VEC4", normalized, 255, 0, 0, 0, 255, 0, 0, 0, 51, 0, 0, 0)
	add[uint16](d, "VEC4", "", 9, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0) // With no weight, a joint need not exist.
	add[float32](d, "VEC4", "", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.8, 0, 0)
	add[float32](d, "MAT4", "", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1)
	add(d, "VEC3", "", slices.Repeat([]float32{1, 0, 0}, 3)...)
	file := d.gltf(`"nodes":[{"mesh":0,"skin":0,"scale":[7,7,7]},{"translation":[0,0,5],"children":[2]},{` + quarterTurn + `}],` +
		`"skins":[{"joints":[1,2],"inverseBindMatrices":5}],"meshes":[{"weights":[2],"primitives":[{"targets":[{"POSITION":0}],` +
		`"attributes":{"POSITION":0,"NORMAL":6,"JOINTS_0":1,"WEIGHTS_0":2,"JOINTS_1":3,"WEIGHTS_1":4}}]}]`)
	// The morph triples the corners. The last is a fifth of (0, 3, 5) and four fifths of (−3, −1, 5).
	m := read(t, file)
	hasCorners(t, m, 0, 0, 5, 0, 2, 5, -2.4, -0.2, 5)
	near(t, m.Normals, 1, 0, 0, 0, 1, 0, float32(1/math.Sqrt(17)), float32(4/math.Sqrt(17)), 0)

	refused(t, strings.Replace(file, `"joints":[1,2]`, `"joints":[1]`, 1), "joint 1 is out of range")
	refused(t, strings.Replace(file, `"joints":[1,2]`, `"joints":[1,2,0]`, 1), "only 2 inverse bind matrices")
	refused(t, strings.Replace(file, `"joints":[1,2]`, `"joints":[1,8]`, 1), "node 8 is out of range")
}

func TestBadHierarchiesAreRefusedWithTheirCause(t *testing.T) {
	for rest, want := range map[string]string{
		`"nodes":[{"mesh":0,"children":[0]}]`:                          "node 0 is its own ancestor",
		`"nodes":[{"mesh":0},{"children":[0,2]},{"children":[1]}]`:     "node 1 is its own ancestor",
		`"nodes":[{"children":[1]},{"children":[2]},{"children":[1]}]`: "node 1 is a child more than once",
		`"nodes":[{"children":[1,1]},{"mesh":0}]`:                      "node 1 is a child more than once",
		`"nodes":[{"children":[5]}]`:                                   "node 5 is out of range",
		`"nodes":[{"mesh":1}]`:                                         "mesh 1 is out of range",
		`"nodes":[{"mesh":0,"skin":0}]`:                                "skin 0 is out of range",
		`"nodes":[{"mesh":0}],"scenes":[{"nodes":[0]}],"scene":1`:      "scene 1 is out of range",
		`"nodes":[{"camera":0}]`:                                       "no geometry",
	} {
		refused(t, triangle().glb(oneMesh+","+rest), want)
	}
}

func TestDepthIsNoLimit(t *testing.T) {
	var nodes strings.Builder
	for i := range 20000 {
		fmt.Fprintf(&nodes, `{"children":[%d]},`, i+1)
	}
	hasCorners(t, read(t, triangle().glb(oneMesh+`,"nodes":[`+nodes.String()+`{"mesh":0}]`)), corners...)
}

func TestVastScenesAreRefusedInLittleMemory(t *testing.T) {
	zeros := func(count int) *draft {
		return &draft{accessors: []string{fmt.Sprintf(`{"componentType":5120,"count":%d,"type":"VEC3"}`, count)}}
	}
	const instanced = oneMesh + `,"nodes":[{"mesh":0,"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":0}}}}]`
	packed := compressedTriangle("EXT_meshopt_compression")
	packed.views[0] = strings.Replace(packed.views[0], `"count":3`, `"count":1e9`, 1)
	morphed := fmt.Sprintf(`"nodes":[{"mesh":0}],"meshes":[{"weights":[%s1],"primitives":[{%s,"mode":0}]}]`, strings.Repeat("1,", 3000), positions)

	for _, c := range [][2]string{
		{zeros(30000).glb(instanced), "300000000 triangles, lines and points, which is more than the limit of 100000000"},
		{zeros(30000).glb(oneMesh + `,"nodes":[` + strings.Repeat(`{"mesh":0},`, 10000) + `{"mesh":0}]`), "limit of 100000000"},
		{zeros(9000).glb(instanced), "for a model of"},
		{zeros(2e9).glb(alone(positions)), "limit of 64 MiB"},
		{packed.glb(alone(positions)), "limit of 64 MiB"},
		{zeros(100000).glb(morphed), "limit of 200000000"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		refused(t, c[0], c[1])
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 32<<20 {
			t.Errorf("%s: it took %d bytes", c[1], after.TotalAlloc-before.TotalAlloc)
		}
	}
}
