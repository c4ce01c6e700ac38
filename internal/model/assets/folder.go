// Package assets finds and opens the files that a model names: its material libraries and textures.
// It keeps the model inside the folder that the caller allows, and opens only regular files.
package assets

import (
	"cmp"
	"errors"
	"image"
	"io/fs"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/mesh"
)

var (
	errNoRoot     = errors.New("the model was not read from a folder")
	errOutside    = errors.New("it is outside the folder that the model may read")
	errNotRegular = errors.New("it is not a regular file")
	errLinkLoop   = errors.New("it goes through too many symbolic links")
)

const (
	maxName    = 4096 // bytes
	maxLinks   = 16
	maxFolders = 256 // searched for the base name of an absolute path
)

// usualFolders are where people put a model's files when they tidy up.
var usualFolders = []string{".", "textures", "texture", "tex", "maps", "images", "materials"}

// A Folder is the files that one model may use. Paths within it are relative to the source's Root.
type Folder struct {
	Home     string            // the model's own folder
	Opened   []string          // the files so far, as Shown gives them
	Warnings []*mesh.FileError // of images that were used although they are damaged

	source   mesh.Source
	listings map[string]*listing
	below    map[string]string // by folded base name, the files in Home and below

	images       map[string]loaded
	derived      map[recipe]image.Image
	opaque       map[image.Image]bool
	recolored    map[image.Image]int // how many images have been made from each
	pixels       int64               // decoded so far
	unpaidPixels int64               // those of them that their files' sizes do not account for
}

// A listing is a folder's entries by name, and by folded name.
type listing struct {
	entries       []fs.DirEntry
	exact, folded map[string]fs.DirEntry
	err           error
}

// NewFolder returns the files of a source, which may have no Root.
func NewFolder(source mesh.Source) *Folder {
	return &Folder{
		Home: path.Clean(source.Dir), source: source,
		listings: map[string]*listing{}, images: map[string]loaded{}, derived: map[recipe]image.Image{}, opaque: map[image.Image]bool{},
		recolored: map[image.Image]int{},
	}
}

// Open opens a file that Find has returned.
func (f *Folder) Open(file string) (fs.File, error) {
	f.Opened = append(f.Opened, f.Shown(file))
	return f.source.Root.Open(file)
}

// Shown returns a file's path in the terms of the model's name.
func (f *Folder) Shown(file string) string {
	relative, _ := filepath.Rel(filepath.FromSlash(f.Home), filepath.FromSlash(file))
	return filepath.Join(filepath.Dir(f.source.Name), cmp.Or(relative, file))
}

// Find returns the path of the regular file that is meant by a name in a file in folder dir.
func (f *Folder) Find(dir, name string) (string, error) {
	if f.source.Root == nil {
		return "", errNoRoot
	}
	reason := fs.ErrNotExist
	for _, spelling := range spellings(name) {
		for _, place := range f.places(dir, spelling) {
			file, err := f.resolve(place)
			if err == nil {
				return file, nil
			}
			if errors.Is(reason, fs.ErrNotExist) {
				reason = err
			}
		}
	}
	return "", Cause(reason)
}

