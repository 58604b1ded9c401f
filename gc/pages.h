/* The heap as pages. Handles, which never move, take the lowest free pages, and bodies the highest,
 * so that free space gathers between them and neither needs a size of its own.
 *
 * A body may cross page boundaries; a page is free when no live body touches it. Claiming and
 * releasing take no lock. */
#ifndef GC_PAGES_H
#define GC_PAGES_H

#include "gc/bitmap.h"
#include "gc/heap.h"

enum page_kind {
    PAGE_FREE,
    PAGE_HANDLES,
    PAGE_RETIRED,  /* Handles, all dead; a mutator may still be looking at it. */
    PAGE_PINNED,   /* The heap's tables, or a body that is still being zeroed. */
    PAGE_WITHHELD, /* Outside the heap's present size. */
    PAGE_OLD,      /* Bodies, all counted by the marker. This and the rest hold bodies. */
    PAGE_VICTIM,   /* Old, and chosen to be emptied. */
    PAGE_FRESH,    /* Claimed during an even cycle, and so kept whole through it... */
    PAGE_FRESH_ODD,
};

struct pages {
    uint32_t origin; /* The offset of page 0. */
    uint32_t shift;
    uint32_t count;
    uint32_t spare; /* Kept from mutators, so that compaction has somewhere to move to. */
    _Atomic uint32_t free_count;
    bitmap_word *free;
    _Atomic uint8_t *kinds;
    /* Bytes found by marking; 0 between cycles. Under the work lock. A collector that counts them
     * takes this table itself. */
    _Atomic uint32_t *live;
};

struct page_run {
    uint32_t first, count;
};

/* Sizes the pages and takes their tables; pages_open then frees all that lies beyond any table. */
void pages_create(struct pages *pages, struct gc_heap *heap);
void pages_open(struct pages *pages, struct gc_heap *heap);

/* The highest free run before `end` of at least `least` pages, cut to `most`, that leaves `leave`
 * pages free. Its count is 0 if there is none. */
struct page_run pages_claim_below(struct pages *pages, uint32_t end, uint32_t least, uint32_t most,
                                  uint32_t leave, enum page_kind kind);

static inline struct page_run pages_claim_high(struct pages *pages, uint32_t least, uint32_t most,
                                               uint32_t leave, enum page_kind kind)
{
    return pages_claim_below(pages, pages->count, least, most, leave, kind);
}

/* The lowest free run of `count` pages, likewise. The pages are pinned. */
struct page_run pages_claim_low_run(struct pages *pages, uint32_t count, uint32_t leave);
/* BITMAP_NONE if there is none. The page is pinned. */
uint32_t pages_claim_low(struct pages *pages, uint32_t leave);
/* Claims exactly this run, if it is free. */
bool pages_claim(struct pages *pages, struct page_run run, enum page_kind kind);
void pages_release(struct pages *pages, struct page_run run);
void pages_set_kind(struct pages *pages, struct page_run run, enum page_kind kind);

/* Adds or removes the live bytes of a body, or of a piece of one. */
void pages_count_live(struct pages *pages, uint32_t offset, uint32_t bytes, bool live);

static inline uint32_t page_bytes(const struct pages *pages)
{
    return UINT32_C(1) << pages->shift;
}

static inline uint32_t page_offset(const struct pages *pages, uint32_t page)
{
    return pages->origin + (page << pages->shift);
}

static inline uint32_t page_of(const struct pages *pages, uint32_t offset)
{
    return (offset - pages->origin) >> pages->shift;
}

static inline uint32_t pages_for(const struct pages *pages, uint64_t bytes)
{
    return (uint32_t)((bytes + page_bytes(pages) - 1) >> pages->shift);
}

static inline enum page_kind page_kind(const struct pages *pages, uint32_t page)
{
    return atomic_load_explicit(&pages->kinds[page], memory_order_acquire);
}

static inline void page_set_kind(struct pages *pages, uint32_t page, enum page_kind kind)
{
    atomic_store_explicit(&pages->kinds[page], (uint8_t)kind, memory_order_release);
}

static inline bool page_is_immovable(enum page_kind kind)
{
    return kind == PAGE_HANDLES || kind == PAGE_PINNED || kind == PAGE_WITHHELD;
}

static inline enum page_kind page_fresh_in(uint32_t cycle)
{
    return PAGE_FRESH + (cycle & 1);
}

#endif
