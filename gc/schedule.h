/* A schedule: when collection happens and who does it. It drives the cycle through cycle.h, and
 * works with any collector. */
#ifndef GC_SCHEDULE_H
#define GC_SCHEDULE_H

#include "gc/gc.h"

struct gc_schedule {
    const char *name;
    /* Takes its table and sets schedule_state. */
    void (*create)(struct gc_heap *heap);
    /* The collector thread's turn, under the work lock: does at most one step, and returns when it
     * wants the next turn. */
    int64_t (*run)(struct gc_heap *heap);
    /* A mutator needs a new buffer for `bytes`. If `may_pay`, it can be made to work first. */
    void (*before_refill)(struct gc_mutator *mutator, uint64_t bytes, bool may_pay);
};

extern const struct gc_schedule gc_time_triggered;

#endif
