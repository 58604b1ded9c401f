/* The memory of one thread: its structure, its lists and its two stacks. For lifecycle.c. */
#ifndef VM_THREAD_THREAD_MEMORY_H
#define VM_THREAD_THREAD_MEMORY_H

#include "vm/thread/lifecycle.h"

/* A thread that nothing knows of yet, or NULL. */
struct thread *thread_allocate(struct application *application, const struct thread_plan *plan);
void thread_free(struct thread *thread);

/* Called on the thread's own C stack, of which `room` bytes are left. */
void thread_limit_native_stack(struct thread *thread, size_t room);

#endif
