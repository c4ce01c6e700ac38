//go:build cgo && linux

package main

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestEvaluatorsAndTexelsGiveMesasNumbers(t *testing.T) {
	program := compile(t, "testdata/numbers.c")
	got := strings.Split(string(sameEverywhere(t, program, "")), "\n")
	output, _ := runProgram(t, program, "", "LD_LIBRARY_PATH=")
	want := strings.Split(string(output), "\n")
	if !strings.HasPrefix(got[0], "limn") || !strings.HasPrefix(want[0], "llvmpipe") || len(got) != len(want) {
		t.Fatalf("%s gave %d lines and %s gave %d, want as many from limn as from llvmpipe", got[0], len(got), want[0], len(want))
	}
	for i := 1; i < len(got)-1; i++ {
		name, ours := parseNumbers(t, got[i])
		_, theirs := parseNumbers(t, want[i])
		if len(ours) != len(theirs) || len(ours) < 10 {
			t.Errorf("%s: there are %d numbers, and llvmpipe has %d", name, len(ours), len(theirs))
			continue
		}
		for j, x := range ours {
			if margin := ours[0]; !(math.Abs(x-theirs[j]) <= margin) {
				t.Errorf("%s: number %d is %v, and llvmpipe's is %v", name, j, x, theirs[j])
				break
			}
		}
	}
}

func parseNumbers(t *testing.T, line string) (name string, numbers []float64) {
	name, rest, _ := strings.Cut(line, ":")
	for field := range strings.FieldsSeq(rest) {
		x, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		numbers = append(numbers, x)
	}
	return name, numbers
}
