package formats

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/sniff"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/mesh"
)

var errNoModel = errors.New("the archive has no model")

// maxSniffed is how many of an archive's files are opened in the search for a model.
const maxSniffed = 1000

// Packed reports whether a path has the extension of an archive, which may or may not hold a model.
func Packed(path string) bool { return extension(path) == ".zip" || extension(path) == ".gz" }

// LacksModel reports whether a file is an archive of other things, judging by the starts of its files.
// One that cannot be opened is given the benefit of the doubt.
func LacksModel(r io.Reader) bool {
	in := archive.NewInput(r)
	first, _ := in.Peek(sniff.HeadSize)
	if archive.IsZip(first) {
		z, err := in.Zip()
		return err == nil && packaged(z) == nil && !holdsModel(z)
	}
	if archive.IsGzip(first) {
		if in, err := in.Gunzip(); err == nil {
			if first, _ = in.Peek(sniff.HeadSize); archive.IsZip(first) {
				return LacksModel(in)
			}
		}
	}
	return !isModel(sniff.NewHead(first, -1), sniff.Likely)
}

func holdsModel(z *archive.Zip) bool {
	m := choose(z)
	return m != nil && (Readable(m.Path) || !Packed(m.Path) || !memberLacksModel(m))
}

func memberLacksModel(m *archive.Member) bool {
	in, err := m.Open()
	if err != nil {
		return false
	}
	defer func() { _ = in.Finish() }() // Its faults are for the reader to report.
	return LacksModel(in)
}

// readGzip reads the model in a gzip file, which names its materials as if it were not packed.
func readGzip(packed *archive.Input, source mesh.Source) (*mesh.Model, error) {
	in, err := packed.Gunzip()
	if err != nil {
		return nil, err
	}
	return finishing(in, func() (*mesh.Model, error) {
		if first, _ := in.Peek(sniff.HeadSize); isTar(first) {
			return nil, errors.New("it is a tar archive, which is unsupported: unpack it")
		}
		return read(in, -1, source)
	})
}

func isTar(first []byte) bool {
	const signatureAt = 257
	return len(first) > signatureAt && bytes.HasPrefix(first[signatureAt:], []byte("ustar")) && first[signatureAt-1] == 0
}

// finishing reads a model that is being unpacked. A fault in the archive overrules the reader's result,
// since it is the cause of whatever the reader found.
func finishing(in *archive.Input, read func() (*mesh.Model, error)) (*mesh.Model, error) {
	model, err := read()
	if fault := in.Finish(); fault != nil {
		return nil, fault
	}
	return model, err
}

// packaged returns the format that is a zip archive with these files, or nil.
func packaged(z *archive.Zip) *format {
	for i, f := range readable {
		if f.packaged != nil && f.packaged(z) {
			return &readable[i]
		}
	}
	return nil
}

// readZip reads a zip archive that is a model, or else the best model in it.
func readZip(in *archive.Input, source mesh.Source) (*mesh.Model, error) {
	z, err := in.Zip()
	if err != nil {
		return nil, err
	}
	if f := packaged(z); f != nil {
		return f.read(in, source)
	}
	model, err := download{z, source.Name}.read(z)
	if errors.Is(err, errNoModel) && Foreign(source.Name) != "" {
		return nil, unknown(source.Name, "")
	}
	if err == nil && z.Unnoticed() != nil {
		return nil, z.Unnoticed()
	}
	return model, err
}

// A download is a zip archive of a model and its files. Any archive in it counts as one of its folders,
// since model sites pack the maker's own archive with a folder of textures beside it.
type download struct {
	root *archive.Zip
	name string
}

func (d download) read(z *archive.Zip) (*mesh.Model, error) {
	m := choose(z)
	if m == nil {
		return nil, noModel(z)
	}
	source := mesh.Source{Name: archive.Shown(d.name, m.Path), Root: d.root, Dir: path.Dir(m.Path)}
	model, err := d.readMember(m, source)
	if _, placed := errors.AsType[*mesh.FileError](err); err != nil && !placed {
		err = &mesh.FileError{Name: source.Name, Err: err}
	}
	if err != nil {
		return nil, err
	}
	model.Files = nil
	if others := rivals(z, m); len(others) > 0 {
		model.Warnings = append(model.Warnings, &mesh.FileError{Name: d.name, Err: fmt.Errorf(
			"the archive has %d models, and only %s is read: unpack it for the others, such as %s",
			1+len(others), printable.Quote(m.Path), printable.Quote(others[0].Path))})
	}
	return model, nil
}

