package threemf

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/xmlscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/internal/vecmath"
)

// A part is one XML file of resources. Their numbers hold within it alone.
type part struct {
	path     string
	unit     float64 // in millimetres
	objects  map[index]*object
	groups   map[index]*group
	textures map[index]*texture
	items    []placement

	undrawn string // what stands in place of a mesh somewhere, such as "a beam lattice"
}

// An object is a mesh, or is made of other objects.
type object struct {
	id         index
	part       *part
	vertices   []vecmath.Vec3d
	triangles  []triangle
	looks      []look // that its triangles have
	components []placement

	size    float64 // see measure
	state   uint8
	outfits []outfit // one for each look
}

type triangle struct {
	corners [3]uint32
	look    uint32
}

// A look is a group of properties, the entry for each corner, and any filament that is painted over that.
type look struct {
	group   index
	entries [3]index
	painted int
}

// A placement is an item of the build, or a component of an object.
type placement struct {
	path      string // of the part that has the object, or "" for the same one
	id        index
	transform transform
	object    *object // once it has been found
}

var millimetres = map[string]float64{"": 1, "micron": 0.001, "millimeter": 1, "centimeter": 10, "inch": 25.4, "foot": 304.8, "meter": 1000}

// part reads a model part, once.
func (r *reader) part(m *archive.Member) (*part, error) {
	if p := r.parts[m]; p != nil {
		return p, nil
	}
	p := &part{path: m.Path, objects: map[index]*object{}, groups: map[index]*group{}, textures: map[index]*texture{}}
	r.parts[m] = p
	return p, r.scan(m, func(s *xmlscan.Scanner) {
		if string(s.Name) != "model" {
			s.Fail(fmt.Errorf("the part is not a model: its root element is %s", printable.Quote(s.Name)))
		}
		if p.unit = millimetres[strings.ToLower(string(s.Value("unit")))]; p.unit == 0 {
			r.Warnf(0, "the unit %s is unknown", printable.Quote(s.Value("unit")))
			p.unit = 1
		}
		r.checkExtensions(s)
		for name := range known(s) {
			switch name {
			case "resources":
				r.resources(s, p)
			case "build":
				p.items = r.placements(s, "item")
			}
		}
	})
}

// The extensions that are read, and those that leave the mesh as it is, by a word in their namespaces.
var understood = []string{"/core/", "/material/", "/production/", "/slice/", "/trianglesets/", "/beamlattice/", "bambulab.com", "slic3r.org"}

func (r *reader) checkExtensions(s *xmlscan.Scanner) {
	for _, prefix := range bytes.Fields(s.Value("requiredextensions")) {
		space := s.Namespace(prefix)
		switch {
		case strings.Contains(space, "/securecontent/"):
			s.Fail(fmt.Errorf("the model is encrypted, by the extension %.200s", space))
		case !slices.ContainsFunc(understood, func(word string) bool { return strings.Contains(space, word) }):
			r.Warnf(0, "the model requires the unsupported extension %s (%.200s), so it may not look as it should", printable.Quote(prefix), space)
		}
	}
}

func (r *reader) resources(s *xmlscan.Scanner, p *part) {
	for name := range known(s) {
		switch name {
		case "object":
			o := &object{id: required(s, "id"), part: p}
			if p.objects[o.id] != nil {
				s.Fail(fmt.Errorf("two objects have the id %d", o.id))
			}
			p.objects[o.id] = o
			r.object(s, o)
		case "texture2d":
			id := required(s, "id")
			p.textures[id] = newTexture(s)
		case "basematerials", "colorgroup", "texture2dgroup", "compositematerials", "multiproperties":
			id := required(s, "id")
			p.groups[id] = r.group(s, name)
		}
	}
}

func (r *reader) object(s *xmlscan.Scanner, o *object) {
	entry := max(optional(s, "pindex"), 0)
	plain := look{group: optional(s, "pid"), entries: [3]index{entry, entry, entry}}
	for name := range known(s) {
		switch name {
		case "mesh", "displacementmesh":
			r.mesh(s, o, plain)
		case "components":
			o.components = r.placements(s, "component")
		case "booleanshape":
			r.Warnf(0, "boolean operations are unsupported: only the shapes that they start from are drawn")
			o.components = []placement{newPlacement(s)}
		case "levelset":
			o.part.undrawn = "a level set"
		}
	}
}

func (r *reader) placements(s *xmlscan.Scanner, element string) (list []placement) {
	for name := range known(s) {
		if name == element {
			list = append(list, newPlacement(s))
		}
	}
	r.spelled += len(list)
	return list
}

func newPlacement(s *xmlscan.Scanner) placement {
	at := placement{id: required(s, "objectid"), transform: parseTransform(s)}
	for _, a := range s.Attributes {
		if string(a.Name) == "path" && (len(a.Prefix) == 0 || is3MF(s.Namespace(a.Prefix))) {
			at.path = string(a.Value)
		}
	}
	return at
}

func (r *reader) mesh(s *xmlscan.Scanner, o *object, plain look) {
	for name := range known(s) {
		switch name {
		case "vertices":
			for name := range s.Children() {
				if string(name) == "vertex" && is3MF(s.Space) {
					o.vertices = append(o.vertices, vecmath.Vec3d{X: number(s, "x"), Y: number(s, "y"), Z: number(s, "z")})
				}
				if len(o.vertices) > builder.MaxVertices {
					s.Fail(fmt.Errorf("the model has more vertices than the limit of %d", builder.MaxVertices))
				}
			}
		case "triangles":
			for name := range s.Children() {
				if string(name) == "triangle" && is3MF(s.Space) {
					r.triangle(s, o, plain)
				}
			}
		case "beamlattice":
			o.part.undrawn = "a beam lattice"
		}
	}
}

func (r *reader) triangle(s *xmlscan.Scanner, o *object, l look) {
	var t triangle
	for k, name := range [...]string{"v1", "v2", "v3"} {
		v := required(s, name)
		if int(v) >= len(o.vertices) {
			s.Fail(fmt.Errorf("index out of range: a triangle uses vertex %d, but its mesh has only %d", v, len(o.vertices)))
		}
		t.corners[k] = uint32(v)
	}
	if len(s.Attributes) > len(t.corners) {
		l = r.ownLook(s, l)
	}
	if len(o.looks) == 0 || o.looks[len(o.looks)-1] != l {
		o.looks = append(o.looks, l)
	}
	t.look = uint32(len(o.looks) - 1)
	o.triangles = append(o.triangles, t)
	if r.spelled++; r.spelled > builder.MaxTriangles {
		s.Fail(fmt.Errorf("the model has more triangles than the limit of %d", builder.MaxTriangles))
	}
}

// ownLook returns an object's look, with what a triangle's attributes change.
func (r *reader) ownLook(s *xmlscan.Scanner, l look) look {
	if first := optional(s, "p1"); first != absent {
		l.entries = [3]index{first, optional(s, "p2"), optional(s, "p3")}
		if l.entries[1] == absent || l.entries[2] == absent {
			l.entries = [3]index{first, first, first}
		}
		if group := optional(s, "pid"); group != absent {
			l.group = group
		}
	}
	for _, a := range s.Attributes {
		if name := string(a.Name); len(a.Value) > 0 && (name == "paint_color" || name == "mmu_segmentation") {
			var ok bool
			if l.painted, ok = paintedFilament(a.Value); !ok {
				r.Warnf(0, "some triangles' paint cannot be read, and is left out")
			}
		}
	}
	return l
}
