package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"
)

// A method is the signature of a Go method that a command may call. Types are as they are written.
type method struct {
	name    string
	params  []parameter
	results []string
}

type parameter struct{ name, goType string }

// readMethods adds to methods the exported ones of a type in a folder, replacing any of the same name.
func readMethods(methods map[string]method, dir, receiver string) error {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return err
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if ok && f.Recv != nil && f.Name.IsExported() && types.ExprString(f.Recv.List[0].Type) == receiver {
				methods[f.Name.Name] = signature(f)
			}
		}
	}
	return nil
}

func signature(f *ast.FuncDecl) method {
	m := method{name: f.Name.Name}
	for _, field := range f.Type.Params.List {
		for _, name := range field.Names {
			m.params = append(m.params, parameter{name.Name, typeName(field.Type)})
		}
	}
	if f.Type.Results != nil {
		for _, field := range f.Type.Results.List {
			m.results = append(m.results, typeName(field.Type))
		}
	}
	return m
}

// typeName returns a type as the C library spells it.
func typeName(e ast.Expr) string {
	switch name := types.ExprString(e); name {
	case "Enum":
		return "gl.Enum"
	case "[]uint8":
		return "[]byte"
	default:
		return name
	}
}
