// The draws are made from C, so that Mesa pays for only a few cgo calls in each frame.

#include <malloc.h>
#include "frame.h"

// llvmpipe frees and allocates its bins in every frame. By default glibc would hand those pages
// back to the kernel each time, and then fault them in again.
void keep_freed_memory(void) {
	mallopt(M_TRIM_THRESHOLD, 1 << 30);
	mallopt(M_MMAP_THRESHOLD, 32 << 20);
	mallopt(M_TOP_PAD, 64 << 20);
}

static void attach(GLenum attachment, GLenum format, int width, int height, int samples) {
	GLuint storage;
	glGenRenderbuffers(1, &storage);
	glBindRenderbuffer(GL_RENDERBUFFER, storage);
	glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
}

// OSMesa copies its own framebuffer to the caller at every glFinish, but not a framebuffer object.
GLuint new_framebuffer(int width, int height, int samples) {
	GLuint target;
	glGenFramebuffers(1, &target);
	glBindFramebuffer(GL_FRAMEBUFFER, target);
	attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, width, height, samples);
	attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, width, height, samples);
	return target;
}

// resolve blits the means of one framebuffer's samples into another, and leaves that bound for reading.
void resolve(GLuint from, GLuint to, int width, int height) {
	glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
	glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, to);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, from);
}

// upload makes a static buffer object, and leaves it bound.
void upload(GLenum target, const void *data, size_t bytes) {
	GLuint buffer;
	glGenBuffers(1, &buffer);
	glBindBuffer(target, buffer);
	glBufferData(target, bytes, data, GL_STATIC_DRAW);
}

static void compile(GLuint program, GLenum stage, const char *source) {
	GLuint shader = glCreateShader(stage);
	glShaderSource(shader, 1, &source, NULL);
	glCompileShader(shader);
	glAttachShader(program, shader);
}

GLboolean use_shaders(const char *vertex, const char *fragment, char *log, int log_size) {
	GLint linked;
	GLuint program = glCreateProgram();
	compile(program, GL_VERTEX_SHADER, vertex);
	compile(program, GL_FRAGMENT_SHADER, fragment);
	glLinkProgram(program);
	glGetProgramiv(program, GL_LINK_STATUS, &linked);
	glGetProgramInfoLog(program, log_size, NULL, log);
	glUseProgram(program);
	return linked;
}

static void place(const Copy *copy, GLboolean lit) {
	glLoadMatrixf(copy->model_view);
	if (lit)
		glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, copy->color);
	else
		glColor4fv(copy->color);
	if (copy->texture != 0)
		glBindTexture(GL_TEXTURE_2D, copy->texture);
}

void draw_from_buffers(const Copy *copies, int count, GLboolean lit, GLenum mode, int indices) {
	for (int i = 0; i < count; i++) {
		place(&copies[i], lit);
		glDrawElements(mode, indices, GL_UNSIGNED_INT, NULL);
	}
}

void draw_immediate(const Copy *copies, int count, GLboolean lit, GLenum mode, int indices,
                    const GLuint *index, const GLfloat *positions, const GLfloat *normals) {
	for (int i = 0; i < count; i++) {
		place(&copies[i], lit);
		glBegin(mode);
		for (int corner = 0; corner < indices; corner++) {
			glNormal3fv(&normals[3 * index[corner]]);
			glVertex3fv(&positions[3 * index[corner]]);
		}
		glEnd();
	}
}
