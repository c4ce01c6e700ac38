package main

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
	"github.com/limn/limn/preview"
)

const (
	// dome is a smooth, lopsided pyramid, so that every flag changes its picture.
	dome  = "v 0 0 0\nv 3 0 0\nv 0 0 -2\nv 1 2 -0.5\ns 1\nf 1 2 4\nf 2 3 4\nf 3 1 4\nf 1 3 2\n"
	shard = "solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 2\nendloop\nendfacet\nendsolid\n"
)

func succeed(t *testing.T, stdin, args string) (stdout, stderr string) {
	t.Helper()
	status, stdout, stderr := limn(stdin, strings.Fields(args)...)
	if status != exitDone {
		t.Fatalf("limn %s: status %d\n%s", args, status, stderr)
	}
	return stdout, stderr
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// decode returns a picture, and the name of its format.
func decode(t *testing.T, file string) (*image.NRGBA, string) {
	t.Helper()
	decoded, kind, err := image.Decode(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	if picture, ok := decoded.(*image.NRGBA); ok {
		return picture, kind
	}
	picture := image.NewNRGBA(decoded.Bounds())
	draw.Draw(picture, picture.Rect, decoded, image.Point{}, draw.Src)
	return picture, kind
}

func meshOf(t *testing.T, text string) *mesh.Mesh {
	model, err := load.Read(strings.NewReader(text), mesh.Source{})
	return &modeltest.Read(t, model, err).Mesh
}

func TestFlagsBecomePreviewOptions(t *testing.T) {
	jade, _ := material.Named("jade")
	for _, c := range []struct {
		model, flags string
		want         preview.Options
	}{
		{dome, "", preview.Options{}},
		{shard, "", preview.Options{Up: preview.Z}},
		{shard, "--up y", preview.Options{}},
		{dome, "--up -Z", preview.Options{Up: preview.MinusZ}},
		{dome, "--view left --ortho", preview.Options{View: &preview.View{Azimuth: -90}, Orthographic: true}},
		{dome, "--view -20.5,10 --zoom 1.5", preview.Options{View: &preview.View{Azimuth: -20.5, Elevation: 10}, Zoom: 1.5}},
		{dome, "--shade flat --antialias 1", preview.Options{Shading: preview.Flat, Antialias: 1}},
		{dome, "--shade=gouraud --edges", preview.Options{Shading: preview.Gouraud, Style: preview.Edges}},
		{dome, "--shade phong --wireframe", preview.Options{Style: preview.Wireframe}},
		{dome, "--material Jade --trace", preview.Options{Material: &jade, Trace: true}},
		{dome, "--grid --outline", preview.Options{Grid: true, Outline: true}},
		{dome, "--color Tomato --shadows", preview.Options{Color: color.NRGBA{255, 99, 71, 255}, Shadows: true}},
		{dome, "--color #f808 --background 102030", preview.Options{Color: color.NRGBA{255, 136, 0, 136}, Background: color.NRGBA{16, 32, 48, 255}}},
		{dome, "--background transparent", preview.Options{Background: color.Transparent}},
	} {
		stdout, stderr := succeed(t, c.model, "render --size 48x32 - -o - "+c.flags)
		c.want.Width, c.want.Height = 48, 32
		want, err := preview.Render(t.Context(), meshOf(t, c.model), c.want)
		if got, kind := decode(t, stdout); err != nil || kind != "png" || stderr != "" || !bytes.Equal(got.Pix, want.Pix) {
			t.Errorf("%q: the picture is not that of %+v: %v%s", c.flags, c.want, err, stderr)
		}
	}
}

func TestFormatFollowsTheExtensionOrTheFlag(t *testing.T) {
	inFolderWith(t, map[string]string{"m.obj": dome})
	for args, want := range map[string]string{
		"a.png": "png", "a.JPG": "jpeg", "a.jpeg --quality 50": "jpeg", "a.gif --frames 2": "gif", "a.bin --format jpg": "jpeg",
	} {
		succeed(t, "", "render m.obj --size 20 -o "+args)
		picture, kind := decode(t, contents(t, strings.Fields(args)[0]))
		if corner := picture.NRGBAAt(0, 0); kind != want || picture.Rect != image.Rect(0, 0, 20, 20) || corner.G < 0xE0 {
			t.Errorf("-o %s: got a %s of %v, with the corner %v", args, kind, picture.Rect, corner)
		}
	}
}

func TestGIFIsATurntable(t *testing.T) {
	for background, c := range map[string]color.Color{"#123456": color.NRGBA{0x12, 0x34, 0x56, 255}, "transparent": color.Transparent} {
		stdout, _ := succeed(t, dome, "render - -o - --format gif --size 40x30 --frames 3 --fps 3 --antialias 1 --background "+background)
		animation, err := gif.DecodeAll(strings.NewReader(stdout))
		if err != nil {
			t.Fatal(err)
		}
		modeltest.Equal(t, animation.Delay, []int{33, 33, 34})
		if animation.LoopCount != 0 || (animation.Disposal[0] == gif.DisposalBackground) != (background == "transparent") {
			t.Errorf("%s: loop count %d, disposal %v", background, animation.LoopCount, animation.Disposal)
		}
		frames := animation.Image
		for want, err := range preview.Turntable(t.Context(), meshOf(t, dome), 3, preview.Options{Width: 40, Height: 30, Antialias: 1, Background: c}) {
			if err != nil {
				t.Fatal(err)
			}
			for i, level := range want.Pix {
				got := frames[0].Palette[frames[0].Pix[i/4]].(color.RGBA)
				if off := int([]uint8{got.R, got.G, got.B, got.A}[i%4]) - int(level); off < -4 || off > 4 || i < 4 && off != 0 {
					t.Fatalf("%s: pixel %d is %v, want %v", background, i/4, got, want.Pix[i&^3:][:4])
				}
			}
			frames = frames[1:]
		}
	}
}

func TestRenderRefusesWithOneLineAndNoFile(t *testing.T) {
	inFolderWith(t, map[string]string{"m.obj": dome, "bad.obj": "v 0 0 0\nf 1 2 3\n"})
	for status, cases := range map[int]map[string]string{
		exitFailed: {
			"bad.obj -o a.png":    "limn: bad.obj:2: index out of range",
			"gone.obj -o a.png":   "limn: gone.obj: ",
			"- -o a.png":          "limn: standard input: ",
			". -o a.png":          "it is a folder",
			"m.obj -o gone/a.png": "limn: gone/a.png: ",
			"m.obj -o m.obj/":     "limn: m.obj/: ",
		},
		exitUsage: {
			"-o a.png": "needs a model", "m.obj": "needs -o", "m.obj -o a.tiff": "must end in .png",
			"m.obj m.obj -o a.png": "must name a folder", "m.obj m.obj -o -": "must name a folder", "- - -o d": "only once",
			"m.obj -o a.png --size 0x5": "1920x1080", "m.obj -o a.png --size 5x": "1920x1080", "m.obj -o a.png --size 16385": "16384",
			"m.obj -o a.png --view rear": "back", "m.obj -o a.png --view 0,100": "-90 to 90", "m.obj -o a.png --up w": "-z",
			"m.obj -o a.png --zoom 0": "0.01", "m.obj -o a.png --zoom nan": "0.01", "m.obj -o a.png --shade smooth": "gouraud",
			"m.obj -o a.png --color #12345": "#rrggbb", "m.obj -o a.png --material wood": "brass",
			"m.obj -o a.png --antialias 0": "to 8", "m.obj -o a.png --antialias 9": "to 8", "m.obj -o d/ --jobs -1": "negative",
			"m.obj -o a.png --wireframe --edges": "together", "m.obj -o a.png --format gif": "--format",
			"m.obj -o a.png --frames 9": "for .gif", "m.obj -o a.jpg --quality 101": "to 100", "m.obj -o a.gif --fps 0": "to 50",
			"m.obj -o a.jpg --background none": "cannot be transparent", "m.obj -o a.gif --size 16384": "lower --frames",
		},
	} {
		for args, want := range cases {
			got, stdout, stderr := limn("", strings.Fields("render "+args)...)
			// Wrong usage has a second line, which points to the help.
			if got != status || stdout != "" || strings.Count(stderr, "\n") != status || !strings.Contains(stderr, want) {
				t.Errorf("%s: status %d, want %d and %q\n%s", args, got, status, want, stderr)
			}
		}
	}
	modeltest.Equal(t, listing(t, "."), []string{"bad.obj", "m.obj"})
}

func TestEveryFlagHasAnExampleAndIsInTheManual(t *testing.T) {
	manual := contents(t, "../../docs/cli.md")
	newRenderCommand().Flags().VisitAll(func(f *pflag.Flag) {
		if !regexp.MustCompile(` -(-` + f.Name + `|` + f.Shorthand + `)\s`).MatchString(renderExamples + "\n") {
			t.Errorf("--%s has no example", f.Name)
		}
		if !strings.Contains(manual, "`--"+f.Name) {
			t.Errorf("--%s is not in the manual", f.Name)
		}
	})
	for _, name := range viewNames {
		if _, err := parseView(name); err != nil {
			t.Errorf("--view %s: %v", name, err)
		}
	}
}
