// Package stl reads STL models, text and binary, into a mesh for the rasterizer or the ray tracer.
// Package mesh/load does the same for a file of any format, given its path.
package stl

import (
	"io"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/intern"
	"github.com/limn/limn/internal/model/sniff"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/mesh"
)

// Read reads an STL model, telling text from binary by its content. Corners at one position become
// one vertex. The facets' normals are often wrong, so they are not kept: a triangle's front is where
// its corners run anticlockwise. Any error is a [*mesh.FileError].
func Read(r io.Reader, source mesh.Source) (*mesh.Model, error) {
	var p parser
	p.Name = source.Name
	in := textscan.Buffer(r)
	head, _ := in.Peek(sniff.HeadSize)
	if sniff.IsTextSTL(head) {
		s := textscan.NewScanner(textscan.Decode(in))
		if err := p.readText(s); err != nil {
			return nil, p.Fail(s.Line, err)
		}
	} else if err := p.readBinary(in); err != nil {
		return nil, p.Fail(0, err)
	}
	p.welded, p.points = intern.Table{}, intern.Points{} // They are large, and no longer needed.
	return p.Finish("stl", make([]builder.Surface, 1))
}

type parser struct {
	builder.Builder
	welded intern.Table  // the positions of a text file
	points intern.Points // those of a binary one

	suspect           bool // whether there has been a position that may have such coordinates:
	nonFinite, absurd int
}

// position returns the number of a position, which it adds if it is new.
func (p *parser) position(x, y, z float64, line int) uint32 {
	n, added := p.welded.Number(intern.Point(x, y, z))
	if added {
		p.AddPosition(x, y, z, line)
	}
	return n + 1
}
