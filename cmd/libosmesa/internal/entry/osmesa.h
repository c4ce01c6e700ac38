/* The off-screen interface of limn's libOSMesa, with the names and values of Mesa's GL/osmesa.h.
 * A program that was compiled with either header runs on either library. */
#ifndef OSMESA_H
#define OSMESA_H

#ifndef LIMN_GL_TYPES
#include <GL/gl.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Formats. Colour index mode is refused. */
#define OSMESA_COLOR_INDEX 0x1900
#define OSMESA_RGB         0x1907
#define OSMESA_RGBA        0x1908
#define OSMESA_BGRA        0x1
#define OSMESA_ARGB        0x2
#define OSMESA_BGR         0x4
#define OSMESA_RGB_565     0x5

/* For OSMesaPixelStore and OSMesaGetIntegerv. */
#define OSMESA_ROW_LENGTH 0x10
#define OSMESA_Y_UP       0x11

/* For OSMesaGetIntegerv. */
#define OSMESA_WIDTH      0x20
#define OSMESA_HEIGHT     0x21
#define OSMESA_FORMAT     0x22
#define OSMESA_TYPE       0x23
#define OSMESA_MAX_WIDTH  0x24
#define OSMESA_MAX_HEIGHT 0x25

/* For OSMesaCreateContextAttribs, beside OSMESA_FORMAT. */
#define OSMESA_DEPTH_BITS            0x30
#define OSMESA_STENCIL_BITS          0x31
#define OSMESA_ACCUM_BITS            0x32
#define OSMESA_PROFILE               0x33
#define OSMESA_CORE_PROFILE          0x34
#define OSMESA_COMPAT_PROFILE        0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36
#define OSMESA_CONTEXT_MINOR_VERSION 0x37

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

/* Each returns a context that shares objects with share, if that is not null, or null on failure.
 * The first gives depth and stencil. The attributes are pairs of a name and a value, and then 0. */
OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share);
OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits, GLint accum_bits, OSMesaContext share);
OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share);
void OSMesaDestroyContext(OSMesaContext context);

/* Makes this thread's calls go to a context, whose picture glFinish and glFlush leave in buffer.
 * A null context and buffer release the current one. */
GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width, GLsizei height);
OSMesaContext OSMesaGetCurrentContext(void);

/* The layout of the current context's buffer. Initially its rows are packed, and the bottom one is first. */
void OSMesaPixelStore(GLint name, GLint value);
void OSMesaGetIntegerv(GLint name, GLint *value);

GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format, void **buffer);
GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *bytes_per_value, void **buffer);

/* Returns a function of OpenGL or of this header, or null if the library lacks it. */
OSMESAproc OSMesaGetProcAddress(const char *name);

/* Colours are always clamped, and there are no filters. */
void OSMesaColorClamp(GLboolean enable);
void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned enable);

#ifdef __cplusplus
}
#endif

#endif
