/* Which non-critical allocations are granted (Robertz, "Flexible automatic memory management for
 * real-time and embedded systems", section 5.4.4).
 *
 * Each cycle starts with a reserve for its critical allocations, which they use up. What they
 * allocate cannot be reclaimed before the next cycle ends, and live data may still grow to what was
 * declared, so room for that is kept too (the floating-garbage compensation of 5.4.2):
 *
 *     limit = (reserve - critical bytes allocated in this cycle) + compensation
 *
 * A non-critical request is granted only if it leaves more than `limit` bytes allocatable. What a
 * cycle frees counts only from the start of the next. Each level after the first adds to the limit.
 */
#ifndef GC_ADMISSION_H
#define GC_ADMISSION_H

#include "gc/gc.h"

/* With no fixed cycle time, the reserve covers this much time of critical allocation. */
#define GC_NOMINAL_CYCLE INT64_C(100000000)

/* How much critical allocation to expect in one cycle. */
struct gc_demand {
    uint64_t counted; /* The total at the last measurement. */
    uint64_t peak;
};

struct gc_admission {
    _Atomic uint64_t reserve, compensation;
    _Atomic uint64_t budget; /* What was free at the cycle's start. */
    _Atomic uint64_t granted_bytes, urgent_granted_bytes;
    _Atomic uint64_t granted_bytes_at_start, paying_granted_bytes_at_start;
    _Atomic uint64_t refused_bytes; /* Denied for lack of memory in this cycle. */
    _Atomic uint64_t requests, granted, denied;
    _Atomic uint64_t previous_granted_bytes;
    _Atomic uint32_t deepest_level; /* Of any request so far; 0 before the first. */

    /* The collector thread's. */
    int64_t measured_at;
    struct gc_demand all, urgent;
};

enum gc_verdict { GC_GRANT, GC_DENY_FOR_MEMORY, GC_DENY_FOR_TEST };

void admission_create(struct gc_heap *heap);
/* From the collector's thread. */
void admission_measure(struct gc_heap *heap, int64_t now);
/* These two need the work lock. A forced cycle ends when its work does, and so releases at once. */
void admission_begin_cycle(struct gc_heap *heap);
void admission_release(struct gc_heap *heap);

uint64_t admission_limit(const struct gc_heap *heap, uint32_t level);
/* How much more this cycle can grant before another of the levels that the program uses is denied.
 * 0 if all are denied, or it uses none. */
uint64_t admission_room(const struct gc_heap *heap);
/* Whether non-critical code needs a new cycle: it has been refused, or has no more room left than
 * this cycle has allocated, all of which may float through the next. */
bool admission_is_short(const struct gc_heap *heap);
/* Whether non-critical code has asked for memory in this cycle. */
bool admission_is_in_use(const struct gc_heap *heap);
/* Denied code allocates nothing, so only time can bring the cycle that lets it go on: this is when,
 * or GC_NEVER. */
int64_t admission_refusals_due(const struct gc_heap *heap);
/* The shortest cycle that is worth running for the sake of non-critical code alone. */
int64_t admission_shortest_cycle(const struct gc_heap *heap);
/* The bytes that non-critical code has been granted in this cycle. */
uint64_t admission_granted(const struct gc_heap *heap);

/* Both take constant time. The verdict recorded is the final one. */
enum gc_verdict admission_judge(struct gc_mutator *mutator, uint64_t bytes);
void admission_record(struct gc_mutator *mutator, uint64_t bytes, enum gc_verdict verdict);

#endif
