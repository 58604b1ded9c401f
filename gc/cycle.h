/* Driving a collection cycle. Steps are taken by the collector's threads and by mutators that pay
 * or panic; whoever works is blocked meanwhile.
 *
 * One word says who may: nobody yet, one thread alone (which then holds "the work lock"), or any
 * number, in a phase that the collector shares. A shared phase ends by "last man out" (Auerbach et
 * al., section 2.2): the worker that finds nothing to do, and nobody else working, takes the lock
 * as it leaves and moves the collector on. No worker ever waits for another inside a step. */
#ifndef GC_CYCLE_H
#define GC_CYCLE_H

#include "gc/collector.h"

struct gc_cycle {
    _Atomic uint32_t workers;
    atomic_bool wants_help;
    _Atomic uint32_t forcing;   /* Mutators that wait to start a cycle of their own. */
    _Atomic uint64_t wanted;    /* The count of cycles to hurry to; see gc_has_finished. */
    _Atomic uint32_t panicking; /* Mutators that have run out of memory. */

    /* Written under the lock; schedules also read them without it. */
    atomic_bool active;
    _Atomic uint64_t work_done, work_estimate;
    _Atomic int64_t start_time;
    _Atomic uint64_t allocated_at_start, urgent_allocated_at_start;
    _Atomic int64_t work_time, previous_time, previous_work_time;
    _Atomic uint64_t allocated_while_active; /* In the last cycle that finished. */
    /* Set by a schedule that has deadlines: this cycle's is this long after its start. */
    _Atomic int64_t allowed_time;

    bool forced; /* The schedule did not start it, so it has no deadline. */
    struct gc_cycle_report report;

    _Atomic uint64_t finished_count, panics, deadline_misses, total_work;
    _Atomic int64_t total_work_time, mutator_work_time, longest_work_time;
};

/* Takes one bounded step, or else pauses briefly: for the lock, for mutators that lag, or because
 * no cycle is running. Given a `cause`, for the log, it then starts one instead. */
void cycle_work(struct gc_mutator *self, const char *cause);
/* The same, but it never pauses or gives way. False if it got no work done. */
bool cycle_try_step(struct gc_mutator *self, const char *cause);
/* Starts or stops the background threads. The end of the cycle stops them too. */
void cycle_want_help(struct gc_heap *heap, bool wanted);

/* The part of this cycle's work that is done: 1 only when it is finished. */
double cycle_progress(const struct gc_heap *heap);
/* The part of this cycle's memory that is gone, once `bytes` more are: 1 when as much has been
 * allocated as is still free, which is where equation 4.5 puts the deadline. */
double cycle_consumption(const struct gc_heap *heap, uint64_t bytes);
uint64_t cycle_allocated(const struct gc_heap *heap);

/* Makes a running mutator work while `owes` says so, but through no more than one new cycle. */
void cycle_pay(struct gc_mutator *mutator,
               bool (*owes)(const struct gc_heap *heap, uint64_t amount), uint64_t amount);

/* These wait for whole cycles, and return false if the heap is shut down. */
bool cycle_finish(struct gc_mutator *self);
bool cycle_force(struct gc_mutator *self, const char *cause, enum gc_effort effort);
/* Takes the lock at a time when no cycle is running. */
bool cycle_lock_idle(struct gc_mutator *self);
void cycle_unlock(struct gc_heap *heap);

#endif
