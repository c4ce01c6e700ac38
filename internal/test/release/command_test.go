package release

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const (
	modulePath = "github.com/limn/limn"
	moduleRoot = "../../.."
)

// A shell runs commands in a folder, with additions to the environment.
type shell struct {
	t   *testing.T
	dir string
	env []string
}

// run returns all that a command prints, and fails the test if the command fails.
func (s shell) run(name string, args ...string) string {
	s.t.Helper()
	command := exec.Command(name, args...)
	command.Dir = s.dir
	command.Env = append(command.Environ(), s.env...)
	output, err := command.CombinedOutput()
	if err != nil {
		s.t.Fatalf("%s %s: %v\n%s", name, strings.Join(args, " "), err, output[max(len(output)-4000, 0):])
	}
	return string(output)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	check(t, err)
	return string(content)
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(t, os.WriteFile(path, []byte(content), 0o644))
}

// checkoutFiles returns the files that git tracks or would track, relative to the module's root.
func checkoutFiles(t *testing.T, patterns ...string) (files []string) {
	args := append([]string{"ls-files", "-z", "--cached", "--others", "--exclude-standard", "--"}, patterns...)
	for name := range strings.SplitSeq(shell{t: t, dir: moduleRoot}.run("git", args...), "\x00") {
		if info, err := os.Stat(filepath.Join(moduleRoot, name)); err == nil && info.Mode().IsRegular() {
			files = append(files, name)
		}
	}
	return files
}
