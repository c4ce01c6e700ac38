// Each way in which an argument or a result travels between C and Go.
#include "check.h"

static bool state_is(GLenum name, float x, float y, float z, float w) {
	GLfloat got[4] = {0}, want[] = {x, y, z, w};
	glGetFloatv(name, got);
	for (int i = 0; i < 4; i++)
		if (!(fabsf(got[i] - want[i]) < 1e-6))
			return false;
	return true;
}

TEST(spellings_convert_as_the_specification_says) {
	open_context(SIDE, SIDE, NULL);
	glColor3b(127, -128, 25);
	CHECK(state_is(GL_CURRENT_COLOR, 1, -1, 0.2, 1));
	for (int byte = 0; byte < 256; byte++) {
		glColor4ub(byte, 0, 255, 255 - byte);
		CHECK(state_is(GL_CURRENT_COLOR, byte / 255.0, 0, 1, 1 - byte / 255.0));
	}
	glColor4usv((GLushort[]){65535, 0, 13107, 26214});
	CHECK(state_is(GL_CURRENT_COLOR, 1, 0, 0.2, 0.4));
	glColor3ui(0xFFFFFFFF, 0x33333333, 0);
	CHECK(state_is(GL_CURRENT_COLOR, 1, 0.2, 0, 1));
	glNormal3i(INT32_MAX, INT32_MIN, 0);
	CHECK(state_is(GL_CURRENT_NORMAL, 1, -1, 0, 0));
	glMultiTexCoord1sARB(GL_TEXTURE0, -300);
	CHECK(state_is(GL_CURRENT_TEXTURE_COORDS, -300, 0, 0, 1));
	glWindowPos2dv((GLdouble[]){2.5, 3});
	CHECK(state_is(GL_CURRENT_RASTER_POSITION, 2.5, 3, 0, 1));
}

TEST(queued_calls_keep_their_own_copies) {
	open_context(SIDE, SIDE, NULL);
	GLdouble matrix[16], plane[4] = {1, 2, 3, 4}, got[16];
	GLint color[4] = {INT32_MAX, 0, 0, INT32_MAX};
	for (int i = 0; i < 16; i++)
		matrix[i] = i + 0.5;
	glClipPlane(GL_CLIP_PLANE2, plane), glTexGendv(GL_T, GL_OBJECT_PLANE, plane), glFogiv(GL_FOG_COLOR, color), glLoadMatrixd(matrix);
	matrix[15] = plane[3] = color[0] = 0;
	glGetDoublev(GL_MODELVIEW_MATRIX, got);
	CHECK(got[0] == 0.5 && got[15] == 15.5 && state_is(GL_FOG_COLOR, 1, 0, 0, 1));
	glGetClipPlane(GL_CLIP_PLANE2, got);
	CHECK(got[0] == 1 && got[3] == 4);
	glGetTexGendv(GL_T, GL_OBJECT_PLANE, got + 4);
	CHECK(got[4] == 1 && got[7] == 4 && glGetError() == GL_NO_ERROR);
}

TEST(queries_write_no_more_than_they_have) {
	open_context(3, 2, NULL);
	GLint integers[5] = {7, 7, 7, 7, 7};
	GLdouble doubles[4] = {7, 7, 7, 7};
	glGetIntegerv(GL_VIEWPORT, integers);
	glGetIntegerv(GL_STENCIL_WRITEMASK + 0x7000, integers + 4);
	glGetIntegerv(GL_MAX_LIGHTS, integers);
	CHECK(!memcmp(integers, (GLint[]){8, 0, 3, 2, 7}, sizeof integers));
	glGetClipPlane(GL_LIGHT0, doubles), glGetTexGendv(GL_S, GL_TEXTURE_GEN_MODE, doubles + 1);
	CHECK(!memcmp(doubles, (GLdouble[]){7, GL_EYE_LINEAR, 7, 7}, sizeof doubles));
}

TEST(the_first_error_is_kept_whoever_finds_it) {
	open_context(1, 1, NULL);
	glDeleteTextures(-1, NULL), glEnable(GL_TRIANGLES);
	CHECK(glGetError() == GL_INVALID_VALUE && glGetError() == GL_NO_ERROR);
	glEnable(GL_TRIANGLES), glDeleteTextures(-1, NULL);
	CHECK(glGetError() == GL_INVALID_ENUM && glGetError() == GL_NO_ERROR);
	glDeleteTextures(-1, NULL), glBegin(GL_POINTS);
	CHECK(glGetError() == GL_NO_ERROR);
	glEnd();
	CHECK(glGetError() == GL_INVALID_VALUE && glGetError() == GL_NO_ERROR);
}

TEST(null_pointers_are_errors) {
	open_context(1, 1, NULL);
	glGetIntegerv(GL_VIEWPORT, NULL);
	CHECK(glGetError());
	glLightfv(GL_LIGHT0, GL_POSITION, NULL);
	CHECK(glGetError());
	glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)16);
	CHECK(glGetError());
	glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, (void *)8), glDrawArrays(GL_POINTS, 0, 1);
	CHECK(glGetError());
}

