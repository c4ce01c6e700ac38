// check NAME runs a test. With no argument it lists them, each with what it must write to stderr.
#include "check.h"

static struct test {
	const char *name;
	void (*run)(void);
	char lines[1024];
} tests[64];
static int count;

void add_test(const char *name, void (*run)(void), const char **lines) {
	CHECK(count < COUNT(tests));
	struct test *t = &tests[count++];
	t->name = name, t->run = run;
	while (*++lines)
		strcat(strcat(t->lines, "\t"), *lines);
}

int main(int argc, char **argv) {
	for (int i = 0; i < count; i++) {
		if (argc < 2) {
			printf("%s%s\n", tests[i].name, tests[i].lines);
		} else if (!strcmp(argv[1], tests[i].name)) {
			tests[i].run();
			return 0;
		}
	}
	return argc > 1;
}

uint32_t *open_context(int width, int height, OSMesaContext share) {
	uint32_t *pixels = calloc(width * height, sizeof *pixels);
	OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, share);
	CHECK(context && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height));
	return pixels;
}

void fill(uint32_t color) {
	glColor4ubv((const GLubyte *)&color);
	glBegin(GL_QUADS);
	glVertex2i(-1, -1), glVertex2i(1, -1), glVertex2i(1, 1), glVertex2i(-1, 1);
	glEnd();
	glFinish();
}

static float random_number(uint32_t *state) {
	*state = *state * 1664525 + 1013904223;
	return (*state >> 16) / 32768.0f - 1;
}

uint32_t draw_scene(const uint32_t *pixels, int side) {
	glPushAttrib(GL_ALL_ATTRIB_BITS);
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[]){RED, WHITE, WHITE, 0x80FF8000});
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
	glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
	glEnable(GL_TEXTURE_2D), glEnable(GL_BLEND), glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
	uint32_t state = 1;
	glBegin(GL_TRIANGLES);
	for (int i = 0; i < 2000; i++) { // more than the queue holds
		float x = random_number(&state), y = random_number(&state);
		for (int corner = 0; corner < 3; corner++) {
			float u = random_number(&state), v = random_number(&state), z = random_number(&state);
			glTexCoord2f(u, v), glNormal3f(u, v, 0.75f), glVertex3f(x + u / 4, y + v / 4, z);
		}
	}
	glEnd();
	glPopAttrib();
	glFinish();
	CHECK(glGetError() == GL_NO_ERROR);
	uint32_t hash = 0;
	for (int i = 0; i < side * side; i++)
		hash = (hash ^ pixels[i]) * 16777619;
	CHECK(hash != 0);
	return hash;
}

TEST(print_scene) { printf("%08x\n", draw_scene(open_context(200, 200, NULL), 200)); }
