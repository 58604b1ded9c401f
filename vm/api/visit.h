/* One call of the host's into the VM, on a takt_thread, which is a struct thread. A takt_object is
 * a struct global, and a takt_method a struct method. */
#ifndef VM_API_VISIT_H
#define VM_API_VISIT_H

#include "vm/runtime/exception.h"
#include "vm/runtime/global.h"

#define BAD_ARGUMENT "java/lang/IllegalArgumentException"

struct visit {
    struct thread *thread;
    uint32_t kept, region; /* What the thread had before. */
};

/* Until visit_end the thread is running, and its allocations are critical. */
struct visit visit_begin(takt_thread *thread);
/* The same, and the thread forgets its exception. */
struct visit visit_begin_afresh(takt_thread *thread);
takt_status visit_end(struct visit visit);

static inline gc_ref handle_object(struct thread *thread, takt_object *handle)
{
    return global_get(thread, (struct global *)handle);
}

/* NULL for null, and with an exception if there is no memory. */
static inline takt_object *handle_new(struct thread *thread, gc_ref object)
{
    return object ? (takt_object *)global_new(thread, object) : NULL;
}

/* The application's class with a name such as "com.example.Main". */
struct class *class_named(struct thread *thread, const char *name);

#endif
