// Package xmlscan reads the elements and attributes of an XML document as a stream, and skips its
// text. It allocates nothing for an element, since a 3MF has one for every vertex and triangle.
package xmlscan

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
)

const (
	maxTag        = 16 << 20 // bytes
	maxName       = 1024     // bytes, of an element
	maxDepth      = 256
	maxAttributes = 256 // of an element; also the namespaces in force at once
)

var errTruncated = errors.New("the XML is truncated: it ends too soon")

// A Scanner stands at the start of an element. Its slices are valid until it moves.
type Scanner struct {
	Name       []byte // without a prefix
	Space      string // the namespace, or "" if none is declared
	Attributes []Attribute

	in        io.Reader
	buffer    []byte // what has been read; all before next is done with
	next      int
	ended     bool // whether in has no more
	line      int  // the number of the line that buffer[counted] is in
	counted   int
	start     int // of the current tag
	err       error
	open      []element
	names     []byte // of the open elements, with prefixes
	bindings  []binding
	childless bool // whether the innermost element ended with its own tag
}

// An Attribute has its value with references such as &amp; replaced.
type Attribute struct{ Prefix, Name, Value []byte }

// An element records what to go back to at its end.
type element struct{ names, bindings int }

type binding struct{ prefix, space string }

// New returns a scanner that stands before the root element. The text may be UTF-8, UTF-16 or UTF-32.
func New(r io.Reader) *Scanner {
	return &Scanner{in: textscan.Decode(r), buffer: make([]byte, 0, textscan.BufferSize), line: 1}
}

// Children moves to each child of the current element in turn, or at first to the root element. What
// the loop's body leaves unread of a child is skipped. It stops at an error.
func (s *Scanner) Children() iter.Seq[[]byte] {
	return func(yield func(name []byte) bool) {
		for depth := len(s.open); s.nextChild(depth); {
			if !yield(s.Name) {
				return
			}
		}
	}
}

// Err returns the first error.
func (s *Scanner) Err() error { return s.err }

// Fail stops the scanner with an error of the caller's, unless it has one already.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Line returns the number of the line on which the current tag begins.
func (s *Scanner) Line() int {
	s.line += bytes.Count(s.buffer[s.counted:s.start], []byte{'\n'})
	s.counted = s.start
	return s.line
}

// Value returns the value of the attribute that has a name and no prefix, or nil if there is none.
func (s *Scanner) Value(name string) []byte {
	for i := range s.Attributes {
		if a := &s.Attributes[i]; string(a.Name) == name && len(a.Prefix) == 0 {
			return a.Value
		}
	}
	return nil
}

// Namespace returns the namespace that a prefix stands for here, or "" if it is not declared.
func (s *Scanner) Namespace(prefix []byte) string {
	for i := len(s.bindings) - 1; i >= 0; i-- {
		if s.bindings[i].prefix == string(prefix) {
			return s.bindings[i].space
		}
	}
	return ""
}

// nextChild moves to the next element that lies in depth others, unless the innermost of those ends.
func (s *Scanner) nextChild(depth int) bool {
	for s.err == nil && len(s.open) >= depth {
		if s.childless {
			s.childless = false
			s.leave()
			continue
		}
		if !s.skipTo("<") {
			if len(s.open) > 0 {
				s.Fail(errTruncated)
			}
			return false
		}
		if s.markup() && len(s.open) == depth+1 {
			return true
		}
	}
	return false
}

// markup reads what begins with the < at next, and reports whether that is a start tag.
func (s *Scanner) markup() (started bool) {
	const cdata = "<![CDATA["
	for s.start = s.next; len(s.buffer)-s.next < len(cdata) && s.fill(); {
	}
	switch rest := s.buffer[s.next:]; {
	case len(rest) < 2:
		s.Fail(errTruncated)
	case rest[1] == '/':
		s.whole(s.endTag)
	case rest[1] == '?':
		s.skipPast("<?", "?>")
	case rest[1] != '!':
		s.whole(s.startTag)
		return s.err == nil
	case bytes.HasPrefix(rest, []byte("<!--")):
		s.skipPast("<!--", "-->")
	case bytes.HasPrefix(rest, []byte(cdata)):
		s.skipPast(cdata, "]]>")
	case len(rest) < len(cdata):
		s.Fail(errTruncated)
	default:
		s.Fail(errors.New("the XML has a document type declaration (DTD), which is not allowed"))
	}
	return false
}

