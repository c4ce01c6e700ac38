package glut

// These are the control points of the teapot that Martin Newell modelled at the University of Utah
// in 1975, with the bottom that was added later. The figures are those published in GLUT's teapot.c.
// In them z is up, the spout points along +x, and the pot is 3.15 high.

// A circle is a row of control points that goes a quarter of the way around the z axis: (radius, 0),
// (radius, −reach), (reach, −radius), (0, −radius).
type circle struct{ radius, reach, z float32 }

// Each outline is a chain of cubic curves, of which the next starts where the last ends.
var (
	potOutline = []circle{
		{1.4, 0.784, 2.4}, {1.3375, 0.749, 2.53125}, {1.4375, 0.805, 2.53125}, // rim
		{1.5, 0.84, 2.4}, {1.75, 0.98, 1.875}, {2, 1.12, 1.35}, // shoulder
		{2, 1.12, 0.9}, {2, 1.12, 0.45}, {1.5, 0.84, 0.225}, // belly
		{1.5, 0.84, 0.15}, {1.5, 0.84, 0.075}, {1.425, 0.798, 0}, {0, 0, 0}, // bottom
	}
	lidOutline = []circle{
		{0, 0, 3.15}, {0.8, 0.45, 3.15}, {0, 0, 2.85}, // knob
		{0.2, 0.112, 2.7}, {0.4, 0.224, 2.55}, {1.3, 0.728, 2.55}, {1.3, 0.728, 2.4},
	}
)

// An arch is a row of control points that goes half of the way around a tube. It leaves the plane
// y = 0 at one point, reaches out along −y, and comes back at another.
type arch struct{ fromX, fromZ, toX, toZ, reach float32 }

var (
	handleOutline = []arch{
		{-1.6, 2.025, -1.5, 2.25, 0.3}, {-2.3, 2.025, -2.5, 2.25, 0.3}, {-2.7, 2.025, -3, 2.25, 0.3},
		{-2.7, 1.8, -3, 1.8, 0.3}, {-2.7, 1.575, -3, 1.35, 0.3}, {-2.5, 1.125, -2.65, 0.9375, 0.3},
		{-2, 0.9, -1.9, 0.6, 0.3},
	}
	spoutOutline = []arch{
		{1.7, 1.425, 1.7, 0.6, 0.66}, {2.6, 1.425, 3.1, 0.825, 0.66}, {2.3, 2.1, 2.4, 2.025, 0.25},
		{2.7, 2.4, 3.3, 2.4, 0.25}, {2.8, 2.475, 3.525, 2.49375, 0.25}, {2.9, 2.475, 3.45, 2.5125, 0.15},
		{2.8, 2.4, 3.2, 2.4, 0.15},
	}
)

func (c circle) points() curve {
	return curve{{X: c.radius, Z: c.z}, {X: c.radius, Y: -c.reach, Z: c.z}, {X: c.reach, Y: -c.radius, Z: c.z}, {Y: -c.radius, Z: c.z}}
}

func (a arch) points() curve {
	return curve{{X: a.fromX, Z: a.fromZ}, {X: a.fromX, Y: -a.reach, Z: a.fromZ}, {X: a.toX, Y: -a.reach, Z: a.toZ}, {X: a.toX, Z: a.toZ}}
}
