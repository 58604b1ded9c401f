/* What a running program changes in its classes. Classes and their code hold none of it, so that
 * several applications could share them. */
#ifndef VM_RUNTIME_APPLICATION_H
#define VM_RUNTIME_APPLICATION_H

#include "gc/object.h"

/* A run of references outside the heap, which the collector treats as roots. */
struct root_block {
    struct root_block *next;
    gc_slot *slots;
    _Atomic uint32_t count;
};

enum init_state { INIT_NOT_STARTED, INIT_RUNNING, INIT_FAILED, INIT_DONE };

/* The roots run from `mirror` through the static fields that are references. */
struct class_state {
    _Atomic uint32_t init;
    _Atomic(struct thread *) initialiser;
    struct root_block roots;
    _Alignas(8) gc_slot mirror;
    gc_slot denial; /* The instance that a denial throws, if a region names this class. */
    uint8_t statics[];
};

enum { CLASS_STATE_OWN_ROOTS = 2 };

struct application {
    _Atomic(struct class_state **) states; /* By class id. Outgrown copies stay valid. */
};

static inline struct class_state *class_state(const struct application *application, uint32_t id)
{
    return atomic_load_explicit(&application->states, memory_order_acquire)[id];
}

#endif
