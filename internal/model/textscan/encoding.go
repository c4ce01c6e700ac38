package textscan

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// BufferSize is how far the reader that [Decode] returns can peek.
const BufferSize = 64 << 10

const byteOrderMark = "\uFEFF"

// wideEncodings are known by a byte order mark, or else by where the zeros fall in ASCII text.
// UTF-32 comes first because its little-endian mark begins with UTF-16's.
var wideEncodings = []struct {
	encoding.Encoding
	mark      string
	size, low int // the bytes in a unit, and which is the least significant
}{
	{utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "\xff\xfe\x00\x00", 4, 0},
	{utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\x00\x00\xfe\xff", 4, 3},
	{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\xff\xfe", 2, 0},
	{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\xfe\xff", 2, 1},
}

// Decode turns UTF-16 and UTF-32 into UTF-8, and drops a byte order mark. Anything else passes
// unchanged: keywords and numbers are ASCII in every code page, and names are left to [Readings].
func Decode(r io.Reader) *bufio.Reader {
	in := Buffer(r)
	head, _ := in.Peek(256)
	for _, e := range wideEncodings {
		if bytes.HasPrefix(head, []byte(e.mark)) || mostlyASCII(head, e.size, e.low) {
			in = bufio.NewReaderSize(e.NewDecoder().Reader(in), BufferSize)
			break
		}
	}
	if head, _ := in.Peek(len(byteOrderMark)); string(head) == byteOrderMark {
		_, _ = in.Discard(len(head))
	}
	return in
}

// Buffer returns a reader that can peek BufferSize bytes, and loses no error by peeking.
func Buffer(r io.Reader) *bufio.Reader {
	if in, ok := r.(*bufio.Reader); ok && in.Size() >= BufferSize {
		return in
	}
	sticky := &stickyReader{r: r}
	if r == nil {
		sticky.err = errors.New("the reader is nil")
	}
	return bufio.NewReaderSize(sticky, BufferSize)
}

// A stickyReader repeats its first error, which bufio reports only once.
type stickyReader struct {
	r   io.Reader
	err error
}

func (s *stickyReader) Read(p []byte) (n int, _ error) {
	if s.err == nil {
		n, s.err = s.r.Read(p)
	}
	return n, s.err
}

// mostlyASCII reports whether over half of the units are ASCII text, and none is zero.
func mostlyASCII(head []byte, size, low int) bool {
	ascii, units := 0, len(head)/size
	for unit := range slices.Chunk(head[:units*size], size) {
		zeros := bytes.Count(unit, []byte{0})
		if zeros == size {
			return false
		}
		if zeros == size-1 && unit[low] >= '\t' && unit[low] < utf8.RuneSelf {
			ascii++
		}
	}
	return 2*ascii > units
}

var codePages = slices.Concat(
	[]encoding.Encoding{charmap.Windows1252},
	eastAsian,
	[]encoding.Encoding{charmap.Windows1251, charmap.Windows1250, charmap.Macintosh, charmap.CodePage850},
)

// Readings returns what a name may be in UTF-8: itself, if it is valid, and otherwise its reading in
// each common code page, with Windows-1252 first. There is always at least one.
func Readings(name string) []string {
	if utf8.ValidString(name) {
		return []string{name}
	}
	var readings []string
	for _, page := range codePages {
		if text, err := page.NewDecoder().String(name); err == nil && !strings.ContainsRune(text, utf8.RuneError) {
			readings = append(readings, text)
		}
	}
	return readings
}
