package main

import (
	"io"

	"github.com/vbauerster/cupwriter"
	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
)

// A bar shows on a terminal's last line how much of a batch is done. What is written to it appears
// above that line.
type bar struct {
	terminal *cupwriter.Writer
	progress *mpb.Progress
	models   *mpb.Bar
}

func newBar(out io.Writer, total int) *bar {
	terminal := cupwriter.New(out, true)
	progress := mpb.New(mpb.WithConsoleWriter(terminal), mpb.WithAutoRefresh(), mpb.WithWidth(60))
	return &bar{terminal, progress, progress.AddBar(int64(total),
		mpb.PrependDecorators(decor.NewPercentage("%d", decor.WC{W: 4})),
		mpb.AppendDecorators(decor.CountersNoUnit("(%d/%d) "), decor.AverageETA(decor.ET_STYLE_GO), decor.Name(" left")),
	)}
}

func (b *bar) Write(text []byte) (int, error) { return b.progress.Write(text) }

func (b *bar) advance() { b.models.Increment() }

// close erases the bar, and prints what was still waiting for its next frame.
func (b *bar) close() {
	b.progress.Shutdown()
	_ = b.terminal.Flush(0)
}
