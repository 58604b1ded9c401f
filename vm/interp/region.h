/* Entering and leaving non-critical regions.
 *
 * A method that has regions keeps their state in one register, which is 0 outside them all:
 *
 *     63         48 47     44 43                           32 31                            0
 *     | its number |  depth  | priorities of those around it | the thread's region from before |
 *
 * Entering the region that it is already in changes nothing, and returning to one around it brings
 * back that one's priority, so a priority set inside a region lasts to the region's end.
 */
#ifndef VM_INTERP_REGION_H
#define VM_INTERP_REGION_H

#include "vm/thread/thread.h"

enum {
    REGION_NUMBER_SHIFT = 48,
    REGION_DEPTH_SHIFT = 44,
    REGION_SAVED_SHIFT = 32,
    REGION_SAVED_WIDTH = 3,
    REGION_MOST_DEPTH = 4, /* Regions that lie deeper in one method count as this deep. */
};

/* For a move between two of a method's regions: turns the old one's priority into the new one's,
 * and returns the state without a number or a depth. */
slot region_switch(slot state, uint32_t depth, uint32_t *priority);

/* `depth` is the number of the method's other regions that lie around this one. */
static inline void region_enter(struct thread *thread, slot *state, uint32_t number, uint32_t depth,
                                gc_ref denial)
{
    if (*state >> REGION_NUMBER_SHIFT == number)
        return;
    uint32_t priority = *state ? thread->region & REGION_PRIORITY_BITS : REGION_USUAL_PRIORITY;
    slot kept = *state ? region_switch(*state, depth, &priority) : thread->region;
    thread_swap_region(thread, denial | priority);
    *state = (slot)number << REGION_NUMBER_SHIFT | (slot)depth << REGION_DEPTH_SHIFT | kept;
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
