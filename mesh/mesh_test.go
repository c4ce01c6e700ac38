package mesh

import (
	"errors"
	"image"
	"math"
	"reflect"
	"strings"
	"testing"
)

func TestMeasuresLeaveOutUnusedAndBrokenVertices(t *testing.T) {
	m := cube(2, -3)
	m.Positions = append(m.Positions, 99, 99, 99, 0, 5, -2, float32(math.NaN()), 50, 50)
	m.Parts = append(m.Parts, Part{Triangles: []uint32{0, 1, 10, 0, 1, math.MaxUint32}, Points: []uint32{9}})
	low, high := m.Bounds()
	if low != [3]float32{-3, -3, -3} || high != [3]float32{0, 5, -1} || m.Area() != 24 {
		t.Errorf("bounds %v to %v, area %v", low, high, m.Area())
	}
}

func TestValidateNamesTheFault(t *testing.T) {
	must(t, cube(1, 0).Validate())
	for want, spoil := range map[string]func(*Mesh){
		"Positions has 23 numbers":                        func(m *Mesh) { m.Positions = m.Positions[1:] },
		"Colors has 24 numbers, but 8 vertices need 32":   func(m *Mesh) { m.Colors = m.Positions },
		"Parts[0].Lines has 1 numbers":                    func(m *Mesh) { m.Parts[0].Lines = []uint32{0} },
		"Parts[0].Points[1] is vertex 8, but there are 8": func(m *Mesh) { m.Parts[0].Points = []uint32{7, 8} },
		"Positions has +Inf at vertex 1":                  func(m *Mesh) { m.Positions[4] = float32(math.Inf(1)) },
		"a map with no image":                             func(m *Mesh) { m.Parts[0].Material = &Material{HeightMap: &Map{}} },
	} {
		m := cube(1, 0)
		spoil(m)
		if err := m.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestBadArgumentsAreErrors(t *testing.T) {
	broken := &Mesh{Parts: []Part{{Triangles: []uint32{0, 1, 2}}}}
	_, _, sortErr := broken.BackToFront([16]float32{})
	for i, err := range []error{
		sortErr, broken.FlatNormals(), (*Mesh)(nil).Validate(), cube(1, 0).SmoothNormals(7, 30),
		cube(1, 0).SmoothNormals(ByArea, -1), cube(1, 0).Displace(nil, 30),
		cube(1, 0).Displace(func(_, _ float32) float32 { return 0 }, 30),
	} {
		if err == nil {
			t.Errorf("call %d was accepted", i)
		}
	}
}

func TestTranslucentTrianglesAreOrderedAcrossParts(t *testing.T) {
	glass, leaf, stone := &Material{}, &Material{}, &Material{}
	glass.Diffuse[3], leaf.Diffuse[3], stone.Diffuse[3] = 0.5, 1, 1
	leaf.ColorMap = &Map{Image: image.NewNRGBA(image.Rect(0, 0, 1, 1))}
	m := &Mesh{Parts: []Part{
		{Material: glass, Triangles: []uint32{0, 0, 0, 3, 3, 3, 1, 1, 1}},
		{Material: leaf, Triangles: []uint32{2, 2, 2}},
		{Material: stone, Triangles: []uint32{1, 1, 1, 4, 4, 4}},
	}}
	for x := range 5 {
		m.Positions = append(m.Positions, float32(x), 0, 0)
		m.Colors = append(m.Colors, 1, 1, 1, float32(1-x/4))
	}
	// A quarter turn about y sends +x away from the eye.
	opaque, translucent, err := m.BackToFront([16]float32{2: -1, 5: 1, 8: 1, 14: -10, 15: 1})
	must(t, err)
	want := []Part{
		{Material: stone, Triangles: []uint32{4, 4, 4}}, {Material: glass, Triangles: []uint32{3, 3, 3}},
		{Material: leaf, Triangles: []uint32{2, 2, 2}}, {Material: glass, Triangles: []uint32{1, 1, 1, 0, 0, 0}},
	}
	if !reflect.DeepEqual(translucent, want) || !reflect.DeepEqual(opaque, []Part{{Material: stone, Triangles: []uint32{1, 1, 1}}}) {
		t.Errorf("opaque %v, translucent %v", opaque, translucent)
	}
}

func TestFileErrorIsOneLine(t *testing.T) {
	for want, e := range map[string]FileError{
		`a\n.obj:2: bad`: {Name: "a\n.obj", Line: 2}, "a.stl: bad": {Name: "a.stl"}, "line 3: bad": {Line: 3}, "bad": {},
	} {
		if e.Err = errors.New("bad"); e.Error() != want {
			t.Errorf("got %q, want %q", e.Error(), want)
		}
	}
}
