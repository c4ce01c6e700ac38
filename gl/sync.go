package gl

import (
	"image"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// dirty is a set of the queue's setters that must be called before the next draw.
type dirty uint8

const (
	dirtyState dirty = 1 << iota
	dirtyMatrices
	dirtyLights
	dirtyMaterials
	dirtyTexMappings

	dirtyAll = 1<<iota - 1

	// dirtyAfterPixels is dirtyState, except to the next bitmap or image: the queue has the state for those.
	dirtyAfterPixels dirty = dirtyAll + 1
)

// scratch holds what is handed to the queue by pointer, so that no draw allocates.
type scratch struct {
	area   []uint32 // for readArea
	state  geometry.State
	lights [light.MaxLights]light.Light
	clear  raster.Clear

	projection     vecmath.Mat4
	mappings       [maxTextureUnits]geometry.TexMapping
	rasterFeedback geometry.Feedback
	pixels         pixelScratch
}

// change sets a piece of state. Setting it to what it is costs the next draw nothing.
func change[T comparable](c *Context, part dirty, field *T, value T) {
	if *field != value {
		*field = value
		c.dirty |= part
	}
}

// sync tells the queue what has changed since the last draw.
func (c *Context) sync() {
	if c.textures.seen != c.shared.textures.changes.Load() && !c.inBlock {
		c.dirty |= dirtyState
	}
	if c.dirty != 0 {
		c.sendChanges()
	}
}

func (c *Context) sendChanges() {
	// Which shadow maps a draw reads is part of its state, and follows from the lights.
	if c.dirty&(dirtyState|dirtyAfterPixels) != 0 || c.dirty&dirtyLights != 0 && c.shadows.active {
		c.sendState()
	}
	if c.dirty&dirtyMatrices != 0 {
		lens := &c.matrices[projection].top
		if pass := c.shadowPass; pass != nil && pass.projection != nil {
			c.scratch.projection = pass.projection(lens)
			lens = &c.scratch.projection
		}
		c.queue.SetMatrices(&c.matrices[modelView].top, lens)
	}
	if c.dirty&dirtyLights != 0 {
		lights := c.scratch.lights[:0]
		for i := range c.lighting.lights {
			if c.on(LIGHT0 + Enum(i)) {
				lights = append(lights, c.lighting.lights[i])
			}
		}
		c.queue.SetLights(c.lighting.model, lights)
	}
	if c.dirty&dirtyMaterials != 0 {
		c.queue.SetMaterials(&c.lighting.materials)
	}
	if c.dirty&dirtyTexMappings != 0 {
		c.queue.SetTexMappings(c.texMappings())
	}
	c.dirty = 0
}

func (c *Context) sendState() {
	s := c.pipelineState()
	if c.render.mode != RENDER {
		c.divert(s)
	} else if c.shadowPass != nil {
		c.shadowPass.state(s)
	}
	c.queue.SetState(s)
}

// pipelineState translates OpenGL's state into the pipeline's, which knows no enum.
func (c *Context) pipelineState() *geometry.State {
	s := &c.scratch.state
	*s = geometry.State{
		Viewport:      image.Rect(0, 0, c.viewport.width, c.viewport.height).Add(image.Pt(c.viewport.x, c.viewport.y)),
		DepthNear:     float32(c.viewport.near),
		DepthFar:      float32(c.viewport.far),
		Normalize:     c.on(NORMALIZE),
		RescaleNormal: c.on(RESCALE_NORMAL),
		Lighting:      c.on(LIGHTING),
		DepthClamp:    c.on(DEPTH_CLAMP),
		ColorSum:      c.on(COLOR_SUM) || c.on(LIGHTING) && c.lighting.model.SeparateSpecular,
		FogCoords:     c.fog.source == FOG_COORD,
		FirstProvokes: c.provoking == FIRST_VERTEX_CONVENTION,
		Polygons:      c.polygonSettings(),
		Lines:         c.lineSettings(),
		Points:        c.pointSettings(),
		Raster:        c.fragmentSettings(),
		Output:        c.outputSettings(),
		Shade:         shade.State{Model: c.shadeSettings(), Fog: c.fogSettings()},
		Shadows:       c.shadowSettings(),
	}
	c.sendTextures(s)
	for i := range c.transform.clipPlanes {
		if c.on(CLIP_PLANE0 + Enum(i)) {
			s.ClipPlanes[s.ClipPlaneCount] = c.transform.clipPlanes[i]
			s.ClipPlaneCount++
		}
	}
	if tracked := c.trackedProperties(); tracked != 0 {
		for face := range s.Tracking {
			p := tracked.of(face)
			s.Tracking[face] = batch.Tracking{
				Ambient: p&ambient != 0, Diffuse: p&diffuse != 0, Specular: p&specular != 0, Emission: p&emission != 0,
			}
		}
	}
	return s
}

// flushQueue finishes all that has been drawn.
func (c *Context) flushQueue() {
	c.finishDraws()
	c.releaseTextures()
}

func (c *Context) finishDraws() {
	if c.shadowPass != nil {
		c.shadowPass.picture.Flush()
	}
	c.queue.Flush()
}
