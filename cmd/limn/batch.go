package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"os"
	"runtime"
	"sync"

	"github.com/spf13/cobra"

	"github.com/limn/limn/cmd/limn/internal/wholefile"
	"github.com/limn/limn/internal/parallel"
)

// A batch draws the pictures that one command line asks for.
type batch struct {
	command     *cobra.Command
	input       input
	look        look
	encoding    encoding
	destination destination

	drafts  wholefile.Set
	sources sources
	report  *report

	// A picture that would replace a file is held back until every model has been read, since the
	// file may turn out to be the texture of any of them.
	mutex sync.Mutex
	held  []heldPicture
}

type heldPicture struct {
	job
	draft *wholefile.Draft
}

// run returns as soon as ctx ends, even if a reader is waiting for input, and leaves no draft behind.
func (b *batch) run(ctx context.Context, inputs []string, workers int) error {
	if err := b.destination.prepare(); err != nil {
		return failure{err}
	}
	jobs, passed := b.destination.plan(inputs, b.encoding.format)
	for _, j := range jobs {
		b.sources.addModel(j.input, b.command.InOrStdin())
	}
	b.report = newReport(b.command.ErrOrStderr(), len(jobs))
	defer b.drafts.Close()

	done := make(chan struct{})
	go func() {
		defer close(done)
		b.drawAll(ctx, jobs, cmp.Or(workers, runtime.GOMAXPROCS(0)))
	}()
	select {
	case <-done:
	case <-ctx.Done():
	}
	drawn := b.report.close()
	if len(passed) > 0 {
		b.command.PrintErrf("limn: %v\n", passed)
	}
	switch {
	case drawn < len(jobs) && ctx.Err() != nil:
		return errInterrupted
	case len(jobs) > 1 && drawn == len(jobs):
		b.command.PrintErrf("limn: %d models drawn\n", drawn)
	case len(jobs) > 1:
		return failure{fmt.Errorf("%d of %d models failed, %d drawn", len(jobs)-drawn, len(jobs), drawn)}
	case drawn == 0:
		return errReported
	}
	return nil
}

func (b *batch) drawAll(ctx context.Context, jobs []job, workers int) {
	var team parallel.Team
	team.Run(workers, len(jobs), func(_, i int) bool {
		err := b.draw(ctx, jobs[i])
		if ctx.Err() != nil {
			return false
		}
		b.report.fail(err)
		b.report.advance()
		return true
	})
	for _, h := range b.held {
		if ctx.Err() == nil {
			b.report.fail(b.commit(h.job, h.draft))
		}
	}
}

func (b *batch) draw(ctx context.Context, j job) error {
	if j.err != nil {
		return j.err
	}
	model, err := b.input.load(b.command, j.input)
	if err != nil {
		return err
	}
	b.sources.addNamed(model, j.input, b.input.root)
	if err := b.sources.protect(j.output); err != nil {
		return err
	}
	b.report.warn(model.Warnings)
	write, err := b.encoding.draw(ctx, &model.Mesh, b.look.optionsFor(model))
	if err != nil {
		return fileError(shown(j.input), withoutPackage(err))
	}

	if w, name := standardStream(b.command, j.output); w != nil {
		out := bufio.NewWriter(w)
		if err := cmp.Or(write(out), out.Flush()); err != nil {
			return fileError(name, err)
		}
		b.report.succeed()
		return nil
	}
	draft, err := b.drafts.Write(j.output, write)
	if err != nil {
		return fileError(j.output, err)
	}
	if _, err := os.Stat(j.output); err != nil {
		return b.commit(j, draft)
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.held = append(b.held, heldPicture{j, draft})
	return nil
}

func (b *batch) commit(j job, draft *wholefile.Draft) error {
	if err := b.sources.protect(j.output); err != nil {
		draft.Discard()
		return err
	}
	if err := draft.Commit(); err != nil {
		return fileError(j.output, err)
	}
	b.report.succeed()
	return nil
}
