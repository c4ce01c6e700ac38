package gl

import "github.com/limn/limn/shade"

type fogGroup struct {
	mode, source               Enum
	color                      [4]float32
	density, start, end, index float32
}

func init() {
	declare(FOG_BIT, dirtyState,
		capability(FOG, false),
		storedNumber(FOG_MODE, EXP, func(a *attributes) *Enum { return &a.fog.mode }),
		storedColor(FOG_COLOR, [4]float32{}, func(a *attributes) *[4]float32 { return &a.fog.color }),
		storedNumber(FOG_DENSITY, 1, func(a *attributes) *float32 { return &a.fog.density }),
		storedNumber(FOG_START, 0, func(a *attributes) *float32 { return &a.fog.start }),
		storedNumber(FOG_END, 1, func(a *attributes) *float32 { return &a.fog.end }),
		storedNumber(FOG_INDEX, 0, func(a *attributes) *float32 { return &a.fog.index }),
		storedNumber(FOG_COORD_SRC, FRAGMENT_DEPTH, func(a *attributes) *Enum { return &a.fog.source }),
		capability(COLOR_SUM, false),
	)
}

// Fogf sets FOG_DENSITY (initially 1), which the modes EXP and EXP2 use, or FOG_START and FOG_END
// (0 and 1), between which LINEAR fog thickens. Distance is measured along the eye's z axis.
func (c *Context) Fogf(pname Enum, param float32) { c.setFog("Fogf", pname, scalar(param)) }

// Fogi sets FOG_MODE to LINEAR, EXP (initially) or EXP2, or any parameter of [Context.Fogf]. With
// FOG_COORD_SRC set to FOG_COORD instead of FRAGMENT_DEPTH, the distance is what [Context.FogCoordf] gave.
func (c *Context) Fogi(pname Enum, param int) { c.setFog("Fogi", pname, scalar(param)) }

// Fogfv sets FOG_COLOR, initially transparent black, or any parameter of [Context.Fogi].
func (c *Context) Fogfv(pname Enum, params []float32) { c.setFog("Fogfv", pname, floats(params)) }

// Fogiv is [Context.Fogfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) Fogiv(pname Enum, params []int) { c.setFog("Fogiv", pname, integers(pname, params)) }

func (c *Context) setFog(call string, pname Enum, a argument) {
	if c.recording {
		c.record(func(c *Context) { c.setFog(call, pname, a) })
	} else if fog, f := c.fog.with(pname, a); c.inBlock || f.failed() {
		c.reject(f, call, pname, a)
	} else {
		change(c, dirtyState, &c.fog, fog)
	}
}

func (g fogGroup) with(pname Enum, a argument) (fogGroup, fault) {
	f := a.need(1)
	switch x := a.values[0]; pname {
	case FOG_MODE:
		g.mode, f = a.enum(), a.oneOf(LINEAR, EXP, EXP2)
	case FOG_COORD_SRC:
		g.source, f = a.enum(), a.oneOf(FRAGMENT_DEPTH, FOG_COORD)
	case FOG_COLOR:
		g.color, f = saturate(a.values), a.need(4)
	case FOG_DENSITY:
		if g.density = x; !(x >= 0) {
			f = badValue("the density must be 0 or more")
		}
	case FOG_START:
		g.start = x
	case FOG_END:
		g.end = x
	case FOG_INDEX:
		g.index = x
	default:
		f = unknownParameter
	}
	return g, f
}

func (c *Context) fogSettings() shade.Fog {
	if !c.on(FOG) {
		return shade.Fog{}
	}
	fog := shade.Fog{Mode: shade.LinearFog, Color: c.fog.color, Density: c.fog.density, Start: c.fog.start, End: c.fog.end}
	switch c.fog.mode {
	case EXP:
		fog.Mode = shade.ExpFog
	case EXP2:
		fog.Mode = shade.Exp2Fog
	}
	return fog
}
