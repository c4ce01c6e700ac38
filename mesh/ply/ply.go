// Package ply reads Stanford PLY models and point clouds, as text or in either byte order, into a
// mesh for the rasterizer or the ray tracer. Package mesh/load does the same for a file of any format,
// given its path.
package ply

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// Read reads a PLY model: its vertices, with any normals, colours and texture coordinates, and its
// faces, triangle strips and edges. With none of those three it is a point cloud, as Gaussian
// splats are. Textures named by "comment TextureFile" are looked for in the source's Root. Any error
// is a [*mesh.FileError].
func Read(r io.Reader, source mesh.Source) (*mesh.Model, error) {
	p := parser{materialSlots: map[int64]uint32{}}
	p.Name = source.Name
	in := textscan.Decode(r)
	if err := p.readHeader(in); err != nil {
		return nil, p.Fail(p.lines, err)
	}
	if err := p.assignRoles(); err != nil {
		return nil, p.Fail(0, err)
	}
	var text *textscan.Scanner
	if p.format == "ascii" {
		text = textscan.NewScanner(in)
		text.Line = p.lines
		p.body = &textValues{Scanner: text}
	} else {
		p.body = &binaryValues{in: in, bigEndian: p.format == "binary_big_endian"}
	}
	if err := p.readBody(); err != nil {
		return nil, p.Fail(p.body.line(), err)
	}
	if text != nil && text.CommaLine != 0 {
		p.WarnIn(p.Name, text.CommaLine, textscan.ErrDecimalCommas)
	}
	if p.Empty() {
		if err := p.AddCloud(); err != nil {
			return nil, p.Fail(0, err)
		}
	}
	p.ChooseColors()
	return p.Finish("ply", p.surfaces(source))
}

type parser struct {
	header
	builder.Builder
	body values

	vertices   *element
	vertexHas  roles
	record     [scalarRoles]float64
	indices    []float64
	faceCoords []float64
	faceColors []float64
	corners    []builder.Corner

	materials     *element // nil unless there are some, with colours
	materialsRead int64
	materialSlots map[int64]uint32

	chunkElement *element // nil unless the vertices are compressed splats
	chunks       []chunk
}

func (p *parser) readBody() error {
	for _, e := range p.elements {
		if len(e.properties) == 0 {
			continue
		}
		has := e.roles()
		p.record = [scalarRoles]float64{alpha: 1}
		for i := range e.count {
			err := p.readRecord(e)
			if errors.Is(err, errEnd) {
				return fmt.Errorf("the file is truncated: the header claims %d of element %s, but there are only %d",
					e.count, printable.Quote(e.name), i)
			}
			if err == nil && has != 0 {
				err = p.addRecord(e, has)
			}
			if err != nil {
				return fmt.Errorf("%s %d: %w", e.name, i, err)
			}
		}
	}
	more, err := p.body.more()
	if more {
		p.Warnf(p.body.line(), "skipped the data that follows the elements that the header declares")
	}
	return err
}

// surfaces returns a surface for each texture, or one with no material.
func (p *parser) surfaces(source mesh.Source) []builder.Surface {
	surfaces := make([]builder.Surface, max(1, len(p.textures)))
	folder := assets.NewFolder(source)
	for i, t := range p.textures {
		shown := textscan.Readings(t.name)[0]
		m := &mesh.Material{Name: filepath.Base(shown), Material: material.Default()}
		file, err := folder.Find(folder.Home, t.name)
		if err == nil {
			m.ColorMap, err = folder.Map(file)
		}
		if err != nil {
			p.Warnf(t.line, "texture %s: %w", printable.Quote(shown), err)
		} else {
			m.Diffuse = [4]float32{1, 1, 1, 1}
		}
		m.Ambient, surfaces[i].Material = m.Diffuse, m
	}
	p.Include(folder.Opened, folder.Warnings)
	return surfaces
}
