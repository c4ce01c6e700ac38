// Package mesa draws the benchmarks' scenes with Mesa's llvmpipe, by its fastest route, so that limn
// can be timed beside it. It is a module of its own because it needs cgo and Debian's libosmesa6-dev.
package mesa

/*
#cgo CFLAGS: -O2
#cgo LDFLAGS: -lOSMesa
#include <stdlib.h>
#include "frame.h"
*/
import "C"

import (
	"errors"
	"fmt"
	"image"
	"runtime"
	"strings"
	"unsafe"

	"github.com/limn/limn/bench/internal/scene"
)

// A renderer is an OSMesa context that holds one scene. It stays on the goroutine that opened it.
type renderer struct {
	scene   *scene.Scene
	context C.OSMesaContext
	window  unsafe.Pointer // the one pixel that OSMesa insists on

	picture  C.GLuint // the framebuffer object that stands in for the window
	resolved C.GLuint // and the one for the means of its samples, if it has any
	frame    func()
}

// open returns a renderer that has drawn the scene once, and so has compiled all its shaders.
func open(s *scene.Scene) (*renderer, error) {
	C.keep_freed_memory()
	context := C.OSMesaCreateContextExt(C.OSMESA_RGBA, 0, 0, 0, nil)
	if context == nil {
		return nil, errors.New("OSMesa made no context")
	}
	runtime.LockOSThread()
	r := &renderer{scene: s, context: context, window: C.malloc(4)}
	if err := r.setUp(); err != nil {
		r.close()
		return nil, err
	}
	return r, nil
}

func (r *renderer) setUp() error {
	s := r.scene
	if C.OSMesaMakeCurrent(r.context, r.window, C.GL_UNSIGNED_BYTE, 1, 1) == 0 {
		return errors.New("OSMesa did not make its context current")
	}
	if driver := describe(C.GL_RENDERER); !strings.HasPrefix(driver, "llvmpipe") {
		return fmt.Errorf("the driver is %s, not llvmpipe: is GALLIUM_DRIVER set?", driver)
	}
	if s.Samples > 0 {
		r.resolved = C.new_framebuffer(C.int(s.Width), C.int(s.Height), 0)
	}
	r.picture = C.new_framebuffer(C.int(s.Width), C.int(s.Height), C.int(s.Samples))
	r.Viewport(0, 0, s.Width, s.Height)
	r.frame = s.SetUp(r)
	if s.Route != scene.Immediate {
		r.uploadMesh()
	}
	if s.Shade == scene.Phong {
		if err := useShaders(phongShaders(s)); err != nil {
			return err
		}
	}
	r.frame()
	if code := C.glGetError(); code != C.GL_NO_ERROR {
		return fmt.Errorf("OpenGL error %#x", code)
	}
	return nil
}

func (r *renderer) uploadMesh() {
	m := r.scene.Mesh
	upload(C.GL_ELEMENT_ARRAY_BUFFER, m.Indices)
	upload(C.GL_ARRAY_BUFFER, m.Positions)
	C.glVertexPointer(3, C.GL_FLOAT, 0, nil)
	C.glEnableClientState(C.GL_VERTEX_ARRAY)
	upload(C.GL_ARRAY_BUFFER, m.Normals)
	C.glNormalPointer(C.GL_FLOAT, 0, nil)
	C.glEnableClientState(C.GL_NORMAL_ARRAY)
	if r.scene.Textured() {
		upload(C.GL_ARRAY_BUFFER, m.TexCoords)
		C.glTexCoordPointer(2, C.GL_FLOAT, 0, nil)
		C.glEnableClientState(C.GL_TEXTURE_COORD_ARRAY)
	}
}

func upload[T float32 | uint32](target C.GLenum, data []T) {
	C.upload(target, unsafe.Pointer(&data[0]), C.size_t(4*len(data)))
}

func useShaders(vertex, fragment string) error {
	v, f := C.CString(vertex), C.CString(fragment)
	defer C.free(unsafe.Pointer(v))
	defer C.free(unsafe.Pointer(f))
	var log [1024]C.char
	if C.use_shaders(v, f, &log[0], C.int(len(log))) == 0 {
		return fmt.Errorf("the Phong shader did not link: %s", C.GoString(&log[0]))
	}
	return nil
}

func (r *renderer) DrawCopies() {
	s, m := r.scene, r.scene.Mesh
	copies, count, lit := (*C.Copy)(unsafe.Pointer(&s.Copies[0])), C.int(len(s.Copies)), C.GLboolean(min(s.Lights, 1))
	mode, indices := C.GLenum(m.Mode), C.int(len(m.Indices))
	if s.Route == scene.Immediate {
		C.draw_immediate(copies, count, lit, mode, indices, (*C.GLuint)(&m.Indices[0]), floats(m.Positions), floats(m.Normals))
	} else {
		C.draw_from_buffers(copies, count, lit, mode, indices)
	}
}

// Finish resolves a multisampled picture, as limn's does. It does not read the pixels back.
func (r *renderer) Finish() {
	if r.resolved != 0 {
		C.resolve(r.picture, r.resolved, C.int(r.scene.Width), C.int(r.scene.Height))
	}
	C.glFinish()
}

// image reads the picture back, with the top row first.
func (r *renderer) image() *image.NRGBA {
	width, height := r.scene.Width, r.scene.Height
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		row := unsafe.Pointer(&picture.Pix[picture.PixOffset(0, height-1-y)])
		C.glReadPixels(0, C.GLint(y), C.GLsizei(width), 1, C.GL_RGBA, C.GL_UNSIGNED_BYTE, row)
	}
	return picture
}

// version names the driver and the release of Mesa.
func (r *renderer) version() string {
	_, release, _ := strings.Cut(describe(C.GL_VERSION), "Mesa ")
	return release + ", " + describe(C.GL_RENDERER)
}

func describe(name C.GLenum) string {
	return C.GoString((*C.char)(unsafe.Pointer(C.glGetString(name))))
}

func (r *renderer) close() {
	C.OSMesaDestroyContext(r.context)
	C.free(r.window)
	runtime.UnlockOSThread()
}
