/* The state of one heap that every collector and schedule shares. It lies at the start of the
 * heap's own block, which is why no handle has offset 0. */
#ifndef GC_HEAP_H
#define GC_HEAP_H

#include "gc/admission.h"
#include "gc/cycle.h"
#include "gc/epoch.h"
#include "gc/forecast.h"
#include "gc/gc.h"

struct gc_heap {
    struct gc_handle null; /* Stays zero; see object.h. */
    struct gc_config config;
    uint32_t origin, bytes;    /* Where its block lies, counted from the base. */
    uint32_t tables_end;       /* Counted from the origin. */
    _Atomic uint32_t withheld; /* See gc_resize. */
    struct pages *pages;
    void *collector_state;
    void *schedule_state;

    struct gc_epochs epochs;
    struct gc_cycle cycle;
    struct gc_admission admission;
    struct gc_forecast forecast;

    /* Counted when buffers are handed out and taken back, so not at every allocation. */
    _Atomic uint64_t allocated, urgent_allocated;
    _Atomic uint64_t moved, cancelled_moves;
    atomic_bool exhausted; /* An allocation has failed for good, and memory is still short. */
    atomic_bool shut_down;
};

static inline uint8_t *heap_base(const struct gc_heap *heap)
{
    return heap->config.base;
}

/* Whether a reference, which is not null, is to an object of this heap. */
static inline bool heap_owns(const struct gc_heap *heap, gc_ref ref)
{
    return ref - heap->origin < heap->bytes;
}

/* Whether a marker is to follow a reference. The host hears of those that lead out of the heap. */
static inline bool heap_follows(const struct gc_heap *heap, gc_ref ref)
{
    if (!ref)
        return false;
    if (__builtin_expect(heap_owns(heap, ref), 1))
        return true;
    heap->config.host->found_foreign(heap->config.host_context, ref);
    return false;
}

static inline int64_t heap_now(const struct gc_heap *heap)
{
    return heap->config.host->now(heap->config.host_context);
}

static inline int64_t heap_cpu_time(struct gc_mutator *self)
{
    return self->heap->config.host->cpu_time(self->heap->config.host_context, self);
}

static inline void heap_pause(struct gc_mutator *self, uint32_t attempt)
{
    self->heap->config.host->pause(self->heap->config.host_context, self, attempt);
}

static inline void heap_wake_collector(const struct gc_heap *heap)
{
    heap->config.host->wake_collector(heap->config.host_context);
}

static inline const struct gc_layout *heap_layout(const struct gc_heap *heap, gc_ref ref)
{
    uint32_t type = gc_handle_of(heap_base(heap), ref)->type;
    return heap->config.host->layout(heap->config.host_context, type);
}

static inline uint32_t heap_one_space(const struct gc_heap *heap, uint32_t bytes)
{
    return heap->config.collector->has_two_spaces ? bytes / 2 : bytes;
}

/* The bytes that objects can use. */
static inline uint64_t heap_capacity(const struct gc_heap *heap)
{
    return heap_one_space(heap, heap->bytes - heap->tables_end - heap->withheld);
}

/* Zeroed room for a table. Only while the heap is being created. */
void *heap_take_table(struct gc_heap *heap, size_t bytes);

/* Notes that a mutator was given this many bytes, or gave some back. */
void heap_count_allocation(struct gc_mutator *mutator, int64_t bytes);

/* pauses.c */

void pauses_create(struct gc_pauses *pauses, int64_t own_window);
/* Around time that the calling mutator loses to the collector. */
void pause_begin(struct gc_mutator *mutator);
void pause_end(struct gc_mutator *mutator, const char *reason);
/* Counts time against the MMU that was not one pause. */
void pauses_add_lost(struct gc_pauses *pauses, int64_t start, int64_t end);
void window_reset(struct gc_window *window, int64_t length);
/* The time lost in the window that ends now. */
int64_t window_lost(struct gc_window *window, int64_t now);

static inline uint64_t gc_min(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t gc_max(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

/* a - b, or 0 if b is larger. */
static inline uint64_t gc_excess(uint64_t a, uint64_t b)
{
    return a > b ? a - b : 0;
}

static inline uint64_t heap_used(const struct gc_heap *heap)
{
    return gc_excess(heap_capacity(heap), gc_free_bytes(heap));
}

#endif
