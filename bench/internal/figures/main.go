// Figures writes the results of the benchmarks into docs/performance.md, and draws its charts.
//
//	go run ./bench/internal/figures bench/instructions.txt bench/results.txt docs/performance.md
//
// In the page, it replaces what lies between "<!-- NAME -->" and the next "<!-- end -->". The
// charts go into the folder images beside the page.
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: figures RESULTS... PAGE")
	}
	if err := update(os.Args[1:len(os.Args)-1], os.Args[len(os.Args)-1]); err != nil {
		log.Fatal("figures: ", err)
	}
}

// update describes the machine of the last results.
func update(resultsPaths []string, pagePath string) error {
	var output []byte
	for _, path := range resultsPaths {
		more, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		output = append(output, more...)
	}
	page, err := os.ReadFile(pagePath)
	if err != nil {
		return err
	}
	files, err := render(string(output), string(page), filepath.Base(pagePath))
	if err != nil {
		return err
	}
	for name, content := range files {
		path := filepath.Join(filepath.Dir(pagePath), name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			return err
		}
	}
	return nil
}

// render returns the page and its charts by their file names, or an error if a figure is missing.
func render(output, page, pageName string) (map[string]string, error) {
	r, err := parse(output)
	if err != nil {
		return nil, err
	}
	const speedups, shading = "images/speedups.svg", "images/shading.svg"
	for name, content := range map[string]string{
		"machine":  r.machineTable(),
		"llvmpipe": "![How many times faster than llvmpipe limn draws each scene](" + speedups + ")\n\n" + r.mesaTable(),
		"shading":  "![The time of a frame against the size of its triangles](" + shading + ")\n",
		"scaling":  r.scalingTable(),
	} {
		before, rest, opened := strings.Cut(page, "<!-- "+name+" -->\n")
		_, after, closed := strings.Cut(rest, "<!-- end -->")
		if !opened || !closed {
			return nil, fmt.Errorf("%s has no section from <!-- %s --> to <!-- end -->", pageName, name)
		}
		page = before + "<!-- " + name + " -->\n" + content + "<!-- end -->" + after
	}
	files := map[string]string{pageName: page, speedups: r.speedupChart(), shading: r.shadingChart()}
	return files, r.missing
}
