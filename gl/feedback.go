package gl

import (
	"cmp"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
)

// feedback describes primitives in window coordinates (OpenGL 1.5, section 5.3).
type feedback struct {
	report[float32]
	layout Enum
}

// fedBack holds the varyings that a vertex is described by.
const fedBack batch.Set = 1<<batch.Color | 1<<batch.TexCoord

func init() {
	declare(0, 0,
		computed(FEEDBACK_BUFFER_SIZE, func(c *Context) answer { return numbers(len(c.render.feedback.data)) }),
		computed(FEEDBACK_BUFFER_TYPE, func(c *Context) answer { return numbers(cmp.Or(c.render.feedback.layout, GL_2D)) }),
	)
}

// FeedbackBuffer gives the slice that [Context.RenderMode] FEEDBACK fills, and the context keeps it.
// Each primitive is a token, such as LINE_TOKEN, and then its vertices; POLYGON_TOKEN is followed by their
// number, which is always 3. The type says what a vertex has:
//
//   - GL_2D, GL_3D: x and y in pixels, and the depth.
//   - GL_3D_COLOR: those, and four numbers for the colour.
//   - GL_3D_COLOR_TEXTURE: those, and four for the first unit's texture coordinates.
//   - GL_4D_COLOR_TEXTURE: the same, with w of the clip coordinates after the depth.
func (c *Context) FeedbackBuffer(typ Enum, buffer []float32) {
	switch {
	case c.inBlock || c.render.mode == FEEDBACK:
		c.reject(badOperation("the buffer is in use: leave the mode FEEDBACK first"), "FeedbackBuffer", typ, sliceLength(len(buffer)))
	case typ < GL_2D || typ > GL_4D_COLOR_TEXTURE:
		c.reject(badEnum("the type must be from GL_2D to GL_4D_COLOR_TEXTURE"), "FeedbackBuffer", typ, sliceLength(len(buffer)))
	default:
		c.render.feedback = feedback{report[float32]{data: buffer, given: true}, typ}
	}
}

// PassThrough puts PASS_THROUGH_TOKEN and a number of the program's own among the primitives that are
// fed back. It is ignored outside the mode FEEDBACK.
func (c *Context) PassThrough(token float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PassThrough(token) })
	case c.inBlock:
		c.reject(insideBlock, "PassThrough", token)
	case c.render.mode == FEEDBACK:
		c.queue.Release()
		c.render.feedback.write(PASS_THROUGH_TOKEN, token)
	}
}

func (f *feedback) take(vertices []geometry.Result, restart bool) {
	switch {
	case len(vertices) == 3:
		f.write(POLYGON_TOKEN, 3)
	case len(vertices) == 1:
		f.write(POINT_TOKEN)
	case restart:
		f.write(LINE_RESET_TOKEN)
	default:
		f.write(LINE_TOKEN)
	}
	for i := range vertices {
		f.writeVertex(&vertices[i])
	}
}

func (f *feedback) writeVertex(v *geometry.Result) {
	at, color, texCoord := v.Window.Array(), v.Varyings[batch.Color].Array(), v.Varyings[batch.TexCoord].Array()
	f.write(at[:[...]int{2, 3, 3, 3, 4}[f.layout-GL_2D]]...)
	if f.layout >= GL_3D_COLOR {
		f.write(color[:]...)
	}
	if f.layout >= GL_3D_COLOR_TEXTURE {
		f.write(texCoord[:]...)
	}
}
