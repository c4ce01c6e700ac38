package builder

import (
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/limn/limn/mesh"
)

// dropIdleColors takes out the vertex colours that would only spoil the picture. No vertex may be
// shared by parts with different materials.
func dropIdleColors(m *mesh.Mesh) {
	if len(m.Colors) == 0 {
		return
	}
	var idle []mesh.Part
	for _, part := range m.Parts {
		if part.Material != nil && (allColored(m, part, white) || repeatsColorMap(m, part)) {
			idle = append(idle, part)
		}
	}
	// A scanner with no camera leaves black everywhere.
	if len(idle) == len(m.Parts) || !slices.ContainsFunc(m.Parts, func(p mesh.Part) bool { return !allColored(m, p, black) }) {
		m.Colors = nil
		return
	}
	for _, part := range idle {
		for _, vertices := range verticesOf(part) {
			for _, v := range vertices {
				*colorAt(m, v) = part.Material.Diffuse
			}
		}
	}
}

var black, white = [3]float32{0, 0, 0}, [3]float32{1, 1, 1}

func verticesOf(part mesh.Part) [3][]uint32 {
	return [...][]uint32{part.Triangles, part.Lines, part.Points}
}

func colorAt(m *mesh.Mesh, vertex uint32) *[4]float32 {
	return (*[4]float32)(m.Colors[4*int(vertex):])
}

// allColored reports whether a part's vertices all have one colour, and add no translucency.
func allColored(m *mesh.Mesh, part mesh.Part, rgb [3]float32) bool {
	want := [4]float32{rgb[0], rgb[1], rgb[2], Surface{Material: part.Material}.diffuse()[3]}
	for _, vertices := range verticesOf(part) {
		if slices.ContainsFunc(vertices, func(v uint32) bool { return *colorAt(m, v) != want }) {
			return false
		}
	}
	return true
}

// repeatsColorMap reports whether a part's vertex colours are about those of its colour map.
// Photogrammetry saves both, and their product would be far too dark.
func repeatsColorMap(m *mesh.Mesh, part mesh.Part) bool {
	const samples, near = 256, 0.1
	if part.Material.ColorMap == nil || len(m.TexCoords) == 0 || len(part.Triangles) == 0 {
		return false
	}
	sum := 0.0
	for i := range int64(samples) {
		v := part.Triangles[i*int64(len(part.Triangles))/samples]
		texel := texelAt(part.Material.ColorMap.Image, [2]float32(m.TexCoords[2*int(v):]))
		for k, level := range [3]uint8{texel.R, texel.G, texel.B} {
			sum += math.Abs(float64(level)/255 - float64(colorAt(m, v)[k]))
		}
	}
	return sum < near*3*samples
}

// texelAt returns the nearest pixel of a repeating image.
func texelAt(picture image.Image, st [2]float32) color.NRGBA {
	index := func(x float32, size int) int {
		if x != 1 { // The far edge belongs to the last pixel.
			x -= float32(math.Floor(float64(x)))
		}
		return min(int(x*float32(size)), size-1)
	}
	b := picture.Bounds()
	return color.NRGBAModel.Convert(picture.At(b.Min.X+index(st[0], b.Dx()), b.Max.Y-1-index(st[1], b.Dy()))).(color.NRGBA)
}
