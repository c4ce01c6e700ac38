package release

import (
	"encoding/binary"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

// The compiler fuses x*y + z for these, among others. The settings are those of CI's arm64 and x86
// stages, so that the standard library is compiled once for both checks.
var fusingTargets = map[string][]string{
	"arm64":    {"GOOS=linux", "GOARCH=arm64", "CGO_ENABLED=0"},
	"amd64-v3": {"GOOS=linux", "GOARCH=amd64", "GOAMD64=v3", "CGO_ENABLED=0"},
}

const (
	fused     = `V?FN?M(?:ADD|SUB)\w*`
	estimate  = `V?R(?:CP|SQRT)\w*`
	libraryFn = `CALL\tmath\.(?i:(?:arch)?(?:a?(?:sin|cos|tan)h?|atan2|sincos|exp|exp2|expm1|log|log2|log10|log1p|pow|cbrt|hypot))\(SB\)`
)

// listed matches a line of the compiler's listing, such as "0x0004 00004 (a.go:6)	FMADDS	F1, F2, F0, F0".
var listed = regexp.MustCompile(`\((\S+:\d+)[^)]*\)\t(` + fused + `|` + libraryFn + `)`)

// inexactInstructions compiles packages, and lists where their result depends on the processor.
func inexactInstructions(s shell, packages ...string) (found []string) {
	listing := s.run("go", append([]string{"build", "-trimpath", "-gcflags=-S", "-ldflags=-s"}, packages...)...)
	for line := range strings.Lines(listing) {
		// The regular expression alone would take many seconds over so long a listing.
		if strings.Contains(line, "\tF") || strings.Contains(line, "\tVF") || strings.Contains(line, "\tmath.") {
			if m := listed.FindStringSubmatch(line); m != nil {
				found = append(found, m[1]+": "+m[2])
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func TestCompiledCodeHasNoFusedMultiplyAddAndNoInexactFunction(t *testing.T) {
	// What needs cgo cannot be compiled for another system.
	packages := slices.DeleteFunc(strings.Fields(shell{t, moduleRoot, []string{"CGO_ENABLED=0"}}.run("go", "list", "./...")), func(path string) bool {
		return !strings.HasPrefix(path, modulePath) || strings.HasPrefix(path, modulePath+"/bench") // whose pictures are not kept
	})
	for name, env := range fusingTargets {
		t.Run(name, func(t *testing.T) {
			if found := inexactInstructions(shell{t, ".", env}, "./testdata/inexact"); len(found) != 3 {
				t.Fatalf("want the three planted faults, found %q", found)
			}
			if found := inexactInstructions(shell{t, moduleRoot, env}, packages...); found != nil {
				t.Errorf("wrap each product, as in float32(x*y) + z, and take functions from internal/vecmath:\n%s", strings.Join(found, "\n"))
			}
		})
	}
}

var (
	inexactMnemonic = regexp.MustCompile(`^(?:` + fused + `|` + estimate + `|V?(?:FML[AS]|[FU]RECP|[FU]RSQRT)\w*)$`)
	statement       = regexp.MustCompile(`(?m)^\s*(\w+)(?:\s+\$(\w+))?`)
)

// inexactAssembly lists the instructions of a file that round otherwise than Go does. It decodes each
// WORD, whatever its comment says, and also lists those that it cannot vouch for.
func inexactAssembly(text string) (found []string) {
	for _, match := range statement.FindAllStringSubmatch(text, -1) {
		name := match[1]
		if name == "WORD" {
			word, badNumber := strconv.ParseUint(match[2], 0, 32)
			in, badWord := arm64asm.Decode(binary.LittleEndian.AppendUint32(nil, uint32(word)))
			if name = in.Op.String(); badNumber != nil || badWord != nil {
				found = append(found, "the unknown WORD "+match[2])
			}
		}
		if inexactMnemonic.MatchString(name) {
			found = append(found, name)
		}
	}
	return found
}

func TestTheSearchSeesInsideWords(t *testing.T) {
	const planted = `
	WORD $0x6e22dc20 // fmul v0.4s, v1.4s, v2.4s
	WORD $0x4ea29420 // mla v0.4s, v1.4s, v2.4s
	WORD $0x4e22cc20 // fadd, it says
	WORD $0x4fa25020
	WORD $0x1f020c20
	WORD $0x6ea1d820
	WORD $0x4ea1d820
	WORD $0xffffffff
	VFMLA V2.S4, V1.S4, V0.S4
	VFMADD231PS.BCST (AX), Z1, Z2
`
	want := []string{"FMLA", "FMLS", "FMADD", "FRSQRTE", "FRECPE", "the unknown WORD 0xffffffff", "VFMLA", "VFMADD231PS"}
	if found := inexactAssembly(planted); !slices.Equal(found, want) {
		t.Errorf("found %q, want %q", found, want)
	}
}

func TestAssemblyHasNoFusedMultiplyAddAndNoEstimate(t *testing.T) {
	files := checkoutFiles(t, "*.s")
	if !slices.ContainsFunc(files, func(name string) bool { return strings.HasSuffix(name, "_arm64.s") }) {
		t.Fatalf("found no assembly for arm64 among %q", files)
	}
	for _, name := range files {
		if found := inexactAssembly(readFile(t, filepath.Join(moduleRoot, name))); found != nil {
			t.Errorf("%s uses %s", name, found[0])
		}
	}
}
