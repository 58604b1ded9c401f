/* Copying: an incremental two-space collector on handles (El Desokey et al., "Using Multiple
 * Servers in Concurrent Garbage Collector").
 *
 * The spaces are sets of pages. The start of a cycle is the flip: every page of bodies becomes
 * from-space, and the pages that are claimed from then on, for new bodies and for copies, are
 * to-space. Every survivor is copied, and from-space is released at the end of the cycle.
 *
 * Invariant: mutators leave free half of the pages that are not handles, less those that copies
 * have taken in this cycle. So there is room to copy all that they have made.
 *
 * A write cancels a move. A body that is written during every attempt, or that finds no run of free
 * pages, stays where it is, and its pages join to-space. So a cycle always ends. */
#include "gc/moving/moving.h"

enum { MOST_ATTEMPTS = 3, MOST_BATCH_STEPS = 64 };

struct copying {
    struct moving moving; /* First, so that the policy's functions can find the rest. */
    uint32_t pool_pages;  /* All but the tables. */
    uint32_t from_pages, survivor_pages;
    /* The pages of from-space that a planned cycle expects not to have to copy. */
    _Atomic uint32_t expected_garbage;

    /* Each attempt is a pass over the handles, in batches: flag, let an epoch pass, and copy. */
    uint32_t attempts;
    uint64_t cancelled_before; /* This attempt. */
    uint32_t batch_steps, steps_taken;
    bool is_copying, has_waited;
};

static uint32_t body_memory(const struct copying *gc)
{
    uint32_t withheld = gc->moving.heap->withheld >> gc->moving.pages.shift;
    return gc->pool_pages - withheld - gc->moving.handles.page_count;
}

/* An urgent thread cannot wait for from-space to be released. If its cycles are planned, it may
 * fill to-space beside the expected survivors, as Puffitsch's bounds on the period assume. */
static uint32_t reserve(const struct moving *moving, const struct gc_mutator *mutator)
{
    const struct copying *gc = (const struct copying *)moving;
    int32_t not_needed = moving->borrowed;
    if (mutator && mutator->urgent && !gc_is_noncritical(mutator))
        not_needed += (int32_t)gc->expected_garbage;
    return (uint32_t)gc_excess((body_memory(gc) + 1) / 2, not_needed > 0 ? not_needed : 0);
}

static uint32_t condemn(struct moving *moving, uint32_t page)
{
    page_set_kind(&moving->pages, page, PAGE_VICTIM);
    return 1;
}

static struct page_run claim(struct moving *moving, uint32_t least, uint32_t most)
{
    return pages_claim_high(&moving->pages, least, most, 0, moving_fresh_kind(moving));
}

/* True if this attempt is the last. */
static bool end_attempt(struct copying *gc)
{
    uint64_t cancelled = gc->moving.heap->cancelled_moves;
    bool all_moved = cancelled == gc->cancelled_before;
    gc->cancelled_before = cancelled;
    moving_start_pass(&gc->moving, NULL);
    return all_moved || ++gc->attempts == MOST_ATTEMPTS;
}

/* A small batch leaves little time for a write to cancel a move. But where epochs have to be waited
 * for, batches grow, so that there are few. */
static void end_batch(struct copying *gc)
{
    if (gc->has_waited && gc->batch_steps < MOST_BATCH_STEPS)
        gc->batch_steps *= 2;
    gc->steps_taken = 0;
    gc->is_copying = gc->has_waited = false;
}

static bool evacuate(struct moving *moving, uint64_t *units)
{
    struct copying *gc = (struct copying *)moving;
    if (gc->is_copying) {
        if (move_copy(moving, units))
            end_batch(gc);
        return false;
    }
    bool is_over = moving_visit_pages(moving, units, move_flag);
    if (handles_queue_is_empty(&moving->handles))
        return is_over && end_attempt(gc);
    if (is_over || ++gc->steps_taken == gc->batch_steps) {
        epoch_open(moving->heap, GC_STAGE_SWEEPING);
        gc->is_copying = true;
    }
    return false;
}

static void create(struct gc_heap *heap)
{
    static const struct moving_policy policy = {
        .move_phase = "copy",
        .reserve = reserve,
        .sweep_bodies = condemn,
        .move = evacuate,
        .claim = claim,
    };
    moving_create(heap, &policy, sizeof(struct copying));
    struct copying *gc = heap->collector_state;
    gc->pool_pages = gc->moving.pages.free_count;
}

static uint64_t begin(struct gc_heap *heap, enum gc_effort effort)
{
    struct copying *gc = heap->collector_state;
    uint64_t work = moving_begin(heap, effort);
    gc->moving.move.largest_body = UINT64_MAX;
    gc->from_pages = (uint32_t)gc_excess(body_memory(gc), gc->moving.pages.free_count);
    if (forecast_planned_cycle(heap))
        gc->expected_garbage = (uint32_t)gc_excess(gc->from_pages, gc->survivor_pages);
    gc->attempts = 0;
    gc->cancelled_before = heap->cancelled_moves;
    gc->batch_steps = 1;
    /* To flag and copy a small object costs about twice as much as to mark it. */
    return work + heap_used(heap) / 3 * 2;
}

static enum gc_progress step(struct gc_heap *heap, uint64_t *units)
{
    struct copying *gc = heap->collector_state;
    enum gc_progress progress = moving_step(heap, units);
    gc->has_waited |= gc->is_copying && progress == GC_WAITING;
    if (progress == GC_FINISHED) {
        int32_t survivors = (int32_t)gc->from_pages + gc->moving.borrowed;
        gc->survivor_pages = survivors > 0 ? (uint32_t)survivors : 0;
        gc->expected_garbage = 0;
        gc->moving.borrowed = 0;
    }
    return progress;
}

const struct gc_collector gc_copying = {
    .name = "copying",
    .has_two_spaces = true,
    .scans_in_order = true,
    .create = create,
    .allocate = buffers_allocate,
    .free_bytes = buffers_free_bytes,
    .shade = moving_shade,
    .begin = begin,
    .step = step,
    .is_shared = moving_is_shared,
    .shared_step = moving_shared_step,
    .phase = moving_phase,
    .defragment = slide_bodies,
};
