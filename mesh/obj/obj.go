// Package obj reads Wavefront OBJ models, with their MTL materials and the textures that those name,
// into a mesh for the rasterizer or the ray tracer. Package mesh/load does the same for a file of any
// format, given its path.
package obj

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/mesh"
)

// Read reads an OBJ model, and looks for its materials and textures in the source's Root. One that
// is missing gives a warning. A file of vertices alone is a point cloud. Any error is a
// [*mesh.FileError].
func Read(r io.Reader, source mesh.Source) (*mesh.Model, error) {
	p := parser{
		Scanner: textscan.NewScanner(textscan.Decode(r)),
		uses:    []mention{{}}, // Faces before any usemtl have no material.
		parts:   map[string]uint32{"": 0},
		groups:  map[string]uint32{},
	}
	p.Name = source.Name
	p.inside = definitions{dir: path.Clean(source.Dir), file: source.Name}
	if err := p.statements(); err != nil {
		return nil, p.Fail(p.Line, err)
	}
	if err := p.Err(); err != nil {
		return nil, p.Fail(p.Line, err)
	}
	if err := p.checkForwardReferences(); err != nil {
		return nil, err
	}
	if p.CommaLine != 0 {
		p.WarnIn(p.Name, p.CommaLine, textscan.ErrDecimalCommas)
	}
	if p.Empty() {
		if p.freeForm {
			return nil, p.Fail(0, errors.New("the file has no faces, only free-form curves or surfaces, which are unsupported: export it as polygons"))
		}
		if err := p.AddCloud(); err != nil {
			return nil, p.Fail(0, err)
		}
	}
	p.RecoverNormals()
	return p.Finish("obj", p.surfaces(source))
}

type parser struct {
	*textscan.Scanner
	builder.Builder

	joined    []byte // a statement that was continued over several lines
	corners   []builder.Corner
	forward   [3][]reference // to positions, texture coordinates and normals
	warned    [3]bool        // of an index out of range, likewise
	libraries []mention
	inside    definitions // the materials that are written in the model itself
	uses      []mention   // the material of each part
	parts     map[string]uint32
	groups    map[string]uint32
	painted   uint32 // positions that #MRGB comments have coloured
	freeForm  bool
}

// A mention is a name, and the line where it first stands.
type mention struct {
	name  string
	line  int
	drawn bool // for a material, whether anything is made of it
}

func (p *parser) statement() error {
	if !p.More() {
		p.polypaint()
		return nil
	}
	if err := p.joinLines(); err != nil {
		return err
	}
	switch keyword := p.Keyword(); string(keyword) {
	case "v":
		return p.position()
	case "vt":
		var st [2]float64
		err := p.numbers(st[:], 1, "texture vertex")
		p.AddTexCoord(st[0], st[1])
		return err
	case "vn":
		var n [3]float64
		err := p.numbers(n[:], 3, "normal")
		p.AddNormal(n[0], n[1], n[2])
		return err
	case "f", "fo":
		return p.face()
	case "l":
		return p.chain(2)
	case "p":
		return p.chain(1)
	case "s":
		p.smoothingGroup(string(p.Keyword()))
	case "usemtl":
		return p.useMaterial(p.Text())
	case "mtllib":
		if len(p.libraries) == builder.MaxMaterials {
			return fmt.Errorf("the model has more material libraries than the limit of %d", builder.MaxMaterials)
		}
		p.libraries = append(p.libraries, mention{name: p.Text(), line: p.Line})
	case "curv", "curv2", "surf":
		p.freeForm = true
		p.Warnf(p.Line, "free-form curves and surfaces are unsupported, and left out")
	case "", "g", "o", "mg", "vp", "lod", "usemap", "maplib", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj",
		"cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp", "end", "con", "ctech", "stech":
	default:
		if known, err := p.inside.statement(string(keyword), p.Scanner, &p.Report); known {
			return err
		}
		// To pass over a piece of a vertex or a face would shift or lose what follows.
		rest := bytes.TrimLeft(keyword, "vtnf")
		inGeometry := len(rest) < len(keyword) || p.Counts().Position > 0
		if inGeometry && len(rest) > 0 && strings.IndexByte("0123456789+-.,;", rest[0]) >= 0 {
			return fmt.Errorf("expected a keyword and a space, but found %s", printable.Quote(keyword))
		}
		p.Warnf(p.Line, "skipped the unknown statement %s", printable.Quote(keyword))
	}
	return nil
}

// joinLines appends the next line for as long as the statement ends in a backslash.
func (p *parser) joinLines() error {
	if !continues(p.Rest, true) {
		return nil
	}
	p.joined = p.joined[:0]
	for more := true; more; {
		more = continues(p.Rest, len(p.joined) == 0)
		line := textscan.Trim(p.Rest)
		if more {
			line = line[:len(line)-1]
		}
		if p.joined = append(append(p.joined, line...), ' '); len(p.joined) > textscan.MaxLine {
			return textscan.ErrLongLine
		}
		more = more && p.Scan()
	}
	p.Rest = p.joined
	return p.Err()
}

// continues reports whether a line ends in a backslash that is neither in a comment nor part of a
// name, where it may be a folder's separator or half of a Shift-JIS character.
func continues(line []byte, first bool) bool {
	line = textscan.Trim(line)
	n := len(line)
	if n == 0 || line[n-1] != '\\' || bytes.IndexByte(line, '#') >= 0 {
		return false
	}
	if n == 1 || line[n-2] <= ' ' {
		return true
	}
	named := first && strings.IndexByte("ogum", line[0]|0x20) >= 0
	return !named && line[n-2] < 0x80
}

func (p *parser) smoothingGroup(name string) {
	if name == "off" || name == "0" || name == "null" || name == "" {
		p.Group = builder.Flat
		return
	}
	group, ok := p.groups[name]
	if !ok {
		group = builder.FirstGroup + uint32(len(p.groups))
		p.groups[name] = group
	}
	p.Group = group
}

func (p *parser) useMaterial(name string) error {
	part, ok := p.parts[name]
	if !ok {
		if len(p.uses) > builder.MaxMaterials {
			return fmt.Errorf("the model has more materials than the limit of %d", builder.MaxMaterials)
		}
		part = uint32(len(p.uses))
		p.parts[name] = part
		p.uses = append(p.uses, mention{name: name, line: p.Line})
	}
	p.Part = part
	return nil
}
