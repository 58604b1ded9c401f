/* A panic's last attempt: with every mutator held, slide whole runs of body pages to the top.
 * Unlike evacuation this lets a body overlap its old place, so it needs no free run of its size. */
#include "gc/moving/moving.h"

#include <string.h>

/* Leaves the distance in pages->live, by old page, for the handles to follow. */
static void slide_page(struct moving *gc, uint32_t page, uint32_t gap)
{
    struct pages *pages = &gc->pages;
    uint8_t *start = heap_base(gc->heap) + page_offset(pages, page);
    pages_claim(pages, (struct page_run){page + gap, 1}, page_kind(pages, page));
    memcpy(start + (gap << pages->shift), start, page_bytes(pages));
    pages_release(pages, (struct page_run){page, 1});
    pages->live[page] = gap << pages->shift;
    gc->heap->moved += page_bytes(pages);
}

static void follow(struct moving *gc, uint32_t page)
{
    uint8_t *base = heap_base(gc->heap);
    gc_ref start = page_offset(&gc->pages, page);
    for (gc_ref at = start; at < start + page_bytes(&gc->pages); at += GROUP_BYTES) {
        for (uint64_t left = GROUP_HANDLES; left; left &= left - 1) {
            struct gc_handle *handle = gc_handle_of(base, lowest_handle(at, left));
            uint32_t body = handle->body;
            uint32_t distance = body ? gc->pages.live[page_of(&gc->pages, body)] : 0;
            atomic_store_explicit(&handle->body, body + distance, memory_order_relaxed);
        }
    }
}

void slide_bodies(struct gc_heap *heap)
{
    struct moving *gc = heap->collector_state;
    struct pages *pages = &gc->pages;
    uint32_t gap = 0;
    for (uint32_t page = pages->count; page-- > 0;) {
        enum page_kind kind = page_kind(pages, page);
        if (kind == PAGE_FREE)
            gap++;
        else if (kind < PAGE_OLD)
            gap = 0;
        else if (gap > 0)
            slide_page(gc, page, gap);
    }
    for (uint32_t page = 0; page < pages->count; page++)
        if (page_kind(pages, page) == PAGE_HANDLES)
            follow(gc, page);
    memset((void *)pages->live, 0, pages->count * sizeof *pages->live);
}
