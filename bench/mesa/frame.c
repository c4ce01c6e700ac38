// The calls of a frame are made from C, so that Mesa pays for one cgo call in each frame.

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
void draw_offscreen(int width, int height, int samples) {
	GLuint target;
	glGenFramebuffers(1, &target);
	glBindFramebuffer(GL_FRAMEBUFFER, target);
	attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, width, height, samples);
	attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, width, height, samples);
	glViewport(0, 0, width, height);
}

// resolve blits the samples' means into a new framebuffer object, and leaves that bound for reading.
void resolve(int width, int height) {
	GLint sampled;
	glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &sampled);
	draw_offscreen(width, height, 0);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, sampled);
	glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
	GLint resolved;
	glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &resolved);
	glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
	glBindFramebuffer(GL_DRAW_FRAMEBUFFER, sampled);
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

static void place(const Copy *copy) {
	glLoadMatrixf(copy->model_view);
	glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, copy->color);
}

void frame_from_buffers(const Copy *copies, int count, int indices) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	for (int i = 0; i < count; i++) {
		place(&copies[i]);
		glDrawElements(GL_TRIANGLES, indices, GL_UNSIGNED_INT, NULL);
	}
	glFinish();
}

void frame_immediate(const Copy *copies, int count, const GLuint *index, int indices,
                     const GLfloat *positions, const GLfloat *normals) {
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	for (int i = 0; i < count; i++) {
		place(&copies[i]);
		glBegin(GL_TRIANGLES);
		for (int corner = 0; corner < indices; corner++) {
			glNormal3fv(&normals[3 * index[corner]]);
			glVertex3fv(&positions[3 * index[corner]]);
		}
		glEnd();
	}
	glFinish();
}
