package main

import (
	"encoding/xml"
	"strings"
	"testing"
)

const (
	output = `cpu: Test & Co
path: AVX2
BenchmarkShading/area=4/lights=1/shade=flat-2     9 1000000 ns/op
BenchmarkShading/area=4/lights=1/shade=gouraud-2  9 9000000 ns/op 5e7 triangles/s
BenchmarkShading/area=4/lights=1/shade=gouraud-2  9 2000000 ns/op 5e7 triangles/s
BenchmarkShading/area=4/lights=1/shade=gouraud-2  9 1000000 ns/op 5e7 triangles/s
BenchmarkShading/area=4/lights=1/shade=phong-2    9 3000000 ns/op 7e8 pixels/s
BenchmarkTwoWorkers/scene=big-2                   9 1.99 speedup
BenchmarkTwoWorkers/scene=big-2                   9 1.84 speedup
BenchmarkTwoWorkers/scene=big-2                   9 1.10 speedup
BenchmarkPhong/scene=knot-2 9 1.25 cost
BenchmarkMultisampling/scene=knot-2 9 1.9 cost
BenchmarkMultisamplingAtWorst/scene=lines-2 9 4.2 cost
BenchmarkInstructions/scene=a 1 3 ratio
BenchmarkTenfold/of=draws-2                       9 9.5 slowdown
BenchmarkSteadyFrame/scene=big-2                  9 3 allocs/op
BenchmarkPeakMemory/from=arrays-2                 9 123.4 resident-MiB
BenchmarkBesideMesa/scene=a-2  9 1e6 ns/op 2e6 llvmpipe-ns/op 2 speedup 1 portable-speedup 0.5 %-differing
BenchmarkScalar/scene=a-2  9 1e6 ns/op 1 speedup
BenchmarkScalar/scene=b-2  9 1e6 ns/op 4 speedup
BenchmarkBesideMesa/scene=b-2  9 1e6 ns/op 8e6 llvmpipe-ns/op 8 speedup 1 portable-speedup 0 %-differing
BenchmarkFirstFrameBesideMesa-2                   9 1e6 ns/op 3e7 llvmpipe-ns/op
`
	page = `<!-- machine -->
stale
<!-- end -->
prose
<!-- llvmpipe -->
<!-- end -->
<!-- shading -->
<!-- end -->
<!-- scaling -->
<!-- end -->
`
)

func TestResultsReplaceTheMarkedSections(t *testing.T) {
	files, err := render(output, page, "page.md")
	if err != nil {
		t.Fatal(err)
	}
	got := files["page.md"]
	for _, want := range []string{
		"Test & Co, 2 cores", "\nprose\n",
		"| AVX2 | **4.0×** | 2.0×, `a` | 8.0×, `b` |", // √(2·8)
		"| scalar | **2.0×** |", "| portable | **1.0×** |", "not in time | **3.0×** |",
		"| 1.84×, `big` |", // the median of three
		"| 3, `big` |", "| 123 MiB, `arrays` |", "| 30 ms, llvmpipe |",
	} {
		if !strings.Contains(got, want) || strings.Contains(got, "stale") {
			t.Fatalf("want %q and nothing stale in:\n%s", want, got)
		}
	}
	if again, _ := render(output, got, "page.md"); again["page.md"] != got {
		t.Error("a second run changed the page")
	}
	for _, name := range []string{"images/speedups.svg", "images/shading.svg"} {
		if err := xml.Unmarshal([]byte(files[name]), new(struct{})); err != nil || strings.Contains(files[name], "NaN") {
			t.Errorf("%s: %v in:\n%s", name, err, files[name])
		}
	}
}

func TestIncompleteInputIsRefused(t *testing.T) {
	for _, c := range []struct{ output, page, want string }{
		{"", page, "no result"},
		{strings.Replace(output, "shade=phong", "shade=other", 1), page, "no result for Shading/area=4/lights=1/shade=phong"},
		{output + "FAIL\n", page, "failed"},
		{output + "BenchmarkX 1 2\n", page, "not a number and a unit"},
		{output, "prose", "no section"},
	} {
		if _, err := render(c.output, c.page, "page.md"); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
