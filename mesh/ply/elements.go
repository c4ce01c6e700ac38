package ply

import (
	"fmt"
	"math"

	"github.com/limn/limn/internal/model/builder"
)

// readRecord reads one vertex, face or other element into record and the lists.
func (p *parser) readRecord(e *element) error {
	p.indices, p.faceCoords, p.faceColors = p.indices[:0], p.faceCoords[:0], p.faceColors[:0]
	for i := range e.properties {
		prop := &e.properties[i]
		if prop.length != none {
			if err := p.readList(prop, e.name == "tristrips"); err != nil {
				return err
			}
			continue
		}
		x, err := p.body.next(prop.value)
		if err != nil {
			return err
		}
		if prop.decode != nil {
			x = prop.decode(x)
		}
		p.record[prop.role] = x
	}
	extra, err := p.body.endRecord()
	if extra {
		p.Warnf(p.body.line(), "skipped numbers that the header does not declare")
	}
	return err
}

func (p *parser) readList(prop *property, strips bool) error {
	length, err := p.body.next(prop.length)
	switch {
	case err != nil:
		return err
	case length < 0 || length != math.Floor(length):
		return fmt.Errorf("expected the count of a list, but found %v", length)
	case prop.role == indexList && !strips && length > builder.MaxCorners:
		return builder.ErrTooManyCorners
	case length > builder.MaxVertices:
		return fmt.Errorf("a list claims a count of %v, and the limit is %d", length, builder.MaxVertices)
	}
	for range int(length) {
		x, err := p.body.next(prop.value)
		if err != nil {
			return err
		}
		switch prop.role {
		case indexList:
			p.indices = append(p.indices, x)
		case texCoordList:
			p.faceCoords = append(p.faceCoords, x)
		case colorList:
			p.faceColors = append(p.faceColors, x)
		}
	}
	return nil
}

func (p *parser) addRecord(e *element, has roles) error {
	switch {
	case e == p.vertices:
		p.addVertex(has)
	case e == p.chunkElement:
		p.addChunk(has)
	case e == p.materials:
		p.SetColor(p.materialSlot(p.materialsRead), [4]float64(p.record[red:]))
		p.materialsRead++
	case e.name != "chunk" && e.name != "material":
		return p.addPrimitives(e, has)
	}
	return nil
}

func (p *parser) addVertex(has roles) {
	if p.chunkElement != nil {
		if p.unpackSplat(); has.all(1 << packedSplatColor) {
			has |= color
		}
	}
	r := &p.record
	number := p.AddPosition(r[posX], r[posY], r[posZ], p.body.line())
	if has.all(normal) {
		p.AddNormal(r[normalX], r[normalY], r[normalZ])
	}
	if has.all(texCoord) {
		p.AddTexCoord(r[texS], r[texT])
	}
	if rgba, ok := p.colorOf(has); ok {
		p.ColorPosition(number, rgba)
	}
}

// addPrimitives adds a face, an edge or some strips.
func (p *parser) addPrimitives(e *element, has roles) error {
	r := &p.record
	var ownColor uint32
	if rgba, ok := p.colorOf(has); ok {
		ownColor = p.AddColor(rgba)
	} else {
		ownColor = p.materialColor(has)
	}
	p.Part = 0
	if n := r[textureNumber]; n > 0 && n < float64(len(p.textures)) {
		p.Part = uint32(n)
	} else if n > 0 && len(p.textures) > 0 {
		p.Warnf(p.body.line(), "a texture index is out of range, so the first texture is used")
	}
	switch {
	case e.name == "tristrips":
		return p.addStrips(ownColor)
	case e.name == "edge" && has.all(edge):
		return p.addPrimitive(ownColor, r[edgeStart], r[edgeEnd])
	case e.name == "edge" && len(p.indices) != 2:
		return nil
	case len(p.indices) < 3 && e.name == "face":
		p.Warnf(p.body.line(), "skipped a face with fewer than 3 corners")
		return nil
	}
	return p.addPrimitive(ownColor, p.indices...)
}

// addStrips adds triangle strips, which an index of −1 separates.
func (p *parser) addStrips(ownColor uint32) error {
	start := 0
	for i, c := range p.indices {
		if c == -1 {
			start = i + 1
		}
		if i-start < 2 {
			continue
		}
		a, b := p.indices[i-2], p.indices[i-1]
		if (i-start)%2 == 1 {
			a, b = b, a
		}
		if a != b && b != c && c != a {
			if err := p.addPrimitive(ownColor, a, b, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// addPrimitive checks indices against the header's count, since faces may come before vertices.
// If the file does not live up to it, that is an error of its own.
func (p *parser) addPrimitive(ownColor uint32, indices ...float64) error {
	p.corners = p.corners[:0]
	for i, index := range indices {
		if !(index >= 0 && index < float64(p.vertices.count)) || index != float64(int32(index)) {
			return fmt.Errorf("vertex index %.10g is out of range: there are only %d, counted from 0", index, p.vertices.count)
		}
		c := builder.Corner{Position: uint32(index) + 1, Color: ownColor}
		if p.vertexHas.all(normal) {
			c.Normal = c.Position
		}
		if p.vertexHas.all(texCoord) {
			c.TexCoord = c.Position
		}
		// Until the vertices' own coordinates are in, their numbers are spoken for.
		if len(p.faceCoords) == 2*len(indices) && (c.TexCoord == 0 || p.Counts().Position > 0) {
			c.TexCoord = p.AddTexCoord(p.faceCoords[2*i], p.faceCoords[2*i+1])
		}
		p.corners = append(p.corners, c)
	}
	p.colorCorners(p.corners)
	return p.Add(p.corners...)
}
