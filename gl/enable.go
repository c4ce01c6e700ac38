package gl

import "github.com/limn/limn/light"

// A capability is something that Enable turns on.
type capability struct {
	name    Enum
	group   Enum  // the bit of PushAttrib that saves it, beside ENABLE_BIT
	affects dirty // none if it changes no pixel
}

var capabilities = listCapabilities()

// capabilityIndex finds a capability by its name in one load. Index 0 is no capability.
var capabilityIndex = func() (index [TEXTURE_CUBE_MAP + 1]uint8) {
	for i, c := range capabilities {
		index[c.name] = uint8(i)
	}
	return index
}()

// switches holds whether each capability is enabled, by its index.
type switches [88]bool

func listCapabilities() []capability {
	list := []capability{{}}
	add := func(group Enum, affects dirty, names ...Enum) {
		for _, name := range names {
			list = append(list, capability{name, group, affects})
		}
	}
	addRange := func(group Enum, affects dirty, first, last Enum) {
		for name := first; name <= last; name++ {
			add(group, affects, name)
		}
	}
	add(COLOR_BUFFER_BIT, dirtyState, ALPHA_TEST, BLEND)
	add(DEPTH_BUFFER_BIT, dirtyState, DEPTH_TEST)
	add(STENCIL_BUFFER_BIT, dirtyState, STENCIL_TEST)
	add(SCISSOR_BIT, dirtyState, SCISSOR_TEST)
	add(FOG_BIT, dirtyState, FOG)
	add(LIGHTING_BIT, dirtyState, LIGHTING, COLOR_MATERIAL, BUMP_PRODUCT, SHADOW_CASTING, SHADOW_RECEIVING)
	addRange(LIGHTING_BIT, dirtyLights, LIGHT0, LIGHT0+light.MaxLights-1)
	add(POINT_BIT, dirtyState, POINT_SMOOTH)
	add(LINE_BIT, dirtyState, LINE_SMOOTH, LINE_STIPPLE)
	add(POLYGON_BIT, dirtyState, CULL_FACE, POLYGON_OFFSET_FILL, POLYGON_OFFSET_LINE, POLYGON_OFFSET_POINT)
	add(TRANSFORM_BIT, dirtyState, NORMALIZE, RESCALE_NORMAL)
	addRange(TRANSFORM_BIT, dirtyState, CLIP_PLANE0, CLIP_PLANE5)
	add(TEXTURE_BIT, dirtyState, TEXTURE_1D, TEXTURE_2D, TEXTURE_3D)
	addRange(TEXTURE_BIT, dirtyState, TEXTURE_GEN_S, TEXTURE_GEN_Q)

	add(LIGHTING_BIT, 0, EXTENDED_SHININESS)
	add(COLOR_BUFFER_BIT, 0, DITHER, COLOR_LOGIC_OP, INDEX_LOGIC_OP)
	add(FOG_BIT, 0, COLOR_SUM)
	add(POLYGON_BIT, 0, POLYGON_SMOOTH, POLYGON_STIPPLE)
	add(TEXTURE_BIT, 0, TEXTURE_CUBE_MAP)
	add(MULTISAMPLE_BIT, 0, MULTISAMPLE, SAMPLE_ALPHA_TO_COVERAGE, SAMPLE_ALPHA_TO_ONE, SAMPLE_COVERAGE)
	add(EVAL_BIT, 0, AUTO_NORMAL)
	addRange(EVAL_BIT, 0, MAP1_COLOR_4, MAP1_VERTEX_4)
	addRange(EVAL_BIT, 0, MAP2_COLOR_4, MAP2_VERTEX_4)
	return list
}

func findCapability(name Enum) uint8 {
	if name >= Enum(len(capabilityIndex)) {
		return 0
	}
	return capabilityIndex[name]
}

func (c *Context) on(capability Enum) bool { return c.enabled[capabilityIndex[capability]] }

var unknownCapability = badEnum("there is no such capability")

// Enable turns on a capability, such as DEPTH_TEST, LIGHTING or LIGHT0. Initially these are on:
// DITHER and MULTISAMPLE, which have no effect, and SHADOW_CASTING and SHADOW_RECEIVING, which have
// none outside [Context.DrawShadowed] and [Context.DrawPlanarShadows].
func (c *Context) Enable(capability Enum) { c.setCapability("Enable", capability, true) }

// Disable turns off a capability.
func (c *Context) Disable(capability Enum) { c.setCapability("Disable", capability, false) }

func (c *Context) setCapability(call string, name Enum, on bool) {
	switch i := findCapability(name); {
	case c.recording:
		c.record(func() { c.setCapability(call, name, on) })
	case c.inBlock || i == 0:
		c.reject(unknownCapability, call, name)
	case c.enabled[i] != on:
		if name == COLOR_MATERIAL {
			c.settleMaterials()
		}
		c.enabled[i] = on
		c.dirty |= capabilities[i].affects
	}
}

// IsEnabled reports whether a capability or a client array is on.
func (c *Context) IsEnabled(capability Enum) bool {
	on, ok := c.lookUpSwitch(capability)
	if c.inBlock || !ok {
		c.reject(unknownCapability, "IsEnabled", capability)
		return false
	}
	return on
}

func (c *Context) lookUpSwitch(name Enum) (on, ok bool) {
	if i := findCapability(name); i != 0 {
		return c.enabled[i], true
	}
	if on := c.arrays.switchOf(name); on != nil {
		return *on, true
	}
	return false, false
}
