//go:build linux

// Go's runtime is a guest in the process. This file keeps it away from the host's signals and
// floating-point modes, and replaces it after a fork, which its threads do not survive.
#define _GNU_SOURCE
#include "runtime.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include "_cgo_export.h"

__thread OSMesaContext current;
unsigned generation;

void say(const char *format, ...) {
	char line[512];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(line, sizeof line, format, arguments);
	va_end(arguments);
	fprintf(stderr, "limn: %s\n", line);
}

// Code built with -ffast-math makes a thread flush denormals to zero, which would change pixels,
// and some programs trap on NaN. swap_float_mode sets the control register and returns the old value.
#if defined(__x86_64__) || defined(__i386__)
enum { IEEE_MODE = 0x1F80 };
static uintptr_t swap_float_mode(uintptr_t mode) {
	uint32_t old, new = mode;
	__asm__ volatile("stmxcsr %0; ldmxcsr %1" : "=m"(old) : "m"(new));
	return old;
}
#elif defined(__aarch64__)
enum { IEEE_MODE = 0 };
static uintptr_t swap_float_mode(uintptr_t mode) {
	uintptr_t old;
	__asm__ volatile("mrs %0, fpcr" : "=r"(old));
	if (old != mode)
		__asm__ volatile("msr fpcr, %0" : : "r"(mode));
	return old;
}
#else
enum { IEEE_MODE = 0 };
static uintptr_t swap_float_mode(uintptr_t mode) { return mode; }
#endif

// What a thread of the host gives up while it runs Go.
struct host_modes {
	sigset_t signals;
	uintptr_t floats;
};

// A goroutine's stack has no room for a handler that the host installed without SA_ONSTACK, so
// these signals wait while a thread is in Go. Faults cannot wait.
static sigset_t deferred_signals;

static void leave_host(struct host_modes *host) {
	pthread_sigmask(SIG_BLOCK, &deferred_signals, &host->signals);
	host->floats = swap_float_mode(IEEE_MODE);
}

static void return_to_host(const struct host_modes *host) {
	swap_float_mode(host->floats);
	pthread_sigmask(SIG_SETMASK, &host->signals, NULL);
}

// The runtime that serves this process. It is null in a forked child that has made no context.
static typeof(limn_call) *go = limn_call;
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;

static char library_path[PATH_MAX];
static struct stat library_file;

static void after_fork(void) {
	generation++;
	go = NULL;
	pthread_mutex_init(&starting, NULL);
	if (current)
		current->limit = current->commands; // so that its very next call is refused
}

static struct host_modes loading;
static struct sigaction host_actions[NSIG];

// Go's constructor runs between these two. It installs handlers, which are taken out again, and
// starts a thread whose modes all its others inherit.
__attribute__((constructor(101))) static void before_go_starts(void) {
	static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
	sigfillset(&deferred_signals);
	for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
		sigdelset(&deferred_signals, faults[i]);
	leave_host(&loading);
	for (int signal = 1; signal < NSIG; signal++)
		sigaction(signal, NULL, &host_actions[signal]);
}

__attribute__((constructor)) static void after_go_starts(void) {
	for (int signal = 1; signal < NSIG; signal++) {
		// To set an action again would discard the signal, if it is pending and ignored by default.
		struct sigaction now, *host = &host_actions[signal];
		if (sigaction(signal, NULL, &now) == 0 && (now.sa_handler != host->sa_handler || now.sa_flags != host->sa_flags))
			sigaction(signal, host, NULL);
	}
	return_to_host(&loading);

	Dl_info library;
	if (dladdr(&generation, &library) && realpath(library.dli_fname, library_path))
		stat(library_path, &library_file);
	pthread_atfork(NULL, NULL, after_fork);
}

// copy_library copies the library's file to another, and returns null or the reason that it cannot.
static const char *copy_library(int to) {
	int from = open(library_path, O_RDONLY | O_CLOEXEC);
	if (from < 0)
		return strerror(errno);
	const char *failure = NULL;
	struct stat file;
	if (fstat(from, &file) || file.st_size != library_file.st_size || file.st_mtime != library_file.st_mtime)
		failure = "it has changed since it was loaded";
	for (off_t done = 0; !failure && done < file.st_size;)
		if (sendfile(to, from, &done, file.st_size - done) <= 0)
			failure = strerror(errno);
	close(from);
	return failure;
}

// load_runtime loads a second copy of the library, of which only the Go half is used.
static const char *load_runtime(void) {
	int copy = memfd_create("libOSMesa", MFD_CLOEXEC);
	if (copy < 0)
		return strerror(errno);
	const char *failure = copy_library(copy);
	if (!failure) {
		// Given a name that an ancestor used, dlopen would return that one's copy. More slashes make it new.
		char path[PATH_MAX] = "";
		memset(path, '/', generation % 1024);
		sprintf(path + strlen(path), "/proc/self/fd/%d", copy);
		void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
		if (!library || !(go = dlsym(library, "limn_call")))
			failure = dlerror();
	}
	close(copy);
	return failure;
}

bool start_runtime(void) {
	pthread_mutex_lock(&starting);
	const char *failure = go ? NULL : load_runtime();
	pthread_mutex_unlock(&starting);
	if (failure)
		say("after a fork, %s must be loaded again, and cannot be: %s", library_path, failure);
	return !failure;
}

bool usable(OSMesaContext c) {
	static _Atomic unsigned warned;
	if (c->generation != generation && atomic_exchange(&warned, generation) != generation)
		say("a context cannot be used after fork: make a new one in the child");
	return c->generation == generation;
}

uint64_t call_go(OSMesaContext c, enum request request) {
	if (!usable(c)) {
		c->next = c->commands;
		return 0;
	}
	int host_errno = errno;
	struct host_modes host;
	leave_host(&host);
	pthread_mutex_lock(&c->lock);
	uint64_t result = c->handle || request == CREATE ? go(c, request, c->next - c->commands) : 0;
	c->next = c->commands;
	c->reads_arrays = false;
	pthread_mutex_unlock(&c->lock);
	return_to_host(&host);
	errno = host_errno;
	return result;
}
