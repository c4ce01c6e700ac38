package main

import (
	"fmt"
	"io"
	"strings"
	"time"
)

// A bar shows on a terminal's last line how much of a batch is done. A nil one shows nothing.
//
// It is not a library's, since the usual one would link an HTTP server and TLS into the command.
type bar struct {
	out         io.Writer
	done, total int
	started     time.Time
	shown       int // characters that are on the line now
}

func newBar(out io.Writer, total int) *bar {
	b := &bar{out: out, total: total, started: time.Now()}
	b.show()
	return b
}

func (b *bar) advance() {
	if b != nil {
		b.done++
		b.show()
	}
}

func (b *bar) show() {
	if b != nil {
		line := b.line(time.Since(b.started))
		_, _ = fmt.Fprintf(b.out, "\r%-*s", b.shown, line)
		b.shown = len(line)
	}
}

// hide blanks the line, and leaves the cursor at its start.
func (b *bar) hide() {
	if b != nil {
		_, _ = fmt.Fprintf(b.out, "\r%*s\r", b.shown, "")
		b.shown = 0
	}
}

func (b *bar) line(elapsed time.Duration) string {
	const width = 30
	line := fmt.Sprintf("%3d%% [%-*s] (%d/%d)", 100*b.done/b.total, width, strings.Repeat("=", width*b.done/b.total), b.done, b.total)
	if b.done > 0 && b.done < b.total {
		left := elapsed / time.Duration(b.done) * time.Duration(b.total-b.done)
		line += fmt.Sprintf(" %v left", left.Round(time.Second))
	}
	return line
}
