// The functions of osmesa.h.
#include "check.h"

#include <dlfcn.h>

TEST(strings_name_limn) {
	open_context(SIDE, SIDE, NULL);
	const GLubyte *version = glGetString(GL_VERSION);
	CHECK(!strncmp((const char *)version, "1.5", 3));
	CHECK(!strncmp((const char *)glGetString(GL_RENDERER), "limn", 4));
	CHECK(glGetString(GL_VERSION) == version);
	CHECK(!glGetString(GL_SHADING_LANGUAGE_VERSION) && glGetError() == GL_INVALID_ENUM);
}

TEST(addresses_are_null_for_what_is_lacking) {
	CHECK(OSMesaGetProcAddress("glAccum") && OSMesaGetProcAddress("glWindowPos3svARB"));
	CHECK(OSMesaGetProcAddress("OSMesaColorClamp") && OSMesaGetProcAddress("OSMesaPostprocess"));
	CHECK(!OSMesaGetProcAddress("glCreateShader") && !OSMesaGetProcAddress("glHistogram"));
	CHECK(!OSMesaGetProcAddress("") && !OSMesaGetProcAddress(NULL));
}

static bool is_offered(const char *feature) {
	int minor;
	if (sscanf(feature, "GL_VERSION_1_%d", &minor) == 1)
		return minor <= 5;
	const char *all = (const char *)glGetString(GL_EXTENSIONS);
	for (const char *at = all; (at = strstr(at, feature)); at++)
		if (at[strlen(feature)] <= ' ')
			return true;
	return false;
}

// Khronos's header has a section for each version from 1.2 on, and for each extension.
TEST(every_function_that_is_offered_exists) {
	open_context(1, 1, NULL);
	FILE *header = fopen("/usr/include/GL/glext.h", "r");
	CHECK(header);
	char line[1024], name[100], section[100] = "";
	int count = 0;
	while (fgets(line, sizeof line, header)) {
		const char *entry = strstr(line, " *APIENTRY gl") ?: strstr(line, " APIENTRY gl");
		if (sscanf(line, "#ifndef %99s", name) == 1) {
			strcpy(section, name);
		} else if (entry && is_offered(section) && sscanf(entry, "%*s %99s", name) == 1) {
			void *address = OSMesaGetProcAddress(name);
			if (!address || address != dlsym(RTLD_DEFAULT, name))
				printf("%s lacks %s\n", section, name), exit(1);
			count++;
		}
	}
	CHECK(count > 250);
}

TEST(imaging_links_and_is_refused, "glResetMinmax does nothing: limn lacks the imaging subset") {
	open_context(SIDE, SIDE, NULL);
	glResetMinmax(GL_MINMAX), glResetMinmax(GL_MINMAX);
	CHECK(glGetError() == GL_INVALID_OPERATION && glGetError() == GL_NO_ERROR);
}

TEST(impossible_contexts_fail, "core profile", "OpenGL 2.1", "OpenGL 1.6", "colour index", "no attribute 0x99", "0x30 cannot be -1") {
	CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0}, NULL));
	CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 2, OSMESA_CONTEXT_MINOR_VERSION, 1, 0}, NULL));
	CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MINOR_VERSION, 6, 0}, NULL));
	CHECK(!OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL));
	CHECK(!OSMesaCreateContextAttribs((int[]){0x99, 1, 0}, NULL));
	CHECK(!OSMesaCreateContextExt(OSMESA_RGBA, -1, 0, 0, NULL));
	CHECK(OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MINOR_VERSION, 5, OSMESA_PROFILE, OSMESA_COMPAT_PROFILE, 0}, NULL));
}

