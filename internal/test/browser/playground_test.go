package browser

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"image"
	"image/draw"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestSiteIsSmallAndNamesNoOther(t *testing.T) {
	needSite(t)
	files, err := filepath.Glob(filepath.Join(*site, "*"))
	check(t, err)
	quotedURL := regexp.MustCompile("[\"'`(](https?:)?//")
	var zipped bytes.Buffer
	for _, name := range files {
		content, err := os.ReadFile(name)
		check(t, err)
		w := gzip.NewWriter(&zipped)
		_, _ = w.Write(content)
		check(t, w.Close())
		if ext := filepath.Ext(name); ext != ".wasm" && ext != ".txt" && quotedURL.Match(content) {
			t.Errorf("%s has a URL", name)
		}
	}
	t.Logf("%d files take %d bytes gzipped", len(files), zipped.Len())
	if len(files) == 0 || zipped.Len() >= 3e6 {
		t.Error("want some files, and under 3 MB")
	}
}

func TestPlayground(t *testing.T) {
	needSite(t)
	address, tab := serve(t), startChromium(t)
	desktop := chromedp.EmulateViewport(1280, 900)
	phone := chromedp.EmulateViewport(360, 740, chromedp.EmulateScale(2), chromedp.EmulateMobile, chromedp.EmulateTouch)
	for _, c := range []struct {
		name   string
		screen chromedp.Action[chromedp.Void]
		test   func(*testing.T, page)
	}{
		{"first sight", desktop, firstSight},
		{"controls", desktop, controls},
		{"dragging", desktop, dragging},
		{"files", desktop, files},
		{"while drawing", desktop, whileDrawing},
		{"phone", phone, onPhone},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := page{t, tab}
			p.load(address, c.screen)
			c.test(t, p)
		})
	}
}

func firstSight(t *testing.T, p page) {
	p.screenshot("desktop")
	if flat, gouraud, phong := p.picture("flat"), p.picture("gouraud"), p.picture("phong"); flat == gouraud || gouraud == phong || flat == phong {
		t.Error("two pictures are the same")
	}
	times := evaluate[string](p, `[...document.querySelectorAll("time")].map(e => e.textContent).join("")`)
	if !regexp.MustCompile(`^(\d+\.\d ms){3}$`).MatchString(times) {
		t.Errorf("the times are %q", times)
	}
	p.matchesNativeRun(t.TempDir())

	var reached []string
	want := strings.Fields("pictures drag shape slices turn tilt choose light azimuth elevation material shininess highlight copy program")
	for range want {
		p.do(chromedp.KeyEvent(kb.Tab))
		reached = append(reached, evaluate[string](p, `document.activeElement.id || document.activeElement.name`))
	}
	if !slices.Equal(reached, want) {
		t.Errorf("Tab reaches %q, want %q", reached, want)
	}
}

// Each control is worked by keyboard, and changes both the picture and the program.
func controls(t *testing.T, p page) {
	for _, c := range []struct {
		control, keys, want string
		native              bool
	}{
		{"#slices", kb.ArrowRight + kb.ArrowRight, "glut.SolidTorus(ctx, 0.33, 0.7, 11, 22)", false},
		{"#shape", kb.ArrowDown, "glut.SolidSphere(ctx, 1, 22, 11)", false},
		{"#turn", kb.ArrowRight, "ctx.Rotatef(1, 0, 1, 0)", false},
		{"#tilt", kb.ArrowLeft, "ctx.Rotatef(19, 1, 0, 0)", false},
		{"#azimuth", kb.ArrowLeft, "ctx.Rotatef(-36, 0, 1, 0)", false},
		{"#elevation", kb.ArrowRight, "ctx.Rotatef(36, -1, 0, 0)", false},
		{"[name=light]:checked", kb.ArrowRight, "gl.QUADRATIC_ATTENUATION", true},
		{"#shape", kb.ArrowDown, "glut.SolidCone(", false},
		{"#material", "ruby", "gl.DIFFUSE, []float32{0.61424, 0.04136, 0.04136, 1}", false},
		{"#shininess", kb.Home, "gl.SHININESS, 1)", false},
		{"[name=highlight]:checked", kb.ArrowRight, "gl.SPECULAR_REFLECT", true},
		{"#shape", kb.ArrowDown, "glut.SolidTeapot(", false},
		{"[name=light]:checked", kb.ArrowRight, "gl.SPOT_CUTOFF", true},
	} {
		picture, program := p.picture("phong"), p.text("program")
		p.press(c.control, c.keys)
		if p.picture("phong") == picture {
			t.Errorf("%s does not change the picture", c.control)
		}
		if got := p.text("program"); strings.Contains(program, c.want) || !strings.Contains(got, c.want) {
			t.Errorf("%s does not add %s to the program:\n%s", c.control, c.want, got)
		}
		if c.native {
			p.matchesNativeRun(t.TempDir())
		}
	}
	p.screenshot("spot")
}

// A picture's width is half a turn.
func dragging(_ *testing.T, p page) {
	p.wantAngles(0, 20, -35, 35)
	p.drag(0.25, -0.25)
	p.wantAngles(45, -25, -35, 35)
	p.choose("drag", "light")
	p.drag(0.5, -0.5)
	p.wantAngles(45, -25, 55, 90)
	p.drag(1, 0)
	p.wantAngles(45, -25, -125, 90)
	p.press("#pictures", kb.ArrowDown+kb.ArrowRight)
	p.wantAngles(45, -25, -120, 85)
	p.press("#pictures", kb.ArrowDown+kb.ArrowLeft, chromedp.ModifierShift)
	p.wantAngles(40, -20, -120, 85)
}

