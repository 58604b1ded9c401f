/* Mark-compact: an incremental collector that runs, and moves objects, beside the mutators.
 *
 * A cycle marks the live objects and counts their bytes in each page. It frees the pages that have
 * none, and empties sparse or misplaced ones by moving their bodies toward the top of the heap.
 *
 * Invariant: every body that is live, or was made during this cycle, lies wholly in pages that are
 * fresh or that count its bytes. No other page is ever released. */
#ifndef GC_MARK_COMPACT_MARK_COMPACT_H
#define GC_MARK_COMPACT_MARK_COMPACT_H

#include "gc/marker.h"

/* A body larger than this gets pages of its own, and is zeroed and copied in pieces. */
enum { LARGE_BYTES = 16384 };

/* One cycle's plan for moving, and the move in progress. */
struct evacuation {
    uint32_t body_pages, free_run, longest_free_run; /* Surveyed after the sweep. */
    struct page_run stretch, longest_stretch;        /* Of pages that are free or hold bodies. */
    uint32_t sparse_below;                           /* Pages with fewer live bytes are emptied. */
    uint32_t packed_from; /* Where bodies would start if they were all packed at the top. */
    uint64_t budget, packing_budget, largest_body;
    uint64_t gain;
    bool packing;

    uint32_t cursor, floor; /* The buffer that bodies move into. */
    struct queue_cursor queue;
    gc_ref ref;
    uint32_t from, to, bytes, copied;
};

struct mark_compact {
    struct gc_heap *heap;
    struct pages pages;
    struct handles handles;
    struct marker marker;
    struct evacuation evacuation;

    enum gc_effort effort;
    uint32_t phase;
    _Atomic uint32_t next_page;
};

/* buffers.c */
gc_ref buffers_allocate(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length);
uint64_t buffers_free_bytes(const struct gc_heap *heap);

/* evacuate.c. Functions that take a page return the work that they did. */
uint32_t evacuation_survey(struct mark_compact *gc, uint32_t page);
void evacuation_plan(struct mark_compact *gc);
uint32_t evacuation_choose(struct mark_compact *gc, uint32_t page);
bool evacuation_is_worthwhile(const struct mark_compact *gc);
uint32_t evacuation_flag(struct mark_compact *gc, uint32_t page);
/* One step; true if nothing is left to move. */
bool evacuation_copy(struct mark_compact *gc, uint64_t *units);

/* slide.c */
void slide_bodies(struct gc_heap *heap);

/* check.c: once marking has ended, the first broken invariant in a page, or NULL. */
const char *check_page(const struct mark_compact *gc, uint32_t page);

#endif
