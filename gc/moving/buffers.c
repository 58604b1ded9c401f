/* Allocation: per-thread buffers of whole pages, and pages of their own for large bodies. */
#include "gc/moving/moving.h"

#include <string.h>

enum { LARGEST_BUFFER = 32768 };

/* After an OutOfMemoryError half the spare pages are let go, so that its handler can run. */
static uint32_t pages_to_leave(const struct moving *gc, const struct gc_mutator *mutator)
{
    uint32_t spare = gc->heap->exhausted ? gc->pages.spare / 2 : gc->pages.spare;
    return spare + gc->policy->reserve(gc, mutator);
}

uint64_t buffers_free_bytes(const struct gc_heap *heap)
{
    const struct moving *gc = heap->collector_state;
    return gc_excess(gc->pages.free_count, pages_to_leave(gc, NULL)) << gc->pages.shift;
}

/* Doubles with each refill, so threads that allocate little also hold little. */
static uint32_t next_buffer_pages(struct moving *gc, struct gc_mutator *mutator)
{
    uint64_t largest = gc_min(LARGEST_BUFFER, buffers_free_bytes(gc->heap) / 64);
    uint64_t doubled = gc_max(page_bytes(&gc->pages), (uint64_t)mutator->buffer_hint * 2);
    mutator->buffer_hint = (uint32_t)gc_min(largest, doubled);
    return pages_for(&gc->pages, mutator->buffer_hint);
}

static bool refill(struct moving *gc, struct gc_mutator *mutator, uint32_t bytes)
{
    struct pages *pages = &gc->pages;
    uint32_t least = pages_for(pages, bytes);
    uint32_t most = (uint32_t)gc_max(least, next_buffer_pages(gc, mutator));
    struct page_run run = pages_claim_high(pages, least, most, pages_to_leave(gc, mutator),
                                           page_fresh_in(mutator->buffer_cycle));
    if (!run.count)
        return false;
    uint32_t start = page_offset(pages, run.first);
    uint32_t size = run.count << pages->shift;
    memset(heap_base(gc->heap) + start, 0, size);
    heap_count_allocation(mutator, size);
    if (start + size != mutator->floor) /* Else the old buffer just grows, and none is wasted. */
        mutator->cursor = start + size;
    mutator->floor = start;
    gc_set_priority(mutator, mutator->priority);
    return true;
}

static bool ensure_handle(struct moving *gc, struct gc_mutator *mutator)
{
    return mutator->free_handles ||
           handles_refill(&gc->handles, mutator, pages_to_leave(gc, mutator));
}

/* Whole cycles may pass during the zeroing, so the pages are pinned and the handle comes last. */
static gc_ref allocate_large(struct moving *gc, struct gc_mutator *mutator, uint32_t type,
                             uint32_t bytes, uint32_t length)
{
    struct pages *pages = &gc->pages;
    uint32_t count = pages_for(pages, bytes);
    struct page_run run =
        pages_claim_high(pages, count, count, pages_to_leave(gc, mutator), PAGE_PINNED);
    if (!run.count)
        return 0;
    uint32_t start = page_offset(pages, run.first);
    for (uint64_t done = 0; done < bytes; done += LARGE_BYTES) {
        uint32_t piece = (uint32_t)gc_min(LARGE_BYTES, bytes - done);
        memset(heap_base(gc->heap) + start + done, 0, piece);
        gc->heap->config.host->zeroed(gc->heap->config.host_context, mutator, piece);
    }
    if (!ensure_handle(gc, mutator)) {
        pages_release(pages, run);
        return 0;
    }
    pages_set_kind(pages, run, page_fresh_in(mutator->buffer_cycle));
    heap_count_allocation(mutator, (int64_t)count << pages->shift);

    uint32_t cursor = mutator->cursor;
    mutator->cursor = start + bytes;
    gc_ref ref = gc_cut(mutator, heap_base(gc->heap), type, bytes, length);
    mutator->cursor = cursor;
    return ref;
}

gc_ref buffers_allocate(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length)
{
    struct moving *gc = mutator->heap->collector_state;
    bool fits = mutator->cursor - mutator->floor >= bytes;
    if (!fits && bytes > LARGE_BYTES)
        return allocate_large(gc, mutator, type, bytes, length);
    if (!ensure_handle(gc, mutator) || (!fits && !refill(gc, mutator, bytes)))
        return 0;
    return gc_cut(mutator, heap_base(gc->heap), type, bytes, length);
}
