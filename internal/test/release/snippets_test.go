package release

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

// A snippet is a block of Go in a Markdown file. CONTRIBUTING.md says what one may leave out.
type snippet struct {
	file  string
	line  int
	given string // variables that the prose around it stands for
	code  string
}

var fence = regexp.MustCompile("(?ms)^(?:[ \t]*<!-- given: ([^\n]*?) -->\\s*\n)?[ \t]*```go(?:lang)?[ \t]*\r?\n(.*?)^[ \t]*```")

func findSnippets(file, markdown string) (all []snippet) {
	for _, at := range fence.FindAllStringSubmatchIndex(markdown, -1) {
		s := snippet{file: file, line: 1 + strings.Count(markdown[:at[4]], "\n"), code: markdown[at[4]:at[5]]}
		if at[2] >= 0 {
			s.given = markdown[at[2]:at[3]]
		}
		all = append(all, s)
	}
	return all
}

// standard is the part of the standard library that snippets may use.
var standard = strings.Fields(`bytes context embed errors flag fmt image image/color image/draw image/gif image/jpeg image/png
	io io/fs log math os path/filepath slices strings testing time`)

// A library is the packages that snippets can import, by their paths.
type library struct {
	packages map[string]*types.Package
	implied  string // the imports that a fragment gets
}

func loadLibrary(t *testing.T) *library {
	loaded, err := packages.Load(&packages.Config{Dir: moduleRoot, Mode: packages.NeedName | packages.NeedTypes}, append(standard, "./...")...)
	check(t, err)
	l := &library{packages: map[string]*types.Package{}}
	for _, p := range loaded {
		if p.Name == "main" || strings.Contains(p.PkgPath, "internal/") {
			continue
		}
		l.packages[p.PkgPath] = p.Types
		l.implied += fmt.Sprintf("import %q\n", p.PkgPath)
	}
	return l
}

func (l *library) Import(path string) (*types.Package, error) {
	if p := l.packages[path]; p != nil {
		return p, nil
	}
	return nil, errors.New("it is not one of limn's public packages, nor in the list of standard ones in internal/test/release")
}

var (
	wholeFile    = regexp.MustCompile(`(?m)^\s*package \w+`)
	declarations = regexp.MustCompile(`(?m)^\s*func (?:\(.*?\) )?\w+\(`)
	returnsError = regexp.MustCompile(`(?m)\breturn (?:err|nil|fmt\.Errorf\(.*)$`)
)

// source makes a file of a snippet, in which positions are still those in the Markdown.
func (s snippet) source(implied string) string {
	code := fmt.Sprintf("//line %s:%d\n%s", s.file, s.line, s.code)
	if wholeFile.MatchString(s.code) {
		return code
	}
	given := s.given
	for _, assumed := range []string{"ctx *gl.Context", "t *testing.T"} {
		if name, _, _ := strings.Cut(assumed, " "); !slices.Contains(strings.Fields(s.given), name) {
			given = assumed + "; " + given
		}
	}
	switch {
	case declarations.MatchString(s.code):
	case returnsError.MatchString(s.code):
		code = "func _() error {\n" + code + "return nil\n}\n"
	default:
		code = "func _() {\n" + code + "}\n"
	}
	return fmt.Sprintf("package fragment\n%s%s//line %s:%d\nvar (%s)\n", implied, code, s.file, s.line, given)
}

func (l *library) compile(s snippet) error {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", s.source(l.implied), 0)
	if err != nil {
		return err
	}
	var faults []error
	config := types.Config{Importer: l, Error: func(err error) {
		if wholeFile.MatchString(s.code) || !strings.Contains(err.Error(), "and not used") {
			faults = append(faults, err)
		}
	}}
	_, _ = config.Check("snippet", files, []*ast.File{file}, nil) // Error has been given every fault
	return errors.Join(faults...)
}

func TestEveryGoSnippetInTheDocsCompiles(t *testing.T) {
	l := loadLibrary(t)
	for _, broken := range []string{"ctx.Vertex3f(1, 2)\n", "ctx.Enable(gl.NOTHING)\n", "func f() { g() }\n", "package main\nimport \"os\"\n"} {
		if l.compile(snippet{file: "planted.md", line: 1, code: broken}) == nil {
			t.Fatalf("this compiled:\n%s", broken)
		}
	}
	count := 0
	for _, file := range checkoutFiles(t, "*.md") {
		for _, s := range findSnippets(file, readFile(t, filepath.Join(moduleRoot, file))) {
			count++
			if err := l.compile(s); err != nil {
				t.Error(err)
			}
		}
	}
	if count == 0 {
		t.Error("found no snippet")
	}
}

func TestLinksWithinTheDocsLeadToFiles(t *testing.T) {
	link := regexp.MustCompile(`(?:\]\(|src=")([\w./-]+)[)"#]`)
	for _, file := range checkoutFiles(t, "*.md") {
		page := filepath.Join(moduleRoot, file)
		for _, m := range link.FindAllStringSubmatch(fence.ReplaceAllString(readFile(t, page), ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), m[1])); err != nil {
				t.Errorf("%s links to %s, which is not there", file, m[1])
			}
		}
	}
}
