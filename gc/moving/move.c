/* Moving bodies beside running mutators.
 *
 * Flag the handles; let an epoch pass, after which every writer sees the flag; copy each body and
 * commit by compare-and-swap. A writer clears the flag first, so the commit fails and no write is
 * lost. Readers may use the old body until their next safepoint, so its pages are released only
 * after one more epoch. */
#include "gc/moving/moving.h"

enum { COPIED_BYTES_PER_UNIT = 16, MOVE_UNITS = 8, BUFFER_PAGES = 4 };

static bool should_move(const struct moving *gc, gc_ref ref, uint32_t offset)
{
    const struct pages *pages = &gc->pages;
    enum page_kind first = page_kind(pages, page_of(pages, offset));
    if (first != PAGE_OLD && first != PAGE_VICTIM)
        return false;
    uint32_t bytes = gc_body_bytes(heap_layout(gc->heap, ref), heap_base(gc->heap) + offset);
    if (bytes > LARGE_BYTES)
        return first == PAGE_VICTIM && bytes <= gc->move.largest_body;
    return first == PAGE_VICTIM ||
           page_kind(pages, page_of(pages, offset + bytes - 1)) == PAGE_VICTIM;
}

uint32_t move_flag(struct moving *gc, uint32_t page)
{
    if (page_kind(&gc->pages, page) != PAGE_HANDLES)
        return 1;
    uint8_t *base = heap_base(gc->heap);
    uint32_t units = 1;
    gc_ref start = page_offset(&gc->pages, page);
    for (gc_ref at = start; at < start + page_bytes(&gc->pages); at += GROUP_BYTES) {
        for (uint64_t left = group_of(&gc->handles, at)->marked; left; left &= left - 1) {
            gc_ref ref = lowest_handle(at, left);
            uint32_t offset = gc_body_word(base, ref);
            units++;
            if (offset && should_move(gc, ref, offset)) {
                atomic_store_explicit(&gc_handle_of(base, ref)->body, offset | GC_MOVING,
                                      memory_order_relaxed);
                handles_enqueue(&gc->handles, ref);
                units += 2;
            }
        }
    }
    return units;
}

/* Counted before it is taken, so that mutators never see less room than they have. */
static struct page_run borrow(struct moving *gc, uint32_t least, uint32_t most)
{
    gc->borrowed += (int32_t)most;
    struct page_run run = gc->policy->claim(gc, least, most);
    gc->borrowed -= (int32_t)(most - run.count);
    return run;
}

static void give_back(struct moving *gc, uint32_t offset, uint32_t count)
{
    pages_release(&gc->pages, (struct page_run){page_of(&gc->pages, offset), count});
    gc->borrowed -= (int32_t)count;
}

void move_close_buffer(struct moving *gc)
{
    struct move *move = &gc->move;
    if (move->floor)
        give_back(gc, move->floor, (move->cursor - move->floor) >> gc->pages.shift);
    move->cursor = move->floor = 0;
}

/* Where a body can go, or 0. */
static uint32_t find_room(struct moving *gc, uint32_t bytes)
{
    struct move *move = &gc->move;
    const struct pages *pages = &gc->pages;
    uint32_t least = pages_for(pages, bytes);
    if (bytes > LARGE_BYTES) {
        struct page_run run = borrow(gc, least, least);
        return run.count ? page_offset(pages, run.first) : 0;
    }
    if (move->cursor - move->floor < bytes) {
        struct page_run run = borrow(gc, least, (uint32_t)gc_max(least, BUFFER_PAGES));
        if (!run.count)
            return 0;
        uint32_t end = page_offset(pages, run.first + run.count);
        if (end != move->floor) {
            move_close_buffer(gc);
            move->cursor = end;
        }
        move->floor = page_offset(pages, run.first);
    }
    return move->cursor -= bytes;
}

/* No mutator has seen the copy, so its room can serve the next body. */
static void discard_copy(struct moving *gc)
{
    struct move *move = &gc->move;
    if (move->bytes > LARGE_BYTES)
        give_back(gc, move->to, pages_for(&gc->pages, move->bytes));
    else
        move->cursor += move->bytes;
}

static void start_move(struct moving *gc, gc_ref ref)
{
    struct move *move = &gc->move;
    uint8_t *base = heap_base(gc->heap);
    uint32_t word = gc_body_word(base, ref);
    if (!(word & GC_MOVING)) {
        gc->heap->cancelled_moves++;
        return;
    }
    move->from = word - GC_MOVING;
    move->bytes = gc_body_bytes(heap_layout(gc->heap, ref), base + move->from);
    move->to = find_room(gc, move->bytes);
    move->copied = 0;
    if (move->to)
        move->ref = ref;
    else
        gc_writable_body(base, ref); /* Clears the flag. */
}

/* The copy may race with a writer, whose cancelling then discards it. */
__attribute__((no_sanitize("thread"))) static void copy_words(uint64_t *to, const uint64_t *from,
                                                              uint32_t bytes)
{
    for (uint32_t i = 0; i < bytes / sizeof *to; i++)
        to[i] = ((const volatile uint64_t *)from)[i];
}

static uint32_t continue_move(struct moving *gc)
{
    struct move *move = &gc->move;
    uint8_t *base = heap_base(gc->heap);
    uint32_t piece = (uint32_t)gc_min(LARGE_BYTES, move->bytes - move->copied);
    copy_words((uint64_t *)(base + move->to + move->copied),
               (const uint64_t *)(base + move->from + move->copied), piece);
    move->copied += piece;

    uint32_t flagged = move->from | GC_MOVING;
    _Atomic uint32_t *word = &gc_handle_of(base, move->ref)->body;
    if (move->copied < move->bytes && *word == flagged)
        return piece;
    if (atomic_compare_exchange_strong(word, &flagged, move->to)) {
        pages_count_live(&gc->pages, move->from, move->bytes, false);
        gc->heap->moved += move->bytes;
    } else {
        gc->heap->cancelled_moves++;
        discard_copy(gc);
    }
    move->ref = 0;
    return piece;
}

bool move_copy(struct moving *gc, uint64_t *units)
{
    struct move *move = &gc->move;
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS) {
        if (move->ref) {
            spent += continue_move(gc) / COPIED_BYTES_PER_UNIT;
            continue;
        }
        gc_ref ref = handles_dequeue(&gc->handles, &move->queue);
        if (!ref)
            break;
        start_move(gc, ref);
        spent += MOVE_UNITS;
    }
    *units += spent;
    return spent < GC_STEP_UNITS;
}
