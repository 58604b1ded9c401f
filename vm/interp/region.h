/* Entering and leaving non-critical regions.
 *
 * A method that has regions keeps their state in one register: 0 outside them all; inside, the
 * region's number in the upper half and the thread's region from before in the lower. Entering the
 * region that it is already in changes nothing, so a priority set inside lasts to the region's end.
 */
#ifndef VM_INTERP_REGION_H
#define VM_INTERP_REGION_H

#include "vm/thread/thread.h"

static inline void region_enter(struct thread *thread, slot *state, uint32_t number, gc_ref denial)
{
    if (*state >> 32 == number)
        return;
    uint32_t outer = thread_swap_region(thread, denial | REGION_USUAL_PRIORITY);
    thread->mutator.admitted = false;
    *state = (slot)number << 32 | (*state ? (uint32_t)*state : outer);
}

static inline void region_leave(struct thread *thread, slot *state)
{
    if (*state)
        thread_swap_region(thread, (uint32_t)*state);
    *state = 0;
}

/* The one instance of this class that denials throw, made now if need be, so that a denial only has
 * to throw it. The caller has left any region. */
gc_ref region_denial(struct thread *thread, struct class *cls);

#endif