// whole reads a tag with a function that returns its length, or 0 if the text stops short of its end.
func (s *Scanner) whole(read func(text []byte) int) {
	for s.err == nil {
		if n := read(s.buffer[s.next:]); n > 0 {
			s.next += n
			return
		}
		if s.err == nil && !s.fill() {
			s.Fail(errTruncated)
		}
	}
}

// skipTo moves to the next place where a text stands, and reports whether there is one.
func (s *Scanner) skipTo(text string) bool {
	for {
		if i := bytes.Index(s.buffer[s.next:], []byte(text)); i >= 0 {
			s.next += i
			return true
		}
		if s.next = max(s.next, len(s.buffer)-len(text)+1); !s.fill() {
			return false
		}
	}
}

func (s *Scanner) skipPast(opening, closing string) {
	if s.next += len(opening); s.skipTo(closing) {
		s.next += len(closing)
	} else {
		s.Fail(errTruncated)
	}
}

// fill drops what is done with, fills the buffer, and reports whether it gained anything.
func (s *Scanner) fill() bool {
	if s.ended {
		return false
	}
	s.start = s.next
	s.Line()
	kept := s.buffer[s.next:]
	if len(kept) == maxTag {
		s.Fail(fmt.Errorf("a tag is longer than the limit of %d MiB", maxTag>>20))
		return false
	}
	if len(kept) == cap(s.buffer) {
		s.buffer = make([]byte, 0, 2*len(kept))
	}
	s.buffer, s.next, s.start, s.counted = append(s.buffer[:0], kept...), 0, 0, 0
	for !s.ended && len(s.buffer) < cap(s.buffer) {
		n, err := s.in.Read(s.buffer[len(s.buffer):cap(s.buffer)])
		if s.buffer, s.ended = s.buffer[:len(s.buffer)+n], err != nil; s.ended && !errors.Is(err, io.EOF) {
			s.Fail(err)
		}
	}
	return s.err == nil && len(s.buffer) > len(kept)
}

// enter opens the element whose tag has just been read.
func (s *Scanner) enter(name []byte, colon int) {
	s.open = append(s.open, element{len(s.names), len(s.bindings)})
	s.names = append(s.names, name...)
	for i := range s.Attributes {
		if a := &s.Attributes[i]; string(a.Prefix) == "xmlns" {
			s.bindings = append(s.bindings, binding{string(a.Name), string(a.Value[:min(len(a.Value), maxName)])})
		} else if string(a.Name) == "xmlns" && len(a.Prefix) == 0 {
			s.bindings = append(s.bindings, binding{"", string(a.Value[:min(len(a.Value), maxName)])})
		}
	}
	s.Name, s.Space = name[colon+1:], s.Namespace(name[:max(colon, 0)])
	if len(s.open) > maxDepth || len(s.bindings) > maxAttributes {
		s.Fail(fmt.Errorf("the XML passes the limit of %d levels of elements, or of %d namespaces", maxDepth, maxAttributes))
	}
}

func (s *Scanner) leave() {
	last := s.open[len(s.open)-1]
	s.open, s.names, s.bindings = s.open[:len(s.open)-1], s.names[:last.names], s.bindings[:last.bindings]
}

func (s *Scanner) endTag(text []byte) int {
	end := bytes.IndexByte(text, '>')
	if end < 0 {
		return 0
	}
	name := textscan.Trim(text[len("</"):end])
	if len(s.open) == 0 || !bytes.Equal(name, s.names[s.open[len(s.open)-1].names:]) {
		s.Fail(fmt.Errorf("the XML is malformed: the end tag %s matches no start tag", printable.Quote(name)))
		return 0
	}
	s.leave()
	return end + 1
}
