package main

import (
	"fmt"
	"math"
	"strings"
)

// A table is Markdown, with the first column flush left and the others flush right.
type table struct{ strings.Builder }

func newTable(headings ...string) *table {
	t := new(table)
	t.row(headings...)
	t.WriteString("|---|" + strings.Repeat("--:|", len(headings)-1) + "\n")
	return t
}

func (t *table) row(cells ...string) { t.WriteString("| " + strings.Join(cells, " | ") + " |\n") }

// figure gives two significant digits, or three from 100 up: more would not repeat.
func figure(x float64) string {
	if x == 0 {
		return "0"
	}
	return fmt.Sprintf("%.*f", max(1-int(math.Floor(math.Log10(x))), 0), x)
}

func times(ratio float64) string { return figure(ratio) + "×" }

func (r *results) milliseconds(benchmark, unit string) string {
	return figure(r.median(benchmark, unit) / 1e6)
}

func (r *results) machineTable() string {
	c := r.config
	return fmt.Sprintf("- Processor: %s, %s cores, taking the %s path.\n- Go: %s on %s/%s.\n- Mesa: %s.\n",
		c["cpu"], c["cores"], c["path"], c["go"], c["goos"], c["goarch"], c["mesa"])
}

const besideMesa = "BesideMesa/scene="

// A path is one of limn's code paths, and the unit in which its speed-up over llvmpipe is reported.
type path struct{ name, unit string }

// paths returns those that were measured, with the fastest first.
func (r *results) paths() []path {
	paths := []path{{r.config["path"], "speedup"}}
	for _, name := range []string{"AVX2", "portable"} {
		if scenes := r.cases(besideMesa); scenes != nil && r.has(besideMesa+scenes[0], name+"-speedup") {
			paths = append(paths, path{name, name + "-speedup"})
		}
	}
	return paths
}

// meanSpeedup is the geometric mean over the scenes, which is the mean that suits ratios.
func (r *results) meanSpeedup(p path) float64 {
	scenes, logs := r.cases(besideMesa), 0.0
	for _, scene := range scenes {
		logs += math.Log(r.median(besideMesa+scene, p.unit))
	}
	return math.Exp(logs / float64(len(scenes)))
}

func (r *results) mesaTable() string {
	headings, means := []string{"Scene", "llvmpipe, ms", "limn, ms"}, []string{"Geometric mean", "", ""}
	for _, p := range r.paths() {
		headings, means = append(headings, "Speed-up, "+p.name), append(means, "**"+times(r.meanSpeedup(p))+"**")
	}
	t := newTable(append(headings, "Pixels that differ")...)
	for _, scene := range r.cases(besideMesa) {
		name := besideMesa + scene
		cells := []string{"`" + scene + "`", r.milliseconds(name, "llvmpipe-ns/op"), r.milliseconds(name, "ns/op")}
		for _, p := range r.paths() {
			cells = append(cells, times(r.median(name, p.unit)))
		}
		t.row(append(cells, fmt.Sprintf("%.4f%%", r.median(name, "%-differing")))...)
	}
	t.row(append(means, "")...)
	return t.String()
}

var shades = []struct{ key, title string }{{"flat", "Flat"}, {"gouraud", "Gouraud"}, {"phong", "Phong"}}

func (r *results) areas() []string { return r.cases("Shading/area=") }

func (r *results) lightCounts() []string {
	if areas := r.areas(); areas != nil {
		return r.cases("Shading/area=" + areas[0] + "/lights=")
	}
	return nil
}

func shading(area, lights, shade string) string {
	return "Shading/area=" + area + "/lights=" + lights + "/shade=" + shade
}

func lightsTitle(count string) string {
	if count == "1" {
		return "1 light"
	}
	return count + " lights"
}

func (r *results) shadingTable() string {
	var all []string
	for _, lights := range r.lightCounts() {
		t := newTable("Pixels in a triangle, "+lightsTitle(lights), "Flat, ms", "Gouraud, ms", "Phong, ms",
			"Phong ÷ Gouraud", "Gouraud, million triangles/s", "Phong, million pixels/s")
		for _, area := range r.areas() {
			flat, gouraud, phong := shading(area, lights, "flat"), shading(area, lights, "gouraud"), shading(area, lights, "phong")
			t.row(area, r.milliseconds(flat, "ns/op"), r.milliseconds(gouraud, "ns/op"), r.milliseconds(phong, "ns/op"),
				figure(r.median(phong, "ns/op")/r.median(gouraud, "ns/op")),
				figure(r.median(gouraud, "triangles/s")/1e6), figure(r.median(phong, "pixels/s")/1e6))
		}
		all = append(all, t.String())
	}
	return strings.Join(all, "\n")
}

func (r *results) scalingTable() string {
	t := newTable("Measure", "Result")
	rows := func(prefix, unit, title, format string) {
		for _, name := range r.cases(prefix) {
			t.row(fmt.Sprintf(title, name), fmt.Sprintf(format, r.median(prefix+name, unit)))
		}
	}
	rows("TwoWorkers/scene=", "speedup", "Two workers over one, `%s`", "%.2f× as fast")
	rows("Tenfold/of=", "slowdown", "Ten times the %s", "%.1f× the time")
	rows("SteadyFrame/scene=", "allocs/op", "Allocations in a steady frame, `%s`", "%.0f")
	rows("PeakMemory/from=", "resident-MiB", "Peak resident memory for 20 million triangles, `%s`", "%.0f MiB")
	const first = "FirstFrameBesideMesa"
	t.row("First frame, limn", r.milliseconds(first, "ns/op")+" ms")
	t.row("First frame, llvmpipe", r.milliseconds(first, "llvmpipe-ns/op")+" ms")
	return t.String()
}