TEST(impossible_buffers_fail, "buffer is null", "context is null", "0x8, and", "16385x1", "cannot have type") {
	uint32_t *pixels = open_context(SIDE, SIDE, NULL);
	OSMesaContext first = OSMesaGetCurrentContext(), c = OSMesaCreateContext(OSMESA_RGBA, NULL);
	CHECK(!OSMesaMakeCurrent(c, NULL, GL_UNSIGNED_BYTE, SIDE, SIDE));
	CHECK(!OSMesaMakeCurrent(NULL, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
	CHECK(!OSMesaMakeCurrent(c, pixels, GL_UNSIGNED_BYTE, 0, SIDE));
	CHECK(!OSMesaMakeCurrent(c, pixels, GL_UNSIGNED_BYTE, 16385, 1));
	CHECK(!OSMesaMakeCurrent(c, pixels, GL_INT, SIDE, SIDE));
	CHECK(OSMesaGetCurrentContext() == first);
}

static GLint integer(GLenum name) {
	GLint value = -1;
	glGetIntegerv(name, &value);
	return value;
}

TEST(only_the_buffers_asked_for_exist) {
	uint32_t pixel;
	CHECK(OSMesaMakeCurrent(OSMesaCreateContextAttribs((int[]){OSMESA_FORMAT, OSMESA_RGB, 0}, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
	CHECK(!integer(GL_DEPTH_BITS) && !integer(GL_STENCIL_BITS) && !integer(GL_ACCUM_RED_BITS) && !integer(GL_ALPHA_BITS));
	CHECK(OSMesaMakeCurrent(OSMesaCreateContextExt(OSMESA_BGRA, 16, 8, 16, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
	CHECK(integer(GL_DEPTH_BITS) >= 16 && integer(GL_STENCIL_BITS) == 8 && integer(GL_ACCUM_RED_BITS) >= 16 && integer(GL_ALPHA_BITS) == 8);
}

TEST(formats_and_types) {
	const struct {
		GLenum format;
		int size, want[4];
	} formats[] = {
		{OSMESA_RGBA, 4, {51, 102, 153, 204}}, {OSMESA_BGRA, 4, {153, 102, 51, 204}}, {OSMESA_ARGB, 4, {204, 51, 102, 153}},
		{OSMESA_RGB, 3, {51, 102, 153}}, {OSMESA_BGR, 3, {153, 102, 51}},
	};
	for (int f = 0; f < COUNT(formats); f++) {
		GLubyte bytes[32] = {0};
		GLushort shorts[32] = {0};
		GLfloat floats[32] = {0};
		OSMesaContext c = OSMesaCreateContext(formats[f].format, NULL);
		CHECK(OSMesaMakeCurrent(c, bytes, GL_UNSIGNED_BYTE, 3, 2));
		fill(0xCC996633);
		CHECK(OSMesaMakeCurrent(c, shorts, GL_UNSIGNED_SHORT, 3, 2));
		fill(0xCC996633);
		CHECK(OSMesaMakeCurrent(c, floats, GL_FLOAT, 3, 2));
		fill(0xCC996633);
		for (int i = 0; i < 32; i++) {
			int want = i < 6 * formats[f].size ? formats[f].want[i % formats[f].size] : 0;
			CHECK(bytes[i] == want && shorts[i] == want * 257 && floats[i] == want / 255.0f);
		}
	}
	GLushort packed[3] = {0};
	CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGB_565, NULL), packed, GL_UNSIGNED_SHORT_5_6_5, 2, 1));
	fill(0xFF0055FF);
	CHECK(packed[0] == (31 << 11 | 21 << 5) && packed[1] == packed[0] && packed[2] == 0);
}

static void draw_red_under_blue(void) {
	glDisable(GL_SCISSOR_TEST);
	fill(BLUE);
	glEnable(GL_SCISSOR_TEST);
	glScissor(0, 0, 2, 1);
	fill(RED);
}

TEST(row_length_and_orientation) {
	uint32_t pixels[6] = {0};
	CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 2, 2));
	OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
	draw_red_under_blue();
	CHECK(!memcmp(pixels, (uint32_t[]){RED, RED, 0, BLUE, BLUE, 0}, sizeof pixels));
	OSMesaPixelStore(OSMESA_Y_UP, 0);
	draw_red_under_blue();
	CHECK(!memcmp(pixels, (uint32_t[]){BLUE, BLUE, 0, RED, RED, 0}, sizeof pixels));

	const GLint want[][2] = {
		{OSMESA_WIDTH, 2}, {OSMESA_HEIGHT, 2}, {OSMESA_FORMAT, OSMESA_RGBA}, {OSMESA_TYPE, GL_UNSIGNED_BYTE},
		{OSMESA_ROW_LENGTH, 3}, {OSMESA_Y_UP, 0}, {OSMESA_MAX_WIDTH, 16384}, {OSMESA_MAX_HEIGHT, 16384},
	};
	for (int i = 0; i < COUNT(want); i++) {
		GLint value = -1;
		OSMesaGetIntegerv(want[i][0], &value);
		CHECK(value == want[i][1]);
	}
}

TEST(a_new_size_keeps_state_and_viewport) {
	uint32_t *small = open_context(2, 1, NULL), large[4] = {0};
	glLineWidth(3);
	CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), large, GL_UNSIGNED_BYTE, 4, 1));
	glClear(GL_COLOR_BUFFER_BIT);
	fill(GREEN);
	CHECK(!memcmp(large, (uint32_t[]){GREEN, GREEN, 0, 0}, sizeof large) && !small[0] && integer(GL_LINE_WIDTH) == 3);
}

