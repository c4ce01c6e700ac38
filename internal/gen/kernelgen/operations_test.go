package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

const moduleRoot = "../../.."

// newModule returns a copy of as much of limn as a kernel and its tests need.
func newModule(t *testing.T) string {
	t.Helper()
	root := t.TempDir()
	for _, dir := range []string{"internal/lanes", "internal/vecmath", "internal/test/kerneltest"} {
		check(t, os.CopyFS(filepath.Join(root, dir), os.DirFS(filepath.Join(moduleRoot, dir))))
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		write(t, filepath.Join(root, name), read(t, filepath.Join(moduleRoot, name)))
	}
	return root
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	check(t, err)
	return string(text)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(t, os.WriteFile(path, []byte(text), 0o644))
}

// goTest vets and tests a package for an architecture, under qemu-user if it is not this one.
func goTest(t *testing.T, dir, arch string, flags ...string) (output string, err error) {
	t.Helper()
	command := exec.Command("go", "test", "-trimpath", "-vet=asmdecl,framepointer")
	command.Args = append(command.Args, flags...)
	if arch != runtime.GOARCH {
		emulator := map[string]string{"amd64": "qemu-x86_64", "arm64": "qemu-aarch64"}[arch]
		if _, err := exec.LookPath(emulator); err != nil {
			t.Skipf("%s is not installed", emulator)
		}
		command.Args = append(command.Args, "-exec", emulator)
	}
	command.Dir, command.Env = dir, append(os.Environ(), "GOARCH="+arch, "CGO_ENABLED=0", "GOWORK=off")
	out, err := command.CombinedOutput()
	return string(out), err
}

// assemblyOf returns the assembly of one kernel.
func assemblyOf(t *testing.T, file, name string) string {
	t.Helper()
	text := regexp.MustCompile(`(?s)TEXT ·` + name + `\(SB\).*?\tRET\n`).FindString(file)
	if text == "" {
		t.Fatalf("%s was not written", name)
	}
	return text
}

// A fault changes the first instructions of a kernel that match a pattern.
type fault struct {
	kernel, pattern string
	change          func(t *testing.T, match []string) string
}

const instruction = `\tWORD \$0x(\w+) // `

var faults = map[string]fault{
	"a wrong opcode": {"limits", instruction + `fcmgt.*\n`, func(t *testing.T, match []string) string {
		return fmt.Sprintf("\tWORD $%#x\n", parseWord(t, match[1])&^(1<<23)) // fcmge
	}},
	// The addend goes to a free register, takes the unrounded product, and goes where the sum did.
	"a fused multiply-add": {"product", instruction + `fmul.*\n((?:.*\n)*?)` + instruction + `fadd v(\d+).4s, v\d+.4s, v(\d+).*\n`,
		func(t *testing.T, match []string) string {
			const fmlaTo31, factor30 = 0x4E20CC00 | 31, 30<<16 | 30<<5
			return fmt.Sprintf("\tVMOV V%d.B16, V30.B16\n%s\tVMOV V%s.B16, V31.B16\n\tWORD $%#x\n\tVMOV V31.B16, V%s.B16\n",
				parseWord(t, match[1])>>5&31, match[2], match[5], fmlaTo31|factor30, match[4])
		}},
}

func parseWord(t *testing.T, hex string) uint64 {
	t.Helper()
	word, err := strconv.ParseUint(hex, 16, 32)
	check(t, err)
	return word
}

// The kernels in testdata/operations use every operation, and their own tests hold each path against
// Go's result.
func TestOperations(t *testing.T) {
	dir := filepath.Join(newModule(t), "operations")
	check(t, os.CopyFS(dir, os.DirFS("testdata/operations")))
	check(t, generate(filepath.Dir(dir)))

	for _, arch := range []string{"amd64", "arm64"} {
		for _, tags := range []string{"-tags=", "-tags=purego"} {
			t.Run("agree with Go on "+arch+" with "+tags, func(t *testing.T) {
				if output, err := goTest(t, dir, arch, tags); err != nil {
					t.Errorf("%v\n%s", err, output)
				}
			})
		}
	}

	t.Run("include some that spill", func(t *testing.T) {
		for _, target := range targets {
			file := read(t, filepath.Join(dir, assemblyName(target)))
			for _, kernel := range []string{"crowded", "crowdedScalars"} {
				if strings.Contains(assemblyOf(t, file, kernel+target.Name), ", $0-") {
					t.Errorf("%s has no frame on %s", kernel, target.Name)
				}
			}
		}
	})

	path := filepath.Join(dir, "kernels_neon_arm64.s")
	sound := read(t, path)
	for name, f := range faults {
		t.Run("catch "+name, func(t *testing.T) {
			kernel := assemblyOf(t, sound, f.kernel+"NEON")
			match := regexp.MustCompile(f.pattern).FindStringSubmatch(kernel)
			if match == nil {
				t.Fatalf("found no place for the fault in\n%s", kernel)
			}
			write(t, path, strings.Replace(sound, kernel, strings.Replace(kernel, match[0], f.change(t, match), 1), 1))
			output, err := goTest(t, dir, "arm64")
			if err == nil || !strings.Contains(output, "FAIL: TestEveryPairOfAwkwardValues/"+f.kernel) || !strings.Contains(output, "on NEON") {
				t.Errorf("the fault went unseen: %v\n%s", err, output)
			}
		})
	}
}

func TestAPackageLosesItsGeneratedFilesWithItsLastKernel(t *testing.T) {
	root := newModule(t)
	write(t, filepath.Join(root, "p/p.go"), "package p\n")
	write(t, filepath.Join(root, "p/kernels_neon_arm64.s"), header)
	write(t, filepath.Join(root, "p/kernels_other.go"), "package p // written by hand\n")
	check(t, generate(root))
	left, err := filepath.Glob(filepath.Join(root, "p/kernels_*"))
	if err != nil || len(left) != 1 || filepath.Base(left[0]) != "kernels_other.go" {
		t.Errorf("left %q (%v), want only the file that was written by hand", left, err)
	}
}
