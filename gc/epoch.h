/* Ragged epochs: how the collector and the mutators agree without a global stop (Auerbach et al.,
 * "Tax-and-Spend", section 2).
 *
 * The collector publishes a stage and opens an epoch. Each running mutator catches up at its next
 * safepoint; a blocked one counts as caught up, because it does so before it runs again. Once the
 * epoch has passed, no mutator is still acting on anything that it read before the epoch opened. */
#ifndef GC_EPOCH_H
#define GC_EPOCH_H

#include "gc/collector.h"

/* What mutators do differently during a cycle. */
enum gc_stage {
    GC_STAGE_IDLE,
    GC_STAGE_STARTING, /* Barrier on, and buffers from before the cycle given up. */
    GC_STAGE_TRACING,  /* Roots scanned once; new objects are black from then on. */
    GC_STAGE_SWEEPING, /* Barrier off; new objects are still black. */
};

struct gc_epochs {
    _Atomic uint32_t current;
    _Atomic uint32_t stage; /* The cycle's number times four, plus its gc_stage. */
    bool awaited; /* The last epoch is not yet known to have passed. Under the work lock. */
    atomic_bool holding;
    atomic_bool list_locked;
    struct gc_mutator *mutators;
    _Atomic uint64_t boosts;
};

/* GC_STAGE_STARTING begins the next cycle. */
void epoch_open(struct gc_heap *heap, enum gc_stage stage);
/* Before tracing starts, if the collector asks for it: makes the mutators' roots be scanned one
 * after another. The aperiodic come first, oldest first, and then the rest, longest period first,
 * since the stack that changes most often gains most from being scanned late (El Desokey et al.,
 * "Using Multiple Servers in Concurrent Garbage Collector"). None stops for its turn: it runs on as
 * in GC_STAGE_STARTING. One that is attached later is scanned at once, so the queue only shrinks.
 */
void epoch_queue_scans(struct gc_heap *heap);
/* A collector's step while an epoch is awaited. While tracing, it also scans the roots of at most
 * one blocked mutator. */
enum gc_progress epoch_await(struct gc_heap *heap, uint64_t *units);

static inline uint32_t epoch_cycle(const struct gc_epochs *epochs)
{
    return epochs->stage >> 2;
}

/* Sends the taxed mutators that want to run to the schedule's at_safepoint. False if there are
 * none. */
bool epoch_remind(struct gc_heap *heap);
/* For those that have not caught up, or are in the middle of a step (section 2.4). */
void epoch_boost_laggards(struct gc_heap *heap);

/* Stops all mutators and takes their buffers, for a panic's last attempt. The caller is blocked.
 * Refuses if another mutator is urgent, since those never wait for the collector. */
bool epoch_hold(struct gc_mutator *caller);
void epoch_release(struct gc_heap *heap);

#endif
