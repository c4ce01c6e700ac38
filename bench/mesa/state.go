package mesa

// #include "frame.h"
import "C"

import (
	"unsafe"

	"github.com/limn/limn/gl"
)

// state passes a scene's set-up to the current OSMesa context. limn's enums have Khronos's values.
type state struct{}

func floats(s []float32) *C.GLfloat { return (*C.GLfloat)(&s[0]) }

func (state) Enable(capability gl.Enum)  { C.glEnable(C.GLenum(capability)) }
func (state) MatrixMode(mode gl.Enum)    { C.glMatrixMode(C.GLenum(mode)) }
func (state) BlendFunc(src, dst gl.Enum) { C.glBlendFunc(C.GLenum(src), C.GLenum(dst)) }

func (state) ShadeModel(mode gl.Enum) {
	if mode != gl.PHONG { // which is left to the shaders
		C.glShadeModel(C.GLenum(mode))
	}
}

func (state) Frustum(left, right, bottom, top, near, far float64) {
	C.glFrustum(C.GLdouble(left), C.GLdouble(right), C.GLdouble(bottom), C.GLdouble(top), C.GLdouble(near), C.GLdouble(far))
}

func (state) Lightfv(light, pname gl.Enum, params []float32) {
	C.glLightfv(C.GLenum(light), C.GLenum(pname), floats(params))
}

func (state) Materialfv(face, pname gl.Enum, params []float32) {
	C.glMaterialfv(C.GLenum(face), C.GLenum(pname), floats(params))
}

func (state) TexParameteri(target, pname gl.Enum, param int) {
	C.glTexParameteri(C.GLenum(target), C.GLenum(pname), C.GLint(param))
}

func (state) TexImage2D(target gl.Enum, level int, internalFormat gl.Enum, width, height int, format, typ gl.Enum, pixels []byte) {
	C.glTexImage2D(C.GLenum(target), C.GLint(level), C.GLint(internalFormat), C.GLsizei(width), C.GLsizei(height), 0,
		C.GLenum(format), C.GLenum(typ), unsafe.Pointer(&pixels[0]))
}
