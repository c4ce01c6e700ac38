package gltf

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// A draft is a file that is being made. Views and accessors are numbered as they are added.
type draft struct {
	bin              []byte
	views, accessors []string
}

type component interface {
	int8 | uint8 | int16 | uint16 | uint32 | float32
}

func pack[T component](values ...T) []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, values) // Each type has a fixed size.
	return data
}

// view adds a buffer view. More properties begin with a comma, here and below.
func (d *draft) view(data []byte, more string) int {
	d.views = append(d.views, fmt.Sprintf(`{"buffer":0,"byteOffset":%d,"byteLength":%d%s}`, len(d.bin), len(data), more))
	d.bin = append(append(d.bin, data...), make([]byte, -len(data)&3)...)
	return len(d.views) - 1
}

// add adds an accessor with a view of its own.
func add[T component](d *draft, kind, more string, values ...T) {
	code := map[string]int{"int8": 5120, "uint8": 5121, "int16": 5122, "uint16": 5123, "uint32": 5125, "float32": 5126}[fmt.Sprintf("%T", T(0))]
	width := map[string]int{"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4, "MAT4": 16}[kind]
	d.accessors = append(d.accessors, fmt.Sprintf(`{"bufferView":%d,"componentType":%d,"count":%d,"type":%q%s}`,
		d.view(pack(values...), ""), code, len(values)/width, kind, more))
}

const normalized = `,"normalized":true`

var corners = []float32{0, 0, 0, 1, 0, 0, 0, 1, 0}

// triangle returns a draft whose accessor 0 is the corners.
func triangle() *draft {
	d := &draft{}
	add(d, "VEC3", "", corners...)
	return d
}

// alone is a scene of one primitive.
func alone(primitive string) string {
	return `"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],"meshes":[{"primitives":[{` + primitive + `}]}]`
}

const (
	positions = `"attributes":{"POSITION":0}`
	oneMesh   = `"meshes":[{"primitives":[{` + positions + `}]}]`
)

// json returns the document, with the rest of its properties, and its buffer at a URI or at none.
func (d *draft) json(uri, rest string) string {
	if uri != "" {
		uri = fmt.Sprintf(`,"uri":%q`, uri)
	}
	return fmt.Sprintf("{\"asset\":{\"version\":\"2.0\"},\n\"buffers\":[{\"byteLength\":%d%s}],\n\"bufferViews\":[%s],\n\"accessors\":[%s],\n%s}\n",
		len(d.bin), uri, strings.Join(d.views, ","), strings.Join(d.accessors, ","), rest)
}

func dataURI(data []byte) string {
	return "data:application/octet-stream;base64," + base64.StdEncoding.EncodeToString(data)
}

func (d *draft) gltf(rest string) string { return d.json(dataURI(d.bin), rest) }

func (d *draft) glb(rest string) string {
	text := d.json("", rest)
	return container(2, chunk("JSON", text+"   "[:-len(text)&3]), chunk("BIN\x00", string(d.bin)))
}

func chunk(kind, data string) string { return string(pack(uint32(len(data)))) + kind + data }

func container(version uint32, chunks ...string) string {
	body := strings.Join(chunks, "")
	return "glTF" + string(pack(version, uint32(12+len(body)))) + body
}

// row returns a PNG that is one pixel high.
func row(pixels ...color.NRGBA) []byte {
	picture := image.NewNRGBA(image.Rect(0, 0, len(pixels), 1))
	for x, c := range pixels {
		picture.SetNRGBA(x, 0, c)
	}
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // A buffer does not fail.
	return file.Bytes()
}

func read(t *testing.T, file string, warnings ...string) *mesh.Model {
	t.Helper()
	return readIn(t, nil, file, warnings...)
}

func readIn(t *testing.T, folder fstest.MapFS, file string, warnings ...string) *mesh.Model {
	t.Helper()
	model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.gltf", Root: folder})
	return modeltest.Read(t, model, err, warnings...)
}

func refused(t *testing.T, file, want string) {
	t.Helper()
	model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.gltf", Root: fstest.MapFS{}})
	modeltest.Refused(t, model, err, want)
}

// drawn returns an array's entries at the corners of all the triangles.
func drawn(m *mesh.Model, array []float32, size int) (values []float32) {
	for _, part := range m.Parts {
		values = append(values, modeltest.AtCorners(array, size, part.Triangles)...)
	}
	return values
}

func near(t *testing.T, got []float32, want ...float32) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float32) bool { return math.Abs(float64(a-b)) < 1e-4 }) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func hasCorners(t *testing.T, m *mesh.Model, want ...float32) {
	t.Helper()
	near(t, drawn(m, m.Positions, 3), want...)
}
