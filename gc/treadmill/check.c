/* The heap checker, and poison for freed cells. Both run beside the mutators, between marking and
 * the flip: by then everything that they can reach or store is black, and nothing is freed yet. */
#include "gc/treadmill/treadmill.h"

#include <string.h>

enum { CELL_UNITS = 8, BYTES_PER_UNIT = 16 };

static bool is_cell(const struct treadmill *gc, uint32_t cell)
{
    if (page_of(&gc->pages, cell) >= gc->pages.count)
        return false;
    const struct slab *slab = slab_of(gc, cell);
    if (page_kind(&gc->pages, page_of(&gc->pages, slab_offset(gc, slab))) < PAGE_OLD)
        return false;
    uint32_t place = cell - slab_first_cell(gc, slab);
    return place % slab_cell_bytes(gc, slab) == 0 &&
           place / slab_cell_bytes(gc, slab) < slab_cell_count(gc, slab);
}

static const char *check_reference(const void *collector, gc_ref ref)
{
    const struct treadmill *gc = collector;
    if (!ref || !heap_owns(gc->heap, ref))
        return NULL;
    if (!is_cell(gc, cell_of(ref)))
        return "a live object holds something that is no reference";
    if (gc_body_word(gc->base, ref) != cell_of(ref) + CELL_OVERHEAD)
        return "a live object refers to a freed one";
    if (!treadmill_is_marked(gc, ref))
        return "a live object refers to an unmarked one";
    if (slab_of(gc, cell_of(ref))->stamp != gc->stamp)
        return "a live object lies in a slab that is about to be freed";
    return NULL;
}

static const char *check_cell(const struct treadmill *gc, uint32_t previous, uint32_t cell)
{
    const char *problem = check_reference(gc, cell_ref(cell));
    if (problem)
        return problem;
    const struct slab *slab = slab_of(gc, cell);
    if (cell_at(gc->base, cell)->previous != previous || slab->size_class != gc->next_class)
        return "a ring is broken";
    if (slab->shaded || (cell_word(gc->base, cell) & CELL_SHADED))
        return "marking ended with an object still to scan";
    const struct gc_layout *layout = heap_layout(gc->heap, cell_ref(cell));
    const uint8_t *body = gc->base + cell + CELL_OVERHEAD;
    if (gc_body_bytes(layout, body) > slab_cell_bytes(gc, slab) - CELL_OVERHEAD)
        return "a body runs past the end of its cell";
    return marking_check_slots(layout, body, check_reference, gc);
}

/* The marked cells of a ring are the first behind its top. */
static void check_next(struct treadmill *gc, const struct ring *ring)
{
    if (!gc->next_cell) {
        gc->next_cell = ring->top;
        gc->cells_left = ring->marked;
    }
    if (gc->cells_left-- == 0) {
        gc->next_cell = 0;
        return;
    }
    uint32_t cell = cell_next(gc->base, gc->next_cell);
    const char *problem = check_cell(gc, gc->next_cell, cell);
    if (problem)
        gc->heap->config.host->heap_damaged(gc->heap->config.host_context, problem);
    gc->next_cell = problem ? 0 : cell;
}

static void poison_next(struct treadmill *gc, const struct ring *ring)
{
    uint32_t cell = cell_next(gc->base, gc->next_cell ? gc->next_cell : ring->bottom);
    gc->next_cell = cell == ring->top ? 0 : cell;
    if (cell == ring->top)
        return;
    atomic_store_explicit(&gc_handle_of(gc->base, cell_ref(cell))->body, 0, memory_order_relaxed);
    memset(gc->base + cell + CELL_OVERHEAD, GC_POISON,
           slab_cell_bytes(gc, slab_of(gc, cell)) - CELL_OVERHEAD);
}

/* `advance` deals with one cell, and zeroes next_cell at the end of a ring. */
static bool walk_rings(struct treadmill *gc, uint64_t *units,
                       void (*advance)(struct treadmill *gc, const struct ring *ring))
{
    for (uint32_t spent = 0; spent < GC_STEP_UNITS;) {
        const struct ring *ring = &gc->rings[gc->next_class];
        advance(gc, ring);
        uint32_t cost = gc->next_cell ? CELL_UNITS + ring->cell_bytes / BYTES_PER_UNIT : 1;
        spent += cost;
        *units += cost;
        if (!gc->next_cell && gc->next_class++ == gc->large_class) {
            gc->next_class = 0;
            return true;
        }
    }
    return false;
}

bool check_black_cells(struct treadmill *gc, uint64_t *units)
{
    return walk_rings(gc, units, check_next);
}

bool poison_white_cells(struct treadmill *gc, uint64_t *units)
{
    return walk_rings(gc, units, poison_next);
}
