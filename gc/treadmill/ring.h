/* The cells of one size class, in one doubly linked ring (Baker, "The Treadmill", 1991).
 *
 *     free ... | bottom | white ... | top | grey ... last_grey | black ... | (free again)
 *     ^ the free word
 *
 * Each cell is in the segment that its place says. `bottom` and `top` are empty cells that stand
 * in the ring as fences. Between cycles `top` is out, and all that is not free is white.
 *
 * Only the holder of the work lock changes links. Mutators follow the free cells and move the free
 * word past some, which makes those the last of the black ones. Their compare-and-swap fails if
 * the collector has cut anything out of the free segment meanwhile. A cell that is cut out keeps
 * its `next`, and its memory for one more epoch, so a late mutator follows nothing wild. */
#ifndef GC_TREADMILL_RING_H
#define GC_TREADMILL_RING_H

#include "gc/gc.h"

/* A cell is known by its offset, and is laid out as | links | handle | body |. */
struct cell {
    _Atomic uint32_t next; /* With the flags below. */
    uint32_t previous;
};

enum {
    CELL_COLOUR = 1, /* Black if it is the parity of the cycle's number, so a new cycle whitens. */
    CELL_SHADED = 2, /* A mutator has made it black, and the collector has yet to make it grey. */
    CELL_FLAGS = GC_ALIGNMENT - 1,
    CELL_OVERHEAD = sizeof(struct cell) + sizeof(struct gc_handle),
};

struct ring {
    struct cell fences[2];
    _Atomic uint64_t free; /* The first free cell, or `bottom`; above it, a count of cuts. */
    uint32_t cell_bytes;   /* 0 for large objects. */

    /* Under the work lock. */
    uint32_t bottom, top;
    uint32_t last_grey; /* `top` if there is none. */
    uint32_t marked;    /* How many cells this cycle has moved behind `top`. */

    /* In bytes; see supply.c. */
    _Atomic uint32_t size, credit;
    uint32_t demand;
    _Atomic uint64_t taken;
    uint64_t taken_at_start, taken_at_flip;
};

static inline struct cell *cell_at(uint8_t *base, uint32_t cell)
{
    return (struct cell *)(base + cell);
}

static inline uint32_t cell_of(gc_ref ref)
{
    return ref - (uint32_t)sizeof(struct cell);
}

static inline gc_ref cell_ref(uint32_t cell)
{
    return cell + (uint32_t)sizeof(struct cell);
}

static inline uint32_t cell_word(uint8_t *base, uint32_t cell)
{
    return atomic_load_explicit(&cell_at(base, cell)->next, memory_order_acquire);
}

static inline uint32_t cell_next(uint8_t *base, uint32_t cell)
{
    return cell_word(base, cell) & ~(uint32_t)CELL_FLAGS;
}

/* Keeps the first cell's flags, which a mutator may be changing. */
static inline void cells_join(uint8_t *base, uint32_t first, uint32_t second)
{
    cell_at(base, first)->next ^= cell_next(base, first) ^ second;
    cell_at(base, second)->previous = first;
}

static inline void cell_unlink(uint8_t *base, uint32_t cell)
{
    cells_join(base, cell_at(base, cell)->previous, cell_next(base, cell));
}

/* Moves a black-coloured cell to the end of the grey segment. No mutator changes the flags of such
 * a cell, or of a grey one, so plain stores do. */
static inline void ring_make_grey(uint8_t *base, struct ring *ring, uint32_t cell, uint32_t black)
{
    cell_unlink(base, cell);
    uint32_t after = cell_next(base, ring->last_grey);
    atomic_store_explicit(&cell_at(base, cell)->next, after | black, memory_order_release);
    atomic_store_explicit(&cell_at(base, ring->last_grey)->next, cell | black,
                          memory_order_release);
    cell_at(base, cell)->previous = ring->last_grey;
    cell_at(base, after)->previous = cell;
    ring->last_grey = cell;
    ring->marked++;
}

/* Makes the last grey cell black, and returns it. */
static inline uint32_t ring_blacken(uint8_t *base, struct ring *ring)
{
    uint32_t cell = ring->last_grey;
    ring->last_grey = cell_at(base, cell)->previous;
    return cell;
}

struct treadmill;

/* From any mutator: up to `most` free cells in a row, whose slabs then outlast its cycle. */
struct gc_cells ring_take(struct treadmill *gc, struct ring *ring, uint32_t most, uint32_t cycle);

/* The rest need the work lock. */
void ring_create(uint8_t *base, struct ring *ring, uint32_t cell_bytes);
/* Fences off all that has been taken so far as white. Constant time. */
void ring_condemn(uint8_t *base, struct ring *ring);
/* Makes white every cell that is in a circle with `head`, which stays out. Constant time. */
void ring_adopt(uint8_t *base, struct ring *ring, uint32_t head);
/* Cuts out all the cells of a retired slab, wherever they are. */
void ring_cut_slab(struct treadmill *gc, struct ring *ring, uint32_t first, uint32_t count);
/* Frees every white cell. Constant time. */
void ring_flip(struct treadmill *gc, struct ring *ring);

#endif
