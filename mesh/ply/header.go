package ply

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
)

const maxHeader = 16 << 20 // bytes

type header struct {
	format   string
	elements []*element
	textures []texture
	lines    int
	size     int
	bareCR   bool // whether lines end in CR alone
}

type texture struct {
	name string
	line int
}

type element struct {
	name       string
	count      int64
	properties []property
}

type property struct {
	name   string
	value  scalar
	length scalar // the type of a list's length; none if this is not a list
	role   role
	decode func(float64) float64 // nil if the number is the role's value as it stands
}

// A scalar is a type of number.
type scalar uint8

const (
	none scalar = iota
	i8
	u8
	i16
	u16
	i32
	u32
	i64
	u64
	f32
	f64
)

var scalarSizes = [...]int{i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, u32: 4, i64: 8, u64: 8, f32: 4, f64: 8}

var scalars = map[string]scalar{
	"char": i8, "int8": i8, "uchar": u8, "uint8": u8, "short": i16, "int16": i16, "ushort": u16, "uint16": u16,
	"int": i32, "int32": i32, "uint": u32, "uint32": u32, "int64": i64, "uint64": u64,
	"float": f32, "float32": f32, "double": f64, "float64": f64,
}

// singulars are the standard names of the elements that scripts name otherwise.
var singulars = map[string]string{
	"vertices": "vertex", "faces": "face", "polygon": "face", "polygons": "face", "triangle": "face", "triangles": "face", "edges": "edge",
}

func (h *header) readHeader(in *bufio.Reader) error {
	for started := false; ; {
		line, err := h.readLine(in)
		if err != nil {
			return err
		}
		words := strings.Fields(strings.ToLower(line))
		switch {
		case len(words) == 0:
		case !started && words[0] != "ply":
			return errors.New(`not a PLY file: it does not begin with "ply"`)
		case !started:
			started = true
		case words[0] == "end_header" && h.format == "":
			return errors.New("the header has no format line")
		case words[0] == "end_header":
			return nil
		default:
			if err := h.statement(words, line); err != nil {
				return err
			}
		}
	}
}

// readLine takes one line and not a byte more, since binary data may begin with a line feed.
func (h *header) readLine(in *bufio.Reader) (string, error) {
	h.lines++
	var line []byte
	for {
		c, err := in.ReadByte()
		switch h.size++; {
		case errors.Is(err, io.EOF) && len(line) > 0:
			return string(line), nil
		case errors.Is(err, io.EOF):
			return "", errors.New("the file is truncated: the header has no end_header")
		case err != nil:
			return "", err
		case h.size > maxHeader:
			return "", fmt.Errorf("the header is longer than the limit of %d MiB", maxHeader>>20)
		case c == '\n':
			return string(line), nil
		case c == '\r':
			next, _ := in.Peek(2)
			if h.bareCR {
				return string(line), nil
			}
			if string(next) == "\r\n" || len(next) > 0 && next[0] == '\n' {
				continue
			}
			h.bareCR = h.lines == 1
			return string(line), nil
		}
		line = append(line, c)
	}
}

func (h *header) statement(words []string, line string) error {
	malformed := func(want string) error {
		return fmt.Errorf("expected %s in the header, but found %s", want, printable.Quote(line))
	}
	switch words[0] {
	case "format":
		if len(words) < 2 || words[1] != "ascii" && words[1] != "binary_little_endian" && words[1] != "binary_big_endian" {
			return malformed("the format ascii, binary_little_endian or binary_big_endian")
		}
		h.format = words[1]
	case "element":
		if len(words) < 3 {
			return malformed("an element's name and count")
		}
		count, err := strconv.ParseInt(words[2], 10, 64)
		if err != nil || count < 0 {
			return malformed("an element's count")
		}
		name := cmp.Or(singulars[words[1]], words[1])
		limit, ok := map[string]int64{"vertex": builder.MaxVertices, "face": builder.MaxTriangles}[name]
		if ok && count > limit {
			return fmt.Errorf("the header claims a %s count of %d, and the limit is %d", name, count, limit)
		}
		h.elements = append(h.elements, &element{name: name, count: count})
	case "property":
		var p property
		if len(words) >= 5 && words[1] == "list" && scalars[words[2]] != none {
			p = property{name: words[4], length: scalars[words[2]], value: scalars[words[3]]}
		} else if len(words) >= 3 {
			p = property{name: words[2], value: scalars[words[1]]}
		}
		if p.value == none {
			return malformed("a property's type, such as float or uchar, and its name")
		}
		if len(h.elements) == 0 {
			return malformed("an element before its properties")
		}
		e := h.elements[len(h.elements)-1]
		e.properties = append(e.properties, p)
	case "comment":
		if len(words) > 2 && words[1] == "texturefile" && len(h.textures) < builder.MaxMaterials {
			name := strings.TrimSpace(line)
			for range 2 {
				name = strings.TrimSpace(name[len(strings.Fields(name)[0]):])
			}
			h.textures = append(h.textures, texture{name, h.lines})
		}
	default: // Some writers leave out the word comment.
		if _, isNumber := textscan.ParseFloat(words[0]); isNumber {
			return malformed("end_header")
		}
	}
	return nil
}
