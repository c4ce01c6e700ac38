// Package measure has the two ways of measuring that package testing lacks: side by side, for a
// ratio, and in a fresh process, for what happens only once.
package measure

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"testing"
	"time"
)

// turn is how long a contender keeps drawing frames in each round.
const turn = 40 * time.Millisecond

// Rounds lets the contenders take turns, one round for each iteration of the benchmark, so that a
// change in the machine's speed falls on all alike. It returns each one's seconds per frame in its
// best round, which is the one that was least disturbed.
func Rounds(b *testing.B, contenders ...func()) []float64 {
	best := make([]float64, len(contenders))
	for b.Loop() {
		for i, frame := range contenders {
			frames, start := 0, time.Now()
			for ; time.Since(start) < turn; frames++ {
				frame()
			}
			if each := time.Since(start).Seconds() / float64(frames); best[i] == 0 || each < best[i] {
				best[i] = each
			}
		}
	}
	return best
}

// A Job is a measurement that needs a process to itself.
type Job func() (float64, error)

const jobVariable = "LIMN_BENCH_JOB"

// Main is the body of a TestMain. In a process that Fresh has started, it does the job that was
// asked for instead of the tests.
func Main(m *testing.M, jobs map[string]Job) {
	job := jobs[os.Getenv(jobVariable)]
	if job == nil {
		m.Run()
		return
	}
	result, err := job()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Print(result)
}

// Fresh does each of Main's jobs that is named in a new process, once for each iteration of the
// benchmark. It returns the median result of each.
func Fresh(b *testing.B, jobs ...string) []float64 {
	results := make([][]float64, len(jobs))
	for b.Loop() {
		for i, job := range jobs {
			result, err := runAlone(job)
			if err != nil {
				b.Fatalf("%s: %v", job, err)
			}
			results[i] = append(results[i], result)
		}
	}
	medians := make([]float64, len(jobs))
	for i, all := range results {
		slices.Sort(all)
		medians[i] = all[len(all)/2]
	}
	return medians
}

func runAlone(job string) (float64, error) {
	self, err := os.Executable()
	if err != nil {
		return 0, err
	}
	child := exec.Command(self, "-test.run=^$")
	child.Env, child.Stderr = append(os.Environ(), jobVariable+"="+job), os.Stderr
	out, err := child.Output()
	if err != nil {
		return 0, err
	}
	return strconv.ParseFloat(string(out), 64)
}

// ReportTime reports seconds as the benchmark's own ns/op, in place of the time of a whole round.
func ReportTime(b *testing.B, seconds float64) { b.ReportMetric(seconds*1e9, "ns/op") }
