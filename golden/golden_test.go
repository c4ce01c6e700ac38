package golden

import (
	"flag"
	"fmt"
	"image"
	"image/color"
	"math"
	"os"
	"strings"
	"testing"
)

// Were the package to define this flag too, the tests would panic.
var update = flag.Bool("update", false, "write the golden files")

// A recorder keeps the failures that it is told of.
type recorder struct {
	testing.TB
	failures string
}

func (r *recorder) Errorf(format string, args ...any) { r.failures += fmt.Sprintf(format, args...) }
func (r *recorder) Logf(string, ...any)               {}

func failures(t *testing.T, name string, got image.Image, options ...Option) string {
	r := &recorder{TB: t}
	Assert(r, name, got, options...)
	return r.failures
}

func ramp() *image.NRGBA {
	picture := image.NewNRGBA(image.Rect(0, 0, 10, 10))
	for i := range 100 {
		picture.SetNRGBA(i%10, i/10, color.NRGBA{uint8(i), 100, 200, uint8(2 * i)})
	}
	return picture
}

// approveRamp moves to an empty folder and writes testdata/ramp.png there.
func approveRamp(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("GOLDEN_UPDATE", "")
	t.Setenv("GOLDEN_OUTPUT", "out")
	if err := writePNG("testdata/ramp.png", ramp()); err != nil {
		t.Fatal(err)
	}
}

func approve(t *testing.T, name string, picture image.Image) {
	t.Helper()
	t.Setenv("GOLDEN_UPDATE", "1")
	mustPass(t, name, picture)
	t.Setenv("GOLDEN_UPDATE", "")
}

func mustPass(t *testing.T, name string, picture image.Image, options ...Option) {
	t.Helper()
	if message := failures(t, name, picture, options...); message != "" {
		t.Error(message)
	}
}

func mustMention(t *testing.T, message string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(message, part) {
			t.Errorf("message %q lacks %q", message, part)
		}
	}
}

func TestFailureSaysHowManyHowMuchAndWhere(t *testing.T) {
	approveRamp(t)
	got := ramp()
	got.Pix[got.PixOffset(2, 3)+1]++
	got.Pix[got.PixOffset(7, 5)+2] -= 9
	mustMention(t, failures(t, "ramp", got), "2 of 100 pixels (2%)", "(2,3)-(8,6)", "9/255, at (7,5)",
		"GOLDEN_UPDATE=1", "ramp.got.png", "ramp.diff.png")

	gotPath, diffPath := evidencePaths(t, "ramp")
	if kept, err := readPNG(gotPath); err != nil || compare(kept, got, 0).pixels != 0 {
		t.Errorf("the new picture was not kept: %v", err)
	}
	diff, err := readPNG(diffPath)
	if err != nil {
		t.Fatal(err)
	}
	if red := (color.NRGBA64{R: 0xFFFF, A: 0xFFFF}); pixelAt(diff, 2, 3) != red || pixelAt(diff, 3, 3) == red {
		t.Error("the difference does not mark just the changed pixels")
	}
	if message := failures(t, "ramp", ramp()); message != "" {
		t.Error(message)
	}
	if _, err := os.Stat(gotPath); err == nil {
		t.Error("a pass left the old failure's picture")
	}
}

func TestOptionsAllowExactlyWhatTheySay(t *testing.T) {
	approveRamp(t)
	got := ramp()
	got.Pix[1] += 3
	got.Pix[7] += 5
	for i, c := range []struct {
		options []Option
		pass    bool
	}{
		{nil, false},
		{[]Option{WithTolerance(4)}, false},
		{[]Option{WithTolerance(5)}, true},
		{[]Option{WithDifferingShare(0.019)}, false},
		{[]Option{WithDifferingShare(0.02)}, true},
		{[]Option{WithTolerance(3), WithDifferingShare(0.01)}, true},
		{[]Option{WithTolerance(2), WithDifferingShare(0.01)}, false},
	} {
		if message := failures(t, "ramp", got, c.options...); (message == "") != c.pass {
			t.Errorf("case %d: want pass = %v, got %q", i, c.pass, message)
		}
	}
}

func TestUpdateWritesWhatThenPasses(t *testing.T) {
	premultiplied := image.NewRGBA(image.Rect(-3, 4, 2, 9))
	premultiplied.SetRGBA(0, 5, color.RGBA{10, 20, 33, 77})
	for name, ask := range map[string]func(*testing.T, bool){
		"variable": func(t *testing.T, on bool) { t.Setenv("GOLDEN_UPDATE", fmt.Sprint(on)) },
		"flag":     func(_ *testing.T, on bool) { *update = on },
	} {
		t.Run(name, func(t *testing.T) {
			approveRamp(t)
			mustMention(t, failures(t, t.Name(), premultiplied), "does not exist", "GOLDEN_UPDATE=1")
			for _, picture := range []image.Image{premultiplied, ramp().SubImage(image.Rect(2, 2, 7, 7))} {
				ask(t, true)
				message := failures(t, t.Name(), picture)
				ask(t, false)
				if message += failures(t, t.Name(), picture); message != "" {
					t.Error(message)
				}
			}
			mustMention(t, failures(t, t.Name(), premultiplied), "pixels")
		})
	}
}

func TestMisuseIsNamed(t *testing.T) {
	approveRamp(t)
	if err := os.WriteFile("testdata/text.png", []byte("not a picture"), 0o666); err != nil {
		t.Fatal(err)
	}
	mustMention(t, failures(t, "text", ramp()), "cannot read")
	mustMention(t, failures(t, "ramp", image.NewGray(image.Rect(0, 0, 3, 2))), "3x2", "10x10")
	for _, name := range []string{"../ramp", "a/../../ramp", "/ramp", "ramp/", "..", ""} {
		mustMention(t, failures(t, name, ramp()), "in testdata")
	}
	mustMention(t, failures(t, "ramp", nil), "nil")
	mustMention(t, failures(t, "ramp", (*image.NRGBA)(nil)), "nil")
	mustMention(t, failures(t, "ramp", &image.NRGBA{}), "no pixels")
	mustMention(t, failures(t, "ramp", image.Black), "too large")
	mustMention(t, failures(t, "ramp", ramp(), WithTolerance(-1)), "[0, 255]")
	mustMention(t, failures(t, "ramp", ramp(), WithDifferingShare(math.NaN())), "[0, 1]")
	t.Setenv("GOLDEN_UPDATE", "please")
	mustMention(t, failures(t, "ramp", ramp()), "1 or 0")
}
