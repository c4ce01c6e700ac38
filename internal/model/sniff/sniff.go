// Package sniff tells the format of a model file from its first bytes, or says what the file is
// instead. Names are no guide: files are saved under the wrong extension, or none.
package sniff

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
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

// ErrUnknown is the error for a file of no known format.
var ErrUnknown = errors.New("not an OBJ, STL or PLY model")

// A Format is a kind of model file.
type Format int

// The formats. OBJ has no signature, and may begin with any amount of comment, so MaybeOBJ is text
// that has not shown what it is yet.
const (
	OBJ Format = iota
	MaybeOBJ
	STL
	PLY
)

const coff = "a compiler's object file"

// strangers are the files that turn up in place of a model, by how they begin, in lower case.
var strangers = []struct{ prefix, what string }{
	{"version https://git-lfs", `a Git LFS pointer: fetch the model with "git lfs pull"`},
	{"<!doctype html", "an HTML web page"}, {"<html", "an HTML web page"}, {"<", "XML or HTML"},
	{"{\\rtf", "rich text: save it as plain text"}, {"{", "JSON, perhaps glTF"}, {"gltf", "binary glTF"},
	{"kaydara fbx", "FBX"}, {"; fbx", "FBX"}, {"blender-v", "a Blender scene"}, {"iso-10303", "STEP"}, {"#vrml", "VRML"},
	{"pk\x03\x04", "a zip archive, perhaps 3MF"}, {"\x1f\x8b", "compressed with gzip"},
	{"rar!", "a RAR archive"}, {"7z\xbc\xaf", "a 7-Zip archive"}, {"%pdf", "a PDF document"},
	{"\x89png", "a PNG image"}, {"\xff\xd8\xff", "a JPEG image"}, {"\x00\x05\x16\x07", "macOS's record of a file's attributes"},
	{"d\x86", coff}, {"l\x01", coff}, {"d\xaa", coff}, {"\x00\x00\xff\xff", coff}, {"\x7felf", coff},
}

// Recognise returns the format of a file, given its head, and its size or else a negative number.
func Recognise(head []byte, size int64) (Format, error) {
	if len(head) < HeadSize {
		size = int64(len(head))
	}
	count := int64(-1)
	if len(head) >= STLHeaderSize {
		count = int64(binary.LittleEndian.Uint32(head[80:]))
	}
	text := lowerText(head)
	first, _, _ := bytes.Cut(bytes.Join(bytes.Fields(text[:min(len(text), 16)]), []byte(" ")), []byte(" "))
	switch {
	case IsTextSTL(head), count >= 0 && size == STLHeaderSize+STLRecordSize*count && !isText(text):
		return STL, nil
	case string(first) == "ply" && (bytes.Contains(text, []byte("format")) || isText(text)):
		return PLY, nil
	case len(head) == 0, len(text) == 0 && len(head) < HeadSize:
		return 0, errors.New("the file is empty")
	}
	for _, s := range strangers {
		if bytes.HasPrefix(text, []byte(s.prefix)) || bytes.HasPrefix(lower(slices.Clone(head[:min(len(head), 8)])), []byte(s.prefix)) {
			return 0, fmt.Errorf("%w: it is %s", ErrUnknown, s.what)
		}
	}
	switch {
	case !isText(text) && holdsTriangles(head):
		return STL, nil
	case hasVertexLine(text):
		return OBJ, nil
	case isText(text):
		return MaybeOBJ, nil
	case count > 0 && len(head) < STLHeaderSize+STLRecordSize && isText(bytes.TrimRight(head[:80], "\x00")):
		return STL, nil // cut short in its first triangle
	}
	return 0, fmt.Errorf("%w: it is binary data of some other kind", ErrUnknown)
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
		if x != 0 && !(x > 1e-35 && x < 1e20) {
			return false
		}
	}
	return true
}
