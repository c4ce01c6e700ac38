package main

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/limn/limn/internal/test/modeltest"
)

func listing(t *testing.T, folder string) (names []string) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestBatchGoesOnPastABadFile(t *testing.T) {
	inFolderWith(t, map[string]string{"a.obj": dome, "bad.obj": "f 1 2 3\n", "c.stl": shard})
	status, _, stderr := limn(dome, strings.Fields("render a.obj bad.obj gone.ply c.stl - -o new/out --size 16")...)
	lines := strings.Split(strings.TrimSpace(stderr), "\n")
	if status != exitFailed || len(lines) != 3 || lines[2] != "limn: 2 of 5 models failed, 3 drawn" ||
		!strings.Contains(stderr, "bad.obj:1: ") || !strings.Contains(stderr, "gone.ply: ") {
		t.Errorf("status %d\n%s", status, stderr)
	}
	modeltest.Equal(t, listing(t, "new/out"), []string{"a.png", "c.png", "stdin.png"})
	alone, _ := succeed(t, "", "render c.stl -o - --size 16")
	modeltest.Equal(t, contents(t, "new/out/c.png"), alone)
}

func TestFolderIsSearchedForModels(t *testing.T) {
	inFolderWith(t, map[string]string{
		"in/a.obj": dome, "in/a.mtl": "", "in/deep/B.STL": shard, "in/._a.obj": "junk", "in/.git/c.obj": "junk", "empty/a.txt": "",
	})
	for range 2 { // The second run replaces the pictures of the first.
		_, stderr := succeed(t, "", "render in -o out --size 16 --format jpeg")
		modeltest.Equal(t, stderr, "limn: 2 models drawn\n")
		modeltest.Equal(t, listing(t, "out"), []string{"B.jpg", "a.jpg"})
	}
	if status, _, stderr := limn("", "render", "empty", "-o", "out"); status != exitFailed || !strings.Contains(stderr, "empty: the folder has no") {
		t.Errorf("status %d\n%s", status, stderr)
	}
}

func TestFolderRunCountsTheModelsThatItCannotRead(t *testing.T) {
	inFolderWith(t, map[string]string{
		"in/a.obj": dome, "in/a.FBX": "", "in/deep/b.fbx": "", "in/c.stp": "", "in/notes.txt": "", "in/._a.fbx": "", "in/d.blend/e.txt": "",
		"cad/a.step": "",
	})
	_, stderr := succeed(t, "", "render in -o out --size 16")
	modeltest.Equal(t, stderr, "limn: passed over 3 files of unsupported formats: FBX (2), STEP (1)\n")
	status, _, stderr := limn("", "render", "cad", "-o", "out")
	modeltest.Equal(t, status, exitFailed)
	modeltest.Equal(t, stderr, "limn: cad: the folder has no .obj, .stl, .ply, .gltf, .glb, .vrm or .3mf files\nlimn: passed over 1 file of an unsupported format: STEP (1)\n")
}

func TestNoTwoInputsShareAName(t *testing.T) {
	for paths, want := range map[string]string{
		"a.obj x/b.stl c .obj":        "a b c .obj",
		"a.obj a.stl":                 "a.obj a.stl",
		"x/a.obj y/a.obj":             "x-a y-a",
		"x/a.obj y/a.obj x/a.stl":     "x-a y-a a.stl",
		"a.obj A.obj":                 "a.obj-1 A.obj-2",
		"\u00e9.obj e\u0301.stl":      "\u00e9.obj e\u0301.stl",
		"a.obj a.stl a.obj.txt":       "a a.stl a.obj",
		"a.obj a.obj a.obj-1.stl":     "a.obj-2 a.obj-3 a.obj-1",
		"p/x/a.obj q/x/a.obj - stdin": "x-a.obj-1 x-a.obj-2 stdin-1 stdin-2",
	} {
		if got := strings.Join(distinctNames(strings.Fields(filepath.FromSlash(paths))), " "); got != want {
			t.Errorf("%s: got %s, want %s", paths, got, want)
		}
	}
}

func TestNoInputIsOverwritten(t *testing.T) {
	files := map[string]string{
		"in/a.obj": dome, "in/z.obj": "mtllib z.mtl\nusemtl z\n" + dome, "in/z.mtl": "newmtl z\nmap_Kd a.png\nmap_d mask.png\nbump cut.png\n",
		"in/mask.png": string(modeltest.PNG(4, 5, 6)), "in/cut.png": "not yet an image",
		"in/a.png": string(modeltest.PNG(1, 2, 3)), "in/model.png": dome,
	}
	for args, want := range map[string]string{
		"in/model.png -o in/../in/model.png": "it is a model",
		"in/z.obj -o in/a.png":               "a material or texture of in/z.obj",
		"in/z.obj -o in/mask.png":            "a material or texture of in/z.obj",
		"in/z.obj -o in/cut.png":             "a material or texture of in/z.obj",
		"- --root in -o in/a.png":            "a material or texture of standard input",
		"in/a.obj in/z.obj -o in -j 1":       "a material or texture of in/z.obj", // which is read after a.obj is drawn
	} {
		inFolderWith(t, files)
		status, _, stderr := limn(files["in/z.obj"], strings.Fields("render --size 8 "+args)...)
		if status != exitFailed || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d\n%s", args, status, stderr)
		}
		for name, text := range files {
			modeltest.Equal(t, contents(t, name), text)
		}
		if first := listing(t, "in")[0]; first != "a.obj" {
			t.Errorf("%s: %s is left behind", args, first)
		}
	}
}

// The bar is drawn on a timer, which the bubble's clock drives.
func TestBarShowsTheShareDoneAndMakesWayForMessages(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out strings.Builder
		r := &report{out: &out}
		r.showBar(3)
		time.Sleep(40 * time.Second)
		r.advance()
		r.fail(errors.New("a\x1b.obj: broken"))
		time.Sleep(200 * time.Millisecond)
		r.fail(errors.New("just in time"))
		r.close()
		r.fail(errors.New("too late"))

		const erase = `\x1b\[1A\x1b\[J` // up a line, and clear from there
		const frame = ` 33% \[=+>-+\] \(1/3\) 1m20s left\n` + erase
		want := regexp.MustCompile(erase + `limn: a\\x1b.obj: broken\n(` + frame + `)+limn: just in time\n(` + frame + `)*$`)
		if got := out.String(); !want.MatchString(got) {
			t.Errorf("the output ends with %q", got[max(len(got)-400, 0):])
		}
	})
}