// Cause removes the operation and path from a file system's error, for a message that names the file.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// shellEscapes undoes the escapes of a name that was written as for a shell.
var shellEscapes = strings.NewReplacer(`\\`, `\`, `\ `, " ", `\(`, "(", `\)`, ")", `\[`, "[", `\]`, "]", `\&`, "&", `\'`, "'", `\,`, ",")

// spellings returns the slash-separated paths that a name may stand for.
func spellings(name string) (paths []string) {
	if len(name) > maxName {
		return nil
	}
	name = strings.Trim(name, `"'`)
	// A backslash can be half of a Shift-JIS character, so names are decoded before they are split.
	for _, reading := range slices.Compact(append([]string{name}, textscan.Readings(name)...)) {
		if strings.Contains(reading, `\ `) {
			paths = append(paths, strings.ReplaceAll(shellEscapes.Replace(reading), `\`, "/"))
		}
		reading = strings.TrimPrefix(strings.ReplaceAll(reading, `\`, "/"), "file:")
		paths = append(paths, reading)
		if unescaped, err := url.PathUnescape(reading); err == nil && unescaped != reading {
			paths = append(paths, unescaped)
		}
	}
	return paths
}

// places lists where to look for a path, the likeliest first.
func (f *Folder) places(dir, name string) (places []string) {
	dirs := slices.Compact([]string{dir, f.Home})
	absolute := strings.HasPrefix(name, "/") || len(name) > 1 && name[1] == ':'
	if !absolute {
		for _, d := range dirs {
			places = append(places, path.Join(d, name))
		}
	}
	// The author's folders are gone, but the last of them may have come along.
	parts := strings.Split(path.Clean("/"+name), "/")
	for _, d := range dirs {
		for n := min(3, len(parts)-1); n > 1; n-- {
			places = append(places, path.Join(d, path.Join(parts[len(parts)-n:]...)))
		}
		for _, usual := range usualFolders {
			places = append(places, path.Join(d, usual, parts[len(parts)-1]))
		}
	}
	if absolute || f.packed() {
		if file, ok := f.filesBelow()[Fold(parts[len(parts)-1])]; ok {
			places = append(places, file)
		}
	}
	return places
}

// packed reports whether the model is in an archive. All the files there came with it, wherever they lie.
func (f *Folder) packed() bool {
	_, ok := f.source.Root.(*archive.Zip)
	return ok
}

// filesBelow indexes the model's folder, nearest first, without following links. In an archive it goes
// on to the folders around that one.
func (f *Folder) filesBelow() map[string]string {
	if f.below != nil {
		return f.below
	}
	f.below = map[string]string{}
	f.index(f.Home, "")
	for dir := f.Home; f.packed() && dir != "."; dir = path.Dir(dir) {
		f.index(path.Dir(dir), dir)
	}
	return f.below
}

// index adds the files in a folder and below, but for those in one that is done.
func (f *Folder) index(top, done string) {
	for dirs, i := []string{top}, 0; i < len(dirs); i++ {
		for _, entry := range f.list(dirs[i]).entries {
			full, key := path.Join(dirs[i], entry.Name()), Fold(entry.Name())
			if entry.Type().IsRegular() && f.below[key] == "" {
				f.below[key] = full
			} else if entry.IsDir() && full != done && len(dirs) < maxFolders && !strings.HasPrefix(key, ".") {
				dirs = append(dirs, full)
			}
		}
	}
}

// resolve walks a path one name at a time. It follows symbolic links itself, since a file system
// such as os.DirFS would follow them out of the root, and learns each type from the folder's listing,
// since opening a named pipe can block for ever.
func (f *Folder) resolve(file string) (string, error) {
	at, mode, links := ".", fs.ModeDir, 0
	for names := strings.Split(file, "/"); len(names) > 0; {
		name := names[0]
		names = names[1:]
		switch {
		case !mode.IsDir():
			return "", fs.ErrNotExist
		case name == "" || name == ".":
			continue
		case name == ".." && at == ".":
			return "", errOutside
		case name == "..":
			at = path.Dir(at)
			continue
		}
		entry, err := f.entry(at, name)
		if err != nil {
			return "", err
		}
		if entry.Type()&fs.ModeSymlink == 0 {
			at, mode = path.Join(at, entry.Name()), entry.Type()
			continue
		}
		if links++; links > maxLinks {
			return "", errLinkLoop
		}
		target, err := fs.ReadLink(f.source.Root, path.Join(at, entry.Name()))
		if err != nil {
			return "", err
		}
		if filepath.VolumeName(target) != "" || path.IsAbs(filepath.ToSlash(target)) {
			return "", errOutside
		}
		names = append(strings.Split(filepath.ToSlash(target), "/"), names...)
	}
	if !mode.IsRegular() {
		return "", errNotRegular
	}
	return at, nil
}

func (f *Folder) entry(dir, name string) (fs.DirEntry, error) {
	l := f.list(dir)
	if l.err != nil { // Some folders can be entered but not listed.
		info, err := fs.Lstat(f.source.Root, path.Join(dir, name))
		return fs.FileInfoToDirEntry(info), err
	}
	if entry, ok := l.exact[name]; ok {
		return entry, nil
	}
	if l.folded == nil {
		l.folded = map[string]fs.DirEntry{}
		for _, entry := range slices.Backward(l.entries) {
			l.folded[Fold(entry.Name())] = entry
		}
	}
	if entry, ok := l.folded[Fold(name)]; ok {
		return entry, nil
	}
	return nil, fs.ErrNotExist
}

func (f *Folder) list(dir string) *listing {
	l := f.listings[dir]
	if l == nil {
		l = &listing{exact: map[string]fs.DirEntry{}}
		l.entries, l.err = fs.ReadDir(f.source.Root, dir)
		for _, entry := range l.entries {
			l.exact[entry.Name()] = entry
		}
		f.listings[dir] = l
	}
	return l
}

// Fold returns a name without the differences that tools and file systems disregard: letter case,
// how accents are composed, and spacing, which some exporters turn into underscores.
func Fold(name string) string {
	return strings.Join(strings.Fields(strings.ToLower(norm.NFKC.String(textscan.Readings(name)[0]))), "_")
}
