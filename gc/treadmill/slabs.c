/* A slab's life: a mutator makes it, the next cycle's collector adopts it into the ring if it is
 * still in use, and the first cycle that finds no use for it gives its pages back.
 *
 * Mutators may not link cells into a ring, so a new slab's cells form a circle of their own.
 * Marking moves cells out of it as it does out of the white segment. If none ever moves, the slab
 * goes back whole, and no cell of it is looked at. */
#include "gc/treadmill/treadmill.h"

#include <string.h>

enum { SLAB_UNITS = 4, UNLINK_UNITS = 2, RELEASE_PIECE_PAGES = 64 };

static void link_new(uint8_t *base, uint32_t first, uint32_t second, uint32_t colour)
{
    atomic_init(&cell_at(base, first)->next, second | colour);
    cell_at(base, second)->previous = first;
}

struct gc_cells slabs_make(struct treadmill *gc, const struct gc_mutator *mutator,
                           struct page_run run, uint32_t size_class)
{
    uint32_t start = page_offset(&gc->pages, run.first);
    struct slab *slab = memset(slab_at(gc, start), 0, sizeof *slab);
    slab->page_count = run.count;
    slab->size_class = (uint8_t)size_class;
    atomic_init(&slab->stamp, (uint8_t)(mutator->buffer_cycle % STAMPS));
    for (uint32_t i = 0; i < (size_class == gc->large_class ? 1 : run.count); i++)
        gc->pages_back[run.first + i] = (uint8_t)i;

    /* The colour is only a guess, which usually spares allocation an atomic change. */
    uint32_t colour = mutator->buffer_cycle & CELL_COLOUR;
    uint32_t cell_bytes = slab_cell_bytes(gc, slab);
    struct gc_cells row = {slab_first_cell(gc, slab), slab_cell_count(gc, slab)};
    uint32_t last = start;
    for (uint32_t i = 0; i < row.count; i++) {
        uint32_t cell = row.first + i * cell_bytes;
        atomic_init(&gc_handle_of(gc->base, cell_ref(cell))->body, 0);
        link_new(gc->base, last, cell, colour);
        last = cell;
    }
    link_new(gc->base, last, start, colour);

    struct ring *ring = &gc->rings[size_class];
    ring->taken += row.count * cell_bytes;
    ring->size += row.count * cell_bytes;
    page_set_kind(&gc->pages, run.first, page_fresh_in(mutator->buffer_cycle));
    return row;
}

/* Races with mutators that stamp the slab to take its free cells; exactly one side wins. */
static bool try_to_retire(const struct treadmill *gc, struct slab *slab)
{
    uint8_t seen = slab->stamp;
    return seen != gc->stamp && atomic_compare_exchange_strong(&slab->stamp, &seen, SLAB_RETIRED);
}

static uint32_t withdraw(struct treadmill *gc, struct slab *slab)
{
    struct ring *ring = &gc->rings[slab->size_class];
    uint32_t count = slab_cell_count(gc, slab);
    ring->size -= count * slab_cell_bytes(gc, slab);
    slab->next = gc->retired_slabs;
    gc->retired_slabs = slab_offset(gc, slab);
    gc->retired_pages += slab->page_count;
    if (!slab->in_ring)
        return 0;
    ring_cut_slab(gc, ring, slab_first_cell(gc, slab), count);
    return count * UNLINK_UNITS;
}

static uint32_t settle_next(struct treadmill *gc)
{
    uint32_t page = gc->next_page;
    enum page_kind kind = page_kind(&gc->pages, page);
    if (kind < PAGE_OLD || kind == page_fresh_in(epoch_cycle(&gc->heap->epochs))) {
        gc->next_page++;
        return 1;
    }
    struct slab *slab = slab_at(gc, page_offset(&gc->pages, page));
    gc->next_page += slab->page_count;
    if (try_to_retire(gc, slab)) {
        page_set_kind(&gc->pages, page, PAGE_RETIRED);
        return SLAB_UNITS + withdraw(gc, slab);
    }
    if (kind != PAGE_OLD) {
        ring_adopt(gc->base, &gc->rings[slab->size_class], slab_offset(gc, slab));
        slab->in_ring = true;
        page_set_kind(&gc->pages, page, PAGE_OLD);
    }
    return SLAB_UNITS;
}

bool slabs_settle(struct treadmill *gc, uint64_t *units)
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && gc->next_page < gc->pages.count)
        spent += settle_next(gc);
    *units += spent;
    return gc->next_page == gc->pages.count;
}

/* From the end, so that the slab's head goes last. */
static uint32_t release_piece(struct treadmill *gc)
{
    struct slab *slab = slab_at(gc, gc->retired_slabs);
    uint32_t shift = gc->pages.shift;
    uint32_t count = (uint32_t)gc_min(RELEASE_PIECE_PAGES, slab->page_count);
    slab->page_count -= count;
    struct page_run run = {page_of(&gc->pages, gc->retired_slabs) + slab->page_count, count};
    if (slab->page_count == 0)
        gc->retired_slabs = slab->next;
    if (gc->heap->config.stress)
        memset(gc->base + page_offset(&gc->pages, run.first), GC_POISON, count << shift);
    pages_release(&gc->pages, run);
    gc->retired_pages -= count;
    return SLAB_UNITS + count / 2;
}

bool slabs_release(struct treadmill *gc, uint64_t *units)
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && gc->retired_slabs)
        spent += release_piece(gc);
    *units += spent;
    return !gc->retired_slabs;
}
