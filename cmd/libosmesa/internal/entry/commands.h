// How the entry points in gl.c write their commands.
//
// A call into Go costs several times as much as a vertex, so each context has a queue. A command is
// a word with its number and length, and then its arguments.
#ifndef LIMN_COMMANDS_H
#define LIMN_COMMANDS_H

#include <string.h>

#include "runtime.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

// QUEUE adds a command to the current context, and does nothing if there is none.
#define QUEUE(...) \
	do { \
		if (current) { \
			const uint32_t words[] = {__VA_ARGS__}; \
			_Static_assert(sizeof words / 4 <= LONGEST_COMMAND, "the command is too long"); \
			queue(current, words, sizeof words / 4); \
		} \
	} while (0)

// CALL executes a command at once, since it has a result or uses the caller's memory.
#define CALL(...) (current ? call(current, (const uint32_t[]){__VA_ARGS__}, sizeof(uint32_t[]){__VA_ARGS__} / 4) : 0)

ALWAYS_INLINE void append(OSMesaContext c, const uint32_t *words, unsigned length) {
	uint32_t *to = c->next;
	c->next = to + length;
	to[0] = words[0] | length << 16;
#pragma GCC unroll 40
	for (unsigned i = 1; i < length; i++)
		to[i] = words[i];
}

ALWAYS_INLINE void queue(OSMesaContext c, const uint32_t *words, unsigned length) {
	append(c, words, length);
	if (__builtin_expect(c->next > c->limit, 0))
		call_go(c, EXECUTE);
}

ALWAYS_INLINE uint64_t call(OSMesaContext c, const uint32_t *words, unsigned length) {
	append(c, words, length);
	return call_go(c, EXECUTE);
}

// An argument is an integer, a float, a double, or something as wide as a pointer.
#define I(x) (uint32_t)(x)
#define F(x) (union { float f; uint32_t bits; }){x}.bits
#define D(x) HALVES(((union { double d; uint64_t bits; }){x}.bits))
#define P(x) HALVES((uint64_t)(intptr_t)(x))
#define HALVES(x) (uint32_t)(x), (uint32_t)((x) >> 32)

// An array of known length is copied into its command.
#define COPY4(as, p) as((p)[0]), as((p)[1]), as((p)[2]), as((p)[3])
#define COPY16(as, p) COPY4(as, p), COPY4(as, (p) + 4), COPY4(as, (p) + 8), COPY4(as, (p) + 12)

// The values of a parameter, as in glLightfv, are copied after their count.
#define VALUES(as, name, p) COUNTED(as, (p) ? value_count(name) : 0, p)
#define COUNTED(as, n, p) I(n), NTH(as, n, p, 0), NTH(as, n, p, 1), NTH(as, n, p, 2), NTH(as, n, p, 3)
#define NTH(as, n, p, i) as((n) > i ? (p)[i] : 0)

// Bytes are common enough in colours for a table to spare their divisions.
#define UNIT1(n) (n) / 255.0f
#define UNIT4(n) UNIT1(n), UNIT1(n + 1), UNIT1(n + 2), UNIT1(n + 3)
#define UNIT16(n) UNIT4(n), UNIT4(n + 4), UNIT4(n + 8), UNIT4(n + 12)
#define UNIT64(n) UNIT16(n), UNIT16(n + 16), UNIT16(n + 32), UNIT16(n + 48)
static const float unit_bytes[256] = {UNIT64(0), UNIT64(64), UNIT64(128), UNIT64(192)};

// In a colour or a normal, an integer's range stands for 0 to 1, or −1 to 1 (OpenGL 1.5, table 2.9).
ALWAYS_INLINE float unit_ub(GLubyte c) { return unit_bytes[c]; }
ALWAYS_INLINE float unit_us(GLushort c) { return c / 65535.0f; }
ALWAYS_INLINE float unit_ui(GLuint c) { return c / 4294967295.0; }
ALWAYS_INLINE float unit_b(GLbyte c) { return (2 * c + 1) / 255.0f; }
ALWAYS_INLINE float unit_s(GLshort c) { return (2 * c + 1) / 65535.0f; }
ALWAYS_INLINE float unit_i(GLint c) { return (2.0 * c + 1) / 4294967295.0; }

ALWAYS_INLINE void present(void) {
	if (current)
		call_go(current, PRESENT);
}

// glArrayElement reads the caller's arrays. Within a block, OpenGL lets it do so as late as glEnd.
ALWAYS_INLINE void enter_block(void) {
	if (current)
		current->in_block = true;
}

ALWAYS_INLINE void read_arrays(void) {
	if (current && current->in_block)
		current->reads_arrays = true;
	else if (current)
		call_go(current, EXECUTE);
}

ALWAYS_INLINE void leave_block(void) {
	if (!current)
		return;
	current->in_block = false;
	if (current->reads_arrays)
		call_go(current, EXECUTE);
}

// The functions of OpenGL, sorted by name.
struct function {
	const char *name;
	OSMESAproc address;
};
#define FUNCTION(name) {#name, (OSMESAproc)name}
extern INTERNAL const struct function gl_functions[];
extern INTERNAL const size_t gl_function_count;

#endif
