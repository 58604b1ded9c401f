/* Allocation. A mutator holds a short row of cells of each size class, which it gets from the
 * class's free segment or else as a whole new slab. */
#include "gc/treadmill/treadmill.h"

#include <string.h>

enum {
    EXACT_CLASSES = 8, /* One for each size up to 64 bytes; after them, four to each doubling. */
    SMALL_BODY_PAGES = 4,
    ZEROING_PIECE = 16384, /* Also the body of the last class. */
    SMALLEST_BATCH = 256,
    LARGEST_BATCH = 4096,
    LONGEST_ROW = 64,
};

static uint32_t class_body_bytes(uint32_t size_class)
{
    if (size_class < EXACT_CLASSES)
        return (size_class + 1) * GC_ALIGNMENT;
    uint32_t rank = size_class - EXACT_CLASSES;
    return (5 + rank % 4) << (4 + rank / 4);
}

static inline uint32_t class_for(uint32_t bytes)
{
    uint32_t last = bytes - 1;
    if (last < EXACT_CLASSES * GC_ALIGNMENT)
        return last / GC_ALIGNMENT;
    uint32_t log = 31 - (uint32_t)__builtin_clz(last);
    return EXACT_CLASSES + (log - 6) * 4 + (last >> (log - 2)) % 4;
}

void cells_create_classes(struct treadmill *gc)
{
    gc->largest_small_body = (uint32_t)gc_min(ZEROING_PIECE, SMALL_BODY_PAGES << gc->pages.shift);
    gc->large_class = class_for(gc->largest_small_body) + 1;
    gc->rings = heap_take_table(gc->heap, (gc->large_class + 1) * sizeof *gc->rings);
    for (uint32_t i = 0; i < gc->large_class; i++)
        ring_create(gc->base, &gc->rings[i], CELL_OVERHEAD + class_body_bytes(i));
    ring_create(gc->base, &gc->rings[gc->large_class], 0);
}

static uint32_t pages_for_cell(const struct treadmill *gc, uint64_t cell_bytes)
{
    return pages_for(&gc->pages, sizeof(struct slab) + cell_bytes);
}

uint64_t cells_bytes(const struct gc_heap *heap, uint32_t bytes)
{
    const struct treadmill *gc = heap->collector_state;
    if (bytes <= gc->largest_small_body)
        return gc->rings[class_for(bytes)].cell_bytes;
    return (uint64_t)pages_for_cell(gc, (uint64_t)bytes + CELL_OVERHEAD) << gc->pages.shift;
}

bool cells_holds(const struct gc_mutator *mutator, uint32_t bytes)
{
    return bytes <= ZEROING_PIECE && mutator->cells[class_for(bytes)].count > 0;
}

/* Nothing is handed back: unused cells are freed like any other garbage. */
void cells_drop(struct gc_mutator *mutator)
{
    const struct treadmill *gc = mutator->heap->collector_state;
    int64_t unused = 0;
    for (uint32_t i = 0; i < gc->large_class; i++) {
        unused += (int64_t)mutator->cells[i].count * gc->rings[i].cell_bytes;
        mutator->cells[i].count = 0;
    }
    heap_count_allocation(mutator, -unused);
}

/* Doubles with each refill, so threads that allocate little also hold little. */
static uint32_t next_batch_bytes(struct gc_mutator *mutator)
{
    uint64_t largest = gc_min(LARGEST_BATCH, supply_free_bytes(mutator->heap) / 128);
    uint64_t doubled = (uint64_t)mutator->buffer_hint * 2;
    mutator->buffer_hint = (uint32_t)gc_max(SMALLEST_BATCH, gc_min(largest, doubled));
    return mutator->buffer_hint;
}

static struct gc_cells take_free(struct treadmill *gc, struct gc_mutator *mutator,
                                 struct ring *ring, uint32_t most)
{
    struct gc_cells row = ring_take(gc, ring, most, mutator->buffer_cycle);
    if (row.count) {
        supply_count_taken(gc, ring, row.count * ring->cell_bytes);
        heap_count_allocation(mutator, (int64_t)row.count * ring->cell_bytes);
    }
    return row;
}

