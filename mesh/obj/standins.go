package obj

import (
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A mesh.Material has no emission map and no opacity map. This file puts them into its colour map.

// glow lets an emission map stand in for the colour map that a material lacks, and returns its
// tiling. The colour map multiplies the emission too, so a material with no colour of its own, whose
// lighting is baked, comes out exactly. One that has a colour keeps it where the map is dark.
func (l *library) glow(d *definition, m *mesh.Material) *builder.Tiling {
	text := d.maps[emissionMap]
	if text.name == "" || m.ColorMap != nil || !l.textured {
		return nil
	}
	glowing, s, err := l.loadMap(d.dir, text.name)
	if err != nil {
		l.warnOfMap(d, text.line, s.name, err)
		return nil
	}
	// Blender writes a black Ke beside the map, or the lamp's strength.
	tint := [3]float32{1, 1, 1}
	if brightest := max(d.Emission[0], d.Emission[1], d.Emission[2]); brightest > 0 {
		for k := range tint {
			tint[k] = vecmath.Saturate(d.Emission[k] / max(brightest, 1))
		}
	}
	baked := !d.hasDiffuse || isBlack(d.Diffuse)
	if !baked {
		err = l.folder.Glow(glowing, tint, [3]float32(m.Diffuse[:]))
	} else if !l.folder.Opaque(glowing) { // Where it is clear it is dark, and makes no hole.
		err = l.folder.Glow(glowing, white, [3]float32{})
	}
	if err != nil {
		l.warnOfMap(d, text.line, s.name, err)
		return nil
	}
	lit := white
	if baked {
		lit = [3]float32{}
		copy(m.Emission[:], tint[:])
	}
	copy(m.Diffuse[:], lit[:])
	copy(m.Ambient[:], lit[:])
	m.ColorMap, glowing.Clamp = glowing, s.clamp
	return s.tilingIfAny()
}

// cutOut puts a material's opacity map into the alpha of its colour map, as leaves and fences need.
// A material with no colour map gets a white one, and then the opacity map's tiling is returned.
func (l *library) cutOut(d *definition, m *mesh.Material) (tiling *builder.Tiling) {
	text := d.maps[opacityMap]
	if text.name == "" || m.ColorMap == nil && !l.textured {
		return nil
	}
	mask, s, err := l.loadMap(d.dir, text.name)
	switch {
	case err != nil:
	case m.ColorMap == nil:
		if err = l.folder.Stencil(mask); err == nil {
			m.ColorMap, mask.Clamp, tiling = mask, s.clamp, s.tilingIfAny()
		}
	case mask.Path == m.ColorMap.Path && (mask.Image == m.ColorMap.Image || l.folder.Opaque(mask)):
		// Blender names the colour map again, for the alpha that it has already.
	default:
		err = l.folder.Mask(m.ColorMap, mask)
	}
	if err != nil {
		l.warnOfMap(d, text.line, s.name, err)
	}
	return tiling
}
