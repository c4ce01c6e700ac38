package gl

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/texels"
)

// textureTargets lists what a texture can be bound to, by its kind.
var textureTargets = [...]Enum{
	texels.OneD: TEXTURE_1D, texels.TwoD: TEXTURE_2D, texels.ThreeD: TEXTURE_3D,
	texels.Cube: TEXTURE_CUBE_MAP, texels.Rectangle: TEXTURE_RECTANGLE,
}

// bindings holds a texture of each kind.
type bindings [len(textureTargets)]*textureObject

// textureObjects holds the textures that have names. Its lock guards all that can change in any texture.
type textureObjects struct {
	sync.Mutex
	namespace[textureObject]
	texels int64 // in all their images

	changes atomic.Uint64 // rises whenever a draw might find any texture different
}

// ownTextures is a context's side of texturing, outside the state that PushAttrib saves.
type ownTextures struct {
	defaults, proxies bindings // the defaults are those named 0

	client  *texels.Client
	seen    uint64 // the changes that the queue's state takes account of
	claimed bool   // the queue's state holds samplers or planes, which last until it is flushed
	drawn   []*textureView
	units   unitPool
}

type textureObject struct {
	name    uint32
	target  Enum
	deleted atomic.Bool

	params   textureParams
	sampling texels.Sampling // as params say
	store    *texels.Store
	formats  [6][texels.MaxLevels]Enum // the internal format of each face and level
	texels   int64
	drawer   *textureView // that made the last change to its texels, if one did
}

func newTextureObject(name uint32, kind texels.Kind) *textureObject {
	t := &textureObject{name: name, target: textureTargets[kind], store: texels.NewStore(kind, levelsOf(kind))}
	t.setParams(initialTextureParams(kind))
	return t
}

func (c *Context) makeDefaultTextures() {
	own := &c.textures
	for kind := range own.defaults {
		own.defaults[kind] = newTextureObject(0, texels.Kind(kind))
	}
	for i := range c.texturing.bound {
		c.texturing.bound[i] = own.defaults
	}
	own.client = texels.NewClient(func() {
		c.finishDraws()
		c.dirty |= dirtyState
	})
}

var unknownTarget = badEnum("the target must be TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_CUBE_MAP or TEXTURE_RECTANGLE")

// boundTexture returns the active unit's texture for target, or nil if there is no such target.
func (c *Context) boundTexture(target Enum) *textureObject {
	if kind := slices.Index(textureTargets[:], target); kind >= 0 {
		return c.texturing.bound[c.texturing.active][kind]
	}
	return nil
}

// findTexture returns the texture that has a name, or nil.
func (c *Context) findTexture(name uint32) *textureObject {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	return c.shared.textures.get(name)
}

// textureChanged follows a change to a texture's images or parameters.
func (c *Context) textureChanged(object *textureObject) {
	c.tellOtherContexts()
	if c.onAnyUnit(object.target) || len(c.textures.drawn) > 0 || slices.Contains(c.texturing.maps.objects[:], object) {
		c.dirty |= dirtyState
	}
}

// tellOtherContexts makes them look at their textures again before they next draw.
func (c *Context) tellOtherContexts() {
	if c.shared.textures.changes.Add(1) == c.textures.seen+1 {
		c.textures.seen++
	}
}

// releaseTextures follows a flush, after which no queued draw holds any texels.
func (c *Context) releaseTextures() {
	if own := &c.textures; own.claimed && !c.inBlock {
		own.client.Done()
		own.units.reset()
		own.claimed = false
		c.dirty |= dirtyState
	}
}

// GenTextures fills textures with names that are not in use.
func (c *Context) GenTextures(textures []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenTextures", sliceLength(len(textures)))
		return
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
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
	return c.findTexture(texture) != nil
}

// DeleteTextures frees textures and their names. Where one is bound, texture 0 takes its place. Another
// context that has it bound may go on using it.
func (c *Context) DeleteTextures(textures []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteTextures", sliceLength(len(textures)))
		return
	}
	for _, name := range textures {
		if object := c.removeTexture(name); object != nil {
			c.unbindTextures(func(t *textureObject) bool { return t == object })
			c.detach(func(a *attachment) bool { return a.texture == object })
		}
	}
}

// removeTexture frees a name, and returns the texture that had it, if any did.
func (c *Context) removeTexture(name uint32) *textureObject {
	all := &c.shared.textures
	all.Lock()
	defer all.Unlock()
	object := all.get(name)
	all.release(name, 1)
	if object != nil {
		object.deleted.Store(true)
		object.store.Retire(c.textures.client)
		all.texels -= object.texels
		c.textureChanged(object)
	}
	return object
}

func (c *Context) unbindTextures(which func(*textureObject) bool) {
	for unit := range c.texturing.bound {
		for kind, object := range c.texturing.bound[unit] {
			if which(object) {
				change(c, dirtyState, &c.texturing.bound[unit][kind], c.textures.defaults[kind])
			}
		}
	}
}

// unbindDeletedTextures follows the return of saved bindings.
func (c *Context) unbindDeletedTextures() {
	c.unbindTextures(func(t *textureObject) bool { return t.deleted.Load() })
}

// BindTexture chooses the active unit's texture for TEXTURE_1D, TEXTURE_2D, TEXTURE_3D,
// TEXTURE_CUBE_MAP or TEXTURE_RECTANGLE. Later calls on that target change it, and it is drawn with
// while the target is enabled. A new name makes a new texture.
//
// A cube map is addressed by the direction (s, t, r). A rectangle's coordinates count texels, and it
// has no mipmaps.
func (c *Context) BindTexture(target Enum, texture uint32) {
	switch kind := slices.Index(textureTargets[:], target); {
	case c.recording:
		c.record(func(c *Context) { c.BindTexture(target, texture) })
	case c.inBlock || kind < 0:
		c.reject(unknownTarget, "BindTexture", target, texture)
	default:
		object, unit := c.findOrMakeTexture(texture, texels.Kind(kind)), c.texturing.active
		if object.target != target {
			c.reject(badOperation(fmt.Sprintf("the texture was first bound to %v", object.target)), "BindTexture", target, texture)
		} else if bound := &c.texturing.bound[unit][kind]; c.onUnit(unit, target) {
			change(c, dirtyState, bound, object)
		} else {
			*bound = object
		}
	}
}

func (c *Context) findOrMakeTexture(name uint32, kind texels.Kind) *textureObject {
	if name == 0 {
		return c.textures.defaults[kind]
	}
	all := &c.shared.textures
	all.Lock()
	defer all.Unlock()
	object := all.get(name)
	if object == nil {
		object = newTextureObject(name, kind)
		all.put(name, object)
	}
	return object
}
