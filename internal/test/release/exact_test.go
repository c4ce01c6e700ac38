package release

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The compiler fuses x*y + z for these, among others. The systems are those that CI cross-compiles
// for, so that the standard library is compiled once for both checks.
var fusingTargets = map[string][]string{
	"arm64":    {"GOOS=darwin", "GOARCH=arm64", "CGO_ENABLED=0"},
	"amd64-v3": {"GOOS=windows", "GOARCH=amd64", "GOAMD64=v3", "CGO_ENABLED=0"},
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
	listing := s.run("go", append([]string{"build", "-gcflags=-S", "-ldflags=-s"}, packages...)...)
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

func TestAssemblyHasNoFusedMultiplyAddAndNoEstimate(t *testing.T) {
	inexact := regexp.MustCompile(`(?m)^\s*(?:` + fused + `|` + estimate + `)\b`)
	files := checkoutFiles(t, "*.s")
	if files == nil {
		t.Fatal("found no assembly")
	}
	for _, name := range files {
		if found := inexact.FindString(readFile(t, filepath.Join(moduleRoot, name))); found != "" {
			t.Errorf("%s uses %s", name, strings.TrimSpace(found))
		}
	}
}
