/* What the collectors that move bodies share: allocation from buffers, the phases of a cycle, the
 * moves themselves and the heap check. A policy says which bodies move, and where to.
 *
 * A cycle marks the live objects and counts their bytes in each page, sweeps the handles, moves
 * bodies out of victim pages, and releases the pages that are then empty.
 *
 * Invariant: every body that is live, or was made during this cycle, lies wholly in pages that are
 * fresh or that count its bytes. No other page is ever released. */
#ifndef GC_MOVING_MOVING_H
#define GC_MOVING_MOVING_H

#include "gc/marker.h"

/* A body larger than this gets pages of its own, and is zeroed and copied in pieces. */
enum { LARGE_BYTES = 16384 };

struct moving;

/* Deals with one page of a pass, and returns the work that it did. */
typedef uint32_t moving_visit(struct moving *gc, uint32_t page);

struct moving_policy {
    const char *move_phase; /* Its name in the trace. */
    /* The pages, beyond the spare ones, that a mutator must leave free. NULL stands for any. */
    uint32_t (*reserve)(const struct moving *gc, const struct gc_mutator *mutator);
    /* Releases a page of bodies from before this cycle, or makes it old or a victim. */
    moving_visit *sweep_bodies;
    /* One step of the moving phase, in which a pass has just started at first. True if the last. */
    bool (*move)(struct moving *gc, uint64_t *units);
    /* Fresh pages for the body that is about to move, as from pages_claim_high. */
    struct page_run (*claim)(struct moving *gc, uint32_t least, uint32_t most);
};

struct move {
    uint64_t largest_body;  /* The policy's limit on large bodies. */
    uint32_t cursor, floor; /* The buffer that bodies move into. */
    struct queue_cursor queue;
    gc_ref ref; /* The body that is under way. */
    uint32_t from, to, bytes, copied;
};

struct moving {
    struct gc_heap *heap;
    const struct moving_policy *policy;
    struct pages pages;
    struct handles handles;
    struct marker marker;
    struct move move;
    /* The pages that this cycle has moved bodies into, less those that it has emptied so. */
    _Atomic int32_t borrowed;

    enum gc_effort effort;
    uint32_t phase;
    moving_visit *shared_pass;
    _Atomic uint32_t next_page;
};

static inline enum page_kind moving_fresh_kind(const struct moving *gc)
{
    return page_fresh_in(epoch_cycle(&gc->heap->epochs));
}

/* moving.c: the entries of struct gc_collector. The state starts with a struct moving. */
void moving_create(struct gc_heap *heap, const struct moving_policy *policy, size_t state_bytes);
bool moving_shade(struct gc_heap *heap, gc_ref ref);
uint64_t moving_begin(struct gc_heap *heap, enum gc_effort effort);
enum gc_progress moving_step(struct gc_heap *heap, uint64_t *units);
bool moving_is_shared(const struct gc_heap *heap);
bool moving_shared_step(struct gc_heap *heap, uint64_t *units);
const char *moving_phase(const struct gc_heap *heap);

/* Starts a pass over all pages. Given `shared`, any threads make it, and the policy's next step
 * comes at its end. */
void moving_start_pass(struct moving *gc, moving_visit *shared);
/* One step of a pass; true if no page is left to take. */
bool moving_visit_pages(struct moving *gc, uint64_t *units, moving_visit *visit);
uint32_t moving_release(struct moving *gc, uint32_t page);

/* buffers.c */
gc_ref buffers_allocate(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length);
uint64_t buffers_free_bytes(const struct gc_heap *heap);

/* move.c */

/* Flags and queues the handles in a page whose bodies touch a victim. An epoch must follow. */
uint32_t move_flag(struct moving *gc, uint32_t page);
/* One step; true if nothing is left in the queue. */
bool move_copy(struct moving *gc, uint64_t *units);
/* Frees the pages of the buffer that no body has moved into. */
void move_close_buffer(struct moving *gc);

/* slide.c */
void slide_bodies(struct gc_heap *heap);

/* check.c: once marking has ended, the first broken invariant in a page, or NULL. */
const char *check_page(const struct moving *gc, uint32_t page);

#endif
