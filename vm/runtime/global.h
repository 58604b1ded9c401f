/* Global handles: roots for foreign code, which can be released and are then used again. The
 * calling thread must be running. */
#ifndef VM_RUNTIME_GLOBAL_H
#define VM_RUNTIME_GLOBAL_H

#include "vm/runtime/object.h"

struct global {
    gc_slot *root;
    struct global *next_free;                  /* Under class_lock. */
    _Atomic(struct application *) application; /* Whose root it is; NULL if that has ended. */
    bool owned; /* False once released, and in one that only lends another root. */
};

/* NULL, with an exception, if there is no memory. `object` may be null. Not a safepoint otherwise.
 */
struct global *global_new(struct thread *thread, gc_ref object);
/* Does nothing to NULL, or to one that is not owned. */
void global_release(struct thread *thread, struct global *global);

/* Null for NULL; and with an exception for another application's object. It is not kept. */
gc_ref global_get(struct thread *thread, const struct global *global);

/* Foreign code may still have an ended application's handles, so their memory stays. They read as
 * null until they are used again. Needs class_lock. */
void globals_recycle(struct application *application);

#endif
