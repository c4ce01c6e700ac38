package ply

import (
	"errors"
	"strings"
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
	materialNumber
	packedColor
	packedPosition
	packedSplatColor
	lowX // Each of these four is followed by two more channels.
	_
	_
	highX
	_
	_
	lowRed
	_
	_
	highRed
	_
	_
	scalarRoles // The rest are lists.
	indexList
	texCoordList
	colorList
)

// roles is a set, with a bit for each role.
type roles uint64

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
	"vertex_indices": indexList, "vertex_index": indexList, "texcoord": texCoordList, "color": colorList,
	"material_index": materialNumber, "rgb": packedColor, "rgba": packedColor,
	"packed_position": packedPosition, "packed_color": packedSplatColor,
}

// roleOf also knows a colour channel with a word before or after its name.
func roleOf(name string) role {
	for _, word := range [...]string{"color", "colour", "scalar", "vertex"} {
		if r := roleNames[strings.TrimSuffix(strings.TrimPrefix(name, word+"_"), "_"+word)]; r >= red && r <= alpha {
			return r
		}
	}
	return roleNames[strings.TrimPrefix(name, "diffuse_")]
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
		} else if !isFace && e.name != "edge" && e.name != "material" {
			continue
		}
		var firstList *property
		var taken roles
		for i := range e.properties {
			prop := &e.properties[i]
			r := roleOf(prop.name)
			if taken.all(1<<r) && roleNames[strings.TrimPrefix(prop.name, "diffuse_")] != r {
				continue // The standard name came first.
			}
			if isList := prop.length != none; isList == (r > scalarRoles) {
				prop.role, prop.decode = r, decoderFor(r, prop.value)
				taken |= 1 << r
			} else if isList && firstList == nil && prop.value < f32 {
				firstList = prop
			}
		}
		e.findSplatColors()
		if e.name == "material" && e.roles().all(color) && p.materials == nil {
			p.materials = e
		}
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
	switch p.vertexHas = p.vertices.roles(); {
	case p.vertexHas.all(position):
		return nil
	case p.vertexHas.all(1 << packedPosition):
		return p.findChunks()
	}
	return errors.New("the header does not give vertices all of the properties x, y and z")
}