TEST(a_finished_buffer_is_left_alone) {
	uint32_t *pixels = open_context(1, 1, NULL);
	fill(RED);
	*pixels = 7;
	glFinish();
	CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0) && *pixels == 7);
}

TEST(leaving_a_context_flushes_it) {
	uint32_t *pixels = open_context(1, 1, NULL);
	glClearColor(0, 0, 1, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	open_context(1, 1, NULL);
	CHECK(*pixels == BLUE);
}

TEST(color_and_depth_buffers) {
	GLint width, height, size;
	void *buffer;
	OSMesaContext c = OSMesaCreateContext(OSMESA_RGBA, NULL);
	CHECK(!OSMesaGetColorBuffer(c, &width, &height, &size, &buffer) && !OSMesaGetDepthBuffer(c, &width, &height, &size, &buffer));
	uint32_t pixels[6];
	CHECK(OSMesaMakeCurrent(c, pixels, GL_UNSIGNED_BYTE, 3, 2));
	CHECK(OSMesaGetColorBuffer(c, &width, &height, &size, &buffer) && width == 3 && height == 2 && size == OSMESA_RGBA && buffer == pixels);

	glPixelStorei(GL_PACK_ROW_LENGTH, 100), glPixelTransferf(GL_DEPTH_SCALE, 0);
	glClearStencil(0xA5);
	glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
	CHECK(OSMesaGetDepthBuffer(c, &width, &height, &size, &buffer) && width == 3 && height == 2 && size == 4);
	uint32_t *depth = buffer;
	CHECK(depth[0] == 0xA5FFFFFF && depth[5] == 0xA5FFFFFF);
	glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 3, 1), glClearDepth(0.2), glClear(GL_DEPTH_BUFFER_BIT), glFinish();
	CHECK(depth[0] == 0xA5333333 && depth[5] == 0xA5FFFFFF);
	CHECK(integer(GL_PACK_ROW_LENGTH) == 100 && integer(GL_DEPTH_SCALE) == 0 && glGetError() == GL_NO_ERROR);

	CHECK(OSMesaMakeCurrent(c = OSMesaCreateContextExt(OSMESA_RGBA, 16, 0, 0, NULL), pixels, GL_UNSIGNED_BYTE, 3, 2));
	glClearDepth(0.2), glClear(GL_DEPTH_BUFFER_BIT);
	CHECK(OSMesaGetDepthBuffer(c, &width, &height, &size, &buffer) && size == 2 && ((uint16_t *)buffer)[5] == 0x3333);
}

TEST(shared_objects_outlive_their_maker) {
	open_context(1, 1, NULL);
	OSMesaContext maker = OSMesaGetCurrentContext();
	glNewList(5, GL_COMPILE), glClearColor(0, 1, 0, 1), glClear(GL_COLOR_BUFFER_BIT), glEndList();
	glBindTexture(GL_TEXTURE_2D, 9);
	uint32_t *pixels = open_context(1, 1, maker);
	OSMesaDestroyContext(maker);
	glCallList(5), glFlush();
	CHECK(*pixels == GREEN && glIsTexture(9));
	open_context(1, 1, NULL);
	CHECK(!glIsList(5) && !glIsTexture(9));
}

TEST(calls_with_no_context_do_nothing) {
	for (int round = 0; round < 2; round++) {
		fill(RED);
		glLoadMatrixf(NULL), glLightfv(GL_LIGHT0, GL_POSITION, NULL), glArrayElement(0), OSMesaPixelStore(OSMESA_Y_UP, 0);
		CHECK(integer(GL_MAX_LIGHTS) == -1 && !glGetString(GL_VERSION) && !glGenLists(1) && !glGetError() && !OSMesaGetCurrentContext());
		open_context(1, 1, NULL);
		OSMesaDestroyContext(OSMesaGetCurrentContext());
	}
}

TEST(debugging_prints_every_error, "gl: LineWidth.-1.: INVALID_VALUE: the width must be positive", "GenTextures: INVALID_VALUE", "gl: Enable.*INVALID_ENUM") {
	setenv("LIMN_DEBUG", "1", 1);
	open_context(1, 1, NULL);
	glLineWidth(-1), glGenTextures(-1, NULL), glEnable(GL_TRIANGLES);
	fill(RED);
	CHECK(glGetError() == GL_INVALID_VALUE && glGetError() == GL_NO_ERROR);
}
