package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
)

// stream stands for standard input or output.
const stream = "-"

// shown returns an input's name as messages give it.
func shown(name string) string {
	if name == stream {
		return "standard input"
	}
	return name
}

// An input holds the flags that say how models are read.
type input struct{ root string }

func (in *input) addFlags(command *cobra.Command) {
	command.Flags().StringVar(&in.root, "root", "",
		"let the model use materials and textures anywhere in this\n`folder` (default: its own folder)")
}

// read reads a model, or standard input if the name is "-", and prints its warnings.
func (in *input) read(command *cobra.Command, name string) (*mesh.Model, error) {
	model, err := in.load(command, name)
	if err != nil {
		return nil, failure{err}
	}
	for _, warning := range model.Warnings {
		command.PrintErrf("limn: warning: %v\n", warning)
	}
	return model, nil
}

func (in *input) load(command *cobra.Command, name string) (*mesh.Model, error) {
	if name != stream {
		return load.File(name, load.WithRoot(in.root))
	}
	// A stream has no folder of its own, so it may name files only if it is given one.
	source := mesh.Source{Name: shown(name)}
	if in.root != "" {
		root, err := os.OpenRoot(in.root)
		if err != nil {
			return nil, fmt.Errorf("--root: %w", err)
		}
		defer func() { _ = root.Close() }()
		source.Root = root.FS()
	}
	return load.Read(command.InOrStdin(), source)
}
