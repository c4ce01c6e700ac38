package api

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"go/token"
	"go/types"
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

// anywhereInternal is the path that read gives to every internal package. Its types are thus known
// by their names alone, and are free to move.
const anywhereInternal = "internal"

// Export returns the API of the module in a folder. It is a zip file as the apidiff command writes
// it: the module's path in "module", and the export data of each package in "PATH.x".
func Export(dir string) ([]byte, error) {
	config := packages.Config{Dir: dir, Fset: token.NewFileSet(), Mode: packages.NeedName | packages.NeedTypes | packages.NeedModule}
	loaded, err := packages.Load(&config, "./...")
	if err != nil {
		return nil, err
	}
	if len(loaded) == 0 {
		return nil, fmt.Errorf("%s has no packages", dir)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			return nil, fmt.Errorf("loading %s: %w", p.PkgPath, p.Errors[0])
		}
		w, err := archive.Create(p.PkgPath + ".x")
		if err != nil {
			return nil, err
		}
		if err := gcexportdata.Write(w, config.Fset, p.Types); err != nil {
			return nil, err
		}
	}
	w, err := archive.Create("module")
	if err != nil {
		return nil, err
	}
	_, err = w.Write([]byte(loaded[0].Module.Path))
	err = errors.Join(err, archive.Close())
	return out.Bytes(), err
}

// read returns the packages of an export that another module can import.
func read(export []byte) (*apidiff.Module, error) {
	archive, err := zip.NewReader(bytes.NewReader(export), int64(len(export)))
	if err != nil {
		return nil, err
	}
	modulePath, err := fs.ReadFile(archive, "module")
	if err != nil {
		return nil, err
	}
	m := &apidiff.Module{Path: string(modulePath)}
	for _, file := range archive.File {
		path, isPackage := strings.CutSuffix(file.Name, ".x")
		if !isPackage || isInternal(path) {
			continue
		}
		data, err := fs.ReadFile(archive, file.Name)
		if err != nil {
			return nil, err
		}
		p, err := readPackage(data, path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if p.Name() != "main" {
			m.Packages = append(m.Packages, p)
		}
	}
	return m, nil
}

func readPackage(data []byte, path string) (*types.Package, error) {
	imports := map[string]*types.Package{}
	p, err := gcexportdata.Read(bytes.NewReader(data), token.NewFileSet(), imports, path)
	for path, imported := range imports {
		if isInternal(path) {
			*imported = *types.NewPackage(anywhereInternal, imported.Name()) // A path has no setter.
		}
	}
	return p, err
}

func isInternal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }
