#include "gc/handles.h"

#include <string.h>

void handles_create(struct handles *handles, struct gc_heap *heap, struct pages *pages)
{
    size_t bytes = bitmap_words(pages->count) * sizeof(bitmap_word);
    handles->base = heap_base(heap);
    handles->pages = pages;
    handles->pages_with_free = heap_take_table(heap, bytes);
    handles->pages_with_queued = heap_take_table(heap, bytes);
}

static gc_ref page_start(const struct handles *handles, uint32_t page)
{
    return page_offset(handles->pages, page);
}

static bool take_group(struct handles *handles, struct gc_mutator *mutator, gc_ref first)
{
    struct handle_group *group = group_of(handles, first);
    uint64_t free = group->free;
    while (free) {
        /* Marked before they are taken, so that the sweep never sees them as neither. */
        if (mutator->allocates_black)
            group->marked |= free;
        if (atomic_compare_exchange_weak(&group->free, &free, 0)) {
            mutator->first_handle = first;
            mutator->free_handles = free;
            heap_count_allocation(mutator,
                                  __builtin_popcountll(free) * (int64_t)sizeof(struct gc_handle));
            return true;
        }
    }
    return false;
}

/* A page that is retired just after this check stays intact until the mutator's next safepoint. */
static bool take_from_page(struct handles *handles, struct gc_mutator *mutator, gc_ref first)
{
    uint32_t page = page_of(handles->pages, first);
    if (!first || page_kind(handles->pages, page) != PAGE_HANDLES)
        return false;
    for (gc_ref end = page_start(handles, page + 1); first < end; first += GROUP_BYTES) {
        if (take_group(handles, mutator, first)) {
            mutator->handle_hint = first;
            return true;
        }
    }
    return false;
}

static uint32_t add_page(struct handles *handles, uint32_t leave)
{
    uint32_t page = pages_claim_low(handles->pages, leave);
    if (page == BITMAP_NONE)
        return page;
    handles->page_count++;
    memset(handles->base + page_start(handles, page), 0, page_bytes(handles->pages));
    for (gc_ref at = page_start(handles, page); at < page_start(handles, page + 1);
         at += GROUP_BYTES)
        atomic_init(&group_of(handles, at)->free, GROUP_HANDLES);
    page_set_kind(handles->pages, page, PAGE_HANDLES);
    return page;
}

bool handles_refill(struct handles *handles, struct gc_mutator *mutator, uint32_t leave)
{
    for (gc_ref first = mutator->handle_hint; !take_from_page(handles, mutator, first);) {
        uint32_t page = bitmap_take_lowest(handles->pages_with_free, handles->pages->count);
        if (page == BITMAP_NONE)
            page = add_page(handles, leave);
        if (page == BITMAP_NONE)
            return false;
        first = page_start(handles, page);
    }
    return true;
}

void handles_enqueue(struct handles *handles, gc_ref ref)
{
    group_of(handles, ref)->queued |= handle_bit(ref);
    bitmap_add(handles->pages_with_queued, page_of(handles->pages, ref));
}

gc_ref handles_dequeue(struct handles *handles, struct queue_cursor *cursor)
{
    while (!cursor->taken) {
        if (cursor->next_group == cursor->groups_end) {
            uint32_t page = bitmap_take_lowest(handles->pages_with_queued, handles->pages->count);
            if (page == BITMAP_NONE)
                return 0;
            cursor->next_group = page_start(handles, page);
            cursor->groups_end = page_start(handles, page + 1);
        }
        cursor->taken_group = cursor->next_group;
        cursor->next_group += GROUP_BYTES;
        bitmap_word *queued = &group_of(handles, cursor->taken_group)->queued;
        cursor->taken = *queued ? atomic_exchange(queued, 0) : 0;
    }
    gc_ref ref = lowest_handle(cursor->taken_group, cursor->taken);
    cursor->taken &= cursor->taken - 1;
    return ref;
}

bool handles_queue_is_empty(const struct handles *handles)
{
    return bitmap_lowest(handles->pages_with_queued, handles->pages->count) == BITMAP_NONE;
}

static bool any_marked(const struct handles *handles, uint32_t page)
{
    for (gc_ref at = page_start(handles, page); at < page_start(handles, page + 1);
         at += GROUP_BYTES)
        if (group_of(handles, at)->marked)
            return true;
    return false;
}

/* Withdraws the free handles and looks again: whoever took some first has also marked them. */
static bool try_to_retire(struct handles *handles, uint32_t page)
{
    if (any_marked(handles, page))
        return false;
    for (gc_ref at = page_start(handles, page); at < page_start(handles, page + 1);
         at += GROUP_BYTES)
        group_of(handles, at)->free = 0;
    if (any_marked(handles, page))
        return false;
    page_set_kind(handles->pages, page, PAGE_RETIRED);
    bitmap_remove(handles->pages_with_free, page);
    return true;
}

void handles_sweep(struct handles *handles, uint32_t page)
{
    if (try_to_retire(handles, page))
        return;
    uint64_t any_free = 0;
    for (gc_ref at = page_start(handles, page); at < page_start(handles, page + 1);
         at += GROUP_BYTES) {
        struct handle_group *group = group_of(handles, at);
        uint64_t free = group->free; /* Read before the marks; see take_group. */
        uint64_t dead = GROUP_HANDLES & ~free & ~group->marked;
        for (uint64_t left = dead; left; left &= left - 1)
            atomic_store_explicit(&gc_handle_of(handles->base, lowest_handle(at, left))->body, 0,
                                  memory_order_relaxed);
        if (dead)
            group->free |= dead;
        any_free |= free | dead;
    }
    if (any_free)
        bitmap_add(handles->pages_with_free, page);
}

void handles_unmark(struct handles *handles, uint32_t page)
{
    for (gc_ref at = page_start(handles, page); at < page_start(handles, page + 1);
         at += GROUP_BYTES)
        atomic_store_explicit(&group_of(handles, at)->marked, 0, memory_order_relaxed);
}
