// Package formats is the list of the model formats that limn reads, and of those that it can only
// name. Package mesh/load, package preview and the command all work from it, so a new format is its
// reader and one row of the table here.
package formats

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/sniff"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/gltf"
	"github.com/limn/limn/mesh/obj"
	"github.com/limn/limn/mesh/ply"
	"github.com/limn/limn/mesh/stl"
	"github.com/limn/limn/mesh/threemf"
)

type format struct {
	name       string   // as people write it; mesh.Model has it in lower case
	extensions []string // only for searching a folder, since files are saved under any name
	zUp        bool
	richness   int // an archive with a model in several formats is read in the one with the highest
	match      func(*sniff.Head) sniff.Match
	packaged   func(*archive.Zip) bool // in place of match, for a format that is a zip archive
	read       func(io.Reader, mesh.Source) (*mesh.Model, error)
}

// Of two formats that match a file equally well, the first is taken.
var readable = []format{
	{name: "OBJ", extensions: []string{".obj"}, richness: 3, match: sniff.OBJ, read: obj.Read},
	{name: "STL", extensions: []string{".stl"}, zUp: true, richness: 1, match: sniff.STL, read: stl.Read},
	{name: "PLY", extensions: []string{".ply"}, richness: 2, match: sniff.PLY, read: ply.Read},
	{name: "glTF", extensions: []string{".gltf", ".glb", ".vrm"}, richness: 5, match: sniff.GLTF, read: gltf.Read},
	{name: "3MF", extensions: []string{".3mf"}, zUp: true, richness: 4, packaged: sniff.ThreeMF, read: threemf.Read},
}

// Names lists the formats for a message, with a conjunction before the last: "OBJ, STL or PLY".
func Names(conjunction string) string {
	var names []string
	for _, f := range readable {
		names = append(names, f.name)
	}
	return list(names, conjunction)
}

// Extensions lists the formats' extensions as [Names] does their names.
func Extensions(conjunction string) string {
	var extensions []string
	for _, f := range readable {
		extensions = append(extensions, f.extensions...)
	}
	return list(extensions, conjunction)
}

func list(words []string, conjunction string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// Readable reports whether a path has the extension of a format that is read, with or without .gz.
func Readable(path string) bool { return byExtension(path) != nil }

func byExtension(path string) *format {
	for i, f := range readable {
		if slices.Contains(f.extensions, extension(ungzipped(path))) {
			return &readable[i]
		}
	}
	return nil
}

// Stem returns a file's name without its extension: chair for chair.obj, and for chair.obj.gz.
func Stem(name string) string {
	if Readable(name) {
		name = ungzipped(name)
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

func ungzipped(path string) string {
	if extension(path) == ".gz" {
		return path[:len(path)-len(".gz")]
	}
	return path
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// ZUp reports whether z is usually up in a format, as mesh.Model names it.
func ZUp(name string) bool {
	return slices.ContainsFunc(readable, func(f format) bool { return f.zUp && strings.ToLower(f.name) == name })
}

// Read reads a model of any format, which may be in an archive, or says what the file is instead. size
// is the file's, or negative if that is not known.
func Read(r io.Reader, size int64, source mesh.Source) (*mesh.Model, error) {
	return read(archive.NewInput(r), size, source)
}

func read(in *archive.Input, size int64, source mesh.Source) (*mesh.Model, error) {
	first, err := in.Peek(sniff.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	head := sniff.NewHead(first, size)
	best, match := identify(head)
	switch {
	case match == sniff.Certain:
	case archive.IsZip(first):
		return readZip(in, source)
	case archive.IsGzip(first):
		return readGzip(in, source)
	}
	if match < sniff.Certain {
		if err := refuse(head, source.Name); err != nil {
			return nil, err
		}
	}
	if match == sniff.No {
		return nil, unknown(source.Name, "binary data of some other kind")
	}
	model, err := best.read(in.Reader, source)
	if match == sniff.Possible && err != nil && (errors.Is(err, builder.ErrNoGeometry) || Foreign(source.Name) != "") {
		return nil, unknown(source.Name, "text with no vertices in it")
	}
	return model, err
}

func identify(head *sniff.Head) (best format, match sniff.Match) {
	for _, f := range readable {
		if f.match == nil {
			continue
		}
		if m := f.match(head); m > match {
			best, match = f, m
		}
	}
	return best, match
}

// refuse returns an error if a file's first bytes show that it is no model that can be read.
func refuse(head *sniff.Head, name string) error {
	if head.Empty() {
		return errors.New("the file is empty")
	}
	if f := foreignByContent(head); f != "" {
		return notRead(f)
	}
	for _, s := range strangers {
		switch {
		case !head.Begins(s.prefix):
		case s.wrapper:
			return unknown(name, s.what)
		default:
			return notAModel(s.what)
		}
	}
	return nil
}

// unknown is the error for a file whose content says little, so that its name is the best guide.
func unknown(name, what string) error {
	if f := Foreign(name); f != "" {
		return fmt.Errorf("by its name, %w", notRead(f))
	}
	return notAModel(what)
}

func notAModel(what string) error {
	return fmt.Errorf("not an %s model: it is %s", Names("or"), what)
}

func notRead(name string) error {
	return fmt.Errorf("the format is %s, which is unsupported: export the model as %s", name, Names("or"))
}
