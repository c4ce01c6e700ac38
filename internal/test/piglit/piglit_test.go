package piglit

import (
	"context"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

var library = flag.String("library", "", "the `path` of libOSMesa.so.8")

var (
	results  = regexp.MustCompile(`PIGLIT: \{"result": "(\w+)"`)
	subtests = regexp.MustCompile(`PIGLIT: \{"subtest": \{"(.*)" : "(\w+)"`)
)

func TestPiglit(t *testing.T) {
	if *library == "" {
		t.Skip("these tests need piglit and -library: run make piglit")
	}
	installed, _ := filepath.Glob("/usr/lib/*/piglit")
	if len(installed) == 0 {
		t.Fatal("Debian's piglit is not installed")
	}
	environment := append(os.Environ(),
		"LD_LIBRARY_PATH="+buildStandIn(t), "STANDIN_LIBRARY="+*library, "PIGLIT_PLATFORM=gbm", "PIGLIT_SOURCE_DIR="+installed[0])
	list, err := os.ReadFile("testdata/tests.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(list)) {
		fields := strings.Split(strings.TrimSpace(line), " | ")
		if len(fields) != 3 || line[0] == '#' {
			continue
		}
		// A slash would divide the name, and -run could then not find a word in it.
		t.Run(strings.ReplaceAll(fields[0], "/", ":"), func(t *testing.T) {
			t.Parallel()
			want, err := strconv.Atoi(fields[1])
			if err != nil {
				t.Fatal(err)
			}
			ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
			defer cancel()
			cmd := exec.CommandContext(ctx, "sh", "-c", `exec "$PIGLIT_SOURCE_DIR"/bin/`+fields[2]+" -auto")
			cmd.Env, cmd.Dir = environment, t.TempDir()
			output, err := cmd.CombinedOutput()
			if err != nil || !passed(string(output), want) {
				t.Errorf("%s -auto must pass, with %d subtests: %v\n%s", fields[2], want, err, output[max(0, len(output)-2000):])
			}
		})
	}
}

// passed reports whether a test says pass, fails no subtest, and passes as many as it should.
func passed(output string, want int) bool {
	for _, subtest := range subtests.FindAllStringSubmatch(output, -1) {
		if subtest[2] == "pass" {
			want--
		} else if subtest[2] != "skip" {
			return false
		}
	}
	all := results.FindAllStringSubmatch(output, -1)
	return want <= 0 && len(all) > 0 && all[len(all)-1][1] == "pass"
}

// buildStandIn returns a folder in which the stand-in has every name that a test might load.
func buildStandIn(t *testing.T) string {
	const waffle = "libwaffle-1.so.0"
	folder := t.TempDir()
	gcc := exec.Command("gcc", "-O1", "-Wall", "-Werror", "-shared", "-fPIC", "-I/usr/include/waffle-1",
		"-I../../../cmd/libosmesa/internal/entry", "-o", filepath.Join(folder, waffle), "testdata/standin.c")
	if output, err := gcc.CombinedOutput(); err != nil {
		t.Fatalf("gcc: %v\n%s", err, output)
	}
	for _, name := range []string{"libGL.so.1", "libEGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libGLESv1_CM.so.1", "libGLESv2.so.2"} {
		if err := os.Symlink(waffle, filepath.Join(folder, name)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
