package archive

import (
	"compress/bzip2"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
)

var (
	errChecksum  = errors.New("the archive is damaged: a checksum is wrong")
	errCorrupt   = errors.New("the archive is damaged: its compressed data is corrupt")
	errTruncated = errors.New("the archive is truncated: its data ends too soon")
)

// plainly puts a decompressor's error into a user's words.
func plainly(err error) error {
	_, badFlate := errors.AsType[flate.CorruptInputError](err)
	_, badBzip := errors.AsType[bzip2.StructuralError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errTruncated
	case errors.Is(err, gzip.ErrChecksum):
		return errChecksum
	case badFlate || badBzip || errors.Is(err, gzip.ErrHeader):
		return errCorrupt
	}
	return err
}

// A stream is the output of a decompressor. Once it proves long, another goroutine unpacks ahead of
// the reader, since inflating takes about as long as parsing. That goroutine ends with the data, so a
// stream that is read past its head must be finished.
type stream struct {
	meter
	from io.Reader

	given int64
	err   error // the first, which is io.EOF if all was well

	full, spare chan chunk // nil until the goroutine starts
	current     chunk
	offset      int
}

type chunk struct {
	data []byte
	err  error // what follows the data
}

const (
	readAheadAfter = 1 << 20
	chunkSize      = 256 << 10
	chunks         = 4
)

func (s *stream) Read(p []byte) (n int, _ error) {
	switch {
	case s.err != nil:
	case s.given < readAheadAfter:
		n, s.err = s.unpack(p)
	default:
		n, s.err = s.take(p)
	}
	s.given += int64(n)
	return n, s.err
}

func (s *stream) unpack(p []byte) (int, error) {
	n, err := s.from.Read(p)
	if err := s.spend(n); err != nil {
		return 0, err
	}
	return n, plainly(err)
}

// take reads what the goroutine has unpacked.
func (s *stream) take(p []byte) (int, error) {
	if s.full == nil {
		s.full, s.spare = make(chan chunk, chunks), make(chan chunk, chunks)
		for range chunks {
			s.spare <- chunk{data: make([]byte, chunkSize)}
		}
		go s.readAhead()
		s.current = <-s.full
	}
	if s.offset == len(s.current.data) {
		if s.current.err != nil {
			return 0, s.current.err
		}
		s.spare <- s.current
		s.current, s.offset = <-s.full, 0
	}
	n := copy(p, s.current.data[s.offset:])
	s.offset += n
	return n, nil
}

func (s *stream) readAhead() {
	for c := range s.spare {
		size := 0
		for n := 0; size < len(c.data) && c.err == nil; size += n {
			n, c.err = s.unpack(c.data[size:])
		}
		c.data = c.data[:size]
		if s.full <- c; c.err != nil {
			return
		}
	}
}

// finish reads to the end, and returns the stream's fault if it has one.
func (s *stream) finish() error {
	_, err := io.Copy(io.Discard, s)
	return err
}
