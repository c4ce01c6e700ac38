package preview

import (
	"fmt"
	"image"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
)

// A floor is the level plane under the subject, as a camera has it.
type floor struct {
	level float32

	// The camera's axes, in the subject's space.
	right, up, back vecmath.Vec3
	orthographic    bool
}

func newFloor(s *subject, c *camera) floor {
	return floor{s.low.Y, c.rotation.Row(0).XYZ(), c.rotation.Row(1).XYZ(), c.rotation.Row(2).XYZ(), c.orthographic}
}

// hit returns the point that is seen through a place on the window's plane. The floor is not there for
// a camera below it.
func (f *floor) hit(x, y float64) (p vecmath.Vec3, ok bool) {
	through := f.right.Scale(float32(x)).Add(f.up.Scale(float32(y)))
	eye := f.back.Scale(distance)
	if f.orthographic {
		eye = eye.Add(through)
	}
	sight := through.Sub(eye)
	if sight.Y > -1e-3 || eye.Y <= f.level {
		return p, false
	}
	return eye.Add(sight.Scale((f.level - eye.Y) / sight.Y)), true
}

// A ground is a floor with two shadows: the key light's, and the sky's, which gathers where the subject is close.
type ground struct {
	floor
	key, sky *stain
}

// How much of the ground's light comes from each source, and how fast its shadow's edge widens with
// the height of what casts it.
const (
	keyShare, keySpread = 0.24, 0.07
	skyShare, skySpread = 0.44, 0.34
)

// darkness returns the share of the light that is missing from the ground, where it is seen through
// a place on the window's plane.
func (g *ground) darkness(x, y float64) float32 {
	p, ok := g.hit(x, y)
	if !ok {
		return 0
	}
	return float32(keyShare*g.key.at(p.X, p.Z)) + float32(skyShare*g.sky.at(p.X, p.Z))
}

// A caster finds the subject's shadows on the ground.
type caster struct {
	*canvas
	sky *stain // the same from every camera
}

func newCaster(s *subject, o *Options) (*caster, error) {
	c, err := newCanvas(s, image.Pt(stainSide, stainSide), o.Workers)
	if err != nil {
		return nil, err
	}
	if o.Style == Wireframe {
		c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	}
	return &caster{canvas: c}, nil
}

func (c *caster) ground(s *shot) (*ground, error) {
	if c.sky == nil {
		c.sky = c.cast(s, vecmath.Vec3{Y: 1}, skySpread)
	}
	// From a camera that looks up, the key is low, and its shadow would have no end.
	const lowest = 0.4
	toLight := s.toModel(toKey)
	toLight.Y = max(toLight.Y, lowest)
	g := &ground{newFloor(c.subject, s.camera), c.cast(s, toLight, keySpread), c.sky}
	if err := c.Err(); err != nil {
		return nil, fmt.Errorf("preview: %w", err)
	}
	return g, nil
}

// cast looks at the subject from under the ground, along the light. The depth buffer then holds the
// height of the lowest thing that shades each place, which says how soft the shadow is there.
func (c *caster) cast(s *shot, toLight vecmath.Vec3, spread float32) *stain {
	low, high := c.subject.low, c.subject.high
	height := high.Y - low.Y
	slant := toLight.Scale(-1 / toLight.Y) // how far a shadow moves for each unit of height
	tip := slant.Scale(height)
	left, right := low.X+min(tip.X, 0), high.X+max(tip.X, 0)
	back, front := low.Z+min(tip.Z, 0), high.Z+max(tip.Z, 0)
	const border = 0.2
	side := max(right-left, front-back) + float32(2*blurReach*spread*height) + border
	result := &stain{left: float32((left + right - side) / 2), back: float32((back + front - side) / 2), texel: float32(side / stainSide)}

	// Eye space has the shadow's x, its z with the sign changed, and minus the height.
	flatten := vecmath.Mat4{
		1, 0, 0, 0,
		slant.X, -slant.Z, -1, 0,
		0, -1, 0, 0,
		-slant.X * low.Y, slant.Z * low.Y, low.Y, 1,
	}
	const lowest, highest = -0.25, 2.25
	c.begin(vecmath.Ortho(float64(result.left), float64(result.left+side), float64(-result.back-side), float64(-result.back), lowest, highest), flatten)
	c.silhouette(s)
	depths, blocked := c.DepthImage(), c.Image()
	result.soften(func(x, y int) (radius float32, alpha uint8) {
		above := float32(float32(depths.Gray16At(x, y).Y)*((highest-lowest)/0xFFFF)) + lowest
		return spread * above / result.texel, blocked.NRGBAAt(x, y).A
	})
	return result
}

// silhouette draws the least depth at each place, and as alpha the share of light that is blocked.
func (c *caster) silhouette(s *shot) {
	c.PushAttrib(gl.ENABLE_BIT | gl.COLOR_BUFFER_BIT | gl.CURRENT_BIT)
	defer c.PopAttrib()
	for _, part := range s.opaque {
		c.cover(part)
		c.DrawElements(gl.LINES, part.Lines)
		c.DrawElements(gl.POINTS, part.Points)
	}
	c.Disable(gl.DEPTH_TEST)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	c.unlit(s.translucent)

	c.Enable(gl.DEPTH_TEST)
	c.ColorMask(false, false, false, false)
	c.Enable(gl.ALPHA_TEST)
	c.AlphaFunc(gl.GREATER, 0)
	c.unlit(s.translucent)
}
