package material

import (
	"fmt"
	"strings"
)

// Named returns one of the classic materials that Names lists, such as "brass" or "red-rubber".
// Letter case does not matter, and a space or an underscore may stand for the hyphen.
//
// The figures are those of the OpenGL demonstration teapots.c (Mark J. Kilgard and Silicon
// Graphics, 1994), as tabulated at http://devernay.free.fr/cours/opengl/materials.html.
func Named(name string) (Material, error) {
	key := strings.ToLower(strings.NewReplacer(" ", "-", "_", "-").Replace(name))
	opaque := func(c rgb) [4]float32 { return [4]float32{c[0], c[1], c[2], 1} }
	for _, c := range classics {
		if c.name == key {
			return Material{
				Ambient: opaque(c.ambient), Diffuse: opaque(c.diffuse), Specular: opaque(c.specular),
				Emission: opaque(rgb{}), Shininess: 128 * c.gloss,
			}, nil
		}
	}
	return Material{}, fmt.Errorf("material: none is named %q; choose from %s", name, strings.Join(Names(), ", "))
}

// Names lists the classic materials: six stones, six metals, six plastics and six rubbers.
func Names() []string {
	names := make([]string, len(classics))
	for i, c := range classics {
		names[i] = c.name
	}
	return names
}

type rgb [3]float32

var classics = [...]struct {
	name                       string
	ambient, diffuse, specular rgb
	gloss                      float32 // the shininess, as a share of 128
}{
	{"emerald", rgb{0.0215, 0.1745, 0.0215}, rgb{0.07568, 0.61424, 0.07568}, rgb{0.633, 0.727811, 0.633}, 0.6},
	{"jade", rgb{0.135, 0.2225, 0.1575}, rgb{0.54, 0.89, 0.63}, rgb{0.316228, 0.316228, 0.316228}, 0.1},
	{"obsidian", rgb{0.05375, 0.05, 0.06625}, rgb{0.18275, 0.17, 0.22525}, rgb{0.332741, 0.328634, 0.346435}, 0.3},
	{"pearl", rgb{0.25, 0.20725, 0.20725}, rgb{1, 0.829, 0.829}, rgb{0.296648, 0.296648, 0.296648}, 0.088},
	{"ruby", rgb{0.1745, 0.01175, 0.01175}, rgb{0.61424, 0.04136, 0.04136}, rgb{0.727811, 0.626959, 0.626959}, 0.6},
	{"turquoise", rgb{0.1, 0.18725, 0.1745}, rgb{0.396, 0.74151, 0.69102}, rgb{0.297254, 0.30829, 0.306678}, 0.1},
	{"brass", rgb{0.329412, 0.223529, 0.027451}, rgb{0.780392, 0.568627, 0.113725}, rgb{0.992157, 0.941176, 0.807843}, 0.21794872},
	{"bronze", rgb{0.2125, 0.1275, 0.054}, rgb{0.714, 0.4284, 0.18144}, rgb{0.393548, 0.271906, 0.166721}, 0.2},
	{"chrome", rgb{0.25, 0.25, 0.25}, rgb{0.4, 0.4, 0.4}, rgb{0.774597, 0.774597, 0.774597}, 0.6},
	{"copper", rgb{0.19125, 0.0735, 0.0225}, rgb{0.7038, 0.27048, 0.0828}, rgb{0.256777, 0.137622, 0.086014}, 0.1},
	{"gold", rgb{0.24725, 0.1995, 0.0745}, rgb{0.75164, 0.60648, 0.22648}, rgb{0.628281, 0.555802, 0.366065}, 0.4},
	{"silver", rgb{0.19225, 0.19225, 0.19225}, rgb{0.50754, 0.50754, 0.50754}, rgb{0.508273, 0.508273, 0.508273}, 0.4},
	{"black-plastic", rgb{0, 0, 0}, rgb{0.01, 0.01, 0.01}, rgb{0.5, 0.5, 0.5}, 0.25},
	{"cyan-plastic", rgb{0, 0.1, 0.06}, rgb{0, 0.50980392, 0.50980392}, rgb{0.50196078, 0.50196078, 0.50196078}, 0.25},
	{"green-plastic", rgb{0, 0, 0}, rgb{0.1, 0.35, 0.1}, rgb{0.45, 0.55, 0.45}, 0.25},
	{"red-plastic", rgb{0, 0, 0}, rgb{0.5, 0, 0}, rgb{0.7, 0.6, 0.6}, 0.25},
	{"white-plastic", rgb{0, 0, 0}, rgb{0.55, 0.55, 0.55}, rgb{0.7, 0.7, 0.7}, 0.25},
	{"yellow-plastic", rgb{0, 0, 0}, rgb{0.5, 0.5, 0}, rgb{0.6, 0.6, 0.5}, 0.25},
	{"black-rubber", rgb{0.02, 0.02, 0.02}, rgb{0.01, 0.01, 0.01}, rgb{0.4, 0.4, 0.4}, 0.078125},
	{"cyan-rubber", rgb{0, 0.05, 0.05}, rgb{0.4, 0.5, 0.5}, rgb{0.04, 0.7, 0.7}, 0.078125},
	{"green-rubber", rgb{0, 0.05, 0}, rgb{0.4, 0.5, 0.4}, rgb{0.04, 0.7, 0.04}, 0.078125},
	{"red-rubber", rgb{0.05, 0, 0}, rgb{0.5, 0.4, 0.4}, rgb{0.7, 0.04, 0.04}, 0.078125},
	{"white-rubber", rgb{0.05, 0.05, 0.05}, rgb{0.5, 0.5, 0.5}, rgb{0.7, 0.7, 0.7}, 0.078125},
	{"yellow-rubber", rgb{0.05, 0.05, 0}, rgb{0.5, 0.5, 0.4}, rgb{0.7, 0.7, 0.04}, 0.078125},
}
