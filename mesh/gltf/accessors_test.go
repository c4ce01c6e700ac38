package gltf

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
)

func TestComponentTypes(t *testing.T) {
	for name, c := range map[string]struct {
		fill func(*draft)
		want []float32
	}{
		"int8":              {func(d *draft) { add[int8](d, "VEC3", "", -128, 0, 127) }, []float32{-128, 0, 127}},
		"uint16":            {func(d *draft) { add[uint16](d, "VEC3", "", 1, 256, 65535) }, []float32{1, 256, 65535}},
		"normalized int8":   {func(d *draft) { add[int8](d, "VEC3", normalized, -128, -127, 127) }, []float32{-1, -1, 1}},
		"normalized uint8":  {func(d *draft) { add[uint8](d, "VEC3", normalized, 0, 51, 255) }, []float32{0, 0.2, 1}},
		"normalized int16":  {func(d *draft) { add[int16](d, "VEC3", normalized, -32768, 4681, 32767) }, []float32{-1, 1.0 / 7, 1}},
		"normalized uint16": {func(d *draft) { add[uint16](d, "VEC3", normalized, 0, 13107, 65535) }, []float32{0, 0.2, 1}},
	} {
		t.Run(name, func(t *testing.T) {
			d := &draft{}
			c.fill(d)
			near(t, read(t, d.glb(alone(positions+`,"mode":0`))).Positions, c.want...)
		})
	}
}

func TestInterleavedAccessors(t *testing.T) {
	d := &draft{accessors: []string{
		`{"bufferView":1,"byteOffset":8,"componentType":5126,"count":3,"type":"VEC3"}`,
		`{"bufferView":1,"componentType":5126,"count":3,"type":"VEC2"}`,
	}}
	d.view([]byte("skip"), "")
	d.view(pack[float32](0.1, 0.2, 0, 0, 0, 9, 0.3, 0.4, 1, 0, 0, 9, 0.5, 0.6, 0, 1, 0), `,"byteStride":24`) // The last has no padding.
	m := read(t, d.glb(alone(`"attributes":{"POSITION":0,"TEXCOORD_0":1}`)))
	hasCorners(t, m, corners...)
	near(t, drawn(m, m.TexCoords, 2), 0.1, 0.8, 0.3, 0.6, 0.5, 0.4)
}

func TestSparseAccessors(t *testing.T) {
	d := triangle()
	d.view(pack[uint16](9, 0, 2), "")
	d.view(pack[float32](9, 5, 5, 5, 0, 7, 0), "")
	const sparse = `{%s"componentType":5126,"count":3,"type":"VEC3","sparse":{"count":2,` +
		`"indices":{"bufferView":1,"byteOffset":%d,"componentType":5123},"values":{"bufferView":2,"byteOffset":4}}}`
	d.accessors = append(d.accessors, fmt.Sprintf(sparse, `"bufferView":0,`, 2), fmt.Sprintf(sparse, "", 2), fmt.Sprintf(sparse, "", 0))

	m := read(t, d.glb(alone(`"attributes":{"POSITION":1}},{"attributes":{"POSITION":2}},{`+positions)))
	hasCorners(t, m, 5, 5, 5, 1, 0, 0, 0, 7, 0, 5, 5, 5, 0, 0, 0, 0, 7, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0)
	refused(t, d.glb(alone(`"attributes":{"POSITION":3}`)), "sparse part: index 9 is out of range")
}

func TestMeshoptCompression(t *testing.T) {
	for _, extension := range []string{"EXT_meshopt_compression", "KHR_meshopt_compression"} {
		d, scene := compressedTriangle(extension), alone(positions+`,"indices":1`)+fmt.Sprintf(`,"extensionsRequired":[%q]`, extension)
		hasCorners(t, read(t, d.glb(scene)), corners...)
		d.bin[0] = 0
		refused(t, d.glb(scene), "meshopt compression: the first byte")
	}
}

