package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/limn/limn/internal/model/formats"
)

const renderExamples = `  limn render chair.obj -o chair.png
  limn render chair.obj -o chair.png --size 1920x1080 --antialias 4
  limn render part.stl -o plan.png --view top --ortho --edges
  limn render scan.ply -o face.png --up z --view 20,10 --zoom 2.5
  limn render bunny.obj -o facets.png --shade flat --color tomato
  limn render bunny.obj -o gold.png --material gold --shadows --trace
  limn render bunny.obj -o mesh.png --wireframe --background transparent
  limn render chair.obj -o chair.jpg --quality 80 --background '#203040'
  limn render chair.obj -o spin.gif --frames 60 --fps 25
  limn render --root assets assets/models/chair.obj -o chair.png
  limn render models/ extra.stl -o thumbs/ --size 256 --format jpeg --jobs 4
  gunzip -c part.stl.gz | limn render - -o - > part.png`

func newRenderCommand() *cobra.Command {
	var (
		in      input
		look    look
		format  encoding
		output  string
		workers int
	)
	command := &cobra.Command{
		Use:   "render FILE... -o OUTPUT",
		Short: "Draw pictures of models",
		Long: `Draw a picture of a model, framed and lit, as a PNG, a JPEG or a GIF turntable.
FILE may be - for standard input, and OUTPUT - for standard output.

Given several files, or a folder to search for ` + formats.Extensions("and") + ` files, render
draws them in parallel into the folder OUTPUT, and goes on past any that fail.
A picture appears whole or not at all, and never in place of an input.`,
		Example: renderExamples,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("render needs a model file, or - for standard input")
			}
			return nil
		},
		RunE: func(command *cobra.Command, args []string) error {
			if workers < 0 {
				return fmt.Errorf("--jobs is %d, but cannot be negative", workers)
			}
			where, err := newDestination(args, output)
			if err != nil {
				return err
			}
			if err := look.settle(); err != nil {
				return err
			}
			if err := format.settle(command, where, &look.Options); err != nil {
				return err
			}
			if w, name := standardStream(command, where.path); isTerminal(w) {
				return fmt.Errorf("%s is a terminal: redirect it, or give -o a file", name)
			}
			ctx, stop := untilInterrupted(command.Context())
			defer stop()
			b := &batch{command: command, input: in, look: look, encoding: format, destination: where}
			return b.run(ctx, args, workers)
		},
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVarP(&output, "output", "o", "", "the `path` of the picture, of a folder for pictures, or -")
	look.addFlags(command)
	format.addFlags(command)
	flags.IntVarP(&workers, "jobs", "j", 0, "work on `n` models at once (default: one for each core)")
	in.addFlags(command)
	return command
}

// untilInterrupted returns a context that ends on Ctrl-C, or when the program is asked to quit.
func untilInterrupted(ctx context.Context) (context.Context, context.CancelFunc) {
	const hangUp = syscall.Signal(1) // SIGHUP, which WebAssembly has no name for
	signals := []os.Signal{syscall.SIGTERM}
	for _, s := range []os.Signal{os.Interrupt, hangUp} {
		if !signal.Ignored(s) { // as under nohup
			signals = append(signals, s)
		}
	}
	return signal.NotifyContext(ctx, signals...)
}
