/* Moving bodies beside running mutators.
 *
 * Flag the handles; let an epoch pass, after which every writer sees the flag; copy each body and
 * commit by compare-and-swap. A writer clears the flag first, so the commit fails and no write is
 * lost. Readers may use the old body until their next safepoint, so its pages are released only
 * after one more epoch. */
#include "gc/mark_compact/mark_compact.h"

enum { COPIED_BYTES_PER_UNIT = 16, MOVE_UNITS = 8, BUFFER_PAGES = 4 };

uint32_t evacuation_survey(struct mark_compact *gc, uint32_t page)
{
    struct evacuation *plan = &gc->evacuation;
    enum page_kind kind = page_kind(&gc->pages, page);
    plan->body_pages += kind >= PAGE_OLD;
    plan->free_run = kind == PAGE_FREE ? plan->free_run + 1 : 0;
    plan->longest_free_run = (uint32_t)gc_max(plan->longest_free_run, plan->free_run);
    if (page_is_immovable(kind))
        plan->stretch = (struct page_run){page + 1, 0};
    else if (++plan->stretch.count > plan->longest_stretch.count)
        plan->longest_stretch = plan->stretch;
    return 1;
}

void evacuation_plan(struct mark_compact *gc)
{
    struct evacuation *plan = &gc->evacuation;
    const struct pages *pages = &gc->pages;
    uint32_t free_pages = pages->free_count;
    uint64_t free = (uint64_t)free_pages << pages->shift;
    bool thorough = (gc->effort & GC_SQUEEZE) || gc->heap->config.stress;
    bool roomy = !thorough && free_pages > pages->count / 2;

    plan->sparse_below = roomy ? page_bytes(pages) / 2 : page_bytes(pages) / 8 * 7;
    if (gc->heap->config.stress && !(gc->effort & GC_SQUEEZE))
        plan->sparse_below = UINT32_MAX;
    /* A routine cycle leaves most of the free space to the mutators. */
    plan->budget = (gc->effort & GC_SQUEEZE) ? free : free / 4;
    plan->largest_body = thorough ? plan->budget : gc->heap->bytes / 32;
    plan->packed_from = pages->count - plan->body_pages;
    if (thorough || plan->longest_free_run < free_pages / 4)
        plan->packing_budget = plan->largest_body;
}

static bool is_in_the_way(const struct mark_compact *gc, uint32_t page)
{
    struct page_run way = gc->evacuation.longest_stretch;
    return (gc->effort & GC_MAKE_WAY) && page - way.first < way.count;
}

uint32_t evacuation_choose(struct mark_compact *gc, uint32_t page)
{
    struct evacuation *plan = &gc->evacuation;
    uint32_t live = gc->pages.live[page];
    if (page_kind(&gc->pages, page) != PAGE_OLD || live > plan->budget)
        return 1;
    bool making_way = gc->effort & GC_MAKE_WAY;
    bool misplaced = (making_way ? is_in_the_way(gc, page) : page < plan->packed_from) &&
                     live <= plan->packing_budget;
    if (!misplaced && (making_way || live >= plan->sparse_below))
        return 1;
    page_set_kind(&gc->pages, page, PAGE_VICTIM);
    plan->budget -= live;
    plan->gain += page_bytes(&gc->pages) - live;
    if (misplaced) {
        plan->packing_budget -= live;
        plan->packing = true;
    }
    return 1;
}

/* Finding the bodies takes a pass over all live handles, which a small gain does not repay. */
bool evacuation_is_worthwhile(const struct mark_compact *gc)
{
    const struct evacuation *plan = &gc->evacuation;
    return plan->packing || gc->heap->config.stress ||
           plan->gain > ((gc->effort & GC_SQUEEZE) ? 0 : buffers_free_bytes(gc->heap) / 16);
}

static bool should_move(const struct mark_compact *gc, gc_ref ref, uint32_t offset)
{
    const struct pages *pages = &gc->pages;
    enum page_kind first = page_kind(pages, page_of(pages, offset));
    if (first != PAGE_OLD && first != PAGE_VICTIM)
        return false;
    uint32_t bytes = gc_body_bytes(heap_layout(gc->heap, ref), heap_base(gc->heap) + offset);
    if (bytes > LARGE_BYTES)
        return first == PAGE_VICTIM && bytes <= gc->evacuation.largest_body;
    return first == PAGE_VICTIM ||
           page_kind(pages, page_of(pages, offset + bytes - 1)) == PAGE_VICTIM;
}

uint32_t evacuation_flag(struct mark_compact *gc, uint32_t page)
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

static struct page_run claim(struct mark_compact *gc, uint32_t least, uint32_t most)
{
    enum page_kind kind = page_fresh_in(epoch_cycle(&gc->heap->epochs));
    struct page_run run = pages_claim_high(&gc->pages, least, most, 0, kind);
    if (!run.count || !is_in_the_way(gc, run.first))
        return run;
    pages_release(&gc->pages, run);
    return pages_claim_below(&gc->pages, gc->evacuation.longest_stretch.first, least, most, 0,
                             kind);
}

/* Where a body can go, or 0. */
static uint32_t find_room(struct mark_compact *gc, uint32_t from, uint32_t bytes)
{
    struct evacuation *move = &gc->evacuation;
    uint32_t least = pages_for(&gc->pages, bytes);
    if (bytes > LARGE_BYTES) {
        struct page_run run = claim(gc, least, least);
        uint32_t to = run.count ? page_offset(&gc->pages, run.first) : 0;
        if (to > from || (gc->effort & GC_MAKE_WAY) || gc->heap->config.stress)
            return to;
        pages_release(&gc->pages, run); /* A move down would only split the free space. */
        return 0;
    }
    if (move->cursor - move->floor < bytes) {
        struct page_run run = claim(gc, least, (uint32_t)gc_max(least, BUFFER_PAGES));
        if (!run.count)
            return 0;
        uint32_t end = page_offset(&gc->pages, run.first + run.count);
        if (end != move->floor)
            move->cursor = end;
        move->floor = page_offset(&gc->pages, run.first);
    }
    return move->cursor -= bytes;
}

static void start_move(struct mark_compact *gc, gc_ref ref)
{
    struct evacuation *move = &gc->evacuation;
    uint8_t *base = heap_base(gc->heap);
    uint32_t word = gc_body_word(base, ref);
    if (!(word & GC_MOVING)) {
        gc->heap->cancelled_moves++;
        return;
    }
    move->from = word - GC_MOVING;
    move->bytes = gc_body_bytes(heap_layout(gc->heap, ref), base + move->from);
    move->to = find_room(gc, move->from, move->bytes);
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

static uint32_t continue_move(struct mark_compact *gc)
{
    struct evacuation *move = &gc->evacuation;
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
    }
    move->ref = 0;
    return piece;
}

bool evacuation_copy(struct mark_compact *gc, uint64_t *units)
{
    struct evacuation *move = &gc->evacuation;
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
