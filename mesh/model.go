package mesh

import (
	"fmt"
	"io/fs"

	"github.com/limn/limn/internal/printable"
)

// A Model is a mesh that was read from a file, and what the reader has to say about it.
//
// It has normals if the file has normals or smoothing groups. Otherwise, make them with
// [Mesh.SmoothNormals] or [Mesh.FlatNormals].
type Model struct {
	Mesh
	Format string // "obj", "stl", "ply", "gltf" or "3mf"

	// Vertices counts the file's positions that are in use. The mesh has more vertices than that
	// where one position has several normals, colours or texture coordinates.
	Vertices int

	// Files are the material libraries, buffers and images that were opened for it, whether or not they
	// turned out to be of use. Their paths are given as in messages.
	Files []string

	// Warnings are the problems that did not stop the reader, such as a missing texture.
	Warnings []*FileError
}

// A Source tells a reader where a model comes from. The zero value is a model with no name, which
// may open no other file.
type Source struct {
	Name string // the model's path, as messages should give it
	Root fs.FS  // all the files that the model may name, such as materials and textures
	Dir  string // the model's folder within Root, if that is not the top
}

// A FileError is a problem at a place in a file.
type FileError struct {
	Name string // the file
	Line int    // counted from 1, or 0 if no one line is at fault
	Err  error  // the cause
}

// Error returns one line, in the form "chair.obj:212: cause", with control characters escaped.
func (e *FileError) Error() string {
	var place string
	switch {
	case e.Name != "" && e.Line > 0:
		place = fmt.Sprintf("%s:%d: ", e.Name, e.Line)
	case e.Name != "":
		place = e.Name + ": "
	case e.Line > 0:
		place = fmt.Sprintf("line %d: ", e.Line)
	}
	return printable.Escape(fmt.Sprint(place, e.Err))
}

// Unwrap returns the cause.
func (e *FileError) Unwrap() error { return e.Err }
