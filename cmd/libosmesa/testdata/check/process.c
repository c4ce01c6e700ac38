// The library as a guest: threads, fork, signals, memory and idle time.
#include "check.h"

#include <fenv.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SCENE = 128 };

static uint32_t new_scene(void) { return draw_scene(open_context(SCENE, SCENE, NULL), SCENE); }

static void *draw_in_new_context(void *hash) {
	CHECK(!OSMesaGetCurrentContext());
	*(uint32_t *)hash = new_scene();
	return NULL;
}

TEST(threads_draw_at_once) {
	uint32_t want = new_scene(), hashes[8];
	pthread_t threads[8];
	for (int i = 0; i < 8; i++)
		pthread_create(&threads[i], NULL, draw_in_new_context, &hashes[i]);
	for (int i = 0; i < 8; i++)
		CHECK(!pthread_join(threads[i], NULL) && hashes[i] == want);
}

static void on_another_thread(void *(*work)(void *), void *argument) {
	pthread_t thread;
	CHECK(!pthread_create(&thread, NULL, work, argument) && !pthread_join(thread, NULL));
}

static uint32_t moved_pixel;

static void *take_over_and_clear(void *context) {
	CHECK(OSMesaMakeCurrent(context, &moved_pixel, GL_UNSIGNED_BYTE, 1, 1));
	glClear(GL_COLOR_BUFFER_BIT);
	glFinish();
	return NULL;
}

TEST(a_context_moves_with_its_queued_calls) {
	open_context(1, 1, NULL);
	glClearColor(0, 1, 0, 1);
	on_another_thread(take_over_and_clear, OSMesaGetCurrentContext());
	CHECK(moved_pixel == GREEN);
}

static void *destroy(void *context) {
	OSMesaDestroyContext(context);
	return NULL;
}

TEST(another_thread_may_destroy_the_current_context) {
	uint32_t *pixels = open_context(1, 1, NULL);
	on_another_thread(destroy, OSMesaGetCurrentContext());
	fill(RED);
	CHECK(!*pixels && !OSMesaGetCurrentContext());
	pixels = open_context(1, 1, NULL);
	fill(RED);
	CHECK(*pixels == RED);
}

// in_child is true in a new process. In this one it waits for that to succeed.
static bool in_child(void) {
	pid_t child = fork();
	if (child == 0) {
		alarm(120);
		return true;
	}
	int status;
	CHECK(waitpid(child, &status, 0) == child && status == 0);
	return false;
}

TEST(a_child_draws_before_its_parent) {
	if (in_child())
		exit(!new_scene());
	new_scene();
}

TEST(descendants_draw_after_their_parents) {
	uint32_t want = new_scene();
	for (int depth = 0; depth < 4 && in_child(); depth++) {
		OSMesaDestroyContext(OSMesaGetCurrentContext());
		CHECK(new_scene() == want);
	}
	CHECK(new_scene() == want);
}

TEST(an_inherited_context_is_refused, "cannot be used after fork") {
	uint32_t *pixels = open_context(1, 1, NULL);
	if (in_child()) {
		fill(RED);
		CHECK(!*pixels && !OSMesaMakeCurrent(OSMesaGetCurrentContext(), pixels, GL_UNSIGNED_BYTE, 1, 1));
		CHECK(!OSMesaCreateContext(OSMESA_RGBA, OSMesaGetCurrentContext()));
		pixels = open_context(1, 1, NULL);
	}
	fill(BLUE);
	CHECK(*pixels == BLUE);
}

static _Atomic bool stop;

static void *draw_until_stopped(void *unused) {
	for (uint32_t *pixels = open_context(SCENE, SCENE, NULL); !stop;)
		draw_scene(pixels, SCENE);
	return unused;
}

TEST(fork_while_another_thread_draws) {
	uint32_t want = new_scene();
	pthread_t thread;
	pthread_create(&thread, NULL, draw_until_stopped, NULL);
	for (int i = 0; i < 8; i++)
		if (in_child())
			exit(new_scene() != want);
	stop = true;
	pthread_join(thread, NULL);
}

TEST(no_handler_is_installed) {
	new_scene();
	for (int signal = 1; signal < NSIG; signal++) {
		struct sigaction action;
		CHECK(sigaction(signal, NULL, &action) || action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
	}
}

static volatile sig_atomic_t ticks, strays;
static sigjmp_buf recovery;

static void tick(int signal) {
	volatile char deep[200 << 10]; // more than a goroutine's stack holds
	for (size_t i = 0; i < sizeof deep; i += 64)
		deep[i] = 0x55;
	ticks++;
	strays += signal != SIGALRM || gettid() != getpid();
}

static void recover(int signal) { siglongjmp(recovery, signal); }

TEST(the_hosts_handlers_work) {
	uint32_t *pixels = open_context(SCENE, SCENE, NULL), want = draw_scene(pixels, SCENE);
	signal(SIGALRM, tick), signal(SIGURG, tick), signal(SIGSEGV, recover);
	setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL);
	for (int i = 0; i < 30 || !ticks; i++)
		CHECK(draw_scene(pixels, SCENE) == want);
	if (!sigsetjmp(recovery, true))
		*(volatile int *)(uintptr_t)strays = 1;
	CHECK(draw_scene(pixels, SCENE) == want && !strays);
}

