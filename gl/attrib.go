package gl

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
)

const maxAttribDepth = 16

// attributes holds the state that PushAttrib saves, in OpenGL's groups.
type attributes struct {
	enabled   switches
	transform transformGroup
	viewport  viewportGroup
	pointSize float32
	line      lineGroup
	polygon   polygonGroup
	lighting  lightingGroup
	texturing textureGroup
	fog       fogGroup
	scissor   box
	stencil   stencilGroup
	depth     depthGroup
	color     colorGroup
	hints     [len(hintTargets)]Enum
}

func initialAttributes(width, height int) attributes {
	window := box{width: width, height: height}
	a := attributes{
		transform: transformGroup{matrixMode: MODELVIEW},
		viewport:  viewportGroup{box: window, far: 1},
		pointSize: 1,
		line:      lineGroup{width: 1, factor: 1, pattern: math.MaxUint16},
		polygon:   polygonGroup{cullFace: BACK, frontFace: CCW, modes: [2]Enum{FILL, FILL}},
		lighting:  initialLighting(),
		texturing: textureGroup{environment: initialEnvironment(), generators: initialGenerators(), maps: surfaceMaps{scales: [2]float32{1, 1}}},
		fog:       fogGroup{mode: EXP, source: FRAGMENT_DEPTH, density: 1, end: 1},
		scissor:   window,
		stencil:   stencilGroup{fn: ALWAYS, mask: math.MaxUint32, writeMask: math.MaxUint32, ops: [3]Enum{KEEP, KEEP, KEEP}},
		depth:     depthGroup{fn: LESS, write: true, clear: 1},
		color:     colorGroup{alphaFunc: ALWAYS, factors: [4]Enum{ONE, ZERO, ONE, ZERO}, write: [4]bool{true, true, true, true}},
	}
	for _, name := range [...]Enum{DITHER, MULTISAMPLE, SHADOW_CASTING, SHADOW_RECEIVING} {
		a.enabled[findCapability(name)] = true
	}
	for i := range a.hints {
		a.hints[i] = DONT_CARE
	}
	return a
}

type savedAttributes struct {
	attributes
	mask          Enum
	current       geometry.Vertex
	textureParams [len(textureTargets)]textureParams // of the bound textures
}

// PushAttrib saves the groups of state whose bits are in mask, such as ENABLE_BIT|LIGHTING_BIT,
// for [Context.PopAttrib] to restore. The stack is 16 deep.
func (c *Context) PushAttrib(mask Enum) {
	switch depth := len(c.attributeStack); {
	case c.recording:
		c.record(func() { c.PushAttrib(mask) })
	case c.inBlock || depth == maxAttribDepth:
		c.reject(fault{STACK_OVERFLOW, "the attribute stack is full"}, "PushAttrib", hexadecimal(mask))
	default:
		c.settleMaterials()
		c.attributeStack = slices.Grow(c.attributeStack, 1)[:depth+1]
		saved := &c.attributeStack[depth]
		saved.attributes, saved.mask, saved.current = c.attributes, mask, c.queue.Current
		if mask&TEXTURE_BIT != 0 {
			for i, object := range c.texturing.bound {
				saved.textureParams[i] = object.params
			}
		}
	}
}

// PopAttrib restores what the last [Context.PushAttrib] saved.
func (c *Context) PopAttrib() {
	switch depth := len(c.attributeStack); {
	case c.recording:
		c.record(func() { c.PopAttrib() })
		c.recorder.forgetAttributes()
	case c.inBlock || depth == 0:
		c.reject(fault{STACK_UNDERFLOW, "there is no PushAttrib to match it"}, "PopAttrib")
	default:
		c.settleMaterials()
		c.restore(&c.attributeStack[depth-1])
		c.attributeStack = c.attributeStack[:depth-1]
	}
}

func (c *Context) restore(saved *savedAttributes) {
	mask := saved.mask
	for i, capability := range capabilities {
		if mask&(ENABLE_BIT|capability.group) != 0 {
			change(c, capability.affects, &c.enabled[i], saved.enabled[i])
		}
	}
	restoreGroup(c, mask&CURRENT_BIT, 0, &c.queue.Current, &saved.current)
	restoreGroup(c, mask&TRANSFORM_BIT, dirtyState, &c.transform, &saved.transform)
	restoreGroup(c, mask&VIEWPORT_BIT, dirtyState, &c.viewport, &saved.viewport)
	restoreGroup(c, mask&POINT_BIT, dirtyState, &c.pointSize, &saved.pointSize)
	restoreGroup(c, mask&LINE_BIT, dirtyState, &c.line, &saved.line)
	restoreGroup(c, mask&POLYGON_BIT, dirtyState, &c.polygon, &saved.polygon)
	restoreGroup(c, mask&LIGHTING_BIT, dirtyState|dirtyLights|dirtyMaterials, &c.lighting, &saved.lighting)
	restoreGroup(c, mask&TEXTURE_BIT, dirtyState, &c.texturing, &saved.texturing)
	restoreGroup(c, mask&FOG_BIT, dirtyState, &c.fog, &saved.fog)
	restoreGroup(c, mask&SCISSOR_BIT, dirtyState, &c.scissor, &saved.scissor)
	restoreGroup(c, mask&STENCIL_BUFFER_BIT, dirtyState, &c.stencil, &saved.stencil)
	restoreGroup(c, mask&DEPTH_BUFFER_BIT, dirtyState, &c.depth, &saved.depth)
	restoreGroup(c, mask&COLOR_BUFFER_BIT, dirtyState, &c.color, &saved.color)
	restoreGroup(c, mask&HINT_BIT, 0, &c.hints, &saved.hints)
	if mask&TEXTURE_BIT != 0 {
		for i, object := range c.texturing.bound {
			if object.deleted {
				change(c, dirtyState, &c.texturing.bound[i], c.textures.defaults[i])
			} else {
				change(c, dirtyState, &object.params, saved.textureParams[i])
			}
		}
	}
}

func restoreGroup[T comparable](c *Context, bit Enum, part dirty, group, saved *T) {
	if bit != 0 && *group != *saved {
		*group = *saved
		c.dirty |= part
	}
}