// wantAngles reads the model's turn and tilt and the light's azimuth and elevation from the program.
// The mouse may round each by a degree.
func (p page) wantAngles(want ...int) {
	p.t.Helper()
	found := regexp.MustCompile(`Rotatef\((-?\d+)`).FindAllStringSubmatch(p.text("program"), 4)
	for i, call := range []int{3, 2, 0, 1} {
		if got, _ := strconv.Atoi(found[call][1]); got < want[i]-1 || got > want[i]+1 {
			p.t.Fatalf("angle %d is %d, want those of %v", i, got, want)
		}
	}
}

func files(t *testing.T, p page) {
	write := func(name, content string) string {
		path := filepath.Join(t.TempDir(), name)
		check(t, os.WriteFile(path, []byte(content), 0o644))
		return path
	}
	torus := p.picture("phong")
	path := write(`a "wedge".obj`, "v 10 0 0\nv 13 0 0\nv 10 2 0\nv 10 0 1.1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
	p.drop(path)
	wedge := p.picture("phong")
	if got := p.text("message"); got != `a "wedge".obj has 4 triangles.` || wedge == torus {
		t.Errorf("the dropped file is not drawn, or the message is wrong: %q", got)
	}
	p.matchesNativeRun(filepath.Dir(path))

	p.drop(write("<b>bad.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 90\n"))
	if got := p.text("message"); !strings.HasPrefix(got, "<b>bad.obj:4: ") || !strings.Contains(got, "90") {
		t.Errorf("the bad file's message is %q", got)
	}
	if p.picture("phong") != wedge || p.value("shape") != "file" {
		t.Error("the bad file displaced the good one")
	}
	p.screenshot("bad-file")

	path = write("plate.stl", "solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 1\nendloop\nendfacet\nendsolid\n")
	p.do(chromedp.SetUploadFiles(chromedp.ID("file"), []string{path}))
	p.matchesNativeRun(filepath.Dir(path))
	p.press("#shape", kb.Home)
	if p.picture("phong") != torus {
		t.Error("the torus is not as it was before the files")
	}
}

// The page's own thread never runs limn, and changes that come during a frame cost only one more.
func whileDrawing(t *testing.T, p page) {
	requests := evaluate[int](p, `{
		window.requests = 0;
		const post = Worker.prototype.postMessage, slider = document.getElementById("slices");
		Worker.prototype.postMessage = function (message) { requests++; post.call(this, message); };
		for (let n = 128; n >= 100; n--) {
			slider.value = n;
			slider.dispatchEvent(new Event("input", {bubbles: true}));
		}
		typeof Go === "undefined" && slider.nextElementSibling.textContent === "100" ? requests : -1
	}`)
	p.do()
	if all := evaluate[int](p, `requests`); requests != 1 || all != 2 || !strings.Contains(p.text("program"), "50, 100)") {
		t.Errorf("29 changes made %d requests at once and %d in all, want 1 and 2, for\n%s", requests, all, p.text("program"))
	}
}

func onPhone(t *testing.T, p page) {
	p.screenshot("phone")
	if width := evaluate[int](p, `document.documentElement.scrollWidth`); width != 360 {
		t.Errorf("the page is %d pixels wide", width)
	}
	p.swipe(0.5)
	p.wantAngles(90, 20, -35, 35)
	if !evaluate[bool](p, `document.getElementById("shininess").scrollIntoView(), scrollY > 0 && document.getElementById("phong").getBoundingClientRect().top >= 0`) {
		t.Error("the pictures are out of sight from the last controls")
	}
}

// matchesNativeRun compiles the program on the page, runs it in a folder, and wants the canvases' bits.
func (p page) matchesNativeRun(dir string) {
	t := p.t
	t.Helper()
	source := filepath.Join(t.TempDir(), "main.go")
	check(t, os.WriteFile(source, []byte(p.text("program")), 0o644))
	program := exec.Command(build(t, moduleRoot, source))
	program.Dir = dir
	if output, err := program.CombinedOutput(); err != nil {
		t.Fatalf("the program fails: %v\n%s", err, output)
	}
	for _, name := range []string{"flat", "gouraud", "phong"} {
		native, err := os.ReadFile(filepath.Join(dir, name+".png"))
		check(t, err)
		canvas, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(p.picture(name), "data:image/png;base64,"))
		check(t, err)
		want, got := pixels(t, native), pixels(t, canvas)
		if !bytes.Equal(got, want) {
			t.Errorf("the %s canvas differs from the picture of\n%s", name, p.text("program"))
		}
		if background := want[:4]; bytes.Count(want, background) > len(want)/4*95/100 {
			t.Errorf("the %s picture is nearly all %v", name, background)
		}
	}
}

func pixels(t *testing.T, file []byte) []byte {
	picture, err := png.Decode(bytes.NewReader(file))
	check(t, err)
	plain := image.NewNRGBA(picture.Bounds())
	draw.Draw(plain, plain.Rect, picture, image.Point{}, draw.Src)
	return plain.Pix
}
