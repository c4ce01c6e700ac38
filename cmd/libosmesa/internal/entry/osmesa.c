//go:build linux

// The functions of osmesa.h.
#include <stdlib.h>

#include "commands.h"

enum { GL_UNSIGNED_BYTE = 0x1401, GL_UNSIGNED_SHORT = 0x1403, GL_FLOAT = 0x1406, GL_UNSIGNED_SHORT_5_6_5 = 0x8363 };
enum { MAX_WORKERS = 1024 };

// workers_in returns the number of workers that a variable asks for, or 0 if it is not set.
static int workers_in(const char *variable) {
	const char *text = getenv(variable);
	if (!text || !*text)
		return 0;
	char *rest;
	long count = strtol(text, &rest, 10);
	if (*rest || count < 0 || count > MAX_WORKERS) {
		say("%s=%s is ignored: it must be a number from 0 to %d", variable, text, MAX_WORKERS);
		return 0;
	}
	return count ? count : 1; // To llvmpipe, 0 means the caller's thread alone.
}

static void read_environment(OSMesaContext c) {
	c->workers = workers_in("LIMN_WORKERS");
	if (!c->workers)
		c->workers = workers_in("LP_NUM_THREADS");
	const char *debug = getenv("LIMN_DEBUG");
	c->debug = debug && *debug && strcmp(debug, "0");
}

static bool is_format(int format) {
	return format == OSMESA_RGBA || format == OSMESA_BGRA || format == OSMESA_ARGB || format == OSMESA_RGB ||
	       format == OSMESA_BGR || format == OSMESA_RGB_565;
}

// read_attributes reports whether limn can make such a context, and says why if not.
static bool read_attributes(OSMesaContext c, const int *attributes) {
	int major = 1, minor = 0, profile = OSMESA_COMPAT_PROFILE;
	c->color = (struct color_buffer){.format = OSMESA_RGBA, .y_up = true};
	for (const int *pair = attributes; pair && pair[0]; pair += 2) {
		int value = pair[1];
		bool valid = value >= 0;
		switch (pair[0]) {
		case OSMESA_FORMAT: c->color.format = value, valid = is_format(value) || value == OSMESA_COLOR_INDEX; break;
		case OSMESA_DEPTH_BITS: c->depth_bits = value; break;
		case OSMESA_STENCIL_BITS: c->stencil_bits = value; break;
		case OSMESA_ACCUM_BITS: c->accum_bits = value; break;
		case OSMESA_PROFILE: profile = value, valid = value == OSMESA_COMPAT_PROFILE || value == OSMESA_CORE_PROFILE; break;
		case OSMESA_CONTEXT_MAJOR_VERSION: major = value, valid = value >= 1; break;
		case OSMESA_CONTEXT_MINOR_VERSION: minor = value; break;
		default: say("no context: there is no attribute %#x", pair[0]); return false;
		}
		if (!valid) {
			say("no context: attribute %#x cannot be %d", pair[0], value);
			return false;
		}
	}
	if (profile == OSMESA_CORE_PROFILE)
		say("no context: the program asks for a core profile, and limn is OpenGL 1.5, without shaders");
	else if (major > 1 || minor > 5)
		say("no context: the program asks for OpenGL %d.%d, and limn is OpenGL 1.5, without shaders", major, minor);
	else if (c->color.format == OSMESA_COLOR_INDEX)
		say("no context: limn has no colour index mode");
	else
		return true;
	return false;
}

OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext share) {
	OSMesaContext c = malloc(sizeof *c);
	if (!c)
		return NULL;
	memset(c, 0, offsetof(struct osmesa_context, commands));
	if (read_attributes(c, attributes) && (!share || usable(share)) && start_runtime()) {
		read_environment(c);
		c->next = c->commands;
		c->limit = c->commands + (c->debug ? 0 : QUEUE_WORDS);
		c->share = share ? share->handle : 0;
		c->generation = generation;
		c->holders = 1;
		pthread_mutex_init(&c->lock, NULL);
		if (call_go(c, CREATE))
			return c;
	}
	free(c);
	return NULL;
}

OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits, GLint accum_bits, OSMesaContext share) {
	const int attributes[] = {
		OSMESA_FORMAT, format, OSMESA_DEPTH_BITS, depth_bits, OSMESA_STENCIL_BITS, stencil_bits, OSMESA_ACCUM_BITS, accum_bits, 0,
	};
	return OSMesaCreateContextAttribs(attributes, share);
}

OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share) { return OSMesaCreateContextExt(format, 24, 8, 0, share); }

// A context that is destroyed may still be current in other threads, so the last holder frees it.
static void let_go(OSMesaContext c) {
	if (c && --c->holders == 0)
		free(c);
}

// This key repeats current, so that a thread lets go of its context when it ends.
static pthread_key_t held;

static void end_thread(void *c) {
	current = NULL;
	let_go(c);
}

__attribute__((constructor)) static void create_key(void) { pthread_key_create(&held, end_thread); }

static void set_current(OSMesaContext c) {
	if (c) {
		c->holders++;
		c->owner = &current;
	}
	let_go(current);
	current = c;
	pthread_setspecific(held, c);
}

void OSMesaDestroyContext(OSMesaContext c) {
	if (!c)
		return;
	if (c->generation == generation)
		call_go(c, DESTROY);
	free(c->depth);
	c->depth = NULL;
	if (c == current)
		set_current(NULL);
	let_go(c);
}

