/* Marking for collectors whose marks are bits beside the handles. It also counts the live bytes of
 * each page.
 *
 * A worker borrows one of several desks for a step, and what it leaves there is for whoever comes
 * next. A desk's stack only saves time: what does not fit, or is wanted elsewhere, goes to the
 * handles' queue. */
#ifndef GC_MARKER_H
#define GC_MARKER_H

#include "gc/handles.h"
#include "gc/marking.h"

enum { MARK_STACK_CAPACITY = 128 };

struct mark_entry {
    gc_ref ref;
    uint32_t done; /* How many bytes of a long array have been dealt with. */
};

struct mark_desk {
    const struct gc_heap *heap;
    struct handles *handles;
    atomic_bool taken, has_work;
    uint32_t depth;
    uint32_t counted_page, counted_bytes; /* Live bytes that are still to be added to a page. */
    struct queue_cursor queue;
    struct mark_entry stack[MARK_STACK_CAPACITY];
};

struct marker {
    struct marking marking; /* First, so that its callbacks can find the rest. */
    struct handles *handles;
    atomic_bool hungry; /* A worker has found nothing to do. */
    uint32_t desk_count;
    struct mark_desk *desks;
};

void marker_create(struct marker *marker, struct gc_heap *heap, struct handles *handles);
/* One step, which any number of threads may take at once. True if it found no more to do. */
bool marker_trace(struct marker *marker, uint64_t *units);
/* From any thread. False if marking has ended without this object. */
bool marker_shade(struct marker *marker, gc_ref ref);

#endif
