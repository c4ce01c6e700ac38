package gl

import (
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

// mapKinds is in the order of the queries NORMAL_MAP_BINDING to OCCLUSION_MAP_BINDING.
var mapKinds = [...]Enum{NORMAL_MAP, HEIGHT_MAP, SPECULAR_MAP, OCCLUSION_MAP}

type surfaceMaps struct {
	objects [len(mapKinds)]*textureObject // nil for none
	scales  [2]float32                    // of the first two
}

func init() {
	declare(LIGHTING_BIT, dirtyState, capability(BUMP_PRODUCT, false))
	declare(TEXTURE_BIT, dirtyState,
		storedNumber(NORMAL_MAP_SCALE, 1, func(a *attributes) *float32 { return &a.texturing.maps.scales[0] }),
		storedNumber(HEIGHT_MAP_SCALE, 1, func(a *attributes) *float32 { return &a.texturing.maps.scales[1] }),
	)
	for i := range mapKinds {
		declare(TEXTURE_BIT, dirtyState,
			stored(nil, func(a *attributes) **textureObject { return &a.texturing.maps.objects[i] }),
			computed(NORMAL_MAP_BINDING+Enum(i), func(c *Context) answer { return numbers(c.texturing.maps.name(i)) }),
		)
	}
}

// SurfaceMap lays a 2D texture on what is lit under PHONG, by the same coordinates as unit 0's
// texture. TEXTURE_2D need not be enabled. The kinds may be used together:
//
//   - NORMAL_MAP tilts the normal. Red, green and blue stand for −1 to 1 along the direction in which
//     s grows, that in which t grows, and the normal. No tangents are needed.
//   - HEIGHT_MAP tilts it by the slope of its red. White stands 8 widths of a texel above black.
//   - SPECULAR_MAP multiplies highlights by its colour.
//   - OCCLUSION_MAP multiplies the ambient terms by its red.
//
// Texture 0 takes the map off again, as deleting the texture does. An incomplete one has no effect.
func (c *Context) SurfaceMap(kind Enum, texture uint32) {
	switch i, object := slices.Index(mapKinds[:], kind), c.findTexture(texture); {
	case c.recording:
		c.record(func(c *Context) { c.SurfaceMap(kind, texture) })
	case c.inBlock || i < 0:
		c.reject(badEnum("the kind must be NORMAL_MAP, HEIGHT_MAP, SPECULAR_MAP or OCCLUSION_MAP"), "SurfaceMap", kind, texture)
	case object == nil && texture != 0:
		c.reject(badOperation("there is no such texture: make it with BindTexture first"), "SurfaceMap", kind, texture)
	case object != nil && object.target != TEXTURE_2D:
		c.reject(badOperation(fmt.Sprintf("the texture was first bound to %v, not TEXTURE_2D", object.target)), "SurfaceMap", kind, texture)
	default:
		change(c, dirtyState, &c.texturing.maps.objects[i], object)
	}
}

// BumpScale multiplies the slopes of the NORMAL_MAP or the HEIGHT_MAP. It is initially 1, and a
// negative scale turns bumps into dents.
func (c *Context) BumpScale(kind Enum, scale float32) {
	switch i := slices.Index(mapKinds[:len(c.texturing.maps.scales)], kind); {
	case c.recording:
		c.record(func(c *Context) { c.BumpScale(kind, scale) })
	case c.inBlock || i < 0:
		c.reject(badEnum("the kind must be NORMAL_MAP or HEIGHT_MAP"), "BumpScale", kind, scale)
	case !within(scale, -math.MaxFloat32, math.MaxFloat32):
		c.reject(badValue("the scale must be finite"), "BumpScale", kind, scale)
	default:
		change(c, dirtyState, &c.texturing.maps.scales[i], scale)
	}
}

// name returns the name of the texture that is a map of one kind. That of a deleted one is 0.
func (m *surfaceMaps) name(kind int) uint32 {
	if m.objects[kind] == nil || m.objects[kind].deleted.Load() {
		return 0
	}
	return m.objects[kind].name
}

func (c *Context) usesMaps() bool {
	return c.texturing.maps.objects != [len(mapKinds)]*textureObject{} && c.shadeSettings() == shade.Phong
}

// mapSettings needs the textures to be locked.
func (c *Context) mapSettings() shade.Maps {
	m := &c.texturing.maps
	var built [len(mapKinds)]*texture.Texture
	for i, object := range m.objects {
		if object != nil && !object.deleted.Load() {
			built[i] = (*texture.Texture)(c.sampleTexture(object, 0).sampler)
		}
	}
	return shade.Maps{
		Normal: built[0], Height: built[1], Specular: built[2], Occlusion: built[3],
		NormalScale: m.scales[0], HeightScale: m.scales[1], Product: c.on(BUMP_PRODUCT),
	}
}
