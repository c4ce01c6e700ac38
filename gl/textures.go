package gl

import (
	"fmt"
	"slices"

	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

// textureTargets lists what a texture can be bound to. The first three are in the order of their
// dimensions. A cube map can be bound and given parameters, but no images.
var textureTargets = [...]Enum{TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_CUBE_MAP}

const (
	maxLevels = 15 // from texture.MaxSize down to 1

	// maxRetiredBytes bounds the textures that have been replaced, but that queued draws still hold.
	maxRetiredBytes = 32 << 20
)

type textureGroup struct {
	active      int // the unit that calls apply to
	bound       [len(textureTargets)]*textureObject
	environment environment
	generators  [4]generator
	maps        surfaceMaps
}

// ownTextures holds the textures that a context never shares.
type ownTextures struct {
	defaults     [len(textureTargets)]*textureObject // those named 0
	proxies      [3][maxLevels]textureLevel
	retiredBytes int64 // since the queue was last flushed
}

func init() {
	declare(TEXTURE_BIT, dirtyState,
		unitCapability(TEXTURE_1D), unitCapability(TEXTURE_2D), unitCapability(TEXTURE_3D), unitCapability(TEXTURE_CUBE_MAP),
		stored(0, func(a *attributes) *int { return &a.texturing.active }),
		constant(MAX_TEXTURE_UNITS, 1),
		constant(MAX_TEXTURE_SIZE, texture.MaxSize),
		constant(MAX_3D_TEXTURE_SIZE, texture.MaxSize3D),
		constant(MAX_TEXTURE_LOD_BIAS, maxLODBias),
	)
	for i, binding := range [...]Enum{TEXTURE_BINDING_1D, TEXTURE_BINDING_2D, TEXTURE_BINDING_3D, TEXTURE_BINDING_CUBE_MAP} {
		declare(TEXTURE_BIT, dirtyState,
			storedAs(binding, nil, func(a *attributes) **textureObject { return &a.texturing.bound[i] }, func(t *textureObject) answer { return numbers(t.name) }),
		)
	}
}

func (c *Context) makeDefaultTextures() {
	for i, target := range textureTargets {
		c.textures.defaults[i] = newTextureObject(0, target)
	}
	c.texturing.bound = c.textures.defaults
}

// savedTextures holds the parameters of the bound textures, for PushAttrib.
type savedTextures [len(textureTargets)]textureParams

func (c *Context) saveTextures(saved *savedTextures) {
	for i, object := range c.texturing.bound {
		saved[i] = object.params
	}
}

func (c *Context) restoreTextures(saved *savedTextures) {
	for i, object := range c.texturing.bound {
		if !object.deleted {
			change(c, dirtyState, &object.params, saved[i])
		}
	}
	c.unbindDeletedTextures()
}

// unbindDeletedTextures follows the return of saved bindings.
func (c *Context) unbindDeletedTextures() {
	for i, object := range c.texturing.bound {
		if object.deleted {
			change(c, dirtyState, &c.texturing.bound[i], c.textures.defaults[i])
		}
	}
}

type textureObject struct {
	name    uint32
	target  Enum
	deleted bool
	params  textureParams
	levels  [maxLevels]textureLevel

	// built is what the pipeline samples, or nil if the texture is incomplete. It is made again at
	// the first draw after an image or the recipe has changed.
	built      *texture.Texture
	builtFrom  recipe
	builtBytes int64
	upToDate   bool // no image has changed
}

// A recipe holds the parameters that a texture.Texture depends on.
type recipe struct {
	sampling            texture.Sampling
	baseLevel, maxLevel int
	mipmapped           bool
}

func newTextureObject(name uint32, target Enum) *textureObject {
	return &textureObject{name: name, target: target, params: initialTextureParams()}
}

var unknownTarget = badEnum("the target must be TEXTURE_1D, TEXTURE_2D or TEXTURE_3D")

// boundTexture returns the texture that is bound to target, or nil if there is no such target.
func (c *Context) boundTexture(target Enum) *textureObject {
	if i := slices.Index(textureTargets[:], target); i >= 0 {
		return c.texturing.bound[i]
	}
	return nil
}

// GenTextures fills textures with names that are not in use.
func (c *Context) GenTextures(textures []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenTextures", sliceLength(len(textures)))
		return
	}
	for i := range textures {
		textures[i] = c.shared.textures.reserve(1)
	}
}

// IsTexture reports whether a texture has this name, which it does once it has been bound.
func (c *Context) IsTexture(texture uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsTexture", texture)
		return false
	}
	return c.shared.textures.get(texture) != nil
}

