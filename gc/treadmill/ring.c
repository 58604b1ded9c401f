#include "gc/treadmill/treadmill.h"

#define ONE_CUT (UINT64_C(1) << 32)

static uint64_t with_first(uint64_t free_word, uint32_t cell)
{
    return (free_word & ~(ONE_CUT - 1)) | cell;
}

static bool is_fence(const struct treadmill *gc, uint32_t cell)
{
    return cell - gc->heap->origin < gc->heap->tables_end;
}

static bool is_retired(const struct treadmill *gc, uint32_t cell)
{
    return !is_fence(gc, cell) && slab_of(gc, cell)->stamp == SLAB_RETIRED;
}

/* False if the slab is retired. A mutator may be one cycle behind, and then keeps the newer stamp.
 */
static bool stamp(struct slab *slab, uint32_t cycle)
{
    uint8_t seen = slab->stamp;
    while (seen != SLAB_RETIRED)
        if (seen == cycle % STAMPS || seen == (cycle + 1) % STAMPS ||
            atomic_compare_exchange_weak(&slab->stamp, &seen, (uint8_t)(cycle % STAMPS)))
            return true;
    return false;
}

/* A row holds no retired cell, so the collector changes no link that its owner has yet to follow.
 * Only one retired slab at a time has cells in the ring, which bounds the skipping. */
struct gc_cells ring_take(struct treadmill *gc, struct ring *ring, uint32_t most, uint32_t cycle)
{
    for (;;) {
        uint64_t seen = ring->free;
        uint32_t cell = (uint32_t)seen;
        while (is_retired(gc, cell) && ring->free == seen)
            cell = cell_next(gc->base, cell);
        struct gc_cells row = {cell, 0};
        for (; row.count < most && !is_fence(gc, cell) && stamp(slab_of(gc, cell), cycle);
             row.count++)
            cell = cell_next(gc->base, cell);
        if (row.count ? atomic_compare_exchange_strong(&ring->free, &seen, with_first(seen, cell))
                      : is_fence(gc, cell) && ring->free == seen)
            return row;
    }
}

void ring_create(uint8_t *base, struct ring *ring, uint32_t cell_bytes)
{
    ring->cell_bytes = cell_bytes;
    ring->bottom = (uint32_t)((uint8_t *)ring->fences - base);
    ring->top = ring->bottom + (uint32_t)sizeof(struct cell);
    ring->free = ring->bottom;
    cells_join(base, ring->bottom, ring->bottom);
}

/* Mutators may take more meanwhile. The fence still lands between two of their rows. */
void ring_condemn(uint8_t *base, struct ring *ring)
{
    ring->taken_at_start = ring->taken;
    uint32_t first_free = (uint32_t)ring->free;
    uint32_t last_taken = cell_at(base, first_free)->previous;
    cells_join(base, ring->top, first_free);
    cells_join(base, last_taken, ring->top);
    ring->last_grey = ring->top;
    ring->marked = 0;
}

void ring_adopt(uint8_t *base, struct ring *ring, uint32_t head)
{
    uint32_t first = cell_next(base, head);
    if (first == head)
        return;
    cells_join(base, cell_at(base, head)->previous, cell_next(base, ring->bottom));
    cells_join(base, ring->bottom, first);
}

/* Moves the free word off what has been cut out, and fails every ring_take that may have seen it.
 */
static void publish_cut(struct treadmill *gc, struct ring *ring, uint32_t removed_fence)
{
    uint64_t seen = ring->free;
    uint32_t cell;
    do {
        cell = (uint32_t)seen;
        while (cell == removed_fence || is_retired(gc, cell))
            cell = cell_next(gc->base, cell);
    } while (!atomic_compare_exchange_weak(&ring->free, &seen, with_first(seen + ONE_CUT, cell)));
}

void ring_cut_slab(struct treadmill *gc, struct ring *ring, uint32_t first, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        cell_unlink(gc->base, first + i * ring->cell_bytes);
    publish_cut(gc, ring, 0);
}

/* Without the fence between them, the white cells are simply more free ones. */
void ring_flip(struct treadmill *gc, struct ring *ring)
{
    uint32_t removed = ring->bottom;
    cell_unlink(gc->base, removed);
    publish_cut(gc, ring, removed);
    ring->bottom = ring->top;
    ring->top = removed;
}