func (d download) readMember(m *archive.Member, source mesh.Source) (*mesh.Model, error) {
	in, err := m.Open()
	if err != nil {
		return nil, err
	}
	return finishing(in, func() (*mesh.Model, error) {
		if first, _ := in.Peek(sniff.HeadSize); archive.IsZip(first) {
			if inner, err := in.Zip(); err != nil {
				return nil, err
			} else if packaged(inner) == nil {
				d.root.Graft(m, inner)
				return d.read(inner)
			}
		}
		return read(in, m.Size, source)
	})
}

// choose returns the member to read, or nil. Names and sizes give the order in which members are
// tried, and content decides. Failing that it is one that is named as a model, whose error will help.
func choose(z *archive.Zip) *archive.Member {
	members := slices.DeleteFunc(slices.Clone(z.Members), hidden)
	slices.SortStableFunc(members, func(a, b *archive.Member) int {
		return cmp.Or(cmp.Compare(richness(b.Path), richness(a.Path)), cmp.Compare(b.Size, a.Size))
	})
	var fallback *archive.Member
	for _, m := range members[:min(len(members), maxSniffed)] {
		named, least := Readable(m.Path), sniff.Likely
		if named {
			fallback, least = cmp.Or(fallback, m), sniff.Possible
		}
		first, err := m.Head(sniff.HeadSize)
		switch {
		case err != nil && (named || Packed(m.Path)):
			return m
		case err != nil:
		case archive.IsZip(first) || archive.IsGzip(first):
			if named || Packed(m.Path) || path.Ext(m.Path) == "" { // and not a document or a CAD program's file
				return m
			}
		case isModel(sniff.NewHead(first, m.Size), least):
			return m
		}
	}
	return fallback
}

func hidden(m *archive.Member) bool { return strings.HasPrefix(path.Base(m.Path), ".") }

// richness ranks a path by how much of a model's look its format keeps. Archives come after all formats.
func richness(path string) int {
	if f := byExtension(path); f != nil {
		return 1 + f.richness
	}
	if Packed(path) {
		return 1
	}
	return 0
}

// isModel reports whether a file matches a format at least so well. Any JSON matches glTF, so unless
// the least match will do, it must show one of glTF's words.
func isModel(head *sniff.Head, least sniff.Match) bool {
	_, match := identify(head)
	if least > sniff.Possible && (isTar(head.Bytes) || head.Begins("{") && !sniff.SaysGLTF(head)) {
		return false
	}
	return match == sniff.Certain || match >= least && refuse(head, "") == nil
}

// rivals returns the other members that are named as models, but for the chosen one in other formats.
func rivals(z *archive.Zip, chosen *archive.Member) []*archive.Member {
	return slices.DeleteFunc(slices.Clone(z.Members), func(m *archive.Member) bool {
		sameModel := byExtension(m.Path) != byExtension(chosen.Path) && strings.EqualFold(Stem(path.Base(m.Path)), Stem(path.Base(chosen.Path)))
		return m == chosen || hidden(m) || !Readable(m.Path) || sameModel
	})
}

// noModel says what an archive has instead of a model.
func noModel(z *archive.Zip) error {
	for _, m := range z.Members {
		if f := Foreign(m.Path); f != "" {
			return fmt.Errorf("%w that can be read: for %s, %w", errNoModel, printable.Quote(m.Path), notRead(f))
		}
	}
	for _, m := range z.Members[:min(len(z.Members), maxSniffed)] {
		if _, err := m.Head(1); err != nil {
			return fmt.Errorf("%w that can be read: %s: %w", errNoModel, printable.Quote(m.Path), err)
		}
	}
	if slices.ContainsFunc(z.Members, sniff.IsGCode) {
		return fmt.Errorf("%w, only G-code for a printer", errNoModel)
	}
	return fmt.Errorf("%w: none of its files is %s", errNoModel, Names("or"))
}
