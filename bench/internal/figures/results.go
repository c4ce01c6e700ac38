package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// results are the output of go test -bench, in the format of https://go.dev/design/14313-benchmark-format.
type results struct {
	config  map[string]string
	names   []string // in their order, without "Benchmark" and the count of processors
	samples map[metric][]float64
	missing error // the first thing that was asked for and is not there
}

type metric struct{ benchmark, unit string }

var (
	configLine = regexp.MustCompile(`^([a-z][^\s:]*):\s+(.*?)\s*$`)
	resultLine = regexp.MustCompile(`^Benchmark(\S+?)(?:-(\d+))?\s+\d+\s+(.*)$`)
)

func parse(output string) (*results, error) {
	r := &results{config: map[string]string{"cores": "1"}, samples: map[metric][]float64{}}
	for _, line := range strings.Split(output, "\n") {
		if strings.HasPrefix(line, "FAIL") {
			return nil, errors.New("the results are those of a run that failed")
		}
		if m := configLine.FindStringSubmatch(line); m != nil {
			r.config[m[1]] = m[2]
		}
		if m := resultLine.FindStringSubmatch(line); m != nil {
			if m[2] != "" {
				r.config["cores"] = m[2]
			}
			if err := r.add(m[1], strings.Fields(m[3])); err != nil {
				return nil, err
			}
		}
	}
	return r, nil
}

func (r *results) add(name string, valuesAndUnits []string) error {
	if !slices.Contains(r.names, name) {
		r.names = append(r.names, name)
	}
	for pair := range slices.Chunk(valuesAndUnits, 2) {
		value, err := strconv.ParseFloat(pair[0], 64)
		if err != nil || len(pair) < 2 {
			return fmt.Errorf("%s: %q is not a number and a unit", name, pair)
		}
		key := metric{name, pair[1]}
		r.samples[key] = append(r.samples[key], value)
	}
	return nil
}

func (r *results) has(benchmark, unit string) bool { return r.samples[metric{benchmark, unit}] != nil }

// median returns the middle one of a benchmark's results, since it may have been run several times.
func (r *results) median(benchmark, unit string) float64 {
	sorted := slices.Sorted(slices.Values(r.samples[metric{benchmark, unit}]))
	if len(sorted) == 0 {
		r.lack(benchmark + " in " + unit)
		return 1
	}
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}

// cases returns the values that come after a prefix in the benchmarks' names, up to the next slash.
func (r *results) cases(prefix string) (values []string) {
	for _, name := range r.names {
		rest, found := strings.CutPrefix(name, prefix)
		if value, _, _ := strings.Cut(rest, "/"); found && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	if values == nil {
		r.lack(prefix)
	}
	return values
}

func (r *results) lack(what string) {
	if r.missing == nil {
		r.missing = fmt.Errorf("there is no result for %s: run make figures", what)
	}
}
