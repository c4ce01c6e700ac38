// Command limn draws and describes 3D models, as a thin layer on packages mesh/load
// and preview. Run "limn help" for its commands and flags.
//
// The exit status is 0 when the work is done, with any warnings on standard error; 1 when a file
// could not be read or written; 2 for wrong usage; and 130 when it was interrupted.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/limn/limn/internal/model/formats"
	"github.com/limn/limn/internal/printable"
)

const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2

	exitInterrupted = 130 // what a shell reports for Ctrl-C
)

func main() {
	// The heap is a few long arrays with no pointers in them. To collect it often costs little, and lets
	// each stage reuse the memory of the last.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(50)
	}
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// A failure is an error in doing the work. Any other error is one of usage.
type failure struct{ error }

var (
	errReported    = errors.New("a failure has been printed already")
	errInterrupted = errors.New("interrupted")
)

// run carries out a command line, and returns the exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // Given nil, cobra would read os.Args.
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	command, err := root.ExecuteC()
	if err == nil {
		return exitDone
	}
	if errors.Is(err, errReported) {
		return exitFailed
	}
	_, _ = fmt.Fprintf(stderr, "limn: %s\n", printable.Escape(err.Error()))
	if errors.Is(err, errInterrupted) {
		return exitInterrupted
	}
	if _, failed := errors.AsType[failure](err); failed {
		return exitFailed
	}
	_, _ = fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", command.CommandPath())
	return exitUsage
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "limn",
		Short: "Draw 3D models, with no GPU",
		Long: `limn draws and describes ` + formats.Names("and") + ` models, with no GPU. It recognises
each by its content.

Exit status: 0 done, with any warnings on standard error; 1 a file could not be
read or written; 2 wrong usage; 130 interrupted.`,
		Example: `  limn render chair.obj -o chair.png
  limn render models/ -o thumbs/ --size 256
  limn info chair.obj`,
		Version:                    version(),
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       cobra.ArbitraryArgs,
		RunE: func(root *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("a command is needed")
			}
			if near := root.SuggestionsFor(args[0]); len(near) > 0 {
				return fmt.Errorf("unknown command %q: did you mean %q?", args[0], near[0])
			}
			return fmt.Errorf("unknown command %q", args[0])
		},
	}
	root.AddCommand(newRenderCommand(), newInfoCommand())
	return root
}

// release is the version in an archive's name. make dist sets it.
var release string

// version returns that, or else the module's version, which the go command takes from the tag or the commit.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
