package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A marshalling is how one function's arguments travel: the words that C writes, and the Go that
// reads them from w and calls the method.
type marshalling struct {
	words     []string // C expressions
	next      int      // the index of the next word
	immediate bool     // the call cannot wait in the queue
	pixels    bool     // its pointer is an offset while a pixel buffer is bound

	args   []string // Go expressions
	guards []string // conditions for making the call
	after  []string // statements that follow it
}

// A scalar is how a C type is written and read.
type scalar struct {
	macro  string // in commands.h
	words  int
	reader string // a method of words, in Go
	goType string // that the reader returns
	memory string // the Go type that has the same layout as the C one
}

var scalars = map[string]scalar{
	"GLboolean":  {"I", 1, "uint", "uint32", "bool"},
	"GLubyte":    {"I", 1, "uint", "uint32", "byte"},
	"GLushort":   {"I", 1, "uint", "uint32", "uint16"},
	"GLuint":     {"I", 1, "uint", "uint32", "uint32"},
	"GLenum":     {"I", 1, "enum", "gl.Enum", "gl.Enum"},
	"GLbitfield": {"I", 1, "enum", "gl.Enum", "gl.Enum"},
	"GLint":      {"I", 1, "int", "int", "int32"},
	"GLsizei":    {"I", 1, "int", "int", "int32"},
	"GLfloat":    {"F", 1, "float", "float32", "float32"},
	"GLdouble":   {"D", 2, "double", "float64", "float64"},
	"GLintptr":   {"P", 2, "size", "int", "int"},
	"GLsizeiptr": {"P", 2, "size", "int", "int"},
	"":           {memory: "byte"},
}

var movesPixels = regexp.MustCompile(`Pixels|Image|Bitmap|PolygonStipple|PixelMap`)

// marshal pairs a function's parameters with a method's, in order. Go leaves out the length of a slice.
func marshal(c command, m method) (*marshalling, error) {
	out := &marshalling{next: 1, immediate: c.Proto.cType() != "void", pixels: movesPixels.MatchString(c.name())}
	omitted := map[string]bool{}
	if len(m.params) < len(c.Params) {
		for _, p := range c.Params {
			omitted[p.Length] = true
		}
	}
	start := map[string]int{}
	for _, p := range c.Params {
		start[p.Name] = out.next
		out.write(p)
	}
	params := m.params
	for _, p := range c.Params {
		if omitted[p.Name] {
			out.guards = append(out.guards, fmt.Sprintf("c.isCount(%q, %s)", m.name, read(p, start[p.Name], "int")))
			continue
		}
		if len(params) == 0 {
			return nil, errors.New("the method has too few parameters")
		}
		length := ""
		if i := slices.IndexFunc(c.Params, func(q declaration) bool { return q.Name == p.Length }); i >= 0 {
			length = read(c.Params[i], start[p.Length], "int")
		}
		arg := out.argument(p, start[p.Name], params[0].goType, length)
		if arg == "" {
			return nil, fmt.Errorf("no rule turns %s into %s", p, params[0].goType)
		}
		out.args, params = append(out.args, arg), params[1:]
	}
	if len(params) > 0 {
		return nil, errors.New("the method has too many parameters")
	}
	return out, nil
}

// copied returns the number of elements of an array that is copied into its command, or else 0.
func copied(p declaration) int {
	n, _ := strconv.Atoi(p.Length)
	if !p.readOnly() {
		return 0
	}
	return n
}

// isValues reports whether p holds the values of a parameter, as the last one of glLightfv does.
func isValues(p declaration) bool { return p.readOnly() && p.Length == "COMPSIZE(pname)" }

// write adds the words for a parameter.
func (out *marshalling) write(p declaration) {
	s := scalars[p.Base]
	word, count := fmt.Sprintf("%s(%s)", s.macro, p.Name), s.words
	switch {
	case copied(p) > 0:
		word, count = fmt.Sprintf("COPY%d(%s, %s)", copied(p), s.macro, p.Name), copied(p)*s.words
	case isValues(p):
		word, count = fmt.Sprintf("VALUES(%s, pname, %s)", s.macro, p.Name), 1+4*s.words
	case p.pointer():
		word, count, out.immediate = fmt.Sprintf("P(%s)", p.Name), 2, true
	}
	out.words, out.next = append(out.words, word), out.next+count
}

// read returns the Go for a scalar.
func read(p declaration, at int, goType string) string {
	s := scalars[p.Base]
	value := fmt.Sprintf("w.%s(%d)", s.reader, at)
	switch goType {
	case s.goType:
		return value
	case "bool":
		return value + " != 0"
	}
	return goType + "(" + value + ")"
}

// argument returns the Go for a parameter whose words start at an index, or "" if there is no rule for it.
func (out *marshalling) argument(p declaration, at int, goType, length string) string {
	s := scalars[p.Base]
	element, isSlice := strings.CutPrefix(goType, "[]")
	address := fmt.Sprintf("w.address(%d)", at)
	switch {
	case !p.pointer() && !strings.HasPrefix(goType, "["):
		return read(p, at, goType)
	case !p.pointer():
		return ""
	case copied(p) > 0 && goType == fmt.Sprintf("[%d]%s", copied(p), s.memory):
		return fmt.Sprintf("w.%ss%d(%d)", s.reader, copied(p), at)
	case isValues(p) && p.Base == "GLfloat" && goType == "[]float32":
		return fmt.Sprintf("w.floatValues(%d)", at)
	case isValues(p) && p.Base == "GLint" && goType == "[]int":
		return fmt.Sprintf("w.intValues(%d, new([4]int))", at)
	case isValues(p) && p.Base == "GLdouble" && goType == "[]float32":
		return fmt.Sprintf("w.roundedValues(%d, new([4]float32))", at)
	case copied(p) > 0 || isValues(p):
		return ""
	case goType == "address":
		return address
	case isSlice && element == s.memory && out.pixels && p.readOnly():
		return fmt.Sprintf("unpackFrom[%s](c, %s)", element, address)
	case isSlice && element == s.memory && out.pixels:
		return fmt.Sprintf("packTo[%s](c, %s)", element, address)
	case isSlice && element == s.memory && length == "":
		return fmt.Sprintf("endless[%s](%s)", element, address)
	case isSlice && element == s.memory:
		return fmt.Sprintf("counted[%s](%s, %s)", element, address, length)
	case goType == "[]int" && p.readOnly() && length != "":
		return fmt.Sprintf("widened(%s, %s)", address, length)
	case goType == "[]int" && !p.readOnly():
		out.after = append(out.after, "c.integers.copyTo("+address+")")
		return "c.integers.roomFor(" + address + ")"
	}
	return ""
}
