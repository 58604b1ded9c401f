/* Starting and ending threads. */
#ifndef VM_THREAD_LIFECYCLE_H
#define VM_THREAD_LIFECYCLE_H

#include "vm/runtime/vm.h"
#include "vm/thread/ending.h"
#include "vm/thread/thread.h"

struct thread_plan {
    void (*body)(struct thread *thread, void *argument);
    void *argument;
    uint64_t stack_bytes; /* 0 for the default. */
    bool daemon;
    struct application *application; /* NULL for the parent's, or else the first. */
    int32_t priority;                /* Until it has a java.lang.Thread; 0 for the usual one. */
    /* For a thread of the VM's own: its rank, and where to note it, if anywhere. */
    int32_t service_rank;
    _Atomic(struct thread *) *service;
};

/* Runs a body on a new thread. A running `parent` may give it its java.lang.Thread. Returns false
 * if the system has no memory or no thread to give, or if the VM has halted. */
bool thread_start(struct takt_vm *vm, const struct thread_plan *plan, struct thread *parent,
                  gc_ref object);

/* For attach.c: a blocked thread for the calling one, or NULL; and the end of a running one. */
struct thread *thread_attach(struct takt_vm *vm, bool daemon);
void thread_finish(struct thread *thread);
/* Runs a body of small, known depth on the caller's C stack. False if there is no memory. */
bool thread_run_here(struct takt_vm *vm, void (*body)(struct thread *thread));
/* Frees the threads that have ended. */
void threads_reap(struct takt_vm *vm);
/* Frees a list of them. */
void threads_free(struct thread *ended);
/* Holds the dispatcher unless the host or the program wants time to pass. Needs threads.lock. */
void threads_update_hold(struct takt_vm *vm);

/* Ties a thread to its java.lang.Thread, and copies the priority and name from that. `self` is the
 * caller, which holds threads.lock. */
void thread_adopt(struct thread *self, struct thread *thread, gc_ref object);
/* Unties the calling thread from it for good. Needs threads.lock. */
void thread_disown(struct thread *thread);
/* For a live thread. Needs threads.lock. */
void thread_set_daemon(struct thread *thread, bool daemon);
/* The live thread behind a java.lang.Thread, or NULL. The caller holds threads.lock. */
struct thread *thread_of_object(struct thread *self, gc_ref object);

/* Tells its collector what an application's threads have declared together. Needs threads.lock. */
void threads_declare(struct application *application);

#endif
