package gl

import (
	"image"
	"math"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
)

// DrawPlanarShadows calls ground, which draws something lit in the plane a·x + b·y + c·z + d = 0,
// and lays on it the shadows of all that casters draws. The plane is taken in the coordinates that the
// modelview matrix gives now, and the lights as they are now. The casters themselves do not appear:
// call that function again to draw them.
//
// docs/shading.md has the rules under "Shadows".
func (c *Context) DrawPlanarShadows(plane [4]float32, ground, casters func()) {
	f := c.checkShadowCall(ground)
	if !f.failed() {
		f = c.checkShadowCall(casters)
	}
	if p := vecmath.V4(plane); !f.failed() && (p.XYZ() == vecmath.Vec3{} || !(p.Dot(p) <= math.MaxFloat32)) {
		f = badValue("the plane must be finite, and a, b and c not all 0")
	}
	if f.failed() {
		c.reject(f, "DrawPlanarShadows", plane)
		return
	}
	if c.render.mode != RENDER {
		ground()
		return
	}
	c.beginShadows()
	defer c.endShadows()

	var made [light.MaxLights]bool
	for i := range made {
		if l := c.lighting.lights[i]; c.on(LIGHT0+Enum(i)) && c.lighting.shadows[i].size != 0 {
			c.drawMask(&c.shadows.maps[i], c.planeInEyeSpace(plane), vecmath.V4(l.Position), casters)
			made[i], c.shadows.beams[i] = true, beamOf(&l)
		}
	}
	c.shadows.made, c.dirty = made, dirtyAll
	ground()
}

// drawMask marks the pixels that the casters cover once they are flattened onto a plane.
func (c *Context) drawMask(m *shadow.Map, plane, lamp vecmath.Vec4, casters func()) {
	if lamp.W < 0 {
		lamp = lamp.Scale(-1)
	}
	flatten, plane := shadow.Flatten(plane, lamp)
	size := c.drawSurface().Bounds().Max
	c.clearDepthTarget(size.X, size.Y)
	c.runShadowPass(&shadowPass{
		state: func(s *geometry.State) {
			if !c.on(SHADOW_CASTING) {
				s.Viewport = image.Rectangle{}
			}
			// What lies beyond the plane would be projected back onto it.
			s.ClipPlaneCount = min(s.ClipPlaneCount+1, geometry.MaxClipPlanes)
			s.ClipPlanes[s.ClipPlaneCount-1] = plane
			s.DepthNear, s.DepthFar = 0, 0
			if p := s.Polygons; p.Cull != [2]bool{true, true} {
				s.Polygons = geometry.Polygons{Clockwise: p.Clockwise, Style: p.Style}
			}
			keepOnlyShape(s)
		},
		projection: func(camera *vecmath.Mat4) vecmath.Mat4 { return camera.Mul(&flatten) },
	}, casters)

	m.Kind = shadow.Screen
	m.Resize(size.X, size.Y)
	c.rasterizer.ReadDepths(size.X, size.Y, m.Face(0))
}
