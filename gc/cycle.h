/* Driving a collection cycle. One thread at a time holds the work lock and takes steps: the
 * collector's own, or a mutator that pays or panics. Such a mutator is blocked meanwhile. */
#ifndef GC_CYCLE_H
#define GC_CYCLE_H

#include "gc/collector.h"

struct gc_cycle {
    atomic_bool locked;
    _Atomic uint32_t forcing; /* Mutators that need the lock for whole cycles. */

    /* Written under the lock; schedules also read them without it. */
    atomic_bool active;
    _Atomic uint64_t work_done, work_estimate;
    _Atomic int64_t start_time;
    _Atomic int64_t allowed_time; /* Set by the schedule: the deadline is this long after start. */
    _Atomic uint64_t allocated_at_start;

    bool forced;    /* A mutator started it, so it has no deadline. */
    uint32_t waits; /* Steps in a row that found mutators still to catch up. */
    struct gc_cycle_report report;
    int64_t previous_time, previous_work_time;
    uint64_t previous_allocated;

    _Atomic uint64_t finished_count, panics, deadline_misses;
    _Atomic int64_t total_work_time;
};

/* Fails while another thread holds the lock or is waiting to force a cycle. */
bool cycle_try_lock(struct gc_heap *heap);
void cycle_unlock(struct gc_heap *heap);

/* These need the lock. `cause` is for the log. */
void cycle_begin(struct gc_heap *heap, const char *cause);
/* One bounded step; if that only finds mutators lagging, one short pause instead. */
void cycle_step(struct gc_heap *heap);

/* The part of this cycle's work that is done: 1 only when it is finished. */
double cycle_progress(const struct gc_heap *heap);
uint64_t cycle_allocated(const struct gc_heap *heap);

/* For a mutator that waits for whole cycles. It takes the lock ahead of any schedule. Each of these
 * returns false if the heap is shut down, and the first then leaves the lock free. */
bool cycle_force_lock(struct gc_heap *heap);
bool cycle_finish(struct gc_heap *heap);
bool cycle_force(struct gc_heap *heap, const char *cause, enum gc_effort effort);

#endif
