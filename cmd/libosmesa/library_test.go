//go:build cgo && linux

package main

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var folder = flag.String("library", "", "a `folder` that holds libOSMesa.so.8, and purego/libOSMesa.so.8, for C programs to call")

// compile builds a C program that links to libOSMesa.so.8.
func compile(t testing.TB, sources string, libraries ...string) string {
	t.Helper()
	if *folder == "" {
		t.Skip("these tests need a C compiler and -library: run bash .ci/run libosmesa")
	}
	files, _ := filepath.Glob(sources)
	program := filepath.Join(t.TempDir(), "program")
	args := append([]string{"-O1", "-Wall", "-Wextra", "-Werror", "-Iinternal/entry", "-Itestdata/check", "-o", program}, files...)
	args = append(append(args, filepath.Join(*folder, "libOSMesa.so.8"), "-lm", "-lpthread"), libraries...)
	if output, err := exec.Command("gcc", args...).CombinedOutput(); err != nil {
		t.Fatalf("gcc: %v\n%s", err, output)
	}
	return program
}

// runProgram runs a program on the library, with one more variable in its environment.
func runProgram(t testing.TB, program, argument, variable string) (stdout []byte, stderr string) {
	t.Helper()
	var errors bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, argument)
	cmd.Env = append(os.Environ(), "LIMN_DEBUG=", "LIMN_WORKERS=", "LP_NUM_THREADS=", "LD_LIBRARY_PATH="+*folder, variable)
	cmd.Stderr = &errors
	stdout, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", variable, err, stdout, &errors)
	}
	return stdout, errors.String()
}

func TestFromC(t *testing.T) {
	program := compile(t, "testdata/check/*.c")
	list := exec.Command(program)
	list.Env = append(os.Environ(), "LD_LIBRARY_PATH="+*folder)
	tests, err := list.Output()
	if err != nil || len(tests) == 0 {
		t.Fatalf("the program lists no tests: %v", err)
	}
	for line := range strings.Lines(string(tests)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		t.Run(fields[0], func(t *testing.T) {
			want := "^"
			for _, words := range fields[1:] {
				want += "limn: .*" + words + ".*\n"
			}
			if _, got := runProgram(t, program, fields[0], "LIMN_WORKERS=3"); !regexp.MustCompile(want + "$").MatchString(got) {
				t.Errorf("stderr has\n%swant lines that match %q", got, fields[1:])
			}
		})
	}
	t.Run("same_bits", func(t *testing.T) { sameEverywhere(t, program, "print_scene") })
}

// sameEverywhere returns a program's output, which must not depend on the code path or the workers.
func sameEverywhere(t *testing.T, program, argument string) []byte {
	want, _ := runProgram(t, program, argument, "LIMN_WORKERS=1")
	if _, err := os.Stat(filepath.Join(*folder, "purego", "libOSMesa.so.8")); err != nil {
		t.Fatal(err)
	}
	for _, variable := range []string{
		"LIMN_WORKERS=5", "LP_NUM_THREADS=2", "LIMN_DEBUG=1", "GODEBUG=cpu.avx512f=off", "LD_LIBRARY_PATH=" + filepath.Join(*folder, "purego"),
	} {
		if got, _ := runProgram(t, program, argument, variable); !bytes.Equal(got, want) {
			t.Errorf("%s changes the picture", variable)
		}
	}
	return want
}

func TestMuJoCoDrawsWhatItDrawsOnMesa(t *testing.T) {
	const model = "testdata/table.xml"
	program := compile(t, "testdata/mujoco.c", "-lmujoco")
	renderer, got, _ := bytes.Cut(sameEverywhere(t, program, model), []byte("\n"))
	output, _ := runProgram(t, program, model, "LD_LIBRARY_PATH=")
	reference, want, _ := bytes.Cut(output, []byte("\n"))
	if !bytes.HasPrefix(renderer, []byte("limn")) || !bytes.HasPrefix(reference, []byte("llvmpipe")) || len(got) != len(want) {
		t.Fatalf("%s gave %d bytes and %s gave %d, want as many from limn as from llvmpipe", renderer, len(got), reference, len(want))
	}
	// The two may round differently at the edges of shapes and shadows. A missing shadow is 2% of the picture.
	differing := 0
	for i := range got {
		if difference := int(got[i]) - int(want[i]); max(difference, -difference) > 8 {
			differing++
		}
	}
	if differing > len(got)/200 {
		t.Errorf("%d of %d values differ from llvmpipe's", differing, len(got))
	}
}

// BenchmarkVertexByVertex reports the fastest frame of each library. They take turns of ten frames.
func BenchmarkVertexByVertex(b *testing.B) {
	program := compile(b, "testdata/vertices.c")
	paths := map[string]string{"limn": *folder, "llvmpipe": ""}
	fastest := map[string]float64{}
	for b.Loop() {
		for name, path := range paths {
			output, _ := runProgram(b, program, "10", "LD_LIBRARY_PATH="+path)
			nanoseconds, err := strconv.ParseFloat(string(output), 64)
			if err != nil {
				b.Fatal(err)
			}
			if fastest[name] == 0 || nanoseconds < fastest[name] {
				fastest[name] = nanoseconds
			}
		}
	}
	b.ReportMetric(0, "ns/op")
	for name, nanoseconds := range fastest {
		b.ReportMetric(nanoseconds/1e6, name+"-ms")
	}
}
