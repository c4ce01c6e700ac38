package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

const preamble = `package rules

import (
	"math"

	"github.com/limn/limn/internal/lanes"
)

type state struct {
	on      bool
	n       int
	x       float32
	precise float64
	action  func()
	bytes   []uint8
	halves  [][2]uint16
	pairs   [][2]float32
	ints    []int
	quads   [][4]float32
}

var global float32

func bare() (x float32) { return }
`

// each wraps the body of a lane loop, with a counter.
func each(body string) string { return "k := 0; for i := range lanes.Each(n) { " + body + " }" }

// Each case is the body of a kernel, and some of what must be said of it.
var brokenRules = map[string][2]string{
	"a counter converted before its n++":    {each("w[i] = uint32(k); k++"), "before its n++"},
	"the same under a condition":            {each("if f[i] > 0 { w[k] = uint32(k); k++ }"), "before its n++"},
	"the same in a sum":                     {each("w[i] = uint32(k + n - 1); k++"), "before its n++"},
	"the same through a copy":               {each("old := k; k++; w[i] = uint32(old)"), "before its n++"},
	"a counter compared before its n++":     {each("if k < 3 { w[i] = 1 }; k++"), "before its n++"},
	"a counter multiplied before its n++":   {each("w[i] = w[2*k]; k++"), "before its n++"},
	"a counter added to the index":          {each("w[i+k] = 1; k++"), "convert to int32"},
	"a counter in min before its n++":       {each("w[i] = w[min(k, 3)]; k++"), "before its n++"},
	"a counter as a bound before its n++":   {each("for range k { w[i] += 1 }; k++"), "before its n++"},
	"a counter as an index after its n++":   {each("k++; w[i] = w[k]"), "index before adding"},
	"the same less one":                     {each("k++; w[i] = w[k-1]"), "index before adding"},
	"a counter advanced twice":              {each("k++; k++"), "once in each turn"},
	"a counter advanced on both ways":       {each("if f[i] > 0 { k++ } else { k++ }"), "just one way counts"},
	"a counter advanced by +=":              {each("k += 2"), "only k++"},
	"a counter that counts down":            {each("k--"), "only upwards"},
	"a counter of one turn":                 {each("j := 0; j++; w[i] = uint32(j)"), "an int from outside"},
	"a counter in a paired loop":            {"k := 0; for range lanes.Paired(n) { k++ }", "cannot count"},
	"a sum over the lanes":                  {"var sum float32; " + each("sum += f[i]"), "sum would pass"},
	"an int chosen by lane":                 {each("j := 0; if f[i] > 0 { j = 1 }; w[i] = uint32(j)"), "give j different values"},
	"an int that may be the index":          {each("j := 0; if s.on { j = i }; w[i] = w[j]"), "in the same way"},
	"the index multiplied":                  {each("w[i] = w[2*i]"), "convert to int32"},
	"the index compared":                    {each("if i < 3 { w[i] = 1 }"), "convert to int32"},
	"the index in max":                      {each("w[i] = w[max(i, 1)]"), "convert to int32"},
	"the index as a bound":                  {each("for range i { w[i] += 1 }"), "as often in every lane"},
	"an int divided":                        {each("w[i] = uint32(n / 3)"), "before this /"},
	"an int inverted":                       {each("w[i] = uint32(^n)"), "before this ^"},
	"an int shifted by another":             {each("w[i] = uint32(n << s.n)"), "before this <<"},
	"a vector of integers divided":          {each("w[i] /= 3"), "vectors have no /"},
	"a vector shifted by an int":            {each("w[i] <<= n"), "vectors have no <<"},
	"an int made from a vector":             {each("w[i] = w[int(w[i])]"), "no vector form"},
	"a float made from an unsigned":         {each("f[i] = float32(w[i])"), "no vector form"},
	"a float64":                             {each("f[i] = float32(s.precise)"), "cannot hold a float64"},
	"min of floats":                         {each("f[i] = min(f[i], 1)"), "built-in functions"},
	"another built-in function":             {"clear(w)", "built-in functions"},
	"a function of another module":          {each("w[i] = uint32(math.Ilogb(1))"), "math.Ilogb has no vector form"},
	"a call through a variable":             {"s.action()", "interface or a variable"},
	"a global variable":                     {each("f[i] = global"), "cannot hold this expression"},
	"nested lane loops":                     {each("for range lanes.Padded(n) {}"), "do not nest"},
	"a range over a slice":                  {"for range w {}", "range over an int"},
	"a loop with a condition":               {"for n > 0 {}", "cannot hold this statement"},
	"break":                                 {each("break"), "cannot hold this statement"},
	"continue":                              {each("continue"), "cannot hold this statement"},
	"an early return":                       {"if s.on { return }; _ = n", "cannot hold this statement"},
	"a bare return":                         {each("f[i] = bare()"), "name what is returned"},
	"var with a value":                      {"var x float32 = 1", "use :="},
	"a default that is not last":            {"switch { default: ; case s.on: }", "default must come last"},
	"a slice of a slice":                    {"_ = f[1:]", "cannot hold this expression"},
	"a pointer that changes":                {"p := &f[0]; if s.on { p = &f[1] }", "cannot change in a branch"},
	"the address of a lane's element":       {each("_ = &f[i]"), "all lanes share"},
	"a local array at a variable index":     {"var a [2]float32; _ = a[n]", "constant index"},
	"a part of an element by index":         {each("f[i] = s.quads[i][0]"), "load the whole element"},
	"an element of one byte":                {each("w[i] = uint32(s.bytes[i])"), "an element must be"},
	"an element of two halves":              {each("_ = s.halves[i]"), "an element must be"},
	"an element of two words":               {each("_ = s.pairs[i]"), "an element must be"},
	"a store to a field":                    {"s.x = 1", "stores 4-byte elements"},
	"a store of an int":                     {"s.n = 1", "stores only"},
	"a store of an int in a lane loop":      {each("s.ints[0] = 1"), "stores only"},
	"a bit that all lanes mark":             {each("lanes.Mark(&s.ints[0], n)"), "must count up"},
	"a scatter":                             {each("f[w[i]] = 1"), "stores 4-byte elements"},
	"a record stored in some lanes":         {each("s.quads[i] = [4]float32{}"), "in every lane"},
	"a usual case that is not of settings":  {"lanes.Usually(s.on || s.n > 0); _ = n", "the usual case is made of"},
	"a parameter that is a float":           {"x float32", "x is not a pointer"},
	"a parameter that is a struct of eight": {"x [2]int32", "x is not a pointer"},
}