TEST(the_hosts_floating_point_mode_changes_nothing) {
	open_context(1, 1, NULL);
	GLfloat want[16], got[16];
	glRotatef(33, 1, 2, 3), glGetFloatv(GL_MODELVIEW_MATRIX, want), glLoadIdentity();
	fesetround(FE_UPWARD), feenableexcept(FE_INVALID | FE_DIVBYZERO);
	glRotatef(33, 1, 2, 3), glGetFloatv(GL_MODELVIEW_MATRIX, got);
	glScalef(0, INFINITY, 1), fill(RED);
	CHECK(!memcmp(got, want, sizeof got) && fegetround() == FE_UPWARD);
}

static long resident_megabytes(void) {
	long pages;
	FILE *file = fopen("/proc/self/statm", "r");
	CHECK(file && fscanf(file, "%*d %ld", &pages) == 1 && !fclose(file));
	return pages * getpagesize() >> 20;
}

static void *use_and_destroy(void *count) {
	for (intptr_t i = 0; i < (intptr_t)count; i++) {
		uint32_t *pixels = open_context(32, 32, NULL);
		fill(RED);
		OSMesaDestroyContext(OSMesaGetCurrentContext());
		free(pixels);
	}
	return NULL;
}

// A leak of 2 KB for each context would show.
TEST(memory_stays_flat) {
	use_and_destroy((void *)1000);
	long before = resident_megabytes();
	for (int i = 0; i < 1000; i++)
		on_another_thread(use_and_destroy, (void *)10);
	CHECK(resident_megabytes() < before + 16);
}

static long context_switches(void) {
	struct rusage usage;
	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw + usage.ru_nivcsw;
}

// Sooner or later, a quarter of a second passes in which no thread wakes but this one.
TEST(an_idle_library_sleeps) {
	new_scene();
	for (int tries = 0;; tries++) {
		long before = context_switches();
		usleep(250000);
		if (context_switches() - before <= 2)
			return;
		CHECK(tries < 100);
	}
}

static double seconds(clockid_t clock) {
	struct timespec t;
	clock_gettime(clock, &t);
	return t.tv_sec + t.tv_nsec / 1e9;
}

// share_of_helpers draws in a new context, and returns the part of the time that other threads spent.
static double share_of_helpers(void) {
	enum { LARGE = 512 };
	uint32_t *pixels = open_context(LARGE, LARGE, NULL);
	draw_scene(pixels, LARGE);
	double all = seconds(CLOCK_PROCESS_CPUTIME_ID), own = seconds(CLOCK_THREAD_CPUTIME_ID);
	for (int i = 0; i < 8; i++)
		draw_scene(pixels, LARGE);
	double share = 1 - (seconds(CLOCK_THREAD_CPUTIME_ID) - own) / (seconds(CLOCK_PROCESS_CPUTIME_ID) - all);
	OSMesaDestroyContext(OSMesaGetCurrentContext());
	free(pixels);
	return share;
}

// On a busy machine a helper may come too late for its work, so it has many chances.
static bool helpers_draw(void) {
	cpu_set_t cores;
	CHECK(!sched_getaffinity(0, sizeof cores, &cores));
	for (int tries = 0; tries < 100; tries++)
		if (CPU_COUNT(&cores) == 1 || share_of_helpers() > 0.15)
			return true;
	return false;
}

TEST(the_variables_set_the_number_of_workers) {
	setenv("LIMN_WORKERS", "1", 1), setenv("LP_NUM_THREADS", "4", 1);
	CHECK(share_of_helpers() < 0.15);
	unsetenv("LIMN_WORKERS");
	CHECK(helpers_draw());
	setenv("LP_NUM_THREADS", "0", 1);
	CHECK(share_of_helpers() < 0.15);
	setenv("LIMN_WORKERS", "4", 1);
	CHECK(helpers_draw());
	unsetenv("LIMN_WORKERS"), unsetenv("LP_NUM_THREADS");
	CHECK(helpers_draw());
}

TEST(a_bad_worker_count_is_named, "LIMN_WORKERS=many is ignored", "LP_NUM_THREADS=-1 is ignored") {
	setenv("LP_NUM_THREADS", "-1", 1);
	setenv("LIMN_WORKERS", "3", 1);
	open_context(1, 1, NULL);
	setenv("LIMN_WORKERS", "many", 1);
	open_context(1, 1, NULL);
}
