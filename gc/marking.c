#include "gc/marking.h"

/* In order. A phase that follows an epoch runs only once that epoch has passed. */
enum phase {
    PHASE_START_BARRIERS,
    PHASE_SCAN_MUTATORS,
    PHASE_SCAN_GLOBALS,
    PHASE_TRACE,
    PHASE_CLOSE,
    PHASE_CLEAR_REFERENCES,
    PHASE_REVIVE, /* Happens at most once, and leads back to tracing. */
};

/* To end marking: trace until nothing is left, make the gate quiet, let an epoch pass, and close
 * it. Closing fails if anything was shaded meanwhile; then trace again. */
enum gate { GATE_USED, GATE_QUIET, GATE_CLOSED };

enum { ROOT_PIECE_UNITS = 64 };

void marking_begin(struct marking *marking, enum gc_effort effort)
{
    marking->gate = GATE_USED;
    marking->phase = PHASE_START_BARRIERS;
    marking->has_revived = false;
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
    return heap_follows(marking->heap, ref) && !marking->ops->is_marked(marking, ref);
}

void marking_discover(struct marking *marking, gc_ref ref, uint8_t *body,
                      const struct gc_layout *layout)
{
    if (holds_unmarked(marking, (const gc_slot *)(body + layout->referent_offset)))
        *(gc_ref *)(body + layout->link_offset) = atomic_exchange(&marking->discovered, ref);
}

enum { REFERENCES_PER_STEP = GC_STEP_UNITS / 16 };

/* A weak object that has been taken off a list. */
struct weak {
    gc_ref ref, *link;
    gc_slot *slot;
    enum gc_shape shape;
};

static struct weak open_weak(const struct marking *marking, gc_ref ref, uint64_t *units)
{
    const struct gc_layout *layout = heap_layout(marking->heap, ref);
    uint8_t *body = gc_body(heap_base(marking->heap), ref);
    *units += MARKING_OBJECT_UNITS;
    return (struct weak){ref, (gc_ref *)(body + layout->link_offset),
                         (gc_slot *)(body + layout->referent_offset), layout->shape};
}

static bool clear_references(struct marking *marking, uint64_t *units)
{
    const struct gc_config *config = &marking->heap->config;
    for (uint32_t count = 0; marking->discovered && count < REFERENCES_PER_STEP; count++) {
        struct weak weak = open_weak(marking, marking->discovered, units);
        marking->discovered = *weak.link;
        if (!holds_unmarked(marking, weak.slot))
            continue;
        if (weak.shape >= GC_FINAL && !marking->has_revived) {
            gc_ref *later = weak.shape == GC_FINAL ? &marking->finals : &marking->phantoms;
            *weak.link = *later;
            *later = weak.ref;
        } else if (atomic_exchange(weak.slot, 0)) { /* Else the program has cleared it first. */
            config->host->reference_cleared(config->host_context, weak.ref);
        }
    }
    return !marking->discovered;
}

/* Nothing is traced until all are shaded, so objects that died together are finalised together. */
static bool revive(struct marking *marking, uint64_t *units)
{
    const struct gc_config *config = &marking->heap->config;
    for (uint32_t count = 0; marking->finals && count < REFERENCES_PER_STEP; count++) {
        struct weak weak = open_weak(marking, marking->finals, units);
        marking->finals = *weak.link;
        if (!holds_unmarked(marking, weak.slot))
            continue;
        marking->gate = GATE_USED;
        gc_shade(marking->heap, gc_load(weak.slot));
        config->host->reference_cleared(config->host_context, weak.ref);
    }
    if (marking->finals)
        return false;
    marking->has_revived = true;
    marking->discovered = marking->phantoms;
    marking->phantoms = 0;
    return true;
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
        epoch_queue_scans(marking->heap);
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
    case PHASE_REVIVE:
        if (revive(marking, units))
            marking->phase = marking->gate == GATE_CLOSED ? PHASE_CLEAR_REFERENCES : PHASE_TRACE;
        return false;
    default:
        if (!clear_references(marking, units))
            return false;
        if (marking->finals || marking->phantoms) {
            marking->phase = PHASE_REVIVE;
            return false;
        }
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
    if (!problem && gc_has_referent(layout))
        problem = check(collector, gc_load((const gc_slot *)(body + layout->referent_offset)));
    if (layout->shape == GC_REF_ARRAY)
        for (uint32_t i = 0; !problem && i < gc_array_length(body); i++)
            problem = check(collector, gc_load((const gc_slot *)(body + GC_ELEMENTS_OFFSET) + i));
    return problem;
}
