package gl

import "math"

const maxTextureUnits = 8

// switches holds whether each capability is enabled, by its slot. Slot 0 is no capability's.
type switches [math.MaxUint8 + 1]bool

// capabilities is the part of the state table that Enable sets, arranged for speed.
var capabilities struct {
	slot   [math.MaxUint16 + 1]uint8 // by name: its first
	bySlot [len(switches{})]*variable
	count  int
}

// capability is the row of something that Enable turns on. ENABLE_BIT saves it, beside its group.
func capability(name Enum, initial bool) variable {
	return variable{
		name: name, isSwitch: true, slots: 1,
		read:  func(c *Context) answer { return truths(c.enabled[c.slotOf(name)]) },
		reset: func(a *attributes) { a.enabled[capabilities.slot[name]] = initial },
	}
}

// unitCapability is the row of a capability that each texture unit has for itself.
func unitCapability(name Enum) variable {
	v := capability(name, false)
	v.slots = maxTextureUnits
	return v
}

// capabilityRange returns the rows from first to last, which are initially disabled.
func capabilityRange(first, last Enum) (rows []variable) {
	for name := first; name <= last; name++ {
		rows = append(rows, capability(name, false))
	}
	return rows
}

func addCapability(v *variable) {
	capabilities.slot[v.name] = uint8(capabilities.count + 1)
	for range v.slots {
		capabilities.count++
		capabilities.bySlot[capabilities.count] = v
	}
}

// slotOf returns the slot that Enable would set, or 0 if name is no capability.
func (c *Context) slotOf(name Enum) uint8 {
	if name > math.MaxUint16 {
		return 0
	}
	slot := capabilities.slot[name]
	if slot != 0 && capabilities.bySlot[slot].slots > 1 {
		slot += uint8(c.texturing.active)
	}
	return slot
}

func (c *Context) on(capability Enum) bool { return c.onUnit(0, capability) }

func (c *Context) onUnit(unit int, capability Enum) bool {
	return c.enabled[capabilities.slot[uint16(capability)]+uint8(unit)]
}

var unknownCapability = badEnum("there is no such capability")

// Enable turns on a capability, such as DEPTH_TEST, LIGHTING or LIGHT0. Initially these are on:
// DITHER, which has no effect, MULTISAMPLE, and SHADOW_CASTING and SHADOW_RECEIVING, which have none
// outside [Context.DrawShadowed] and [Context.DrawPlanarShadows].
func (c *Context) Enable(capability Enum) { c.setCapability("Enable", capability, true) }

// Disable turns off a capability.
func (c *Context) Disable(capability Enum) { c.setCapability("Disable", capability, false) }

func (c *Context) setCapability(call string, name Enum, on bool) {
	switch slot := c.slotOf(name); {
	case c.recording:
		c.record(func(c *Context) { c.setCapability(call, name, on) })
	case c.inBlock || slot == 0:
		c.reject(unknownCapability, call, name)
	case c.enabled[slot] != on:
		if name == COLOR_MATERIAL {
			c.settleMaterials()
		}
		c.enabled[slot] = on
		c.dirty |= capabilities.bySlot[slot].affects
	}
}

// IsEnabled reports whether a capability or a client array is on.
func (c *Context) IsEnabled(capability Enum) bool {
	v := table.byName[capability]
	if c.inBlock || v == nil || !v.isSwitch {
		c.reject(unknownCapability, "IsEnabled", capability)
		return false
	}
	return v.read(c).values[0] != 0
}
