// mujoco MODEL draws a model with MuJoCo, and writes the renderer's name, a newline and 320×240 RGB pixels.
#include "check.h"

#include <mujoco/mujoco.h>

enum { WIDTH = 320, HEIGHT = 240 };

static void fail(const char *message) {
	fprintf(stderr, "%s\n", message);
	exit(1);
}

int main(int argc, char **argv) {
	static unsigned char window[4 * WIDTH * HEIGHT], rgb[3 * WIDTH * HEIGHT];
	char error[500];
	mju_user_error = mju_user_warning = fail;
	mjModel *model = mj_loadXML(argv[argc - 1], NULL, error, sizeof error);
	if (!model)
		fail(error);
	mjData *data = mj_makeData(model);
	mj_forward(model, data);

	CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), window, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
	static mjvCamera camera;
	static mjvOption option;
	static mjvScene scene;
	static mjrContext context;
	mjv_defaultFreeCamera(model, &camera);
	mjv_defaultOption(&option);
	mjv_makeScene(model, &scene, 100);
	mjv_updateScene(model, data, &option, NULL, &camera, mjCAT_ALL, &scene);
	mjr_makeContext(model, &context, mjFONTSCALE_100);
	mjr_setBuffer(mjFB_OFFSCREEN, &context);

	mjrRect view = {0, 0, WIDTH, HEIGHT};
	mjr_render(view, &scene, &context);
	mjr_overlay(mjFONT_NORMAL, mjGRID_TOPLEFT, view, "Table", NULL, &context);
	mjr_readPixels(rgb, NULL, view, &context);
	CHECK(context.offSamples == 4 && mjr_getError() == GL_NO_ERROR);
	printf("%s\n", glGetString(GL_RENDERER));
	return !fwrite(rgb, sizeof rgb, 1, stdout);
}
