#include "gc/marking.h"

/* In order. A phase that follows an epoch runs only once that epoch has passed. */
enum phase {
    PHASE_START_BARRIERS,
    PHASE_SCAN_MUTATORS,
    PHASE_SCAN_GLOBALS,
    PHASE_TRACE,
    PHASE_CLOSE,
    PHASE_CLEAR_REFERENCES,
};

/* To end marking: trace until nothing is left, make the gate quiet, let an epoch pass, and close
 * it. Closing fails if anything was shaded meanwhile; then trace again. */
enum gate { GATE_USED, GATE_QUIET, GATE_CLOSED };

enum { ROOT_PIECE_UNITS = 64 };

void marking_begin(struct marking *marking, enum gc_effort effort)
{
    marking->gate = GATE_USED;
    marking->phase = PHASE_START_BARRIERS;
    marking->clear_soft = effort & GC_CLEAR_SOFT;
    marking->root_cursor[0] = marking->root_cursor[1] = 0;
}

bool marking_pass_gate(struct marking *marking)
{
    uint32_t gate = marking->gate;
    while (gate == GATE_QUIET && !atomic_compare_exchange_weak(&marking->gate, &gate, GATE_USED))
        continue;
    return gate != GATE_CLOSED;
}

/* A shade that passed the gate before it was made quiet has reached the work list by the end of the
 * epoch, and a later one has changed the gate. */
static bool close_gate(struct marking *marking)
{
    uint32_t quiet = GATE_QUIET;
    return !marking->ops->has_shaded(marking) &&
           atomic_compare_exchange_strong(&marking->gate, &quiet, GATE_CLOSED);
}

static bool holds_unmarked(const struct marking *marking, const gc_slot *slot)
{
    gc_ref ref = gc_load(slot);
    return ref && !marking->ops->is_marked(marking, ref);
}

void marking_discover(struct marking *marking, gc_ref ref, uint8_t *body,
                      const struct gc_layout *layout)
{
    if (holds_unmarked(marking, (const gc_slot *)(body + layout->referent_offset)))
        *(gc_ref *)(body + layout->link_offset) = atomic_exchange(&marking->discovered, ref);
}

static bool clear_references(struct marking *marking, uint64_t *units)
{
    const struct gc_config *config = &marking->heap->config;
    for (uint32_t count = 0; marking->discovered && count < GC_STEP_UNITS / 16; count++) {
        gc_ref ref = marking->discovered;
        const struct gc_layout *layout = heap_layout(marking->heap, ref);
        uint8_t *body = gc_body(heap_base(marking->heap), ref);
        marking->discovered = *(gc_ref *)(body + layout->link_offset);

        gc_slot *slot = (gc_slot *)(body + layout->referent_offset);
        /* The program may clear it first; then the host must not hear of it. */
        if (holds_unmarked(marking, slot) && atomic_exchange(slot, 0))
            config->host->reference_cleared(config->host_context, ref);
        *units += MARKING_OBJECT_UNITS;
    }
    return !marking->discovered;
}

static bool scan_globals(struct marking *marking, uint64_t *units)
{
    const struct gc_config *config = &marking->heap->config;
    for (uint32_t spent = 0; spent < GC_STEP_UNITS; spent += ROOT_PIECE_UNITS) {
        *units += ROOT_PIECE_UNITS / 8;
        if (!config->host->scan_globals(config->host_context, marking->root_cursor))
            return true;
    }
    return false;
}

static void enter_after_epoch(struct marking *marking, enum phase phase, enum gc_stage stage)
{
    epoch_open(marking->heap, stage);
    marking->phase = phase;
}

bool marking_step(struct marking *marking, uint64_t *units)
{
    switch (marking->phase) {
    case PHASE_START_BARRIERS:
        enter_after_epoch(marking, PHASE_SCAN_MUTATORS, GC_STAGE_STARTING);
        return false;
    case PHASE_SCAN_MUTATORS:
        enter_after_epoch(marking, PHASE_SCAN_GLOBALS, GC_STAGE_TRACING);
        return false;
    case PHASE_SCAN_GLOBALS:
        if (scan_globals(marking, units))
            marking->phase = PHASE_TRACE;
        return false;
    case PHASE_TRACE:
        if (marking->ops->trace(marking, units)) {
            marking->gate = GATE_QUIET;
            enter_after_epoch(marking, PHASE_CLOSE, GC_STAGE_TRACING);
        }
        return false;
    case PHASE_CLOSE:
        marking->phase = close_gate(marking) ? PHASE_CLEAR_REFERENCES : PHASE_TRACE;
        return false;
    default:
        if (!clear_references(marking, units))
            return false;
        /* The epoch lets weak loads finish with the dead referents that they may have read. */
        epoch_open(marking->heap, GC_STAGE_SWEEPING);
        return true;
    }
}

bool marking_is_tracing(const struct marking *marking)
{
    return marking->phase == PHASE_TRACE;
}

const char *marking_phase(const struct marking *marking)
{
    return marking->phase < PHASE_TRACE              ? "roots"
           : marking->phase < PHASE_CLEAR_REFERENCES ? "mark"
                                                     : "references";
}

const char *marking_check_slots(const struct gc_layout *layout, const uint8_t *body,
                                const char *(*check)(const void *collector, gc_ref ref),
                                const void *collector)
{
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < layout->ref_count; i++)
        problem = check(collector, gc_load((const gc_slot *)(body + layout->ref_offsets[i])));
    if (!problem && (layout->shape == GC_WEAK || layout->shape == GC_SOFT))
        problem = check(collector, gc_load((const gc_slot *)(body + layout->referent_offset)));
    if (layout->shape == GC_REF_ARRAY)
        for (uint32_t i = 0; !problem && i < gc_array_length(body); i++)
            problem = check(collector, gc_load((const gc_slot *)(body + GC_ELEMENTS_OFFSET) + i));
    return problem;
}
