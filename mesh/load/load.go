// Package load reads a model of any format that limn knows, such as OBJ or glTF, into a mesh for the
// rasterizer or the ray tracer. It recognises the format by content, not by name.
//
// A missing material or texture is a warning on the model. Any error is a [*mesh.FileError].
package load

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/formats"
	"github.com/limn/limn/mesh"
)

// An Option changes how [File] and [FS] read a model.
type Option func(*settings)

type settings struct{ root string }

// WithRoot lets the model name any file in dir or below, and not just those in its own folder or
// below. dir must contain the model, and is a path of the same kind as the model's.
func WithRoot(dir string) Option {
	return func(s *settings) { s.root = dir }
}

func apply(options []Option) (s settings) {
	for _, option := range options {
		if option != nil {
			option(&s)
		}
	}
	return s
}

// File reads the model at a path of the operating system.
func File(name string, options ...Option) (*mesh.Model, error) {
	f, err := os.Open(name)
	if err != nil {
		return nil, fail(name, err)
	}
	defer func() { _ = f.Close() }()

	source := mesh.Source{Name: name}
	dir, _ := filepath.Split(name) // Dir would take "link/.." for ".".
	dir = cmp.Or(dir, ".")
	if wider := apply(options).root; wider != "" {
		if source.Dir, err = within(wider, dir); err != nil {
			return nil, &mesh.FileError{Name: name, Err: err}
		}
		dir = wider
	}
	// A folder that cannot be opened costs the model only its materials.
	if root, err := os.OpenRoot(dir); err == nil {
		defer func() { _ = root.Close() }()
		source.Root = root.FS()
	}
	return Read(f, source)
}

// within returns the slash-separated path from root down to dir.
func within(root, dir string) (string, error) {
	paths := [2]string{root, dir}
	for i, p := range paths {
		p, err := filepath.Abs(p)
		if err == nil {
			paths[i], err = filepath.EvalSymlinks(p)
		}
		if err != nil {
			return "", fmt.Errorf("the root %s: %w", root, assets.Cause(err))
		}
	}
	relative, err := filepath.Rel(paths[0], paths[1])
	if err != nil || !filepath.IsLocal(relative) {
		return "", fmt.Errorf("the root %s does not contain the model", root)
	}
	return filepath.ToSlash(relative), nil
}

// FS reads a model in a file system, such as an embed.FS or a zip archive.
func FS(fsys fs.FS, name string, options ...Option) (*mesh.Model, error) {
	if fsys == nil {
		return nil, fail(name, errors.New("the file system is nil"))
	}
	f, err := fsys.Open(name)
	if err != nil {
		return nil, fail(name, err)
	}
	defer func() { _ = f.Close() }()

	root := path.Clean(cmp.Or(apply(options).root, path.Dir(name)))
	dir, err := filepath.Rel(filepath.FromSlash(root), filepath.FromSlash(path.Dir(name)))
	if err != nil || !filepath.IsLocal(dir) {
		return nil, fail(name, fmt.Errorf("the root %s does not contain the model", root))
	}
	sub, err := fs.Sub(fsys, root)
	if err != nil {
		return nil, fail(name, err)
	}
	return Read(f, mesh.Source{Name: name, Root: sub, Dir: filepath.ToSlash(dir)})
}

// Read reads a model from a stream. It opens no other file unless the source has a Root.
func Read(r io.Reader, source mesh.Source) (*mesh.Model, error) {
	size := int64(-1)
	if f, ok := r.(fs.File); ok {
		if info, err := f.Stat(); err == nil && info.IsDir() {
			return nil, fail(source.Name, errors.New("it is a folder, not a model file"))
		} else if err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
	}
	model, err := formats.Read(r, size, source)
	if _, placed := errors.AsType[*mesh.FileError](err); err != nil && !placed {
		return nil, fail(source.Name, err)
	}
	return model, err
}

func fail(name string, cause error) error {
	return &mesh.FileError{Name: name, Err: assets.Cause(cause)}
}
