/* Global handles: roots for foreign code, which can be released and are then used again. The
 * calling thread must be running. */
#ifndef VM_RUNTIME_GLOBAL_H
#define VM_RUNTIME_GLOBAL_H

#include "vm/runtime/object.h"

struct global {
    gc_slot *root;
    struct global *next_free; /* Under class_lock. */
    bool owned;               /* False once released, and in one that only lends another root. */
};

/* NULL, with an exception, if there is no memory. `object` may be null. Not a safepoint otherwise.
 */
struct global *global_new(struct thread *thread, gc_ref object);
/* Does nothing to NULL, or to one that is not owned. */
void global_release(struct thread *thread, struct global *global);

/* Null for NULL. The object is not kept. */
static inline gc_ref global_get(struct thread *thread, const struct global *global)
{
    gc_ref object = global ? gc_load(global->root) : 0;
    root_cache_note(thread, object);
    return object;
}

#endif
