// The tests that call the library as a C program does. Each runs in a process of its own.
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include "osmesa.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))

#define CHECK(condition) \
	do { \
		if (!(condition)) { \
			printf("%s:%d: %s is false\n", __FILE__, __LINE__, #condition); \
			exit(1); \
		} \
	} while (0)

// TEST defines a test. It must write to stderr one line for each of the regular expressions that follow its name.
#define TEST(name, ...) \
	static void name(void); \
	__attribute__((constructor)) static void add_##name(void) { add_test(#name, name, (const char *[]){"", ##__VA_ARGS__, NULL}); } \
	static void name(void)

void add_test(const char *name, void (*run)(void), const char **lines);

enum { SIDE = 8 };
enum { RED = 0xFF0000FF, GREEN = 0xFF00FF00, BLUE = 0xFFFF0000, WHITE = 0xFFFFFFFF };

// open_context makes a context current, and returns its buffer of RGBA bytes.
uint32_t *open_context(int width, int height, OSMesaContext share);

// fill draws over the whole viewport, and finishes.
void fill(uint32_t color);

// draw_scene draws lit, textured and blended triangles one vertex at a time, and returns a hash of the picture.
uint32_t draw_scene(const uint32_t *pixels, int side);