func TestModes(t *testing.T) {
	for mode, want := range [][3][]float32{ // points, lines and triangles, by the x of each corner
		{0: {0, 1, 2, 3, 4, 5}},
		{1: {0, 1, 2, 3, 4, 5}},
		{1: {0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0}},
		{1: {0, 1, 1, 2, 2, 3, 3, 4, 4, 5}},
		{2: {0, 1, 2, 3, 4, 5}},
		{2: {0, 1, 2, 1, 3, 2, 2, 3, 4, 3, 5, 4}},
		{2: {1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0}},
	} {
		d := &draft{}
		add[float32](d, "VEC3", "", 0, 0, 0, 1, 1, 0, 2, 0, 0, 3, 1, 0, 4, 0, 0, 5, 1, 0)
		add[float32](d, "VEC3", "", 5, 1, 0, 4, 0, 0, 3, 1, 0, 99, 0, 0, 2, 0, 0, 1, 1, 0, 0, 0, 0)
		add[uint8](d, "SCALAR", "", 6, 5, 4, 2, 1, 0)
		for _, primitive := range []string{positions, `"attributes":{"POSITION":1},"indices":2`} {
			m := read(t, d.glb(alone(fmt.Sprintf(`%s,"mode":%d`, primitive, mode))))
			var got [3][]float32
			for kind, list := range [][]uint32{m.Parts[0].Points, m.Parts[0].Lines, m.Parts[0].Triangles} {
				for _, v := range list {
					got[kind] = append(got[kind], m.Positions[3*v])
				}
			}
			modeltest.Equal(t, got, want)
			modeltest.Equal(t, m.Vertices, 6)
		}
	}
}

func TestTrianglesWithoutNormalsAreFlat(t *testing.T) {
	d := &draft{}
	add[float32](d, "VEC3", "", 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -4, 3)
	add[uint16](d, "SCALAR", "", 0, 1, 2, 1, 0, 3)
	m := read(t, d.glb(alone(positions+`,"indices":1`)))
	near(t, drawn(m, m.Normals, 3), 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0.6, 0.8, 0, 0.6, 0.8, 0, 0.6, 0.8)
}

func TestWhatCannotBeDrawnIsLeftOut(t *testing.T) {
	d, nan := triangle(), float32(math.NaN())
	add[float32](d, "VEC3", "", 0, 0, 0, 1, 0, 0, 0, 1, 0, 5, 5, 5)
	add(d, "VEC3", "", 0, 0, 0, 1, 0, 0, 0, 1, 0, nan, 0, 0, 1, 0, 0, 0, 1, 0)
	add(d, "VEC3", "", 0, 0, 0, nan, 0, 0, 0, 5, 0)
	hasCorners(t, read(t, d.glb(alone(`"attributes":{"POSITION":1}`)), "4 corners is not a multiple of 3"), corners...)
	hasCorners(t, read(t, d.glb(alone(`"attributes":{"POSITION":2}`)), "not a finite number"), corners...)
	hasCorners(t, read(t, d.glb(alone(`"attributes":{"NORMAL":0}},{`+positions))), corners...)
	near(t, read(t, d.glb(alone(`"attributes":{"POSITION":0,"NORMAL":3}`))).Normals, 0, 0, 1, 0, 0, 1, 0, 1, 0)
	refused(t, d.glb(alone(`"attributes":{"POSITION":3}`)), "every triangle, line and point has a coordinate")
}

func TestBadAccessorsAreRefusedWithTheirCause(t *testing.T) {
	d := triangle()
	add[uint8](d, "SCALAR", "", 0, 1, 3)
	add[float32](d, "VEC3", "", 0, 0, 1)
	good := d.gltf(alone(positions))
	for _, c := range [][3]string{
		{`"POSITION":0`, `"POSITION":7`, "accessor 7 is out of range"},
		{`"POSITION":0`, `"POSITION":1`, `the type "SCALAR", where VEC3 is needed`},
		{`"POSITION":0`, `"POSITION":0,"NORMAL":2`, "NORMAL has a count of only 1"},
		{positions, positions + `,"indices":1`, "mesh 0, primitive 0: index 3 is out of range"},
		{positions, positions + `,"mode":7`, "mode 7"},
		{`"count":3`, `"count":4`, "past the end of buffer view 0"},
		{`"count":3`, `"count":3,"byteOffset":-4`, "offset -4"},
		{`"count":3`, `"count":-3`, "count -3"},
		{`"count":3`, `"count":1e30`, "too large"},
		{"5126", "5130", "component type 5130"},
		{`"bufferView":0`, `"bufferView":9`, "buffer view 9 is out of range"},
		{`"byteLength":36`, `"byteLength":36,"byteStride":4`, "stride of 4"},
		{`"byteLength":36`, `"byteLength":360`, "past the end of buffer 0"},
	} {
		refused(t, strings.Replace(good, c[0], c[1], 1), c[2])
	}
}
