/* The heap checker. It runs beside the mutators, between marking and sweeping: by then everything
 * that they can reach or store is marked, and nothing has been freed or moved yet. */
#include "gc/moving/moving.h"

static const char *check_reference(const void *collector, gc_ref ref)
{
    const struct moving *gc = collector;
    if (!ref || !heap_owns(gc->heap, ref))
        return NULL;
    if (ref % sizeof(struct gc_handle) != 0 || page_of(&gc->pages, ref) >= gc->pages.count ||
        page_kind(&gc->pages, page_of(&gc->pages, ref)) != PAGE_HANDLES ||
        !(handle_bit(ref) & GROUP_HANDLES))
        return "a live object holds something that is no reference";
    if (!gc_body_word(heap_base(gc->heap), ref))
        return "a live object refers to a freed one";
    return handle_is_marked(&gc->handles, ref) ? NULL : "a live object refers to an unmarked one";
}

static const char *check_place(const struct moving *gc, uint32_t offset, uint32_t bytes)
{
    const struct pages *pages = &gc->pages;
    offset -= pages->origin;
    if ((uint64_t)offset + bytes > (uint64_t)pages->count << pages->shift)
        return "a body runs past the end of the heap";
    for (uint32_t page = offset >> pages->shift; page < pages_for(pages, offset + bytes); page++) {
        enum page_kind kind = page_kind(pages, page);
        if (kind < PAGE_OLD)
            return "a live body lies in a page that holds no bodies";
        if (kind != moving_fresh_kind(gc) && pages->live[page] == 0)
            return "a live body lies in a page that is about to be freed";
    }
    return NULL;
}

static const char *check_object(const struct moving *gc, gc_ref ref)
{
    uint32_t offset = gc_body_word(heap_base(gc->heap), ref);
    if (!offset)
        return NULL; /* In a mutator's buffer. */
    if (offset % GC_ALIGNMENT != 0)
        return "a handle is misaligned, or still flagged from an earlier cycle";
    const char *problem = check_place(gc, offset, GC_ALIGNMENT);
    if (problem)
        return problem;

    const uint8_t *body = heap_base(gc->heap) + offset;
    const struct gc_layout *layout = heap_layout(gc->heap, ref);
    problem = check_place(gc, offset, gc_body_bytes(layout, body));
    return problem ? problem : marking_check_slots(layout, body, check_reference, gc);
}

const char *check_page(const struct moving *gc, uint32_t page)
{
    const struct pages *pages = &gc->pages;
    if (pages->live[page] > page_bytes(pages))
        return "live bodies overlap";
    if (page_kind(pages, page) != PAGE_HANDLES)
        return NULL;
    gc_ref start = page_offset(pages, page);
    for (gc_ref at = start; at < start + page_bytes(pages); at += GROUP_BYTES) {
        const struct handle_group *group = group_of(&gc->handles, at);
        if (group->queued)
            return "marking ended with an object still to scan";
        for (uint64_t left = group->marked; left; left &= left - 1) {
            const char *problem = check_object(gc, lowest_handle(at, left));
            if (problem)
                return problem;
        }
    }
    return NULL;
}