static const GLshort triangle[] = {-1, -1, 3, -1, -1, 3};

TEST(arrays_are_read_before_the_call_returns) {
	uint32_t *pixel = open_context(1, 1, NULL), colors[3];
	glEnableClientState(GL_VERTEX_ARRAY), glVertexPointerEXT(2, GL_SHORT, 0, 3, triangle);
	glEnableClientState(GL_COLOR_ARRAY), glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
	for (int way = 0; way < 4; way++) {
		uint32_t want = colors[0] = colors[1] = colors[2] = RED + 0x100 * way;
		const GLubyte indices[] = {0, 1, 2};
		switch (way) {
		case 0: glDrawArrays(GL_TRIANGLES, 0, 3); break;
		case 1: glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices); break;
		case 2: glMultiDrawElements(GL_TRIANGLES, (GLsizei[]){0, 3}, GL_UNSIGNED_BYTE, (const void *[]){indices, indices}, 2); break;
		case 3: glBegin(GL_TRIANGLES), glArrayElement(0), glArrayElement(1), glArrayElement(2), glEnd();
		}
		memset(colors, 0, sizeof colors);
		glFinish();
		CHECK(*pixel == want);
	}
	void *pointer;
	glGetPointerv(GL_COLOR_ARRAY_POINTER, &pointer);
	CHECK(pointer == colors);
}

TEST(enable_switches_an_array_at_once_even_in_a_list) {
	open_context(1, 1, NULL);
	glNewList(1, GL_COMPILE), glEnable(GL_NORMAL_ARRAY), glEndList();
	CHECK(glIsEnabled(GL_NORMAL_ARRAY));
	glDisable(GL_NORMAL_ARRAY), glCallList(1);
	CHECK(!glIsEnabled(GL_NORMAL_ARRAY) && !glGetError());
}

TEST(a_lone_value_is_padded_as_in_mesa) {
	open_context(1, 1, NULL);
	glLightModelf(GL_LIGHT_MODEL_AMBIENT, 0.5);
	CHECK(state_is(GL_LIGHT_MODEL_AMBIENT, 0.5, 0, 0, 0) && !glGetError());
}

TEST(pointers_are_offsets_while_a_buffer_is_bound) {
	uint32_t *pixel = open_context(1, 1, NULL);
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glBufferData(GL_ARRAY_BUFFER, 32, NULL, GL_STATIC_DRAW);
	char *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
	void *pointer;
	glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
	CHECK(mapped && pointer == mapped);
	memcpy(mapped + 8, triangle, sizeof triangle);
	CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));

	glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT), glBindBuffer(GL_ARRAY_BUFFER, 0), glPopClientAttrib();
	glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_SHORT, 0, (void *)8);
	glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
	glColor3f(0, 1, 0), glDrawArrays(GL_TRIANGLES, 0, 3), glFinish();
	CHECK(pointer == (void *)8 && *pixel == GREEN);

	uint32_t got = 0;
	glBindBuffer(GL_PIXEL_PACK_BUFFER, 1), glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)28);
	glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 28, 4, &got);
	CHECK(got == GREEN);
	got = 0;
	glDeleteBuffers(1, (GLuint[]){1}), glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &got);
	CHECK(got == GREEN && glGetError() == GL_NO_ERROR);
}

TEST(selection_and_feedback_fill_the_callers_memory) {
	open_context(SIDE, SIDE, NULL);
	GLuint hits[4];
	GLfloat tokens[3];
	void *pointer;
	glSelectBuffer(4, hits), glRenderMode(GL_SELECT), glPushName(42), fill(RED);
	glGetPointerv(GL_SELECTION_BUFFER_POINTER, &pointer);
	CHECK(glRenderMode(GL_RENDER) == 1 && hits[0] == 1 && hits[3] == 42 && pointer == hits);
	glFeedbackBuffer(3, GL_2D, tokens), glRenderMode(GL_FEEDBACK), glPassThrough(5), glPassThrough(6);
	glGetPointerv(GL_FEEDBACK_BUFFER_POINTER, &pointer);
	CHECK(glRenderMode(GL_RENDER) == -1 && tokens[0] == GL_PASS_THROUGH_TOKEN && tokens[1] == 5 && pointer == tokens);
}

TEST(drawing_into_a_framebuffer_object_leaves_the_buffer_alone) {
	uint32_t *pixel = open_context(1, 1, NULL);
	glBindFramebuffer(GL_FRAMEBUFFER, 1), glBindRenderbuffer(GL_RENDERBUFFER, 1);
	glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
	glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
	*pixel = 7;
	fill(RED);
	CHECK(*pixel == 7);
	glDeleteFramebuffers(1, (GLuint[]){1});
	fill(BLUE);
	CHECK(*pixel == BLUE && glGetError() == GL_NO_ERROR);
}
