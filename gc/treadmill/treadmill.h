/* Treadmill: an incremental collector that never moves an object.
 *
 * Pages are cut into slabs of equal cells, and the cells of each size class form a ring (ring.h).
 * Marking moves the live cells out of the white segment, and the flip frees the rest at once. Just
 * before that, slabs that nobody uses leave their rings, so that their pages can serve any size.
 * A large object is a slab of one cell.
 *
 * Invariant: a slab bears this cycle's stamp if one of its cells is marked, or was taken by a
 * mutator that has seen this cycle start. No stamped slab is retired, and no cell of a retired
 * slab is taken. */
#ifndef GC_TREADMILL_TREADMILL_H
#define GC_TREADMILL_TREADMILL_H

#include "gc/marking.h"
#include "gc/pages.h"
#include "gc/treadmill/ring.h"

/* The head of a slab; its cells follow. The kind of its first page is fresh while the mutator's
 * own circle of its cells stands, and PAGE_OLD once the ring has adopted them. Others are pinned.
 */
struct slab {
    struct cell circle;
    _Atomic uint32_t shaded; /* Bit i: a cell whose index is i modulo 32 may have CELL_SHADED. */
    uint32_t next;           /* In the list of slabs with shaded cells, or of retired ones. */
    uint32_t page_count;
    _Atomic uint8_t stamp; /* The last cycle that used it, modulo STAMPS, or SLAB_RETIRED. */
    uint8_t size_class;
    bool in_ring; /* Some of its cells are. Under the work lock. */
};

enum { STAMPS = 4, SLAB_RETIRED = STAMPS };

struct treadmill {
    struct marking marking; /* First, so that its callbacks can find the rest. */
    struct gc_heap *heap;
    uint8_t *base;
    struct pages pages;
    uint8_t *pages_back; /* From a page with handles in it to the first of its slab. */

    /* One ring for each size class, then one for large objects. */
    struct ring *rings;
    uint32_t large_class, largest_small_body;
    _Atomic uint64_t credit; /* Of all rings. */

    _Atomic uint32_t shaded_slabs;
    uint32_t black; /* This cycle's colour. Set before any barrier is on. */

    /* The rest is under the work lock. */
    uint8_t stamp;
    uint64_t rings_with_grey;
    gc_ref array; /* Black, but scanned only up to `array_done`. */
    uint32_t array_done;
    uint32_t relinked; /* Cells made grey, to count the work. */
    uint32_t retired_slabs, retired_pages;

    uint32_t phase;
    uint32_t next_page;
    uint32_t next_class, next_cell, cells_left; /* Where the checker is. */
};

static inline struct slab *slab_at(const struct treadmill *gc, uint32_t offset)
{
    return (struct slab *)(gc->base + offset);
}

static inline uint32_t slab_offset(const struct treadmill *gc, const struct slab *slab)
{
    return (uint32_t)((const uint8_t *)slab - gc->base);
}

static inline struct slab *slab_of(const struct treadmill *gc, uint32_t cell)
{
    uint32_t page = page_of(&gc->pages, cell);
    return slab_at(gc, page_offset(&gc->pages, page - gc->pages_back[page]));
}

static inline uint32_t slab_cell_bytes(const struct treadmill *gc, const struct slab *slab)
{
    return slab->size_class == gc->large_class
               ? (slab->page_count << gc->pages.shift) - (uint32_t)sizeof *slab
               : gc->rings[slab->size_class].cell_bytes;
}

static inline uint32_t slab_cell_count(const struct treadmill *gc, const struct slab *slab)
{
    return ((slab->page_count << gc->pages.shift) - (uint32_t)sizeof *slab) /
           slab_cell_bytes(gc, slab);
}

static inline uint32_t slab_first_cell(const struct treadmill *gc, const struct slab *slab)
{
    return slab_offset(gc, slab) + (uint32_t)sizeof *slab;
}

static inline bool treadmill_is_marked(const struct treadmill *gc, gc_ref ref)
{
    return (cell_word(gc->base, cell_of(ref)) & CELL_COLOUR) == gc->black;
}

/* cells.c: allocation. */
void cells_create_classes(struct treadmill *gc);
gc_ref cells_allocate(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length);
bool cells_holds(const struct gc_mutator *mutator, uint32_t bytes);
void cells_drop(struct gc_mutator *mutator);
uint64_t cells_bytes(const struct gc_heap *heap, uint32_t bytes);

/* slabs.c */
/* Makes claimed pages a slab, all of whose cells are the mutator's. */
struct gc_cells slabs_make(struct treadmill *gc, const struct gc_mutator *mutator,
                           struct page_run run, uint32_t size_class);
/* Each of these does one step, adds its work to *units, and returns true if none is left. */
bool slabs_settle(struct treadmill *gc, uint64_t *units);
bool slabs_release(struct treadmill *gc, uint64_t *units);

/* supply.c: how much memory there is. */
uint64_t supply_free_bytes(const struct gc_heap *heap);
uint32_t supply_pages_to_leave(const struct treadmill *gc, const struct gc_mutator *mutator);
void supply_count_taken(struct treadmill *gc, struct ring *ring, uint32_t bytes);
void supply_after_flip(struct treadmill *gc);

/* trace.c */
extern const struct marking_ops treadmill_marking;
bool treadmill_shade(struct gc_heap *heap, gc_ref ref);

/* check.c: steps that run only under stress. Each starts from a zeroed place, and leaves one. */
bool check_black_cells(struct treadmill *gc, uint64_t *units);
bool poison_white_cells(struct treadmill *gc, uint64_t *units);

#endif
