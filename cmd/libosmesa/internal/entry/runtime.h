// The way from C into Go.
#ifndef LIMN_RUNTIME_H
#define LIMN_RUNTIME_H

#include "context.h"

extern INTERNAL __thread OSMesaContext current __attribute__((tls_model("initial-exec")));

// generation counts the forks that lie between this process and the one that loaded the library.
extern INTERNAL unsigned generation;

// start_runtime makes sure that Go runs in this process. It is needed before the request CREATE.
INTERNAL bool start_runtime(void);

// usable reports whether a context was made in this process, and says why if not.
INTERNAL bool usable(OSMesaContext c);

// call_go executes a context's commands, and then the request. It returns the result of the last.
INTERNAL uint64_t call_go(OSMesaContext c, enum request request);

// say writes a line to stderr.
INTERNAL void say(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
