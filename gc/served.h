/* The host's side of the server schedule, under which each cycle is an aperiodic job. The schedule
 * says when a job is released; the host decides when the collector's thread may work on it. */
#ifndef GC_SERVED_H
#define GC_SERVED_H

#include "gc/gc.h"

#define GC_THRESHOLD_AUTO UINT64_MAX

/* The other functions are only for a heap of which this is true. */
bool gc_is_served(const struct gc_heap *heap);

/* The free memory below which a cycle is released. It starts as GC_THRESHOLD_AUTO. */
void gc_set_threshold(struct gc_heap *heap, uint64_t bytes);
/* Releases a cycle that starts after this call, and returns its number. Never waits. */
uint64_t gc_request_cycle(struct gc_heap *heap);
/* When the oldest unfinished job was released, or GC_NEVER. This changes only before a call of
 * wake_collector or cycle_finished. */
int64_t gc_oldest_release(const struct gc_heap *heap);

#endif
