package archive

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/flate"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"path"
	"strings"

	"github.com/limn/limn/internal/model/textscan"
)

var (
	errNoDirectory = errors.New("the zip archive is truncated or damaged: the list of files at its end is missing or corrupt")
	errEncrypted   = errors.New("it is encrypted: unpack the archive with its password")
	errLength      = errors.New("the archive is damaged: a file does not have the length that is stated")
)

// A Zip is an open zip archive, and an [io/fs.FS] of the files in it.
type Zip struct {
	Members []*Member // its regular files, other than macOS's records of attributes

	top     *node
	nodes   int
	skipped error
}

// A Member is a file in a zip archive.
type Member struct {
	Path string // in UTF-8, with slashes, and never outside the archive
	Size int64  // as the archive states it

	file   *zip.File
	budget *budget
	depth  int
}

// Zip opens the input as a zip archive. That needs random access, so a stream is read into memory.
func (in *Input) Zip() (*Zip, error) {
	if in.zip != nil {
		return in.zip, nil
	}
	if in.depth == maxDepth {
		return nil, errTooDeep
	}
	if in.whole == nil {
		data, err := io.ReadAll(in)
		if err != nil {
			return nil, err
		}
		in.whole = io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
		in.Reader = textscan.Buffer(bytes.NewReader(data))
	}
	if in.depth == 0 {
		in.budget.packed.Store(in.whole.Size())
	}
	directory, err := zip.NewReader(in.whole, in.whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // Paths are made safe below.
		return nil, errNoDirectory
	}

	z := &Zip{top: &node{name: "."}}
	for _, file := range directory.File {
		paths := pathsOf(&file.FileHeader)
		if len(paths) == 0 || !file.Mode().IsRegular() || strings.HasPrefix(path.Base(paths[0]), "._") || strings.Contains("/"+paths[0], "/__MACOSX/") {
			continue
		}
		m := &Member{Path: paths[0], Size: int64(min(file.UncompressedSize64, 1<<62)), file: file, budget: in.budget, depth: in.depth + 1}
		if z.add(m, paths[1:]); z.nodes > maxNodes {
			return nil, fmt.Errorf("the archive has more files and folders than the limit of %d", maxNodes)
		}
	}
	in.zip = z
	return z, nil
}

// Open returns a member's content. The caller must finish it.
func (m *Member) Open() (*Input, error) {
	s, err := m.open()
	if err != nil {
		return nil, err
	}
	return s.input(m.depth), nil
}

// Head returns a member's first bytes: n, unless it has fewer.
func (m *Member) Head(n int) ([]byte, error) {
	s, err := m.open()
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(s, int64(min(n, readAheadAfter))))
}

// Ways to compress a member, besides those that package zip names.
const bzip2Method = 12

var otherMethods = map[uint16]string{9: "Deflate64", 14: "LZMA", 93: "Zstandard", 95: "XZ", 98: "PPMd"}

func (m *Member) open() (*stream, error) {
	const encrypted = 1 // among the flags
	switch {
	case m.file.Flags&encrypted != 0:
		return nil, errEncrypted
	case m.Size > m.budget.left() || uint64(max(m.Size-allowance, 0)/maxRatio) > m.file.CompressedSize64:
		return nil, errInflates
	}
	raw, err := m.file.OpenRaw()
	if err != nil {
		return nil, errors.New("the archive is damaged or incomplete: a file is not where it is said to be")
	}
	s := &stream{meter: meter{budget: m.budget}}
	var content io.Reader = s.source(raw, false)
	switch method := m.file.Method; {
	case method == zip.Deflate:
		content = flate.NewReader(content)
	case method == bzip2Method:
		content = bzip2.NewReader(content)
	case otherMethods[method] != "":
		return nil, fmt.Errorf("it is compressed with %s, which is unsupported: unpack the archive", otherMethods[method])
	case method != zip.Store:
		return nil, fmt.Errorf("it is compressed by method %d, which is unsupported: unpack the archive", method)
	}
	s.from = m.checked(content)
	return s, nil
}

// checked holds a member's content to the length and the checksum in the archive's list.
func (m *Member) checked(content io.Reader) io.Reader {
	sum, left := uint32(0), m.Size
	return readerFunc(func(p []byte) (int, error) {
		n, err := content.Read(p)
		sum, left = crc32.Update(sum, crc32.IEEETable, p[:n]), left-int64(n)
		switch end := errors.Is(err, io.EOF); {
		case left < 0 || end && left > 0:
			return 0, errLength
		case end && sum != m.file.CRC32:
			return 0, errChecksum
		}
		return n, err
	})
}
