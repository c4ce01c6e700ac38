// Kernelgen translates limn's kernels from Go to AVX2, AVX-512 and NEON assembly, so that all the
// paths come from one text and agree by construction.
//
//	go run . ../../..
//
// A kernel is a function whose name ends in Kernel. Its parameters are pointers, slices and ints,
// and it may return an int. Every call is expanded in place, but for those that are one instruction:
// vecmath's Min, Max, Sqrt, Round and Floor, math's Float32bits and Float32frombits, and the
// vocabulary of package lanes. What a value becomes depends on its type:
//
//	float32, int32, uint32   a vector
//	int, uint8, uint16       a scalar: the same in every lane, or counting up from lane to lane
//	bool                     a jump if it comes from memory or from scalars, and otherwise a mask
//	struct, array            its parts
//
// # Lane loops
//
// A range over one of these is spread over the lanes of a vector. Such loops do not nest.
//
//	lanes.Each(n)     masks off the lanes past n
//	lanes.Padded(n)   rounds n up to a whole vector
//	lanes.Paired(n)   rounds it up to two, and interleaves their instructions
//
// All that may pass from one turn to the next is a counter: an int that n++ advances once for each
// active lane. After the n++, a lane that converts n to int32 or uint32 reads the count up to and
// including itself, as the same turn of the Go loop does. Before it, n is good only as an index. A
// paired loop cannot count.
//
// In a lane loop over i, indexing turns into:
//
//	s[i], s[at+i]              a load or store of neighbouring elements
//	s[n], before n++           a load or store that packs the active lanes together
//	s[v], with v a vector      a gather, which is kept inside s
//	a[v], in a [16] array      a permutation of the whole table, if its elements are 4 bytes long
//	s[lanes.Near(t[i])]        one load and a permutation, since t rises by 0 or 1 at each step
//	lanes.Four(s, v)           a gather of four neighbours for each lane
//
// Elements are 4 bytes long, or structs of a multiple of 16. Only the first two forms can be stored to.
//
// # Hints
//
//	lanes.Usually(c)    copies the rest of the block for when c holds, with its tests left out;
//	                    c is made of setting, !setting and setting == constant, joined by &&
//	lanes.Prefetch(p)   a prefetch of an address that all lanes share
//	lanes.OddBytes(w)   one shift of 16-bit halves, in place of a shift and a mask
//
// # Limits
//
// A kernel may use if, switch, range over an int, len, and min and max of integers. It may not break,
// continue, return early, call through an interface or a variable, or store to anything but elements.
// Anything else is reported with its position.
//
// # Layout
//
// This package reads the Go and knows no processor. It asks for the operations that package ir
// names, and packages amd64 and arm64 lower them.
package main

import (
	"go/ast"
	"go/types"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/limn/limn/internal/gen/kernelgen/amd64"
	"github.com/limn/limn/internal/gen/kernelgen/arm64"
	"github.com/limn/limn/internal/gen/kernelgen/ir"
	"golang.org/x/tools/go/packages"
)

var targets = []ir.Target{amd64.AVX512, amd64.AVX2, arm64.NEON}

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

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: kernelgen MODULE-ROOT")
	}
	if err := generate(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func generate(root string) error {
	// Type errors are let through: the functions that are about to be written may be missing.
	loaded, err := packages.Load(&packages.Config{
		Dir: root, Mode: packages.LoadAllSyntax, BuildFlags: []string{"-tags=purego"},
		Env: append(os.Environ(), "GOARCH=amd64", "GOWORK=off"),
	}, "./...")
	if err != nil {
		return err
	}
	functions := map[types.Object]function{}
	kernels := map[*packages.Package][]function{}
	for _, pkg := range loaded {
		for _, file := range pkg.Syntax {
			for _, decl := range file.Decls {
				if decl, ok := decl.(*ast.FuncDecl); ok {
					f := function{decl, pkg}
					functions[pkg.TypesInfo.Defs[decl.Name]] = f
					if decl.Recv == nil && f.entry() != decl.Name.Name {
						kernels[pkg] = append(kernels[pkg], f)
					}
				}
			}
		}
	}
	for pkg, list := range kernels {
		if err := writePackage(pkg, list, functions); err != nil {
			return err
		}
	}
	return nil
}

func writePackage(pkg *packages.Package, kernels []function, functions map[types.Object]function) error {
	files := map[string][]byte{}
	var err error
	for _, arch := range []string{"amd64", "arm64", "other"} {
		if files["kernels_"+arch+".go"], err = dispatchers(pkg, kernels, arch); err != nil {
			return err
		}
	}
	for _, target := range targets {
		data := ir.NewPool()
		text := header + "//go:build !purego\n\n#include \"textflag.h\"\n"
		for _, kernel := range kernels {
			assembly, err := translate(kernel, target, data, functions)
			if err != nil {
				return err
			}
			text += assembly
		}
		files["kernels_"+strings.ToLower(target.Name)+"_"+target.Arch+".s"] = []byte(text + data.String())
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(pkg.Dir, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
