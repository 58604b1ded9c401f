/* The marking phases that collectors share: barriers, roots, tracing and weak references. A
 * collector supplies its own marks and work list.
 *
 * Invariant: every object that was reachable when the roots were scanned is marked, or is reachable
 * through unmarked objects from one that is waiting to be scanned. The store barrier keeps this
 * true. Objects made since then are marked from birth. Nothing moves while marking. */
#ifndef GC_MARKING_H
#define GC_MARKING_H

#include "gc/heap.h"

enum {
    MARKING_OBJECT_UNITS = 4,
    MARKING_PIECE_BYTES = 64 * sizeof(gc_ref), /* Of an array of references, scanned at a time. */
};

struct marking;

struct marking_ops {
    /* Does one step of scanning, adds its work to *units, and returns true if none is left. No
     * other thread is working. */
    bool (*trace)(struct marking *marking, uint64_t *units);
    /* Whether a shaded object is waiting for `trace`. */
    bool (*has_shaded)(const struct marking *marking);
    bool (*is_marked)(const struct marking *marking, gc_ref ref);
};

struct marking {
    struct gc_heap *heap;
    const struct marking_ops *ops;
    /* Lets marking end although weak loads can revive objects at any time. */
    _Atomic uint32_t gate;
    uint32_t phase;
    bool clear_soft;
    gc_slot discovered; /* Weak objects whose referents were unmarked when they were scanned. */
    gc_ref finals, phantoms; /* Those of them that wait until the others are cleared. */
    bool has_revived;        /* The dead referents of the finals. */
    uintptr_t root_cursor[2];
};

void marking_begin(struct marking *marking, enum gc_effort effort);
/* One step, while no epoch is awaited. The last opens GC_STAGE_SWEEPING, and returns true. */
bool marking_step(struct marking *marking, uint64_t *units);
/* Whether the next step would call `trace`. */
bool marking_is_tracing(const struct marking *marking);
const char *marking_phase(const struct marking *marking);

/* Any thread must pass this before it shades an unmarked object. False if marking has ended. */
bool marking_pass_gate(struct marking *marking);

/* Notes a weak object whose referent may have to be cleared. */
void marking_discover(struct marking *marking, gc_ref ref, uint8_t *body,
                      const struct gc_layout *layout);

/* These two are inlined, and `visit` with them, into each collector's inner loop. They return the
 * number of slots. */
typedef void marking_visit(void *context, const uint8_t *slot);

__attribute__((always_inline)) static inline uint32_t
marking_scan_fields(struct marking *marking, gc_ref ref, uint8_t *body,
                    const struct gc_layout *layout, marking_visit *visit, void *context)
{
    for (uint32_t i = 0; i < layout->ref_count; i++)
        visit(context, body + layout->ref_offsets[i]);
    if (layout->shape == GC_SOFT && !marking->clear_soft)
        visit(context, body + layout->referent_offset);
    else if (layout->shape != GC_PLAIN)
        marking_discover(marking, ref, body, layout);
    return layout->ref_count;
}

/* Scans `piece` bytes of an array's body, after the first `done`. */
__attribute__((always_inline)) static inline uint32_t
marking_scan_elements(const uint8_t *body, uint32_t done, uint32_t piece, marking_visit *visit,
                      void *context)
{
    /* Padding after the last element is zero, like a null. */
    for (uint32_t at = done ? done : GC_ELEMENTS_OFFSET; at < done + piece; at += sizeof(gc_ref))
        visit(context, body + at);
    return piece / sizeof(gc_ref);
}

/* For heap checkers: the first problem that `check` finds in any slot of a body, weak or strong. */
const char *marking_check_slots(const struct gc_layout *layout, const uint8_t *body,
                                const char *(*check)(const void *collector, gc_ref ref),
                                const void *collector);

#endif
