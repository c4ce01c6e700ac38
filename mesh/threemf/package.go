package threemf

import (
	"errors"
	"fmt"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/sniff"
	"github.com/limn/limn/internal/model/xmlscan"
	"github.com/limn/limn/mesh"
)

var errGCode = errors.New("the 3MF has only G-code for a printer, and no mesh: save the project, and not the sliced plate")

// open opens the zip archive that a 3MF is. The specification calls its files parts.
func (r *reader) open(in *archive.Input) (err error) {
	if first, _ := in.Peek(sniff.HeadSize); !archive.IsZip(first) {
		return errors.New("not a 3MF model: it is no zip archive")
	}
	if r.zip, err = in.Zip(); err != nil {
		return err
	}
	r.members = map[string]*archive.Member{}
	for _, m := range r.zip.Members {
		r.members[folded(m.Path)] = m
	}
	r.folder = assets.NewFolder(mesh.Source{Name: archive.Shown(r.Name, "model"), Root: r.zip})
	return nil
}

// folded returns the form that all spellings of a part's name share. A name is a URI's path, in any
// letter case, and writers disagree on whether the archive has it with its escapes.
func folded(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// member returns the part with a name, which is from the top of the package or else from a folder.
func (r *reader) member(dir, name string) (*archive.Member, error) {
	for _, full := range [...]string{name, dir + "/" + name} {
		if m := r.members[folded(full)]; m != nil {
			return m, nil
		}
	}
	return nil, fmt.Errorf("the part %.200q is not in the package", name)
}

// startPart returns the model part that has the build. The package's relationships lead to it.
func (r *reader) startPart() (*archive.Member, error) {
	var target string
	if m := r.members["/_rels/.rels"]; m != nil {
		err := r.scan(m, func(s *xmlscan.Scanner) {
			for range s.Children() {
				if target == "" && strings.HasSuffix(strings.ToLower(string(s.Value("Type"))), "/3dmodel") {
					target = string(s.Value("Target"))
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	if target == "" {
		target = "/3D/3dmodel.model"
	}
	m, err := r.member("", target)
	if err != nil && r.hasGCode() {
		return nil, errGCode
	}
	return m, err
}

func (r *reader) hasGCode() bool { return slices.ContainsFunc(r.zip.Members, sniff.IsGCode) }

// scan calls a function with a scanner at a part's root element. An error has the part's name and line.
func (r *reader) scan(m *archive.Member, root func(*xmlscan.Scanner)) error {
	place := &mesh.FileError{Name: archive.Shown(r.Name, m.Path)}
	in, err := m.Open()
	if place.Err = err; err != nil {
		return place
	}
	s, found := xmlscan.New(in), false
	for range s.Children() {
		if !found {
			root(s)
		}
		found = true
	}
	switch place.Err = in.Finish(); {
	case place.Err != nil: // A fault in the archive is the cause of any in the text.
	case s.Err() != nil:
		place.Line, place.Err = s.Line(), s.Err()
	case !found:
		place.Err = errors.New("the part is empty, or is not XML")
	default:
		return nil
	}
	return place
}
