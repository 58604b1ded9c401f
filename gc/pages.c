#include "gc/pages.h"

enum { SMALLEST_SHIFT = 9, LARGEST_SHIFT = 14, USUAL_PAGE_COUNT = 16384 };

void pages_create(struct pages *pages, struct gc_heap *heap)
{
    heap->pages = pages;
    pages->origin = heap->origin;
    pages->shift = SMALLEST_SHIFT;
    while (pages->shift < LARGEST_SHIFT && heap->bytes >> pages->shift > USUAL_PAGE_COUNT)
        pages->shift++;
    pages->count = heap->bytes >> pages->shift;
    pages->spare = (uint32_t)gc_max(2, pages->count / 128);
    pages->free = heap_take_table(heap, bitmap_words(pages->count) * sizeof(bitmap_word));
    pages->kinds = heap_take_table(heap, pages->count);
}

void pages_open(struct pages *pages, struct gc_heap *heap)
{
    uint32_t tables = pages_for(pages, heap->tables_end);
    pages_set_kind(pages, (struct page_run){0, tables}, PAGE_PINNED);
    pages_release(pages, (struct page_run){tables, pages->count - tables});
}

void pages_set_kind(struct pages *pages, struct page_run run, enum page_kind kind)
{
    for (uint32_t i = 0; i < run.count; i++)
        page_set_kind(pages, run.first + i, kind);
}

/* The bits from `first` up to `end`, or to the end of first's word. */
static uint64_t word_mask(uint32_t first, uint32_t end)
{
    uint64_t from_first = ~UINT64_C(0) << (first % 64);
    return end / 64 > first / 64 ? from_first : from_first & (bitmap_bit(end) - 1);
}

static void mark_free(struct pages *pages, uint32_t first, uint32_t end)
{
    for (; first < end; first = (first | 63) + 1)
        pages->free[first / 64] |= word_mask(first, end);
}

void pages_release(struct pages *pages, struct page_run run)
{
    pages_set_kind(pages, run, PAGE_FREE);
    pages->free_count += run.count;
    mark_free(pages, run.first, run.first + run.count);
}

static bool take_bits(bitmap_word *word, uint64_t mask)
{
    uint64_t seen = *word;
    while ((seen & mask) == mask)
        if (atomic_compare_exchange_weak(word, &seen, seen & ~mask))
            return true;
    return false;
}

bool pages_claim(struct pages *pages, struct page_run run, enum page_kind kind)
{
    uint32_t end = run.first + run.count;
    for (uint32_t next = run.first; next < end; next = (next | 63) + 1) {
        if (!take_bits(&pages->free[next / 64], word_mask(next, end))) {
            mark_free(pages, run.first, next);
            return false;
        }
    }
    pages->free_count -= run.count;
    pages_set_kind(pages, run, kind);
    return true;
}

/* One past the highest page in [bottom, end) that is free, or used; `bottom` if there is none. */
static uint32_t search_down(const struct pages *pages, uint32_t bottom, uint32_t end, bool free)
{
    while (end > bottom) {
        uint32_t word_start = (end - 1) & ~UINT32_C(63);
        uint64_t word = pages->free[word_start / 64];
        word = (free ? word : ~word) & word_mask(word_start, end);
        if (word)
            return (uint32_t)gc_max(bottom, word_start + 64 - (uint32_t)__builtin_clzll(word));
        end = word_start;
    }
    return bottom;
}

struct page_run pages_claim_below(struct pages *pages, uint32_t end, uint32_t least, uint32_t most,
                                  uint32_t leave, enum page_kind kind)
{
    for (;;) {
        most = (uint32_t)gc_min(most, gc_excess(pages->free_count, leave));
        end = search_down(pages, 0, end, true);
        if (end < least || most < least)
            return (struct page_run){0, 0};
        uint32_t first = search_down(pages, (uint32_t)gc_excess(end, most), end, false);
        struct page_run run = {first, end - first};
        if (run.count < least)
            end = first;
        else if (pages_claim(pages, run, kind))
            return run;
    }
}

/* The lowest page in [first, end) that is free, or used; `end` if there is none. */
static uint32_t search_up(const struct pages *pages, uint32_t first, uint32_t end, bool free)
{
    for (; first < end; first = (first | 63) + 1) {
        uint64_t word = pages->free[first / 64];
        word = (free ? word : ~word) & word_mask(first, end);
        if (word)
            return first / 64 * 64 + lowest_bit(word);
    }
    return end;
}

struct page_run pages_claim_low_run(struct pages *pages, uint32_t count, uint32_t leave)
{
    for (uint32_t first = 0;;) {
        struct page_run run = {search_up(pages, first, pages->count, true), count};
        if (run.first + count > pages->count || gc_excess(pages->free_count, leave) < count)
            return (struct page_run){0, 0};
        first = search_up(pages, run.first, run.first + count, false);
        if (first < run.first + count)
            continue;
        if (pages_claim(pages, run, PAGE_PINNED))
            return run;
        first = run.first;
    }
}

uint32_t pages_claim_low(struct pages *pages, uint32_t leave)
{
    if (pages->free_count <= leave)
        return BITMAP_NONE;
    uint32_t page = bitmap_take_lowest(pages->free, pages->count);
    if (page != BITMAP_NONE) {
        pages->free_count--;
        page_set_kind(pages, page, PAGE_PINNED);
    }
    return page;
}

void pages_count_live(struct pages *pages, uint32_t offset, uint32_t bytes, bool live)
{
    offset -= pages->origin;
    while (bytes > 0) {
        uint32_t to_page_end = page_bytes(pages) - (offset & (page_bytes(pages) - 1));
        uint32_t piece = bytes < to_page_end ? bytes : to_page_end;
        pages->live[offset >> pages->shift] += live ? piece : -piece;
        offset += piece;
        bytes -= piece;
    }
}
