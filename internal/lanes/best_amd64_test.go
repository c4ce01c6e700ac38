//go:build !purego

package lanes

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/sys/cpu"
)

// Features can be switched off only as a process starts, so the test runs itself again.
func TestAPathNeedsOnlyTheFeaturesThatItUses(t *testing.T) {
	const child = "LIMN_PRINT_PATH"
	if os.Getenv(child) != "" {
		fmt.Println(Best)
		return
	}
	if !cpu.X86.HasAVX2 || !cpu.X86.HasPOPCNT {
		t.Skip("the processor has no vector path")
	}
	for off, want := range map[string]Path{
		"cpu.bmi1=off,cpu.bmi2=off,cpu.fma=off": Best,
		"cpu.avx512f=off,cpu.bmi2=off":          AVX2,
		"cpu.avx512dq=off":                      AVX2,
		"cpu.avx512bw=off":                      AVX2,
		"cpu.avx512vl=off":                      AVX2,
		"cpu.avx2=off":                          Portable,
		"cpu.popcnt=off":                        Portable,
	} {
		command := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		command.Env = append(os.Environ(), child+"=1", "GODEBUG="+off)
		out, err := command.Output()
		if got, _, _ := strings.Cut(string(out), "\n"); err != nil || got != want.String() {
			t.Errorf("with GODEBUG=%s the path is %q (%v), want %v", off, got, err, want)
		}
	}
}