// switch_to flushes the context that this thread leaves, unless another thread has taken it over.
static void switch_to(OSMesaContext c) {
	if (current && current != c && current->owner == &current && current->generation == generation)
		call_go(current, PRESENT);
	set_current(c);
}

static bool is_type_for(GLenum format, GLenum type) {
	if (format == OSMESA_RGB_565)
		return type == GL_UNSIGNED_SHORT_5_6_5;
	return type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT || type == GL_FLOAT;
}

GLboolean OSMesaMakeCurrent(OSMesaContext c, void *buffer, GLenum type, GLsizei width, GLsizei height) {
	if (!c && !buffer) {
		switch_to(NULL);
		return true;
	}
	if (!c || !buffer) {
		say("OSMesaMakeCurrent: the %s is null", c ? "buffer" : "context");
		return false;
	}
	if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
		say("OSMesaMakeCurrent: the buffer is %dx%d, and each side must be from 1 to %d", width, height, MAX_SIDE);
		return false;
	}
	if (!is_type_for(c->color.format, type)) {
		say("OSMesaMakeCurrent: format %#x cannot have type %#x", c->color.format, type);
		return false;
	}
	if (!usable(c))
		return false;

	// The thread that had it may be leaving it just now.
	pthread_mutex_lock(&c->lock);
	struct color_buffer old = c->color;
	bool resized = width != old.width || height != old.height;
	c->color.pixels = buffer, c->color.type = type, c->color.width = width, c->color.height = height;
	if (resized) {
		free(c->depth);
		c->depth = NULL;
	}
	pthread_mutex_unlock(&c->lock);
	if (resized && !call_go(c, RESIZE)) {
		c->color = old;
		return false;
	}
	switch_to(c);
	return true;
}

OSMesaContext OSMesaGetCurrentContext(void) { return current && current->handle ? current : NULL; }

void OSMesaPixelStore(GLint name, GLint value) {
	if (!current)
		return;
	if (name == OSMESA_Y_UP)
		current->color.y_up = value;
	else if (name != OSMESA_ROW_LENGTH)
		say("OSMesaPixelStore: there is no parameter %#x", name);
	else if (value < 0)
		say("OSMesaPixelStore: the row length must not be negative");
	else
		current->color.row_length = value;
}

void OSMesaGetIntegerv(GLint name, GLint *value) {
	struct color_buffer color = current ? current->color : (struct color_buffer){0};
	switch (name) {
	case OSMESA_WIDTH: *value = color.width; break;
	case OSMESA_HEIGHT: *value = color.height; break;
	case OSMESA_FORMAT: *value = color.format; break;
	case OSMESA_TYPE: *value = color.type; break;
	case OSMESA_ROW_LENGTH: *value = color.row_length; break;
	case OSMESA_Y_UP: *value = color.y_up; break;
	case OSMESA_MAX_WIDTH:
	case OSMESA_MAX_HEIGHT: *value = MAX_SIDE; break;
	default: say("OSMesaGetIntegerv: there is no parameter %#x", name);
	}
}

GLboolean OSMesaGetColorBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *format, void **buffer) {
	struct color_buffer color = c && c->color.pixels ? c->color : (struct color_buffer){0};
	*width = color.width, *height = color.height, *format = color.format, *buffer = color.pixels;
	return color.pixels != NULL;
}

// The buffer is a copy, which each later glFinish brings up to date.
GLboolean OSMesaGetDepthBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *bytes_per_value, void **buffer) {
	*width = *height = *bytes_per_value = 0, *buffer = NULL;
	if (!c || !c->color.pixels || !c->depth_bits || !usable(c))
		return false;
	if (!c->depth && !(c->depth = calloc((size_t)c->color.width * c->color.height, depth_size(c))))
		return false;
	call_go(c, READ_DEPTH);
	*width = c->color.width, *height = c->color.height, *bytes_per_value = depth_size(c), *buffer = c->depth;
	return true;
}

void OSMesaColorClamp(GLboolean enable) {
	if (!enable && current && current->color.type == GL_FLOAT)
		say("OSMesaColorClamp: colours have 8 bits, and stay clamped even in a buffer of floats");
}

void OSMesaPostprocess(OSMesaContext c, const char *filter, unsigned enable) {
	if (c && filter && enable)
		say("OSMesaPostprocess: there is no filter %s", filter);
}

static int by_name(const void *name, const void *function) { return strcmp(name, ((const struct function *)function)->name); }

OSMESAproc OSMesaGetProcAddress(const char *name) {
	static const struct function own[] = {
		FUNCTION(OSMesaColorClamp), FUNCTION(OSMesaCreateContext), FUNCTION(OSMesaCreateContextAttribs),
		FUNCTION(OSMesaCreateContextExt), FUNCTION(OSMesaDestroyContext), FUNCTION(OSMesaGetColorBuffer),
		FUNCTION(OSMesaGetCurrentContext), FUNCTION(OSMesaGetDepthBuffer), FUNCTION(OSMesaGetIntegerv),
		FUNCTION(OSMesaGetProcAddress), FUNCTION(OSMesaMakeCurrent), FUNCTION(OSMesaPixelStore), FUNCTION(OSMesaPostprocess),
	};
	if (!name)
		return NULL;
	const struct function *found = bsearch(name, gl_functions, gl_function_count, sizeof *found, by_name);
	if (!found)
		found = bsearch(name, own, sizeof own / sizeof *own, sizeof *own, by_name);
	return found ? found->address : NULL;
}
