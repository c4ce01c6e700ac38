package load

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/limn/limn/mesh"
)

// Each format writes a flat grid of side × side squares, of two triangles each.
var writers = []struct {
	name  string
	write func(side int) []byte
}{
	{"text-obj", textOBJ}, {"text-stl", textSTL}, {"binary-stl", binarySTL}, {"text-ply", textPLY}, {"binary-ply", binaryPLY},
}

func gridPoint(side, i int) [3]float32 {
	return [3]float32{float32(i%(side+1)) / 8, float32(i/(side+1)) / 8, 0.5}
}

func gridTriangles(side int) iter.Seq[[3]int] {
	return func(yield func([3]int) bool) {
		for square := range side * side {
			i := square + square/side
			if !yield([3]int{i, i + 1, i + side + 2}) || !yield([3]int{i, i + side + 2, i + side + 1}) {
				return
			}
		}
	}
}

func appendText(file []byte, prefix string, p [3]float32) []byte {
	return fmt.Appendf(file, "%s%f %f %f\n", prefix, p[0], p[1], p[2])
}

func appendBinary(file []byte, p [3]float32) []byte {
	for _, x := range p {
		file = binary.LittleEndian.AppendUint32(file, math.Float32bits(x))
	}
	return file
}

func textOBJ(side int) (file []byte) {
	for i := range (side + 1) * (side + 1) {
		file = appendText(file, "v ", gridPoint(side, i))
	}
	for t := range gridTriangles(side) {
		file = fmt.Appendf(file, "f %d %d %d\n", t[0]+1, t[1]+1, t[2]+1)
	}
	return file
}

func textSTL(side int) []byte {
	file := []byte("solid grid\n")
	for t := range gridTriangles(side) {
		file = append(file, "facet normal 0 0 1\nouter loop\n"...)
		for _, i := range t {
			file = appendText(file, "vertex ", gridPoint(side, i))
		}
		file = append(file, "endloop\nendfacet\n"...)
	}
	return append(file, "endsolid grid\n"...)
}

func binarySTL(side int) []byte {
	file := binary.LittleEndian.AppendUint32(make([]byte, 80), uint32(2*side*side))
	for t := range gridTriangles(side) {
		file = appendBinary(file, [3]float32{0, 0, 1})
		for _, i := range t {
			file = appendBinary(file, gridPoint(side, i))
		}
		file = append(file, 0, 0)
	}
	return file
}

func plyHeader(format string, side int) []byte {
	return fmt.Appendf(nil, "ply\nformat %s 1.0\nelement vertex %d\nproperty float x\nproperty float y\nproperty float z\n"+
		"element face %d\nproperty list uchar int vertex_indices\nend_header\n", format, (side+1)*(side+1), 2*side*side)
}

func textPLY(side int) []byte {
	file := plyHeader("ascii", side)
	for i := range (side + 1) * (side + 1) {
		file = appendText(file, "", gridPoint(side, i))
	}
	for t := range gridTriangles(side) {
		file = fmt.Appendf(file, "3 %d %d %d\n", t[0], t[1], t[2])
	}
	return file
}

func binaryPLY(side int) []byte {
	file := plyHeader("binary_little_endian", side)
	for i := range (side + 1) * (side + 1) {
		file = appendBinary(file, gridPoint(side, i))
	}
	for t := range gridTriangles(side) {
		file = append(file, 3)
		for _, i := range t {
			file = binary.LittleEndian.AppendUint32(file, uint32(i))
		}
	}
	return file
}

var gridSizes = []struct {
	name string
	side int
}{{"1M", 707}, {"10M", 2236}}

func BenchmarkRead(b *testing.B) {
	for _, format := range writers {
		for _, size := range gridSizes {
			b.Run("format="+format.name+"/triangles="+size.name, func(b *testing.B) {
				file := format.write(size.side)
				b.SetBytes(int64(len(file)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := Read(bytes.NewReader(file), mesh.Source{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// BenchmarkBareScan is the yardstick for text OBJ: it parses each number and builds nothing.
func BenchmarkBareScan(b *testing.B) {
	for _, size := range gridSizes {
		b.Run("format=text-obj/triangles="+size.name, func(b *testing.B) {
			file := textOBJ(size.side)
			b.SetBytes(int64(len(file)))
			for b.Loop() {
				for lines := bufio.NewScanner(bytes.NewReader(file)); lines.Scan(); {
					for _, field := range strings.Fields(lines.Text())[1:] {
						if _, err := strconv.ParseFloat(field, 32); err != nil {
							b.Fatal(err)
						}
					}
				}
			}
		})
	}
}
