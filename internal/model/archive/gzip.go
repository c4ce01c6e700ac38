package archive

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
)

const gzipSignature = "\x1f\x8b\x08"

// IsGzip reports whether a file's first bytes are those of a gzip file.
func IsGzip(head []byte) bool { return bytes.HasPrefix(head, []byte(gzipSignature)) }

// Gunzip returns what a gzip file holds: its members, one after another. The caller must finish it.
func (in *Input) Gunzip() (*Input, error) {
	if in.depth == maxDepth {
		return nil, errTooDeep
	}
	s := &stream{meter: meter{budget: in.budget}}
	packed := s.source(in, in.depth == 0)
	member, err := gzip.NewReader(packed)
	if err != nil {
		return nil, plainly(err)
	}
	// Package gzip would take the padding that tape drives and some servers add for a broken member.
	s.from = readerFunc(func(p []byte) (int, error) {
		for {
			member.Multistream(false)
			n, err := member.Read(p)
			if errors.Is(err, io.EOF) {
				var next []byte
				if next, err = packed.Peek(1); err == nil && next[0] == gzipSignature[0] {
					err = member.Reset(packed)
				} else if err == nil {
					err = skipPadding(packed)
				}
			}
			if n > 0 || err != nil || len(p) == 0 {
				return n, err
			}
		}
	})
	return s.input(in.depth + 1), nil
}

// skipPadding returns io.EOF if only zeros and blanks are left. Anything else may be a damaged member,
// without which the model would be incomplete.
func skipPadding(r io.ByteReader) error {
	for {
		if c, err := r.ReadByte(); err != nil {
			return err
		} else if c > ' ' {
			return errors.New("the archive is damaged: other data follows the compressed data")
		}
	}
}
