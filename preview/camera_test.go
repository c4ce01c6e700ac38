package preview

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/limn/limn/mesh"
)

func TestModelFillsThePictureAndIsCentred(t *testing.T) {
	for _, size := range []image.Point{{200, 100}, {100, 300}} {
		for _, orthographic := range []bool{false, true} {
			o := Options{Width: size.X, Height: size.Y, Orthographic: orthographic, Background: color.Transparent}
			box, _ := covered(render(t, ring(12, 8), o))
			offCentre := box.Min.Add(box.Max).Sub(size)
			if longest := max(box.Dx()*100/size.X, box.Dy()*100/size.Y); longest < 87 || longest > 90 ||
				!offCentre.In(image.Rect(-1, -1, 2, 2)) {
				t.Errorf("%v, orthographic %v: the model is at %v", size, orthographic, box)
			}
		}
	}
}

func TestScaleAndPlaceMakeNoDifference(t *testing.T) {
	want := render(t, cube(), small(nil))
	for _, c := range []struct{ scale, offset float32 }{{1e-42, 0}, {1e-20, 0}, {3e38, 0}, {1e37, 3e38}, {1, 1 << 22}} {
		m := cube()
		for i, x := range m.Positions {
			m.Positions[i] = float32(x*c.scale) + c.offset
		}
		m.Positions = append(m.Positions, -3e38, 0, 0) // which nothing uses
		for _, trace := range []bool{false, true} {
			o := small(nil)
			o.Trace = trace
			if n := differing(render(t, m, o), want, 80); n > 0 {
				t.Errorf("%+v, traced %v: %d pixels differ", c, trace, n)
			}
		}
	}
}

func TestZoomMagnifies(t *testing.T) {
	o := headOn()
	o.Zoom = 0.5
	if box, area := covered(render(t, sheets(nil), o)); box != image.Rect(28, 28, 72, 72) || area != 44*44 {
		t.Errorf("the square is at %v with area %v, want 44 pixels a side", box, area)
	}
}

// A cube has a colour for each face, so the middle of a picture says which one the camera sees.
func TestViewsAndAxesShowTheirFaces(t *testing.T) {
	faces := map[string]color.NRGBA{}
	m := cube()
	all := m.Parts[0].Triangles
	m.Parts = nil
	for i, name := range []string{"+z", "-z", "+x", "-x", "+y", "-y"} {
		faces[name] = color.NRGBA{uint8(51 * i), 51, 0, 255}
		m.Parts = append(m.Parts, mesh.Part{Material: glowing(float32(i)/5, 0.2, 0, 1), Triangles: all[6*i:][:6]})
	}
	for up, want := range map[Axis][6]string{
		Y: {"+z", "-z", "+x", "-x", "+y", "-y"}, MinusY: {"+z", "-z", "-x", "+x", "-y", "+y"},
		Z: {"-y", "+y", "+x", "-x", "+z", "-z"}, MinusZ: {"+y", "-y", "+x", "-x", "-z", "+z"},
		X: {"+z", "-z", "-y", "+y", "+x", "-x"}, MinusX: {"+z", "-z", "+y", "-y", "-x", "+x"},
	} {
		for i, name := range []string{"front", "back", "right", "left", "Top", "bottom"} {
			view, err := NamedView(name)
			if err != nil {
				t.Fatal(err)
			}
			if got := render(t, m, Options{Width: 9, Height: 9, View: &view, Up: up}).NRGBAAt(4, 4); got != faces[want[i]] {
				t.Errorf("axis %d, %s: got %v, want the face %s", up, name, got, want[i])
			}
		}
	}
}

func TestIsometricCubeIsARegularHexagon(t *testing.T) {
	view, _ := NamedView("iso")
	o := headOn()
	o.View = &view
	const want = 3 * 1.7320508 / 2 * 44 * 44
	if _, area := covered(render(t, cube(), o)); math.Abs(area-want) > 10 {
		t.Errorf("the area is %v, want %v", area, want)
	}
}

func TestDefaultViewAvoidsTheEdgeOfASheet(t *testing.T) {
	toCamera, other := threeQuarter.toCamera(), View{-35, 22}.toCamera()
	for name, along := range map[string][3]float32{"upright": {0, 1, 0}, "edge on from both sides": other.Array()} {
		m := &mesh.Mesh{
			Positions: []float32{0, 0, 0, toCamera.X, toCamera.Y, toCamera.Z, along[0], along[1], along[2]},
			Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2}}},
		}
		if _, area := covered(render(t, m, small(nil))); area < 1000 {
			t.Errorf("%s: it covers only %v pixels", name, area)
		}
	}
}

func TestWhatHasNoAreaStillShows(t *testing.T) {
	one := func(part mesh.Part, positions ...float32) *mesh.Mesh {
		return &mesh.Mesh{Positions: positions, Parts: []mesh.Part{part}}
	}
	for name, m := range map[string]*mesh.Mesh{
		"a sheet edge on":       sheets(nil),
		"one point":             one(mesh.Part{Points: []uint32{0}}, 5, 6, 7),
		"a line from its end":   one(mesh.Part{Lines: []uint32{0, 1}}, 0, 0, 0, 1, 0, 0),
		"a triangle on a line":  one(mesh.Part{Triangles: []uint32{0, 1, 2}}, 0, 0, 0, 0, 1, 1, 0, 2, 2),
		"a triangle on a point": one(mesh.Part{Triangles: []uint32{0, 0, 0}}, 1, 1, 1),
	} {
		for _, o := range []Options{{Antialias: 1}, {Trace: true, Shadows: true}, {Orthographic: true, Style: Wireframe}} {
			o.Width, o.Height, o.View, o.Background = 40, 30, &View{Azimuth: 90}, color.Transparent
			if _, area := covered(render(t, m, o)); area < 0.5 {
				t.Errorf("%s, %+v: it covers %v pixels", name, o, area)
			}
		}
	}
}

func TestTurntableTurnsAnticlockwiseAtOneScale(t *testing.T) {
	// A tall post at +x and a short one at −x. After a quarter turn the tall one is at the back.
	m := &mesh.Mesh{
		Positions: []float32{1, 0, 0, 1, 1, 0, -1, 0, 0, -1, 0.5, 0},
		Parts:     []mesh.Part{{Lines: []uint32{0, 1, 2, 3}}},
	}
	o := headOn()
	o.View = &View{Elevation: 45}
	var boxes []image.Rectangle
	for picture, err := range Turntable(t.Context(), m, 4, o) {
		if err != nil {
			t.Fatal(err)
		}
		box, _ := covered(picture)
		boxes = append(boxes, box)
	}
	// Heights and depths both shrink by 1/√2, so the second frame spans 3/√2 and decides the scale.
	const unit = 88 / (3 / math.Sqrt2)
	if len(boxes) != 4 {
		t.Fatalf("there are %d frames", len(boxes))
	}
	for i, want := range []float64{1, 3, 1, 2.5} {
		if got := float64(boxes[i].Dy()); math.Abs(got-want*unit/math.Sqrt2) > 3 {
			t.Errorf("frame %d is %v pixels high, want %.0f", i, got, want*unit/math.Sqrt2)
		}
	}
}
