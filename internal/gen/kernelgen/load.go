package main

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/packages"
)

// A function is a declaration and the package whose type information covers it.
type function struct {
	*ast.FuncDecl
	pkg *packages.Package
}

func (f function) signature() *types.Signature {
	return f.pkg.TypesInfo.Defs[f.Name].(*types.Func).Signature()
}

// entry is the name that the rest of the package calls a kernel by.
func (f function) entry() string { return strings.TrimSuffix(f.Name.Name, "Kernel") }

// A module holds the kernels, and all that they may call.
type module struct {
	packages  []*packages.Package
	functions map[types.Object]function
	kernels   map[*packages.Package][]function
}

// load lets type errors through, since the functions that are about to be written may be missing.
func load(root string) (m module, err error) {
	if root, err = filepath.Abs(root); err != nil {
		return m, err
	}
	if root, err = filepath.EvalSymlinks(root); err != nil {
		return m, err
	}
	m.packages, err = packages.Load(&packages.Config{
		Dir: root, Mode: packages.LoadAllSyntax | packages.NeedModule, BuildFlags: []string{"-tags=purego"},
		Env: append(os.Environ(), "GOARCH=amd64", "GOWORK=off", "CGO_ENABLED=0"),
		// To check the bodies of generated functions, and of other modules', would take most of the time.
		ParseFile: func(set *token.FileSet, name string, source []byte) (*ast.File, error) {
			file, err := parser.ParseFile(set, name, source, parser.SkipObjectResolution)
			for _, decl := range file.Decls {
				if f, ok := decl.(*ast.FuncDecl); ok && (!strings.HasPrefix(name, root) || bytes.HasPrefix(source, []byte(header))) {
					f.Body = nil
				}
			}
			return file, err
		},
	}, "./...")

	m.functions, m.kernels = map[types.Object]function{}, map[*packages.Package][]function{}
	for _, pkg := range m.packages {
		for _, file := range pkg.Syntax {
			for _, decl := range file.Decls {
				if decl, ok := decl.(*ast.FuncDecl); ok && decl.Body != nil {
					f := function{decl, pkg}
					m.functions[pkg.TypesInfo.Defs[decl.Name]] = f
					if decl.Recv == nil && f.entry() != decl.Name.Name {
						m.kernels[pkg] = append(m.kernels[pkg], f)
					}
				}
			}
		}
	}
	return m, err
}
