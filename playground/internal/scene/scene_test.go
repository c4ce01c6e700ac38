package scene

import (
	"bytes"
	"go/format"
	"strings"
	"testing"
)

// internal/test/browser compiles the programs, and compares their pictures with the page's.

var plain = Settings{Size: 48, Shape: "sphere", Slices: 12, Light: "distant", Material: "brass", Shininess: 20, Highlight: "blinn"}

const tetrahedron = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"

func draw(t *testing.T, stage *Stage, s Settings) Frame {
	t.Helper()
	frame, err := stage.Draw(s)
	if err != nil {
		t.Fatal(err)
	}
	if formatted, err := format.Source([]byte(frame.Program)); err != nil || string(formatted) != frame.Program {
		t.Errorf("gofmt does not accept the program as it is (%v):\n%s", err, frame.Program)
	}
	return frame
}

func TestFrameDoesNotDependOnTheOneBefore(t *testing.T) {
	var stage Stage
	if _, err := stage.Open("a \"quoted\" name.obj", []byte(tetrahedron)); err != nil {
		t.Fatal(err)
	}
	want := draw(t, new(Stage), plain)
	for _, shape := range []string{"torus", "cone", "teapot", "file"} {
		for _, light := range []string{"point", "spot"} {
			other := plain
			other.Shape, other.Light, other.Highlight, other.Turn = shape, light, "phong", 30
			draw(t, &stage, other)
			for i, got := range draw(t, &stage, plain).Pictures {
				if !bytes.Equal(got.Image.Pix, want.Pictures[i].Image.Pix) {
					t.Errorf("a %s under a %s light changes the next %s picture", shape, light, got.Name)
				}
			}
		}
	}
}

func TestLightIsWhereItsAnglesSay(t *testing.T) {
	for _, c := range []struct{ azimuth, elevation, x, y int }{{90, 0, 40, 24}, {-90, 0, 8, 24}, {0, 90, 24, 8}, {0, -90, 24, 40}} {
		s := plain
		s.Azimuth, s.Elevation = c.azimuth, c.elevation
		picture := draw(t, new(Stage), s).Pictures[2].Image
		if near, far := picture.NRGBAAt(c.x, c.y).R, picture.NRGBAAt(48-c.x, 48-c.y).R; near <= far {
			t.Errorf("%+v: the side towards the light has %d, and the other %d", c, near, far)
		}
	}
}

func TestFileThatCannotBeShadedIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		"v 0 0 0\nv 1 0 0\nl 1 2\n":            "no triangles",
		"v 1 1 1\nv 1 1 1\nv 1 1 1\nf 1 2 3\n": "one place",
		"v 0 0 0\nf 1 2 3\n":                   "bad.obj:2",
	} {
		if _, err := new(Stage).Open("bad.obj", []byte(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}
