package main

import (
	"fmt"
	"io"
	"os"
	"sync"

	"golang.org/x/term"

	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/mesh"
)

// A report tells the user how a batch is going. Any number of goroutines may use it at once.
type report struct {
	mutex sync.Mutex
	out   io.Writer
	bar   *bar // nil unless there are several models and a terminal
	drawn int
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

func newReport(out io.Writer, models int) *report {
	r := &report{out: out}
	if models > 1 && isTerminal(out) {
		r.showBar(models)
	}
	return r
}

func (r *report) showBar(models int) {
	r.bar = newBar(r.out, models)
	r.out = r.bar
}

// say prints a line above the bar.
func (r *report) say(line string) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	_, _ = fmt.Fprintf(r.out, "limn: %s\n", printable.Escape(line))
}

func (r *report) warn(warnings []*mesh.FileError) {
	for _, warning := range warnings {
		r.say("warning: " + warning.Error())
	}
}

// fail prints an error, unless it is nil.
func (r *report) fail(err error) {
	if err != nil {
		r.say(err.Error())
	}
}

// succeed counts a picture that is in its place.
func (r *report) succeed() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.drawn++
}

// advance moves the bar on by one model.
func (r *report) advance() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.bar != nil {
		r.bar.advance()
	}
}

// close takes the bar away, silences the report, and returns how many pictures are in place.
func (r *report) close() (drawn int) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.bar != nil {
		r.bar.close()
	}
	r.bar, r.out = nil, io.Discard
	return r.drawn
}
