package mesa

// #include "frame.h"
import "C"

import (
	"cmp"
	"unsafe"

	"github.com/limn/limn/gl"
)

// These pass a scene's calls to the current OSMesa context. limn's enums have Khronos's values.

func floats(s []float32) *C.GLfloat   { return (*C.GLfloat)(&s[0]) }
func address(s []byte) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(s)) }

func (*renderer) ActiveTexture(unit gl.Enum)        { C.glActiveTexture(C.GLenum(unit)) }
func (*renderer) AlphaFunc(fn gl.Enum, ref float32) { C.glAlphaFunc(C.GLenum(fn), C.GLclampf(ref)) }
func (*renderer) BlendFunc(src, dst gl.Enum)        { C.glBlendFunc(C.GLenum(src), C.GLenum(dst)) }
func (*renderer) Clear(mask gl.Enum)                { C.glClear(C.GLbitfield(mask)) }
func (*renderer) CullFace(face gl.Enum)             { C.glCullFace(C.GLenum(face)) }
func (*renderer) Disable(capability gl.Enum)        { C.glDisable(C.GLenum(capability)) }
func (*renderer) DrawBuffer(buffer gl.Enum)         { C.glDrawBuffer(C.GLenum(buffer)) }
func (*renderer) Enable(capability gl.Enum)         { C.glEnable(C.GLenum(capability)) }
func (*renderer) LoadMatrixf(m [16]float32)         { C.glLoadMatrixf(floats(m[:])) }
func (*renderer) MatrixMode(mode gl.Enum)           { C.glMatrixMode(C.GLenum(mode)) }
func (*renderer) PointSize(size float32)            { C.glPointSize(C.GLfloat(size)) }
func (*renderer) ReadBuffer(buffer gl.Enum)         { C.glReadBuffer(C.GLenum(buffer)) }

func (r *renderer) BindFramebuffer(target gl.Enum, name uint32) {
	C.glBindFramebuffer(C.GLenum(target), cmp.Or(C.GLuint(name), r.picture))
}

func (*renderer) BindTexture(target gl.Enum, name uint32) {
	C.glBindTexture(C.GLenum(target), C.GLuint(name))
}

func (*renderer) FramebufferTexture2D(target, attachment, textureTarget gl.Enum, texture uint32, level int) {
	C.glFramebufferTexture2D(C.GLenum(target), C.GLenum(attachment), C.GLenum(textureTarget), C.GLuint(texture), C.GLint(level))
}

func (*renderer) GenFramebuffers(names []uint32) {
	C.glGenFramebuffers(C.GLsizei(len(names)), (*C.GLuint)(&names[0]))
}

func (*renderer) Lightfv(light, pname gl.Enum, params []float32) {
	C.glLightfv(C.GLenum(light), C.GLenum(pname), floats(params))
}

func (*renderer) Materialfv(face, pname gl.Enum, params []float32) {
	C.glMaterialfv(C.GLenum(face), C.GLenum(pname), floats(params))
}

func (*renderer) ReadPixels(x, y, width, height int, format, typ gl.Enum, pixels []byte) {
	C.glReadPixels(C.GLint(x), C.GLint(y), C.GLsizei(width), C.GLsizei(height), C.GLenum(format), C.GLenum(typ), address(pixels))
}

func (*renderer) ShadeModel(mode gl.Enum) {
	if mode != gl.PHONG { // which is left to the shaders
		C.glShadeModel(C.GLenum(mode))
	}
}

func (*renderer) TexGenfv(coord, pname gl.Enum, params []float32) {
	C.glTexGenfv(C.GLenum(coord), C.GLenum(pname), floats(params))
}

func (*renderer) TexImage2D(target gl.Enum, level int, internalFormat gl.Enum, width, height int, format, typ gl.Enum, pixels []byte) {
	C.glTexImage2D(C.GLenum(target), C.GLint(level), C.GLint(internalFormat), C.GLsizei(width), C.GLsizei(height), 0,
		C.GLenum(format), C.GLenum(typ), address(pixels))
}

func (*renderer) TexParameteri(target, pname gl.Enum, param int) {
	C.glTexParameteri(C.GLenum(target), C.GLenum(pname), C.GLint(param))
}

func (*renderer) TexSubImage2D(target gl.Enum, level, x, y, width, height int, format, typ gl.Enum, pixels []byte) {
	C.glTexSubImage2D(C.GLenum(target), C.GLint(level), C.GLint(x), C.GLint(y), C.GLsizei(width), C.GLsizei(height),
		C.GLenum(format), C.GLenum(typ), address(pixels))
}

func (*renderer) Viewport(x, y, width, height int) {
	C.glViewport(C.GLint(x), C.GLint(y), C.GLsizei(width), C.GLsizei(height))
}
