/* The phases of a cycle. */
#include "gc/treadmill/treadmill.h"

/* In order. Checking and poisoning happen only under stress. */
enum phase {
    PHASE_MARK,
    PHASE_CHECK,
    PHASE_SETTLE,
    PHASE_POISON,
    PHASE_FLIP,
    PHASE_RELEASE,
    PHASE_FINISHED,
};

/* An error's handler needs a slab for each size that it uses. */
enum { LEAST_SPARE_PAGES = 4, FLIP_UNITS = 8 };

static void create(struct gc_heap *heap)
{
    struct treadmill *gc = heap_take_table(heap, sizeof *gc);
    heap->collector_state = gc;
    gc->heap = gc->marking.heap = heap;
    gc->base = heap_base(heap);
    gc->marking.ops = &treadmill_marking;
    pages_create(&gc->pages, heap);
    gc->pages.spare = (uint32_t)gc_max(LEAST_SPARE_PAGES, gc->pages.spare);
    gc->pages_back = heap_take_table(heap, gc->pages.count);
    cells_create_classes(gc);
    pages_open(&gc->pages, heap);
}

static uint64_t begin(struct gc_heap *heap, enum gc_effort effort)
{
    struct treadmill *gc = heap->collector_state;
    uint32_t cycle = epoch_cycle(&heap->epochs) + 1;
    gc->black = cycle & CELL_COLOUR;
    gc->stamp = cycle % STAMPS;
    gc->phase = PHASE_MARK;
    gc->next_page = 0;
    for (uint32_t i = 0; i <= gc->large_class; i++)
        ring_condemn(gc->base, &gc->rings[i]);
    marking_begin(&gc->marking, effort);
    /* As if all that is in use were live and small; then the passes over the pages. */
    return heap_used(heap) / 3 + (uint64_t)gc->pages.count * 3;
}

static void flip(struct treadmill *gc, uint64_t *units)
{
    for (uint32_t i = 0; i <= gc->large_class; i++)
        ring_flip(gc, &gc->rings[i]);
    supply_after_flip(gc);
    *units += (gc->large_class + 1) * FLIP_UNITS;
    /* Once this has passed, no mutator is following the links of a retired slab. */
    epoch_open(gc->heap, GC_STAGE_IDLE);
}

/* True at the end of the phase. */
static bool step_phase(struct treadmill *gc, uint64_t *units)
{
    switch (gc->phase) {
    case PHASE_MARK:
        return marking_step(&gc->marking, units);
    case PHASE_CHECK:
        return check_black_cells(gc, units);
    case PHASE_SETTLE:
        return slabs_settle(gc, units);
    case PHASE_POISON:
        return poison_white_cells(gc, units);
    case PHASE_FLIP:
        flip(gc, units);
        return true;
    default:
        return slabs_release(gc, units);
    }
}

static enum gc_progress step(struct gc_heap *heap, uint64_t *units)
{
    struct treadmill *gc = heap->collector_state;
    if (heap->epochs.awaited)
        return epoch_await(heap, units);
    if (step_phase(gc, units))
        gc->phase++;
    if (!heap->config.stress && (gc->phase == PHASE_CHECK || gc->phase == PHASE_POISON))
        gc->phase++;
    if (gc->phase != PHASE_FINISHED)
        return GC_WORKING;
    if (gc->pages.free_count > 2 * gc->pages.spare)
        heap->exhausted = false;
    return GC_FINISHED;
}

static const char *phase(const struct gc_heap *heap)
{
    static const char *const names[] = {
        [PHASE_CHECK] = "check", [PHASE_SETTLE] = "slabs",    [PHASE_POISON] = "poison",
        [PHASE_FLIP] = "flip",   [PHASE_RELEASE] = "release", [PHASE_FINISHED] = "release",
    };
    const struct treadmill *gc = heap->collector_state;
    return gc->phase == PHASE_MARK ? marking_phase(&gc->marking) : names[gc->phase];
}

const struct gc_collector gc_treadmill = {
    .name = "treadmill",
    .create = create,
    .allocate = cells_allocate,
    .free_bytes = supply_free_bytes,
    .shade = treadmill_shade,
    .holds_cell = cells_holds,
    .drop_cells = cells_drop,
    .cell_bytes = cells_bytes,
    .begin = begin,
    .step = step,
    .phase = phase,
};
