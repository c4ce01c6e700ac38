package gl

import (
	"image"
	"unsafe"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/raster"
)

// The ranges of SHADOW_MAP_SIZE and SHADOW_SOFTNESS.
const (
	minShadowMapSize, maxShadowMapSize = 64, 8192
	minSoftness, maxSoftness           = 1, 8
)

func init() {
	declare(LIGHTING_BIT, dirtyState, capability(SHADOW_CASTING, true), capability(SHADOW_RECEIVING, true))
}

// shadowParams holds a light's parameters that package light has no use for.
type shadowParams struct{ size, softness float32 }

// shadows holds what DrawShadowed and DrawPlanarShadows work with. Its memory serves frame after frame.
type shadows struct {
	active bool // one of the two is running
	target depthTarget
	scene  shadow.Scene

	maps  [light.MaxLights]shadow.Map
	beams [light.MaxLights]beam // that the maps were made for
	made  [light.MaxLights]bool
	set   *shadow.Set // the latest that a draw was given
}

// A beam is the part of a light that its shadows depend on.
type beam struct {
	position  [4]float32
	direction [3]float32
	cutoff    float32
}

func beamOf(l *light.Light) beam { return beam{l.Position, l.SpotDirection, l.SpotCutoff} }

// DrawShadowed draws a scene with shadow maps for all its lights: directional, point and spot. It
// calls scene several times, so scene must draw the same every time.
//
// docs/shading.md has the rules under "Shadows": what casts, what receives, and what scene may do.
func (c *Context) DrawShadowed(scene func()) {
	if f := c.checkShadowCall(scene); f.failed() {
		c.reject(f, "DrawShadowed")
		return
	}
	if c.render.mode != RENDER {
		scene()
		return
	}
	c.beginShadows()
	defer c.endShadows()

	var made [light.MaxLights]bool
	for i, u := range c.survey(scene) {
		if u.size == 0 {
			continue
		}
		m := &c.shadows.maps[i]
		triangles, ok := c.shadows.scene.Fit(m, &u.light, int(u.size), u.softness)
		for face := 0; ok && face < m.Faces(); face++ {
			c.drawFace(m, face, int(u.size), triangles, scene)
		}
		made[i], c.shadows.beams[i] = ok, beamOf(&u.light)
	}
	c.shadows.made, c.dirty = made, dirtyAll
	scene()
}

func (c *Context) checkShadowCall(draw func()) fault {
	switch {
	case c.inBlock || draw == nil:
		return badValue("the function is nil")
	case c.recording:
		return badOperation("a list cannot hold a function: call the list from the function instead")
	case c.shadows.active:
		return badOperation("it may not be called from a function that is being drawn with shadows")
	}
	return noFault
}

func (c *Context) beginShadows() {
	if c.shadows.set != nil {
		c.flushQueue() // the maps are about to change under the draws that wait
	}
	c.shadows.active, c.shadows.set = true, nil
}

func (c *Context) endShadows() {
	c.shadows.active, c.shadows.made = false, [light.MaxLights]bool{}
	c.dirty |= dirtyState
}

// A usedLight is a light as it was when it last lit a draw. One that never did has size 0.
type usedLight struct {
	light light.Light
	shadowParams
}

// survey collects a scene's primitives, and returns its lights.
func (c *Context) survey(scene func()) (used [light.MaxLights]usedLight) {
	found, queue := &c.shadows.scene, c.clearDepthTarget(1, 1).queue
	found.Reset()
	queue.Surveyor = func(s *geometry.State, points []vecmath.Vec3, triangles []uint32) {
		if triangles == nil {
			found.AddLoose(points)
			return
		}
		role := shadow.Receiver
		if s.Raster.Depth.Write {
			if role = shadow.Solid; cutsOut(s) {
				role = shadow.Cutout
			}
		}
		found.Add(role, points, triangles)
	}
	defer func() { queue.Surveyor = nil }()

	c.runShadowPass(&shadowPass{
		state: func(s *geometry.State) {
			if s.Raster.Depth.Write = c.castsShadows(s); !s.Lighting {
				s.Viewport = image.Rectangle{}
			}
			for i := range used {
				if c.on(LIGHTING) && c.on(SHADOW_RECEIVING) && c.on(LIGHT0+Enum(i)) {
					used[i] = usedLight{c.lighting.lights[i], c.lighting.shadows[i]}
				}
			}
		},
	}, scene)
	found.Survey()
	return used
}

func (c *Context) castsShadows(s *geometry.State) bool {
	filled := func(face int) bool { return !s.Polygons.Cull[face] && s.Polygons.Style[face] == geometry.Filled }
	return s.Lighting && c.on(SHADOW_CASTING) && (filled(geometry.Front) || filled(geometry.Back))
}

func cutsOut(s *geometry.State) bool { return s.Raster.Alpha.On || s.ClipPlaneCount > 0 }

// drawFace fills one view of a shadow map: with the surveyed triangles, and with the scene's cutouts.
func (c *Context) drawFace(m *shadow.Map, face, size int, triangles []uint32, scene func()) {
	width, height := int(m.Width), int(m.Height)
	if m.Kind == shadow.Cube {
		size = width
	}
	b := c.clearDepthTarget(size, size)
	identity, view := vecmath.Identity(), m.Projection(face)
	plain := geometry.State{Viewport: image.Rect(0, 0, width, height), DepthFar: 1, Raster: depthOnly(raster.AlphaTest{})}

	b.queue.SetState(&plain)
	b.queue.SetMatrices(&identity, &view)
	b.queue.SetLights(light.Model{}, nil)
	b.queue.SetMaterials(&[2]material.Material{})
	points := c.shadows.scene.Points()
	arrays := geometry.Arrays{Enabled: 1 << geometry.Position}
	arrays.Of[geometry.Position] = geometry.Floats(unsafe.Slice(&points[0].X, 3*len(points)), 3, 3)
	b.queue.DrawElements(geometry.TriangleList, &arrays, triangles)

	if c.shadows.scene.HasCutouts() {
		c.runShadowPass(&shadowPass{
			state: func(s *geometry.State) {
				if s.Viewport.Empty() || !c.castsShadows(s) || !cutsOut(s) {
					s.Viewport = image.Rectangle{}
					return
				}
				s.Viewport, s.DepthNear, s.DepthFar = plain.Viewport, 0, 1
				s.Polygons = geometry.Polygons{Clockwise: s.Polygons.Clockwise}
				keepOnlyShape(s)
				s.PolygonsOnly = true
			},
			projection: func(*vecmath.Mat4) vecmath.Mat4 { return view },
		}, scene)
	}
	b.queue.Flush()
	c.rasterizer.ReadDepths(width, height, m.Face(face))
}

// shadowSettings returns the maps of the enabled lights, or nil if the next draw has no shadows. A
// light that has moved since its map was made has none.
func (c *Context) shadowSettings() *shadow.Set {
	s := &c.shadows
	if !s.active || c.shadowPass != nil || !c.on(LIGHTING) || !c.on(SHADOW_RECEIVING) {
		return nil
	}
	var set shadow.Set
	for i := range s.maps {
		if !c.on(LIGHT0 + Enum(i)) {
			continue
		}
		if s.made[i] && s.beams[i] == beamOf(&c.lighting.lights[i]) {
			set.Maps[set.Lights] = &s.maps[i]
		}
		set.Lights++
	}
	if s.set == nil || *s.set != set {
		s.set = new(set)
	}
	return s.set
}
