package gl

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

type textureGroup struct {
	active       int // the unit that calls apply to
	bound        [maxTextureUnits]bindings
	environments [maxTextureUnits]environment
	coordReplace [maxTextureUnits]bool
	maps         surfaceMaps
}

func init() {
	declare(TEXTURE_BIT, dirtyState,
		storedAs(ACTIVE_TEXTURE, 0, func(a *attributes) *int { return &a.texturing.active }, func(unit int) answer { return numbers(TEXTURE0 + unit) }),
		stored([maxTextureUnits]bindings{}, func(a *attributes) *[maxTextureUnits]bindings { return &a.texturing.bound }),
		constant(MAX_TEXTURE_UNITS, maxTextureUnits),
		constant(maxTextureCoords, maxTextureUnits),
	)
	queries := [...]Enum{TEXTURE_BINDING_1D, TEXTURE_BINDING_2D, TEXTURE_BINDING_3D, TEXTURE_BINDING_CUBE_MAP, TEXTURE_BINDING_RECTANGLE}
	for kind, target := range textureTargets {
		declare(TEXTURE_BIT, dirtyState,
			unitCapability(target),
			computed(queries[kind], func(c *Context) answer { return numbers(c.boundTexture(target).name) }),
		)
	}
}

// ActiveTexture chooses the unit, from TEXTURE0 (initially) to TEXTURE7, that later calls apply to:
// those on textures, their environment, their generated coordinates and the texture matrix. Each unit
// that has a target enabled changes a fragment's colour in turn, from TEXTURE0 up.
func (c *Context) ActiveTexture(unit Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ActiveTexture(unit) })
	case c.inBlock || unit < TEXTURE0 || unit >= TEXTURE0+maxTextureUnits:
		c.reject(noSuchUnit, "ActiveTexture", unit)
	default:
		c.texturing.active = int(unit - TEXTURE0)
	}
}

func (c *Context) onAnyUnit(target Enum) bool {
	return [maxTextureUnits]bool(c.enabled[capabilities.slot[uint16(target)]:]) != [maxTextureUnits]bool{}
}

// savedTextures holds the parameters of the bound textures, for PushAttrib.
type savedTextures [maxTextureUnits][len(textureTargets)]textureParams

func (c *Context) saveTextures(saved *savedTextures) {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	for unit := range saved {
		for kind, object := range c.texturing.bound[unit] {
			saved[unit][kind] = object.params
		}
	}
}

func (c *Context) restoreTextures(saved *savedTextures) {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	for unit := range saved {
		for kind, object := range c.texturing.bound[unit] {
			c.setTextureParams(object, &saved[unit][kind])
		}
	}
	c.unbindDeletedTextures()
}

// enabledTextures returns each unit's texture, or nil if it is off. Of several targets, the later
// in this order counts (OpenGL 1.5, section 3.8.15).
func (c *Context) enabledTextures() (objects [maxTextureUnits]*textureObject) {
	for _, kind := range [...]texels.Kind{texels.OneD, texels.TwoD, texels.Rectangle, texels.ThreeD, texels.Cube} {
		if target := textureTargets[kind]; c.onAnyUnit(target) {
			for unit := range objects {
				if c.onUnit(unit, target) {
					objects[unit] = c.texturing.bound[unit][kind]
				}
			}
		}
	}
	return objects
}

// A sampledTexture is a unit's texture, as the pipeline reads it.
type sampledTexture struct {
	sampler *texels.Sampler // nil if it is off or incomplete
	format  texels.Format   // of the colours that it gives
}

// sendTextures fills in the textures that later draws sample, and claims those that they draw into.
func (c *Context) sendTextures(s *geometry.State) {
	c.textures.seen = c.shared.textures.changes.Load()
	c.claimDrawnTextures()
	objects, mapped := c.enabledTextures(), c.usesMaps()
	if objects == [maxTextureUnits]*textureObject{} && !mapped {
		return
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	if mapped {
		s.Shade.Maps = c.mapSettings()
	}
	var sampled [maxTextureUnits]sampledTexture
	last := -1
	for unit, object := range objects {
		if object == nil {
			continue
		}
		if sampled[unit] = c.sampleTexture(object, unit); sampled[unit].sampler != nil {
			last = unit
		}
	}
	switch env, first := &c.texturing.environments[0], &sampled[0]; {
	case last < 0:
	case last == 0 && env.mode != COMBINE:
		s.Shade.Texturing = shade.Texturing{
			Texture: (*texture.Texture)(first.sampler), Channels: channelsOf(first.format), Function: env.function(), Color: env.color,
		}
	default:
		var units batch.Units
		for unit := range last + 1 {
			if sampled[unit].sampler != nil {
				units[unit] = c.texturing.environments[unit].unit(unit, &sampled)
			}
		}
		s.Units = c.textures.units.hold(&units)
	}
}

// sampleTexture prepares a texture to be read under a unit's bias. The textures must be locked.
func (c *Context) sampleTexture(object *textureObject, unit int) sampledTexture {
	own, how := &c.textures, object.sampling
	how.Bias = vecmath.Clamp(how.Bias+c.texturing.environments[unit].lodBias, -maxLODBias, maxLODBias)
	t, lasting := sampledTexture{format: object.store.Shape(0, how.BaseLevel).Format}, false
	if t.format.IsDepth() {
		t.format = how.DepthAs
	}
	if c.drawsInto(object, how.BaseLevel, how.MaxLevel) {
		t.sampler = object.store.Snapshot(own.client, &how)
	} else {
		t.sampler, lasting = object.store.Sampler(own.client, &how)
	}
	if own.claimed = true; !lasting {
		own.seen-- // as if it had changed already
	}
	return t
}

// A unitPool holds the units that queued draws point to. Its memory serves frame after frame.
type unitPool struct {
	held []*batch.Units
	used int
}

// hold returns a copy that stays as it is until reset. It is the last one, if that is the same.
func (p *unitPool) hold(units *batch.Units) *batch.Units {
	if p.used > 0 && *p.held[p.used-1] == *units {
		return p.held[p.used-1]
	}
	const most = 1 << 10
	if p.used == most {
		*p = unitPool{}
	}
	if p.used == len(p.held) {
		p.held = append(p.held, new(batch.Units))
	}
	*p.held[p.used] = *units
	p.used++
	return p.held[p.used-1]
}

func (p *unitPool) reset() {
	for _, units := range p.held[:p.used] {
		*units = batch.Units{} // or they would keep deleted textures alive
	}
	p.used = 0
}

// maxTextureCoords is OpenGL 2.0's MAX_TEXTURE_COORDS, which Coin asks of any version.
const maxTextureCoords = 0x8871
