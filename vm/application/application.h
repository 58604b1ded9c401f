/* Making, halting and freeing applications. */
#ifndef VM_APPLICATION_APPLICATION_H
#define VM_APPLICATION_APPLICATION_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Gives a zeroed application what needs no memory. */
void application_init(struct application *application, struct takt_vm *vm,
                      const takt_config *config);
/* In the room that heap_area describes. */
void application_create_heap(struct application *application);

struct application_plan {
    const char *name;
    const char *class_path; /* Searched after the VM's own. NULL for none. */
    takt_config config;     /* Its heap_bytes is the most that the heap can ever be given. */
    uint64_t heap_bytes, scope_bytes;
    uint64_t bytes_per_second;
};

/* A further application, with its collector running but no program yet. It keeps the VM alive until
 * it is reclaimed. NULL with an exception. */
struct application *application_create(struct thread *thread, const struct application_plan *plan);

/* Makes its threads unwind at their next safepoint. Only the first call's status counts. Needs
 * threads.lock. */
void application_halt(struct application *application, int32_t exit_status);
/* Once it has halted and has no threads left: gives back all that it had. */
void application_reclaim(struct thread *thread, struct application *application);
/* What is left of that when the VM closes. */
void application_free(struct application *application);

#endif
