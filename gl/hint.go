package gl

import "slices"

var hintTargets = [...]Enum{
	PERSPECTIVE_CORRECTION_HINT, POINT_SMOOTH_HINT, LINE_SMOOTH_HINT, POLYGON_SMOOTH_HINT, FOG_HINT,
	GENERATE_MIPMAP_HINT, TEXTURE_COMPRESSION_HINT,
}

func init() {
	for i, target := range hintTargets {
		declare(HINT_BIT, 0, storedNumber(target, DONT_CARE, func(a *attributes) *Enum { return &a.hints[i] }))
	}
}

// Hint stores a preference: FASTEST, NICEST or DONT_CARE (initially). It changes no pixel.
func (c *Context) Hint(target, mode Enum) {
	switch i := slices.Index(hintTargets[:], target); {
	case c.recording:
		c.record(func(c *Context) { c.Hint(target, mode) })
	case c.inBlock || i < 0:
		c.reject(badEnum("there is no such hint"), "Hint", target, mode)
	case mode < DONT_CARE || mode > NICEST:
		c.reject(badEnum("the mode must be FASTEST, NICEST or DONT_CARE"), "Hint", target, mode)
	default:
		c.hints[i] = mode
	}
}