// DeleteTextures frees textures and their names. Where one is bound, texture 0 takes its place.
func (c *Context) DeleteTextures(textures []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteTextures", sliceLength(len(textures)))
		return
	}
	for _, name := range textures {
		if object := c.shared.textures.get(name); object != nil {
			if i := slices.Index(c.texturing.bound[:], object); i >= 0 {
				change(c, dirtyState, &c.texturing.bound[i], c.textures.defaults[i])
			}
			c.dirty |= c.ifUsed(object)
			c.retire(object)
			*object = textureObject{deleted: true} // the attribute stack may still point to it
		}
		c.shared.textures.release(name, 1)
	}
}

// BindTexture chooses the texture that later calls on TEXTURE_1D, TEXTURE_2D or TEXTURE_3D change,
// and that is drawn with while that target is enabled. A new name makes a new texture.
func (c *Context) BindTexture(target Enum, texture uint32) {
	switch i, object := slices.Index(textureTargets[:], target), c.shared.textures.get(texture); {
	case c.recording:
		c.record(func(c *Context) { c.BindTexture(target, texture) })
	case c.inBlock || i < 0:
		c.reject(unknownTarget, "BindTexture", target, texture)
	case texture == 0:
		change(c, c.ifEnabled(target), &c.texturing.bound[i], c.textures.defaults[i])
	case object != nil && object.target != target:
		c.reject(badOperation(fmt.Sprintf("the texture was first bound to %v", object.target)), "BindTexture", target, texture)
	default:
		if object == nil {
			object = newTextureObject(texture, target)
			c.shared.textures.put(texture, object)
		}
		change(c, c.ifEnabled(target), &c.texturing.bound[i], object)
	}
}

// ifEnabled returns what a change to the texture of target makes dirty.
func (c *Context) ifEnabled(target Enum) dirty {
	if c.on(target) {
		return dirtyState
	}
	return 0
}

// ifUsed returns what a change to a texture's images or parameters makes dirty.
func (c *Context) ifUsed(object *textureObject) dirty {
	if slices.Contains(c.texturing.maps.objects[:], object) {
		return dirtyState
	}
	return c.ifEnabled(object.target)
}

// textureSettings uses the enabled target that has the most dimensions. If its texture is
// incomplete, there is no texturing (OpenGL 1.5, section 3.8.10).
func (c *Context) textureSettings() shade.Texturing {
	for i := 2; i >= 0; i-- {
		if !c.on(textureTargets[i]) {
			continue
		}
		object, env := c.texturing.bound[i], &c.texturing.environment
		if c.prepareTexture(object, i+1) == nil {
			break
		}
		channels := object.levels[object.params.baseLevel].format.channels()
		return shade.Texturing{Texture: object.built, Channels: channels, Function: env.function(), Color: env.color}
	}
	return shade.Texturing{}
}

// prepareTexture returns what the pipeline samples for a texture, or nil if it is incomplete.
func (c *Context) prepareTexture(object *textureObject, dimensions int) *texture.Texture {
	if r := object.params.recipe(c.texturing.environment.lodBias); !object.upToDate || r != object.builtFrom {
		c.retire(object)
		object.build(dimensions, r)
	}
	return object.built
}

// retire lets go of what an object has built.
func (c *Context) retire(object *textureObject) {
	c.textures.retiredBytes += object.builtBytes
	object.built, object.builtBytes = nil, 0
	if c.textures.retiredBytes > maxRetiredBytes {
		c.flushQueue()
	}
}

func (t *textureObject) build(dimensions int, r recipe) {
	t.builtFrom, t.upToDate = r, true
	var images []*texture.Image
	for _, level := range t.completeLevels(r) {
		images = append(images, t.levels[level].image())
		t.builtBytes += int64(len(t.levels[level].pix))
	}
	// New refuses only a texture with no levels, which is an incomplete one.
	t.built, _ = texture.New(dimensions, images, r.sampling)
}

// completeLevels returns the levels that r samples, or none if one is missing or does not match.
func (t *textureObject) completeLevels(r recipe) []int {
	if r.baseLevel >= maxLevels || t.levels[r.baseLevel].empty() || r.mipmapped && r.maxLevel < r.baseLevel {
		return nil
	}
	base := &t.levels[r.baseLevel]
	levels := []int{r.baseLevel}
	for i, size := r.baseLevel+1, base.extent; r.mipmapped && i <= r.maxLevel && size != size.half(); i++ {
		size = size.half()
		if i == maxLevels || t.levels[i].extent != size || t.levels[i].format != base.format {
			return nil
		}
		levels = append(levels, i)
	}
	return levels
}

func (e extent) half() extent {
	return extent{max(e.width/2, 1), max(e.height/2, 1), max(e.depth/2, 1)}
}
