// Package textscan reads the lines, fields and numbers of a model file, however it was saved. It is
// the one place that knows about encodings, line ends and spellings of numbers.
package textscan

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"
)

// MaxLine is the length of the longest line, in bytes.
const MaxLine = 64 << 20

// ErrLongLine is the error for a line beyond MaxLine.
var ErrLongLine = fmt.Errorf("the line is longer than the limit of %d MiB", MaxLine>>20)

// A Scanner reads lines that end in LF, CRLF or CR, and takes fields from the current one.
type Scanner struct {
	Line      int    // the number of the current line
	Rest      []byte // what is left of it
	Unended   bool   // whether the file stops in it, with no line end
	CommaLine int    // the first line with a decimal comma, or 0

	in       io.Reader
	err      error // from in, once it has failed or ended
	buffer   []byte
	unread   []byte // the part of it after the current line
	offset   int64  // of that, in the text
	searched int    // how much of that is known to hold no line end
	failed   bool
}

// NewScanner returns a scanner for text that has been through [Decode].
func NewScanner(r io.Reader) *Scanner { return &Scanner{in: r, buffer: make([]byte, BufferSize)} }

// Scan moves to the next line, and reports whether there is one.
func (s *Scanner) Scan() bool {
	for {
		// After a failed read, the half line that is left must not pass for a whole one.
		if size, line := s.split(s.unread, s.err != nil); size > 0 && (!s.Unended || errors.Is(s.err, io.EOF)) {
			s.Skip(size, 1)
			if s.Rest = line; !isASCII(line) && utf8.Valid(line) {
				s.Rest = bytes.Map(plainSpace, line)
			}
			return true
		}
		if s.err == nil && len(s.unread) >= MaxLine {
			s.unread, s.err = nil, ErrLongLine
		}
		if s.err != nil {
			if s.Rest, s.failed = nil, !errors.Is(s.err, io.EOF); s.failed {
				s.Line++
			}
			return false
		}
		s.fill(len(s.unread) + 1)
	}
}

// fill reads until so many bytes are unread, or there are no more.
func (s *Scanner) fill(size int) {
	const patience = 100 // reads that bring nothing, as in package bufio
	for idle := 0; len(s.unread) < size && s.err == nil; {
		if len(s.unread) == cap(s.unread) {
			if len(s.unread) == len(s.buffer) {
				s.buffer = make([]byte, 2*len(s.buffer))
			}
			s.unread = s.buffer[:copy(s.buffer, s.unread)]
		}
		var n int
		n, s.err = s.in.Read(s.unread[len(s.unread):cap(s.unread)])
		if s.unread, idle = s.unread[:len(s.unread)+n], idle+1; n > 0 {
			idle = 0
		} else if idle == patience && s.err == nil {
			s.err = io.ErrNoProgress
		}
	}
}

// Ahead returns the next size bytes after the current line, or all that there are. They are valid until
// Scan, and the current line no longer is.
func (s *Scanner) Ahead(size int) []byte {
	s.fill(size)
	return s.unread[:min(size, len(s.unread))]
}

// Offset returns how many bytes have been scanned or skipped.
func (s *Scanner) Offset() int64 { return s.offset }

// Skip passes over some whole lines that Ahead has shown.
func (s *Scanner) Skip(size, lines int) {
	s.unread, s.offset, s.Line = s.unread[size:], s.offset+int64(size), s.Line+lines
}

// Err returns the error that stopped Scan, if it was not the end of the file.
func (s *Scanner) Err() error {
	if !s.failed {
		return nil
	}
	return s.err
}

// split returns the first line of data, and its size with its line end, which is 0 if more must be read.
func (s *Scanner) split(data []byte, atEOF bool) (advance int, line []byte) {
	// Searching a window at a time keeps a file with only one kind of line end linear.
	for s.searched < len(data) {
		window := data[s.searched:min(s.searched+128, len(data))]
		n := bytes.IndexByte(window, '\n')
		if n >= 0 {
			window = window[:n]
		}
		if cr := bytes.IndexByte(window, '\r'); cr >= 0 {
			n = cr
		}
		if n < 0 {
			s.searched += len(window)
			continue
		}
		s.searched += n
		end, size := data[s.searched:], 1
		if end[0] == '\r' {
			switch {
			case len(end) < 3 && !atEOF:
				return 0, nil
			case bytes.HasPrefix(end, []byte("\r\n")):
				size = 2
			case bytes.HasPrefix(end, []byte("\r\r\n")): // CRLF, written in text mode on Windows
				size = 3
			}
		}
		line, s.searched = data[:s.searched], 0
		return len(line) + size, line
	}
	if atEOF && len(data) > 0 {
		s.searched, s.Unended = 0, true
		return len(data), data
	}
	return 0, nil
}

func isASCII(text []byte) bool {
	var all uint64
	for ; len(text) >= 8; text = text[8:] {
		all |= binary.LittleEndian.Uint64(text)
	}
	for _, c := range text {
		all |= uint64(c)
	}
	return all&0x8080808080808080 == 0
}

// plainSpace undoes what comes of pasting from a web page, or of joining files with byte order marks.
func plainSpace(r rune) rune {
	switch {
	case r == '\uFEFF' || r == '\u200B':
		return -1
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// More skips blanks, and reports whether a field follows before the line's end or a comment. Every
// control character is a blank, which takes care of padding and of DOS's end-of-file mark.
func (s *Scanner) More() bool {
	rest := s.Rest
	for len(rest) > 0 && rest[0] <= ' ' {
		rest = rest[1:]
	}
	s.Rest = rest
	return len(rest) > 0 && rest[0] != '#'
}

// Field returns the line's next field, or nothing if there are no more. It is valid until Scan.
func (s *Scanner) Field() []byte {
	if !s.More() {
		return nil
	}
	rest, n := s.Rest, 1
	// A # ends the field too, except in Microsoft's 1.#INF and 1.#QNAN.
	for n < len(rest) && rest[n] > ' ' && (rest[n] != '#' || rest[n-1] == '.' || rest[n-1] == ',') {
		n++
	}
	s.Rest = rest[n:]
	return rest[:n]
}

// Keyword returns the next field in lower case.
func (s *Scanner) Keyword() []byte {
	field := s.Field()
	for i, c := range field {
		if 'A' <= c && c <= 'Z' {
			field[i] = c + 'a' - 'A'
		}
	}
	return field
}

// Text returns the rest of the line, comment included, without blanks at either end.
func (s *Scanner) Text() string { return string(Trim(s.Rest)) }

// Trim removes the blanks at both ends of text.
func Trim(text []byte) []byte {
	for len(text) > 0 && text[0] <= ' ' {
		text = text[1:]
	}
	for len(text) > 0 && text[len(text)-1] <= ' ' {
		text = text[:len(text)-1]
	}
	return text
}