/* At least a batch, and enough that little is left over. A tighter fit takes a longer slab. */
static uint32_t slab_pages(const struct treadmill *gc, uint32_t cell_bytes, uint32_t batch)
{
    uint32_t waste_ratio = batch == LARGEST_BATCH ? 16 : 8;
    for (uint32_t count = pages_for(&gc->pages, batch);; count++) {
        uint32_t bytes = count << gc->pages.shift;
        if ((bytes - sizeof(struct slab)) / cell_bytes * cell_bytes >= bytes - bytes / waste_ratio)
            return count;
    }
}

static struct gc_cells refill(struct treadmill *gc, struct gc_mutator *mutator, uint32_t size_class)
{
    struct ring *ring = &gc->rings[size_class];
    uint32_t batch = next_batch_bytes(mutator);
    uint32_t most = (uint32_t)gc_min(LONGEST_ROW, 1 + batch / ring->cell_bytes);
    struct gc_cells row = take_free(gc, mutator, ring, most);
    if (row.count)
        return row;
    struct page_run run = pages_claim_high(&gc->pages, pages_for_cell(gc, ring->cell_bytes),
                                           slab_pages(gc, ring->cell_bytes, batch),
                                           supply_pages_to_leave(gc, mutator), PAGE_PINNED);
    if (run.count) {
        row = slabs_make(gc, mutator, run, size_class);
        heap_count_allocation(mutator, (int64_t)row.count * ring->cell_bytes);
    }
    return row;
}

/* With no pages left, a cell that is too big is better than a panic. */
static struct gc_cells borrow(struct treadmill *gc, struct gc_mutator *mutator, uint32_t size_class)
{
    struct gc_cells row = {0, 0};
    while (!row.count && ++size_class < gc->large_class)
        row = take_free(gc, mutator, &gc->rings[size_class], 1);
    return row;
}

/* Until its roots are scanned, a mutator gives its objects the colour of the cycle before. */
static inline gc_ref occupy(uint8_t *base, const struct gc_mutator *mutator, uint32_t cell,
                            uint32_t type, uint32_t length)
{
    uint32_t cycle = mutator->buffer_cycle - (mutator->stores.barrier && !mutator->allocates_black);
    if ((cell_word(base, cell) ^ cycle) & CELL_COLOUR)
        cell_at(base, cell)->next ^= CELL_COLOUR;
    gc_ref ref = cell_ref(cell);
    gc_publish(base, ref, type, cell + CELL_OVERHEAD, length);
    return ref;
}

/* Large objects come from the other end of the heap, so that no slab settles behind one and splits
 * the space that it leaves. Cycles may pass during the zeroing, so the head is written last. */
static gc_ref allocate_large(struct treadmill *gc, struct gc_mutator *mutator, uint32_t type,
                             uint32_t bytes, uint32_t length)
{
    uint32_t count = pages_for_cell(gc, (uint64_t)bytes + CELL_OVERHEAD);
    struct page_run run =
        pages_claim_low_run(&gc->pages, count, supply_pages_to_leave(gc, mutator));
    if (!run.count)
        return 0;
    uint8_t *body =
        gc->base + page_offset(&gc->pages, run.first) + sizeof(struct slab) + CELL_OVERHEAD;
    for (uint64_t done = 0; done < bytes; done += ZEROING_PIECE) {
        uint32_t piece = (uint32_t)gc_min(ZEROING_PIECE, bytes - done);
        memset(body + done, 0, piece);
        gc->heap->config.host->zeroed(gc->heap->config.host_context, mutator, piece);
    }
    heap_count_allocation(mutator, (int64_t)count << gc->pages.shift);
    uint32_t cell = slabs_make(gc, mutator, run, gc->large_class).first;
    return occupy(gc->base, mutator, cell, type, length);
}

gc_ref cells_allocate(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length)
{
    struct treadmill *gc = mutator->heap->collector_state;
    if (bytes > gc->largest_small_body)
        return allocate_large(gc, mutator, type, bytes, length);
    uint32_t size_class = class_for(bytes);
    struct gc_cells *row = &mutator->cells[size_class];
    if (!row->count) {
        *row = refill(gc, mutator, size_class);
        if (!row->count && !gc_is_noncritical(mutator))
            *row = borrow(gc, mutator, size_class);
        if (!row->count)
            return 0;
    }
    /* The link is read now: once the object is in use, marking may move its cell. */
    uint32_t cell = row->first;
    *row = (struct gc_cells){cell_next(gc->base, cell), row->count - 1};
    memset(gc->base + cell + CELL_OVERHEAD, 0, bytes);
    return occupy(gc->base, mutator, cell, type, length);
}
