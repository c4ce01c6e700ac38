package preview

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/formats"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A View is the direction from the model to the camera, in degrees. The zero value is the front.
type View struct {
	Azimuth   float64 // around the up axis: 90 is to the right of the front, and 180 behind
	Elevation float64 // above the horizon, from −90 to 90
}

var threeQuarter = View{35, 22}

var namedViews = []struct {
	name string
	View
}{
	{"three-quarter", threeQuarter},
	{"front", View{0, 0}}, {"back", View{180, 0}},
	{"left", View{-90, 0}}, {"right", View{90, 0}},
	{"top", View{0, 90}}, {"bottom", View{0, -90}},
	{"iso", View{45, 35.264389682754654}}, // along a cube's diagonal: tan² of the elevation is ½
}

// NamedView returns the view called three-quarter, front, back, left, right, top, bottom or iso.
// Letter case does not matter.
func NamedView(name string) (View, error) {
	var names []string
	for _, v := range namedViews {
		if strings.EqualFold(name, v.name) {
			return v.View, nil
		}
		names = append(names, v.name)
	}
	return View{}, fmt.Errorf("preview: there is no view %q, only %s", name, strings.Join(names, ", "))
}

// rotation turns the upright model so that the camera looks at it down −z.
func (v View) rotation() vecmath.Mat4 {
	tilt, turn := vecmath.Rotation(v.Elevation, 1, 0, 0), vecmath.Rotation(-math.Mod(v.Azimuth, 360), 0, 1, 0)
	return tilt.Mul(&turn)
}

func (v View) toCamera() vecmath.Vec3 {
	r := v.rotation()
	return r.Row(2).XYZ()
}

// bestView returns the three-quarter view, unless the subject is flat and nearly edge on from there.
// No plane is edge on from all of the first three views. The others find the front of one that has no back.
func bestView(s *subject) View {
	const enough = 0.2 // of the area; a ball shows a half, counting its far side
	a, e := threeQuarter.Azimuth, threeQuarter.Elevation
	above := View{a, 55}
	views := []View{threeQuarter, {-a, e}}
	if slices.ContainsFunc(s.Parts, func(part mesh.Part) bool { return part.Material.SingleSided }) {
		views = append(views, above, View{180 - a, e}, View{a - 180, e}, View{a, -55})
	}
	for _, v := range views {
		if seen, all := s.areaFacing(v.toCamera()); seen+s.frontsLessBacks(v.toCamera()) >= enough*all {
			return v
		}
	}
	return above
}

// frontsLessBacks returns the area of the single-sided triangles as seen from a direction, with their
// backs counted against their fronts. That is zero for a closed surface.
func (s *subject) frontsLessBacks(direction vecmath.Vec3) (area float64) {
	for _, part := range s.Parts {
		if part.Material.SingleSided {
			for t := range slices.Chunk(part.Triangles, 3) {
				area += float64(s.face(t).Dot(direction))
			}
		}
	}
	return float64(area / 2)
}

// An Axis is the direction in a model's coordinates that points up.
type Axis uint8

// The axes. The front view looks at a model from +z, or if z is upright, from the side that has
// +x on the right.
const (
	Y Axis = iota
	Z
	X
	MinusY
	MinusZ
	MinusX
)

// UpFor returns the axis that is usually up in a format, as mesh.Model names it: Z for "stl" and
// "3mf", which come from CAD and go to printers, and otherwise Y.
func UpFor(format string) Axis {
	if formats.ZUp(format) {
		return Z
	}
	return Y
}

// upright turns a vector so that the axis becomes +y.
func (a Axis) upright(x, y, z float32) vecmath.Vec3 {
	switch a {
	case Z:
		y, z = z, -y
	case X:
		x, y = -y, x
	case MinusY:
		x, y = -x, -y
	case MinusZ:
		y, z = -z, y
	case MinusX:
		x, y = y, -x
	}
	return vecmath.Vec3{X: x, Y: y, Z: z}
}
