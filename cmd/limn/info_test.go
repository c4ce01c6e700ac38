package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
)

// limn runs a command line.
func limn(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(args, strings.NewReader(stdin), &out, &errs)
	return status, out.String(), errs.String()
}

// inFolderWith moves the test to a new folder that holds the given files.
func inFolderWith(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

const sail = "mtllib m.mtl\nv 0 0 0.1\nv 2 0 0.1\nv 0 3 0.1\nv 9 9 9\nusemtl a\x1b[2J\u009bb\nf 1 2 3\nl 1 2\n"

var sailFiles = map[string]string{
	"m.obj": sail, "m.mtl": "newmtl a\x1b[2J\u009bb\nKd 0 0 0\nNs 5000\nd 0.7\nmap_Kd m.png\n", "m.png": string(modeltest.PNG(1, 2, 3)),
}

func TestInfoPrintsTheFilesOwnValuesAsJSON(t *testing.T) {
	inFolderWith(t, sailFiles)
	const want = `{"format":"obj","vertices":3,"triangles":1,"points":0,"lines":1,"min":[0,0,0.1],"max":[2,3,0.1],"area":3,` +
		`"materials":[{"name":"a\u001b[2J\u009bb","diffuse":[0,0,0],"opacity":0.7,"shininess":5000,"texture":"m.png"}]}` + "\n"
	for _, args := range [][]string{{"info", "--json", "m.obj"}, {"info", "m.obj", "--json"}, {"info", "--json", "--root", ".", "-"}} {
		if status, stdout, stderr := limn(sail, args...); status != exitDone || stdout != want || stderr != "" {
			t.Errorf("%q: status %d\n%s%s", args, status, stdout, stderr)
		}
	}
}

func TestInfoPrintsASummaryWithNamesEscaped(t *testing.T) {
	inFolderWith(t, sailFiles)
	_, stdout, _ := limn("", "info", "m.obj")
	modeltest.Equal(t, stdout, `format     OBJ
vertices   3
triangles  1
lines      1
bounds     (0, 0, 0.1) to (2, 3, 0.1)
size       2 x 3 x 0
area       3
material   a\x1b[2J\u009bb: diffuse (0, 0, 0), opacity 0.7, shininess 5000
             colour map m.png, 1x1
`)
}

func TestInfoGivesMapCoordinatesInFull(t *testing.T) {
	_, stdout, _ := limn("v 512346.125 5412986.5 1\nv 512347.375 5412988 1\n", "info", "--json", "-")
	if !strings.Contains(stdout, `"min":[512346.125,5412986.5,1],"max":[512347.375,5412988,1],"area":0,"materials":[]`) {
		t.Error(stdout)
	}
}

func TestExitStatusAndMessage(t *testing.T) {
	inFolderWith(t, map[string]string{"m.obj": sail, "bad.obj": "v 0 0 0\nf 1 2 3\n"})
	for _, c := range []struct {
		args           string
		status, lines  int
		stdout, stderr string
	}{
		{"--version", exitDone, 0, "limn version ", ""},
		{"info --help", exitDone, 0, "--json", ""},
		{"info m.obj", exitDone, 1, "triangles", `limn: warning: m.obj:1: material library "m.mtl"`},
		{"info bad.obj", exitFailed, 1, "", "limn: bad.obj:2: index out of range"},
		{"info gone.obj", exitFailed, 1, "", "limn: gone.obj: "},
		{"", exitUsage, 2, "", "limn --help"},
		{"inof m.obj", exitUsage, 2, "", `did you mean "info"`},
		{"info", exitUsage, 2, "", "limn info --help"},
		{"info --jsno m.obj", exitUsage, 2, "", "--jsno"},
	} {
		status, stdout, stderr := limn("", strings.Fields(c.args)...)
		if status != c.status || strings.Count(stderr, "\n") != c.lines || !strings.Contains(stderr, c.stderr) ||
			!strings.Contains(stdout, c.stdout) || c.stdout == "" && stdout != "" {
			t.Errorf("limn %s: status %d\n%s%s", c.args, status, stdout, stderr)
		}
	}
}
