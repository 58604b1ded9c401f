/* Running an application's program, from its main method. */
#ifndef VM_APPLICATION_LAUNCH_H
#define VM_APPLICATION_LAUNCH_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Lasts as long as the application, since whoever starts it may be gone before it ends. */
struct launch {
    const char *main_class;
    size_t argument_count;
    const char *const *arguments;
    int32_t priority; /* Of the main thread; 0 for the usual one. */
    _Atomic takt_status status;
    takt_error error;
    atomic_bool threw;
};

/* Starts the main thread for application->launch. False if there is no thread to be had. */
bool launch_start(struct application *application);
/* Whether it can have any shutdown hooks. */
bool launch_may_have_hooks(struct application *application);

static inline int32_t launch_exit_status(const struct launch *launch)
{
    return launch->threw || launch->status != TAKT_OK;
}

#endif
