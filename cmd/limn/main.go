// Command limn works with OBJ, STL and PLY models from the command line. Run "limn help" for its
// commands and flags.
//
// The exit status is 0 when the work is done, with any warnings on standard error; 1 when a file
// could not be read or written; and 2 for wrong usage.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/limn/limn/internal/printable"
)

const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// A failure is an error in doing the work. Any other error is one of usage.
type failure struct{ error }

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
	_, _ = fmt.Fprintf(stderr, "limn: %s\n", printable.Escape(err.Error()))
	if _, failed := errors.AsType[failure](err); failed {
		return exitFailed
	}
	_, _ = fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", command.CommandPath())
	return exitUsage
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "limn",
		Short: "Work with 3D models, with no GPU",
		Long: `limn reads OBJ, STL and PLY models, and recognises each by its content.

Exit status: 0 done, with any warnings on standard error; 1 a file could not be
read or written; 2 wrong usage.`,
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
	root.AddCommand(newInfoCommand())
	return root
}

// version returns the module's version, which the go command takes from the tag or the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
