/* Changing a heap's size inside its block, by withholding free pages from the collector. */
#include "gc/pages.h"

/* The lowest go first. They lie next to the handles, so the free space stays in one piece. */
static void withhold(struct gc_heap *heap, uint32_t count, void (*discard)(void *, size_t))
{
    struct pages *pages = heap->pages;
    for (uint32_t length = count; length > 0 && count > 0;) {
        length = (uint32_t)gc_min(gc_min(length, count), gc_free_bytes(heap) >> pages->shift);
        struct page_run run =
            length ? pages_claim_low_run(pages, length, pages->spare) : (struct page_run){0, 0};
        if (!run.count) {
            length /= 2;
            continue;
        }
        pages_set_kind(pages, run, PAGE_WITHHELD);
        heap->withheld += run.count << pages->shift;
        discard(heap_base(heap) + page_offset(pages, run.first), (size_t)run.count << pages->shift);
        count -= run.count;
    }
}

static void give_back(struct gc_heap *heap, uint32_t count)
{
    struct pages *pages = heap->pages;
    for (uint32_t page = pages->count; count > 0 && page-- > 0;) {
        if (page_kind(pages, page) == PAGE_WITHHELD) {
            heap->withheld -= page_bytes(pages);
            pages_release(pages, (struct page_run){page, 1});
            count--;
        }
    }
}

uint64_t gc_resize(struct gc_heap *heap, uint64_t bytes, void (*discard)(void *, size_t))
{
    uint32_t wanted = pages_for(heap->pages, gc_excess(heap->bytes, bytes));
    uint32_t present = heap->withheld >> heap->pages->shift;
    if (wanted > present)
        withhold(heap, wanted - present, discard);
    else
        give_back(heap, present - wanted);
    return heap->bytes - heap->withheld;
}
