/* Marking. The grey segments are the work list, so it cannot overflow.
 *
 * A mutator shades a cell by its colour alone, and notes that in the cell's slab. The collector
 * then finds the cell there and moves it. */
#include "gc/treadmill/treadmill.h"

enum { RELINK_UNITS = 2, SHADED_BITS = 32 };

/* True if this call was the one that changed the colour. */
static inline bool colour_black(const struct treadmill *gc, uint32_t cell, uint32_t flags)
{
    uint32_t word = cell_word(gc->base, cell);
    while ((word & CELL_COLOUR) != gc->black)
        if (atomic_compare_exchange_weak(&cell_at(gc->base, cell)->next, &word,
                                         (word ^ CELL_COLOUR) | flags))
            return true;
    return false;
}

/* Whoever sets a slab's first bit lists it, so it is listed once. */
static void note_shaded(struct treadmill *gc, uint32_t cell)
{
    struct slab *slab = slab_of(gc, cell);
    uint32_t index = (cell - slab_first_cell(gc, slab)) / slab_cell_bytes(gc, slab);
    if (atomic_fetch_or(&slab->shaded, UINT32_C(1) << index % SHADED_BITS))
        return;
    uint32_t first = gc->shaded_slabs;
    do
        slab->next = first;
    while (!atomic_compare_exchange_weak(&gc->shaded_slabs, &first, slab_offset(gc, slab)));
}

bool treadmill_shade(struct gc_heap *heap, gc_ref ref)
{
    struct treadmill *gc = heap->collector_state;
    if (treadmill_is_marked(gc, ref))
        return true;
    if (!marking_pass_gate(&gc->marking))
        return false;
    if (colour_black(gc, cell_of(ref), CELL_SHADED))
        note_shaded(gc, cell_of(ref));
    return true;
}

static inline void make_grey(struct treadmill *gc, uint32_t cell)
{
    struct slab *slab = slab_of(gc, cell);
    atomic_store_explicit(&slab->stamp, gc->stamp, memory_order_relaxed);
    slab->in_ring = true;
    ring_make_grey(gc->base, &gc->rings[slab->size_class], cell, gc->black);
    gc->rings_with_grey |= bitmap_bit(slab->size_class);
    gc->relinked++;
}

static uint32_t drain_shaded_slab(struct treadmill *gc)
{
    uint32_t offset = gc->shaded_slabs;
    while (!atomic_compare_exchange_weak(&gc->shaded_slabs, &offset, slab_at(gc, offset)->next))
        continue;
    struct slab *slab = slab_at(gc, offset);
    uint32_t count = slab_cell_count(gc, slab), cell_bytes = slab_cell_bytes(gc, slab);
    uint32_t seen = 0;
    for (uint32_t bits = atomic_exchange(&slab->shaded, 0); bits; bits &= bits - 1) {
        for (uint32_t i = lowest_bit(bits); i < count; i += SHADED_BITS, seen++) {
            uint32_t cell = slab_first_cell(gc, slab) + i * cell_bytes;
            if (cell_word(gc->base, cell) & CELL_SHADED)
                make_grey(gc, cell);
        }
    }
    return seen;
}

static inline void visit(void *context, const uint8_t *slot)
{
    struct treadmill *gc = context;
    gc_ref ref = gc_load((const gc_slot *)slot);
    if (heap_follows(gc->heap, ref) && colour_black(gc, cell_of(ref), 0))
        make_grey(gc, cell_of(ref));
}

static uint32_t scan_array_piece(struct treadmill *gc)
{
    const uint8_t *body = gc_body(gc->base, gc->array);
    uint32_t done = gc->array_done;
    uint32_t left = (uint32_t)gc_array_bytes(gc_array_length(body), 2) - done;
    uint32_t piece = (uint32_t)gc_min(MARKING_PIECE_BYTES, left);
    gc->array_done += piece;
    if (piece == left)
        gc->array = 0;
    return marking_scan_elements(body, done, piece, visit, gc);
}

static uint32_t scan_grey_cell(struct treadmill *gc)
{
    struct ring *ring = &gc->rings[lowest_bit(gc->rings_with_grey)];
    gc_ref ref = cell_ref(ring_blacken(gc->base, ring));
    if (ring->last_grey == ring->top)
        gc->rings_with_grey &= gc->rings_with_grey - 1;
    const struct gc_layout *layout = heap_layout(gc->heap, ref);
    if (layout->shape < GC_DATA_ARRAY)
        return marking_scan_fields(&gc->marking, ref, gc_body(gc->base, ref), layout, visit, gc);
    if (layout->shape == GC_DATA_ARRAY)
        return 0;
    gc->array = ref;
    gc->array_done = 0;
    return scan_array_piece(gc);
}

static bool trace(struct marking *marking, uint64_t *units)
{
    struct treadmill *gc = (struct treadmill *)marking;
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && (gc->array || gc->rings_with_grey || gc->shaded_slabs)) {
        gc->relinked = 0;
        spent += gc->array             ? scan_array_piece(gc)
                 : gc->rings_with_grey ? scan_grey_cell(gc)
                                       : drain_shaded_slab(gc);
        spent += MARKING_OBJECT_UNITS + gc->relinked * RELINK_UNITS;
    }
    *units += spent;
    return spent < GC_STEP_UNITS;
}

static bool has_shaded(const struct marking *marking)
{
    return ((const struct treadmill *)marking)->shaded_slabs;
}

static bool is_marked(const struct marking *marking, gc_ref ref)
{
    return treadmill_is_marked((const struct treadmill *)marking, ref);
}

const struct marking_ops treadmill_marking = {trace, has_shaded, is_marked};
