/* How much can still be allocated.
 *
 * Free pages serve any request, but a free cell serves only its own class. Counting all such cells
 * would let the schedule run a class dry while memory seems plentiful; counting none would make it
 * collect without end in a heap that is all gaps. So each class is credited with the free cells
 * that it would use before the pages ran out, if the program kept to its recent mix of sizes. */
#include "gc/treadmill/treadmill.h"

enum { CREDIT_ROUNDS = 8 };

/* After an OutOfMemoryError the spare pages are let go, so that its handler can run. */
static uint32_t spare_pages(const struct treadmill *gc)
{
    return gc->heap->exhausted ? 0 : gc->pages.spare;
}

static uint64_t page_supply(const struct treadmill *gc, uint32_t coming)
{
    return gc_excess(gc->pages.free_count + coming, spare_pages(gc)) << gc->pages.shift;
}

uint64_t supply_free_bytes(const struct gc_heap *heap)
{
    const struct treadmill *gc = heap->collector_state;
    return page_supply(gc, 0) + gc->credit;
}

/* Credit is a forecast and the reserve is a promise, so the reserve is kept in pages. However small
 * it is, critical code finds a page for each class. */
uint32_t supply_pages_to_leave(const struct treadmill *gc, const struct gc_mutator *mutator)
{
    if (!gc_is_noncritical(mutator))
        return spare_pages(gc);
    uint32_t reserved = pages_for(&gc->pages, admission_limit(gc->heap, 1));
    return spare_pages(gc) + (uint32_t)gc_max(reserved, gc->large_class);
}

/* Here and below, the total changes in the order that keeps it no less than the rings' sum. */
void supply_count_taken(struct treadmill *gc, struct ring *ring, uint32_t bytes)
{
    ring->taken += bytes;
    uint32_t credit = ring->credit;
    while (!atomic_compare_exchange_weak(&ring->credit, &credit, gc_excess(credit, bytes)))
        continue;
    gc->credit -= gc_min(credit, bytes);
}

static void set_credit(struct treadmill *gc, struct ring *ring, uint32_t credit)
{
    gc->credit += credit;
    gc->credit -= atomic_exchange(&ring->credit, credit);
}

/* Just after a flip, all is free but what was marked or was taken during the cycle. */
static uint32_t free_cell_bytes(const struct ring *ring)
{
    uint32_t size = ring->size;
    uint64_t used = (uint64_t)ring->marked * ring->cell_bytes + ring->taken - ring->taken_at_start;
    return ring->cell_bytes ? (uint32_t)gc_excess(size, used) : 0;
}

/* The free cells that a class would use while the program allocates `multiple` times its demand. */
static uint32_t usable(const struct ring *ring, double multiple)
{
    uint32_t free = free_cell_bytes(ring);
    double wanted = multiple * ring->demand;
    return wanted < free ? (uint32_t)wanted : free;
}

void supply_after_flip(struct treadmill *gc)
{
    struct ring *end = gc->rings + gc->large_class + 1;
    uint64_t demand = 1;
    for (struct ring *ring = gc->rings; ring < end; ring++) {
        uint64_t taken = ring->taken;
        uint64_t recent = ring->demand - ring->demand / 2 + taken - ring->taken_at_flip;
        ring->demand = (uint32_t)gc_min(recent, UINT32_MAX);
        ring->taken_at_flip = taken;
        demand += ring->demand;
    }
    /* What can be allocated is the pages and the cells usable meanwhile. Approach it from above. */
    double multiple = (double)gc->heap->bytes / (double)demand;
    for (uint32_t round = 0; round < CREDIT_ROUNDS; round++) {
        uint64_t supply = page_supply(gc, gc->retired_pages);
        for (const struct ring *ring = gc->rings; ring < end; ring++)
            supply += usable(ring, multiple);
        multiple = (double)supply / (double)demand;
    }
    for (struct ring *ring = gc->rings; ring < end; ring++)
        set_credit(gc, ring, usable(ring, multiple));
}
