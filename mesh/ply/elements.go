package ply

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/builder"
)

// A role is what a property means to a mesh.
type role uint8

const (
	ignored role = iota
	posX
	posY
	posZ
	normalX
	normalY
	normalZ
	texS
	texT
	red
	green
	blue
	alpha
	edgeStart
	edgeEnd
	textureNumber
	scalarRoles // The rest are lists.
	indexList
	texCoordList
)

// roles is a set, with a bit for each role.
type roles uint32

const (
	position roles = 1<<posX | 1<<posY | 1<<posZ
	normal   roles = 1<<normalX | 1<<normalY | 1<<normalZ
	texCoord roles = 1<<texS | 1<<texT
	color    roles = 1<<red | 1<<green | 1<<blue
	edge     roles = 1<<edgeStart | 1<<edgeEnd
)

func (r roles) all(of roles) bool { return r&of == of }

var roleNames = map[string]role{
	"x": posX, "y": posY, "z": posZ,
	"nx": normalX, "ny": normalY, "nz": normalZ, "normal_x": normalX, "normal_y": normalY, "normal_z": normalZ,
	"s": texS, "t": texT, "u": texS, "v": texT, "texture_u": texS, "texture_v": texT, "texture_s": texS, "texture_t": texT,
	"red": red, "green": green, "blue": blue, "alpha": alpha, "r": red, "g": green, "b": blue, "a": alpha,
	"vertex1": edgeStart, "vertex2": edgeEnd, "texnumber": textureNumber,
	"vertex_indices": indexList, "vertex_index": indexList, "texcoord": texCoordList,
}

func (e *element) roles() (set roles) {
	for _, p := range e.properties {
		set |= 1 << p.role
	}
	return set &^ (1 << ignored)
}

// assignRoles decides what each property is for, and checks that the necessary ones are there.
func (p *parser) assignRoles() error {
	for _, e := range p.elements {
		isFace := e.name == "face" || e.name == "tristrips"
		if e.name == "vertex" && p.vertices == nil {
			p.vertices = e
		} else if !isFace && e.name != "edge" {
			continue
		}
		var firstList *property
		for i := range e.properties {
			prop := &e.properties[i]
			r := roleNames[strings.TrimPrefix(prop.name, "diffuse_")]
			if isList := prop.length != none; isList == (r > scalarRoles) {
				prop.role = r
			} else if isList && firstList == nil && prop.value < f32 {
				firstList = prop
			}
		}
		e.findSplatColors()
		if isFace && e.count > 0 && !e.roles().all(1<<indexList) {
			if firstList == nil {
				return errors.New("the header gives faces no list of vertex_indices")
			}
			firstList.role = indexList
		}
	}
	if p.vertices == nil {
		return errors.New("the header declares no vertex element")
	}
	if p.vertexHas = p.vertices.roles(); !p.vertexHas.all(position) {
		return errors.New("the header does not give vertices all of the properties x, y and z")
	}
	return nil
}

// findSplatColors gives Gaussian splats their colours, unless they have ordinary ones too.
func (e *element) findSplatColors() {
	if e.roles().all(color) {
		return
	}
	for i := range e.properties {
		prop := &e.properties[i]
		if k := slices.Index([]string{"f_dc_0", "f_dc_1", "f_dc_2"}, prop.name); k >= 0 && prop.length == none {
			prop.role, prop.splat = red+role(k), true
		}
	}
}

// readRecord reads one vertex, face or other element into record and the two lists.
func (p *parser) readRecord(e *element) error {
	p.indices, p.faceCoords = p.indices[:0], p.faceCoords[:0]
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
		if prop.splat {
			const harmonic = 0.5 / math.SqrtPi // of degree 0
			x = min(0.5+float64(harmonic*x), 1)
		} else if prop.role >= red && prop.role <= alpha && prop.value <= u8 {
			// The range of wider types is left to the builder, since writers put anything in them.
			if x < 0 { // a uchar, declared as char
				x += 256
			}
			x /= 255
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
		}
	}
	return nil
}

func (p *parser) addRecord(e *element, has roles) error {
	r := &p.record
	if e == p.vertices {
		number := p.AddPosition(r[posX], r[posY], r[posZ], p.body.line())
		if has.all(normal) {
			p.AddNormal(r[normalX], r[normalY], r[normalZ])
		}
		if has.all(texCoord) {
			p.AddTexCoord(r[texS], r[texT])
		}
		if has.all(color) {
			p.ColorPosition(number, [4]float64(r[red:]))
		}
		return nil
	}

	var ownColor uint32
	if has.all(color) && !p.vertexHas.all(color) {
		ownColor = p.AddColor([4]float64(r[red:]))
	}
	p.Part = 0
	if n := r[textureNumber]; n > 0 && n < float64(len(p.textures)) {
		p.Part = uint32(n)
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
	return p.Add(p.corners...)
}
