// What the C files share with each other and with entry.go.
#ifndef LIMN_CONTEXT_H
#define LIMN_CONTEXT_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LIMN_GL_TYPES
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef unsigned GLenum, GLbitfield, GLuint;
typedef float GLfloat, GLclampf;
typedef double GLdouble;
typedef intptr_t GLintptr, GLintptrARB, GLsizeiptr, GLsizeiptrARB;

#include "osmesa.h"

// The Makefile exports only the names that start with gl, OSMesa and limn_call.
#define INTERNAL __attribute__((visibility("hidden")))

enum {
	QUEUE_WORDS = 16 << 10,
	LONGEST_COMMAND = 40, // in words: a matrix of doubles has 33
	MAX_SIDE = 16384,
};

// What Go is asked to do, once it has executed a context's commands.
enum request { EXECUTE, CREATE, RESIZE, PRESENT, READ_DEPTH, DESTROY };

// The caller's memory, where the picture goes.
struct color_buffer {
	void *pixels;
	GLenum format, type;
	int width, height, row_length;
	bool y_up;
};

struct osmesa_context {
	uint32_t *next;  // where the next command goes
	uint32_t *limit; // once next is past it, the commands are executed
	bool in_block, reads_arrays;

	uintptr_t handle; // of the context in Go, or 0 if it has been destroyed
	uintptr_t share;  // the handle of the context whose objects it shares
	int depth_bits, stencil_bits, accum_bits, workers;
	bool debug;

	struct color_buffer color;
	void *depth; // the copy that OSMesaGetDepthBuffer has given out

	unsigned generation;  // of the process that made it
	pthread_mutex_t lock; // held while in Go
	void *_Atomic owner;  // stands for the thread that made it current last
	_Atomic int holders;  // the program, and each thread in which it is current

	uint32_t commands[QUEUE_WORDS + 2 * LONGEST_COMMAND];
};

// As in Mesa, a value in the copy of the depth buffer has 2 bytes if they hold all that was asked for.
static inline int depth_size(const struct osmesa_context *c) { return c->depth_bits < 24 && !c->stencil_bits ? 2 : 4; }

#endif
