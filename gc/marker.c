#include "gc/marker.h"

enum gate { GATE_USED, GATE_QUIET, GATE_CLOSED };

enum {
    OBJECT_UNITS = 4,
    REF_PIECE_BYTES = 64 * sizeof(gc_ref),
    DATA_PIECE_PAGES = 64,
};

void marker_begin(struct marker *marker, bool clear_soft)
{
    marker->gate = GATE_USED;
    marker->clear_soft = clear_soft;
}

bool marker_shade(struct marker *marker, gc_ref ref)
{
    if (handle_is_marked(marker->handles, ref))
        return true;
    uint32_t gate = marker->gate;
    while (gate == GATE_QUIET && !atomic_compare_exchange_weak(&marker->gate, &gate, GATE_USED))
        continue;
    if (gate == GATE_CLOSED)
        return false;
    if (handle_mark(marker->handles, ref))
        handles_enqueue(marker->handles, ref);
    return true;
}

void marker_propose_close(struct marker *marker)
{
    marker->gate = GATE_QUIET;
}

/* A shade that passed the gate before the proposal has reached the queue by the end of the epoch,
 * and a later one has changed the gate. */
bool marker_close(struct marker *marker)
{
    uint32_t quiet = GATE_QUIET;
    return handles_queue_is_empty(marker->handles) &&
           atomic_compare_exchange_strong(&marker->gate, &quiet, GATE_CLOSED);
}

static inline void visit(struct marker *marker, const uint8_t *slot)
{
    gc_ref ref = gc_load((const gc_slot *)slot);
    if (!ref || handle_is_marked(marker->handles, ref) || !handle_mark(marker->handles, ref))
        return;
    if (marker->depth < MARK_STACK_CAPACITY)
        marker->stack[marker->depth++] = (struct mark_entry){ref, 0};
    else
        handles_enqueue(marker->handles, ref);
}

static void visit_referent(struct marker *marker, gc_ref ref, uint8_t *body,
                           const struct gc_layout *layout)
{
    if (layout->shape == GC_SOFT && !marker->clear_soft) {
        visit(marker, body + layout->referent_offset);
        return;
    }
    gc_ref referent = gc_load((const gc_slot *)(body + layout->referent_offset));
    if (referent && !handle_is_marked(marker->handles, referent)) {
        *(gc_ref *)(body + layout->link_offset) = marker->discovered;
        marker->discovered = ref;
    }
}

static uint32_t scan_array_piece(struct marker *marker, struct mark_entry entry, uint32_t offset,
                                 const struct gc_layout *layout)
{
    struct pages *pages = marker->handles->pages;
    const uint8_t *body = marker->handles->base + offset;
    bool holds_refs = layout->shape == GC_REF_ARRAY;
    uint32_t left = gc_body_bytes(layout, body) - entry.done;
    uint32_t piece = holds_refs ? REF_PIECE_BYTES : DATA_PIECE_PAGES << pages->shift;
    if (piece < left) /* There is room: this entry has just left the stack. */
        marker->stack[marker->depth++] = (struct mark_entry){entry.ref, entry.done + piece};
    else
        piece = left;
    pages_count_live(pages, offset + entry.done, piece, true);
    if (!holds_refs)
        return piece >> pages->shift;
    /* Padding after the last element is zero, like a null. */
    for (uint32_t at = entry.done ? entry.done : GC_ELEMENTS_OFFSET; at < entry.done + piece;
         at += sizeof(gc_ref))
        visit(marker, body + at);
    return piece / sizeof(gc_ref);
}

static uint32_t scan(struct marker *marker, struct mark_entry entry)
{
    uint32_t offset = gc_body_word(marker->handles->base, entry.ref);
    const struct gc_layout *layout = heap_layout(marker->heap, entry.ref);
    if (layout->shape >= GC_DATA_ARRAY)
        return scan_array_piece(marker, entry, offset, layout);

    uint8_t *body = marker->handles->base + offset;
    pages_count_live(marker->handles->pages, offset, layout->bytes, true);
    for (uint32_t i = 0; i < layout->ref_count; i++)
        visit(marker, body + layout->ref_offsets[i]);
    if (layout->shape != GC_PLAIN)
        visit_referent(marker, entry.ref, body, layout);
    return layout->ref_count;
}

bool marker_trace(struct marker *marker, uint64_t *units)
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS) {
        struct mark_entry entry = marker->depth
                                      ? marker->stack[--marker->depth]
                                      : (struct mark_entry){handles_dequeue(marker->handles), 0};
        if (!entry.ref)
            break;
        spent += OBJECT_UNITS + scan(marker, entry);
    }
    *units += spent;
    return spent < GC_STEP_UNITS;
}

bool marker_clear_references(struct marker *marker, uint64_t *units)
{
    const struct gc_config *config = &marker->heap->config;
    for (uint32_t count = 0; marker->discovered && count < GC_STEP_UNITS / 16; count++) {
        gc_ref ref = marker->discovered;
        const struct gc_layout *layout = heap_layout(marker->heap, ref);
        uint8_t *body = gc_body(marker->handles->base, ref);
        marker->discovered = *(gc_ref *)(body + layout->link_offset);

        gc_slot *slot = (gc_slot *)(body + layout->referent_offset);
        gc_ref referent = gc_load(slot);
        /* The program may clear it first; then the host must not hear of it. */
        if (referent && !handle_is_marked(marker->handles, referent) && atomic_exchange(slot, 0))
            config->host->reference_cleared(config->host_context, ref);
        *units += OBJECT_UNITS;
    }
    return !marker->discovered;
}
