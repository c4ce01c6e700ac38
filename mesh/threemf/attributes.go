package threemf

import (
	"bytes"
	"fmt"
	"iter"
	"math"
	"strings"

	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/model/xmlscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/internal/vecmath"
)

// is3MF reports whether a namespace is one of the Consortium's, or none. Other markup is to be ignored.
func is3MF(space string) bool {
	return space == "" || strings.HasPrefix(space, "http://schemas.microsoft.com/3dmanufacturing/") || strings.Contains(space, "schemas.3mf.io/")
}

// known moves to each child element that is 3MF's own.
func known(s *xmlscan.Scanner) iter.Seq[string] {
	return func(yield func(name string) bool) {
		for name := range s.Children() {
			if is3MF(s.Space) && !yield(string(name)) {
				return
			}
		}
	}
}

// An index is a resource's id, or a place in a list.
type index int32

const absent index = -1

// These functions read the current element's attributes. They stop the scanner at one that is malformed.

func optional(s *xmlscan.Scanner, name string) index {
	text := textscan.Trim(s.Value(name))
	if len(text) == 0 {
		return absent
	}
	return parseIndex(s, name, text)
}

func required(s *xmlscan.Scanner, name string) index {
	i := optional(s, name)
	if i == absent {
		s.Fail(fmt.Errorf("the element %s lacks its attribute %s", printable.Quote(s.Name), name))
	}
	return i
}

func indices(s *xmlscan.Scanner, name string) (list []index) {
	for field := range bytes.FieldsSeq(s.Value(name)) {
		list = append(list, parseIndex(s, name, field))
	}
	return list
}

func parseIndex(s *xmlscan.Scanner, name string, text []byte) index {
	value, n := textscan.Integer(text)
	if n != len(text) || value < 0 || value > math.MaxInt32 {
		s.Fail(fmt.Errorf("%s is %s, which is no index or is out of range", name, printable.Quote(text)))
		return 0
	}
	return index(value)
}

func number(s *xmlscan.Scanner, name string) float64 {
	return parseNumber(s, name, textscan.Trim(s.Value(name)))
}

func numbers(s *xmlscan.Scanner, name string) (list []float64) {
	for field := range bytes.FieldsSeq(s.Value(name)) {
		list = append(list, parseNumber(s, name, field))
	}
	return list
}

func parseNumber(s *xmlscan.Scanner, name string, text []byte) float64 {
	x, ok := textscan.Number(text)
	if !ok {
		s.Fail(fmt.Errorf("%s is %s, which is not a number", name, printable.Quote(text)))
	}
	return x
}

// A transform is the images of the three axes and of the origin, which is the order of the file's numbers.
type transform [4]vecmath.Vec3d

func scaling(by float64) transform { return transform{{X: by}, {Y: by}, {Z: by}} }

func parseTransform(s *xmlscan.Scanner) transform {
	t, m := scaling(1), numbers(s, "transform")
	if len(m) != 0 && len(m) != 12 {
		s.Fail(fmt.Errorf("a transform has %d numbers, and not 12", len(m)))
		return t
	}
	for i := 0; i < len(m); i += 3 {
		t[i/3] = vecmath.Vec3d{X: m[i], Y: m[i+1], Z: m[i+2]}
	}
	return t
}

func (t *transform) direction(v vecmath.Vec3d) vecmath.Vec3d {
	return t[0].Scale(v.X).Add(t[1].Scale(v.Y)).Add(t[2].Scale(v.Z))
}

func (t *transform) point(p vecmath.Vec3d) vecmath.Vec3d { return t.direction(p).Add(t[3]) }

// after returns the transform that applies u, and then t.
func (t *transform) after(u transform) transform {
	return transform{t.direction(u[0]), t.direction(u[1]), t.direction(u[2]), t.point(u[3])}
}

func (t *transform) mirrors() bool { return t[0].Cross(t[1]).Dot(t[2]) < 0 }
