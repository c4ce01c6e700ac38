// Prints what evaluators generate and what texels become, for comparison with another library.
// Each line has a name, a colon, the difference that is allowed, and the numbers.
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdio.h>

static unsigned next(void) {
	static unsigned state;
	return (state = state * 1664525 + 1013904223) >> 8;
}

static void print(const char *name, int a, int b, float margin, const float *values, int count) {
	printf("%s %#x %#x: %g %d", name, a, b, margin, (int)glGetError());
	for (int i = 0; i < count; i++) printf(" %g", values[i]);
	puts("");
}

// Feedback gives each vertex's position, texture coordinates, and a colour that shows its normal.
static void evaluate(int rational, int auto_normal) {
	static float points[4 * 5 * 4], fed[20000];
	for (int i = 0; i < 80; i++) points[i] = i % 4 == 3 ? 1 + next() % 100 / 200.0f : next() % 1000 / 1000.0f * 0.8f;
	glPushAttrib(GL_ALL_ATTRIB_BITS);
	GLenum kinds[] = {GL_MAP1_VERTEX_3 + rational, GL_MAP1_COLOR_4, GL_MAP1_NORMAL, GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_3};
	for (int i = 0; i < 5; i++) {
		GLenum patch = kinds[i] - GL_MAP1_COLOR_4 + GL_MAP2_COLOR_4;
		glMap1f(kinds[i], -1, 2, 8, 6 - i, points + 4 * i);
		glMap2f(patch, 0, 1, 4, 5 - i, 3, 1, 20, 4, points + 4 * i);
		glEnable(kinds[i]);
		glEnable(patch);
	}
	if (auto_normal) glEnable(GL_AUTO_NORMAL);
	glEnable(GL_LIGHTING);
	glEnable(GL_LIGHT0);
	glEnable(GL_COLOR_MATERIAL);
	glEnable(GL_TEXTURE_2D);
	glMapGrid1f(5, 2, -1);
	glMapGrid2f(3, 0, 1, 4, 1, 3);
	glFeedbackBuffer(20000, GL_3D_COLOR_TEXTURE, fed);
	glRenderMode(GL_FEEDBACK);
	glEvalMesh1(GL_POINT, 0, 5);
	glEvalMesh2(GL_POINT, 0, 3, 1, 4);
	glBegin(GL_POINTS);
	glEvalCoord2f(0.3f, 1.7f);
	glEvalPoint1(2);
	glEnd();
	print("evaluators", rational, auto_normal, 0.005f, fed, glRenderMode(GL_RENDER));
	glPopAttrib();
}

// Gives a texture random pixels of a layout, and takes them back as floats.
static void upload(GLenum internal, GLenum format, GLenum type) {
	enum { width = 5, height = 2 };
	union { unsigned char bytes[1024]; float floats[256]; } in;
	float out[4 * width * height] = {0};
	for (int i = 0; i < 256; i++) in.floats[i] = next() % 1400 / 1000.0f - 0.2f;
	for (int i = 0; i < 1024 && type != GL_FLOAT; i++) in.bytes[i] = next() >> 8;
	glTexImage2D(GL_TEXTURE_2D, 0, internal, width, height, 0, format, type, in.bytes);
	glGetTexImage(GL_TEXTURE_2D, 0, format == GL_DEPTH_COMPONENT ? format : GL_RGBA, GL_FLOAT, out);
	print("texels", format, type, 0.009f, out, 4 * width * height);
}

static void upload_all(void) {
	GLenum formats[] = {GL_RED, GL_BLUE, GL_ALPHA, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_ABGR_EXT, GL_LUMINANCE, GL_LUMINANCE_ALPHA};
	GLenum three[] = {GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV};
	GLenum four[] = {
		GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_SHORT_1_5_5_5_REV,
		GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV,
	};
	GLenum internal[] = {GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGB8};
	for (GLenum type = GL_BYTE; type <= GL_FLOAT; type++) {
		for (int i = 0; i < 10; i++) upload(GL_RGBA8, formats[i], type);
	}
	for (int i = 0; i < 4; i++) upload(GL_RGBA8, GL_RGB, three[i]);
	for (int i = 0; i < 16; i++) upload(GL_RGBA8, i % 2 ? GL_RGBA : GL_BGRA, four[i / 2]);
	for (int i = 0; i < 5; i++) upload(internal[i], GL_BGRA, GL_UNSIGNED_BYTE);
	upload(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
}

int main(void) {
	static unsigned char window[4 * 8 * 8];
	OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
	if (!context || !OSMesaMakeCurrent(context, window, GL_UNSIGNED_BYTE, 8, 8)) return 1;
	puts((const char *)glGetString(GL_RENDERER));

	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
	upload_all();
	glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
	glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
	upload(GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT);
	// Mesa 22.3 forgets the skips where there is a transfer too.
	glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
	glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
	glPixelTransferf(GL_GREEN_SCALE, 0.5f);
	glPixelTransferf(GL_ALPHA_BIAS, -0.25f);
	upload(GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT);
	for (int i = 0; i < 4; i++) evaluate(i % 2, i / 2);
	OSMesaDestroyContext(context);
}
