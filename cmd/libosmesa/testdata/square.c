// Draws a square from red at the left to blue at the right, checks it, and prints its pixels.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "osmesa.h"

int main(void) {
	static unsigned char pixels[64][64][4];
	OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
	if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 64, 64))
		return 1;
	if (strncmp((const char *)glGetString(GL_RENDERER), "limn", 4) != 0) {
		fprintf(stderr, "the renderer is %s\n", glGetString(GL_RENDERER));
		return 1;
	}
	glClear(GL_COLOR_BUFFER_BIT);
	glBegin(GL_QUAD_STRIP);
	glColor3f(1, 0, 0);
	glVertex2f(-0.5, -0.5);
	glVertex2f(-0.5, 0.5);
	glColor3f(0, 0, 1);
	glVertex2f(0.5, -0.5);
	glVertex2f(0.5, 0.5);
	glEnd();
	glFinish();
	for (int x = 0; x < 64; x++) {
		int want = x < 16 || x >= 48 ? 0 : 255 * (x + 0.5 - 16) / 32 + 0.5;
		if (abs(pixels[32][x][2] - want) > 1) {
			fprintf(stderr, "column %d has %d of blue, want %d\n", x, pixels[32][x][2], want);
			return 1;
		}
	}
	fwrite(pixels, 1, sizeof pixels, stdout);
	OSMesaDestroyContext(context);
}
