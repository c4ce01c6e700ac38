// Package sniff tells how well a file's first bytes match each model format. Names are no guide: files
// are saved under the wrong extension, or none.
package sniff

import (
	"bytes"
	"encoding/binary"
	"io"
	"math"
	"slices"

	"github.com/limn/limn/internal/model/textscan"
)

// HeadSize is how many of a file's first bytes the functions here should be given, if it has them.
const HeadSize = 4096

// The sizes of the parts of a binary STL file.
const (
	STLHeaderSize = 84
	STLRecordSize = 50
)

// LargestLikely is the size beyond which a coordinate is more likely to be some other data.
const LargestLikely = 1e20

// A Head is the start of a file.
type Head struct {
	Bytes []byte
	Text  []byte // the same, decoded, in lower case and without leading blanks
	size  int64  // of the whole file, or negative if that is not known
}

// NewHead takes a file's first bytes, and its size or else a negative number.
func NewHead(first []byte, size int64) *Head {
	if len(first) < HeadSize {
		size = int64(len(first))
	}
	return &Head{first, lowerText(first), size}
}

// Empty reports whether the file holds nothing but blanks.
func (h *Head) Empty() bool { return len(h.Text) == 0 && len(h.Bytes) < HeadSize }

// Begins reports whether the file begins with a prefix in lower case, either as text or as bytes.
func (h *Head) Begins(prefix string) bool {
	return bytes.HasPrefix(h.Text, []byte(prefix)) || string(lower(slices.Clone(h.Bytes[:min(len(h.Bytes), len(prefix))]))) == prefix
}

// A Match is how sure it is that a file has some format.
type Match int

// The matches, from the weakest.
const (
	No       Match = iota
	Possible       // Only reading the file will tell.
	Likely         // The signature of another format would overrule it.
	Certain
)

// OBJ matches a format that has no signature, and may begin with any amount of comment.
func OBJ(h *Head) Match {
	switch text, vertices := isText(h.Text), hasVertexLine(h.Text); {
	case text && vertices:
		return Likely
	case text || vertices:
		return Possible
	}
	return No
}

// STL matches both text and binary files.
func STL(h *Head) Match {
	count := int64(-1)
	if len(h.Bytes) >= STLHeaderSize {
		count = int64(binary.LittleEndian.Uint32(h.Bytes[80:]))
	}
	switch {
	case IsTextSTL(h.Bytes):
		return Certain
	case isText(h.Text):
		return No
	case count >= 0 && h.size == STLHeaderSize+STLRecordSize*count:
		return Certain
	case holdsTriangles(h.Bytes):
		return Likely
	case count > 0 && len(h.Bytes) < STLHeaderSize+STLRecordSize && isText(bytes.TrimRight(h.Bytes[:80], "\x00")):
		return Possible // cut short in its first triangle
	}
	return No
}

// PLY matches by the first word.
func PLY(h *Head) Match {
	words := bytes.Fields(h.Text[:min(len(h.Text), 16)])
	if len(words) > 0 && string(words[0]) == "ply" && (bytes.Contains(h.Text, []byte("format")) || isText(h.Text)) {
		return Certain
	}
	return No
}

// lowerText decodes a head as text, in lower case and without leading blanks.
func lowerText(head []byte) []byte {
	text, _ := io.ReadAll(textscan.Decode(bytes.NewReader(head)))
	return lower(bytes.TrimLeft(text, " \t\r\n"))
}

// lower changes ASCII letters in place, and unlike bytes.ToLower leaves alone what is not UTF-8.
func lower(text []byte) []byte {
	for i, c := range text {
		if 'A' <= c && c <= 'Z' {
			text[i] = c + 'a' - 'A'
		}
	}
	return text
}

// isText reports whether there is none of the low bytes that binary numbers are full of.
func isText(text []byte) bool {
	return !slices.ContainsFunc(text, func(c byte) bool { return c < '\t' })
}

func hasVertexLine(text []byte) bool {
	for line := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if fields := bytes.Fields(line); len(fields) > 1 && string(fields[0]) == "v" && isText(line) {
			if _, ok := textscan.ParseFloat(string(fields[1])); ok {
				return true
			}
		}
	}
	return false
}

// IsTextSTL reports whether a head is that of a text STL file. That it begins with "solid" is not
// enough, since many binary ones do too.
func IsTextSTL(head []byte) bool {
	text := lowerText(head)
	for bytes.HasPrefix(text, []byte("#")) {
		end := bytes.IndexAny(text, "\r\n")
		if end < 0 {
			return false
		}
		text = bytes.TrimLeft(text[end:], " \t\r\n")
	}
	if !bytes.HasPrefix(text, []byte("solid")) && !bytes.HasPrefix(text, []byte("facet")) {
		return false
	}
	// A name may be padded with zeros.
	return isText(text) || bytes.Contains(text, []byte("endfacet")) || bytes.Contains(text, []byte("endloop"))
}

// holdsTriangles reports whether the records after a binary STL header are mostly triangles.
func holdsTriangles(head []byte) bool {
	good, bad := 0, 0
	for at := STLHeaderSize; at+STLRecordSize <= len(head); at += STLRecordSize {
		if record := head[at : at+STLRecordSize]; IsTriangle(record) {
			good++
		} else if !likelyCoordinates(record) {
			bad++
		}
	}
	return good > 4*bad
}

// IsTriangle reports whether a binary STL record looks like a triangle, and not like padding, text
// or other data.
func IsTriangle(record []byte) bool {
	isBinary := slices.ContainsFunc(record, func(c byte) bool { return c < '\t' || c > '~' })
	return isBinary && likelyCoordinates(record) && !bytes.Equal(record[12:36], record[24:48]) &&
		!bytes.HasPrefix(record, []byte("endsolid"))
}

// likelyCoordinates is true of about one in twenty records of random bytes.
func likelyCoordinates(record []byte) bool {
	for at := 12; at < 48; at += 4 {
		x := math.Abs(float64(math.Float32frombits(binary.LittleEndian.Uint32(record[at:]))))
		if x != 0 && !(x > 1e-35 && x < LargestLikely) {
			return false
		}
	}
	return true
}
