package ply

import (
	"encoding/binary"
	"math"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const rgb = "property uchar red\nproperty uchar green\nproperty uchar blue\n"

// cornerColors returns the colours of the first corner of the first and of the last triangle.
func cornerColors(m *mesh.Model) []float32 {
	triangles := m.Parts[0].Triangles
	return modeltest.AtCorners(m.Colors, 4, []uint32{triangles[0], triangles[len(triangles)-3]})
}

var twoFaces = strings.Replace(faces, "1", "2", 1)

func TestFacesShowOnlyIfTheVerticesAreBlank(t *testing.T) {
	red, blue, grey := []float32{1, 0, 0, 1}, []float32{0, 0, 1, 1}, []float32{0.2, 0.2, 0.2, 1}
	for _, c := range []struct {
		vertex, first, second string
		want                  [2][]float32
	}{
		{"255 255 255", "255 0 0", "0 0 255", [2][]float32{red, blue}},
		{"0 0 0", "255 0 0", "255 0 0", [2][]float32{red, red}},
		{"192 192 192", "51 51 51", "0 0 255", [2][]float32{grey, blue}},
		{"51 51 51", "255 255 255", "255 255 255", [2][]float32{grey, grey}},
		{"0 0 255", "255 0 0", "0 255 0", [2][]float32{blue, blue}},
	} {
		m := read(t, ascii+vertices+rgb+twoFaces+rgb+"end_header\n"+strings.ReplaceAll(corners, "\n", " "+c.vertex+"\n")+
			"3 0 1 2 "+c.first+"\n3 0 2 3 "+c.second+"\n")
		modeltest.Equal(t, cornerColors(m), append(c.want[0], c.want[1]...))
	}
}

func TestFaceMayListItsColours(t *testing.T) {
	m := read(t, ascii+vertices+twoFaces+"property list uchar float color\nend_header\n"+corners+
		"3 0 1 2 9 1 0 0 0 1 0 0 0 1\n3 0 2 3 4 0 1 1 0.5\n")
	modeltest.Equal(t, modeltest.AtCorners(m.Colors, 4, m.Parts[0].Triangles[:4]), []float32{1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0.5})
}

var withMaterials = ascii + vertices + twoFaces + "property int material_index\nelement material 2\nproperty uchar ambient_red\n" +
	strings.ReplaceAll(rgb, "uchar ", "uchar diffuse_") + "end_header\n" + corners + "3 0 1 2 1\n3 0 2 3 0\n9 255 0 0\n9 0 51 255\n"

func TestFaceTakesTheColourOfItsMaterial(t *testing.T) {
	modeltest.Equal(t, cornerColors(read(t, withMaterials)), []float32{0, 0.2, 1, 1, 1, 0, 0, 1})
}

func TestSplatsOpacityIsALogit(t *testing.T) {
	for _, colors := range []string{strings.NewReplacer("uchar", "float", "red", "f_dc_0", "green", "f_dc_1", "blue", "f_dc_2").Replace(rgb), rgb} {
		m := read(t, ascii+vertices+colors+"property float scale_0\nproperty float opacity\nend_header\n"+
			"0 0 0 1 1 1 0 0\n1 0 0 1 1 1 0 1.0986123\n2 0 0 1 1 1 0 -inf\n3 0 0 1 1 1 0 inf\n")
		for i, want := range []float64{0.5, 0.75, 0, 1} { // The second is ln 3.
			if got := float64(m.Colors[4*i+3]); math.Abs(got-want) > 1e-4 {
				t.Errorf("splat %d has an alpha of %v, want %v", i, got, want)
			}
		}
	}
}

// compressed returns 257 splats that are alike but for their chunks.
func compressed(chunks int, colorBounds bool) string {
	names := "min_x min_y min_z max_x max_y max_z"
	bounds := [][]float32{{0, 0, 0, 2047, 1023, 2047}, {-2050, -1, -1, -3, 2045, 2046}}
	if colorBounds {
		names += " min_r min_g min_b max_r max_g max_b"
		for i := range bounds {
			bounds[i] = append(bounds[i], 0, 0.25, 0, 0.5, 1, 0)
		}
	}
	data := []byte("ply\nformat binary_little_endian 1.0\nelement chunk " + "012"[chunks:][:1] + "\nproperty float " +
		strings.ReplaceAll(names, " ", "\nproperty float ") + "\nelement vertex 257\nproperty uint packed_position\n" +
		"property uint packed_rotation\nproperty uint packed_scale\nproperty uint packed_color\nelement sh 257\nproperty uchar f_rest_0\nend_header\n")
	for _, b := range bounds[:chunks] {
		data, _ = binary.Append(data, binary.LittleEndian, b)
	}
	for range 257 {
		data, _ = binary.Append(data, binary.LittleEndian, []uint32{2047<<21 | 5<<11 | 7, 0, 0, 0xFF003366})
	}
	return string(data) + strings.Repeat("x", 257)
}

func TestCompressedSplatsAreUnpackedByTheirChunks(t *testing.T) {
	m := read(t, compressed(2, false))
	modeltest.Equal(t, m.Positions[3*255:], []float32{2047, 5, 7, -3, 9, 6})
	modeltest.Equal(t, m.Colors[:4], []float32{1, 0, 0.2, 0.4})
	modeltest.Equal(t, read(t, compressed(2, true)).Colors[:4], []float32{0.5, 0.25, 0, 0.4})

	m, err := Read(strings.NewReader(compressed(1, false)), mesh.Source{})
	modeltest.Refused(t, m, err, "compressed Gaussian splats")
}
