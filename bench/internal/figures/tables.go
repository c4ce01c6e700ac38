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

// A path is one of limn's code paths, and the benchmark and the unit that give its speed-up over llvmpipe.
type path struct{ name, prefix, unit string }

// paths returns those that were measured, with the fastest first. The scalar one is in a build of its own.
func (r *results) paths() []path {
	paths := []path{{r.config["path"], besideMesa, "speedup"}}
	for _, p := range []path{{"AVX2", besideMesa, "AVX2-speedup"}, {"scalar", "Scalar/scene=", "speedup"}, {"portable", besideMesa, "portable-speedup"}} {
		if scenes := r.cases(p.prefix); scenes != nil && r.has(p.prefix+scenes[0], p.unit) && p.name != paths[0].name {
			paths = append(paths, p)
		}
	}
	return paths
}

// A spread sums up a result over the cases of a benchmark.
type spread struct {
	mean, least, most float64 // the mean is geometric, as suits ratios
	lowest, highest   string
}

func (r *results) spread(prefix, unit string) spread {
	s, cases := spread{least: math.Inf(1), most: math.Inf(-1)}, r.cases(prefix)
	for _, name := range cases {
		x := r.median(prefix+name, unit)
		if x < s.least {
			s.least, s.lowest = x, name
		}
		if x > s.most {
			s.most, s.highest = x, name
		}
		s.mean += math.Log(x) / float64(len(cases))
	}
	s.mean = math.Exp(s.mean)
	return s
}

func (r *results) mesaTable() string {
	t := newTable("Code path", "Geometric mean", "Weakest scene", "Strongest scene")
	row := func(title string, s spread) {
		t.row(title, "**"+times(s.mean)+"**", times(s.least)+", `"+s.lowest+"`", times(s.most)+", `"+s.highest+"`")
	}
	for _, p := range r.paths() {
		row(p.name, r.spread(p.prefix, p.unit))
	}
	row("NEON, in instructions and not in time", r.spread("Instructions/scene=", "ratio"))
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

func (r *results) scalingTable() string {
	t := newTable("Measure", "Least", "Most")
	row := func(title, prefix, unit, format string) {
		s := r.spread(prefix, unit)
		t.row(title, fmt.Sprintf(format+", `%s`", s.least, s.lowest), fmt.Sprintf(format+", `%s`", s.most, s.highest))
	}
	row("Speed of two workers over one", "TwoWorkers/scene=", "speedup", "%.2f×")
	row("Time for ten times the work", "Tenfold/of=", "slowdown", "%.1f×")
	row("Time of Phong over Gouraud, on a model", "Phong/scene=", "cost", "%.2f×")
	row("Time of four samples over one", "Multisampling/scene=", "cost", "%.1f×")
	row("The same, at worst", "MultisamplingAtWorst/scene=", "cost", "%.1f×")
	row("Allocations in a steady frame", "SteadyFrame/scene=", "allocs/op", "%.0f")
	row("Peak memory for 20 million triangles", "PeakMemory/from=", "resident-MiB", "%.0f MiB")
	const first = "FirstFrameBesideMesa"
	t.row("First frame", r.milliseconds(first, "ns/op")+" ms, limn", r.milliseconds(first, "llvmpipe-ns/op")+" ms, llvmpipe")
	return t.String()
}
