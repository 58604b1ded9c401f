#include "gc/marker.h"

enum { DATA_PIECE_PAGES = 64, HEAP_BYTES_PER_DESK = 256 * 1024, MOST_DESKS = 32 };

bool marker_shade(struct marker *marker, gc_ref ref)
{
    if (handle_is_marked(marker->handles, ref))
        return true;
    if (!marking_pass_gate(&marker->marking))
        return false;
    if (handle_mark(marker->handles, ref))
        handles_enqueue(marker->handles, ref);
    return true;
}

static inline void visit(void *context, const uint8_t *slot)
{
    struct mark_desk *desk = context;
    gc_ref ref = gc_load((const gc_slot *)slot);
    if (!heap_follows(desk->heap, ref) || handle_is_marked(desk->handles, ref) ||
        !handle_mark(desk->handles, ref))
        return;
    if (desk->depth < MARK_STACK_CAPACITY)
        desk->stack[desk->depth++] = (struct mark_entry){ref, 0};
    else
        handles_enqueue(desk->handles, ref);
}

static void flush_count(struct pages *pages, struct mark_desk *desk)
{
    if (desk->counted_bytes > 0)
        pages->live[desk->counted_page] += desk->counted_bytes;
    desk->counted_bytes = 0;
}

/* Neighbours in the graph tend to share a page, which then needs one atomic addition for all. */
static inline void count_live(struct pages *pages, struct mark_desk *desk, uint32_t offset,
                              uint32_t bytes)
{
    uint32_t page = page_of(pages, offset);
    if (page != page_of(pages, offset + bytes - 1)) {
        pages_count_live(pages, offset, bytes, true);
        return;
    }
    if (page != desk->counted_page) {
        flush_count(pages, desk);
        desk->counted_page = page;
    }
    desk->counted_bytes += bytes;
}

static uint32_t scan_array_piece(struct marker *marker, struct mark_desk *desk,
                                 struct mark_entry entry, uint32_t offset,
                                 const struct gc_layout *layout)
{
    struct pages *pages = marker->handles->pages;
    const uint8_t *body = marker->handles->base + offset;
    bool holds_refs = layout->shape == GC_REF_ARRAY;
    uint32_t left = gc_body_bytes(layout, body) - entry.done;
    uint32_t piece = holds_refs ? MARKING_PIECE_BYTES : DATA_PIECE_PAGES << pages->shift;
    if (piece < left) /* There is room: this entry has just left the stack. */
        desk->stack[desk->depth++] = (struct mark_entry){entry.ref, entry.done + piece};
    else
        piece = left;
    count_live(pages, desk, offset + entry.done, piece);
    if (!holds_refs)
        return piece >> pages->shift;
    return marking_scan_elements(body, entry.done, piece, visit, desk);
}

static uint32_t scan(struct marker *marker, struct mark_desk *desk, struct mark_entry entry)
{
    uint32_t offset = gc_body_word(marker->handles->base, entry.ref);
    const struct gc_layout *layout = heap_layout(marker->marking.heap, entry.ref);
    if (layout->shape >= GC_DATA_ARRAY)
        return scan_array_piece(marker, desk, entry, offset, layout);

    uint8_t *body = marker->handles->base + offset;
    count_live(marker->handles->pages, desk, offset, layout->bytes);
    return marking_scan_fields(&marker->marking, entry.ref, body, layout, visit, desk);
}

/* One with unfinished work comes first. */
static struct mark_desk *borrow_desk(struct marker *marker)
{
    for (uint32_t pass = 0; pass < 2; pass++)
        for (struct mark_desk *desk = marker->desks; desk < marker->desks + marker->desk_count;
             desk++)
            if ((pass > 0 || desk->has_work) && !desk->taken &&
                !atomic_exchange(&desk->taken, true)) {
                desk->handles = marker->handles; /* Only now, so that start-up touches no desk. */
                desk->heap = marker->marking.heap;
                return desk;
            }
    return NULL;
}

/* The oldest entries lead to the most work. An array that is partly done has to stay. */
static void share_work(struct marker *marker, struct mark_desk *desk)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < desk->depth; i++) {
        if (i < desk->depth / 2 && desk->stack[i].done == 0)
            handles_enqueue(marker->handles, desk->stack[i].ref);
        else
            desk->stack[kept++] = desk->stack[i];
    }
    desk->depth = kept;
}

bool marker_trace(struct marker *marker, uint64_t *units)
{
    struct mark_desk *desk = borrow_desk(marker);
    if (!desk)
        return true;
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS) {
        struct mark_entry entry =
            desk->depth ? desk->stack[--desk->depth]
                        : (struct mark_entry){handles_dequeue(marker->handles, &desk->queue), 0};
        if (!entry.ref)
            break;
        spent += MARKING_OBJECT_UNITS + scan(marker, desk, entry);
    }
    flush_count(marker->handles->pages, desk);
    if (spent == 0)
        marker->hungry = true;
    else if (marker->hungry && atomic_exchange(&marker->hungry, false))
        share_work(marker, desk);
    atomic_store_explicit(&desk->has_work, desk->depth > 0 || !cursor_is_empty(&desk->queue),
                          memory_order_relaxed);
    atomic_store_explicit(&desk->taken, false, memory_order_release);
    *units += spent;
    return spent < GC_STEP_UNITS;
}

static bool has_shaded(const struct marking *marking)
{
    return !handles_queue_is_empty(((const struct marker *)marking)->handles);
}

/* The steps are all shared ones; the last worker out only has to see that nothing is left. */
static bool is_drained(struct marking *marking, uint64_t *units)
{
    const struct marker *marker = (const struct marker *)marking;
    *units += marker->desk_count;
    for (uint32_t i = 0; i < marker->desk_count; i++)
        if (marker->desks[i].has_work)
            return false;
    return !has_shaded(marking);
}

static bool is_marked(const struct marking *marking, gc_ref ref)
{
    return handle_is_marked(((const struct marker *)marking)->handles, ref);
}

void marker_create(struct marker *marker, struct gc_heap *heap, struct handles *handles)
{
    static const struct marking_ops ops = {is_drained, has_shaded, is_marked};
    marker->marking.heap = heap;
    marker->marking.ops = &ops;
    marker->handles = handles;
    marker->desk_count = (uint32_t)gc_min(MOST_DESKS, 1 + heap->bytes / HEAP_BYTES_PER_DESK);
    marker->desks = heap_take_table(heap, marker->desk_count * sizeof *marker->desks);
}
