/* Finding the live objects beside running mutators.
 *
 * Invariant: every object that was reachable when the roots were scanned is marked, or is reachable
 * through unmarked objects from one that is queued or on the stack. The store barrier keeps this
 * true. Objects made since then are marked from birth. Nothing moves while marking.
 *
 * The stack only saves time: what does not fit goes to the handles' queue. */
#ifndef GC_MARKER_H
#define GC_MARKER_H

#include "gc/handles.h"

enum { MARK_STACK_CAPACITY = 128 };

struct mark_entry {
    gc_ref ref;
    uint32_t done; /* How many bytes of a long array have been dealt with. */
};

struct marker {
    struct gc_heap *heap;
    struct handles *handles;
    /* Lets marking end although weak loads can revive objects at any time; see marker_close. */
    _Atomic uint32_t gate;
    bool clear_soft;
    gc_ref discovered; /* Weak objects whose referents were unmarked when they were scanned. */
    uint32_t depth;
    struct mark_entry stack[MARK_STACK_CAPACITY];
};

void marker_begin(struct marker *marker, bool clear_soft);
/* From any thread. False if marking has ended without this object. */
bool marker_shade(struct marker *marker, gc_ref ref);

/* Each of these does one step, adds its work to *units, and returns true if none is left. */
bool marker_trace(struct marker *marker, uint64_t *units);
bool marker_clear_references(struct marker *marker, uint64_t *units);

/* To end marking: trace until nothing is left, propose, let an epoch pass, and close. Closing fails
 * if anything was shaded meanwhile; then trace again. */
void marker_propose_close(struct marker *marker);
bool marker_close(struct marker *marker);

#endif
