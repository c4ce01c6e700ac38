// vertices FRAMES draws a lit sphere of 40,000 triangles, sent one vertex at a time, and prints the
// nanoseconds that the fastest frame took.
#include "check.h"

#include <time.h>

enum { SIZE = 512, RINGS = 100, SLICES = 200 };

static double now(void) {
	struct timespec t;
	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e9 + t.tv_nsec;
}

int main(int argc, char **argv) {
	static uint32_t pixels[SIZE * SIZE];
	static float points[RINGS + 1][SLICES + 1][3];
	for (int i = 0; i <= RINGS; i++) {
		for (int j = 0; j <= SLICES; j++) {
			float polar = M_PI * i / RINGS, around = 2 * M_PI * j / SLICES, *p = points[i][j];
			p[0] = sinf(polar) * cosf(around), p[1] = cosf(polar), p[2] = sinf(polar) * sinf(around);
		}
	}
	CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, SIZE, SIZE));
	glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
	double fastest = INFINITY;
	for (int frames = atoi(argv[argc - 1]); frames > 0; frames--) {
		double start = now();
		glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
		glRotatef(1, 1, 1, 0);
		glBegin(GL_TRIANGLES);
		for (int i = 0; i < RINGS; i++) {
			for (int j = 0; j < SLICES; j++) {
				static const int corners[][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
				for (int k = 0; k < 6; k++) {
					const float *p = points[i + corners[k][0]][j + corners[k][1]];
					glColor3ub(2 * i, j, 128), glNormal3fv(p), glVertex3f(p[0], p[1], p[2]);
				}
			}
		}
		glEnd();
		glFinish();
		fastest = fmin(fastest, now() - start);
	}
	CHECK(pixels[SIZE * SIZE / 2 + SIZE / 2]);
	printf("%.0f", fastest);
}
