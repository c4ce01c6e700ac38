// Package archive opens the zip and gzip files that models come in, and that a 3MF is. It unpacks
// nothing to disk, checks every checksum, and bounds what a file may inflate to.
package archive

import (
	"bufio"
	"bytes"
	"io"
	"slices"

	"github.com/limn/limn/internal/model/textscan"
)

// An Input is a file that may turn out to be an archive. Those that come out of it share its limits.
type Input struct {
	*bufio.Reader

	whole  *io.SectionReader // nil if the file can only be read in order
	budget *budget
	depth  int // how many archives it is in
	zip    *Zip
	stream *stream // nil unless it is being unpacked
}

// NewInput returns the rest of a reader as an input, or the reader itself if it is one.
func NewInput(r io.Reader) *Input {
	if in, ok := r.(*Input); ok {
		return in
	}
	return &Input{whole: inPlace(r), Reader: textscan.Buffer(r), budget: &budget{}}
}

// inPlace returns the rest of a reader for random access, or nil if it has none.
func inPlace(r io.Reader) *io.SectionReader {
	file, ok := r.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil
	}
	start, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	end, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil
	}
	if _, err := file.Seek(start, io.SeekStart); err != nil || end <= start {
		return nil
	}
	return io.NewSectionReader(file, start, end-start)
}

func (s *stream) input(depth int) *Input {
	return &Input{Reader: textscan.Buffer(s), budget: s.budget, depth: depth, stream: s}
}

// Finish reads what is left of an input that came out of an archive, and returns any fault in the
// whole of it. A checksum comes last, so until then nothing that was read can be trusted.
func (in *Input) Finish() error {
	if in.stream == nil {
		return nil
	}
	return in.stream.finish()
}

// IsZip reports whether a file's first bytes are those of a zip archive, which may be empty or the
// first of several volumes.
func IsZip(head []byte) bool {
	return slices.ContainsFunc([]string{"PK\x03\x04", "PK\x05\x06", "PK\x07\x08", "PK00PK"}, func(signature string) bool {
		return bytes.HasPrefix(head, []byte(signature))
	})
}
