/* A schedule: when collection happens and who does it. It drives the cycle through cycle.h, and
 * works with any collector. */
#ifndef GC_SCHEDULE_H
#define GC_SCHEDULE_H

#include "gc/gc.h"

struct gc_schedule {
    const char *name;
    /* Takes its table and sets schedule_state. */
    void (*create)(struct gc_heap *heap);
    /* The collector thread's turn: does at most one step. A start of 0 asks for the next at once.
     */
    struct gc_turn (*run)(struct gc_mutator *self);
    /* A mutator needs a new buffer for `bytes`. If `may_pay`, it can be made to work first. */
    void (*before_refill)(struct gc_mutator *mutator, uint64_t bytes, bool may_pay);
    /* A mutator answers epoch_remind. May be NULL. */
    void (*at_safepoint)(struct gc_mutator *mutator);
    /* If not NULL, background threads use only idle time, and report their work here. */
    void (*background_worked)(struct gc_heap *heap, int64_t time);
};

extern const struct gc_schedule gc_time_triggered, gc_tax_and_spend, gc_semi_concurrent,
    gc_allocation_triggered, gc_server;

#endif