func TestABrokenRuleIsReportedWithItsPosition(t *testing.T) {
	root, source, names := newModule(t), preamble, map[string]string{}
	for name, c := range brokenRules {
		kernel, parameters, body := fmt.Sprintf("case%dKernel", len(names)), "s *state, f []float32, w []uint32, n int", c[0]
		if strings.HasPrefix(name, "a parameter") {
			parameters, body = body, ""
		}
		source += fmt.Sprintf("func %s(%s) { %s }\n", kernel, parameters, body)
		names[kernel] = name
	}
	write(t, filepath.Join(root, "rules/rules.go"), source)
	m, err := load(root)
	check(t, err)

	tried := 0
	for _, kernels := range m.kernels {
		for _, kernel := range kernels {
			tried++
			name := names[kernel.Name.Name]
			line := kernel.pkg.Fset.Position(kernel.Pos()).Line
			if name == "a bare return" {
				line = strings.Count(preamble, "\n")
			}
			for _, target := range targets {
				_, err := translate(kernel, target, ir.NewPool(), m.functions)
				if got := fmt.Sprint(err); !strings.Contains(got, brokenRules[name][1]) || !strings.Contains(got, fmt.Sprintf("rules.go:%d:", line)) {
					t.Errorf("%s, on %s: got %v, want %q at line %d", name, target.Name, err, brokenRules[name][1], line)
				}
			}
		}
	}
	if tried != len(brokenRules) {
		t.Errorf("found %d kernels, want %d", tried, len(brokenRules))
	}
}
