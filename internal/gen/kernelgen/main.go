// Kernelgen translates limn's kernels from Go to AVX2, AVX-512 and NEON assembly, and to Go that has no
// calls, so that all the paths come from one text and agree by construction.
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
//	lanes.Padded(n)   rounds n up to a whole vector; if that is a constant, and one vector, no loop is left
//	lanes.Paired(n)   rounds it up to two, and interleaves their instructions
//
// All that may pass from one turn to the next is a counter: an int that n++ advances once for each
// active lane. After the n++, a lane that converts n to int32 or uint32 reads the count up to and
// including itself, as the same turn of the Go loop does. Before it, n is good only as an index. A
// paired loop cannot count. No other int may change under a condition that differs between lanes.
//
// In a lane loop over i, indexing turns into:
//
//	s[i], s[at+i]              a load or store of neighbouring elements
//	s[n], before n++           a load or store that packs the active lanes together
//	s[v], with v a vector      a gather, which is kept inside s
//	a[v], in a [16] array      a permutation of the whole table, if its elements are 4 bytes long
//	s[lanes.Near(t[i])]        one load and a permutation, since t rises by 0 or 1 at each step
//	lanes.Four(s, v)           a gather of four neighbours for each lane
//	lanes.Square(s, v, row)    a gather of two neighbours in each of two rows
//
// Elements are 4 bytes long, or structs of a multiple of 16. Only the first two forms can be stored to.
// Outside a lane loop, an element that is an int can be too. Inside one, lanes.Mark and Marked keep a mask in its bits.
//
// # Hints
//
//	lanes.Usually(c)    copies the rest of the block for when c holds, with its tests left out;
//	                    c is made of setting, !setting and setting == constant, joined by &&
//	lanes.Seldom(c)     as the condition of an if, a jump over its block when no lane needs that
//	lanes.Tuned(…)      a constant for each target, as lanes.Vectors() is
//	lanes.Prefetch(p)   a prefetch of an address that all lanes share, or of &s[i]
//	lanes.OddBytes(w)   one shift of 16-bit halves, in place of a shift and a mask
//	lanes.Mix(a, b, w)  likewise works on 16-bit halves, as do MixFour and Over255; AddBytes works on bytes
//
// # Limits
//
// A kernel may use if, switch, range over an int, len, and min and max of integers. It may not break,
// continue, return early, call through an interface or a variable, or store to anything but elements.
// Both sides of && and || may be evaluated, so neither may store.
// An int has +, -, *, &, |, comparisons and constant shifts. Anything else is reported with its position.
//
// # Layout
//
// This package reads the Go and knows no processor. It asks for the operations that package ir
// names, and packages amd64, arm64 and golang lower them.
package main

import (
	"bytes"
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
	m, err := load(root)
	if err != nil {
		return err
	}
	for _, pkg := range m.packages {
		if err := writePackage(pkg, m.kernels[pkg], m.functions); err != nil {
			return err
		}
	}
	return nil
}

func assemblyName(t ir.Target) string {
	return "kernels_" + strings.ToLower(t.Name) + "_" + t.Arch + ".s"
}

// writePackage writes a package's generated files, or removes them if it no longer has a kernel.
func writePackage(pkg *packages.Package, kernels []function, functions map[types.Object]function) error {
	files := map[string][]byte{}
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
		files[assemblyName(target)] = []byte(text + data.String())
	}
	var err error
	for name, b := range builds {
		if files[name], err = b.goFile(pkg, kernels, functions); err != nil {
			return err
		}
	}
	for name, content := range files {
		path := filepath.Join(pkg.Dir, name)
		if len(kernels) > 0 {
			err = os.WriteFile(path, content, 0o644)
		} else if old, _ := os.ReadFile(path); bytes.HasPrefix(old, []byte(header)) {
			err = os.Remove(path)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
