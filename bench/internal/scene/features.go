package scene

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// A Feature is whatever a scene uses beyond lit primitives. It sets its state, and returns draw, or a
// function that calls draw and does the feature's own part of a frame.
type Feature func(s *Scene, r Renderer, draw func()) func()

// The names of the features' own textures. Those of the copies count from 1.
const (
	detailTexture = 1000 + iota
	shadowTexture
)

// Blended lays each fragment over the picture by its alpha.
func Blended(_ *Scene, r Renderer, draw func()) func() {
	r.Enable(gl.BLEND)
	r.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	return draw
}

func alphaTested(_ *Scene, r Renderer, draw func()) func() {
	r.Enable(gl.ALPHA_TEST)
	r.AlphaFunc(gl.GREATER, 0.5)
	return draw
}

func pointSize(pixels float32) Feature {
	return func(_ *Scene, r Renderer, draw func()) func() {
		r.PointSize(pixels)
		return draw
	}
}

// textures makes the images that the copies name. They are filtered trilinearly and multiplied in.
func textures(images ...*texture.Image) Feature {
	return func(_ *Scene, r Renderer, draw func()) func() {
		r.Enable(gl.TEXTURE_2D)
		for i, image := range images {
			mipmap(r, uint32(1+i), image)
		}
		return draw
	}
}

func mipmap(r Renderer, name uint32, image *texture.Image) {
	r.BindTexture(gl.TEXTURE_2D, name)
	r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	for level, m := range image.Mipmaps() {
		r.TexImage2D(gl.TEXTURE_2D, level, gl.RGBA, m.Width, m.Height, gl.RGBA, gl.UNSIGNED_BYTE, m.Pix)
	}
}

// Detailed multiplies in a texture on the second unit, whose coordinates are generated.
func Detailed(_ *Scene, r Renderer, draw func()) func() {
	r.ActiveTexture(gl.TEXTURE1)
	r.Enable(gl.TEXTURE_2D)
	mipmap(r, detailTexture, paint(256, 256, ripples))
	generate(r, gl.OBJECT_LINEAR, gl.OBJECT_PLANE, vecmath.Scaling(5, 5, 5))
	r.ActiveTexture(gl.TEXTURE0)
	return draw
}

// generate takes the active unit's s, t and r from a matrix's rows.
func generate(r Renderer, mode float32, plane gl.Enum, m vecmath.Mat4) {
	for i := range gl.Enum(3) {
		row := m.Row(int(i))
		r.TexGenfv(gl.S+i, gl.TEXTURE_GEN_MODE, []float32{mode})
		r.TexGenfv(gl.S+i, plane, []float32{row.X, row.Y, row.Z, row.W})
		r.Enable(gl.TEXTURE_GEN_S + i)
	}
}

// streamed uploads texture 1 again in each frame, with three bytes to a texel, as decoders give it.
func streamed(image *texture.Image) Feature {
	var rgb []byte
	for i := 0; i < len(image.Pix); i += 4 {
		rgb = append(rgb, image.Pix[i:i+3]...)
	}
	return func(_ *Scene, r Renderer, draw func()) func() {
		r.Enable(gl.TEXTURE_2D)
		r.BindTexture(gl.TEXTURE_2D, 1)
		r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		r.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, image.Width, image.Height, gl.RGB, gl.UNSIGNED_BYTE, nil)
		return func() {
			r.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, image.Width, image.Height, gl.RGB, gl.UNSIGNED_BYTE, rgb)
			draw()
		}
	}
}

// ReadBack reads each frame's colours as three bytes and its depths as floats, as a simulated camera does.
func ReadBack(s *Scene, r Renderer, draw func()) func() {
	pixels := make([]byte, 4*s.Width*s.Height)
	return func() {
		draw()
		r.ReadPixels(0, 0, s.Width, s.Height, gl.RGB, gl.UNSIGNED_BYTE, pixels)
		r.ReadPixels(0, 0, s.Width, s.Height, gl.DEPTH_COMPONENT, gl.FLOAT, pixels)
	}
}

const shadowSize = 2048

// Shadowed begins each frame by drawing the back faces' depths into a texture, as the first lamp sees
// them. The third unit compares each fragment with that.
func Shadowed(s *Scene, r Renderer, draw func()) func() {
	view := vecmath.LookAt(vecmath.Vec3{Z: -viewDistance}, Lamps[0].Axis().Scale(-1), vecmath.Vec3{Y: 1})
	box := vecmath.Ortho(-3, 3, -3, 3, -3, 5)
	fromLamp, fromEye := box.Mul(&view), s.projection()
	toTexture := vecmath.Mat4{0: 0.5, 5: 0.5, 10: 0.5, 12: 0.5, 13: 0.5, 14: 0.5, 15: 1}

	r.ActiveTexture(gl.TEXTURE2)
	target := shadowMap(r)
	generate(r, gl.EYE_LINEAR, gl.EYE_PLANE, toTexture.Mul(&fromLamp))
	r.ActiveTexture(gl.TEXTURE0)

	begin := func(framebuffer uint32, width, height int, projection vecmath.Mat4, culled gl.Enum, set func(gl.Enum)) {
		r.BindFramebuffer(gl.FRAMEBUFFER, framebuffer)
		r.Viewport(0, 0, width, height)
		project(r, projection)
		r.CullFace(culled)
		set(gl.LIGHTING)
		r.ActiveTexture(gl.TEXTURE2)
		set(gl.TEXTURE_2D)
		r.ActiveTexture(gl.TEXTURE0)
	}
	disable, enable := r.Disable, r.Enable
	return func() {
		begin(target, shadowSize, shadowSize, fromLamp, gl.FRONT, disable)
		r.Clear(gl.DEPTH_BUFFER_BIT)
		r.DrawCopies()
		begin(0, s.Width, s.Height, fromEye, gl.BACK, enable)
		draw()
	}
}

// shadowMap binds a new depth texture to the active unit, and returns a framebuffer that draws into it.
func shadowMap(r Renderer) uint32 {
	r.BindTexture(gl.TEXTURE_2D, shadowTexture)
	r.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT24, shadowSize, shadowSize, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, nil)
	r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
	r.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
	var name [1]uint32
	r.GenFramebuffers(name[:])
	r.BindFramebuffer(gl.FRAMEBUFFER, name[0])
	r.FramebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, shadowTexture, 0)
	r.DrawBuffer(gl.NONE)
	r.ReadBuffer(gl.NONE)
	return name[0]
}
