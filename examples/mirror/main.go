// Mirror draws the reflected scene into a texture, through a framebuffer object, and hangs that
// texture in a frame. It writes mirror.png.
package main

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/examples/sheet"
	"github.com/limn/limn/examples/studio"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func main() { sheet.Save("mirror.png", draw) }

const mirrorZ = -2.4 // the glass lies in this plane

func draw() (*image.NRGBA, error) {
	return sheet.Grid{Columns: 2, Width: 480, Height: 300}.Draw(
		sheet.Panel{Caption: "The texture: the room, reflected", Draw: func(ctx *gl.Context) {
			camera(ctx)
			drawReflection(ctx)
		}},
		sheet.Panel{Caption: "The room, with that texture on the glass", Draw: func(ctx *gl.Context) {
			camera(ctx)
			reflection := drawIntoTexture(ctx, drawReflection)
			drawRoom(ctx)
			drawMirror(ctx, reflection)
		}},
	)
}

func camera(ctx *gl.Context) {
	studio.Camera(ctx, 3.6, 11.5, 1)
	ctx.Rotatef(-16, 0, 1, 0)
}

func drawRoom(ctx *gl.Context) {
	studio.Lamp(ctx, gl.LIGHT0, studio.Warm, -3, 6, 4, 0)
	studio.Lamp(ctx, gl.LIGHT1, colors.HSV{H: 215, S: 0.2, V: 0.7}, 2, 3, -6, 0)
	studio.Floor(ctx, colors.HSV{V: 0.35})
	studio.StillLife(ctx)
}

// drawReflection draws what the eye would see if the whole plane of the glass were a mirror.
func drawReflection(ctx *gl.Context) {
	ctx.PushAttrib(gl.TRANSFORM_BIT | gl.POLYGON_BIT)
	ctx.PushMatrix()
	ctx.ClipPlane(gl.CLIP_PLANE0, [4]float64{0, 0, -1, mirrorZ}) // nothing behind the glass is reflected
	ctx.Enable(gl.CLIP_PLANE0)
	ctx.Translatef(0, 0, 2*mirrorZ)
	ctx.Scalef(1, 1, -1)
	ctx.FrontFace(gl.CW) // a reflection reverses every winding
	drawRoom(ctx)
	ctx.PopMatrix()
	ctx.PopAttrib()
}

// drawIntoTexture returns a new texture of the viewport's size, in which a scene has been drawn.
func drawIntoTexture(ctx *gl.Context, scene func(*gl.Context)) uint32 {
	var viewport [4]int
	ctx.GetIntegerv(gl.VIEWPORT, viewport[:])
	width, height := viewport[2], viewport[3]

	var texture, depth, framebuffer [1]uint32
	ctx.GenTextures(texture[:])
	ctx.BindTexture(gl.TEXTURE_2D, texture[0])
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	ctx.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, width, height, gl.RGB, gl.UNSIGNED_BYTE, nil)

	ctx.GenRenderbuffers(depth[:])
	ctx.BindRenderbuffer(gl.RENDERBUFFER, depth[0])
	ctx.RenderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT, width, height)

	ctx.GenFramebuffers(framebuffer[:])
	ctx.BindFramebuffer(gl.FRAMEBUFFER, framebuffer[0])
	ctx.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture[0], 0)
	ctx.FramebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, depth[0])
	ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	scene(ctx)

	ctx.DeleteFramebuffers(framebuffer[:]) // which binds the context's own again
	ctx.DeleteRenderbuffers(depth[:])
	return texture[0]
}

// drawMirror gives each pixel of the glass the texel that has the same place in the picture.
func drawMirror(ctx *gl.Context, reflection uint32) {
	const halfWidth, bottom, top = 3, 0.15, 2.6
	studio.Paint(ctx, colors.HSV{H: 38, S: 0.7, V: 0.8}, 0.5, 30)
	studio.At(ctx, 0, (bottom+top)/2, mirrorZ-0.06, func() {
		ctx.Scalef(2*halfWidth+0.3, top-bottom+0.3, 0.1)
		glut.SolidCube(ctx, 1)
	})

	// The texture matrix takes a corner where the camera does, and then from [−1, 1] to [0, 1].
	var projection, modelview [16]float32
	ctx.GetFloatv(gl.PROJECTION_MATRIX, projection[:])
	ctx.GetFloatv(gl.MODELVIEW_MATRIX, modelview[:])
	ctx.MatrixMode(gl.TEXTURE)
	ctx.Translatef(0.5, 0.5, 0)
	ctx.Scalef(0.5, 0.5, 1)
	ctx.MultMatrixf(projection)
	ctx.MultMatrixf(modelview)

	ctx.Disable(gl.LIGHTING)
	ctx.Enable(gl.TEXTURE_2D)
	ctx.BindTexture(gl.TEXTURE_2D, reflection)
	ctx.Color3f(0.85, 0.95, 1)
	ctx.Begin(gl.QUADS)
	for _, corner := range [][2]float32{{-halfWidth, bottom}, {halfWidth, bottom}, {halfWidth, top}, {-halfWidth, top}} {
		ctx.TexCoord3f(corner[0], corner[1], mirrorZ)
		ctx.Vertex3f(corner[0], corner[1], mirrorZ)
	}
	ctx.End()
}
