/* The slow paths of the barriers, which run only while a cycle is marking. */
#include "gc/heap.h"

void gc_shade(struct gc_heap *heap, gc_ref ref)
{
    if (ref && heap_owns(heap, ref))
        heap->config.collector->shade(heap, ref);
}

void gc_before_store(struct gc_mutator *mutator, gc_ref old, gc_ref value)
{
    mutator->slow_units += gc_is_taxed(mutator);
    gc_shade(mutator->heap, old);
    /* The mutator may drop `value` before its roots are scanned, leaving the only reference in an
     * object that the collector has already passed. */
    if (mutator->stores.barrier == GC_BARRIER_OLD_AND_NEW)
        gc_shade(mutator->heap, value);
}

gc_ref gc_load_weak(struct gc_mutator *mutator, const gc_slot *slot)
{
    gc_ref ref = gc_load(slot);
    if (!ref || !mutator->stores.barrier || !heap_owns(mutator->heap, ref))
        return ref;
    /* The referent may lie outside the snapshot: either revive it, or learn that it is too late. */
    return mutator->heap->config.collector->shade(mutator->heap, ref) ? ref : 0;
}
