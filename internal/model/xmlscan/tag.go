package xmlscan

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf8"

	"github.com/limn/limn/internal/printable"
)

// endsName is true of the bytes that cannot be in a name, or that end its prefix.
var endsName = func() (table [256]bool) {
	for c := range table {
		table[c] = c <= ' ' || bytes.IndexByte([]byte(`<>/="':`), byte(c)) >= 0
	}
	return table
}()

// scanName returns where the name that starts at i ends, and where in it the colon is, or else −1.
func scanName(text []byte, i int) (end, colon int) {
	end, colon = i, -1
	for ; end < len(text); end++ {
		if c := text[end]; endsName[c] {
			if c != ':' {
				break
			}
			colon = end - i
		}
	}
	return end, colon
}

func skipBlanks(text []byte, i int) int {
	for i < len(text) && text[i] <= ' ' {
		i++
	}
	return i
}

// startTag reads the tag that the text begins with, and returns its length, or 0 if it is incomplete
// or malformed.
func (s *Scanner) startTag(text []byte) int {
	i, colon := scanName(text, 1)
	name, escaped := text[1:i], false
	s.Attributes = s.Attributes[:0]
	for {
		if i = skipBlanks(text, i); i == len(text) || text[i] == '/' && i+1 == len(text) {
			return 0
		}
		if len(name) == 0 || len(name) > maxName || len(s.Attributes) > maxAttributes {
			return s.malformed(text[:i+1])
		}
		if text[i] == '>' || text[i] == '/' && text[i+1] == '>' {
			break
		}

		first := i
		end, colon := scanName(text, i)
		equals := skipBlanks(text, end)
		if i = skipBlanks(text, equals+1); i >= len(text) {
			return 0
		}
		quote := text[i]
		if end == first || text[equals] != '=' || quote != '"' && quote != '\'' {
			return s.malformed(text[:i+1])
		}
		value := i + 1
		for i = value; i < len(text) && text[i] != quote; i++ {
			escaped = escaped || text[i] == '&'
		}
		if i == len(text) {
			return 0
		}
		s.Attributes = append(s.Attributes, Attribute{})
		a := &s.Attributes[len(s.Attributes)-1]
		a.Prefix, a.Name, a.Value = text[first:first+max(colon, 0)], text[first+colon+1:end], text[value:i]
		i++
	}

	for k := 0; escaped && k < len(s.Attributes); k++ {
		s.Attributes[k].Value = unescape(s.Attributes[k].Value)
	}
	s.enter(name, colon)
	if s.childless = text[i] == '/'; s.childless {
		i++
	}
	return i + 1
}

func (s *Scanner) malformed(tag []byte) int {
	s.Fail(fmt.Errorf("the XML is malformed: the tag %s cannot be read", printable.Quote(tag)))
	return 0
}

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

// unescape replaces references in place; none is shorter than its character. An & that begins no
// reference stays, since writers forget to escape the one in a name such as "nuts & bolts".
func unescape(value []byte) []byte {
	const longest = len("&#x0010FFFF;")
	out := value[:0]
	for i := 0; i < len(value); i++ {
		if value[i] == '&' {
			name, _, closed := bytes.Cut(value[i+1:min(i+longest, len(value))], []byte(";"))
			if r := character(name); closed && r != 0 {
				out, i = utf8.AppendRune(out, r), i+len(name)+1
				continue
			}
		}
		out = append(out, value[i])
	}
	return out
}

// character returns what the name in a reference stands for, or 0.
func character(name []byte) rune {
	digits, numeric := bytes.CutPrefix(name, []byte("#"))
	if !numeric {
		return entities[string(name)]
	}
	base := 10
	if hex, ok := bytes.CutPrefix(digits, []byte("x")); ok {
		digits, base = hex, 16
	}
	if n, err := strconv.ParseUint(string(digits), base, 21); err == nil && utf8.ValidRune(rune(n)) {
		return rune(n)
	}
	return 0
}
