package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/limn/limn/cmd/limn/internal/wholefile"
	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/formats"
)

// A destination is where the pictures go.
type destination struct {
	path    string
	folder  bool
	special bool // a stream, a device or a pipe, whose name says nothing of its format
}

func newDestination(inputs []string, path string) (destination, error) {
	if path == "" {
		return destination{}, errors.New("render needs -o, with a file, a folder, or - for standard output")
	}
	if i := slices.Index(inputs, stream); i >= 0 && slices.Contains(inputs[i+1:], stream) {
		return destination{}, errors.New("standard input can be read only once")
	}
	many := len(inputs) > 1 || isFolder(inputs[0])
	if isFolder(path) || endsInSeparator(path) {
		return destination{path: path, folder: true}, nil
	}
	if many && (path == stream || formatOf(path) != "") {
		if len(inputs) == 1 {
			return destination{}, failure{fmt.Errorf("%s: it is a folder, not a model file: to draw all its models, give -o a folder", inputs[0])}
		}
		return destination{}, fmt.Errorf("there are %d models, so -o must name a folder, and not %s", len(inputs), path)
	}
	info, err := os.Stat(path)
	_, isOpen := wholefile.Descriptor(path)
	return destination{path, many, path == stream || isOpen || err == nil && !info.Mode().IsRegular()}, nil
}

// standardStream returns the command's standard output or error, and its name, if a path stands for
// one. Opening the path would lose the place in a file, and fail for a socket.
func standardStream(command *cobra.Command, path string) (w io.Writer, name string) {
	switch number, isOpen := wholefile.Descriptor(path); {
	case path == stream || isOpen && number == 1:
		return command.OutOrStdout(), "standard output"
	case isOpen && number == 2:
		return command.ErrOrStderr(), "standard error"
	}
	return nil, ""
}

func endsInSeparator(path string) bool { return os.IsPathSeparator(path[len(path)-1]) }

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return path != stream && err == nil && info.IsDir()
}

// fileError names a file and a cause, once each.
func fileError(path string, err error) error { return fmt.Errorf("%s: %w", path, assets.Cause(err)) }

// prepare makes the folder, or finds out before any long work that a file's folder is missing.
func (d destination) prepare() (err error) {
	if dir, _ := filepath.Split(d.path); d.folder {
		err = os.MkdirAll(d.path, 0o777)
	} else if dir != "" {
		_, err = os.Stat(dir)
	}
	if err != nil {
		return fileError(d.path, err)
	}
	return nil
}

// A job is one model, and the place of its picture.
type job struct {
	input, output string
	err           error // set if the input is known to be of no use
}

func (d destination) plan(inputs []string, f format) ([]job, unread) {
	if !d.folder {
		return []job{{input: inputs[0], output: d.path}}, nil
	}
	var jobs []job
	passed := unread{}
	for _, input := range inputs {
		if isFolder(input) {
			jobs = append(jobs, search(input, passed)...)
		} else {
			jobs = append(jobs, job{input: input})
		}
	}
	paths := make([]string, len(jobs))
	for i, j := range jobs {
		paths[i] = j.input
	}
	folder := d.path // Join would take "link/.." for ".".
	if !endsInSeparator(folder) {
		folder += string(filepath.Separator)
	}
	for i, name := range distinctNames(paths) {
		jobs[i].output = folder + name + string(f)
	}
	return jobs, passed
}

// distinctNames returns a name for each path's picture: the first of chair, chair.obj, oak-chair and
// oak-chair.obj that no other path wants, where oak is its folder, or else the last with a number.
// Names that some file system would take for the same count as the same.
func distinctNames(paths []string) []string {
	fold := cases.Fold()
	key := func(name string) string { return fold.String(norm.NFD.String(name)) }
	names, taken := make([]string, len(paths)), map[string]bool{}
	wishes := make([][4]string, len(paths))
	for i, path := range paths {
		wishes[i] = wishesOf(path)
	}
	for rank := range 4 {
		rivals := map[string]int{}
		for i := range paths {
			if names[i] == "" {
				rivals[key(wishes[i][rank])]++
			}
		}
		for i := range paths {
			if k := key(wishes[i][rank]); names[i] == "" && rivals[k] == 1 && !taken[k] {
				names[i], taken[k] = wishes[i][rank], true
			}
		}
	}
	numbers := map[string]int{}
	for i := range paths {
		for wish := wishes[i][3]; names[i] == ""; {
			numbers[key(wish)]++
			if name := fmt.Sprintf("%s-%d", wish, numbers[key(wish)]); !taken[key(name)] {
				names[i], taken[key(name)] = name, true
			}
		}
	}
	return names
}

func wishesOf(path string) [4]string {
	if path == stream {
		return [4]string{"stdin", "stdin", "stdin", "stdin"}
	}
	base := filepath.Base(path)
	stem := formats.Stem(base)
	if stem == "" {
		stem = base
	}
	folder := filepath.Base(filepath.Dir(path)) + "-"
	if strings.HasPrefix(folder, ".") || os.IsPathSeparator(folder[0]) {
		folder = ""
	}
	return [4]string{stem, base, folder + stem, folder + base}
}
